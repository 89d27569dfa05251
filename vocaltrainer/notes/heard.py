"""A take's frames, ready to be divided into notes: by ear alone, or against written ones."""

from dataclasses import dataclass

import numpy as np
from numba import njit

from vocaltrainer.music.note import Note
from vocaltrainer.notes.attacks import find_attacks
from vocaltrainer.notes.boundaries import hear_boundaries
from vocaltrainer.notes.centre import centre_line
from vocaltrainer.notes.frames import ahead, middle
from vocaltrainer.notes.octaves import mended_pitch
from vocaltrainer.notes.sounds import unpitched_frames
from vocaltrainer.pitch.track import FRAME_SECONDS, Track

# The columns of `Heard.rows`.
PITCH, CENTRE, ONSET, ATTACK, SYLLABLE, INSIDE, STILLNESS, NOISE = range(8)

STILL_SEMITONES = 0.4  # a frame: a pitch that moves this fast weighs half
SNAP_FRAMES = 3  # an edge of the voice this near a note's edge is that edge
LIKELY = 0.65  # a note ends where its frames, taken together, stop being this likely within it
UNVOICED_COST = 0.3

VIBRATO_FRAMES = 45  # a shorter note holds too few cycles to have a centre line of its own
SETTLING_SHARE, SETTLING_FRAMES = 0.4, 25  # a voice finds its note within the shorter of the two
ONE_PITCH = 1.5  # semitones each way from a note's median, over which its pitch is averaged
WAVER = 0.4  # semitones that any note strays at no cost
FAR = 1.0  # a frame that strays this much more is simply another note
MOST_FRAMES = 400  # of a note that are looked at; a longer one is thinned
SOFTEST_DB = -60.0  # the level given velocity 1; full scale is 127


@dataclass(frozen=True, eq=False)
class Heard:
    """`rows` has, for each frame:

    PITCH, with slips of an octave mended, and its CENTRE line; NaN where unvoiced
    ONSET, the network's log odds that a note begins there
    ATTACK and SYLLABLE, as `find_attacks` gives them
    INSIDE, the chance that it is a voiced part of a note, and not of a consonant or the room
    STILLNESS, which is high where the pitch rests
    NOISE, 1 where there is a sound with no pitch, if that was asked for
    """

    track: Track
    rows: np.ndarray

    @staticmethod
    def of(track: Track, *, audible: float | None = None) -> "Heard":
        """With `audible`, any sound from that level up that has no pitch is NOISE."""
        rows, pitch = np.zeros((len(track), NOISE + 1)), mended_pitch(track)
        if len(track):
            onset, inside = hear_boundaries(track, pitch)
            moved = np.fmin(np.abs(ahead(pitch, 1) - ahead(pitch, -1)) / 2, FAR)
            rows[:, PITCH], rows[:, CENTRE], rows[:, ONSET] = pitch, centre_line(pitch), onset
            rows[:, ATTACK], rows[:, SYLLABLE] = find_attacks(track)
            rows[:, INSIDE] = track.voiced / (1 + np.exp(-inside.clip(-30, 30)))
            rows[:, STILLNESS] = 1 / (STILL_SEMITONES + moved)
        if audible is not None:
            rows[:, NOISE] = unpitched_frames(track.level, track.voiced, audible)
        return Heard(track, rows)

    def __getitem__(self, frames: slice) -> "Heard":
        return Heard(self.track[frames], self.rows[frames])

    @property
    def centre(self) -> np.ndarray:
        return self.rows[:, CENTRE]

    def frames(self, onset: float, offset: float) -> slice:
        return slice(*self.track.times.searchsorted((onset - 1e-6, offset - 1e-6)))

    def pitches(self, onset: float, offset: float) -> np.ndarray:
        """The centre line's voiced frames between two times."""
        centre = self.centre[self.frames(onset, offset)]
        return centre[np.isfinite(centre)]

    def note(self, first: int, end: int) -> Note | None:
        """Return the note that is sung between those frames, if any is."""
        first, end = sounding(self.rows, first, end)
        if first == end:
            return None
        return self.spanning(first, end, sung_pitch(self.rows, first, end))

    def spanning(self, first: int, end: int, pitch: float) -> Note:
        return note_spanning(self.track, first, end, pitch)


def note_spanning(track: Track, first: int, end: int, pitch: float) -> Note:
    """Return a note over those frames, as loud as they are."""
    times, level = track.times, middle(track.level[first:end])
    onset, offset = float(times[first]), float(times[end - 1]) + FRAME_SECONDS
    velocity = min(127, max(1, round(127 * (1 - level / SOFTEST_DB))))
    return Note(round(onset, 6), round(offset, 6), float(pitch), velocity=velocity)


@njit(nogil=True, cache=True)
def sounding(rows: np.ndarray, first: int, end: int) -> tuple[int, int]:
    """Return the frames of a note without the silence and the consonant that follow it."""
    while first < end and np.isnan(rows[first, PITCH]):
        first += 1
    last, best, score = first, 0.0, 0.0
    for frame in range(first, end):
        score += -UNVOICED_COST if np.isnan(rows[frame, PITCH]) else rows[frame, INSIDE] - LIKELY
        if score > best:
            last, best = frame + 1, score
        score = max(score, 0.0) if last == first else score
    if last - first < SNAP_FRAMES:  # a hum, perhaps: the network heard no note, but a score may
        while last < end and not np.isnan(rows[last, PITCH]):
            last += 1
    for edge in range(last, min(last + SNAP_FRAMES, end) + 1):
        if edge == len(rows) or np.isnan(rows[edge, PITCH]):
            return first, edge
    return first, last


@njit(inline="always")
def _weight(rows: np.ndarray, frame: int, first: int, end: int) -> float:
    settling = min(SETTLING_SHARE * (end - first), SETTLING_FRAMES)
    return (0.2 + rows[frame, INSIDE]) * min(1.0, (frame - first + 1) / settling)


@njit(nogil=True, cache=True, error_model="numpy")
def sung_pitch(rows: np.ndarray, first: int, end: int) -> float:
    """Return the pitch on which a note settles. Its first frame must be voiced.

    It is the mean around a median, in which a scoop, a consonant and a moving pitch weigh little.
    """
    column = CENTRE if end - first > VIBRATO_FRAMES else PITCH
    pitches, weights, count = np.empty(MOST_FRAMES + 1), np.empty(MOST_FRAMES + 1), 0
    low, high, total = np.inf, -np.inf, 0.0
    for frame in range(first, end, 1 + (end - first) // MOST_FRAMES):
        pitch = rows[frame, column]
        if not np.isnan(pitch):
            still = 1.0 if column == CENTRE else rows[frame, STILLNESS]
            pitches[count], weights[count] = pitch, still * _weight(rows, frame, first, end)
            low, high, total = min(low, pitch), max(high, pitch), total + weights[count]
            count += 1
    while high - low > 0.02:
        under, halfway = 0.0, (low + high) / 2
        for n in range(count):
            under += weights[n] * (pitches[n] <= halfway)
        low, high = (low, halfway) if under >= total / 2 else (halfway, high)
    total = moment = 0.0
    for n in range(count):
        weight = weights[n] * max(0.0, 1 - ((pitches[n] - low) / ONE_PITCH) ** 2)
        total, moment = total + weight, moment + weight * pitches[n]
    return moment / total


@njit(nogil=True, cache=True, error_model="numpy")
def describe(rows: np.ndarray, first: int, end: int) -> tuple[int, float, float, float, float]:
    """Take those frames as one note. Return where it ends and its pitch; and, counted in frames,
    how much of it is sung, how far that strays from the pitch, and how much of it is silent.
    """
    first, last = sounding(rows, first, end)
    if first == last:
        return first, np.nan, 0.0, 0.0, 0.0
    pitch = sung_pitch(rows, first, last)
    for frame in range(end - 1, last, -1):  # whatever else is sung there counts against it
        if rows[frame, INSIDE] > LIKELY:
            last = frame + 1
            break
    stride = 1 + (last - first) // MOST_FRAMES
    sung = astray = silent = 0.0
    for frame in range(first, last, stride):
        if np.isnan(rows[frame, PITCH]):
            silent += stride
            continue
        apart = min(abs(rows[frame, PITCH] - pitch), abs(rows[frame, CENTRE] - pitch))
        sung += stride * (0.5 + 0.5 * rows[frame, INSIDE])
        astray += stride * _weight(rows, frame, first, last) * min(max(apart - WAVER, 0.0), FAR)
    return last, pitch, sung, astray, silent

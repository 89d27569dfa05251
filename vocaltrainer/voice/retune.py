"""Moving a voice's pitch and length while keeping its formants.

The sound is cut into its periods, found from the pitch track, and they are laid down again at
another spacing (pitch-synchronous overlap-add). Each keeps its shape, and so its vowel.
"""

from collections.abc import Sequence

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.voice.contour import Contour, eased, repeats

LEEWAY = 0.08  # of a period: how far from where the track puts it the next one is sought
CENTRING = 0.002  # of a period (3 cents): the most that a mark moves towards its pulse each time
LEVEL_SECONDS = 0.05  # over which the new sound is kept as loud as the old
MOST_GAIN = 4.0
FEWEST_MARKS = 3
BLOCK = 1 << 15  # samples worked on at once
HELD_SEMITONES = 0.7  # a held note stays this near its middle, ...
HELD_DB = 9.0  # ... and this near its usual level
SHORTEST_HELD_SECONDS = 0.15
HELD_RMS = 0.09  # about as loud as the model singer
ATTACK_SECONDS, RELEASE_SECONDS = 0.04, 0.06
PARTING_SECONDS, PARTING_DEPTH = 0.04, 0.7  # the dip that parts a note from its repeat

OTHER_NOTE_SEMITONES = 1.0  # of a slow error within a note; more is a way in or out of it
SETTLING_FRAMES = 19  # one cycle of vibrato, which is kept while slower errors are taken out
CHANGE_FRAMES = 3  # over which one note's correction gives way to the next's
EDGE_FRAMES = 1.5  # the voice is periodic for a little longer than the track shows


def sung_on(samples: np.ndarray, rate: int, track: Track, notes: Sequence[Note]) -> np.ndarray:
    """Return `notes` in the voice of a short recording of one held note, as float32 at `rate`.

    The sound starts at the notes' zero. Raises VocalTrainerError if no note is held in it.
    """
    held = _steadiest(track)
    if held is None or len(marks := _marks(samples, rate, held)) < FEWEST_MARKS:
        raise VocalTrainerError(tr("No held note was heard."))
    if not notes:
        return np.zeros(0, np.float32)
    times = np.arange(round((notes[-1].offset + RELEASE_SECONDS) * rate)) / rate
    coarse = np.arange(0, times[-1] + FRAME_SECONDS, FRAME_SECONDS / 2)
    contour = Contour(notes)
    places = _pulses(coarse * rate, to_hz(contour.pitch(coarse)) / rate)
    span = marks[-1] - marks[0]
    sources = marks[-1] - np.abs(places % (2 * span) - span)  # to and fro, so there is no seam
    sound = _centred(_overlapped(samples, marks, sources, places, 0, len(times)), rate)
    sound *= HELD_RMS / np.maximum(_level(sound, rate), 1e-6)
    sound *= 10 ** (np.interp(times, coarse, contour.decibels(coarse)) / 20)
    return (sound * _gate(notes, times)).astype(np.float32)


def moved_into_tune(
    samples: np.ndarray, rate: int, track: Track, pairs: Sequence[tuple[Note, Note]]
) -> np.ndarray:
    """Return a take with each sung note of `pairs` moved to the target beside it.

    Its timing, words, vibrato and ways into notes are kept, and so is all that is not voiced.
    Where two sung notes overlap, the later pair counts.
    """
    tuned = np.array(samples, np.float32)
    shifts = _corrections(track, pairs)
    for run in _runs(track.voiced) if pairs else ():
        voiced = track[run]
        marks = _marks(samples, rate, voiced)
        if len(marks) < FEWEST_MARKS:
            continue
        edge = EDGE_FRAMES * FRAME_SECONDS * rate
        first = max(0, round(voiced.times[0] * rate - edge))
        last = min(len(samples), round(voiced.times[-1] * rate + edge))
        at = np.concatenate([[first], voiced.times * rate, [last]])
        f0 = np.pad(to_hz(voiced.pitch + shifts[run]), 1, "edge")
        places = _pulses(at, f0 / rate)
        sound = _centred(_overlapped(samples, marks, places, places, first, last), rate)
        old = samples[first:last]
        sound *= np.minimum(MOST_GAIN, _level(old, rate) / np.maximum(_level(sound, rate), 1e-9))
        inward = np.minimum(np.arange(len(sound)), np.arange(len(sound))[::-1])
        tuned[first:last] += (sound - tuned[first:last]) * eased(inward / edge)
    return tuned / max(1.0, float(np.abs(tuned).max(initial=0)))


def _corrections(track: Track, pairs: Sequence[tuple[Note, Note]]) -> np.ndarray:
    """Return the semitones by which to move each frame. Between notes they follow the notes'."""
    shifts, pitch = np.full(len(track), np.nan), track.pitch
    for sung, target in pairs:
        within = np.arange(*np.searchsorted(track.times, (sung.onset, sung.offset)))
        within = within[np.isfinite(pitch[within])]
        if not len(within):
            continue
        if target.end_pitch is not None:
            line = np.linspace(target.pitch, target.end_pitch, len(within))
            shifts[within] = _smoothed(line - pitch[within], SETTLING_FRAMES)
            continue
        middle = float(np.median(pitch[within]))
        errors = pitch[within] - middle
        on_note = np.abs(errors) < OTHER_NOTE_SEMITONES
        slow = _smoothed(errors * on_note, SETTLING_FRAMES)
        slow /= np.maximum(_smoothed(on_note * 1.0, SETTLING_FRAMES), 0.25)
        shifts[within] = target.pitch - slow - np.median(pitch[within] - slow)
    known = np.flatnonzero(np.isfinite(shifts))
    if not len(known):
        return np.zeros(len(track))
    return _smoothed(np.interp(np.arange(len(track)), known, shifts[known]), CHANGE_FRAMES)


def _steadiest(track: Track) -> Track | None:
    """Return the longest stretch of the track that stays on one note, at one level."""
    if track.voiced.any():
        pitch, voiced = track.pitch, track.voiced
        usual = np.percentile(pitch[voiced], 50, method="nearest")
        near = np.abs(_smoothed(np.nan_to_num(pitch), CHANGE_FRAMES) - usual) < HELD_SEMITONES
        loud = track.level > np.median(track.level[voiced]) - HELD_DB
        for steady in (voiced & near & loud, voiced & loud):  # a beginner's note may not be steady
            run = max(_runs(steady), key=lambda run: run.stop - run.start, default=slice(0, 0))
            if (run.stop - run.start) * FRAME_SECONDS >= SHORTEST_HELD_SECONDS:
                trim = (run.stop - run.start) // 8  # its ends are a way in and a way out
                return track[run.start + trim : run.stop - trim]
    return None


def _marks(samples: np.ndarray, rate: int, voiced: Track) -> np.ndarray:
    """Return one place in each period, on its pulse, in fractional samples."""
    at, periods = voiced.times * rate, rate / voiced.f0
    margin = 1.5 * periods.max()
    low, high = max(at[0] - margin, margin), min(at[-1] + margin, len(samples) - margin - 1)
    if high <= low:
        return np.zeros(0)
    loudest = int(np.argmax(voiced.level))
    start = float(np.clip(at[loudest], low, high))
    start = float(np.clip(start + _off_pulse(samples, start, periods[loudest]), low, high))
    marks = [start]
    for direction in (-1, 1):
        mark = start
        while low <= mark + direction * (period := float(np.interp(mark, at, periods))) <= high:
            mark += _next_period(samples, round(mark), direction * period)
            most = CENTRING * period
            mark += min(max(_off_pulse(samples, mark, period), -most), most)
            marks.append(mark)
    return np.sort(marks)


def _off_pulse(samples: np.ndarray, mark: float, period: float) -> float:
    """Return the samples from `mark` to where the energy of its period gathers."""
    first = round(mark - period / 2)
    energy = samples[first : first + round(period)] ** 2
    turns = (first + np.arange(len(energy)) - mark) / period
    return float(np.angle(energy @ np.exp(2j * np.pi * turns))) * period / (2 * np.pi)


def _next_period(samples: np.ndarray, mark: int, period: float) -> float:
    """Return the lag near `period`, forward or back, at which the sound is most like itself."""
    half, reach, lag = round(abs(period) / 2), max(1, round(LEEWAY * abs(period))), round(period)
    here = samples[mark - half : mark + half]
    there = samples[max(0, mark + lag - half - reach) : mark + lag + half + reach]
    if len(there) < len(here) + 2 * reach or not len(here):
        return period
    energies = np.correlate(there * there, np.ones(len(here), there.dtype))
    likeness = np.correlate(there, here) / np.sqrt(energies + 1e-20)
    best = int(np.argmax(likeness))
    if not 0 < best < 2 * reach:
        return period
    before, peak, after = likeness[best - 1 : best + 2].tolist()
    return lag - reach + best + (after - before) / (2 * (2 * peak - before - after))


def _pulses(at: np.ndarray, frequency: np.ndarray) -> np.ndarray:
    """Return where the cycles begin, of a `frequency` in cycles a sample known `at` places."""
    steps = np.diff(at) * (frequency[1:] + frequency[:-1]) / 2
    cycles = np.concatenate([[0], np.cumsum(steps), [steps.sum() + 2]])
    at = np.append(at, at[-1] + 2 / frequency[-1])
    return np.interp(np.arange(int(cycles[-1]) + 1), cycles, at)


def _overlapped(
    samples: np.ndarray,
    marks: np.ndarray,
    sources: np.ndarray,
    places: np.ndarray,
    first: int,
    last: int,
) -> np.ndarray:
    """Return samples `first` to `last` of a sound with a period at each of `places`.

    Each is a blend of the two periods beside its source, so that none is just repeated.
    """
    position = np.interp(sources, marks, np.arange(len(marks)))
    earlier = np.minimum(position.astype(int), len(marks) - 2)
    blend, old_periods = position - earlier, np.diff(marks)[earlier]
    sound = np.zeros(last - first)
    for start in range(first, last, BLOCK):
        now = np.arange(start, min(start + BLOCK, last))
        behind = np.clip(np.searchsorted(places, now, "right") - 1, 0, len(places) - 2)
        spacing = places[behind + 1] - places[behind]
        for pulse in (behind, behind + 1):
            since = now - places[pulse]
            window = 1 - eased(np.abs(since) / np.minimum(spacing, old_periods[pulse]))
            one, other = (_read(samples, marks[earlier[pulse] + side] + since) for side in (0, 1))
            sound[now - first] += window * (one + (other - one) * blend[pulse])
    return sound


def _read(samples: np.ndarray, at: np.ndarray) -> np.ndarray:
    """Return the sound between its samples, on a cubic."""
    whole = np.floor(at).astype(int)
    a, b, c, d = (samples.take(whole + step, mode="clip") for step in (-1, 0, 1, 2))
    t = at - whole
    return b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)))


def _gate(notes: Sequence[Note], times: np.ndarray) -> np.ndarray:
    """Return 1 in the notes and 0 in the rests, with soft edges."""
    gate = np.zeros(len(times))
    for before, note in zip([None, *notes], notes, strict=False):
        span = slice(*np.searchsorted(times, (note.onset, note.offset + RELEASE_SECONDS)))
        rise = eased((times[span] - note.onset) / ATTACK_SECONDS)
        fall = eased((note.offset + RELEASE_SECONDS - times[span]) / RELEASE_SECONDS)
        gate[span] = np.minimum(1, gate[span] + rise * fall)
        if before and repeats(before, note):
            near = slice(*np.searchsorted(times, note.onset + np.array([-1, 1]) * PARTING_SECONDS))
            apart = np.abs(times[near] - note.onset) / PARTING_SECONDS
            gate[near] *= 1 - PARTING_DEPTH * eased(1 - apart)
    return gate


def _centred(sound: np.ndarray, rate: int) -> np.ndarray:
    """Return the sound without the offset that shortened periods leave."""
    return sound - _trend(sound, rate)


def _level(sound: np.ndarray, rate: int) -> np.ndarray:
    """Return the RMS around each sample."""
    return np.sqrt(np.maximum(0, _trend(np.square(sound, dtype=float), rate)))


def _trend(values: np.ndarray, rate: int) -> np.ndarray:
    count = round(LEVEL_SECONDS * rate / 2) * 2 + 1
    return _smoothed(_smoothed(values, count), count)


def _smoothed(values: np.ndarray, count: int) -> np.ndarray:
    """Return the mean of an odd `count` of values around each."""
    sums = np.concatenate([[0], np.cumsum(np.pad(values, count // 2, "symmetric"))])
    return (sums[count:] - sums[:-count]) / count


def _runs(mask: np.ndarray) -> list[slice]:
    edges = np.flatnonzero(np.diff(mask, prepend=False, append=False))
    return [slice(first, last) for first, last in edges.reshape(-1, 2).tolist()]

"""Naming the vowel in a moment of singing, and judging how well a named one was held."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from vocaltrainer.language import mark, tr
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.comparison import f0_at
from vocaltrainer.pitch.track import Track
from vocaltrainer.voice.formants import Formants, Harmonics, find_formants, measure_harmonics

# The first three formants in Hz, for a long tract (a man's) and a short one (a woman's, a child's).
VOWELS = {
    "a": ((700, 1150, 2500), (900, 1480, 2950)),
    "e": ((440, 1850, 2500), (580, 2250, 3000)),
    "i": ((270, 2250, 2950), (400, 2850, 3500)),
    "o": ((480, 820, 2500), (620, 1100, 2950)),
    "u": ((305, 720, 2350), (390, 880, 2850)),
    "ɨ": ((310, 1500, 2300), (375, 1780, 2750)),
}
SONORANT = "l/m/n"
TOO_HIGH = "too high"

HIGHEST_F0 = 400.0  # Hz, just above G4: from here the harmonics are too far apart to show a formant
WINDOW_SECONDS = 0.1  # of sound that is enough for a reading at any pitch
PERIODS = 6  # in the window, to part the harmonics
SHORTEST_SECONDS = 0.04  # keeps noise from swaying a reading at high pitch
QUIETEST_DB = -90.0  # the strongest harmonic of anything that is sung is louder
FORMANT_WEIGHTS = np.array([1.0, 1.15, 0.5])  # the third tells more of the singer than the vowel
SHORT_TRACT = ((130.0, 230.0), (0.7, 1.0))  # at these f0, how far towards a short tract to allow
CLOSED_F1 = 520.0  # Hz: with a higher first formant the mouth is open
ROUNDED_F2 = 950.0  # Hz: with a lower second formant the lips muffle a vowel too
MUFFLED_DB = (-34.0, -21.0)  # l, m and n have less than this above their murmur, ...
DAMPED_HZ = (96.0, 102.0)  # ... by the second formant's bandwidth: a soft vowel's is still sharp
NEAR_MISS = 0.2  # this much further than the nearest vowel (about 20 % in a formant) earns nothing
NOTE_PLACES = (0.35, 0.55, 0.75)  # through a note: clear of the consonants at both ends
SCORE_STEP_SECONDS = 0.15
MOST_SCORED = 400  # readings: enough for a sure mean of any take


class Samples(Protocol):
    """Sound to cut moments from: an array, or a take that is on the disk."""

    def __getitem__(self, span: slice, /) -> np.ndarray: ...


@dataclass(frozen=True)
class VowelReading:
    sound: str  # a key of VOWELS, SONORANT or TOO_HIGH
    f0: float
    formants: tuple[float, ...] = ()  # the first three in Hz; none when too high

    @property
    def is_vowel(self) -> bool:
        return self.sound in VOWELS

    @property
    def title(self) -> str:
        titles = {SONORANT: mark("l, m or n"), TOO_HIGH: mark("too high to tell")}
        return tr(titles[self.sound]) if self.sound in titles else self.sound


def read_vowel(samples: np.ndarray, rate: float, f0: float) -> VowelReading | None:
    """Return what is sung in the middle of `samples`, or None if they are unvoiced or too few.

    It takes about 2 ms, so it serves a live display: give it the last WINDOW_SECONDS of sound.
    """
    if not f0 > 0:
        return None
    if f0 > HIGHEST_F0:
        return VowelReading(TOO_HIGH, f0)
    harmonics = harmonics_at(samples, rate, len(samples) / rate / 2, f0)
    if harmonics is None:
        return None
    tract = find_formants(harmonics)
    formants = tract.frequencies[:3]
    if _is_muffled(harmonics, tract):
        return VowelReading(SONORANT, f0, formants)
    distances = _distances(formants, f0)
    return VowelReading(min(distances, key=distances.__getitem__), f0, formants)


def warm_up() -> None:
    """Compile the formant fit, or load it from the cache."""
    find_formants(Harmonics(HIGHEST_F0, np.zeros(4), np.zeros(4)))


def harmonics_at(samples: np.ndarray, rate: float, time: float, f0: float) -> Harmonics | None:
    """Return the harmonics around `time`, or None where there is too little sound."""
    half = round(max(SHORTEST_SECONDS, PERIODS / f0) * rate / 2)
    centre = round(time * rate)
    sound = samples[max(0, centre - half) : max(0, centre + half)]
    if len(sound) < (PERIODS - 2) * rate / f0 or not np.isfinite(sound).all():
        return None
    harmonics = measure_harmonics(sound, rate, f0)
    return harmonics if harmonics.levels.max(initial=-np.inf) > QUIETEST_DB else None


def read_vowels(
    samples: Samples, rate: float, track: Track, times: Iterable[float]
) -> list[VowelReading | None]:
    """Return a reading for each of `times`, on the clock that the sound and its track share."""
    moments = np.fromiter(times, float)
    readings = []
    for time, f0 in zip(moments, f0_at(track, moments), strict=True):
        first, last = (max(0, round((time + side * WINDOW_SECONDS) * rate)) for side in (-1, 1))
        readings.append(read_vowel(samples[first:last], rate, float(f0)))
    return readings


def note_vowel(samples: np.ndarray, rate: float, track: Track, note: Note) -> VowelReading | None:
    """Return the sound that most of a note is sung on, with its median formants."""
    times = [note.onset + place * note.duration for place in NOTE_PLACES]
    part = track.between(note.onset, note.offset)
    readings = [reading for reading in read_vowels(samples, rate, part, times) if reading]
    if not readings:
        return None
    sound = Counter(reading.sound for reading in readings).most_common(1)[0][0]
    alike = [reading.formants for reading in readings if reading.sound == sound]
    return VowelReading(sound, to_hz(note.pitch), tuple(np.median(alike, axis=0).tolist()))


class _ScoredNote(Protocol):
    @property
    def sung(self) -> Note | None: ...


class _Scored(Protocol):
    """What is needed of a take's result, which is defined in a layer above."""

    @property
    def notes(self) -> Sequence[_ScoredNote]: ...


def vowel_score(
    samples: Samples, rate: float, track: Track, result: _Scored, vowel: str
) -> float | None:
    """Return 0 to 100 for how well the sung notes kept to `vowel`.

    None if that is not one of VOWELS, or if nothing was sung low enough to tell.
    """
    if vowel not in VOWELS:
        return None
    times: list[float] = []
    for note in (scored.sung for scored in result.notes if scored.sung):
        first, last = (note.onset + NOTE_PLACES[end] * note.duration for end in (0, -1))
        times += np.arange(first, last, SCORE_STEP_SECONDS).tolist()
    readings = read_vowels(samples, rate, track, times[:: len(times) // MOST_SCORED + 1])
    credits = [_credit(reading, vowel) for reading in readings if reading and reading.formants]
    return 100 * float(np.mean(credits)) if credits else None


def _credit(reading: VowelReading, vowel: str) -> float:
    if not reading.is_vowel:
        return 0.0
    distances = _distances(reading.formants, reading.f0)
    return max(0.0, 1 - (distances[vowel] - distances[reading.sound]) / NEAR_MISS)


def _distances(formants: tuple[float, ...], f0: float) -> dict[str, float]:
    """Return how far the formants are from each vowel, in the tract that fits it best."""
    long, short = np.log(list(VOWELS.values())).swapaxes(0, 1) * FORMANT_WEIGHTS
    apart, along = np.log(formants) * FORMANT_WEIGHTS - long, short - long
    shares = np.sum(apart * along, axis=1) / np.sum(along**2, axis=1)
    shares = np.clip(shares, -0.15, np.interp(f0, *SHORT_TRACT))
    distances = np.linalg.norm(apart - shares[:, None] * along, axis=1)
    return dict(zip(VOWELS, distances.tolist(), strict=True))


def _is_muffled(harmonics: Harmonics, tract: Formants) -> bool:
    """Return whether little but a low murmur gets out, as when the lips or tongue close the mouth.

    Upper harmonics are judged after allowing for the source's fall of 7 dB an octave, and for
    the fall above the first formant, which is deeper the lower that lies.
    """
    hz, (first, second) = harmonics.frequencies, tract.frequencies[:2]
    upper = (harmonics.levels + 7 * np.log2(hz / 1000))[hz > max(580, 1.5 * harmonics.f0)]
    strength = upper.max(initial=-np.inf) - harmonics.levels.max() - 12 * np.log2(first / 400)
    damping = tract.bandwidths[1] if second > ROUNDED_F2 else 0.0
    return first < CLOSED_F1 and strength < np.interp(damping, DAMPED_HZ, MUFFLED_DB)

"""The model singer's take of an exercise, and what is measured on it."""

from dataclasses import dataclass

import numpy as np
from scipy import signal

from vocaltrainer.audio.mixer import Playback
from vocaltrainer.audio.synthesis.diction import VOWELS, pronounced, sung_syllables
from vocaltrainer.audio.synthesis.melody import melody_part
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.music.singer import VOICE_TYPES, Singer
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.scoring.result import Result
from vocaltrainer.scoring.score import score_take
from vocaltrainer.scoring.targets import sounding_targets
from vocaltrainer.voice.vowels import note_vowel

RATE = 48000
MARGIN_SECONDS = 0.5
RANGES = {
    "low": (VOICE_TYPES["Bass"].low, VOICE_TYPES["Tenor"].high),
    "high": (VOICE_TYPES["Alto"].low, VOICE_TYPES["Soprano"].high),
}
HIGHEST_NAMED_HZ = 300
CLICK_HZ = 14000  # the voice has nothing up here, and a click has something everywhere
MOST_CLICK_DB = -60


@dataclass(frozen=True)
class ModelTake:
    result: Result
    worst_cents: float
    vowels: list[tuple[str, str]]  # as sung, and as named by the app
    click_db: float


def at_both_ends(exercise: Exercise, voice: str) -> list[Exercise]:
    ends = zip(RANGES[voice], exercise.compass, strict=True)
    return [exercise.transposed(round(end - pitch)) for end, pitch in ends]


def model_sound(notes, syllables, rate=RATE, **choices) -> np.ndarray:
    """Return the notes sung, with a margin of silence at both ends."""
    part = melody_part([note.shifted(MARGIN_SECONDS) for note in notes], syllables, rate, **choices)
    return np.pad(Playback([part]).mixed(), (0, round(MARGIN_SECONDS * rate)))


def click_db(samples: np.ndarray) -> float:
    """Return the highest peak above the voice's band, in dB under full scale."""
    above = signal.sosfilt(signal.butter(12, CLICK_HZ, "high", fs=RATE, output="sos"), samples)
    return float(20 * np.log10(np.abs(above).max()))


def model_take(exercise: Exercise, voice: str) -> ModelTake:
    syllables = sung_syllables(exercise, Singer())
    notes = sounding_targets(exercise, Tuning())
    samples = model_sound(notes, syllables, vowel=exercise.vowel, voice=voice)
    track = track_pitch(samples, RATE)
    result = score_take(exercise, track, "strict", Tuning(), start=MARGIN_SECONDS, any_key=False)
    vowels, held = [], ""
    for note, syllable in zip(notes, syllables, strict=True):
        held = sound.held if (sound := pronounced(syllable)) else held
        if note.pitched and held in VOWELS and to_hz(note.pitch) < HIGHEST_NAMED_HZ:
            named = note_vowel(samples, RATE, track, note.shifted(MARGIN_SECONDS))
            vowels.append((exercise.vowel or held, named.sound if named else ""))
    pitched = [note for note in result.notes if note.target.pitched]
    cents = [np.inf if note.cents is None else abs(note.cents) for note in pitched]
    return ModelTake(result, max(cents, default=0.0), vowels, click_db(samples))

"""The two model voices: the spectrum of each sound that they make. See `tools/model_voice.py`."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from vocaltrainer.audio.synthesis.diction import CONSONANTS, HUMS, VOWELS
from vocaltrainer.music.note import Note
from vocaltrainer.resources import ASSETS

VOICES = ("low", "high")
HIGH_FROM = 60.5  # the middle of a melody: between a tenor's and an alto's
TOP_HZ = 11000.0
HZ = 900 * np.expm1(np.linspace(0, np.log1p(TOP_HZ / 900), 144))  # where each spectrum is known
CONSONANT_SPECTRA = 10  # spread over a consonant, ...
OPENING_SPECTRA = 5  # ... and then into its vowel, OPENING_STEP seconds apart
OPENING_STEP = 0.01
HELD = (*VOWELS, *HUMS)


class ModelVoice:
    """Each row is a moment of a sound: the held sounds, then each consonant before each vowel."""

    def __init__(self, name: str) -> None:
        with np.load(ASSETS / f"voice-{name}.npz") as stored:
            self.spectra: np.ndarray = stored["depths"].astype(np.float32) / -2  # dB at HZ
            self.levels: np.ndarray = stored["levels"]  # dB, with 0 for "ah"
            self.voiced_to: np.ndarray = stored["voiced_to"]  # Hz, above which it is mostly noise
            self.speaking_pitch = float(stored["speaking_pitch"])

    @staticmethod
    def held(sound: str) -> int:
        return HELD.index(sound)

    @staticmethod
    def opening(consonant: str, vowel: str) -> range:
        count = CONSONANT_SPECTRA + OPENING_SPECTRA
        first = len(HELD) + count * (
            CONSONANTS.index(consonant) * len(VOWELS) + VOWELS.index(vowel)
        )
        return range(first, first + count)


model_voice = cache(ModelVoice)


def voice_for(notes: Sequence[Note]) -> str:
    """Return the one of VOICES that suits the notes."""
    notes = [note for note in notes if note.pitched] or notes
    pitches = [p for note in notes for p in (note.pitch, note.end_pitch) if p is not None]
    return "high" if pitches and (min(pitches) + max(pitches)) / 2 >= HIGH_FROM else "low"

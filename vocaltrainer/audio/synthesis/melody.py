"""A melody for the singer to copy: on the model's voice, or on the piano."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from vocaltrainer.audio.mixer import GrowingPart, Part, Playback
from vocaltrainer.audio.synthesis.articulation import Articulation
from vocaltrainer.audio.synthesis.model_voice import model_voice, voice_for
from vocaltrainer.audio.synthesis.parts import SHORTEST_NOTE_SECONDS, piano_part
from vocaltrainer.audio.synthesis.synth import RELEASE_SECONDS
from vocaltrainer.audio.synthesis.vocoder import sung_pieces
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning


def melody_part(
    notes: Sequence[Note],
    syllables: Sequence[str],
    rate: int,
    volume: float = 1.0,
    *,
    instrument: str = "voice",
    vowel: str = "",
    voice: str = "",
) -> Part:
    """Return notes, given at their sounding pitch and times, on the "voice" or the "piano".

    There is a syllable for each note, as `diction.sung_syllables` gives them. An empty one holds
    the one before, and `vowel` takes the place of every syllable's own. The vowel begins on the
    note's onset, and its consonant up to 0.1 s earlier. `voice` is "low" or "high", so that a few
    notes of an exercise can have the voice of the whole; by default it suits these notes.
    """
    if len(syllables) != len(notes):
        raise ValueError(f"{len(notes)} notes have {len(syllables)} syllables")
    if instrument == "piano" or not notes:
        return growing_piano(notes, Tuning(), rate, volume)
    line = Articulation(model_voice(voice or voice_for(notes)), notes, syllables, vowel)
    return GrowingPart(sung_pieces(line, rate), line.end, rate, volume)


def growing_piano(notes: Sequence[Note], tuning: Tuning, rate: int, volume: float = 1.0) -> Part:
    """Return what `piano_part` does, but at once however many the notes."""

    @cache
    def struck(note: Note) -> np.ndarray:
        return Playback([piano_part([note], tuning, rate)]).mixed()

    def sound(note: Note) -> np.ndarray:
        plain = Note(0.0, round(note.duration, 2), note.pitch, velocity=note.velocity)
        return struck(replace(plain, end_pitch=note.end_pitch, pitched=note.pitched))

    if not notes:
        return Part((), rate, volume)
    seconds = max(note.offset for note in notes) + SHORTEST_NOTE_SECONDS + RELEASE_SECONDS
    sounds = ((note.onset, sound(note)) for note in sorted(notes, key=lambda note: note.onset))
    return GrowingPart(sounds, seconds, rate, volume)

"""Every measurement of one recording, gathered for a report."""

from dataclasses import dataclass

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.notes.rules import notes_heard_by
from vocaltrainer.pitch.track import Track
from vocaltrainer.progress import Progress
from vocaltrainer.voice.scale import Scale, analyse_scale
from vocaltrainer.voice.selection import Selection, measure_selection
from vocaltrainer.voice.timbre import Timbre, measure_timbre
from vocaltrainer.voice.vibrato import Vibrato, vibrato_of
from vocaltrainer.voice.vowels import VowelReading, note_vowel


@dataclass(frozen=True)
class NoteAnalysis:
    note: Note
    vibrato: Vibrato | None
    vowel: VowelReading | None


@dataclass(frozen=True)
class Analysis:
    pitch: Selection | None  # None, like the timbre, when nothing is sung
    scale: Scale
    timbre: Timbre | None
    notes: tuple[NoteAnalysis, ...]


def analyse(
    samples: np.ndarray,
    rate: float,
    track: Track,
    *,
    engine: str = "masking",
    progress: Progress | None = None,
) -> Analysis:
    """Measure the part of `samples` that `track`, which `engine` made, covers."""
    found, notes = notes_heard_by(engine, track), []
    for done, note in enumerate(found, 1):
        vowel = note_vowel(samples, rate, track, note)
        notes.append(NoteAnalysis(note, vibrato_of(track, note), vowel))
        if progress:
            progress(done / len(found))
    pitch = measure_selection(track, -np.inf, np.inf)
    return Analysis(pitch, analyse_scale(track), measure_timbre(samples, rate, track), tuple(notes))

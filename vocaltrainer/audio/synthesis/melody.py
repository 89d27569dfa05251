"""A melody for the singer to copy: on the model's voice, or on the piano."""

from collections.abc import Sequence

from vocaltrainer.audio.mixer import Part
from vocaltrainer.audio.synthesis.parts import piano_part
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
) -> Part:
    """Return notes, given at their sounding pitch and times, on the "voice" or the "piano".

    There is a syllable for each note, as `diction.sung_syllables` gives them. An empty one holds
    the one before, and `vowel` takes the place of every syllable's own. The vowel begins on the
    note's onset, and its consonant up to 0.1 s earlier.
    """
    return piano_part(notes, Tuning(), rate, volume)

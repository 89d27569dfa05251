"""Standard MIDI files, karaoke files among them."""

from vocaltrainer.formats.score.midi.events import is_midi
from vocaltrainer.formats.score.midi.reader import read_midi
from vocaltrainer.formats.score.midi.writer import write_midi

__all__ = ["is_midi", "read_midi", "write_midi"]

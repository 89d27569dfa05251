"""Reading MusicXML, plain or compressed. music21 reads the notes; we play the repeats."""

from vocaltrainer.formats.score.musicxml.document import is_xml, unpacked_score
from vocaltrainer.formats.score.musicxml.reader import read_musicxml

__all__ = ["is_xml", "read_musicxml", "unpacked_score"]

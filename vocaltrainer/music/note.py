"""A note, written or sung."""

from dataclasses import dataclass, replace

from vocaltrainer.music.key import Spelling

STACCATO_SHARE = 0.5  # of the written length, for which a staccato note sounds


@dataclass(frozen=True)
class Note:
    onset: float  # seconds
    offset: float  # where the sound ends, which for a staccato note is before its written end
    pitch: float  # the sounding pitch; for an unpitched note, only where to draw it
    lyric: str = ""  # one syllable with no hyphen; empty while a syllable is held
    joins_next: bool = False  # the word goes on in the next syllable
    spelling: Spelling | None = None  # None leaves it to the key
    staccato: bool = False
    slurred: bool = False  # under one slur with the next note
    hairpin: int = 0  # 1 for a crescendo, -1 for a decrescendo
    velocity: int | None = None  # loudness as in MIDI, 1 to 127
    end_pitch: float | None = None  # a glissando slides from `pitch` to here by the note's end
    pitched: bool = True  # False for speech, rap and breathing
    ends_phrase: bool = False  # a breath may follow
    verses: tuple[tuple[str, bool], ...] = ()  # `lyric` and `joins_next` in each later verse
    part: int = 0  # in an accompaniment, the number of its part in `Exercise.parts`; 0 for none

    @property
    def duration(self) -> float:
        return self.offset - self.onset

    @property
    def written_offset(self) -> float:
        return self.onset + self.duration / STACCATO_SHARE if self.staccato else self.offset

    def as_staccato(self) -> "Note":
        """Return this note of full written length as a staccato one."""
        if self.staccato:
            return self
        return replace(self, offset=self.onset + self.duration * STACCATO_SHARE, staccato=True)

    def shifted(self, seconds: float) -> "Note":
        return replace(self, onset=self.onset + seconds, offset=self.offset + seconds)

    def stretched(self, factor: float) -> "Note":
        return replace(self, onset=self.onset * factor, offset=self.offset * factor)

    def transposed(self, semitones: float, fifths: int) -> "Note":
        """Return the note `semitones` higher, with its spelling moved by `fifths`."""
        return replace(
            self,
            pitch=self.pitch + semitones,
            end_pitch=None if self.end_pitch is None else self.end_pitch + semitones,
            spelling=self.spelling and self.spelling.moved(fifths),
        )

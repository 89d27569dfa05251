"""One voice of an ABC tune, built up symbol by symbol into written bars."""

from dataclasses import dataclass, field
from fractions import Fraction

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats import limits
from vocaltrainer.formats.score.abc import tokens
from vocaltrainer.formats.score.abc.barring import Barring
from vocaltrainer.formats.score.abc.chords import WaitingChord
from vocaltrainer.formats.score.abc.decorations import Marks
from vocaltrainer.formats.score.abc.fields import Tonality, default_length
from vocaltrainer.formats.score.abc.words import Verses
from vocaltrainer.formats.score.tempo_words import counted_tempo, named_tempo, swing_named
from vocaltrainer.formats.score.written import Sign, Swing, WrittenBar, WrittenNote
from vocaltrainer.language import tr
from vocaltrainer.music.key import Spelling
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Meter

_USUAL_TUPLETS = {2: 3, 3: 2, 4: 3, 6: 2, 8: 3}  # so many notes in the time of so many

Place = tuple[str, int]  # a letter and its octave


@dataclass
class Voice:
    name: str = ""
    tonality: Tonality = field(default_factory=Tonality)
    meter: Meter | None = None
    unit: Fraction | None = None  # None until L: or the end of the header sets it
    accidentals_reach: str = "pitch"  # through the bar in every octave; or "octave", or "not"
    marks: Marks = field(default_factory=Marks)
    chord: WaitingChord = field(default_factory=WaitingChord)
    barring: Barring = field(default_factory=Barring)
    verses: Verses = field(default_factory=Verses)
    last: list[WrittenNote] = field(default_factory=list)  # the latest note or chord
    swing: Swing | None = None  # asked for since the last bar line

    def __post_init__(self) -> None:
        self._bar: WrittenBar | None = None
        self._position = self._last_length = Fraction(0)
        self._layer = 0
        self._has_figures = False
        self._tempos: dict[Fraction, float] = {}
        self._accidentals: dict[Place, float] = {}
        self._last_alters: list[tuple[Place, float]] = []  # one for each note of `last`
        self._tuplets: list[tuple[Fraction, int]] = []  # the ratio of each, and its notes to come
        self._broken = Fraction(1)

    @property
    def unit_length(self) -> Fraction:
        return self.unit or default_length(self.meter)

    @property
    def _fifths(self) -> int:
        """From the written key to the one that sounds."""
        return self.tonality.sounding_key.tonic.fifths - self.tonality.key.tonic.fifths

    def sound(self, heads: list[tuple[tokens.Token, bool]], multiple: Fraction) -> None:
        """Add a note or chord, given as its note heads and whether each is tied on."""
        start = self._position
        length = self._advance(multiple * tokens.multiplier(heads[0][0]["length"]))
        alters = [self._alter(head) for head, _ in heads]
        self.last = [
            WrittenNote(start, length, self._note(*alter), self._layer, tied)
            for alter, (_, tied) in zip(alters, heads, strict=True)
        ]
        self._last_alters = alters
        self.marks.put_on(self.last)
        self._open_bar().notes.extend(self.last)
        if self._layer == 0:
            top = max(self.last, key=lambda written: written.note.pitch)
            self.verses.add(len(self.barring.bars), top)

    def rest(self, multiple: Fraction, *, hidden: bool = False) -> None:
        start = self._position
        self._advance(multiple)
        if not hidden:
            self._open_bar().rests.append((self._layer, start, self._position))
        self.last, self._last_alters = [], []
        self.marks.put_on([])

    def rest_bars(self, count: int) -> None:
        whole = Fraction(4 * self.meter.count, self.meter.unit) if self.meter else Fraction(4)
        for index in range(count):
            if index:
                self.end_bar()
            self.rest(whole / self.unit_length)

    def tie(self) -> None:
        for written in self.last:
            written.tied = True

    def tuplet(self, actual: int, normal: int, notes: int) -> None:
        compound = self.meter is not None and self.meter.count in (6, 9, 12)
        normal = normal or _USUAL_TUPLETS.get(actual, 3 if compound else 2)
        self._tuplets = [*self._tuplets[-3:], (Fraction(normal, actual), notes or actual)]

    def break_rhythm(self, arrows: str) -> None:
        """Dot the last note and shorten the next, or the other way round."""
        change = (1 - Fraction(1, 2 ** len(arrows))) * (1 if arrows[0] == ">" else -1)
        if not self._last_length:
            raise VocalTrainerError(tr("“{text}” needs a note before it in the bar.", text=arrows))
        self._position += self._last_length * change
        for written in self.last:
            written.length *= 1 + change
        self._broken, self._last_length = 1 - change, Fraction(0)

    def overlay(self) -> None:
        """Go back to the start of the bar, for a further voice."""
        bar = self._open_bar()
        bar.length = max(bar.length, self._position)
        self._position = self._last_length = Fraction(0)
        self._layer += 1

    def set_tempo(self, tempo: float) -> None:
        self._tempos[self._position] = tempo
        self._has_figures = True

    def read_pace(self, words: str) -> None:
        """Take in words over the music. A tempo's name counts only until a figure is given."""
        self.swing = swing_named(words) or self.swing
        if tempo := counted_tempo(words):
            self.set_tempo(tempo)
        elif not self._has_figures and not words.islower() and (tempo := named_tempo(words)):
            self._tempos[self._position] = tempo

    def sign(self, sign: Sign) -> None:
        self.barring.signs.append((self._position, sign))

    def end_bar(self) -> None:
        if self._bar is None:
            return
        self._bar.length = max(self._bar.length, self._position)
        self._bar.tempos = self._tempos
        self._bar.swing, self.swing = self.swing, None
        self.barring.finish(self._bar)
        self.marks.end_bar(self.last)
        self.chord.left_over = True
        self._bar, self._tempos, self._accidentals = None, {}, {}
        self._position = self._last_length = Fraction(0)
        self._layer = 0

    def _open_bar(self) -> WrittenBar:
        self._bar = self._bar or WrittenBar(self.meter, self.tonality.sounding_key)
        return self._bar

    def _advance(self, multiple: Fraction) -> Fraction:
        limits.check_notes(len(self._open_bar().notes))
        if self.chord.waits:
            self.chord.put_in(self._open_bar().chords, self._position, self._fifths)
        length = self.unit_length * multiple * self._broken
        for ratio, _ in self._tuplets:
            length *= ratio
        self._tuplets = [(ratio, left - 1) for ratio, left in self._tuplets if left > 1]
        self._broken, self._last_length = Fraction(1), length
        self._position += length
        return length

    def _alter(self, head: tokens.Token) -> tuple[Place, float]:
        """Return a note head's place on the staff, and its sharps: written, tied or in force."""
        step = head["step"].upper()
        place = step, tokens.written_octave(head)
        reach = place if self.accidentals_reach == "octave" else (step, 0)
        if head["accidental"]:
            alter = tokens.alteration(head["accidental"])
            if self.accidentals_reach != "not":
                self._accidentals[reach] = alter
            return place, alter
        for written, (last_place, alter) in zip(self.last, self._last_alters, strict=True):
            if written.tied and last_place == place:
                return place, alter
        return place, self._accidentals.get(reach, self.tonality.signature.get(step, 0))

    def _note(self, place: Place, alter: float) -> Note:
        step, octave = place
        tonality = self.tonality
        pitch = Spelling(step).pitch(octave) + alter
        note = Note(0, 0, pitch, spelling=Spelling(step, int(alter)), pitched=tonality.pitched)
        return note.transposed(tonality.semitones, self._fifths)

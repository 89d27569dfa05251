"""An exercise: the notes to sing, and all that is needed to show, play and judge them."""

import math
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median

from vocaltrainer.music.comping import is_comped
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON, Bar, Meter, TempoMap

BREATH_SECONDS = 0.25  # a written rest at least this long ends a phrase
CLAUSE_NOTES, CLAUSE_QUARTERS = 3, 4.0  # punctuation cuts off nothing smaller
LINE_QUARTERS = 8.0  # by then a comma is a breath, even on a note that is not held
HELD = 1.4  # times the usual length of a note
FULL_STOPS, COMMAS, CLOSING = tuple(".!?;:…。！？"), tuple(",–—，、"), "\"'”’»)] "
OSSIA_SHARE = 0.25  # of a soloist's notes: a second voice with fewer only gives alternatives


@dataclass(frozen=True)
class Recording:
    """A sound file that goes with an exercise, and how to play it so that it fits."""

    path: str
    start: float = 0.0  # seconds into the file at which the exercise begins
    semitones: float = 0.0
    speed: float = 1.0


@dataclass(frozen=True)
class Curve:
    """The pitch that a teacher sang, from the start of the exercise; None where unvoiced."""

    step: float  # seconds between values
    pitches: tuple[float | None, ...]


@dataclass(frozen=True)
class NamedPart:
    """One part of the piece that an exercise was taken from."""

    name: str
    voice: bool = False  # people sing it
    melody: bool = False  # it is the one that the piece opens on


@dataclass(frozen=True)
class Exercise:
    title: str
    notes: tuple[Note, ...]  # one voice in order of time; the first bar starts at 0 seconds
    tempos: TempoMap = TempoMap()
    bars: tuple[Bar, ...] = ()
    id: str = ""
    aim: str = ""
    skills: tuple[str, ...] = ()  # what it trains, for the coach and the search
    vowel: str = ""  # the vowel to hold, if it names one: a, e, i, o, u or ɨ
    solfege: bool = False  # the lyrics are note names, shown in the singer's own system
    climbs: bool = False  # a warm-up that repeats a semitone higher each time
    dictation: bool = False  # heard with the notation hidden, then sung back
    accompaniment: tuple[Note, ...] = ()  # other parts and chords: played, never scored
    backing: Recording | None = None
    teacher: Recording | None = None  # the recording that the notes were taken from
    curve: Curve | None = None
    performed: bool = False  # timed to a recording, so its notation is rounded to be readable
    parts: tuple[NamedPart, ...] = ()  # all of them from the top, if the piece has several
    part: int = 0  # which of them `notes` is. Parts are numbered from 1

    @property
    def tempo(self) -> float:
        """Quarter notes a minute at the start."""
        return self.tempos.changes[0][1]

    @property
    def key(self) -> Key:
        return self.bars[0].key if self.bars else Key()

    @property
    def meter(self) -> Meter | None:
        return self.bars[0].meter if self.bars else None

    @property
    def duration(self) -> float:
        return max((note.written_offset for note in self.notes), default=0.0)

    @property
    def compass(self) -> tuple[float, float]:
        """The lowest and highest pitch."""
        notes = [note for note in self.notes if note.pitched] or self.notes
        ends = [note.end_pitch for note in notes if note.end_pitch is not None]
        pitches = [note.pitch for note in notes] + ends
        return min(pitches, default=60), max(pitches, default=60)

    @property
    def singable(self) -> list[int]:
        """The numbers of the parts that have notes here."""
        heard = {self.part} | {note.part for note in self.accompaniment}
        return [number for number in range(1, len(self.parts) + 1) if number in heard]

    @property
    def voices(self) -> list[int]:
        """The numbers of the parts that people sing, the singer's own among them."""
        return [n for n, part in enumerate(self.parts, 1) if part.voice or n == self.part]

    @property
    def for_ensemble(self) -> bool:
        """Whether other people sing it too, so that its key is not the singer's to choose."""
        counts = Counter(note.part for note in self.accompaniment) + Counter(
            {self.part: len(self.notes)}
        )
        sung = sorted(counts[number] for number, part in enumerate(self.parts, 1) if part.voice)
        return len(sung) > 1 and sung[-2] > OSSIA_SHARE * sung[-1] and not self.skills

    @property
    def from_recording(self) -> bool:
        """Whether the notes were heard in the teacher's recording, and keep its clock."""
        return self.teacher is not None and not self.bars

    @property
    def is_record(self) -> bool:
        """Whether it is a recorded song, to be sung along with its own band."""
        return self.from_recording and self.backing is not None

    def key_at(self, seconds: float) -> Key:
        quarters = self.tempos.quarters(seconds) + EPSILON
        index = bisect_right(self.bars, quarters, key=lambda bar: bar.start)
        return self.bars[index - 1].key if index else self.key

    def beats(self) -> list[tuple[float, bool]]:
        """Return each counted beat as (seconds, whether it starts a bar)."""
        length = self.tempos.quarters(self.duration)
        beats = []
        for bar in self.bars or (Bar(0, length, None),):
            beat = bar.meter.beat if bar.meter else 1.0
            missing = bar.meter.length - bar.length if bar.meter and bar.start <= 0 else 0.0
            downbeat = bar.start - max(0.0, missing)
            for index in range(math.ceil((bar.start + bar.length - downbeat - EPSILON) / beat)):
                position = downbeat + index * beat
                if bar.start - EPSILON <= position < length - EPSILON:
                    strong = index == 0 and bar.meter is not None
                    beats.append((self.tempos.seconds(position), strong))
        return beats

    def phrases(self) -> list[range]:
        """Return the indices of the notes, grouped between breaths, rests and punctuation."""
        phrases, first = [], 0
        for index, note in enumerate(self.notes, 1):
            following = self.notes[index].onset if index < len(self.notes) else math.inf
            if note.ends_phrase or following - note.written_offset >= BREATH_SECONDS:
                phrases += self._clauses(range(first, index))
                first = index
        return phrases

    def _clauses(self, phrase: range) -> list[range]:
        """Cut where the words pause, but not at each comma of "Row, row, row your boat"."""
        notes, quarters = self.notes[phrase.start : phrase.stop], self.tempos.quarters
        if not any(note.lyric.rstrip(CLOSING).endswith(FULL_STOPS + COMMAS) for note in notes[:-1]):
            return [phrase]
        edges = [*(quarters(note.onset) for note in notes), quarters(notes[-1].written_offset)]
        usual = median(end - start for start, end in pairwise(edges))
        cuts, word = [0], 0
        for cut, note in enumerate(notes):
            if not note.lyric:
                continue
            text, length = notes[word].lyric.rstrip(CLOSING), edges[cut] - edges[cuts[-1]] + EPSILON
            breathes = edges[cut] - edges[word] >= HELD * usual or length >= LINE_QUARTERS
            pauses = text.endswith(FULL_STOPS) or (breathes and text.endswith(COMMAS))
            enough = min(cut - cuts[-1], len(notes) - cut) >= CLAUSE_NOTES
            if (
                pauses
                and enough
                and min(length, edges[-1] - edges[cut] + EPSILON) >= CLAUSE_QUARTERS
            ):
                cuts.append(cut)
            word = cut
        return [phrase[start:stop] for start, stop in pairwise([*cuts, len(notes)])]

    def with_recordings(self, change: Callable[[Recording], Recording | None]) -> "Exercise":
        """Return the exercise with its backing and its teacher each passed through `change`."""
        backing, teacher = (sound and change(sound) for sound in (self.backing, self.teacher))
        return replace(self, backing=backing, teacher=teacher)

    def transposed(self, semitones: int) -> "Exercise":
        def moved(note: Note, octaves: int = 0) -> Note:
            key = self.key_at(note.onset)
            fifths = key.transposed(semitones).tonic.fifths - key.tonic.fifths
            return note.transposed(semitones - 12 * octaves, fifths)

        def shifted(sound: Recording) -> Recording:
            # A band goes the nearer way to the key, and the singer alone takes the octave.
            total = sound.semitones + semitones
            return replace(sound, semitones=total - 12 * round(total / 12) * bool(self.backing))

        if semitones == 0:
            return self
        # A pianist plays chord symbols near middle C, whichever octave the singer takes.
        octaves = (semitones + 5) // 12 if is_comped(self.accompaniment) else 0
        curve = self.curve
        if curve:
            pitches = tuple(None if p is None else p + semitones for p in curve.pitches)
            curve = replace(curve, pitches=pitches)
        return replace(
            self.with_recordings(shifted),
            notes=tuple(map(moved, self.notes)),
            accompaniment=tuple(moved(note, octaves) for note in self.accompaniment),
            bars=tuple(replace(bar, key=bar.key.transposed(semitones)) for bar in self.bars),
            curve=curve,
        )

    def at_tempo(self, tempo: float) -> "Exercise":
        """Return the exercise starting at `tempo`, with later changes kept in proportion."""
        speed = tempo / self.tempo

        def hurried(sound: Recording) -> Recording:
            return replace(sound, speed=sound.speed * speed)

        if speed == 1:
            return self
        return replace(
            self.with_recordings(hurried),
            notes=tuple(note.stretched(1 / speed) for note in self.notes),
            accompaniment=tuple(note.stretched(1 / speed) for note in self.accompaniment),
            tempos=self.tempos.faster(speed),
            curve=self.curve and replace(self.curve, step=self.curve.step / speed),
        )

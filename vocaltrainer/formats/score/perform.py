"""Playing the page through: repeats unfolded, ties joined, and each turn given its verse."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from vocaltrainer.formats import limits
from vocaltrainer.formats.score.later_verses import later_lines, with_verses
from vocaltrainer.formats.score.lines import ScorePart
from vocaltrainer.formats.score.numbering import bars_within
from vocaltrainer.formats.score.piece import Piece, tempo_map
from vocaltrainer.formats.score.repeats import playing_order
from vocaltrainer.formats.score.staff_voices import in_verse, sharing_words, sort_voices
from vocaltrainer.formats.score.swing import apply_swing
from vocaltrainer.formats.score.verses import Worded, sung_syllables
from vocaltrainer.formats.score.written import Route, Staff, Syllable, WrittenBar, WrittenNote
from vocaltrainer.language import tr
from vocaltrainer.music.chord import Chord
from vocaltrainer.music.comping import ChordChange
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON, Bar


@dataclass(frozen=True)
class _Played:
    """One playing of a written bar."""

    bar: WrittenBar
    start: Fraction
    length: Fraction
    verse: int
    route: Route  # of the whole system


def perform(staves: Sequence[Staff], heading: Exercise, form: str = "") -> Piece:
    """Return a part for each voice of each staff, with the tempos and chords that they share."""
    parts: list[ScorePart] = []
    tempos: dict[float, float] = {}
    chords: dict[Fraction, Chord | None] = {}
    systems: dict[int, list[Staff]] = defaultdict(list)
    for staff in staves:
        systems[len(staff.bars)].append(staff)
        limits.check_notes(sum(len(bar.notes) for bar in staff.bars))
    one_text = sort_voices(staves)
    for system in systems.values():
        apply_swing(system)
    plans = {count: _plan(system, form) for count, system in systems.items()}
    limits.check_notes(
        sum(
            len(staff.bars[index].notes) for staff in staves for index, *_ in plans[len(staff.bars)]
        )
    )
    for staff, shares_words in zip(staves, one_text, strict=True):
        played = [
            _Played(staff.bars[index], start, length, verse, route)
            for index, start, length, verse, route in plans[len(staff.bars)]
        ]
        parts += _in_all_verses(staff.name, played, shares_words)
        limits.check_notes(len(chords) + sum(len(visit.bar.chords) for visit in played))
        chords = _chords(played) | chords
    for count, system in systems.items():
        tempos = _tempos(system, plans[count]) | tempos
    changes: list[ChordChange] = [(float(at), chords[at]) for at in sorted(chords)]
    return Piece(replace(heading, tempos=tempo_map(tempos)), tuple(parts), chords=tuple(changes))


_Plan = list[tuple[int, Fraction, Fraction, int, Route]]  # a bar's index, then as in _Played


def _shared_route(routes: Sequence[Route]) -> Route:
    """Return one route for a whole system, since signs often stand above the top staff alone."""
    return Route(
        number=routes[0].number,
        counted=routes[0].counted,
        mark=next((route.mark for route in routes if route.mark), ""),
        opens=any(route.opens for route in routes),
        times=max(route.times for route in routes),
        endings=next((route.endings for route in routes if route.endings), frozenset()),
        section=max(route.section for route in routes),
        signs_before=set().union(*(route.signs_before for route in routes)),
        signs_after=set().union(*(route.signs_after for route in routes)),
    )


def _plan(system: Sequence[Staff], form: str) -> _Plan:
    columns = list(zip(*(staff.bars for staff in system), strict=True))
    routes = [_shared_route([bar.route for bar in column]) for column in columns]
    lengths = [max(bar.length for bar in column) for column in columns]
    plan, start = [], Fraction(0)
    visits: Counter[int] = Counter()
    for index, turn in playing_order(routes, form):
        visits[index] += 1
        plan.append((index, start, lengths[index], max(turn, visits[index]), routes[index]))
        start += lengths[index]
    return plan


def _tempos(system: Sequence[Staff], plan: _Plan) -> dict[float, float]:
    """Return the tempo marks as they are met. Going back also goes back to the tempo there."""
    marks: list[dict[Fraction, float]] = []
    for column in zip(*(staff.bars for staff in system), strict=True):
        carried = {Fraction(0): marks[-1][max(marks[-1])]} if marks and marks[-1] else {}
        marks.append(carried | {at: t for bar in column[::-1] for at, t in bar.tempos.items()})
    return {float(start + at): t for index, start, *_ in plan for at, t in marks[index].items()}


def _chords(played: Sequence[_Played]) -> dict[Fraction, Chord | None]:
    """Return the chord symbols as they are met. One set past its bar stands at the bar line."""
    return {
        max(Fraction(0), visit.start + min(at, visit.length)): chord
        for visit in played
        for at, chord in visit.bar.chords.items()
    }


def _in_all_verses(name: str, played: Sequence[_Played], shares_words: bool) -> list[ScorePart]:
    """Return a staff's voices, having sung them through once more for each later verse."""

    def voices(visits: Sequence[_Played]) -> list[ScorePart]:
        parts = list(_parts(name, visits))
        return sharing_words(*parts) if shares_words and len(parts) == 2 else parts

    later = [
        voice
        for lines in later_lines([(visit.bar, visit.verse) for visit in played])
        for voice in voices([replace(v, verse=n) for v, n in zip(played, lines, strict=True)])
    ]
    return [with_verses(v, [each for each in later if each.name == v.name]) for v in voices(played)]


def _parts(name: str, played: Sequence[_Played]) -> Iterator[ScorePart]:
    verses = {verse for visit in played for written in visit.bar.notes for verse in written.verses}
    layers: dict[int, list[tuple[WrittenNote, int]]] = defaultdict(list)
    for place, visit in enumerate(played):
        verse = visit.verse if visit.verse in verses else min(verses, default=1)
        for written in sorted(in_verse(visit.bar.notes, verse), key=lambda note: note.start):
            layers[written.layer].append((written, place))
    bars = _bars(played)
    for number, layer in enumerate(sorted(layers), 1):
        title = tr("{part}, voice {number}", part=name, number=number) if number > 1 else name
        notes = _joined(list(_placed(layers[layer], played)))
        yield ScorePart(title, notes, bars, shares_staff=number > 1)


def _placed(
    layer: Sequence[tuple[WrittenNote, int]], played: Sequence[_Played]
) -> Iterator[tuple[WrittenNote, Note]]:
    """Yield each note, given with the index of its bar, at its time and with its syllable."""
    worded = [
        Worded(
            written.verses,
            played[place].verse,
            place,
            bool(played[place].route.endings),
            written.note.slurred,
        )
        for written, place in layer
        if written.verses
    ]
    syllables = iter(sung_syllables(worded))
    for written, place in layer:
        syllable = (next(syllables) if written.verses else None) or Syllable("")
        start = played[place].start
        note = replace(written.note, lyric=syllable.text, joins_next=syllable.joins_next)
        onset, offset = float(start + written.start), float(start + written.end)
        yield written, replace(note, onset=onset, offset=offset)


def _joined(layer: Sequence[tuple[WrittenNote, Note]]) -> tuple[Note, ...]:
    """Return the notes with each tie made one note, and each glissando given its goal."""
    notes: list[Note] = []
    ties: dict[float, int] = {}  # by pitch, the note that waits to be held on
    sliding = set()
    restruck = None  # where a new syllable has broken a chord's ties
    for written, note in sorted(layer, key=lambda pair: (pair[1].onset, -pair[1].pitch)):
        index = ties.pop(note.pitch, None)
        if index is not None and any(map(str.isalnum, note.lyric)):
            restruck = note.onset
        meets = index is not None and abs(notes[index].offset - note.onset) < EPSILON
        if index is not None and meets and note.onset != restruck:
            notes[index] = _held(notes[index], note)
        else:
            index = len(notes)
            notes.append(note)
        if written.tied:
            ties[note.pitch] = index
        if written.slides:
            sliding.add(index)
    for index in sliding:
        later = (notes[i] for i in range(index + 1, len(notes)))
        goal = next((n for n in later if n.onset > notes[index].offset - EPSILON), None)
        notes[index] = replace(notes[index], end_pitch=goal.pitch if goal else None)
    return tuple(notes)


def _held(first: Note, second: Note) -> Note:
    return replace(
        first,
        offset=second.offset,
        hairpin=first.hairpin or second.hairpin,
        slurred=second.slurred,
        ends_phrase=first.ends_phrase or second.ends_phrase,
    )


def _bars(played: Sequence[_Played]) -> tuple[Bar, ...]:
    """Return the bars as they are counted: one that a repeat sign divides is whole again."""
    bars: list[Bar] = []
    waiting = ""  # a mark on an upbeat names the bar that it leads to
    for visit in played:
        bar = Bar(float(visit.start), float(visit.length), visit.bar.meter, visit.bar.key)
        bar = replace(bar, number=visit.route.number, mark=visit.route.mark or waiting)
        waiting = ""
        if len(bars) > 1 and _completes(bars[-1], bar):
            bars[-1] = replace(bars[-1], length=bars[-1].length + bar.length)
            waiting = bar.mark
        elif bar.meter and (count := bars_within(bar.length, bar.meter)) > 1:
            limits.check_bars(len(bars) + count)
            bars += [_cut(bar, i, bar.meter.length, visit.route.counted) for i in range(count)]
        elif bar.length:
            bars.append(bar)
    if len(bars) == 1 and bars[0].meter:  # a lone short bar is no pickup
        bars[0] = replace(bars[0], length=max(bars[0].length, bars[0].meter.length))
    return tuple(bars)


def _cut(bar: Bar, index: int, whole: float, counted: bool) -> Bar:
    """Return one of the bars that an overlong one holds."""
    return replace(
        bar,
        start=bar.start + index * whole,
        length=min(whole, bar.length - index * whole),
        number=str(int(bar.number) + index) if counted else bar.number,
        mark="" if index else bar.mark,
    )


def _completes(first: Bar, second: Bar) -> bool:
    if first.meter is None or (first.meter, first.key) != (second.meter, second.key):
        return False
    return abs(first.length + second.length - first.meter.length) < EPSILON

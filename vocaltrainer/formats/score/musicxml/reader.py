"""A MusicXML score as a piece, at sounding pitch."""

import multiprocessing
import re
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from fractions import Fraction
from functools import lru_cache
from xml.etree.ElementTree import Element

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.score.musicxml.document import part_name, score_tree, title_of
from vocaltrainer.formats.score.musicxml.faults import ScoreFault, check_figures
from vocaltrainer.formats.score.musicxml.harmony import chords_of
from vocaltrainer.formats.score.musicxml.pace import sound_tempo_words, swing_in
from vocaltrainer.formats.score.musicxml.pruning import pruned_score
from vocaltrainer.formats.score.musicxml.routes import routes_of
from vocaltrainer.formats.score.numbering import count_bars
from vocaltrainer.formats.score.perform import perform
from vocaltrainer.formats.score.piece import Piece
from vocaltrainer.formats.score.written import Staff, WrittenBar
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise

_MOVES = {"note": 1, "forward": 1, "backup": -1}  # which way each element moves the time

_Staves = list[list[WrittenBar]]


@lru_cache(maxsize=1)  # listing the parts and then opening one reads the score once
def read_musicxml(text: str, *, apart: bool = False) -> Piece:
    """Return the score. With `apart`, music21 runs in another process, and cannot stall sound."""
    root = score_tree(text)
    parts = root.findall("part")
    names = [part_name(root, part, number) for number, part in enumerate(parts, 1)]
    for part, name in zip(parts, names, strict=True):
        check_figures(part, name)
    routes = [routes_of(part) for part in parts]
    shifts = [_transpositions(part) for part in parts]
    reaches = [_reaches(part) for part in parts]
    chords = [chords_of(part) for part in parts]
    swings = [[swing_in(measure) for measure in part.iterfind("measure")] for part in parts]
    sound_tempo_words(parts)
    scores = [pruned_score(part) for part in parts]
    staves = []
    for index, read in enumerate(_read_apart(scores) if apart else _read(scores)):
        name = names[index]
        if isinstance(read, ScoreFault):
            raise read.error(name)
        for number, bars in enumerate(read, 1):
            ours = zip(routes[index], shifts[index], reaches[index], chords[index], strict=True)
            for bar, (route, shift, reach, symbols) in zip(bars, ours, strict=False):
                bar.route, bar.chords = route, symbols
                if bar.meter:
                    bar.length = max(bar.length, min(reach, Fraction(bar.meter.length)))
                _transpose(bar, shift)
            for bar, swing in zip(bars, swings[index], strict=False):
                bar.swing = swing
            count_bars(bars)
            title = tr("{part}, staff {number}", part=name, number=number)
            staves.append(Staff(title if len(read) > 1 else name, bars))
    return perform([staff for staff in staves if staff.bars], Exercise(title_of(root), ()))


def _read(scores: list[bytes]) -> list[_Staves | ScoreFault]:
    from vocaltrainer.formats.score.musicxml.staves import read_staves

    return [read_staves(score) for score in scores]


def _read_apart(scores: list[bytes]) -> list[_Staves | ScoreFault]:
    try:
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
            return process.submit(_read, scores).result()
    except (BrokenExecutor, OSError) as error:
        raise VocalTrainerError(tr("The process that reads the score stopped.")) from error


def _figure(element: Element, path: str) -> int:
    found = re.match(r"\s*[+-]?\d{1,9}", element.findtext(path, ""))
    return int(found[0]) if found else 0


def _reaches(part: Element) -> list[Fraction]:
    """Return for each bar the quarters up to the end of its hidden rests, which music21 drops."""
    reaches, divisions = [], 1
    for measure in part.iterfind("measure"):
        position = reach = Fraction(0)
        for element in measure:
            divisions = max(0, _figure(element, "divisions")) or divisions
            if element.find("chord") is None:
                position += Fraction(
                    _MOVES.get(element.tag, 0) * _figure(element, "duration"), divisions
                )
            if element.tag == "forward" and measure.get("implicit") != "yes":
                reach = max(reach, position)
        reaches.append(reach)
    return reaches


def _transpositions(part: Element) -> list[int]:
    """Return for each bar the semitones from written to sounding pitch."""
    shifts, shift = [], 0
    for measure in part.iterfind("measure"):
        for change in measure.iterfind("attributes/transpose"):
            shift = _figure(change, "chromatic") + 12 * _figure(change, "octave-change")
        shifts.append(shift)
    return shifts


def _transpose(bar: WrittenBar, semitones: int) -> None:
    key = bar.key.transposed(semitones)
    fifths = key.tonic.fifths - bar.key.tonic.fifths
    for written in bar.notes if semitones else ():
        written.note = written.note.transposed(semitones, fifths)
    bar.chords = {at: chord and chord.moved(fifths) for at, chord in bar.chords.items()}
    bar.key = key

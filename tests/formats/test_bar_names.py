import pytest

from tests.formats.scores import abc, xml_score
from tests.formats.scores import xml_note as note
from tests.formats.test_musicxml_reader import CLOSE, direction, ending
from vocaltrainer import load_exercise
from vocaltrainer.formats.score.abc.writer import write_abc
from vocaltrainer.formats.score.musicxml.writer import write_musicxml

WHOLE = note("C4", 4)


def named(exercise):
    return " ".join(bar.number + f"[{bar.mark}]" * bool(bar.mark) for bar in exercise.bars)


def numbered(bars, numbers):
    score = xml_score({"Voice": bars})
    for index, number in enumerate(numbers.split(), 1):
        score = score.replace(f'<measure number="{index}">', f'<measure  number="{number}">')
    return score


@pytest.mark.parametrize(
    ("bars", "numbers", "expected"),
    [
        ([note("G4"), WHOLE, WHOLE], "0 1 2", "0 1 2"),
        ([note("G4"), WHOLE, WHOLE], "1 2 3", "1 2 3"),
        ([note("G4"), WHOLE, WHOLE], "X1 1 2", "0 1 2"),
        ([WHOLE] * 3, "0 0 0", "1 2 3"),
        ([WHOLE, ending(1, WHOLE) + CLOSE, ending(2, WHOLE)], "41 42a 42b", "41 42a 41 42b"),
        ([WHOLE, note("C4", 3), note("G4"), WHOLE], "1 2 X1 3", "1 2 3"),
    ],
)
def test_musicxml_bars_keep_their_printed_numbers(saved, bars, numbers, expected):
    assert named(load_exercise(saved(numbered(bars, numbers)))) == expected


def test_marks_above_the_top_staff_are_in_every_part(saved):
    marks = ["<rehearsal>A</rehearsal>", "<words>dolce</words>", "<words>Chorus:</words>"]
    marks.append('<words enclosure="rectangle">B</words>')
    parts = {"Soprano": [direction(mark) + WHOLE for mark in marks], "Bass": [note("C3", 4)] * 4}
    assert named(load_exercise(saved(xml_score(parts)), part="Bass")) == "1[A] 2 3[Chorus] 4[B]"


@pytest.mark.parametrize(
    ("music", "expected"),
    [
        ("G |: C4 |1 D4 :|2 E4 |]", "0 1 2 1 3"),
        ("P:A\nG | C4 | D3 :|\nP:B\nG | E4 |]", "0[A] 1 2 1[A] 2 3[B]"),
        ('%%setbarnb 17\nC4 | "^Refrain" D4 | [P:Last time] E4 |', "17 18[Refrain] 19[Last time]"),
        ("C4 D4 E4 | F4 |", "1 2 3 4"),
    ],
)
def test_abc_bars_are_counted_as_on_the_page(music, expected):
    assert named(abc(music)) == expected


@pytest.mark.parametrize("write", [write_abc, write_musicxml])
def test_the_writers_keep_numbers_and_marks(saved, write):
    exercise = abc("G |: [P:Verse 1] C4 |1 D4 :|2 [P:B] E4 |]")
    assert named(load_exercise(saved(write(exercise)))) == "0 1[Verse 1] 2 1[Verse 1] 3[B]"


@pytest.mark.parametrize("music", ["C HD E F", "C !fermata! D E F", "C D !fermata!| E F"])
def test_a_fermata_ends_a_phrase_in_abc(music):
    assert [n.ends_phrase for n in abc(music).notes] == [False, True, False, False]


@pytest.mark.parametrize("mark", ["<fermata/>", "<articulations><breath-mark/></articulations>"])
def test_a_fermata_or_breath_mark_ends_a_phrase_in_musicxml(saved, mark):
    bar = note("C4") + note("D4", 1, f"<notations>{mark}</notations>") + note("E4", 2)
    exercise = load_exercise(saved(xml_score({"Voice": [bar]})))
    assert [n.ends_phrase for n in exercise.notes] == [False, True, False]

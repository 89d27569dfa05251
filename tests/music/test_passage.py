from dataclasses import replace

import pytest

from testing.voices import tune
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.bar_numbers import numbered, signposts
from vocaltrainer.music.excerpt import excerpt
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.passage import (
    entries,
    passage_id,
    passage_of_bars,
    piece_and_passage,
    sections,
    typed_passage,
)
from vocaltrainer.music.time import Bar, Meter, even_bars
from vocaltrainer.scoring.places import Places, passage_name


def printed(numbers, **marks):
    """Four notes in each bar. A mark is given with the index of its bar."""
    exercise, at = tune([60, 62, 64, 65] * len(numbers)), {i: m for m, i in marks.items()}
    bars = (
        replace(bar, number=str(number), mark=at.get(index, ""))
        for index, (bar, number) in enumerate(zip(exercise.bars, numbers, strict=True))
    )
    return replace(exercise, bars=tuple(bars))


PLAIN = tune([60, 62, 64, 65] * 12)
REPEATED = printed([1, 2, 3, 1, 2, 3, 4, 5], A=0, Coda=6)
UPBEAT = replace(tune([60] * 9), bars=even_bars(9, Meter(), Key(), pickup=1))


def test_bars_are_counted_where_none_is_printed_and_a_split_bar_is_one():
    bars = [Bar(0, 1), Bar(1, 4), Bar(5, 3), Bar(8, 1), Bar(9, 4, number="17"), Bar(13, 4)]
    assert [bar.number for bar in numbered(bars)] == ["0", "1", "2", "2", "17", "18"]
    shown = [number for _, number, _ in signposts(replace(PLAIN, bars=tuple(bars)))]
    assert shown == ["", "1", "2", "", "17", "18"]


def test_an_excerpt_keeps_its_bars_numbers_and_its_beats():
    cut = excerpt(tune([60] * 48), range(34, 42))
    assert [bar.number for bar in cut.bars] == ["9", "10", "11"]
    assert Places(cut).name(1) == "“C4” in bar 9 (beat 4)"


@pytest.mark.parametrize(
    ("first", "last", "notes"),
    [("2", "3", range(4, 12)), ("3", "4", range(20, 28)), ("2", None, range(4, 32))],
)
def test_printed_bars_give_the_shortest_way_through_a_repeat(first, last, notes):
    assert passage_of_bars(REPEATED, first, last) == notes


@pytest.mark.parametrize("text", ["9-12", " 9 – 12", "9 12", "bars 9 to 12", "9..12", "0:32-0:47"])
def test_a_passage_is_typed_in_any_usual_way(text):
    assert typed_passage(PLAIN, text) == range(32, 48)


def test_a_mark_is_a_place_and_a_section():
    assert typed_passage(REPEATED, "coda") == range(24, 32)
    assert typed_passage(REPEATED, "A-A") == range(24)
    assert sections(REPEATED) == [("A", range(24)), ("Coda", range(24, 32))]


@pytest.mark.parametrize(
    ("text", "cause"),
    [("13", "The last is 12"), ("5-2", "comes before"), ("-", "Type a bar"), ("9:00", "nothing")],
)
def test_a_place_that_is_not_there_is_refused_with_the_cause(text, cause):
    with pytest.raises(VocalTrainerError, match=cause):
        typed_passage(PLAIN, text)


def test_a_passage_is_named_by_its_printed_bars_or_else_by_the_clock():
    assert passage_name(PLAIN, range(32, 48)) == "bars 9–12"
    assert passage_name(UPBEAT, range(5)) == "bar 1"
    assert passage_name(REPEATED, range(16, 24)) == "bars 2–3, second time"
    assert passage_name(replace(PLAIN, bars=()), range(32, 48)) == "0:32–0:47"
    assert Places(REPEATED).name(29) == "“D4” in bar 5"


def test_one_comes_in_at_a_bar_or_on_the_upbeat_of_a_phrase():
    notes = tuple(replace(n, ends_phrase=i == 3) for i, n in enumerate(UPBEAT.notes))
    assert entries(replace(UPBEAT, notes=notes)) == [0, 1, 4, 5]


def test_a_passage_of_a_passage_is_one_of_the_piece():
    inner = passage_id(passage_id("hymn", range(8, 24)), range(2, 6))
    assert piece_and_passage(inner) == ("hymn", range(10, 14))
    assert piece_and_passage("hymn") == ("hymn", None)


def worded(text, held=()):
    """A syllable on each quarter note, but a half note on those that are `held`."""
    notes, time = [], 0
    for index, syllable in enumerate(text.replace("-", "- ").split()):
        length = 1 + (index in held)
        notes.append(Note(time, time + length, 60, syllable.rstrip("-"), syllable.endswith("-")))
        time += length
    return replace(tune([60] * time), notes=tuple(notes))


def test_punctuation_ends_a_phrase_where_a_singer_would_breathe():
    song = worded("Row, row, row your boat, gent-ly down the stream. Life is but a dream", held=[4])
    assert song.phrases() == [range(5), range(5, 10), range(10, 15)]
    assert [Places(song).words(phrase) for phrase in song.phrases()[:2]] == [
        "Row, row, row your boat",
        "gently down the stream",
    ]
    assert worded("Twin-kle, twin-kle, lit-tle star up high").phrases() == [range(9)]

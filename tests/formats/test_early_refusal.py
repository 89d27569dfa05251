"""Music past the limits is refused from a quick count, before its reader has met it."""

import struct

import pytest

from vocaltrainer import VocalTrainerError, load_exercise
from vocaltrainer.formats import limits
from vocaltrainer.formats.score.abc import abc_choices, read_abc

HEAD = "X:1\nT:Long\nL:1/4\nK:C\n"
DAMAGE = "#?\n"  # which a reader would stop at, had it begun


@pytest.fixture(autouse=True)
def small_limits(monkeypatch):
    for name, limit in (("NOTES", 40), ("BARS", 10), ("PARTS", 3)):
        monkeypatch.setattr(limits, name, limit)


@pytest.mark.parametrize(
    ("music", "cause"),
    [
        ("CDEFGABc|\n" * 9, "Line 11: .* 40 notes"),
        ("[CEG]" * 14, "Line 6: .* 40 notes"),
        ("z" * 41, "40 notes"),
        ("C4|\n" * 11, "Line 16: .* 10 bars"),
    ],
)
def test_abc_is_counted_before_it_is_read(music, cause):
    with pytest.raises(VocalTrainerError, match=cause):
        read_abc(HEAD + DAMAGE + music)


def test_a_tune_at_the_limits_opens_whatever_else_is_written_in_it():
    bar = '"^a faded cadence"!fermata!{gab}C +accent+D[K:G bass] “^bad face”E F | | % a cab\n'
    assert (
        len(read_abc("A faded cabbage " * 9 + "\n" + HEAD + (bar + "w:a b c d\n") * 10).notes) == 40
    )


@pytest.mark.parametrize("voice", ["V:{}\n", "[V:{}]"])
def test_each_voice_may_have_as_many_bars_as_the_limit(voice):
    music = "".join(voice.format(number) + "C4|" * 10 + "\n" for number in (1, 2, 3))
    assert len(read_abc(HEAD + music).notes) == 10


def test_a_tune_that_is_too_long_does_not_close_its_book():
    hidden = "%%begintext\nX:9\n%%endtext\n"
    book = HEAD + "CDEF|\n" * 99 + hidden + "\nX:2\nT:Short\nK:C\nCDE|\n"
    assert [choice.title for choice in abc_choices(book)] == ["Long", "Short"]
    assert len(read_abc(book, part="Short").notes) == 3


def midi(*tracks):
    chunks = (b"MTrk" + struct.pack(">I", len(track)) + track for track in tracks)
    return b"MThd" + struct.pack(">IHHH", 6, 1, len(tracks), 480) + b"".join(chunks)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (midi(*[b"\0\x90\x3c\x40\x10\x3c\0" * 30] * 2, b"\0\0\0"), "40 notes"),
        (b"<score-partwise><part id='1'>" + b"<measure>" * 11, "10 bars"),
        (b"<score-timewise>" + b"<measure number='1'><part id='1'>" * 11, "10 bars"),
        (b"<score-partwise>" + b"<part id='1'>" * 9, "3 parts"),
        (b"#TITLE:Long\n#BPM:100\ndamage\n" + b": 0 1 0 a\n" * 41, "40 notes"),
    ],
)
def test_other_scores_are_refused_before_their_damage_is_met(tmp_path, content, cause):
    (tmp_path / "score").write_bytes(content)
    with pytest.raises(VocalTrainerError, match=cause):
        load_exercise(tmp_path / "score")

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.key import Key
from vocaltrainer.music.names import Naming
from vocaltrainer.music.typed import Setting, parse_key, parse_meter, read_note_names


@pytest.mark.parametrize(
    ("text", "setting", "pitches"),
    [
        ("A A# B C C# C B A# A", Setting(), [69, 70, 71, 72, 73, 72, 71, 70, 69]),
        ("G E C C E G", Setting(), [67, 64, 60, 60, 64, 67]),
        ("C, D, E, F", Setting(), [60, 62, 64, 65]),
        ("C3 Bb G' E♭,", Setting(), [48, 46, 55, 39]),
        ("do mi sol ti do", Setting(Key.on(2)), [62, 66, 69, 73, 74]),
        ("do re si", Setting(Key.on(2), naming=Naming("fixed")), [60, 62, 59]),
        ("до ре ми фа♯", Setting(), [60, 62, 64, 66]),
        ("A H B fis", Setting(naming=Naming("german")), [69, 71, 70, 66]),
    ],
)
def test_names_become_the_nearest_pitches(text, setting, pitches):
    assert [note.pitch for note in read_note_names(text, "", setting).notes] == pitches


def test_lengths_holds_and_rests():
    notes = read_note_names("C - D/2 E/2 r - | F. G*2", "", Setting(tempo=60)).notes
    spans = [(0, 2), (2, 2.5), (2.5, 3), (5, 6.5), (6.5, 8.5)]
    assert [(note.onset, note.offset) for note in notes] == spans


def test_words_go_under_the_notes():
    notes = read_note_names("C D E F", "", Setting(words="a-men _ now")).notes
    assert [(note.lyric, note.joins_next) for note in notes[:2]] == [("a", True), ("men", False)]
    assert notes[1].slurred and [note.lyric for note in notes[2:]] == ["", "now"]
    assert {note.lyric for note in read_note_names("C D", "", Setting(words="la")).notes} == {"la"}


def test_a_wrong_word_is_named_with_its_line():
    with pytest.raises(VocalTrainerError, match="Line 2: “Q”"):
        read_note_names("C D\nE Q")


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.text("CDEb#♭dore -|,'*/.0123489\nr²"))
def test_any_text_gives_notes_or_our_own_error(text):
    try:
        notes = read_note_names(text).notes
    except VocalTrainerError:
        return
    assert all(note.duration > 0 for note in notes)


@pytest.mark.parametrize(
    ("text", "sharps", "mode"),
    [("G", 1, "major"), ("Bb", -2, "major"), ("f# minor", 3, "minor"), ("Bbm", -5, "minor")],
)
def test_keys_by_name(text, sharps, mode):
    assert parse_key(text) == Key.from_signature(sharps, mode)


def test_unknown_keys_and_meters_are_refused():
    for parse, text in ((parse_key, "H major"), (parse_key, "C loud"), (parse_meter, "0/4")):
        with pytest.raises(VocalTrainerError, match=text):
            parse(text)

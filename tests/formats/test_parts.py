"""The parts and verses that an exercise keeps of its piece."""

from dataclasses import replace

import pytest

from testing.chorale import chorale
from vocaltrainer.classroom.files.plausible import check_exercise
from vocaltrainer.classroom.files.report import _bare
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.score.abc import read_abc
from vocaltrainer.formats.score.choosing import in_part
from vocaltrainer.formats.score.later_verses import (
    in_verse,
    opening_words,
    verse_count,
    with_verses,
)
from vocaltrainer.formats.score.lines import ScorePart
from vocaltrainer.formats.score.voices import are_voices
from vocaltrainer.music.excerpt import excerpt
from vocaltrainer.music.fit import comfortable
from vocaltrainer.music.mix import notes_by_fader
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.store.library import Library

HEAD = "X:1\nT:Song\nM:2/4\nL:1/4\nK:C\n"


def words(exercise):
    return " ".join(note.lyric or "_" for note in exercise.notes)


def test_an_exercise_knows_its_parts_through_a_new_key_tempo_and_excerpt():
    alto = excerpt(chorale("Alto").transposed(2).at_tempo(60), range(4))
    assert [part.name for part in alto.parts] == ["Soprano", "Alto", "Tenor", "Bass"]
    assert (alto.part, alto.voices) == (2, [1, 2, 3, 4])
    assert [note.pitch for note in notes_by_fader(alto)[1]] == [69, 71, 73, 74]


@pytest.mark.parametrize("first", [1, 2])
@pytest.mark.parametrize("second", [1, 3, 4])
def test_changing_part_gives_what_opening_the_file_on_it_does(first, second):
    changed, opened = in_part(chorale(first), second), chorale(second)
    assert (changed.title, changed.notes, changed.part) == (opened.title, opened.notes, second)
    assert [(n.onset, n.pitch, n.part) for n in changed.accompaniment] == [
        (n.onset, n.pitch, n.part) for n in opened.accompaniment
    ]


def test_a_part_that_is_not_there_is_refused():
    with pytest.raises(VocalTrainerError, match="no notes"):
        in_part(chorale(), 5)
    with pytest.raises(VocalTrainerError):
        check_exercise(replace(chorale(), part=5))


def test_each_part_is_kept_once_with_an_id_of_its_own(home):
    library = Library(home)
    soprano = library.add(chorale())
    alto = library.add_part(in_part(library.open(soprano), 2))
    assert alto != soprano and library.open(alto).notes == chorale("Alto").notes
    assert library.add_part(in_part(library.open(alto), 1)) == soprano
    assert library.add_part(in_part(library.open(soprano).transposed(1), 2)) != alto


def part(name, pitch, *, lyric="", chords=False):
    steps = (0, -4, -7) if chords else (0,)
    notes = (Note(at, at + 1, pitch + step, lyric) for at in range(8) for step in steps)
    return ScorePart(name, tuple(notes), ())


@pytest.mark.parametrize(
    ("parts", "voices"),
    [
        ([part("Track 1", 72), part("Track 2", 64), part("Track 3", 48)], [1, 1, 1]),
        ([part("Piano", 72, lyric="la"), part("Piano", 64), part("Piano", 48)], [1, 1, 1]),
        ([part("Voice", 72, lyric="la"), part("Piano", 64), part("Piano", 48)], [1, 0, 0]),
        ([part("S", 72), part("A", 64), part("Organ", 60, chords=True)], [1, 1, 0]),
        ([part("Lead", 72, lyric="la"), part("Bass", 40), part("Guitar", 60)], [1, 0, 0]),
        ([part("Tune", 72, lyric="la"), part("Alto Sax", 64), part("Bassoon", 48)], [1, 0, 0]),
        ([part("1", 72, lyric="la"), part("2", 64, chords=True), part("3", 48)], [1, 0, 0]),
    ],
)
def test_voices_are_told_from_instruments(parts, voices):
    assert are_voices(parts) == list(map(bool, voices))


def test_an_ensemble_stays_at_its_pitch_but_a_soloist_is_moved_to_their_range():
    low = VoiceRange(43, 62)
    assert comfortable(chorale("Alto"), low) == 0
    tune = "V:1 name=Voice\nCD|EF|GA|GE|\nw:a b c d e f g h\n"
    for other in ("V:2 name=Piano\nC,2|C,2|C,2|C,2|\n", "V:2 name=Voice\nz2|z2|zF|z2|\nw:f\n"):
        assert comfortable(read_abc(HEAD + tune + other), low) == -12


def test_a_verse_reaches_the_parts_that_borrow_their_words():
    tenor = in_part(chorale("Alto"), 3)
    assert verse_count(tenor) == 2 and opening_words(tenor) == "Morning on the hillside,"
    assert words(in_verse(tenor, 2)) == words(in_verse(chorale(), 2))
    assert opening_words(in_verse(tenor, 2)) == "Evening in the valley,"


def test_a_verse_has_its_own_held_syllables_and_shares_the_refrain():
    song = read_abc(HEAD + "CD|E-E|\nw:a b c _\nw:d _ e _\nFG|\nw:re frain\n")
    assert (words(song), words(in_verse(song, 2))) == ("a b c re frain", "d _ e re frain")


def test_no_syllable_is_lost_where_a_later_verse_has_more_notes():
    first, second = (Note(0, 2, 60, "love"),), (Note(0, 1, 60, "ev", True), Note(1, 2, 60, "er"))
    sung = with_verses(ScorePart("", first, ()), [ScorePart("", second, ())])
    assert sung.notes[0].verses == (("ever", False),)


def test_a_report_carries_neither_the_other_parts_nor_the_other_verses():
    exercise = _bare(chorale())
    assert (exercise.parts, exercise.accompaniment, verse_count(exercise)) == ((), (), 1)


def test_lines_that_a_repeat_sings_in_turn_are_one_verse():
    repeated = "|:CD:|\nw:a b\nw:c d\n"
    assert verse_count(read_abc(HEAD + repeated + "EF|\nw:e f\n")) == 1
    song = read_abc(HEAD + repeated + "w:g h\nw:i j\nEF|\nw:e f\nw:k l\n")
    assert verse_count(song) == 2 and words(in_verse(song, 2)) == "g h i j k l"

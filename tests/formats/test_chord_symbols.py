from dataclasses import replace

import pytest

from tests.formats.scores import abc, xml_note, xml_score
from vocaltrainer import load_exercise
from vocaltrainer.formats.score.abc import read_abc, write_abc
from vocaltrainer.formats.score.course import course
from vocaltrainer.music.comping import chord_changes, is_comped
from vocaltrainer.music.excerpt import excerpt

SONGS = next(unit.exercises for unit in course() if unit.id == "songs")
WHOLE = xml_note("C5", 4)


def chart(exercise):
    changes = chord_changes(exercise.accompaniment)
    return " ".join(f"{at:g}:{chord.symbol if chord else '-'}" for at, chord in changes)


def strokes(exercise):
    return sorted({round(note.onset, 3) for note in exercise.accompaniment})


def sounding(exercise, seconds):
    return [n.pitch % 12 for n in exercise.accompaniment if n.onset <= seconds < n.offset]


def harmony(root, kind="major", extra=""):
    alter = root.count("#") - root.count("b")
    name = f"<root-step>{root[0]}</root-step><root-alter>{alter}</root-alter>"
    return f"<harmony><root>{name}</root><kind>{kind}</kind>{extra}</harmony>"


def degree(value, alter, kind):
    return (
        f"<degree><degree-value>{value}</degree-value><degree-alter>{alter}</degree-alter>"
        f"<degree-type>{kind}</degree-type></degree>"
    )


@pytest.fixture
def xml(tmp_path):
    def read(*bars, others=None, **options):
        path = tmp_path / "song.musicxml"
        path.write_text(xml_score({"Voice": bars} | (others or {}), **options), encoding="utf-8")
        return load_exercise(path)

    return read


def test_symbols_sound_under_an_unchanged_melody():
    exercise = abc('"Am7"A2 "G/B"B2 | "N.C."c2 "^rit.""(D)"d2 |')
    assert replace(exercise, accompaniment=()) == abc("A2 B2 | c2 d2 |")
    assert sounding(exercise, 1)[0] == 9 and set(sounding(exercise, 1)) == {9, 0, 4, 7}
    assert sounding(exercise, 3)[0] == 11 and set(sounding(exercise, 3)) == {7, 11, 2}
    assert sounding(exercise, 5) == []
    assert set(sounding(exercise, 7)) == {2, 6, 9}


@pytest.mark.parametrize(
    ("music", "expected"),
    [
        ('|: "C"c4 |1 "G"d4 :|2 "F"c4 |]', "0:C 4:G 8:C 12:F 16:-"),
        ('"C"c4 !fine!| "G"d4 "D.C. al Fine"|]', "0:C 4:G 8:C 12:-"),
        ('G | "C"c4 |', "1:C 5:-"),
        ('"C"z2 "G"c>"F"d |', "0:C 2:G 3.5:F 4:-"),
        ('"C"c4 "G"|: d4 :|', "0:C 4:G 8:G 12:-"),
        ('"C"c4 "G"| "F"c4 |', "0:C 4:F 8:-"),
        ('"(Em)""G"B4 | "C""Am"c4 |', "0:G(Em) 4:C(Am) 8:-"),
        ('"Em"e4 | "H7"B4 | “B”d4 |', "0:Em 4:B7 8:Bb 12:-"),
        ('"B\\b"d4 |', "0:Bb 4:-"),
        ('[K:transpose=2]"C/E"c4 |', "0:D/F# 4:-"),
        ('"A"c4|c4|c4|c4| "B"d4|d4|d4|d4|', ""),
        ('"A"c4 | "B"d4 |', "0:A 4:B 8:-"),
        ('"^A"c "_G"d "f"e "Slow"f |', ""),
        ('V:1\nc4 | d4 |\nV:2\n"C"x4 | "G"x4 |', "0:C 4:G 8:-"),
    ],
)
def test_abc_symbols_fall_where_they_are_played(music, expected):
    assert chart(abc(music)) == expected


@pytest.mark.parametrize(
    ("meter", "music", "expected"),
    [
        ("4/4", '"C"cccc | c4 |', [0, 2, 4]),
        ("3/4", '"C"ccc | c3 |', [0, 1, 2, 3]),
        ("3/4", '"C"cc | c3 |', [0, 1, 2]),
        ("6/8", '"C"c3/2c3/2 | c3 |', [0, 1.5, 3]),
        ("5/4", '"C"ccccc | c5 |', [0, 3, 5]),
        ("none", '"C"cccc "G"dd |', [0, 4]),
        ("3/4", '[Q:1/4=240]"C"ccc | c3 |', [0, 0.75]),
    ],
)
def test_the_pattern_suits_the_meter_and_the_last_chord_is_held(meter, music, expected):
    assert strokes(abc(music, meter=meter)) == expected


def test_a_written_accompaniment_silences_the_symbols():
    exercise = abc('V:1\n"C"c4 |\nV:2\nC,4 |')
    assert [note.pitch for note in exercise.accompaniment] == [48]
    assert not is_comped(exercise.accompaniment)


def test_chords_stay_in_the_middle_of_the_piano_for_a_low_voice():
    exercise = abc('"C"c4 | "G7"d4 |')
    assert exercise.transposed(-14).accompaniment == exercise.transposed(-2).accompaniment


def test_a_stray_second_note_is_no_accompaniment():
    assert chart(abc('"C"cdef | "G"gfed | "C"c3 [ec] |')) == "0:C 4:G 8:C 12:-"


def test_chords_follow_a_change_of_key_or_tempo_and_an_excerpt():
    exercise = abc('"C"c4 | "G7/B"d4 | "Am"e4 |')
    assert chart(exercise.transposed(3).at_tempo(120)) == "0:Eb 2:Bb7/D 4:Cm 6:-"
    assert chart(excerpt(exercise, range(1, 2))) == "0:G7/B 4:-"


@pytest.mark.parametrize(
    "music",
    [
        'G | "Am7"A2 "G/B"B2 | "N.C."c2 "(D)"d2 | "G(Em)"G4 |',
        '"C"c2- "F"c2- | "G7sus4"c z "G7"z B | "C"c4 |\nw: one _ _ two three',
        '(3"C"c"Dm"de "C6/9"e2 | [Q:1/4=90]"Bb"f4 | "N.C."g4 |',
    ],
)
def test_chords_survive_being_written_and_read_again(music):
    exercise = abc(music)
    assert read_abc(write_abc(exercise)) == exercise


@pytest.mark.parametrize(
    ("bar", "expected"),
    [
        (harmony("Bb", "minor-seventh") + WHOLE, "0:Bbm7"),
        (harmony("G", extra="<bass><bass-step>B</bass-step></bass>") + WHOLE, "0:G/B"),
        (harmony("C", extra="<inversion>2</inversion>") + WHOLE, "0:C/G"),
        (harmony("C", "dominant", degree(9, -1, "add")) + WHOLE, "0:C7(b9)"),
        (harmony("C", extra=degree(3, 0, "subtract")) + WHOLE, "0:C(no3)"),
        (harmony("C") + harmony("F") + WHOLE, "0:C 2:F"),
        (harmony("C") + harmony("F", extra="<offset>18</offset>") + WHOLE, "0:C 3:F"),
        (xml_note("C5") + harmony("F") + xml_note("C5", 3), "1:F"),
        (harmony("C") + harmony("X") + harmony("D", "odd") + WHOLE, "0:C"),
        (harmony("C", extra="<offset>soon</offset>") + WHOLE, "0:C"),
    ],
)
def test_musicxml_harmony_is_read(xml, bar, expected):
    assert chart(xml(bar)) == f"{expected} 4:-"


def test_musicxml_chords_repeat_and_fall_silent(xml):
    repeat = '<barline><repeat direction="backward"/></barline>'
    exercise = xml(harmony("C") + WHOLE, harmony("C", "none") + WHOLE + repeat)
    assert chart(exercise) == "0:C 4:- 8:C 12:-"


def test_a_transposing_part_sounds_its_chords_at_concert_pitch(xml):
    attributes = "<transpose><chromatic>-2</chromatic></transpose>"
    assert chart(xml(harmony("C") + WHOLE, attributes=attributes)) == "0:Bb 4:-"


def test_a_piano_part_silences_musicxml_symbols(xml):
    exercise = xml(harmony("C") + WHOLE, others={"Piano": [xml_note("C3", 4)]})
    assert [note.pitch for note in exercise.accompaniment] == [48]


def test_a_chord_within_a_note_is_written_with_a_tie(xml):
    assert '"C"c4- "F"c4 |]' in write_abc(xml(harmony("C") + harmony("F") + WHOLE))


@pytest.mark.parametrize("name", SONGS)
def test_a_song_of_the_course_has_chords_that_fit_its_tune(name):
    song = load_exercise(name)
    sung = [note for note in song.notes if sounding(song, note.onset + 0.01)]
    assert len(sung) >= len(song.notes) - 1  # a pickup may be bare
    fitting = [note for note in sung if note.pitch % 12 in sounding(song, note.onset + 0.01)]
    assert sum(n.duration for n in fitting) > 0.7 * sum(n.duration for n in sung)
    assert sounding(song, song.duration - 0.01)[0] == song.key.tonic.pitch_class
    for stroke in strokes(song):
        heard = [n for n in song.accompaniment if n.onset <= stroke + 0.01 < n.offset]
        assert sum((note.velocity / 90) ** 2 for note in heard) < 1  # the power of the tune
    assert chart(read_abc(write_abc(song))) == chart(song)

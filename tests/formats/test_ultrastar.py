import pytest

from tests.formats.scores import pitches, times, words
from vocaltrainer import VocalTrainerError, load_exercise
from vocaltrainer.formats.score.abc import write_abc
from vocaltrainer.formats.score.load import list_parts


@pytest.fixture
def song(saved):
    """A song whose beat is 0.1 s."""
    return lambda body, head="": saved(f"#title:Song\n#Bpm:150,0\n{head}{body}\nE\nrubbish")


def test_beats_count_from_the_gap_and_pitch_from_middle_c(song):
    exercise = load_exercise(song(": 0 5 0 a\n* 10 2 -3 b", "#GAP:1250,5\n"))
    assert times(exercise) == [(1.2505, 1.7505), (2.2505, 2.4505)]
    assert (exercise.title, pitches(exercise)) == ("Song", [60, 57])


def test_spaces_part_words_on_either_side_and_a_tilde_holds(song):
    texts = ["Hel", "~", "lo ", "my", " dear", "~", " friend"]
    exercise = load_exercise(song("\n".join(f": {i} 1 0 {t}" for i, t in enumerate(texts))))
    assert words(exercise) == "Hel- _ lo my dear _ friend"


def test_padding_at_the_end_of_every_line_does_not_part_words(song):
    assert (
        words(load_exercise(song(": 0 1 0 Hel  \n: 1 1 0 lo  \n: 2 1 0  you  "))) == "Hel- lo you"
    )


def test_rap_has_no_pitch_and_a_break_ends_the_phrase(song):
    notes = load_exercise(song(": 0 1 0 a\n- 2\nR 3 1 0 b\nF 4 1 99 c")).notes
    assert [(n.pitched, n.ends_phrase) for n in notes] == [(True, True)] + [(False, False)] * 2
    assert not notes[0].joins_next


def test_relative_beats_count_from_each_break(song):
    path = song(": 0 1 0 a\n- 2 10\n: 0 1 0 b\n- 2 10\n: 5 1 0 c", "#RELATIVE:YES\n")
    assert [note.onset for note in load_exercise(path).notes] == pytest.approx([0, 1, 2.5])


def test_notes_of_no_length_or_that_overlap_are_still_sung(song):
    exercise = load_exercise(song(": 0 0 0 a\n: 2 9 5 b\n: 4 1 0 c"))
    assert times(exercise) == [(0, 0.1), (0.2, 0.4), (0.4, 0.5)]


def test_a_song_entered_in_midi_numbers_comes_down_to_a_voice(song):
    assert pitches(load_exercise(song(": 0 1 60 a\n: 1 1 64 b"))) == [60, 64]


def test_either_singer_of_a_duet_can_be_chosen(song):
    path = song("P1\n: 0 1 0 a\nP 2\n: 2 1 4 b", "#P1:Ann\n#P2:Ben\n")
    assert [choice.title for choice in list_parts(path)] == ["Ann", "Ben"]
    ben = load_exercise(path, part="Ben")
    assert (pitches(ben), [note.pitch for note in ben.accompaniment]) == ([64], [60])


def test_audio_overrides_mp3_and_a_missing_recording_is_no_fault(song, saved):
    path = song(": 0 1 0 a", "#MP3:old.mp3\n#AUDIO:new.ogg\n")
    assert load_exercise(path).backing is None
    saved(b"sound", "old.mp3")
    new = saved(b"sound", "new.ogg")
    assert load_exercise(path).backing.path == str(new.resolve())


@pytest.mark.parametrize("name", ["../secret.mp3", "..\\secret.mp3", "{folder}/secret.mp3"])
def test_a_recording_outside_the_folder_is_refused(song, tmp_path, name):
    with pytest.raises(VocalTrainerError, match=r"Line 3: .* outside the song's folder"):
        load_exercise(song(": 0 1 0 a", f"#MP3:{name.format(folder=tmp_path.parent)}\n"))


def test_the_staff_shows_plain_values_whatever_the_gap(song):
    path = song(": 0 3 0 a\n: 4 3 2 b\n: 8 8 4 c", "#GAP:1613\n")
    assert "z8 | C2 D2 E4 |]" in write_abc(load_exercise(path))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("#TITLE:A\n: 0 1 0 a", "no #BPM"),
        ("#TITLE:A\n#BPM:0\n: 0 1 0 a", "Line 2: “0”"),
        ("#BPM:100\n: 0 1 0 a\n: 2 x 0 b", "Line 3: “: 2 x 0 b”"),
        ("#BPM:100\nE", "nothing to sing"),
        ("#BPM:100\n: 9999999 1 0 a", "more than 20000 bars"),
    ],
)
def test_a_bad_song_gets_its_cause_and_line(saved, text, message):
    with pytest.raises(VocalTrainerError, match=message):
        load_exercise(saved(text))


def test_a_singer_may_have_a_colon_and_the_end_may_be_spelt_out(saved):
    text = "#TITLE:Duet\n#BPM:240\nP1:\n: 0 4 0 one\nP2:\n: 4 4 2 two\nEND\n"
    assert pitches(load_exercise(saved(text), part=2)) == [62]


def test_a_duet_that_lost_its_markers_still_has_two_singers(song):
    first = ": 0 4 0 Rain \n: 4 4 2 falls\n- 8\n: 16 4 4 all \n: 20 4 5 day\n"
    path = song(first + ": 4 4 -5 Snow \n: 8 4 -3 lies\n- 12\n: 16 4 0 all \n: 20 4 2 night")
    sung = [words(load_exercise(path, part=part)) for part in (None, 2)]
    assert sung == ["Rain falls all day", "Snow lies all night"]


@pytest.mark.parametrize(
    "rest",
    [": 4 2 0 c \n: 6 2 0 d ", ": 1 1 5 c \n: 20 2 0 d ", ": 0 2 0 a \n: 10 2 2 b "],
    ids=["lines out of order", "a mistyped beat", "a line pasted twice"],
)
def test_a_slip_back_in_time_is_no_duet(song, rest):
    assert len(list_parts(song(": 0 2 0 a \n: 10 2 2 b \n" + rest))) == 1

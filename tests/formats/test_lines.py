import pytest

from tests.formats.scores import midi_file, midi_track, pitches, times, words
from vocaltrainer import load_exercise
from vocaltrainer.formats.score.lines import ScorePart, two_lines, with_shared_words
from vocaltrainer.formats.score.load import list_parts
from vocaltrainer.music.note import Note

SOPRANO = [(0, 1, 67), (1, 2, 69), (2, 4, 72), (4, 5, 71), (5, 6, 69), (6, 8, 67)]
ALTO = [(0, 1, 64), (1, 2, 65), (2, 3, 64), (3, 4, 65), (4, 5, 67), (5, 6, 65), (6, 8, 64)]
TENOR = [(0, 1, 60), (1, 2, 60), (2, 4, 55), (4, 5, 62), (5, 6, 60), (6, 8, 60)]
BASS = [(0, 1, 48), (1, 2, 53), (2, 4, 48), (4, 5, 43), (5, 6, 41), (6, 8, 48)]
WORDS = ["Low", "light", "on", "the", "far", "hill"]


def track(notes, name="", channel=0):
    return midi_track(notes, [(0, "track_name", {"name": name})], channel)


def verse(texts=WORDS):
    sung = zip(SOPRANO, texts, strict=True)
    return midi_track(metas=[(at, "lyrics", {"text": text}) for (at, *_), text in sung])


def titles(path):
    return [choice.title for choice in list_parts(path)]


def separated(notes):
    lines = two_lines(Note(*note) for note in notes)
    return [[(note.onset, note.offset, note.pitch) for note in line] for line in lines]


def test_a_hymn_on_two_tracks_gives_four_whole_lines_with_words(saved):
    path = saved(midi_file(track(SOPRANO + ALTO), track(TENOR + BASS, channel=1), verse()))
    for name, line in {"soprano": SOPRANO, "alto": ALTO, "tenor": TENOR, "bass": BASS}.items():
        exercise = load_exercise(path, part=name)
        assert pitches(exercise) == [pitch for *_, pitch in line]
        assert times(exercise) == [note[:2] for note in line]
        assert words(exercise).replace(" _", "") == " ".join(WORDS)
    assert words(load_exercise(path, part="alto")) == "Low light on _ the far hill"
    assert pitches(load_exercise(path)) == [pitch for *_, pitch in SOPRANO]


@pytest.mark.parametrize(
    ("upper", "lower"),
    [
        ([(0, 1, 67), (1, 2, 64), (2, 3, 67)], [(0, 1, 64), (1, 2, 64), (2, 3, 60)]),
        ([(0, 2, 67), (2, 3, 67)], [(0, 1, 64), (1, 2, 69), (2, 3, 64)]),
        ([(0, 1, 72), (1, 2, 74)], [(0, 1.5, 67), (1.5, 2, 65)]),
        ([(0, 1.1, 72), (1.1, 2, 74)], [(0.04, 1.05, 67), (1.05, 2, 65)]),
    ],
    ids=["unison", "crossing", "suspension", "played by hand"],
)
def test_two_voices_come_apart_as_they_were_written(upper, lower):
    assert separated({*upper, *lower}) == [upper, lower, []]


def test_a_voice_leaves_a_unison_on_its_own_side():
    assert separated([(0, 2, 64), (1, 2, 67)])[:2] == [[(0, 1, 64), (1, 2, 67)], [(0, 2, 64)]]
    assert separated([(0, 2, 64), (1, 2, 60)])[:2] == [[(0, 2, 64)], [(0, 1, 64), (1, 2, 60)]]


def test_a_third_note_in_the_last_chord_is_played_and_not_sung(saved):
    alto = load_exercise(saved(midi_file(track([*SOPRANO, *ALTO, (6, 8, 65)]))), part=2)
    assert pitches(alto)[-1] == 64
    assert [note.pitch for note in alto.accompaniment if note.onset == 6] == [65, 67]


def test_long_notes_under_a_chant_are_a_line(saved):
    chant = [(i / 2, (i + 1) / 2, 67 + i % 3) for i in range(16)]
    path = saved(midi_file(track([*chant, (0, 4, 62), (4, 8, 60)])))
    assert pitches(load_exercise(path, part=2)) == [62, 60]


@pytest.mark.parametrize(
    "notes",
    [[(i, i + 1.3, 72 - i) for i in range(8)], SOPRANO + ALTO + BASS],
    ids=["legato", "chords of three"],
)
def test_what_is_not_in_two_voices_stays_one_part(saved, notes):
    assert titles(saved(midi_file(track(notes, "Piano")))) == ["Piano"]


@pytest.mark.parametrize("names", [(":soprano", ":tenor"), ("S/A", "T/B"), ("upper", "lower")])
def test_the_voices_have_a_choirs_names_and_answer_to_the_files_own(saved, names):
    path = saved(midi_file(track(SOPRANO + ALTO, names[0]), track(TENOR + BASS, names[1])))
    assert titles(path) == ["Soprano", "Alto", "Tenor", "Bass"]
    assert pitches(load_exercise(path, part=f"{names[1]}, lower notes"))[:2] == [48, 53]


@pytest.mark.parametrize(
    ("name", "other", "expected"),
    [
        ("Women", "Organ", ["Soprano", "Alto"]),
        ("Soprano", "Alto", ["Soprano", "Soprano, lower notes"]),
        ("Alto Sax", "Organ", ["Alto Sax", "Alto Sax, lower notes"]),
    ],
)
def test_a_lone_pair_is_renamed_only_if_its_name_says_who_sings(saved, name, other, expected):
    path = saved(midi_file(track(SOPRANO + ALTO, name), track(BASS, other)))
    assert titles(path) == [*expected, other]


def test_a_voice_that_is_held_over_takes_its_syllable_late():
    notes = [Note(0, 1, 72, "A"), Note(1, 2, 74, "men"), Note(0, 1.5, 67), Note(1.5, 2, 65)]
    assert [note.lyric for note in two_lines(notes)[1]] == ["A", "men"]


@pytest.mark.parametrize(
    ("own", "sung"),
    [
        (["", "", "", "", "", "oh"], "Low light on the far oh"),
        (["Glo-", "", "", "ry", "", ""], "Glo _ _ ry far hill"),
        (["Ah~", "~", "", "", "", ""], "Ah _ _ the far hill"),
        (["Ah", "so", "", "it", "is", ""], "Ah so _ it is _"),
    ],
    ids=["a few words", "one long word", "a slur", "a text of its own"],
)
def test_a_lower_part_borrows_only_the_words_that_it_lacks(own, sung):
    tune = ScorePart("", tuple(Note(i, i + 1, 72, word) for i, word in enumerate(WORDS)), ())
    line = [
        Note(i, i + 1, 60, word.strip("-~"), "-" in word, slurred="~" in word)
        for i, word in enumerate(own)
    ]
    assert " ".join(note.lyric or "_" for note in with_shared_words(line, [tune])) == sung

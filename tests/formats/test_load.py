import codecs

import numpy as np
import pytest
from pytest import approx

from tests.formats.scores import pitches, times, words, xml_lyric, xml_note, xml_score
from vocaltrainer import VocalTrainerError, load_exercise
from vocaltrainer.formats import limits
from vocaltrainer.formats.score.course import course
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.key import Spelling

TUNE = "X:1\nL:1/4\nQ:1/4=60\nK:C\n_E G|\n"
SONGS = {
    "abc": lambda title, word: f"X:1\nT:{title}\nK:C\nC|\nw:{word}\n",
    "ultrastar": lambda title, word: f"#TITLE:{title}\n#BPM:100\n: 0 4 0 {word}\nE\n",
    "musicxml": lambda title, word: xml_score(
        {"Voice": [xml_note("C4", 4, xml_lyric(word))]}, title=title
    ),
}
FRENCH, RUSSIAN = ("Frère Jacques", "été"), ("Во поле берёза", "я")


@pytest.mark.parametrize("kind", SONGS)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("utf-8-sig", RUSSIAN),
        ("utf-16", RUSSIAN),
        ("utf-16-be", FRENCH),
        ("utf-32", FRENCH),
        ("cp1252", FRENCH),
        ("cp1252", ("Grüß Gott", "it’s")),
        ("cp1251", RUSSIAN),
        ("koi8-r", RUSSIAN),
        ("cp1250", ("Płonie ognisko", "się")),
        ("mac-roman", FRENCH),
    ],
)
def test_any_common_encoding_gives_the_same_song(saved, kind, line_end, encoding, text):
    contents = SONGS[kind](*text).replace("\n", line_end).encode(encoding)
    exercise = load_exercise(saved(contents))
    assert (exercise.title, words(exercise), pitches(exercise)) == (*text, [60])


def test_a_declared_code_page_is_believed(saved):
    text = "%%abc-charset iso-8859-2\n" + SONGS["abc"]("Kočka", "a")
    assert load_exercise(saved(text.encode("iso-8859-2"))).title == "Kočka"


def test_e_flat_an_octave_away_is_still_e_flat(saved):
    note = load_exercise(saved(TUNE), transpose=-12).notes[0]
    assert (note.pitch, note.spelling) == (51, Spelling("E", -1))


def test_a_tempo_can_be_asked_for_and_the_file_names_an_untitled_tune(saved):
    exercise = load_exercise(saved(TUNE, "Round.mid"), tempo=120)
    assert (exercise.title, times(exercise)) == ("Round", [(0, 0.5), (0.5, 1)])


def test_a_bundled_exercise_opens_by_its_id():
    exercise_id = course()[0].exercises[0]
    assert load_exercise(exercise_id).id == exercise_id


def test_a_recording_becomes_a_lesson_with_its_teacher(tmp_path):
    time = np.arange(16000) / 16000
    tone = sum(np.sin(2 * np.pi * 220 * k * time) / k for k in range(1, 6)) / 5
    path = tmp_path / "teacher.wav"
    write_audio(path, np.pad(tone, 4000), 16000)
    exercise = load_exercise(path)
    assert pitches(exercise) == [approx(57, abs=0.1)]
    assert exercise.teacher.path == str(path.resolve())


@pytest.mark.parametrize(
    ("contents", "options", "message"),
    [
        (b"", {}, "song.dat is empty"),
        (codecs.BOM_UTF8, {}, "not ABC"),
        ("A bad cafe faded.\nDear Ada: be a deb.", {}, "song.dat: This text is not ABC"),
        (bytes(range(256)), {}, "not ABC, MusicXML, MIDI, UltraStar or a recording"),
        (TUNE, {"part": "alto"}, "no part or tune “alto”. There is 1: 1 Part 1"),
        (TUNE, {"part": 0}, "no part or tune “0”"),
        (TUNE, {"tempo": 0}, "tempo must be between"),
        (TUNE, {"tempo": float("nan")}, "tempo must be between"),
        (TUNE, {"transpose": 99}, "beyond the range"),
        (TUNE, {"transpose": 0.5}, "whole number"),
    ],
)
def test_bad_input_gets_one_line_that_names_the_cause(saved, contents, options, message):
    with pytest.raises(VocalTrainerError, match=message) as error:
        load_exercise(saved(contents), **options)
    assert "\n" not in str(error.value)


def test_what_is_not_a_file_is_named(tmp_path):
    for source, message in [
        ("no-such-id", "no exercise or file “no-such-id”"),
        (tmp_path / "gone.abc", "There is no file .*gone.abc"),
        (tmp_path, "is a folder"),
    ]:
        with pytest.raises(VocalTrainerError, match=message):
            load_exercise(source)


def test_a_file_past_the_limit_is_refused(saved):
    with pytest.raises(VocalTrainerError, match="limit of 10 MB"):
        load_exercise(saved(TUNE + " " * limits.TEXT_BYTES))


def test_every_real_score_opens_or_is_truly_refused(shared_data):
    refused = {}
    for folder in ("abc", "midi", "musicxml", "ultrastar"):
        for path in (shared_data / "formats" / folder).iterdir():
            try:
                assert load_exercise(path).notes
            except VocalTrainerError as error:
                refused[path] = str(error)
    for path, message in refused.items():
        assert ("The XML is damaged" if b"<pitch>" in path.read_bytes() else "no notes") in message

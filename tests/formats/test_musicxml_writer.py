from dataclasses import replace
from xml.etree.ElementTree import fromstring

import pytest

from testing.voices import tune
from vocaltrainer import load_exercise
from vocaltrainer.formats.notation.markings import BASS, TENOR, TREBLE, clef_for
from vocaltrainer.formats.score.abc import read_abc
from vocaltrainer.formats.score.musicxml.writer import write_musicxml


def written(music):
    return fromstring(write_musicxml(read_abc(f"X:1\nM:4/4\nL:1/8\nK:G\n{music}")))


@pytest.mark.parametrize(
    "exercise_id",
    [
        *("greensleeves", "amazing-grace", "rhythm-triplets", "messa-di-voce", "siren"),
        *("five-notes-staccato", "chromatic-scale", "rhythm-beats", "birch-tree", "dorian-mode"),
    ],
)
@pytest.mark.parametrize("semitones", [0, -9])
def test_an_exercise_reads_back_with_its_marks(tmp_path, exercise_id, semitones):
    exercise = load_exercise(exercise_id, transpose=semitones)
    path = tmp_path / "out.musicxml"
    path.write_text(write_musicxml(exercise), encoding="utf-8")
    back = load_exercise(path)

    def marks(note):
        pitch = note.pitched and (note.pitch, note.spelling, note.end_pitch)
        times = round(note.onset, 3), round(note.offset, 3)
        return pitch, times, note.lyric, note.joins_next, note.hairpin, note.slurred

    assert list(map(marks, back.notes)) == list(map(marks, exercise.notes))
    assert (back.title, back.key, back.meter) == (exercise.title, exercise.key, exercise.meter)


def test_an_accidental_is_drawn_once_in_a_bar_and_cancelled():
    notes = written("F2 =F2 =F2 ^F2 | =F8").iter("note")
    drawn = [note.findtext("accidental") for note in notes]
    assert drawn == [None, "natural", None, "sharp", "natural"]


def test_beams_hold_one_beat():
    drawn = [note.findtext("beam") for note in written("GABc d2 zG").iter("note")]
    assert drawn == ["begin", "end", "begin", "end", None, None, None]


def test_any_title_stays_text():
    score = write_musicxml(replace(tune([60]), title="<b>A & B</b>\x00"))
    assert fromstring(score).findtext("work/work-title") == "<b>A & B</b> "


@pytest.mark.parametrize(("low", "clef"), [(43, BASS), (52, TENOR), (57, TREBLE), (67, TREBLE)])
def test_the_clef_suits_the_pitch(low, clef):
    assert clef_for(tune([low, low + 12])) == clef

"""Numbers and names that nobody means: one line or a sound file, and never a traceback."""

import math
import sys
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest
import soundfile

import vocaltrainer
from testing.voices import RATE, sing, tune
from vocaltrainer.cli.main import main
from vocaltrainer.formats.engraving.pictures import write_melogram
from vocaltrainer.formats.tables.spreadsheet import write_csv
from vocaltrainer.formats.transcription.export import export_exercise
from vocaltrainer.pitch.track import Track

VOICE = sing([(0.1, 0.5, 60), (0.6, 1, 62)])
HUGE = "9" * 400
SCORE = ("score", "five-note-scale", "take.wav")
TRANSCRIBE = ("transcribe", "take.wav", "--output", "notes.abc")
FLAGS = [
    *((SCORE, flag) for flag in ("start", "transpose", "tempo", "part", "a4")),
    *((TRANSCRIBE, flag) for flag in ("a4", "tempo", "meter")),
    (("analyze", "take.wav"), "start"),
]


@pytest.fixture(autouse=True)
def take(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    soundfile.write("take.wav", VOICE, RATE)


def status(*words):
    try:
        return main(words)
    except SystemExit as stop:
        return stop.code


@pytest.mark.parametrize(("words", "flag"), FLAGS)
def test_an_absurd_flag_is_one_line(capsys, words, flag):
    for value in (HUGE, "-" + HUGE, "9" * 5000, "1e300", "-1e300", "nan", "inf", "-inf"):
        assert status(*words, f"--{flag}={value}") in (1, 2), value
        assert capsys.readouterr().err.count("\n") == 1


def test_a_transposition_names_its_limit(capsys):
    assert status(*SCORE, "--transpose", HUGE) == 1
    assert "at most 127 semitones" in capsys.readouterr().err


@pytest.mark.parametrize(
    "name", ["rate", "low", "high", "part", "transpose", "tempo", "start", "a4"]
)
def test_an_absurd_argument_is_our_own_error(name):
    def call(**given):
        if name in ("rate", "low", "high"):
            vocaltrainer.track_pitch(VOICE, **{"rate": RATE} | given)
        elif name in ("start", "a4"):
            vocaltrainer.score(tune([60]), Track.empty(), **given)
        else:
            vocaltrainer.load_exercise("five-note-scale", **given)

    for value in (10**400, -(10**400), 10**5000, math.nan, math.inf, -math.inf):
        with pytest.raises(vocaltrainer.VocalTrainerError):
            call(**{name: value})


def test_running_out_of_memory_is_one_line(monkeypatch, capsys):
    def fail(track):
        raise MemoryError

    monkeypatch.setattr("vocaltrainer.notes.rules.find_notes", fail)
    assert status(*TRANSCRIBE) == 1
    assert "not enough free memory" in capsys.readouterr().err


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such names")
@pytest.mark.parametrize(
    ("name", "title"), [("a\x01<b>\x1b&c", "a <b> &c"), ("caf\udce9\x02noir", "café noir")]
)
def test_a_files_name_becomes_a_plain_title(application, name, title):
    Path("take.wav").rename(f"{name}.wav")
    assert status("pitch", f"{name}.wav", "--output", "track.svg") == 0
    assert f"{title}.wav" in ElementTree.parse("track.svg").getroot().itertext()
    for output in ("notes.abc", "notes.mid", "notes.musicxml"):
        assert status("transcribe", f"{name}.wav", "--output", output) == 0
        assert vocaltrainer.load_exercise(output).title == title


@pytest.mark.parametrize("output", ["tune.abc", "tune.mid", "tune.musicxml", "tune.pdf"])
def test_every_writer_of_music_takes_any_text(application, tmp_path, output):
    joined = "می\u200cروم"  # its invisible joiner is spelling
    exercise = tune([60, 62], title=f"one\x01\x02\x03\x04\x05\x06\ud800\uffff{joined}")
    notes = tuple(replace(note, lyric="l\x08\udc80a") for note in exercise.notes)
    export_exercise(output, replace(exercise, notes=notes))
    if output.endswith(".pdf"):
        assert (tmp_path / output).read_bytes().startswith(b"%PDF")
    else:
        again = vocaltrainer.load_exercise(output)
        assert again.title.split() == ["one", joined]
        assert again.notes[0].lyric.split() == ["l", "a"]


def test_a_legend_and_a_table_take_any_text(application, tmp_path):
    write_melogram("track.svg", {"my\x0cvoice": Track.empty()})
    assert "my voice" in ElementTree.parse("track.svg").getroot().itertext()
    write_csv("table.csv", ["name"], [["caf\udce9"]])
    assert (tmp_path / "table.csv").read_text("utf-8-sig").split() == ["name", "caf?"]

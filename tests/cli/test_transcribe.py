import csv
import json
import os
import subprocess
import sys

import mido
import numpy as np
import pytest
from pytest import approx

from testing.voices import RATE, sing, tune
from vocaltrainer import load_exercise
from vocaltrainer.cli.main import main
from vocaltrainer.formats.sound.samples import write_audio

PITCHES = [67, 69, 71, 72, 74, 71, 69, 67]


@pytest.fixture(scope="module")
def take(tmp_path_factory):
    """Quarter notes at 90 and A4 = 432, after a second's silence, each louder than the last."""
    notes = [note.shifted(1).transposed(-0.318, 0) for note in tune(PITCHES, tempo=90).notes]
    samples = sing(notes)
    path = tmp_path_factory.mktemp("takes") / "take.wav"
    write_audio(path, samples * np.geomspace(0.05, 1, len(samples)), RATE)
    return path


def transcribe(take, output, *options):
    return main(["transcribe", str(take), "--output", str(output), *options])


def table(path):
    return list(csv.DictReader(path.read_text().splitlines()))


@pytest.mark.parametrize("name", ["out.abc", "out.musicxml", "out.MID"])
def test_a_score_reads_back_with_the_notes_key_and_tempo(take, tmp_path, name):
    assert transcribe(take, tmp_path / name) == 0
    back = load_exercise(tmp_path / name)
    assert [note.pitch for note in back.notes] == PITCHES
    assert (back.key.signature, back.tempo) == (1, approx(90, abs=0.01))


def test_midi_has_its_bar_lines_in_place_and_keeps_the_dynamics(take, tmp_path):
    transcribe(take, tmp_path / "out.mid")
    file = mido.MidiFile(tmp_path / "out.mid")
    ticks = np.cumsum([message.time for message in file.merged_track])
    played = [(t, m) for t, m in zip(ticks, file.merged_track, strict=True) if m.type == "note_on"]
    assert [tick / file.ticks_per_beat for tick, _ in played] == list(range(8))
    assert all(np.diff([message.velocity for _, message in played]) > 0)


def test_the_table_of_notes_keeps_the_recordings_own_times(take, tmp_path, capsys):
    transcribe(take, tmp_path / "out.csv", "--json")
    assert json.loads(capsys.readouterr().out)["a4"] == approx(432, abs=0.5)
    second = table(tmp_path / "out.csv")[1]
    assert float(second["onset"]) == approx(1 + 60 / 90, abs=0.04)
    assert (second["name"], float(second["f0"])) == ("A4", approx(432, abs=0.5))


def test_the_table_of_frames_has_pitch_and_level(take, tmp_path):
    transcribe(take, tmp_path / "out.csv", "--frames")
    frames = table(tmp_path / "out.csv")
    assert frames[50]["f0"] == "0" and float(frames[200]["f0"]) == approx(432, abs=1)
    assert float(frames[200]["level"]) > float(frames[50]["level"]) + 30


def test_a_pdf_is_drawn_with_no_display(take, tmp_path):
    bare = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "QT_QPA_PLATFORM")}
    command = ["transcribe", str(take), "--output", str(tmp_path / "out.pdf")]
    subprocess.run([sys.executable, "-m", "vocaltrainer", *command], env=bare, check=True)
    assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("name", "options", "cause"),
    [
        ("out.doc", [], "must end in"),
        ("out.mid", ["--frames"], ".csv"),
        ("out.mid", ["--key", "X"], "not a key"),
        ("out.mid", ["--tempo", "0"], "tempo"),
        ("nowhere/out.mid", [], "Cannot write"),
    ],
)
def test_a_wrong_option_is_one_line(take, tmp_path, capsys, name, options, cause):
    assert transcribe(take, tmp_path / name, *options) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line and not (tmp_path / name).exists()


def test_silence_is_said_to_hold_no_singing(tmp_path, capsys):
    write_audio(tmp_path / "quiet.wav", np.zeros(RATE, np.float32), RATE)
    assert transcribe(tmp_path / "quiet.wav", tmp_path / "out.abc") == 1
    assert "No singing" in capsys.readouterr().err


@pytest.mark.parametrize(("tempo", "pitches"), [("120", ["57", "60", "64"]), ("50", ["57", "64"])])
def test_with_the_engine_binary_the_tempo_sets_the_shortest_note(tmp_path, tempo, pitches):
    take, output = tmp_path / "take.wav", tmp_path / "notes.csv"
    write_audio(take, sing([(0.2, 0.8, 57), (0.8, 1, 60), (1, 1.6, 64)]), RATE)
    assert transcribe(take, output, "--engine", "binary", "--tempo", tempo) == 0
    assert [row["pitch"] for row in table(output)] == pitches

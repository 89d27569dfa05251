import json

import numpy as np
import pytest
import soundfile
import soxr
from pytest import approx

from testing.loudspeaker import Loudspeaker, counted_in, made_room
from testing.voices import RATE, sing
from vocaltrainer.cli.main import main
from vocaltrainer.music.note import Note


@pytest.fixture
def command(tmp_path):
    (tmp_path / "tune.abc").write_text("X:1\nT:Tune\nL:1/4\nQ:1/4=120\nK:C\nC D E G |]\n")
    notes = [(1.2 + i / 2, 1.7 + i / 2, pitch) for i, pitch in enumerate((60, 62, 63.6, 67))]
    soundfile.write(tmp_path / "take.wav", sing(notes), RATE)
    return ["score", str(tmp_path / "tune.abc"), str(tmp_path / "take.wav")]


def test_the_start_is_found_and_the_take_saved(command, capsys):
    assert main([*command, "--save", "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["start"] == approx(1.2, abs=0.02)
    assert result["pitch_score"] == approx(90, abs=1)
    main(["history", "--json"])
    assert [take["id"] for take in json.loads(capsys.readouterr().out)] == [result["id"]]


def test_the_table_ends_with_advice(command, capsys):
    main([*command, "--timing", "free", "--transpose", "12"])
    assert capsys.readouterr().out.endswith("“mi” in bar 1 was about 40 cents flat.\n")


@pytest.mark.parametrize("flags", [["--start", "99"], ["--start", "nan"], ["--a4", "0"]])
def test_a_bad_flag_is_one_line(command, flags, capsys):
    assert main([*command, *flags]) == 1
    assert capsys.readouterr().err.count("\n") == 1


@pytest.fixture
def on_speakers(command, tmp_path):
    """The same take under a louder guide, with what was played at another rate and cut short."""
    guide = [Note(i / 2, (i + 1) / 2, pitch) for i, pitch in enumerate((60, 62, 64, 67))]
    played = counted_in(guide)
    echo = Loudspeaker(made_room(0.4), delay=0.2, gain=2).echo(played)
    voice = np.pad(soundfile.read(tmp_path / "take.wav")[0], (2 * RATE, RATE))[: len(echo)] / 3
    soundfile.write(tmp_path / "take.wav", voice + echo, RATE, "FLOAT")
    soundfile.write(tmp_path / "echo.wav", echo, RATE, "FLOAT")
    soundfile.write(tmp_path / "played.flac", soxr.resample(played[:-RATE], RATE, 44100), 44100)
    return [*command, "--played", str(tmp_path / "played.flac"), "--json"]


def test_what_the_speakers_played_is_taken_out(on_speakers, capsys):
    assert main(on_speakers) == 0
    cents = [note["cents"] for note in json.loads(capsys.readouterr().out)["notes"]]
    assert cents == approx([0, 0, -40, 0], abs=3)


def test_what_the_speakers_played_earns_nothing(on_speakers, tmp_path, capsys):
    on_speakers[2] = str(tmp_path / "echo.wav")
    assert main(on_speakers) == 0
    assert json.loads(capsys.readouterr().out)["overall"] == 0


@pytest.mark.parametrize("name", ["take.wav", "tune.abc", "nothing.wav"])
def test_a_wrong_played_file_is_one_line(command, tmp_path, name, capsys):
    assert main([*command, "--played", str(tmp_path / name)]) == 1
    assert capsys.readouterr().err.count("\n") == 1

import json

import pytest
import soundfile
from pytest import approx

from testing.voices import RATE, sing
from vocaltrainer.cli.main import main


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
    assert capsys.readouterr().out.endswith("“mi” at 0:01 was about 40 cents flat.\n")


@pytest.mark.parametrize("flags", [["--start", "99"], ["--start", "nan"], ["--a4", "0"]])
def test_a_bad_flag_is_one_line(command, flags, capsys):
    assert main([*command, *flags]) == 1
    assert capsys.readouterr().err.count("\n") == 1

"""Names in a code page, as old archives and memory sticks leave them."""

import json
import os
import sys
import zipfile
from pathlib import Path

import pytest
import soundfile

from testing.phone import write_m4a
from testing.voices import RATE, sing
from vocaltrainer.cli.main import main

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux has such names")

TITLE = "Моя песня"
NAME = TITLE.encode("cp1251").decode(errors="surrogateescape")
SUNG = sing([(0.5 + i / 2, 1 + i / 2, pitch) for i, pitch in enumerate((60, 62, 64, 67))])


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Run the command in a folder and a home that have such a name, and return its JSON."""
    (tmp_path / NAME).mkdir()
    monkeypatch.chdir(tmp_path / NAME)
    monkeypatch.setenv("VOCALTRAINER_HOME", str(tmp_path / NAME / "home"))
    write_m4a(Path(f"{NAME}.m4a"), SUNG, RATE)
    soundfile.write(os.fsencode(f"{NAME}.wav"), SUNG, RATE)
    Path(f"{NAME}.abc").write_text("X:1\nL:1/4\nQ:1/4=120\nK:C\nC D E G |]\n")

    def run(*arguments):
        assert main([*arguments, "--json"]) == 0, capsys.readouterr().err
        return json.loads(capsys.readouterr().out)

    return run


@pytest.mark.parametrize("kind", ["abc", "wav"])
def test_a_take_is_saved_under_the_name_as_it_was_meant(run, kind):
    assert run("score", f"{NAME}.{kind}", f"{NAME}.m4a", "--save")["pitch_score"] > 95
    assert [take["title"] for take in run("history")] == [TITLE]


@pytest.mark.parametrize("kind", ["abc", "musicxml", "mid", "pdf", "csv"])
def test_a_transcription_is_written_and_its_path_can_be_opened(run, kind):
    written = Path(run("transcribe", f"{NAME}.wav", "--output", f"{NAME}2.{kind}")["output"])
    assert written.stat().st_size
    if kind in ("abc", "musicxml"):
        assert TITLE in written.read_text("utf-8")


def test_a_song_is_separated(run):
    assert run("separate", f"{NAME}.wav", "--exercise")["title"] == TITLE
    assert Path(run("separate", f"{NAME}.wav")["solo"]).exists()


def test_a_recording_is_analysed(run):
    assert run("analyze", f"{NAME}.wav")["file"] == f"{TITLE}.wav"
    assert main(["pitch", f"{NAME}.wav", "--output", f"{NAME}.png"]) == 0


def test_a_backup_holds_every_file_and_restores(run):
    run("score", f"{NAME}.abc", f"{NAME}.wav", "--save")
    Path("home", f"{NAME}.txt").write_text("old")
    Path("home", f"{TITLE}.txt").write_text("new")
    backup = run("backup", f"{NAME}.zip")["file"]
    with zipfile.ZipFile(backup) as archive:
        assert (archive.read(f"{TITLE}~.txt"), archive.read(f"{TITLE}.txt")) == (b"old", b"new")
    assert run("restore", backup)["takes"] == 1

import json

from testing.voices import RATE, sing
from vocaltrainer.cli.main import main
from vocaltrainer.formats.sound.samples import write_audio


def test_the_engine_binary_brings_its_own_note_rule(tmp_path, capsys):
    write_audio(tmp_path / "take.wav", sing([(0.2, 0.8, 57.3), (1, 1.6, 60.3)]), RATE)
    assert main(["analyze", str(tmp_path / "take.wav"), "--engine", "binary", "--json"]) == 0
    assert [note["pitch"] for note in json.loads(capsys.readouterr().out)["notes"]] == [57, 60]

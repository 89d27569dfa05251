import json

from testing.voices import tune
from vocaltrainer.cli.main import main
from vocaltrainer.store.library import Library


def test_json_lists_the_course_and_own_exercises(home, capsys):
    own = Library(home).add(tune([60], title="Mine"))
    assert main(["exercises", "--json"]) == 0
    titles = {entry["id"]: entry["title"] for entry in json.loads(capsys.readouterr().out)}
    assert len(titles) > 80
    assert (titles["five-note-scale"], titles[own]) == ("Five-note scale", "Mine")


def test_words_narrow_the_table(capsys):
    main(["exercises", "harmonic", "minor"])
    _, line = capsys.readouterr().out.splitlines()
    assert line.startswith("harmonic-minor ")

"""What programs may rely on. It may grow, but nothing pinned here may change."""

import inspect
import subprocess
import sys

import pytest

import vocaltrainer
from tests import voices
from vocaltrainer.cli.main import main

SIGNATURES = {
    "read_audio": "path * progress",
    "track_pitch": "samples rate engine * low high progress",
    "PitchTracker": "rate * engine low high",
    "find_notes": "track",
    "load_exercise": "path_or_id * part transpose tempo",
    "score": "exercise track timing * start any_key a4 temperament",
}

FLAGS = {
    "listen": "--seconds --output",
    "devices": "--json",
    "pitch": "--engine --output --reference --json",
    "exercises": "--json",
    "score": "--timing --start --any-key --transpose --tempo --part --a4 --temperament --save"
    " --json",
    "transcribe": "--output --frames --a4 --key --tempo --meter --title --json",
    "history": "--singer --exercise --since --json",
    "analyze": "--engine --start --end --compare --reference --json",
    "separate": "--solo --minus --exercise --json",
    "report": "--output --audio --name --json",
    "backup": "--json",
    "restore": "--json",
    "serve": "--host --port --certificate --key --teachers --add-teacher --new-token --revoke"
    " --json",
}


@pytest.mark.parametrize(("command", "flags"), FLAGS.items())
def test_commands_keep_their_flags(command, flags, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    assert set(flags.split()) <= set(capsys.readouterr().out.split())


def test_the_library_has_these_names():
    assert set(vocaltrainer.__all__) == {*SIGNATURES, "VocalTrainerError"}


@pytest.mark.parametrize(("name", "signature"), SIGNATURES.items())
def test_arguments_keep_their_names_and_places(name, signature):
    positional, _, options = (part.split() for part in signature.partition("*"))
    parameters = inspect.signature(getattr(vocaltrainer, name)).parameters
    assert list(parameters)[: len(positional)] == positional
    assert set(options) <= parameters.keys()


def test_values_keep_their_fields():
    exercise = vocaltrainer.load_exercise("five-note-scale")
    track = vocaltrainer.track_pitch(voices.sing(exercise.notes), voices.RATE)
    result = vocaltrainer.score(exercise, track)
    for value, fields in (
        (track, "times f0 confidence level"),
        (vocaltrainer.PitchTracker(8000), "push flush"),
        (vocaltrainer.find_notes(track)[0], "onset offset pitch"),
        (exercise, "id title tempo notes"),
        (exercise.notes[0], "onset offset pitch lyric"),
        (result, "pitch_score rhythm_score overall notes start advice similarity"),
        (result, "octaves offset_cents drift_cents tempo"),
        (result.notes[0], "target sung cents pitch_score rhythm_score onset_error length_error"),
        (result.notes[0], "purity longest_off vibrato_rate vibrato_extent"),
    ):
        assert set(fields.split()) <= set(dir(value))


def test_the_library_loads_neither_qt_nor_sounddevice_nor_music21():
    program = (
        "import sys; from vocaltrainer import *; load_exercise('five-note-scale');"
        "print({'PySide6', 'sounddevice', 'music21'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "set()"

"""What programs may rely on. It may grow, but nothing pinned here may change."""

import inspect
import json
import re
import subprocess
import sys

import pytest
import soundfile

import vocaltrainer
from testing import voices
from vocaltrainer.cli.main import COMMANDS, main

SIGNATURES = {
    "read_audio": "(path, *, progress=None)",
    "track_pitch": "(samples, rate, engine='masking', *, low=None, high=None, progress=None,"
    " played=None)",
    "PitchTracker": "(rate, *, engine='masking', low=None, high=None)",
    "find_notes": "(track)",
    "load_exercise": "(path_or_id, *, part=None, transpose=0, tempo=None, progress=None)",
    "score": "(exercise, track, timing='strict', *, start=0.0, any_key=False, a4=440.0,"
    " temperament='equal')",
}
ENGINES = "masking templates binary mbe kernels singular cepstrum"
KERNELS = ("weight=flat", "weight=linear,cutoff=11000", "weight=xlnx,degree=2,harmonics=9")
RESULT = (
    "pitch_score rhythm_score overall notes advice start octaves offset_cents drift_cents tempo"
    " similarity"
)
RESULT_NOTE = (
    "target sung cents pitch_score rhythm_score onset_error length_error purity longest_off"
    " vibrato_rate vibrato_extent"
)

FLAGS = {
    "": "--version",
    "listen": "--seconds --output",
    "devices": "--json",
    "pitch": "--engine --output --reference --json",
    "exercises": "--json",
    "score": "--timing --start --any-key --transpose --tempo --part --a4 --temperament --save"
    " --played --json",
    "transcribe": "--output --engine --frames --a4 --key --tempo --meter --title --json",
    "history": "--singer --exercise --since --json",
    "analyze": "--engine --start --end --compare --reference --json",
    "separate": "--solo --minus --exercise --json",
    "report": "--output --audio --name --json",
    "backup": "--json",
    "restore": "--json",
    "serve": "--host --port --certificate --key --teachers --add-teacher --new-token --revoke"
    " --json",
}


# A command, and the fields of what it prints with --json. A dot goes into an object or a list.
JSON_FIELDS = {
    "pitch take.wav": "times f0 confidence level",
    "pitch take.wav --output take.csv": "output frames",
    "pitch take.wav --reference take.csv": "frames gross_errors fine_error_cents voiced_missed"
    " voiced_extra voicing_errors f_measure",
    "exercises": "id title aim unit grade skills",
    "score five-note-scale take.wav --save": f"id {RESULT} "
    + " ".join(f"notes.{name}" for name in RESULT_NOTE.split())
    + " notes.target.onset notes.target.offset notes.target.pitch notes.target.lyric",
    "history": "id created singer title exercise_id duration tempo pitch_score rhythm_score overall"
    " comment recovered has_audio counts",
    "transcribe take.wav --output notes.csv": "output note_count key meter tempo a4",
    "transcribe take.wav --output frames.csv --frames": "output frames",
    "analyze take.wav --compare take.wav --reference notes.csv": "file duration scale_step_cents"
    " tuning_cents adherence scale_is_clear histogram.pitches histogram.seconds peaks.pitch"
    " scale_spectrum.periods scale_spectrum.strengths"
    " peaks.share pitch.mean_pitch pitch.mean_f0 pitch.lowest pitch.highest pitch.duration"
    " pitch.spread_cents pitch.interval_cents pitch.glide_rate notes.onset notes.offset notes.pitch"
    " notes.vibrato_rate notes.vibrato_extent notes.vibrato_regularity notes.vowel notes.formants"
    " timbre.level timbre.harmonic_levels timbre.spectrum timbre.spectrum_hz"
    " timbre.loudness_modulation timbre.pitch_modulation comparison.file comparison.timbre"
    " comparison.change segmentation.found segmentation.missed segmentation.extra"
    " segmentation.f_measure",
    "separate take.wav": "solo minus",
    "separate take.wav --exercise": "id title",
    "report {take} --output take.vtreport": "output bytes audio id pupil assignment",
    "backup all.zip": "file takes left_out",
    "restore all.zip": "takes set_aside",
    "serve --add-teacher Second": "teacher token",
    "serve --teachers": "teacher revoked",
}
CSV_HEADERS = {
    "take.csv": "time,f0,pitch,confidence,level",
    "frames.csv": "time,f0,pitch,confidence,level",
    "notes.csv": "onset,offset,pitch,name,cents,f0,velocity,beat,beats",
}

ROUTES = {
    "/v1/health": "get",
    "/v1/join": "post",
    "/v1/openapi.json": "get",
    "/v1/me": "get",
    "/v1/me/token": "delete post",
    "/v1/transcriptions": "post",
    "/v1/classes": "get post",
    "/v1/classes/{class_id}": "delete put",
    "/v1/classes/{class_id}/code": "post",
    "/v1/classes/{class_id}/files": "get",
    "/v1/classes/{class_id}/assignments/{assignment_id}": "delete get put",
    "/v1/classes/{class_id}/pupils/{pupil_id}": "delete",
    "/v1/classes/{class_id}/pupils/{pupil_id}/token": "delete",
    "/v1/classes/{class_id}/pupils/{pupil_id}/reports/{report_id}": "get put",
    "/v1/classes/{class_id}/pupils/{pupil_id}/comments/{report_id}": "get put",
}
ANSWERS = {
    "Entry": "number kind id pupil_id revision",
    "Health": "service version",
    "Joined": "token pupil school_class",
    "Person": "id name role class_id",
    "Problem": "detail",
    "Pupil": "id name revoked ticket",
    "Removal": "kind id moment",
    "SchoolClass": "id name teacher assignments code pupils removals ticket",
    "Stored": "changed",
    "SungNote": "onset offset pitch",
    "Transcription": "abc notes",
}


def fields_in(value, prefix=""):
    if isinstance(value, list) and value:
        yield from fields_in(value[0], prefix)
    elif isinstance(value, dict):
        for name, inner in value.items():
            yield prefix + name
            yield from fields_in(inner, f"{prefix}{name}.")


def test_every_command_is_pinned():
    assert set(FLAGS) == {"", *COMMANDS}


@pytest.mark.parametrize(("command", "flags"), FLAGS.items())
def test_commands_keep_their_flags(command, flags, capsys):
    with pytest.raises(SystemExit):
        main([*command.split(), "--help"])
    listed = re.findall(r"^  (--[\w-]+)", capsys.readouterr().out, re.MULTILINE)
    assert set(listed) == set(flags.split())


def test_a_users_error_ends_with_1_and_a_wrong_or_shortened_flag_with_2(capsys):
    assert main(["pitch", "no such file.wav"]) == 1
    assert len(capsys.readouterr().err.splitlines()) == 1
    with pytest.raises(SystemExit, match="2"):
        main(["exercises", "--js"])


def test_commands_keep_their_json_fields_and_csv_columns(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    notes = vocaltrainer.load_exercise("five-note-scale").notes
    soundfile.write("take.wav", voices.sing(notes), voices.RATE)
    take = ""
    for command, fields in JSON_FIELDS.items():
        assert main([*command.format(take=take).split(), "--json"]) == 0
        printed = json.loads(capsys.readouterr().out)
        assert set(fields.split()) <= set(fields_in(printed)), command
        if "--save" in command:
            take = printed["id"]
    for name, header in CSV_HEADERS.items():
        assert (tmp_path / name).read_text(encoding="utf-8-sig").startswith(header)


def test_the_server_keeps_its_routes_and_answers(tmp_path):
    pytest.importorskip("fastapi", reason="needs the server extra")
    from vocaltrainer.classroom.server.application import create_app
    from vocaltrainer.classroom.server.school import School

    described = create_app(School(tmp_path)).openapi()
    assert {path: " ".join(sorted(ways)) for path, ways in described["paths"].items()} == ROUTES
    for name, fields in ANSWERS.items():
        assert set(fields.split()) <= described["components"]["schemas"][name]["properties"].keys()


@pytest.mark.parametrize("engine", [*ENGINES.split(), *(f"kernels:{each}" for each in KERNELS)])
def test_engines_keep_their_names(engine):
    assert len(vocaltrainer.track_pitch([0.0] * 8000, 8000, engine).times) >= 100


def test_the_library_has_these_names():
    assert set(vocaltrainer.__all__) == {*SIGNATURES, "VocalTrainerError"}


@pytest.mark.parametrize(("name", "signature"), SIGNATURES.items())
def test_arguments_keep_their_names_places_and_defaults(name, signature):
    parameters = inspect.signature(getattr(vocaltrainer, name)).parameters.values()
    bare = [each.replace(annotation=each.empty) for each in parameters]
    assert str(inspect.Signature(bare)) == signature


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
        (result, RESULT),
        (result.notes[0], RESULT_NOTE),
    ):
        assert set(fields.split()) <= set(dir(value))


def test_the_library_loads_neither_qt_nor_sounddevice_nor_music21():
    program = (
        "import sys; from vocaltrainer import *; load_exercise('five-note-scale');"
        "print({'PySide6', 'sounddevice', 'music21'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "set()"

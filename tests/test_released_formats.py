"""Files that a released version wrote must open for ever. See tests/fixtures/README.md."""

import json
import shutil
import zipfile
from datetime import UTC, datetime
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from vocaltrainer.classroom.files.assignment import unpack_assignment
from vocaltrainer.classroom.files.comments import unpack_comments
from vocaltrainer.classroom.files.curve import unpack_curve
from vocaltrainer.classroom.files.report import unpack_report
from vocaltrainer.classroom.files.sound_coding import decode_sound
from vocaltrainer.classroom.pupil import handing_in, homework
from vocaltrainer.classroom.records import Records
from vocaltrainer.classroom.server.school import School
from vocaltrainer.classroom.server.shelf import Place, Shelf
from vocaltrainer.classroom.teacher import markbook, teaching
from vocaltrainer.classroom.teacher.class_table import class_table
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import from_json, to_json
from vocaltrainer.formats.score.abc import read_abc
from vocaltrainer.formats.sound.samples import read_audio
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import to_pitch
from vocaltrainer.music.singer import Singer, VoiceRange
from vocaltrainer.store.backup import restore
from vocaltrainer.store.database import connect, schema_version
from vocaltrainer.store.history import Store, Take
from vocaltrainer.store.library import Library
from vocaltrainer.store.settings import Calibration, Settings, load_settings
from vocaltrainer.store.statistics import recent_notes
from vocaltrainer.store.voice_checks import VoiceCheck, voice_checks
from vocaltrainer.ui.studio.drafts import Drafts
from vocaltrainer.voice.quality import VoiceQuality

V1 = Path(__file__).parent / "fixtures" / "v1"
TRIAD = [(0, 62, "la"), (0.5, 66, "le"), (1, 69, "li")]  # onset, pitch and syllable
SUNG = [62, 65.6, 69]  # the third is 40 cents flat
MIDDLES = [0.5, 1.0, 1.5]  # seconds into the take
BACKING_PITCH = 50
COMMENT = "Lift the third. Выше!"


@pytest.fixture(params=["copied", "restored", "rebuilt"])
def store(request, home):
    """The old home: as it lay, from its backup, and from its spare copies alone."""
    if request.param == "restored":
        assert restore(home, V1 / "backup.zip").takes == 2
    else:
        shutil.copytree(V1 / "home", home)
    if request.param == "rebuilt":
        (home / "history.db").unlink()
    store = Store(home)
    assert (store.recover(), store.notices) == ([], [])
    return store


def pitch_at(sound, seconds):
    """The pitch of the strongest partial around that moment."""
    samples, rate = sound
    part = samples[round((seconds - 0.15) * rate) : round((seconds + 0.15) * rate)]
    return to_pitch(np.abs(np.fft.rfft(part * np.hanning(len(part)), 10 * rate)).argmax() / 10)


def assert_is_the_triad(exercise):
    assert [(note.onset, note.pitch, note.lyric) for note in exercise.notes] == TRIAD
    assert (exercise.title, exercise.tempo) == ("Triad", 120)
    assert (exercise.key.signature, exercise.meter.count, exercise.meter.unit) == (2, 3, 4)


def assert_has_its_backing(exercise):
    assert pitch_at(read_audio(exercise.backing.path), 0.5) == approx(BACKING_PITCH, abs=0.05)


def assert_is_the_take(result, track, sound):
    assert [note.cents for note in result.notes] == approx([0, -40, 0], abs=0.1)
    assert (result.pitch_score, result.rhythm_score) == approx((260 / 3, 100), abs=0.1)
    assert result.overall == approx(92, abs=0.1)
    assert np.interp(MIDDLES, track.times, track.pitch) == approx(SUNG, abs=0.05)
    assert [pitch_at(sound, seconds) for seconds in MIDDLES] == approx(SUNG, abs=0.05)


def test_the_settings_are_kept(store):
    settings = load_settings(store.home)
    assert (settings.theme, settings.language, settings.practice_minutes) == ("dark", "ru", 20)
    assert settings.calibration == Calibration("USB microphone", None, 0.125, True, "loop")


def test_the_profiles_and_the_voice_check_are_kept(store):
    first, second = store.singers()
    assert (first.name, first.range, first.level) == ("Singer 1", VoiceRange(48, 68), "strict")
    assert (second.name, second.range, second.tuning.a4) == ("Ученик 2", None, 442)
    (check,) = voice_checks(store, first.id)
    assert (check.quality, check.microphone) == (
        VoiceQuality(57, 4, 0.5, 2.5, 22, 40),
        "USB microphone",
    )


def test_the_scored_take_has_its_exercise_scores_track_and_sound(store):
    (row,) = store.takes(1)
    take = store.take(row.id)
    assert (take.created, take.comment) == (1_790_000_100, "The third is flat.")
    assert row.overall == take.result.overall
    assert_is_the_triad(take.exercise)
    assert_has_its_backing(take.exercise)
    assert_is_the_take(take.result, store.track(take.id), store.audio(take.id))


def test_the_notes_behind_the_progress_charts_are_kept(store):
    assert recent_notes(store, 1, takes=1).column("cents") == approx([0, -40, 0], abs=0.1)


def test_the_free_recording_and_the_corrected_notes_are_kept(store):
    (row,) = store.takes(2)
    assert (row.title, row.overall, row.duration) == ("One note", None, 0.75)
    assert pitch_at(store.audio(row.id), 0.375) == approx(69, abs=0.05)
    assert Drafts(store.home).read("example") == (Note(0.125, 0.625, 69),)


def test_the_own_exercise_opens_with_its_backing(store):
    exercise = Library(store.home).open("own-b98dfc0e3705")
    assert_is_the_triad(exercise)
    assert_has_its_backing(exercise)


def test_the_class_records_hold_the_pupils_side_and_the_teachers(store):
    records = Records(store.home)
    (received,) = homework.received(records, 1)
    (task,) = received.assignment.tasks
    assert_has_its_backing(homework.task_exercise(records, received.assignment, task))
    assert homework.handed_scores(records, 1) == {task.id: approx(92, abs=0.1)}
    (feedback,) = handing_in.feedback(records, 1)
    assert (feedback.comment.text, feedback.take_id) == (COMMENT, store.takes(1)[0].id)

    (setting,) = teaching.settings(records)
    rows = class_table(records, setting).rows
    assert [(row.name, row.cells[0].passed) for row in rows] == [
        ("Pupil 1", True),
        ("Pupil 2", None),
    ]
    summary = rows[0].cells[0].best
    assert_is_the_triad(markbook.open_report(records, summary).exercise)
    assert markbook.comments_for(records, summary.pupil_id)[summary.id].text == COMMENT


def test_the_assignment_opens_with_its_terms_and_its_sound():
    week, sounds = unpack_assignment((V1 / "week.vtassignment").read_bytes())
    assert (week.title, week.teacher, week.class_name) == ("Week 1", "Teacher", "Choir")
    assert (week.instructions, week.pass_mark) == ("Sing it softly.", 80)
    assert week.due == datetime(2030, 1, 14, 23, 59, 59, tzinfo=UTC)
    (task,) = week.tasks
    assert_is_the_triad(task.exercise)
    backing = decode_sound(sounds[task.exercise.backing.path])
    assert pitch_at(backing, 0.5) == approx(BACKING_PITCH, abs=0.05)


def test_the_report_and_the_comment_on_it_open():
    report = unpack_report((V1 / "triad.vtreport").read_bytes())
    assert (report.pupil, report.assignment) == ("Pupil 1", "Week 1")
    assert_is_the_triad(report.exercise)
    assert_is_the_take(report.result, unpack_curve(report.curve), decode_sound(report.audio))
    assert [note.pitch for note in read_abc(report.abc).notes] == [62, 66, 69]
    (comment,) = unpack_comments((V1 / "pupil.vtcomments").read_bytes()).comments
    assert (comment.report_id, comment.teacher, comment.text) == (report.id, "Teacher", COMMENT)


def test_the_server_knows_its_tokens_its_code_and_its_files(home):
    school = School(shutil.copytree(V1 / "school", home))
    teacher = school.person("teacher-token-of-the-fixture")
    pupil = school.person("pupil-token-of-the-fixture")
    choir = school.describe(school.class_with_code("ABCD-2345"), teacher)
    assert (choir.name, choir.teacher, pupil.name) == ("Choir", "Teacher", "Pupil 1")
    shelf = Shelf(school.database)
    entries = shelf.entries(choir.id, pupil, 0)
    held = [shelf.get(Place(choir.id, each.kind, each.id, each.pupil_id)) for each in entries]
    names = ("week.vtassignment", "triad.vtreport", "pupil.vtcomments")
    assert held == [(V1 / name).read_bytes() for name in names]


def test_a_take_that_was_cut_off_is_recovered(home):
    store = Store(shutil.copytree(V1 / "unfinished", home))
    (take,) = store.recover()
    assert (take.title, take.created, take.duration) == ("Cut off", 1_790_000_200, 0.5)
    assert pitch_at(store.audio(take.id), 0.25) == approx(69, abs=0.05)


def assert_keeps(read, stored):
    """Every stored field is read under its name, with its value. More may have been added."""
    if isinstance(stored, dict):
        for name, value in stored.items():
            assert_keeps(read[name], value)
    elif isinstance(stored, list):
        for pair in zip(read, stored, strict=True):
            assert_keeps(*pair)
    else:
        assert read == stored


def test_no_stored_field_is_passed_over():
    """A renamed field would quietly take its default, which most in these files happen to hold."""
    home = V1 / "home"
    settings = json.loads((home / "settings.json").read_bytes())
    del settings["version"]
    documents = [(Settings, settings)]
    for path in home.glob("takes/*/*.npz"):
        with np.load(path) as arrays:
            documents.append((Take, json.loads(arrays["record"].tobytes())["take"]))
    spare = json.loads((home / "profiles.json").read_bytes())
    documents += [(Singer, json.loads(row[-1])) for row in spare["singers"]]
    documents += [(VoiceCheck, json.loads(row[-1])) for row in spare["checks"]]
    assert len(documents) == 6
    for kind, stored in documents:
        assert_keeps(json.loads(to_json(from_json(json.dumps(stored), kind))), stored)


@pytest.mark.parametrize(
    ("path", "owner"),
    [
        ("home/history.db", Store),
        ("home/class/class.sqlite", Records),
        ("school/server/server.sqlite", School),
    ],
)
def test_an_old_database_ends_up_with_the_tables_of_a_new_one(tmp_path, path, owner):
    """They differ if a released migration is edited, where a new one should be added."""
    folder, inner = path.split("/", 1)

    def tables(home):
        owner(home)
        with connect(home / inner) as database:
            return sorted(database.execute("SELECT name, sql FROM sqlite_master"))

    assert tables(shutil.copytree(V1 / folder, tmp_path / "old")) == tables(tmp_path / "new")


def test_no_history_is_rebuilt_from_profiles_of_a_newer_version(home):
    home.mkdir()
    newer = '{"version": 1000, "singers": {}}'
    (home / "profiles.json").write_text(newer)
    with pytest.raises(VocalTrainerError, match="newer version"):
        Store(home)
    assert (home / "profiles.json").read_text() == newer


def version_of(path):
    if path.suffix in (".db", ".sqlite"):
        return schema_version(path)
    if path.suffix == ".json":
        return json.loads(path.read_bytes())["version"]
    if path.suffix == ".npz":
        with np.load(path) as arrays:
            return json.loads(arrays["record"].tobytes())["version"]
    with zipfile.ZipFile(path) as archive:
        name = "vocaltrainer-backup.json" if path.suffix == ".zip" else archive.namelist()[0]
        return json.loads(archive.read(name))["version"]


def test_every_file_but_plain_sound_carries_its_version(tmp_path):
    files = [path for path in shutil.copytree(V1, tmp_path / "v1").rglob("[!.]*") if path.is_file()]
    versions = [version_of(path) for path in files if path.suffix not in (".flac", ".ogg", ".au")]
    assert versions == [1] * 14

"""Backups of homes that are damaged, read-only or oddly named, and backups that are killed."""

import io
import json
import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import unicodedata
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

from testing.results import SCALE, add_take
from tests.store.damage import DAMAGE, contents_of
from vocaltrainer.classroom.records import Records
from vocaltrainer.classroom.server.school import School
from vocaltrainer.cli.main import main
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.store.backup import MANIFEST, back_up, restore
from vocaltrainer.store.history import Store
from vocaltrainer.store.library import Library

only_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's names and users")

ODD_NAMES = [
    "a\\b.abc",
    "a_b.abc",
    "C:tune?.abc",
    "CON",
    "nul.abc",
    "dot./space ",
    "line\nbreak",
    "Song.abc",
    "song.abc",
    "Songs/one",
    "songs",
    "\xe9.abc",
    "e\u0301.abc",
    "\udcff\udcfe.abc",
    "\uffff",
    "\udce0" * 250,
    "/".join(["deep" * 20] * 5),
]
AS_NOBODY = """
import os, sys, encodings.cp437, vocaltrainer.cli.backup, vocaltrainer.store.backup
from vocaltrainer.cli.main import main
if os.getuid() == 0:
    main(["backup", os.devnull + "/loads-what-nobody-may-not-read"])
    os.setgid(65534), os.setuid(65534)
sys.exit(main(sys.argv[1:]))
"""
PAUSED_BACKUP = """
import sys
from vocaltrainer.store.backup import back_up
from vocaltrainer.store.history import Store
back_up(Store(sys.argv[1]), sys.argv[2], progress=lambda _: input("paused\\n"))
"""


@pytest.fixture
def takes(store, home):
    """Two takes, in a home that also has classes and a school."""
    saved = [add_take(store), add_take(store)]
    store.close()
    Records(home)
    School(home).add_teacher("Ms Ray")
    return saved


@pytest.fixture
def run(capsys, tmp_path):
    def run(command):
        status = main([command, str(tmp_path / "all.zip"), "--json"])
        said = capsys.readouterr()
        return status, json.loads(said.out), said.err

    return run


@pytest.mark.parametrize("damage", DAMAGE)
@pytest.mark.parametrize("name", ["class/class.sqlite", "server/server.sqlite"])
def test_a_damaged_database_is_named_and_the_rest_is_saved(takes, home, run, name, damage):
    DAMAGE[damage](home / name)
    before = contents_of(home)
    status, answer, warned = run("backup")
    assert (status, answer["takes"], answer["left_out"]) == (1, 2, [name])
    assert str(home / name) in warned and contents_of(home) == before
    status, answer, warned = run("restore")
    assert (status, answer["takes"]) == (0, 2) and name in warned
    lost, kept = (Records, School) if "class" in name else (School, Records)
    kept(home)
    with pytest.raises(VocalTrainerError, match="is missing"):
        lost(home)


@pytest.mark.parametrize("damage", DAMAGE)
def test_takes_are_counted_and_restored_after_damage_to_the_history(takes, home, run, damage):
    DAMAGE[damage](home / "history.db")
    status, answer, warned = run("backup")
    assert (status, answer["takes"]) == (0, 2) and "history.db" in warned
    assert run("restore")[1]["takes"] == 2
    assert [Store(home).take(take.id).result for take in takes] == [t.result for t in takes]


def test_a_take_that_cannot_be_rebuilt_is_named(takes, store, home, run):
    (home / "history.db").write_bytes(b"")
    store.files.analysis(takes[0].id).write_bytes(b"torn")
    status, answer, warned = run("backup")
    assert (status, answer["takes"]) == (1, 1) and takes[0].id in warned


def test_a_file_that_fails_half_way_is_left_out_whole(takes, store, tmp_path, monkeypatch):
    class Failing(io.BytesIO):
        def read(self, size):
            if self.tell():
                raise OSError(5, "Input/output error")
            return super().read(size)

    bad, real = store.files.flac(takes[0].id), Path.open
    with monkeypatch.context() as patch, pytest.raises(VocalTrainerError, match="Input/output"):
        patch.setattr(
            Path, "open", lambda p, *a, **k: Failing(b"half") if p == bad else real(p, *a, **k)
        )
        back_up(store, tmp_path / "all.zip")
    assert restore(tmp_path / "other", tmp_path / "all.zip").takes == 2
    assert [path.stem for path in (tmp_path / "other").rglob("*.flac")] == [takes[1].id]


@only_linux
def test_a_read_only_home_is_backed_up_as_it_was_last_committed(takes, home, tmp_path):
    (home / "library").mkdir()
    with tempfile.TemporaryDirectory() as folder:
        frozen = Path(folder, "home")
        with closing(sqlite3.connect(home / "server/server.sqlite")) as writing:
            writing.execute("PRAGMA cache_size = 1")
            writing.execute("UPDATE people SET name = hex(zeroblob(500000))")
            shutil.copytree(home, frozen)  # as a power cut would leave it
        (frozen / "history.db").write_bytes(b"")
        for path in (frozen, *frozen.rglob("*")):
            path.chmod(0o555)
        (frozen / "library").chmod(0)
        Path(folder).chmod(0o777)
        done = subprocess.run(
            [sys.executable, "-c", AS_NOBODY, "backup", f"{folder}/all.zip", "--json"],
            env={**os.environ, "VOCALTRAINER_HOME": str(frozen), "TMPDIR": folder},
            capture_output=True,
            check=False,
        )
        assert json.loads(done.stdout or "{}").get("left_out") == ["library"], done.stderr
        assert restore(tmp_path / "other", Path(folder, "all.zip")).takes == 2
    assert list(School(tmp_path / "other").teachers()) == ["Ms Ray"]


@pytest.fixture
def odd(store, home):
    """The contents of a library that has every kind of odd name."""
    Library(home).add(SCALE)
    for number, name in enumerate(ODD_NAMES):
        (home / "library" / name).parent.mkdir(parents=True, exist_ok=True)
        (home / "library" / name).write_text(str(number))
    return contents_of(home / "library")


@only_linux
def test_odd_names_come_back_as_they_were(odd, store, home, tmp_path):
    (home / MANIFEST).write_text("unpacked here once")
    (home / "History.db").write_text("not the history")
    back_up(store, tmp_path / "all.zip")
    restore(tmp_path / "other", tmp_path / "all.zip")
    assert contents_of(tmp_path / "other" / "library") == odd
    assert contents_of(tmp_path / "other").keys() == contents_of(home).keys()


@only_linux
def test_a_backup_has_only_names_that_windows_and_macos_take(odd, store, tmp_path, monkeypatch):
    back_up(store, tmp_path / "all.zip")
    with zipfile.ZipFile(tmp_path / "all.zip") as archive:
        names = archive.namelist()
    places = {str(place) for name in names for place in (Path(name), *Path(name).parents[:-1])}
    assert len({unicodedata.normalize("NFC", place).lower() for place in places}) == len(places)
    for place in map(Path, places):
        assert not set(place.name) & set("\\:?\n\uffff") and place.name[-1] not in ". "
        assert place.stem.upper() not in ("CON", "NUL") and len(str(place).encode()) <= 150
    monkeypatch.setattr("vocaltrainer.store.backup.names.ON_WINDOWS", True)
    restore(tmp_path / "other", tmp_path / "all.zip")
    restored = contents_of(tmp_path / "other" / "library")
    assert sorted(restored.values()) == sorted(odd.values())
    assert not {"a\\b.abc", "CON", "dot./space "} & restored.keys()
    assert Library(tmp_path / "other").entries()[-1].id == Library(store.home).add(SCALE)


@only_linux
def test_an_odd_name_in_a_backup_of_the_first_release_restores(home, tmp_path):
    old = shutil.copy(Path(__file__).parents[1] / "fixtures/v1/backup.zip", tmp_path)
    with zipfile.ZipFile(old, "a") as archive:
        archive.writestr("library/a\\b.abc", "tune")
    assert restore(home, old).takes == 2
    assert (home / "library/a\\b.abc").read_text() == "tune"


def test_an_original_name_cannot_lead_out_of_the_home(store, tmp_path):
    manifest = {"version": 1, "originals": {"a": "../../a", "b": str(tmp_path / "b"), "c": "%00"}}
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        archive.write(store.database.path, "history.db")
        for name, text in {MANIFEST: json.dumps(manifest), "a": "", "b": "", "c": ""}.items():
            archive.writestr(name, text)
    restore(tmp_path / "other", tmp_path / "all.zip")
    assert contents_of(tmp_path / "other").keys() == {"history.db", "a", "b", "c"}


@only_linux
def test_links_are_followed_once_and_broken_ones_are_named(takes, home, tmp_path, run):
    (home / "takes").symlink_to((home / "takes").rename(tmp_path / "larger disk"))
    (home / "takes" / "loop").symlink_to(home)
    (home / "sounds").symlink_to(tmp_path / "unplugged")
    (home / "up").symlink_to(tmp_path)
    os.mkfifo(home / "pipe")
    assert run("backup")[1]["left_out"] == ["sounds", "up"]
    run("restore")
    assert len(list(home.glob("takes/**/*.flac"))) == 2 and not (home / "takes").is_symlink()


def test_the_next_backup_clears_a_killed_one_but_not_a_running_one(
    takes, store, tmp_path, monkeypatch
):
    folders = temporary, first, second = [tmp_path / name for name in ("tmp", "first", "second")]
    for folder in folders:
        folder.mkdir()
    monkeypatch.setenv("TMPDIR", str(temporary))
    monkeypatch.setattr(tempfile, "tempdir", str(temporary))
    command = [sys.executable, "-c", PAUSED_BACKUP, store.home, first / "killed.zip"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as killed:
        assert killed.stdout.readline().strip() == b"paused"
        killed.kill()
    assert any(first.iterdir()) and any(temporary.iterdir())

    def overtake(share):
        if share == 1:
            back_up(store, second / "quick.zip")

    back_up(store, second / "slow.zip", progress=overtake)
    left = sorted(path.name for folder in folders for path in folder.iterdir())
    assert left == ["quick.zip", "slow.zip"]
    assert restore(tmp_path / "other", second / "slow.zip").takes == 2


def test_restoring_merges_nothing_and_loses_nothing(store, home, run):
    run("backup")
    School(home).add_teacher("Ms Ray")
    for name in ("corrections/song.json", "lessons/1.json", "unheard-of/thing"):
        (home / name).parent.mkdir()
        (home / name).write_text("later")
    before = contents_of(home)
    assert contents_of(Path(run("restore")[1]["set_aside"])) == before
    assert [name for name in contents_of(home) if "set-aside" not in name] == ["history.db"]


def test_what_a_restore_sets_aside_stays_together_after_a_kill(takes, home, run, monkeypatch):
    def rename(path, target, real=Path.rename):
        if path.name == "server":
            raise KeyboardInterrupt
        return real(path, target)

    run("backup")
    before = contents_of(home)
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(Path, "rename", rename)
        restore(home, home.parent / "all.zip")
    assert len(Store(home).takes()) == 2
    assert [contents_of(folder) for folder in (home / "set-aside").iterdir()] == [before]

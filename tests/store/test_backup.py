import json
import sqlite3
import zipfile
from contextlib import closing

import numpy as np
import pytest

from testing.results import SCALE, add_take
from testing.voices import RATE
from vocaltrainer.cli.main import main
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.store.backup import MANIFEST, back_up, restore
from vocaltrainer.store.history import Store
from vocaltrainer.store.library import Library
from vocaltrainer.store.settings import Settings, load_settings, save_settings


@pytest.fixture
def backup(store, tmp_path):
    add_take(store)
    store.close()
    back_up(store, tmp_path / "backup.zip")
    return tmp_path / "backup.zip"


def test_the_commands_move_everything_to_another_home(store, home, tmp_path, monkeypatch, capsys):
    take, own = add_take(store), Library(home).add(SCALE)
    save_settings(home, Settings(theme="dark"))
    store.close()
    assert main(["backup", str(tmp_path / "all.zip")]) == 0
    monkeypatch.setenv("VOCALTRAINER_HOME", str(other := tmp_path / "other"))
    assert main(["restore", str(tmp_path / "all.zip")]) == 0
    capsys.readouterr()
    assert main(["history", "--json"]) == 0
    (listed,) = json.loads(capsys.readouterr().out)
    assert (listed["id"], listed["pitch_score"], listed["rhythm_score"]) == (take.id, 90, 90)
    np.testing.assert_array_equal(Store(other).audio(take.id)[0], store.audio(take.id)[0])
    assert Library(other).open(own).notes == SCALE.notes
    assert load_settings(other).theme == "dark"


def test_another_database_is_copied_as_committed_while_it_is_in_use(store, home, tmp_path):
    with closing(sqlite3.connect(home / "other.sqlite", isolation_level=None)) as live:
        live.executescript(
            "PRAGMA journal_mode = WAL; CREATE TABLE marks (mark); INSERT INTO marks VALUES (1);"
            "BEGIN; INSERT INTO marks VALUES (2)"
        )
        back_up(store, tmp_path / "all.zip")
    restore(tmp_path / "other", tmp_path / "all.zip")
    with closing(sqlite3.connect(tmp_path / "other" / "other.sqlite")) as copy:
        assert copy.execute("SELECT * FROM marks").fetchall() == [(1,)]


def test_restoring_sets_aside_what_was_there(store, home, backup):
    later = add_take(store)
    store.close()
    restored = restore(home, backup)
    assert restored.takes == len(store.takes()) == 1
    assert len(Store(restored.set_aside).audio(later.id)[0])


def test_a_restore_that_is_cut_off_is_finished_at_the_next_start(home, backup, monkeypatch):
    def die(*_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("vocaltrainer.store.swap.aside_folder", die)
        restore(home, backup)
    store = Store(home)
    assert [len(store.audio(row.id)[0]) for row in store.takes()] == [RATE // 4]
    assert len(list(home.glob("set-aside/*/history.db"))) == 1


def test_nothing_is_restored_under_a_take_that_is_being_sung(store, home, backup):
    writer = store.begin_take(1, None, RATE)
    with pytest.raises(VocalTrainerError, match="being recorded"):
        restore(home, backup)
    writer.discard()


@pytest.mark.parametrize(
    ("name", "contents", "cause"),
    [
        (MANIFEST, b'{"version": 2}', "newer version"),
        (MANIFEST, None, "not a backup"),
        ("history.db", b"scrambled" * 100, "damaged"),
        ("../outside", b"", "does not belong"),
    ],
)
def test_a_bad_backup_is_refused_and_changes_nothing(store, home, backup, name, contents, cause):
    with zipfile.ZipFile(backup) as good:
        members = {member: good.read(member) for member in good.namelist()} | {name: contents}
    with zipfile.ZipFile(backup, "w") as bad:
        for member, stored in members.items():
            if stored is not None:
                bad.writestr(member, stored)
    before = store.database.path.read_bytes()
    with pytest.raises(VocalTrainerError, match=cause):
        restore(home, backup)
    assert store.database.path.read_bytes() == before
    assert not [*home.glob("set-aside"), *home.glob("outside"), *home.glob(".*")]

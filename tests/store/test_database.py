import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from testing.results import add_take
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.singer import Singer
from vocaltrainer.store.database import Database, schema_version
from vocaltrainer.store.history import Store
from vocaltrainer.store.settings import Settings, load_settings, save_settings

FIRST = "CREATE TABLE songs (title TEXT)"
SECOND = "ALTER TABLE songs ADD COLUMN tempo INTEGER DEFAULT 80"


@pytest.fixture
def songs(home):
    path = home / "a #1 100% é" / "songs.db"
    Database(path, [FIRST]).write(("INSERT INTO songs VALUES ('Air')", ()))
    return path


def test_a_migration_backs_up_first_and_keeps_the_rows(songs):
    assert Database(songs, [FIRST, SECOND]).query("SELECT * FROM songs") == [("Air", 80)]
    (backup,) = songs.parent.glob("set-aside/*/songs.db")
    assert Database(backup, [FIRST]).query("SELECT * FROM songs") == [("Air",)]


def test_a_migration_that_fails_changes_nothing(songs):
    with pytest.raises(VocalTrainerError):
        Database(songs, [FIRST, SECOND, "ALTER TABLE nothing ADD COLUMN key"])
    assert Database(songs, [FIRST]).query("SELECT * FROM songs") == [("Air",)]


def test_a_newer_database_is_refused_unchanged_even_by_a_running_app(songs):
    running = Database(songs, [FIRST])
    Database(songs, [FIRST, SECOND])
    before = songs.read_bytes()
    for use in (lambda: Database(songs, [FIRST]), lambda: running.write(("DELETE FROM songs", ()))):
        with pytest.raises(VocalTrainerError, match="newer version"):
            use()
    assert songs.read_bytes() == before


def test_a_write_is_all_or_nothing(songs):
    database = Database(songs, [FIRST])
    with pytest.raises(VocalTrainerError):
        database.write(("DELETE FROM songs", ()), ("INSERT INTO nothing VALUES (1)", ()))
    assert database.query("SELECT * FROM songs") == [("Air",)]


DAMAGE = {
    "header": lambda whole: b"not a database" + whole[14:],
    "cut short": lambda whole: whole[: len(whole) // 2],
    "emptied": lambda whole: b"",
    "later pages": lambda whole: whole[:8192] + b"\xa5" * (len(whole) - 8192),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_history_is_set_aside_and_rebuilt(store, home, damage):
    singer = store.save_singer(Singer(name="Second"))
    take = add_take(store, singer_id=singer.id)
    store.set_comment(take.id, "Good breath")
    store.close()
    damaged = DAMAGE[damage](store.database.path.read_bytes())
    store.database.path.write_bytes(damaged)
    again = Store(home)
    again.recover()
    assert [path.read_bytes() for path in home.glob("set-aside/*/history.db")] == [damaged]
    assert "set-aside" in again.notices[0]
    assert again.singer(singer.id) == singer
    assert (again.take(take.id).result, again.take(take.id).comment) == (take.result, "Good breath")


def test_a_database_that_is_not_ours_is_not_written_to(home):
    home.mkdir()
    with closing(sqlite3.connect(home / "history.db")) as foreign:
        foreign.execute(FIRST)
    assert schema_version(Store(home).database.path) == 1
    assert [schema_version(path) for path in home.glob("set-aside/*/history.db")] == [0]


def test_several_copies_can_start_and_save_at_once(home):
    def use(_):
        store = Store(home)
        ids = [add_take(store).id for _ in range(5)]
        assert store.recover() == []
        store.close()
        return ids

    with ThreadPoolExecutor(4) as pool:
        saved = [take_id for ids in pool.map(use, range(4)) for take_id in ids]
    assert sorted(row.id for row in Store(home).takes()) == sorted(saved)
    assert len(Store(home).singers()) == 1


def test_settings_keep_a_calibration_for_each_pair_of_devices(home):
    headset = Settings(input_device="Headset").calibrated(0.33)
    save_settings(home, headset)
    assert load_settings(home).calibration.delay == 0.33
    assert Settings(calibrations=headset.calibrations).calibration is None


def test_one_bad_setting_does_not_cost_the_others(home):
    home.mkdir()
    (home / "settings.json").write_text('{"theme": "dark", "guide_volume": "loud"}', "utf-16")
    assert load_settings(home) == Settings(theme="dark")


def test_damaged_settings_are_set_aside_and_newer_ones_left_alone(home):
    home.mkdir()
    path = home / "settings.json"
    path.write_text('{"theme": "da')
    save_settings(home, load_settings(home))
    assert [p.read_text() for p in home.glob("set-aside/*/*")] == ['{"theme": "da']
    path.write_text('{"version": 2}')
    with pytest.raises(VocalTrainerError, match="newer version"):
        save_settings(home, Settings())
    assert path.read_text() == '{"version": 2}'


def test_a_volume_beyond_full_falls_back_to_its_default(home):
    home.mkdir()
    (home / "settings.json").write_text('{"version": 1, "guide_volume": 50, "click_volume": 1}')
    assert load_settings(home) == Settings(click_volume=1)

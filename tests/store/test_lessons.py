from datetime import date

import pytest

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.singer import Singer
from vocaltrainer.store.backup import back_up, restore
from vocaltrainer.store.history import Store
from vocaltrainer.store.lessons import (
    LessonPlace,
    LessonRecord,
    LessonVisit,
    lesson_record,
    lesson_visits,
    save_lesson,
)
from vocaltrainer.store.saved_take import TakeFilter

PLACE = LessonPlace("land", 1, 2, "drilling", 3)
VISIT = LessonVisit(1.75e9, 200, 12, 9, "land", 1)


@pytest.fixture
def store(home):
    store = Store(home)
    save_lesson(store, 1, place=PLACE, visit=VISIT)
    return store


def test_each_profile_has_its_own_place_which_goes_with_it(store, home):
    other = store.save_singer(Singer(name="Other"))
    assert lesson_record(store, other.id) == LessonRecord()
    save_lesson(store, other.id, advised=True)
    store.remove_singer(1)
    assert [path.name for path in home.glob("lessons/*.json")] == [f"{other.id}.json"]
    assert lesson_record(store, other.id).under_way


def test_it_survives_a_backup_and_a_lost_database(store, home, tmp_path):
    back_up(store, tmp_path / "backup.zip")
    restore(tmp_path / "elsewhere", tmp_path / "backup.zip")
    (home / "history.db").unlink()
    for folder in (home, tmp_path / "elsewhere"):
        assert lesson_record(Store(folder), 1) == LessonRecord(place=PLACE, visits=(VISIT,))


def test_a_visit_is_saved_over_as_it_grows_and_follows_the_filters(store):
    grown = LessonVisit(VISIT.created, 260, 15, 12)
    save_lesson(store, 1, visit=grown)
    assert lesson_visits(store, 1, TakeFilter(None, VISIT.day, VISIT.day)) == [grown]
    assert not lesson_visits(store, 1, TakeFilter(first_day=date(2030, 1, 1)))
    assert not lesson_visits(store, 1, TakeFilter("five-note-scale"))


@pytest.mark.parametrize("text", ["", "[", '{"version": 1, "place": {"step": -1}}'])
def test_a_damaged_file_is_set_aside(store, home, text):
    (home / "lessons/1.json").write_text(text)
    assert lesson_record(store, 1) == LessonRecord()
    save_lesson(store, 1, place=PLACE)
    assert lesson_record(store, 1).place == PLACE
    assert [path.read_text() for path in home.glob("set-aside/*/1.json")] == [text]


def test_a_newer_file_is_left_as_it_is(store, home):
    (home / "lessons/1.json").write_text('{"version": 2}')
    with pytest.raises(VocalTrainerError, match="newer version"):
        save_lesson(store, 1, place=PLACE)
    assert (home / "lessons/1.json").read_text() == '{"version": 2}'

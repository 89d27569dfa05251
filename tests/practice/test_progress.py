import csv
from dataclasses import replace
from datetime import date, datetime

import pytest

from testing.results import SCALE, add_take
from vocaltrainer.practice.coach.wording import describe_wrong_notes
from vocaltrainer.practice.review.figures import (
    MOST_POINTS,
    Lean,
    load_progress,
    write_errors_csv,
    write_takes_csv,
)
from vocaltrainer.practice.review.sittings import sittings
from vocaltrainer.store.history import Store

MONDAY = datetime(2025, 3, 3, 12).timestamp()
DAY = 86400


@pytest.fixture
def store(home):
    opened = Store(home)
    yield opened
    opened.close()


def read(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


def test_a_long_pause_starts_a_new_sitting(store):
    for minutes in (0, 20, 40, 80):
        add_take(store, created=MONDAY + 60 * minutes)
    assert [len(sitting.takes) for sitting in sittings(store.takes())] == [1, 3]


def test_errors_are_the_medians_of_their_groups(store, tmp_path):
    for number, cents in enumerate((-10, -20, -90)):
        add_take(store, cents=cents, late=-0.125, created=MONDAY + number)
    progress = load_progress(store, store.singer())
    assert progress.by_pitch == dict.fromkeys((60, 62, 64), Lean(-20, 3))
    assert progress.by_interval == {2: Lean(0, 6)}
    write_errors_csv(tmp_path / "errors.csv", progress)
    errors = {row["group"]: row["median_error"] for row in read(tmp_path / "errors.csv")}
    assert (errors["E4"], errors["all"]) == ("-20.0", "-125")


def test_a_long_history_is_merged_into_few_points_and_keeps_its_totals(store):
    for day in range(70):
        add_take(store, overall=day, created=MONDAY + day * DAY)
    progress = load_progress(store, store.singer())
    assert len(progress.scores) == 35 <= MOST_POINTS and progress.takes == 70
    assert progress.scores[-1].pitch_score == 68.5
    assert [progress.streak(date(2025, 5, day)) for day in (11, 12, 13)] == [70, 70, 0]


def test_names_stay_text_in_a_spreadsheet(store, tmp_path):
    singer = store.save_singer(replace(store.singer(), name="=1+1"))
    take = add_take(store, replace(SCALE, title="@Ёлка"), 75)
    store.set_comment(take.id, "+good")
    write_takes_csv(tmp_path / "takes.csv", store, singer)
    (row,) = read(tmp_path / "takes.csv")
    assert (row["singer"], row["title"], row["note"]) == ("'=1+1", "'@Ёлка", "'+good")
    assert row["pitch_score"] == "75.0"


def test_wrong_notes_are_counted_and_are_never_a_fault_of_tuning(store):
    for number in range(12):
        add_take(store, cents=900 if number % 3 else -5, created=MONDAY + number)
    progress = load_progress(store, store.singer())
    assert progress.by_pitch == dict.fromkeys((60, 62, 64), Lean(-5, 4))
    assert not progress.weaknesses
    assert "18 of 24" in describe_wrong_notes(progress.wrong_notes)

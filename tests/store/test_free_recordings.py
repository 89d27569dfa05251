"""What free recordings add to Progress, and what they leave alone."""

import shutil
from dataclasses import replace

import pytest
from pytest import approx

from testing.results import add_take
from testing.voices import RATE, ideal_track, sing
from tests.test_released_formats import V1
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.practice.review.figures import load_progress
from vocaltrainer.store.history import Store
from vocaltrainer.store.older_recordings import read_recordings, unread_recordings
from vocaltrainer.store.statistics import recent_notes

NOON = 1.75e9
SCALE = [Note(1 + n / 2, 1.45 + n / 2, p) for n, p in enumerate((67, 69, 70.4, 72, 74))]
TALK = [Note(6 + n / 4, 6.17 + n / 4, 46, end_pitch=43) for n in range(8)]
UM = Note(10, 10.4, 41)


def record(store, notes=SCALE, **more):
    return store.save_take(1, None, sing(notes), RATE, ideal_track(notes), **more)


def summaries(store):
    query = "SELECT id, low, high, longest, counts, notes FROM takes JOIN take_notes USING (id)"
    return sorted(store.database.query(query))


def rebuilt(store):
    store.close()
    (store.home / "history.db").unlink()
    again = Store(store.home)
    again.recover()
    return again


def test_it_counts_towards_the_range_the_map_and_the_time_but_its_talk_does_not(store):
    take = record(store, [*SCALE, *TALK, UM])
    progress = load_progress(store, store.singer())
    assert (progress.days[0].low, progress.days[0].high) == approx((67, 74), abs=0.01)
    leans = {pitch: lean.error for pitch, lean in progress.by_pitch.items()}
    assert leans == approx({67: 0, 69: 0, 71: -60, 72: 0, 74: 0}, abs=1)
    assert progress.seconds == take.duration


def test_many_of_them_change_no_score_and_nothing_for_the_coach(store, monkeypatch):
    monkeypatch.setattr("vocaltrainer.practice.review.figures.MOST_POINTS", 3)

    def scored():
        progress = load_progress(store, store.singer())
        coached = recent_notes(store, 1, 2).notes.tobytes()
        return progress.scores, progress.by_degree, progress.gain, store.best_scores(1), coached

    for day, overall in enumerate((60, 80)):
        add_take(store, overall=overall, created=NOON + 86400 * day, cents=-20)
    before = scored()
    for number in range(4):
        record(store, created=NOON + 50_000 * number)
    assert scored() == before


def test_it_keeps_its_key_and_tuning_and_a_rebuilt_database_is_the_same(store):
    singer = store.save_singer(replace(store.singer(), tuning=Tuning(432, "just")))
    samples, key = sing(SCALE, vibrato=30), Key.on(7)
    take = store.save_take(1, None, samples, RATE, track_pitch(samples, RATE), key=key)
    store.save_singer(replace(singer, tuning=Tuning()))
    before, again = summaries(store), rebuilt(store)
    assert summaries(again) == before
    assert (again.take(take.id).key, again.take(take.id).tuning) == (key, singer.tuning)


def test_one_with_no_singing_is_not_read_again(store):
    record(store, TALK)
    progress = load_progress(store, store.singer())
    assert (progress.by_pitch, progress.days[0].low, unread_recordings(store, 1)) == ({}, None, [])


@pytest.fixture
def old(home):
    shutil.copytree(V1 / "home", home)
    return Store(home)


def test_one_of_the_first_release_gets_its_notes_once_and_keeps_them_when_rebuilt(old):
    assert unread_recordings(old, 1) == []
    (take_id,) = unread = unread_recordings(old, 2)
    stored = old.take(take_id)
    assert read_recordings(old, unread, lambda _: None) == []
    assert unread_recordings(old, 2) == []
    assert list(load_progress(old, old.singer(2)).by_pitch) == [69]
    assert old.take(take_id) == replace(stored, tuning=old.singer(2).tuning)
    old.save_singer(replace(old.singer(2), tuning=Tuning(415)))
    before = [row for row in summaries(old) if row[0] == take_id]
    assert [row for row in summaries(rebuilt(old)) if row[0] == take_id] == before


def test_an_old_one_whose_track_is_damaged_is_left_as_it_is(old):
    unread, before = unread_recordings(old, 2), summaries(old)
    old.files.analysis(unread[0]).write_bytes(b"no track")
    assert read_recordings(old, unread, lambda _: None) == unread
    assert summaries(old) == before

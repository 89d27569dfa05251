import shutil
from dataclasses import replace
from datetime import date, datetime
from pathlib import Path

import numpy as np
import pytest

from testing.results import SCALE, add_take, result_of
from testing.voices import RATE, ideal_track, sing, tune
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.exercise import Recording
from vocaltrainer.music.singer import Singer, VoiceRange
from vocaltrainer.store import space, statistics
from vocaltrainer.store.history import Store, TakeFilter

MONDAY = datetime(2025, 3, 3, 12).timestamp()
DAY = 86400


def test_a_take_opens_after_a_restart_with_its_sound_track_and_exercise(home, store):
    samples, track = sing(SCALE.notes), ideal_track(SCALE.notes)
    saved = store.save_take(1, SCALE, samples, RATE, track, result_of(SCALE))
    store.close()
    again = Store(home)
    assert again.take(saved.id) == saved
    assert (saved.exercise, saved.duration) == (SCALE, 3.5)
    np.testing.assert_array_equal(again.track(saved.id).f0, track.f0)
    np.testing.assert_allclose(again.audio(saved.id)[0], samples, atol=2**-14)
    assert not list(again.files.recording.iterdir())


def test_sound_is_read_back_while_it_is_written(store):
    writer, samples = store.begin_take(1, None, RATE), np.linspace(0, 1, 100, dtype=np.float32)
    writer.write(samples)
    for span in (slice(0, 0), slice(10, 30), slice(90, 200), slice(150, 200)):
        np.testing.assert_array_equal(writer[span], samples[span])
    writer.discard()


def test_a_very_quiet_take_keeps_its_detail(store):
    samples = sing(SCALE.notes, level=0.001)
    take = store.save_take(1, SCALE, samples, RATE, ideal_track(SCALE.notes))
    store.close()
    np.testing.assert_allclose(store.audio(take.id)[0], samples, atol=2**-22)


def test_the_start_of_an_id_is_enough_but_a_wrong_one_is_named(store):
    take = add_take(store)
    assert store.take(take.id[:6]).id == take.id
    for wrong in ("", take.id[0], "nonesuch", "%%%%"):
        with pytest.raises(VocalTrainerError, match="no take"):
            store.take(wrong)


def test_each_singer_has_their_own_history(store):
    other = store.save_singer(Singer(name="Second", range=VoiceRange(50, 70), level="strict"))
    add_take(store, overall=60)
    add_take(store, overall=80, singer_id=other.id)
    assert store.singer(other.id) == other
    assert [store.best_scores(singer.id) for singer in store.singers()] == [
        {"three": 60},
        {"three": 80},
    ]


def test_removing_a_profile_removes_its_takes_and_never_frees_its_id(store):
    other = store.save_singer(Singer(name="Second"))
    kept, gone = add_take(store), add_take(store, singer_id=other.id)
    store.close()
    store.remove_singer(other.id)
    assert [row.id for row in store.takes()] == [kept.id]
    assert not store.files.flac(gone.id).exists()
    assert store.save_singer(Singer(name="Third")).id == other.id + 1


def test_the_only_profile_stays(store):
    with pytest.raises(VocalTrainerError, match="only profile"):
        store.remove_singer(1)


def test_takes_filter_by_exercise_and_date(store):
    other = tune([60], id="one")
    takes = [
        add_take(store, ex, created=MONDAY + n * DAY) for n, ex in enumerate([SCALE, other, SCALE])
    ]
    assert [row.id for row in store.takes(1, TakeFilter("three"))] == [takes[2].id, takes[0].id]
    tuesday = date(2025, 3, 4)
    assert [row.id for row in store.takes(1, TakeFilter(None, tuesday, tuesday))] == [takes[1].id]


def test_a_purged_take_leaves_no_corrections_behind(store):
    take = add_take(store)
    store.close()
    corrections = store.files.corrections(take.id)
    corrections.parent.mkdir()
    corrections.write_text("{}")
    store.delete(take.id)
    space.purge(store.files, store.database, before=float("inf"))
    assert not corrections.exists()


@pytest.mark.parametrize(
    ("timing", "seconds", "sung", "counts"),
    [
        ("strict", 1.5, 2, False),  # stopped before the third note, which begins at 2 s
        ("strict", 3.0, 2, True),  # sung through, and the last note missed
        ("free", 9.0, 1, False),
        ("free", 9.0, 2, True),
    ],
)
def test_a_take_that_ends_early_does_not_count(store, timing, seconds, sung, counts):
    exercise = tune([60, 62, 64], tempo=60, id="three")
    whole = result_of(exercise, 40)
    notes = (*whole.notes[:sung], *(replace(note, sung=None) for note in whole.notes[sung:]))
    result = replace(whole, notes=notes, timing=timing)
    sound = np.zeros(round(seconds * RATE), np.float32)
    store.save_take(1, exercise, sound, RATE, ideal_track(exercise.notes), result)
    assert len(store.takes()) == 1
    assert store.best_scores(1) == ({"three": 40} if counts else {})


def test_a_deleted_take_can_come_back_until_it_is_purged(store):
    take = add_take(store)
    store.close()
    store.delete(take.id)
    store.recover()
    assert store.takes() == [] and store.best_scores(1) == {}
    store.undelete(take.id)
    assert store.take(take.id) == take
    store.delete(take.id)
    space.purge(store.files, store.database, before=float("inf"))
    assert not list(store.files.takes.glob("*/*"))


def test_a_take_keeps_its_backing_when_the_original_goes_and_the_home_moves(store, home, tmp_path):
    backing = tmp_path / "band.mp3"
    backing.write_bytes(b"the band")
    take = add_take(store, replace(SCALE, backing=Recording(str(backing), start=2)))
    store.close()
    backing.unlink()
    moved = Store(shutil.move(home, tmp_path / "moved")).take(take.id).exercise.backing
    assert (Path(moved.path).read_bytes(), moved.start) == (b"the band", 2)


def test_dropping_old_sound_keeps_scores_and_traces(store, home):
    old, new = add_take(store, created=MONDAY), add_take(store, created=MONDAY + 2 * DAY)
    store.close()
    before = space.usage(home).sound
    count, size = space.old_audio(store.files, store.database, MONDAY + DAY)
    assert space.drop_audio(store.files, store.database, MONDAY + DAY) == count == 1
    assert space.usage(home).sound == before - size > 0
    assert store.take(old.id).result == old.result and len(store.track(old.id))
    assert len(store.audio(new.id)[0])
    with pytest.raises(VocalTrainerError, match="dropped"):
        store.audio(old.id)


def test_a_day_sums_its_time_and_averages_its_scores(store):
    for overall in (60, 80):
        add_take(store, overall=overall, created=MONDAY + overall)
    assert statistics.days(store, 1) == [
        statistics.Day(date(2025, 3, 3), 2, 0.5, 70, 70, 60, 64, 1)
    ]


def test_notes_are_summed_up_by_degree_and_interval(store):
    leaps = tune([60, 69, 67, 67])
    add_take(store, leaps, cents=-20, late=0.125)
    notes = statistics.recent_notes(store, 1, 10).notes
    assert notes["degree"].tolist() == [1, 6, 5, 5]
    assert notes["interval"].tolist() == [0, 6, -2, 0]
    assert (set(notes["cents"]), set(notes["late"]), notes["stretch"][1]) == ({-20}, {0.125}, 0)

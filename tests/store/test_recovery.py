import random
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest

from testing.results import SCALE, add_take, result_of
from testing.voices import RATE, ideal_track
from tests.store.recorder import SOUND
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.store.history import Store

KILLS = 16


def kill_a_recorder(home, seconds):
    """Return the last thing that the recorder said of each take before it was killed."""
    command = [sys.executable, "-m", "tests.store.recorder", home]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, cwd=Path(__file__).parents[2]
    ) as child:
        lines = [child.stdout.readline()]
        time.sleep(seconds)
        child.kill()
        lines += child.stdout.readlines()
    return dict(line.split() for line in lines if line.endswith("\n"))


def test_a_kill_at_any_moment_loses_no_saved_take_and_no_sound_that_was_written(home):
    seed = random.randrange(2**32)
    print("seed", seed)
    moments, told = random.Random(seed), {}
    for _ in range(KILLS):
        told |= kill_a_recorder(home, moments.uniform(0, 0.15))
        if moments.random() < 0.5:
            Store(home).recover()
    store = Store(home)
    store.recover()
    assert store.notices == [] and not list(store.files.recording.glob("[!.]*"))
    assert set(told.values()) != {"saved"}
    for take_id, state in told.items():
        samples, _ = store.audio(take_id)
        np.testing.assert_allclose(samples, SOUND[: len(samples)], atol=2**-14)
        assert len(samples) >= (len(SOUND) if state == "saved" else int(state))
        assert len(store.track(take_id))
        if state == "saved":
            assert store.take(take_id).result == result_of(SCALE)


def test_sound_is_flushed_to_the_disk_while_it_is_sung(store, monkeypatch):
    writer = store.begin_take(1, SCALE, RATE)
    flushed = threading.Event()
    monkeypatch.setattr("os.fsync", lambda _: flushed.set())
    writer.write(SOUND)
    assert flushed.wait(30)
    writer.discard()
    assert store.recover() == [] == store.takes()


def test_a_cut_off_take_is_scored_but_does_not_count_as_progress(store):
    writer = store.begin_take(1, SCALE, RATE)
    writer.write(SOUND[: 2 * RATE])
    writer.abandon()
    (take,) = store.recover()
    assert (take.recovered, take.duration) == (True, 2)
    assert [note.sung is not None for note in take.result.notes] == [True, True, False]
    assert store.best_scores(1) == {}


def test_recovery_leaves_a_take_that_another_copy_is_recording(store, home):
    writer = store.begin_take(1, SCALE, RATE)
    writer.write(SOUND[:RATE])
    listing = subprocess.run(
        [sys.executable, "-m", "vocaltrainer", "history", "--json"], capture_output=True, check=True
    )
    assert listing.stdout.strip() == b"[]"
    writer.write(SOUND[RATE:])
    take = writer.finish(ideal_track(SCALE.notes))
    assert (take.duration, take.recovered) == (3.5, False)


def test_sound_whose_marker_is_damaged_is_set_aside(store, home):
    writer = store.begin_take(1, SCALE, RATE)
    writer.write(SOUND)
    writer.abandon()
    store.files.marker(writer.id).write_text("{")
    assert store.recover() == []
    assert len(list(home.glob("set-aside/*/*.au"))) == 1


@contextmanager
def files_limited_to(size):
    """Make the system refuse to write past `size` bytes of any file, as a full disk would."""
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def test_a_full_disk_is_named_and_harms_nothing(store):
    earlier = add_take(store)
    store.close()
    writer = store.begin_take(1, SCALE, RATE)
    with files_limited_to(4 * RATE + 26), pytest.raises(VocalTrainerError, match="disk is full"):
        writer.write(SOUND)
    with files_limited_to(100), pytest.raises(VocalTrainerError):
        writer.finish(ideal_track(SCALE.notes))
    with files_limited_to(0):
        assert store.take(earlier.id) == earlier and len(store.audio(earlier.id)[0])
    assert [take.duration for take in store.recover()] == [1]

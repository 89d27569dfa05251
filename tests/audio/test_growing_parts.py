import itertools
import threading

import numpy as np

from testing.rig.fake import wait_until
from vocaltrainer.audio.mixer import AwaitedPart, GrowingPart, Part, Playback

RATE = 1000
ONES = np.ones(RATE, np.float32)


def test_a_part_is_handed_over_before_its_later_sounds_are_made():
    go_on = threading.Event()

    def sounds():
        for second in range(10):
            if second == 3:
                go_on.wait()
            yield second, second * ONES

    part = GrowingPart(sounds(), 10, RATE)
    assert Playback([part]).mixed(2 * RATE)[::RATE].tolist() == [0, 1]
    go_on.set()
    assert Playback([part]).mixed()[::RATE].tolist() == list(range(10))


def test_the_making_ends_when_the_part_is_dropped():
    before = set(threading.enumerate())
    part = GrowingPart(((second, ONES) for second in itertools.count()), 1e9, RATE)
    (thread,) = set(threading.enumerate()) - before
    del part
    wait_until(lambda: not thread.is_alive())


def test_a_late_sound_fades_in_at_its_own_place():
    ready, ramp = threading.Event(), np.arange(10**6, dtype=np.float32)
    part = AwaitedPart(lambda: ready.wait() and ramp, 1000, RATE)
    before = Playback([part]).mixed(RATE)
    ready.set()
    wait_until(lambda: part._made)
    after = Playback([part], start=RATE).mixed(20), Playback([part], start=RATE + 20).mixed(20)
    assert not before.any() and after[0][0] == 0
    assert np.array_equal(after[1], ramp[RATE + 20 : RATE + 40])


def test_a_sound_that_never_comes_leaves_the_other_playing():
    part = AwaitedPart(lambda: None, 1, RATE, meanwhile=Part([(0, ONES)], RATE))
    assert np.array_equal(Playback([part]).mixed(), ONES)

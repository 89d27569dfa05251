import itertools
import threading

import numpy as np

from testing.rig.fake import wait_until
from vocaltrainer.audio.mixer import GrowingPart, Playback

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

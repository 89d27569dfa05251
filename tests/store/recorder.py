"""A process that records and saves until it is killed, and prints how far it has got."""

import sys
import time
from pathlib import Path

import numpy as np

from testing.results import SCALE, result_of
from testing.voices import RATE, ideal_track, sing
from vocaltrainer.store.history import Store

SOUND = sing(SCALE.notes)
BLOCKS = 14


def record_for_ever(home):
    store, track = Store(home), ideal_track(SCALE.notes)
    while True:
        writer, written = store.begin_take(1, SCALE, RATE), 0
        for block in np.array_split(SOUND, BLOCKS):
            writer.write(block)
            written += len(block)
            print(writer.id, written, flush=True)
            time.sleep(0.001)  # so that kills fall about as often in singing as in saving
        writer.finish(track, result_of(SCALE))
        print(writer.id, "saved", flush=True)


if __name__ == "__main__":
    record_for_ever(Path(sys.argv[1]))

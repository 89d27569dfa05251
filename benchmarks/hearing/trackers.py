"""The product and its peers behind one call: samples -> (times, Hz), with 0 Hz where unvoiced.

Each runs on one thread with its default voicing rule, over F1 to A6.
"""

import time
from collections.abc import Callable
from functools import cache

import numpy as np

from benchmarks.recordings import RATE

Track = tuple[np.ndarray, np.ndarray]


def live(samples: np.ndarray, rate: int = RATE, block: int | None = None) -> Track:
    """The product as the singer meets it: fed 10 ms at a time, unless told otherwise."""
    import vocaltrainer

    tracker, block = vocaltrainer.PitchTracker(rate), block or rate // 100
    pieces = [tracker.push(samples[i : i + block]) for i in range(0, len(samples), block)]
    pieces.append(tracker.flush())
    return np.concatenate([p.times for p in pieces]), np.nan_to_num(
        np.concatenate([p.f0 for p in pieces])
    )


def whole(samples: np.ndarray, rate: int = RATE, engine: str = "masking") -> Track:
    import vocaltrainer

    track = vocaltrainer.track_pitch(samples, rate, engine=engine)
    return track.times, np.nan_to_num(track.f0)


@cache
def swift_detector():
    from swift_f0 import SwiftF0

    return SwiftF0(threads=1)


def swiftf0(samples: np.ndarray) -> Track:
    result = swift_detector().detect(samples, RATE)
    return result.timestamps, result.pitch_hz * (result.confidence >= 0.5)


def praat(samples: np.ndarray) -> Track:
    import parselmouth

    sound = parselmouth.Sound(samples.astype(float), RATE)
    pitch = sound.to_pitch_ac(time_step=0.01, pitch_floor=43, pitch_ceiling=1800)
    return pitch.xs(), pitch.selected_array["frequency"]


def pyin(samples: np.ndarray) -> Track:
    import librosa

    f0 = librosa.pyin(samples, fmin=43, fmax=1800, sr=RATE, frame_length=1024, hop_length=160)[0]
    return np.arange(len(f0)) * 160 / RATE, np.nan_to_num(f0)


def swiftf0_notes(samples: np.ndarray) -> np.ndarray:
    from swift_f0 import segment_notes

    notes = segment_notes(swift_detector().detect(samples, RATE))
    return np.array([(n.start, n.end, 69 + 12 * np.log2(n.pitch_hz / 440)) for n in notes]).reshape(
        -1, 3
    )


def product_notes(samples: np.ndarray) -> np.ndarray:
    import vocaltrainer

    notes = vocaltrainer.find_notes(vocaltrainer.track_pitch(samples, RATE))
    return np.array([(n.onset, n.offset, n.pitch) for n in notes]).reshape(-1, 3)


def cost(tracker: Callable[[np.ndarray], Track], samples: np.ndarray) -> float:
    """Return milliseconds of CPU time for each second of audio: the best of four runs."""
    runs = []
    for _ in range(4):
        start = time.process_time()
        tracker(samples)
        runs.append(time.process_time() - start)
    return 1000 * min(runs) * RATE / len(samples)


PEERS = {"SwiftF0": swiftf0, "Praat": praat}

"""The live engine on generated sound: precision, silence, wait and cost. Needs no recordings."""

import sys
import time
from collections.abc import Iterable, Iterator

import numpy as np

import vocaltrainer
from benchmarks.hearing import trackers
from benchmarks.recordings import RATE, hz, melody, voice
from benchmarks.report import Figure, report

TEN_SECONDS = np.arange(10 * RATE) / RATE
DEVICE_RATES = (8000, 22050, 24000, 44100, 48000, 96000)


def worst_cents(
    pitches: Iterable[float], rate: int = RATE, gains_db: dict[int, float] | None = None
) -> float:
    errors = []
    for pitch in pitches:
        times, f0 = trackers.live(
            voice(melody([(0.3, 0.9, pitch)], rate=rate), rate, gains_db), rate
        )
        steady = f0[(times > 0.5) & (times < 0.75)]
        errors.append(np.abs(1200 * np.log2(np.maximum(steady, 1) / hz(pitch))).max())
    return max(errors)


def voiced_share(samples: np.ndarray) -> float:
    """Return the percentage of frames with a pitch, after the first two seconds."""
    times, f0 = trackers.live(samples.astype(np.float32))
    return 100 * np.mean(f0[times > 2] > 0)


def precision() -> Iterator[Figure]:
    yield "F1 to C7, worst cents", worst_cents(np.linspace(29, 96, 91)), "<=", 2
    worst = max(worst_cents((40.3, 69, 84.6), rate) for rate in DEVICE_RATES)
    yield "8 to 96 kHz, worst cents", worst, "<=", 2
    weak = worst_cents(range(36, 58), gains_db={1: -20})
    yield "fundamental 20 dB down, worst cents", weak, "<=", 5
    strong = worst_cents(range(43, 72), gains_db={2: 21})
    yield "second harmonic 15 dB over the first, worst cents", strong, "<=", 5


def silence() -> Iterator[Figure]:
    hiss = np.random.default_rng(1).normal(0, 1, len(TEN_SECONDS))
    yield "zeros, voiced %", voiced_share(0 * hiss), "<=", 2
    yield "hiss on a DC offset, voiced %", voiced_share(0.02 * hiss + 0.1), "<=", 2
    bass = voice(melody([(3, 5, 45)]))
    for mains in (50, 60):
        hum = sum(np.sin(2 * np.pi * mains * h * TEN_SECONDS + h) / h for h in range(1, 8))
        hum = 0.003 * hum + 0.0003 * hiss
        yield f"{mains} Hz mains hum, voiced %", voiced_share(hum), "<=", 2
        times, f0 = trackers.live((bass + hum[: len(bass)]).astype(np.float32))
        tracked = np.abs(f0[(times > 3.1) & (times < 4.9)] - 110) < 2
        yield f"A2 over {mains} Hz hum, tracked %", 100 * tracked.mean(), ">=", 98
    high = max(voiced_share(voice(melody([(2, 3, pitch)]))) for pitch in range(98, 109))
    yield "D7 to C8, above the range, voiced %", high, "<=", 2


def wait() -> Iterator[Figure]:
    rate, block = 48000, 120
    samples = voice(melody([(n, n + 0.9, 55 + n) for n in range(10)], 40, rate), rate)
    tracker, waits, costs = vocaltrainer.PitchTracker(rate), [], []
    for end in range(block, len(samples) + 1, block):
        start = time.perf_counter()
        piece = tracker.push(samples[end - block : end])
        costs.append(time.perf_counter() - start)
        waits.extend(end / rate - piece.times)
    yield "longest wait for a frame at 48 kHz, ms", 1000 * max(waits), "<=", 50
    yield "push, 99th percentile ms", 1000 * np.percentile(costs, 99), "<=", 0.5


if __name__ == "__main__":
    sys.exit(report(figure for section in (precision, silence, wait) for figure in section()))

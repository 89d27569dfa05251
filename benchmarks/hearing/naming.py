"""Note names in faint noise and for soft singers, on the live path with its tips.

Each scene is heard at three gains of the microphone. The rule's constants were chosen with the fan,
the coffee shop, the first room, the first 24 sentences, the first 30 karaoke clips and a few songs.
This uses the other recordings. Levels are the whole sound's, in dB over the room's noise.
"""

import argparse
import sys
from collections.abc import Iterable, Iterator
from itertools import cycle
from pathlib import Path

import numpy as np
from scipy import signal

from benchmarks.recordings import RATE, in_room, sounds
from benchmarks.report import Figure, report
from testing.tips import live_pieces
from vocaltrainer.pitch.engines import make_engine
from vocaltrainer.pitch.naming import NamingGate
from vocaltrainer.pitch.track import Track

ROOMS_DB = (-72, -60, -48)  # the room's noise under full scale, at each gain
LEAD_SECONDS = 2  # of the room alone
CLIP_SECONDS = 10
NOTE_FRAMES = 30  # a sound that lasts so long should get a name
SINGERS = {30: (90, 95), 20: (75, 85), 12: (50, 60)}  # dB: the least % of frames, and of notes


def scaled(sound: np.ndarray, db: float) -> np.ndarray:
    return sound / sound.std() * 10 ** (db / 20)


def over(noise: np.ndarray, sound: np.ndarray, db: float) -> np.ndarray:
    sound = np.pad(scaled(sound, db), (LEAD_SECONDS * RATE, 0))
    return sound + np.resize(scaled(noise, 0), len(sound))


def hum(f0: float) -> np.ndarray:
    turns = 2 * np.pi * f0 * np.arange(6 * RATE) / RATE
    return np.sum([np.sin(h * turns + h * h) / h for h in range(1, 8)], axis=0)


def typing() -> np.ndarray:
    """Keys that ring for a few milliseconds, seven times a second."""
    random, times = np.random.default_rng(0), np.arange(RATE // 20) / RATE
    sound = np.zeros(CLIP_SECONDS * RATE)
    for at in random.integers(0, len(sound) - len(times), 7 * CLIP_SECONDS):
        ring = np.sin(2 * np.pi * random.uniform(200, 1500) * times)
        sound[at : at + len(times)] += (ring + random.normal(size=len(times))) * 1e-3 ** (
            20 * times
        )
    return sound


def heard(scenes: Iterable[np.ndarray]) -> np.ndarray:
    """Return rows that say for each block: a pitch is heard; it is named; its tip is named."""
    rows = []
    for scene in scenes:
        for db in ROOMS_DB:
            samples = np.round(np.clip(scene * 10 ** (db / 20), -1, 1) * 2**15) / 2**15
            gate = NamingGate()
            for final, tip in live_pieces(make_engine("masking"), samples.astype(np.float32)):
                pieces: tuple[Track, ...] = final, gate.hear(final), gate.foresee(tip)
                rows.append([piece.voiced.any() for piece in pieces])
    return np.array(rows).T


def runs(frames: np.ndarray) -> np.ndarray:
    return np.flatnonzero(np.diff(frames, prepend=False, append=False)).reshape(-1, 2)


def noise_figure(name: str, scenes: Iterable[np.ndarray], limit: float = 0) -> Figure:
    voiced, named, tip = heard(scenes)
    before, now = (len(runs(frames)) * 6000 / len(voiced) for frames in (voiced, named | tip))
    return f"{name}: names a minute (of {before:.0f} pitched sounds)", now, "<=", limit


def singer_figures(name: str, scenes: Iterable[np.ndarray], db: int) -> Iterator[Figure]:
    voiced, named, _ = heard(scenes)
    notes = [named[a:b].any() for a, b in runs(voiced) if b - a >= NOTE_FRAMES]
    yield f"{name}: frames named, %", 100 * named.sum() / voiced.sum(), ">=", SINGERS[db][0]
    yield f"{name}: sounds of 0.3 s named, %", 100 * np.mean(notes), ">=", SINGERS[db][1]


def figures(data: Path) -> Iterator[Figure]:
    noises = {path.stem: sound for path, sound in sounds(data / "noise")}
    room, office = [sound for _, sound in sounds(data / "rooms")][1], noises["office"]
    for name, noise in noises.items():
        yield noise_figure(name, [scaled(noise, 0)])
    hiss = np.random.default_rng(1).normal(size=20 * RATE)
    hums = [over(hiss, hum(f0), db) for f0 in (50, 120, 185, 620) for db in (3, 15)]
    yield noise_figure("a hum that comes on, 3 and 15 dB", hums)
    yield noise_figure("typing, 10 dB", [over(hiss, typing(), 10)])
    talk = np.concatenate([x for path, x in sounds(data / "speech") if int(path.stem[2:]) > 36])
    distant = signal.fftconvolve(talk, room)[: len(talk)], in_room(talk, room)
    for db, limit in ((0, 0), (5, 0), (10, 5)):
        yield noise_figure(f"talk, {db} dB", [over(office, x, db) for x in distant], limit)
    singers = [x[:, 1] for _, x in sounds(data / "singing")][30::5]
    singers += [x[: CLIP_SECONDS * RATE] for _, x in sounds(data / "solfege")][::9]
    for db in SINGERS:
        behind = zip(cycle((office, noises["doing_the_dishes"])), singers)
        scenes = (over(noise, in_room(voice, room), db) for noise, voice in behind)
        yield from singer_figures(f"singers, {db} dB", scenes, db)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    sys.exit(report(figures(parser.parse_args().data)))

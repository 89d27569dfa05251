"""The live engine beside SwiftF0, Praat and pYIN, on a folder of labelled recordings."""

import argparse
import json
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.hearing import trackers
from benchmarks.hearing.tones import voiced_share
from benchmarks.recordings import CONDITIONS, RATE, frame_scores, labelled, sounds
from benchmarks.report import Figure, report

PEERS = {**trackers.PEERS, "pYIN": trackers.pyin}
ALLOWANCE = {"noise": 2, "backing": 2}  # points, for peers that hear far later audio than we do
SPEED_SECONDS = 60


def peer_scores(data: Path, names: list[str], cache: Path | None) -> dict[str, list[float]]:
    """Return F-measure and gross errors by "peer condition"; cached, as pYIN is very slow."""
    known = json.loads(cache.read_text()) if cache and cache.exists() else {}
    scores = known.setdefault(str(data.resolve()), {})
    for name in names:
        for condition in CONDITIONS:
            if f"{name} {condition}" not in scores:
                print(f"Running {name} on {condition}", file=sys.stderr)
                scores[f"{name} {condition}"] = frame_scores(labelled(data, condition), PEERS[name])
                if cache:
                    cache.write_text(json.dumps(known))
    return scores


def accuracy(data: Path, names: list[str], cache: Path | None) -> Iterator[Figure]:
    peers = peer_scores(data, names, cache)
    for condition in CONDITIONS:
        others = {name: peers[f"{name} {condition}"] for name in names}
        # The labels of clean singing began as an autocorrelation track, which flatters Praat.
        best = others["SwiftF0"][0] if condition == "clean" else max(f for f, _ in others.values())
        others["templates"] = frame_scores(labelled(data, condition), _templates)
        score, gross = frame_scores(labelled(data, condition), trackers.live)
        listed = ", ".join(f"{name} {f:.1f}" for name, (f, _) in others.items())
        yield f"{condition}, F % ({listed})", score, ">=", best - ALLOWANCE.get(condition, 0)
        if condition in ("clean", "speech"):
            listed = ", ".join(f"{name} {errors:.2f}" for name, (_, errors) in others.items())
            yield f"{condition}, gross errors % ({listed})", gross, "<=", 0.5


def quiet(data: Path) -> Iterator[Figure]:
    whisper = np.concatenate([samples for _, samples in sounds(data / "whisper")])
    yield "whisper, voiced %", voiced_share(whisper), "<=", 2
    faint = ((x / x.std() * np.float32(0.003), labels) for x, labels in labelled(data, "clean"))
    yield "singing at -50 dBFS, F %", frame_scores(faint, trackers.live)[0], ">=", 92


def speed(data: Path) -> Iterator[Figure]:
    samples = np.concatenate([x for x, _ in labelled(data, "clean")])[: SPEED_SECONDS * RATE]
    runners = {"ours": trackers.whole, **trackers.PEERS}
    costs = {name: trackers.cost(runner, samples) for name, runner in runners.items()}
    listed = ", ".join(f"{name} {cost:.2f}" for name, cost in costs.items())
    ratio = min(costs[name] for name in trackers.PEERS) / costs["ours"]
    yield f"times as fast as the faster peer (ms per second of audio: {listed})", ratio, ">=", 2


def _templates(samples: np.ndarray) -> trackers.Track:
    return trackers.whole(samples, engine="templates")


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.hearing.pitch", description=__doc__)
    parser.add_argument("data", type=Path, help="holds singing, speech, noise, rooms and whisper")
    parser.add_argument("--no-pyin", action="store_true", help="leave out the slowest peer")
    parser.add_argument("--cache", type=Path, help="a JSON file that keeps the peers' figures")
    options = parser.parse_args()
    for folder in ("singing", "speech", "noise", "rooms", "whisper"):
        if not any((options.data / folder).glob("*.flac")):
            parser.error(f"no FLAC files in {options.data / folder}")
    names = list(trackers.PEERS if options.no_pyin else PEERS)
    sections = (
        accuracy(options.data, names, options.cache),
        quiet(options.data),
        speed(options.data),
    )
    return report(figure for section in sections for figure in section)


if __name__ == "__main__":
    sys.exit(main())

"""Train the boundary network. With no options this makes the weights that ship."""

import argparse
import time
from pathlib import Path

import numpy as np
import torch
from numpy.random import Generator
from torch import nn
from torch.nn import functional

from training.boundaries.songs import song
from training.scenes import Stage
from vocaltrainer.notes.boundaries import FORMAT, TAPS, WEIGHTS, features
from vocaltrainer.notes.octaves import mended_pitch

SEED = 1
SONGS, STEPS = 6000, 12000
CLIPS, FRAMES = 16, 400  # in a step
UNITS = 48
PEAK_RATE = 4e-3
BLUR = 0.018  # seconds: the spread of the target round a true onset
ONSET_WEIGHT = 3.0
REPORT_EVERY = 500  # steps
CHECK_FRAMES = 100


class Boundaries(nn.Module):
    """`vocaltrainer/notes/boundaries.py` runs the same network for the singer."""

    def __init__(self, inputs: int) -> None:
        super().__init__()
        sizes = [inputs] + [UNITS] * (len(TAPS) - 1)
        self.layers = nn.ModuleList(
            nn.Conv1d(size, UNITS, len(taps), dilation=taps[1] - taps[0])
            for size, taps in zip(sizes, TAPS, strict=True)
        )
        self.verdict = nn.Linear(UNITS, 2)

    def forward(self, rows: torch.Tensor) -> torch.Tensor:
        """Take (clips, frames, features) to (clips, frames, 2)."""
        rows = rows.mT
        for number, (layer, taps) in enumerate(zip(self.layers, TAPS, strict=True)):
            found = layer(functional.pad(rows, (-taps[0], taps[-1]), "replicate")).relu()
            rows = rows + found if number else found
        return self.verdict(rows.mT)

    @torch.no_grad()
    def export(self, rows: torch.Tensor) -> dict[str, np.ndarray]:
        """Return the arrays of the weights' file, with torch's answer to `rows` for the tests."""
        tensors = {"verdict": self.verdict.weight.T, "verdict_bias": self.verdict.bias}
        for n, layer in enumerate(self.layers):
            taps = layer.weight.permute(2, 1, 0).flatten(0, 1)
            tensors |= {f"weights{n}": taps, f"bias{n}": layer.bias}
        tensors |= {"check_rows": rows, "check_odds": self(rows[None])[0]}
        arrays = {name: tensor.detach().contiguous().numpy() for name, tensor in tensors.items()}
        return arrays | {"format": np.array(FORMAT)}


def lesson(rng: Generator, stage: Stage) -> np.ndarray:
    """Return a song's features, and in the last two columns its onsets and its notes."""
    track, notes = song(rng, stage)
    onsets, inside = np.zeros((2, len(track)))
    for note in notes:
        within = (track.times >= note.onset - 0.005) & (track.times < note.offset - 0.005)
        if track.voiced[within].sum() >= 3:  # a note that the engine missed cannot be learnt
            onsets = np.maximum(onsets, np.exp(-0.5 * ((track.times - note.onset) / BLUR) ** 2))
            inside[within] = 1
    rows = features(track, mended_pitch(track))
    return np.column_stack([rows, onsets, inside]).astype(np.float16)


def train(songs: int, steps: int, seed: int) -> dict[str, np.ndarray]:
    torch.set_num_threads(1)  # sums then keep their order, and a run repeats exactly
    torch.set_flush_denormal(True)
    torch.manual_seed(seed)
    rng, started = np.random.default_rng(seed), time.process_time()
    stage = Stage(rng, stock=12)
    lessons = [lesson(rng, stage) for _ in range(songs)]
    network = Boundaries(lessons[0].shape[1] - 2)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.05)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, PEAK_RATE, steps, pct_start=0.1)
    weights, total = torch.tensor([ONSET_WEIGHT, 1.0]), torch.zeros(2)
    for step in range(1, steps + 1):
        clips = [lessons[n] for n in rng.integers(songs, size=CLIPS)]
        starts = (rng.integers(-FRAMES // 4, len(clip) - FRAMES) for clip in clips)
        stretches = [clip[max(0, n) :][:FRAMES] for clip, n in zip(clips, starts, strict=True)]
        batch = torch.from_numpy(np.stack(stretches)).float()
        odds, truth = network(batch[..., :-2]), batch[..., -2:]
        loss = functional.binary_cross_entropy_with_logits(odds, truth, reduction="none")
        optimiser.zero_grad()
        (loss.mean((0, 1)) @ weights).backward()
        optimiser.step()
        schedule.step()
        total += loss.detach().mean((0, 1)) / REPORT_EVERY
        if step % REPORT_EVERY == 0:
            minutes = (time.process_time() - started) / 60
            print(f"{step}: onset {total[0]:.4f}, inside {total[1]:.4f}, {minutes:.1f} min")
            total.zero_()
    return network.export(batch[0, :CHECK_FRAMES, :-2])


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.boundaries", description=__doc__)
    parser.add_argument("--songs", type=int, default=SONGS)
    parser.add_argument("--steps", type=int, default=STEPS)
    parser.add_argument("--seed", type=int, default=SEED)
    parser.add_argument("--output", type=Path, default=WEIGHTS)
    options = parser.parse_args()
    np.savez_compressed(options.output, **train(options.songs, options.steps, options.seed))


if __name__ == "__main__":
    main()

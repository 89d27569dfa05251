"""Train the read-out. With no options this makes the weights that ship."""

import argparse
import ctypes
import platform
import time
from pathlib import Path

import numpy as np
import torch
from torch.nn import functional

from training.lessons import CLIPS, batches
from training.network import Network
from training.optimiser import RotatedAdam
from training.scenes import Stage
from vocaltrainer.pitch.auditory.weights import CANDIDATES, WEIGHTS

SEED = 1
STEPS = 17000
PEAK_RATE = 4e-3
WARMING = 150  # steps over which the learning rate rises
BLUR = 0.55  # channels: the spread of the target round the true pitch
REPORT_EVERY = 500  # steps


def losses(logs: torch.Tensor, voicing: torch.Tensor, places: torch.Tensor) -> torch.Tensor:
    """Return the cross-entropies of pitch, where there is one, and of voicing."""
    voiced = (places >= 0).float()
    distance = (torch.arange(CANDIDATES) - places[..., None]) / BLUR
    target = (-0.5 * distance.square()).clamp(min=-30).softmax(-1)
    pitch = -((target * logs).sum(-1) * voiced).mean()
    return torch.stack((pitch, functional.binary_cross_entropy_with_logits(voicing, voiced)))


def train(steps: int, seed: int) -> Network:
    torch.set_num_threads(1)  # sums then keep their order, and a run repeats exactly
    torch.set_flush_denormal(True)
    torch.manual_seed(seed)
    rng, started = np.random.default_rng(seed), time.process_time()
    network = Network()
    optimiser, state = RotatedAdam(network.parameters()), network.blank(CLIPS)
    lessons, total = batches(rng, Stage(rng, stock=min(200, 4 + steps // 60))), torch.zeros(2)
    for step in range(1, steps + 1):
        cues, places, begun = next(lessons)
        for part in state:
            part[:, begun] = 0
        logs, voicing, state = network(cues, state)
        loss = losses(logs, voicing, places)
        loss.sum().backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 1.0)
        optimiser.step(PEAK_RATE * min(step / WARMING, 1.01 - step / steps))
        total += loss.detach() / REPORT_EVERY
        if step % REPORT_EVERY == 0:
            minutes = (time.process_time() - started) / 60
            print(f"{step}: pitch {total[0]:.4f}, voicing {total[1]:.4f}, {minutes:.1f} min")
            total.zero_()
    return network


def keep_freed_memory() -> None:
    """Stop glibc from handing every tensor back to the system, which costs a third of the time."""
    if platform.libc_ver()[0] == "glibc":
        trim_threshold, mmap_threshold = -1, -3
        for option in (trim_threshold, mmap_threshold):
            ctypes.CDLL(None).mallopt(option, 2**30)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training", description=__doc__)
    parser.add_argument("--steps", type=int, default=STEPS)
    parser.add_argument("--seed", type=int, default=SEED)
    parser.add_argument("--output", type=Path, default=WEIGHTS)
    options = parser.parse_args()
    keep_freed_memory()
    np.savez_compressed(options.output, **train(options.steps, options.seed).export())


if __name__ == "__main__":
    main()

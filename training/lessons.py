"""Scenes as the network meets them: cues and answers, a short stretch of many clips at a time."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import torch
from numpy.random import Generator

from training.scenes import Stage
from training.signals import CONTROL_RATE
from training.voices import Voice
from vocaltrainer.pitch.auditory import filterbank
from vocaltrainer.pitch.auditory.base import LAG
from vocaltrainer.pitch.auditory.channel_cues import ChannelCues
from vocaltrainer.pitch.auditory.decimation import split_octaves
from vocaltrainer.pitch.auditory.weights import CANDIDATES
from vocaltrainer.pitch.framing import HOP, RATE, Framer

CLIPS = 32  # heard side by side
FRAMES = 24  # of each in a step; the network's state carries over to the next step
SHELF = 600  # clips kept for another hearing, at 2.2 MB each
FRESH = 0.4  # share of the clips that are newly made


@dataclass(frozen=True, eq=False)
class Lesson:
    cues: torch.Tensor  # (frames, CUES, CHANNELS), in half precision
    places: torch.Tensor  # the true f0 in channels, LAG frames late; -1 where there is none


def lesson(scene: Voice) -> Lesson:
    stretch, count = Framer(filterbank.BEFORE, filterbank.AFTER).push(scene.samples)
    cues = ChannelCues().push(filterbank.respond(split_octaves(stretch), count))
    f0 = np.pad(scene.f0[:: CONTROL_RATE * HOP // RATE], (LAG, 0))[:count]
    places = filterbank.PER_OCTAVE * np.log2(np.maximum(f0, 1) / filterbank.FREQUENCIES[0])
    places[(places < 0) | (places > CANDIDATES - 1)] = -1  # too high is no pitch, not a lower one
    return Lesson(torch.from_numpy(cues).half(), torch.from_numpy(places).float())


def batches(rng: Generator, stage: Stage) -> Iterator[tuple[torch.Tensor, ...]]:
    """Yield cues and places, with frames on the first axis, and which clips have just begun."""
    shelf: list[Lesson] = []

    def pick() -> Lesson:
        if len(shelf) > 4 * CLIPS and rng.random() > FRESH:
            return shelf[rng.integers(len(shelf))]
        shelf.append(lesson(stage.scene()))
        del shelf[:-SHELF]
        return shelf[-1]

    playing = [pick() for _ in range(CLIPS)]
    length = len(playing[0].places) // FRAMES * FRAMES
    starts = rng.integers(length // FRAMES, size=CLIPS) * FRAMES
    while True:
        stretches = [(one, slice(n, n + FRAMES)) for one, n in zip(playing, starts, strict=True)]
        cues = torch.stack([one.cues[frames] for one, frames in stretches], dim=1)
        places = torch.stack([one.places[frames] for one, frames in stretches], dim=1)
        yield cues.float(), places, torch.from_numpy(starts == 0)
        starts = (starts + FRAMES) % length
        playing = [one if n else pick() for one, n in zip(playing, starts, strict=True)]

"""The read-out's weights, and the plan by which its kernel runs them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from vocaltrainer.pitch.auditory.base import LAG
from vocaltrainer.pitch.auditory.channel_cues import CUES
from vocaltrainer.pitch.auditory.lanes import aligned
from vocaltrainer.pitch.auditory.layers import PAD, RECTIFIED, STRIDE
from vocaltrainer.pitch.weight_files import read_weights
from vocaltrainer.resources import ASSETS

WEIGHTS = ASSETS / "readout.npz"
FORMAT = 1  # of that file; a change to the filterbank, the cues or the network needs a new one
LAYERS = 5  # the last gives the memory, and the one before it the evidence
CANDIDATES = 144  # the lowest channels' frequencies: 40 Hz to 2.5 kHz


@dataclass(frozen=True, eq=False)
class Weights:
    """Places are indices into the flat rows: the cues, each layer's units, then the past's."""

    layers: tuple[tuple, ...]  # each: sources, weights, bias, bounds and target of `apply_layer`
    keeping: np.ndarray  # (from, to): rows to copy after a frame, so that the next can see them
    judged: np.ndarray  # the rows that speak for a candidate: its memory, and its late evidence
    salience: np.ndarray  # their weights in its score
    landmarks: np.ndarray  # (2, CANDIDATES): each candidate's height, and nearness to the mains
    lstm: tuple[np.ndarray, ...]  # the gates' weights and bias; the weights and bias of voicing
    size: int  # of the flat rows


@cache
def load_weights() -> Weights:
    return read_weights(WEIGHTS, FORMAT, _plan)


def _plan(arrays: Mapping[str, np.ndarray]) -> Weights:
    units = [len(arrays[f"bias{n}"][0]) for n in range(LAYERS)]
    counts = [CUES, *units, units[-1], *[units[-2]] * LAG]
    rows = np.split(PAD + STRIDE * np.arange(sum(counts)), np.cumsum(counts)[:-1])
    evidence, memory, last_memory, *late_evidence = rows[LAYERS - 1 :]
    layers = []
    for n in range(LAYERS):
        shifts, weights = arrays[f"shifts{n}"][:, None], arrays[f"weights{n}"].ravel()
        sources, bounds = (shifts + rows[n]).ravel(), arrays[f"bounds{n}"]
        if n == LAYERS - 1:  # it also hears what it gave a frame ago
            sources, bounds = np.append(sources, shifts + last_memory), RECTIFIED
            weights = np.append(weights, arrays["recurrence"])
        bias = aligned(arrays[f"bias{n}"][0])
        layers.append((sources.astype(np.int64), weights, bias, bounds, int(rows[n + 1][0])))
    ages = [evidence, *late_evidence]
    moves = [(memory, last_memory), *((ages[n - 1], ages[n]) for n in range(LAG, 0, -1))]
    return Weights(
        tuple(layers),
        np.concatenate(moves, axis=1).T.copy(),
        np.append(memory, ages[-1]),
        arrays["salience"],
        arrays["landmarks"],
        (aligned(arrays["gates"]), arrays["gate_bias"], arrays["voicing"]),
        STRIDE * sum(counts) + PAD,
    )

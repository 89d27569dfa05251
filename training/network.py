"""The read-out in torch. `vocaltrainer/pitch/network.py` runs the same network for the singer."""

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from training.gradients import Compete, Convolve, Recur
from vocaltrainer.pitch.auditory.base import LAG
from vocaltrainer.pitch.auditory.channel_cues import CUES
from vocaltrainer.pitch.auditory.filterbank import CHANNELS, FREQUENCIES, PER_OCTAVE
from vocaltrainer.pitch.auditory.layers import LINEAR, RECTIFIED
from vocaltrainer.pitch.auditory.weights import CANDIDATES, FORMAT
from vocaltrainer.pitch.mains import MAINS

RATIOS = (1 / 3, 1 / 2, 2 / 3, 1, 3 / 2, 2, 5 / 2, 3, 7 / 2, 4, 5, 6, 7, 8, 9, 10)
HARMONIC = tuple(round(PER_OCTAVE * np.log2(ratio)) for ratio in RATIOS)
NEIGHBOURS, ALONE = (-1, 0, 1), (0,)
SHAPES, PARTIALS, COMBS, EVIDENCE, MEMORY, VOICING = 8, 4, 16, 8, 12, 32  # units
KNOTS = 23  # a bias is a broken line over frequency, so that it cannot favour single notes

State = tuple[torch.Tensor, ...]  # each has the clips on its second axis


class Layer(nn.Module):
    def __init__(
        self, shifts: tuple[int, ...], inputs: int, units: int, places: int, bounds: np.ndarray
    ) -> None:
        super().__init__()
        self.shifts, self.places, self.bounds = np.array(shifts), places, bounds
        self.weights = nn.Parameter(torch.randn(len(shifts) * inputs, units))
        self.weights.data /= len(self.weights) ** 0.5
        self.knots = nn.Parameter(torch.zeros(1, units, KNOTS))

    def taps(self) -> torch.Tensor:
        return self.weights.unflatten(0, (len(self.shifts), -1))

    def bias(self) -> torch.Tensor:
        return functional.interpolate(self.knots, self.places, mode="linear", align_corners=True)

    def forward(self, rows: torch.Tensor) -> torch.Tensor:
        return Convolve.apply(rows, self.taps(), self.bias(), self.shifts, self.bounds)


def _landmarks() -> torch.Tensor:
    """Return each candidate's height, and its nearness to a frequency of the mains.

    Without the second, the network would have to take every steady low note for hum.
    """
    distance = PER_OCTAVE * np.abs(np.log2(FREQUENCIES[:CANDIDATES, None] / MAINS)).min(axis=1)
    rows = np.linspace(-3, 3, CANDIDATES), 4 * np.maximum(1 - distance / 1.2, 0)
    return torch.tensor(np.array(rows), dtype=torch.float32)


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.layers = nn.Sequential(
            Layer(NEIGHBOURS, CUES, SHAPES, CHANNELS, RECTIFIED),
            Layer(ALONE, SHAPES, PARTIALS, CHANNELS, LINEAR),
            Layer(HARMONIC, PARTIALS, COMBS, CANDIDATES, RECTIFIED),
            Layer(ALONE, COMBS, EVIDENCE, CANDIDATES, RECTIFIED),
            Layer(NEIGHBOURS, EVIDENCE, MEMORY, CANDIDATES, LINEAR),
        )
        self.recurrence = nn.Parameter(0.03 * torch.randn(len(NEIGHBOURS) * MEMORY, MEMORY))
        self.recurrence.data[MEMORY : 2 * MEMORY] += 0.5 * torch.eye(MEMORY)
        self.salience = nn.Parameter(0.2 * torch.randn(MEMORY + EVIDENCE))
        self.landmarks = _landmarks()
        self.lstm = nn.LSTM(MEMORY + EVIDENCE + len(self.landmarks) + 1 + CUES, VOICING)
        self.voicing = nn.Linear(VOICING, 1)

    @staticmethod
    def blank(clips: int) -> State:
        shapes = ((1, MEMORY, CANDIDATES), (LAG, EVIDENCE, CANDIDATES), (1, VOICING), (1, VOICING))
        return tuple(torch.zeros(frames, clips, *rest) for frames, *rest in shapes)

    def forward(self, cues: torch.Tensor, state: State) -> tuple[torch.Tensor, torch.Tensor, State]:
        """Return the candidates' log probabilities and the voicing logit, LAG frames late.

        `cues` has the shape (frames, clips, CUES, CHANNELS).
        """
        frames_and_clips = cues.shape[:2]
        evidence = self.layers[:-1](cues.flatten(0, 1))
        drives = self.layers[-1](evidence).unflatten(0, frames_and_clips)
        taps = self.recurrence.unflatten(0, (len(NEIGHBOURS), -1))
        memory = Recur.apply(drives, taps, state[0][0], self.layers[-1].shifts)
        evidence = torch.cat((state[1].flatten(0, 1), evidence))
        logs, means = Compete.apply(memory.flatten(0, 1), evidence, self.salience)
        shares = logs.exp()
        place = shares @ self.landmarks.T
        sureness = 3 * shares.square().sum(-1, keepdim=True)
        summary = torch.cat((means, place, sureness, cues.mean(-1).flatten(0, 1)), dim=-1)
        heard, cells = self.lstm(summary.unflatten(0, frames_and_clips), state[2:])
        state = (memory[-1:], evidence.unflatten(0, (-1, cues.shape[1]))[-LAG:], *cells)
        logs = logs.unflatten(0, frames_and_clips)
        return logs, self.voicing(heard)[..., 0], tuple(part.detach().clone() for part in state)

    def export(self) -> dict[str, np.ndarray]:
        """Return the arrays of `assets/readout.npz`."""
        lstm = self.lstm
        tensors = {
            "recurrence": self.recurrence.unflatten(0, (len(NEIGHBOURS), -1)),
            "salience": self.salience,
            "landmarks": self.landmarks,
            "gates": torch.cat((lstm.weight_ih_l0, lstm.weight_hh_l0), dim=1).T,
            "gate_bias": lstm.bias_ih_l0 + lstm.bias_hh_l0,
            "voicing": torch.cat((self.voicing.weight[0], self.voicing.bias)),
        }
        arrays = {"format": np.array(FORMAT)}
        for n, layer in enumerate(self.layers):
            tensors |= {f"weights{n}": layer.taps(), f"bias{n}": layer.bias()}
            arrays |= {f"shifts{n}": layer.shifts, f"bounds{n}": layer.bounds}
        return arrays | {name: t.detach().contiguous().numpy() for name, t in tensors.items()}

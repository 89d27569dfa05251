"""The engine `masking`: a small learned network reads pitch and voicing off the masking pattern.

Layers shared by all candidates weigh the cues at each one's harmonics. A recurrent layer carries
that evidence through time. The candidates then compete in a softmax, and an LSTM judges from the
winner whether it is a voice. `training/network.py` is the same network in torch.
"""

from dataclasses import dataclass
from functools import cache
from zipfile import BadZipFile

import numpy as np
from numba import njit

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.pitch.auditory import LAG, AuditoryEngine
from vocaltrainer.pitch.cues import Cues
from vocaltrainer.pitch.engines import HIGHEST_PITCH, LOWEST_PITCH
from vocaltrainer.pitch.filterbank import FREQUENCIES, PER_OCTAVE, Response
from vocaltrainer.pitch.layers import RECTIFIED, Layer, convolve
from vocaltrainer.resources import ASSETS

WEIGHTS = ASSETS / "readout.npz"
FORMAT = 1  # of that file; a change to the filterbank, the cues or the network needs a new one
LAYERS = 5
CANDIDATES = 144  # the lowest channels' frequencies: 40 Hz to 2.5 kHz
LEEWAY = 1.5  # candidates beyond each end of the range that are still searched
PEAK = 2  # candidates on each side of the best that belong to the same pitch


@dataclass(frozen=True, eq=False)
class Weights:
    layers: tuple[Layer, ...]  # cues to evidence; the last gives the recurrent layer its input
    recurrence: np.ndarray  # (shifts, units, units), on the last layer's shifts
    salience: np.ndarray  # a candidate's memory and evidence to its score
    gates: np.ndarray  # the LSTM: (inputs and units, 4 * units)
    gate_bias: np.ndarray
    voicing: np.ndarray  # the LSTM's units, and a constant 1, to the logit of voicing


@cache
def load_weights() -> Weights:
    try:
        with np.load(WEIGHTS) as file:
            if file["format"] == FORMAT:
                parts = ("shifts", "weights", "bias", "bounds")
                layers = [Layer(*(file[f"{part}{n}"] for part in parts)) for n in range(LAYERS)]
                rest = ("recurrence", "salience", "gates", "gate_bias", "voicing")
                return Weights(tuple(layers), *(file[name] for name in rest))
    except (OSError, ValueError, KeyError, EOFError, BadZipFile):
        pass
    text = tr("{path} is missing, damaged or from another version. Install again.", path=WEIGHTS)
    raise VocalTrainerError(text)


class Readout:
    """The network, and what it remembers of the stream."""

    def __init__(self, weights: Weights) -> None:
        self._weights = weights
        self._evidence = np.zeros((LAG, *weights.layers[-2].bias.shape[1:]), np.float32)
        self._memory = np.zeros_like(weights.layers[-1].bias)
        self._cells = np.zeros((2, len(weights.voicing) - 1), np.float32)

    def push(self, cues: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each candidate's probability and that of a voice, LAG frames behind `cues`."""
        weights, evidence = self._weights, cues
        for layer in weights.layers[:-1]:
            evidence = layer(evidence)
        memory = weights.layers[-1](evidence)
        _recur(self._memory, weights.layers[-1].shifts, weights.recurrence, RECTIFIED, memory)
        evidence = np.concatenate((self._evidence, evidence))
        self._memory, self._evidence = memory[-1:], evidence[-LAG:]

        shares = np.zeros((len(cues), CANDIDATES), np.float32)
        score_candidates(memory, evidence, weights.salience, shares)
        shares = np.exp(np.maximum(shares - shares.max(axis=1, keepdims=True), -30))
        shares /= shares.sum(axis=1, keepdims=True)
        summary = np.empty((len(cues), len(weights.gates) - self._cells.shape[1]), np.float32)
        weigh_units(shares, memory, evidence, summary)
        _summarise(shares, cues, summary)
        voicing = np.empty(len(cues))
        _judge(summary, weights.gates, weights.gate_bias, weights.voicing, self._cells, voicing)
        return shares, voicing


class Engine(AuditoryEngine):
    def __init__(self, low: float = LOWEST_PITCH, high: float = HIGHEST_PITCH) -> None:
        super().__init__(low, high)
        self._cues, self._readout = Cues(), Readout(load_weights())
        lowest, highest = PER_OCTAVE * np.log2(
            np.array([self.low_hz, self.high_hz]) / FREQUENCIES[0]
        )
        self._first, self._last = int(np.ceil(lowest - LEEWAY)), int(highest + LEEWAY)

    def choose(self, response: Response) -> tuple[np.ndarray, np.ndarray]:
        shares, confidence = self._readout.push(self._cues.push(response))
        f0 = np.empty(len(shares))
        _pick(shares, self._first, self._last, f0, confidence)
        return f0, confidence


@njit(nogil=True, cache=True)
def _recur(
    last: np.ndarray, shifts: np.ndarray, weights: np.ndarray, bounds: np.ndarray, rows: np.ndarray
) -> None:
    """Turn each frame of `rows` from the recurrent layer's input into its state."""
    for frame in range(len(rows)):
        now = rows[frame : frame + 1]
        convolve(last, shifts, weights, now, bounds, now)
        last = now


@njit(nogil=True, cache=True, fastmath=True)
def score_candidates(
    memory: np.ndarray, evidence: np.ndarray, salience: np.ndarray, out: np.ndarray
) -> None:
    units = memory.shape[1]
    for frame in range(len(out)):
        for n in range(len(salience)):
            row = memory[frame, n] if n < units else evidence[frame, n - units]
            weight = salience[n]
            for k in range(CANDIDATES):
                out[frame, k] += weight * row[k]


@njit(nogil=True, cache=True, fastmath=True)
def weigh_units(
    shares: np.ndarray, memory: np.ndarray, evidence: np.ndarray, out: np.ndarray
) -> None:
    """Fill the first columns of `out` with each unit's mean over the likely candidates."""
    units = memory.shape[1]
    for frame in range(len(out)):
        for n in range(units + evidence.shape[1]):
            row = memory[frame, n] if n < units else evidence[frame, n - units]
            total = np.float32(0)
            for k in range(CANDIDATES):
                total += shares[frame, k] * row[k]
            out[frame, n] = total


@njit(nogil=True, cache=True, fastmath=True)
def _summarise(shares: np.ndarray, cues: np.ndarray, out: np.ndarray) -> None:
    """Fill the last columns with the pitch's height, how sure it is, and each cue's mean."""
    known = out.shape[1] - 2 - cues.shape[1]
    for frame in range(len(out)):
        place = sureness = np.float32(0)
        for k in range(CANDIDATES):
            place += shares[frame, k] * np.float32(k)
            sureness += shares[frame, k] * shares[frame, k]
        out[frame, known], out[frame, known + 1] = 6 * place / (CANDIDATES - 1) - 3, 3 * sureness
        for n in range(cues.shape[1]):
            total = np.float32(0)
            for k in range(cues.shape[2]):
                total += cues[frame, n, k]
            out[frame, known + 2 + n] = total / cues.shape[2]


@njit(inline="always")
def _sigmoid(x: float) -> np.float32:
    return np.float32(1) / (np.float32(1) + np.exp(min(np.float32(-x), np.float32(30))))


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def _judge(
    summary: np.ndarray,
    weights: np.ndarray,
    bias: np.ndarray,
    voicing: np.ndarray,
    cells: np.ndarray,
    out: np.ndarray,
) -> None:
    """Run the LSTM, whose gates are in torch's order: input, forget, cell, output."""
    hidden, cell, inputs, units = cells[0], cells[1], summary.shape[1], cells.shape[1]
    for frame in range(len(out)):
        gates = bias.copy()
        for n in range(len(weights)):
            value = summary[frame, n] if n < inputs else hidden[n - inputs]
            for g in range(len(gates)):
                gates[g] += value * weights[n, g]
        logit = voicing[units]
        for n in range(units):
            fresh = 2 * _sigmoid(2 * gates[2 * units + n]) - 1
            cell[n] = _sigmoid(gates[units + n]) * cell[n] + _sigmoid(gates[n]) * fresh
            hidden[n] = _sigmoid(gates[3 * units + n]) * (2 * _sigmoid(2 * cell[n]) - 1)
            logit += voicing[n] * hidden[n]
        out[frame] = _sigmoid(logit)


@njit(nogil=True, cache=True, error_model="numpy")
def _pick(
    shares: np.ndarray, first: int, last: int, f0: np.ndarray, confidence: np.ndarray
) -> None:
    """Take the centre of the best peak in range, and scale `confidence` by that peak's share."""
    for frame in range(len(shares)):
        best = first
        for k in range(first, last + 1):
            if shares[frame, k] > shares[frame, best]:
                best = k
        share = place = 0.0
        for k in range(max(0, best - PEAK), min(CANDIDATES, best + PEAK + 1)):
            share += shares[frame, k]
            place += shares[frame, k] * k
        confidence[frame] *= min(share, 1.0)
        voiced = confidence[frame] > 0.5
        f0[frame] = FREQUENCIES[0] * 2 ** (place / share / PER_OCTAVE) if voiced else 0

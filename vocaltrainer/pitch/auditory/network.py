"""The read-out's network, a frame at a time. `training/network.py` is the same in torch.

Layers shared by all candidates weigh the cues at each one's harmonics. A recurrent layer carries
that evidence through time. The candidates then compete in a softmax, and an LSTM judges from the
likely ones whether a voice is sounding.
"""

from copy import copy

import numpy as np
from numba import njit

from vocaltrainer.pitch.auditory.lanes import (
    LANES,
    add_product,
    aligned,
    load,
    spread,
    store,
    zeros,
)
from vocaltrainer.pitch.auditory.layers import STRIDE, apply_layer, pad
from vocaltrainer.pitch.auditory.weights import CANDIDATES, Weights

_ONE = np.float32(1)


class Network:
    """The weights, and what they remember of one stream."""

    def __init__(self, weights: Weights) -> None:
        self._layers = weights.layers
        self._contest = weights.judged, weights.salience, weights.landmarks
        self._keeping, self._lstm = weights.keeping, weights.lstm
        self._rows = aligned(np.zeros(weights.size))
        self._cells = np.zeros((2, len(weights.lstm[-1]) - 1), np.float32)

    def copy(self) -> "Network":
        """Return a network that goes on from here by itself."""
        twin = copy(self)
        twin._rows, twin._cells = aligned(self._rows), self._cells.copy()
        return twin

    def push(self, cues: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each candidate's probability and that of a voice, LAG frames behind `cues`."""
        shares, voicing = np.empty((len(cues), CANDIDATES), np.float32), np.empty(len(cues))
        inputs = len(self._lstm[0]) - self._cells.shape[1]
        summary = np.empty((len(cues), inputs), np.float32)
        _hear(cues, self._layers, self._contest, self._keeping, self._rows, shares, summary)
        _judge(summary, self._lstm, self._cells, voicing)
        return shares, voicing


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def _hear(
    cues: np.ndarray,
    layers: tuple,
    contest: tuple,
    keeping: np.ndarray,
    rows: np.ndarray,
    shares: np.ndarray,
    summary: np.ndarray,
) -> None:
    judged, salience, landmarks = contest
    for frame in range(len(cues)):
        pad(cues, frame, rows)
        for sources, weights, bias, bounds, target in layers:
            apply_layer(rows, sources, weights, bias, bounds, rows, target, STRIDE)
        _compete(rows, judged, salience, shares[frame])
        _summarise(rows, judged, landmarks, shares[frame], cues[frame], summary[frame])
        for n in range(len(keeping)):
            source, target = keeping[n, 0], keeping[n, 1]
            for k in range(0, CANDIDATES, LANES):
                store(rows, target + k, load(rows, source + k))


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def _compete(rows: np.ndarray, judged: np.ndarray, salience: np.ndarray, out: np.ndarray) -> None:
    for k in range(0, CANDIDATES, LANES):
        score = zeros()
        for n in range(len(judged)):
            score = add_product(score, load(rows, judged[n] + k), spread(salience, n))
        store(out, k, score)
    best, total = out[0], np.float32(0)
    for k in range(CANDIDATES):
        best = max(best, out[k])
    for k in range(CANDIDATES):
        out[k] = _decay(best - out[k])
        total += out[k]
    for k in range(CANDIDATES):
        out[k] /= total


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def _summarise(
    rows: np.ndarray,
    judged: np.ndarray,
    landmarks: np.ndarray,
    shares: np.ndarray,
    cues: np.ndarray,
    out: np.ndarray,
) -> None:
    """Give the likely candidates' units and landmarks, how sure they are, and each cue's mean."""
    for n in range(len(judged)):
        out[n] = _expected(shares, rows[judged[n] :])
    for n in range(len(landmarks)):
        out[len(judged) + n] = _expected(shares, landmarks[n])
    out[len(judged) + len(landmarks)] = 3 * _expected(shares, shares)
    for n in range(len(cues)):
        total = np.float32(0)
        for k in range(cues.shape[1]):
            total += cues[n, k]
        out[len(out) - len(cues) + n] = total / cues.shape[1]


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def _judge(summary: np.ndarray, lstm: tuple, cells: np.ndarray, out: np.ndarray) -> None:
    """Run the LSTM, whose gates are in torch's order: input, forget, cell, output."""
    weights, bias, voicing = lstm
    hidden, cell, inputs, units = cells[0], cells[1], summary.shape[1], cells.shape[1]
    gates = np.empty((4, units), np.float32)
    for frame in range(len(out)):
        for g in range(0, len(bias), LANES):
            total = load(bias, g)
            for n in range(inputs):
                value = spread(summary, frame * inputs + n)
                total = add_product(total, value, load(weights, n * len(bias) + g))
            for n in range(units):
                value = spread(hidden, n)
                total = add_product(total, value, load(weights, (inputs + n) * len(bias) + g))
            store(gates, g, total)
        for n in range(units):
            cell[n] = _sigmoid(gates[1, n]) * cell[n] + _sigmoid(gates[0, n]) * _tanh(gates[2, n])
        for n in range(units):
            hidden[n] = _sigmoid(gates[3, n]) * _tanh(cell[n])
        logit = voicing[units]
        for n in range(units):
            logit += voicing[n] * hidden[n]
        out[frame] = _sigmoid(logit)


@njit(nogil=True, cache=True, fastmath=True)
def _expected(shares: np.ndarray, values: np.ndarray) -> np.float32:
    total = np.float32(0)
    for k in range(CANDIDATES):
        total += shares[k] * values[k]
    return total


@njit(nogil=True, cache=True, fastmath=True)
def _decay(x: np.float32) -> np.float32:
    """Return exp(-x) for x from 0, to six places. Unlike the library's, this vectorises."""
    y = min(x, np.float32(24)) * np.float32(1 / 32)
    y = _ONE - y * (
        _ONE - y * (np.float32(1 / 2) - y * (np.float32(1 / 6) - y * np.float32(1 / 24)))
    )
    for _ in range(5):
        y *= y
    return y


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def _sigmoid(x: np.float32) -> np.float32:
    small = _decay(abs(x))
    return (_ONE if x > 0 else small) / (_ONE + small)


@njit(nogil=True, cache=True, fastmath=True)
def _tanh(x: np.float32) -> np.float32:
    return np.float32(2) * _sigmoid(x + x) - _ONE

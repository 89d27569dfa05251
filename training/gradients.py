"""The product's own layer kernel, and the rest of the network, as torch operations.

Training thus runs the arithmetic that ships, and several times faster than with torch's
convolutions, which are made for far wider layers. A `slope` is the gradient of the loss.
"""

from typing import Any

import numpy as np
import torch
from numba import njit

from vocaltrainer.pitch.auditory.lanes import LANES, add_product, load, store
from vocaltrainer.pitch.auditory.layers import (
    LINEAR,
    PAD,
    RECTIFIED,
    STRIDE,
    TILE,
    apply_layer,
    pad,
)
from vocaltrainer.pitch.auditory.weights import CANDIDATES

BLOCK = 8  # frames taken through a backward pass together: they stay in the cache


class Convolve(torch.autograd.Function):
    """A layer, for rows of the shape (frames, inputs, places)."""

    @staticmethod
    def forward(context: Any, rows, weights, bias, shifts, bounds) -> torch.Tensor:
        out = torch.empty(len(rows), *bias.shape[1:])
        convolve(_plain(rows), shifts, _plain(weights), _plain(bias), bounds, out.numpy())
        context.save_for_backward(rows, weights, out)
        context.layer = shifts, bounds
        return out

    @staticmethod
    def backward(context: Any, slope: torch.Tensor) -> tuple[torch.Tensor | None, ...]:
        (rows, weights, out), (shifts, bounds) = context.saved_tensors, context.layer
        wanted = context.needs_input_grad[0]
        by_rows = torch.empty(rows.shape if wanted else (0, 0, 0))
        by_bias = torch.zeros_like(out[:1])
        sums = torch.zeros(*weights.shape, LANES)
        arrays = map(_plain, (rows, weights.mT, out, slope, by_rows, sums, by_bias))
        _convolve_back(shifts, bounds, *arrays)
        return by_rows if wanted else None, sums.sum(-1), by_bias, None, None


class Recur(torch.autograd.Function):
    """The recurrent layer, for inputs of the shape (frames, clips, units, places)."""

    @staticmethod
    def forward(context: Any, drives, weights, first, shifts) -> torch.Tensor:
        out, taps = torch.empty(drives.shape), _plain(weights)
        states = [_plain(first), *out.numpy()]
        for frame, drive in enumerate(_plain(drives)):
            convolve(states[frame], shifts, taps, drive, RECTIFIED, states[frame + 1])
        context.save_for_backward(weights, first, out)
        context.shifts = shifts
        return out

    @staticmethod
    def backward(context: Any, slope: torch.Tensor) -> tuple[torch.Tensor | None, ...]:
        (weights, first, out), shifts = context.saved_tensors, context.shifts
        states, slopes, taps = [_plain(first), *_plain(out)], _plain(slope), _plain(weights.mT)
        sums = torch.zeros(*weights.shape, LANES)
        for frame in reversed(range(len(slopes))):  # in place: nothing else reads this slope
            _rectify_back(slopes[frame], states[frame + 1], RECTIFIED)
            _correlate(states[frame], shifts, slopes[frame], sums.numpy())
            if frame:
                earlier = slopes[frame - 1]
                convolve(slopes[frame], -shifts, taps, earlier, LINEAR, earlier)
        return torch.from_numpy(slopes), sums.sum(-1), None, None


class Compete(torch.autograd.Function):
    """The candidates' log probabilities, and the mean of their units under those probabilities."""

    @staticmethod
    def forward(context: Any, memory, evidence, salience) -> tuple[torch.Tensor, torch.Tensor]:
        scores = torch.zeros(len(memory), CANDIDATES)
        means = torch.empty(len(memory), len(salience))
        score_candidates(_plain(memory), _plain(evidence), _plain(salience), scores.numpy())
        logs = scores.log_softmax(-1)
        shares = logs.exp()
        weigh_units(shares.numpy(), _plain(memory), _plain(evidence), means.numpy())
        context.save_for_backward(memory, evidence, salience, shares)
        return logs, means

    @staticmethod
    def backward(context: Any, by_logs: torch.Tensor, by_means: torch.Tensor) -> tuple:
        memory, evidence, salience, _ = context.saved_tensors
        slopes = torch.empty_like(memory), torch.empty_like(evidence), torch.zeros_like(salience)
        slopes[1][len(memory) :] = 0
        _compete_back(*map(_plain, (*context.saved_tensors, by_logs, by_means, *slopes)))
        return slopes


def _plain(tensor: torch.Tensor) -> np.ndarray:
    return tensor.detach().contiguous().numpy()


@njit(cache=True)
def convolve(rows, shifts, weights, bias, bounds, out) -> None:
    """Apply a layer to every frame. `bias` holds one frame for all, or one for each."""
    inputs = rows.shape[1]
    padded = np.zeros(inputs * STRIDE + PAD, np.float32)
    sources = np.array([PAD + row * STRIDE + shift for shift in shifts for row in range(inputs)])
    for frame in range(len(rows)):
        pad(rows, frame, padded)
        here = bias[frame % len(bias)]
        apply_layer(padded, sources, weights, here, bounds, out[frame], 0, out.shape[2])


@njit(cache=True, fastmath=True)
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


@njit(cache=True, fastmath=True)
def weigh_units(
    shares: np.ndarray, memory: np.ndarray, evidence: np.ndarray, out: np.ndarray
) -> None:
    """Fill `out` with each unit's mean over the likely candidates."""
    units = memory.shape[1]
    for frame in range(len(out)):
        for n in range(units + evidence.shape[1]):
            row = memory[frame, n] if n < units else evidence[frame, n - units]
            total = np.float32(0)
            for k in range(CANDIDATES):
                total += shares[frame, k] * row[k]
            out[frame, n] = total


@njit(cache=True)
def _convolve_back(shifts, bounds, rows, transposed, out, slope, by_rows, sums, by_bias) -> None:
    nothing = np.zeros((1, rows.shape[1], rows.shape[2]), np.float32)
    unbounded, total = LINEAR.copy(), by_bias.reshape(-1)
    for first in range(0, len(rows), BLOCK):
        block = slice(first, first + BLOCK)
        _rectify_back(slope[block], out[block], bounds)  # in place: nothing else reads this slope
        _correlate(rows[block], shifts, slope[block], sums)
        if len(by_rows):
            convolve(slope[block], -shifts, transposed, nothing, unbounded, by_rows[block])
        for frame in slope[block].reshape(-1, len(total)):
            for i in range(len(total)):
                total[i] += frame[i]


@njit(cache=True)
def _rectify_back(slope: np.ndarray, out: np.ndarray, bounds: np.ndarray) -> None:
    slopes, values, low, high = slope.reshape(-1), out.reshape(-1), bounds[0], bounds[1]
    for i in range(len(values)):
        slopes[i] *= np.float32((values[i] > low) & (values[i] < high))


@njit(cache=True)
def _correlate(rows: np.ndarray, shifts: np.ndarray, slope: np.ndarray, sums: np.ndarray) -> None:
    """Add the weights' gradient to `sums`, whose last axis is lanes still to be added up."""
    inputs, (units, places) = rows.shape[1], slope.shape[1:]
    padded = np.zeros((BLOCK, inputs * STRIDE + PAD), np.float32)
    for first in range(0, len(rows), BLOCK):
        frames = min(BLOCK, len(rows) - first)
        for frame in range(frames):
            pad(rows, first + frame, padded[frame])
        for unit in range(0, units, TILE):
            for tap in range(len(shifts) * inputs):
                row, shift = divmod(tap, len(shifts))
                source = PAD + row * STRIDE + shifts[shift]
                at = ((shift * inputs + row) * units + unit) * LANES
                a, b = load(sums, at), load(sums, at + LANES)
                c, d = load(sums, at + 2 * LANES), load(sums, at + 3 * LANES)
                for frame in range(frames):
                    here = ((first + frame) * units + unit) * places
                    for k in range(0, places, LANES):
                        value = load(padded, frame * padded.shape[1] + source + k)
                        a = add_product(a, value, load(slope, here + k))
                        b = add_product(b, value, load(slope, here + places + k))
                        c = add_product(c, value, load(slope, here + 2 * places + k))
                        d = add_product(d, value, load(slope, here + 3 * places + k))
                store(sums, at, a)
                store(sums, at + LANES, b)
                store(sums, at + 2 * LANES, c)
                store(sums, at + 3 * LANES, d)


@njit(cache=True, fastmath=True)
def _compete_back(
    memory, evidence, salience, shares, by_logs, by_means, by_memory, by_evidence, by_salience
) -> None:
    units, by_score = memory.shape[1], np.empty(CANDIDATES, np.float32)
    for frame in range(len(shares)):
        share = shares[frame]
        by_score[:] = 0
        for n in range(len(salience)):
            row = memory[frame, n] if n < units else evidence[frame, n - units]
            pull = by_means[frame, n]
            for k in range(CANDIDATES):
                by_score[k] += pull * row[k]
        total = np.float32(0)
        for k in range(CANDIDATES):
            by_score[k] = by_logs[frame, k] + share[k] * by_score[k]
            total += by_score[k]
        for k in range(CANDIDATES):
            by_score[k] -= share[k] * total
        for n in range(len(salience)):
            row = memory[frame, n] if n < units else evidence[frame, n - units]
            by_row = by_memory[frame, n] if n < units else by_evidence[frame, n - units]
            weight, pull, total = salience[n], by_means[frame, n], np.float32(0)
            for k in range(CANDIDATES):
                by_row[k] = weight * by_score[k] + pull * share[k]
            for k in range(CANDIDATES):
                total += row[k] * by_score[k]
            by_salience[n] += total

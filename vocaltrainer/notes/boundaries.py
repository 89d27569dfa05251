"""Where notes begin and how long they sound, as a small network hears it in a pitch track.

It is eight layers of dilated convolution, trained on generated singing by `training/boundaries`.
"""

from functools import cache

import numpy as np

from vocaltrainer.notes.frames import ahead, highest
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.weight_files import read_weights
from vocaltrainer.resources import ASSETS

WEIGHTS = ASSETS / "boundaries.npz"
FORMAT = 1  # of that file; a change to the features or the layers needs a new one
# The frames that each layer sees. The long ones look back only, so that a live mark need not wait.
TAPS = (
    (-1, 0, 1),
    (-1, 0, 1),
    (-2, 0, 2),
    (-4, 0, 4),
    (-8, 0, 8),
    (-32, -16, 0),
    (-56, -28, 0),
    (-12, 0, 12),
)
BLOCK_FRAMES = 2000  # at a time, so that memory does not grow with a take

NEARBY_FRAMES = (30, 10)  # before and after, in which the loudest frame sets the scale
AUDIBLE_DB = 55.0  # under that frame
PHRASE_FRAMES = 100  # before, against which a stray sound is faint
CARRIED_FRAMES = 25  # a pitch is remembered across a consonant
STEP_FRAMES = (2, 5, 10)  # each way, across which a change of pitch is given

FRAMES_BEFORE = PHRASE_FRAMES - sum(taps[0] for taps in TAPS)  # all that a frame's odds depend on
FRAMES_AFTER = max(NEARBY_FRAMES[1], *STEP_FRAMES) + sum(taps[-1] for taps in TAPS)


def features(track: Track, pitch: np.ndarray) -> np.ndarray:
    """Return a row for each frame. None depends on the microphone's gain."""
    levels = np.column_stack([track.bands, track.level])
    nearby = highest(track.level, *NEARBY_FRAMES)[:, None]
    audible = np.maximum(levels, nearby - AUDIBLE_DB)
    frames, voiced = np.arange(len(pitch)), np.isfinite(pitch)
    latest = np.maximum.accumulate(np.where(voiced, frames, 0))
    carried = np.where(frames - latest <= CARRIED_FRAMES, pitch[latest], np.nan)
    moves = [2 * (carried - ahead(carried, -1))]
    moves += [(ahead(carried, k) - ahead(carried, -k)) / 1.5 for k in STEP_FRAMES]
    steps = np.tanh(np.nan_to_num(np.column_stack(moves)))
    columns = (
        (audible - nearby) / 15 + 1.5,
        np.tanh((highest(track.level, PHRASE_FRAMES, NEARBY_FRAMES[1]) - nearby[:, 0]) / 20) * 2,
        np.tanh((ahead(audible, 1) - ahead(audible, -1)) / 8) * 2,
        np.tanh((ahead(audible, 4) - ahead(audible, -4)) / 8) * 2,
        2 * steps,
        2 * np.abs(steps),
        np.nan_to_num(carried - 60) / 12,
        2.0 * voiced - 1,
        track.confidence,
    )
    return np.column_stack(columns).astype(np.float32)


def hear_boundaries(track: Track, pitch: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return each frame's log odds of being near a note's onset, and of lying within a note."""
    odds = np.empty((len(track), 2))
    for first in range(0, len(track), BLOCK_FRAMES):
        block = slice(max(0, first - FRAMES_BEFORE), first + BLOCK_FRAMES + FRAMES_AFTER)
        heard = run_layers(features(track[block], pitch[block]))
        odds[first : first + BLOCK_FRAMES] = heard[first - block.start :][:BLOCK_FRAMES]
    return odds[:, 0].copy(), odds[:, 1].copy()


def run_layers(rows: np.ndarray) -> np.ndarray:
    weights = _weights()
    for number, taps in enumerate(TAPS):
        seen = np.hstack([ahead(rows, tap) for tap in taps])
        found = np.maximum(seen @ weights[f"weights{number}"] + weights[f"bias{number}"], 0)
        rows = rows + found if number else found
    return rows @ weights["verdict"] + weights["verdict_bias"]


@cache
def _weights() -> dict[str, np.ndarray]:
    return read_weights(WEIGHTS, FORMAT, dict)

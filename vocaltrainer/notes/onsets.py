"""The frames at which a note may begin, and how likely each is."""

import numpy as np

from vocaltrainer.notes.frames import ahead, highest
from vocaltrainer.notes.heard import ATTACK, CENTRE, ONSET, SNAP_FRAMES, SYLLABLE, Heard

FAINTEST_ODDS = -4.5
DOUBT = -3.0  # the network's no is never surer than this
APART_FRAMES = 3  # onsets closer than this are one
SYLLABLE_WEIGHT = 1.5  # nats for each factor of e by which a vowel opens more plainly than usual
USUAL_SYLLABLE_DB = 3.0

SPREAD_FRAMES = 12  # each way, over which one attack and its change of pitch may lie
SURE_ODDS, OTHER_FRAMES = 0.0, 9  # an onset this sure and this far off has an attack of its own
MOVE_DB, WIDEST_MOVE = 2.0, 1.5  # the attack that a semitone is worth, up to that many
ATTACK_WEIGHT = 4.0  # against the network, in timing an onset
FAINT_ATTACK_DB = 9.0  # under this, the attack has less and less say
LATER_FRAMES = 0.35  # people place an onset a little after the middle of its attack


def find_onsets(heard: Heard) -> tuple[np.ndarray, np.ndarray]:
    """Return the frames in order, and the log odds of each. Every entry of the voice is one."""
    rows, voiced = heard.rows, heard.track.voiced
    if not voiced.any():
        return np.zeros(0, np.int64), np.zeros(0)
    odds, entries = rows[:, ONSET], np.diff(voiced, prepend=False) & voiced
    peaks = (odds >= highest(odds, APART_FRAMES, APART_FRAMES)) & (odds > FAINTEST_ODDS)
    peaks |= rows[:, SYLLABLE] > USUAL_SYLLABLE_DB
    frames = np.flatnonzero(peaks & highest(voiced, 0, 2 * SNAP_FRAMES))
    plain = np.maximum(highest(rows[:, SYLLABLE], 4, 4)[frames], 1)
    likely = np.maximum(odds[frames], DOUBT) + SYLLABLE_WEIGHT * np.log(plain / USUAL_SYLLABLE_DB)
    found = np.where(entries, FAINTEST_ODDS, -np.inf)
    np.maximum.at(
        found,
        _on_the_voice(_timed(rows, frames, frames[odds[frames] > SURE_ODDS]), entries),
        likely,
    )
    chosen = np.isfinite(found) & (found >= highest(found, APART_FRAMES, APART_FRAMES))
    return np.flatnonzero(chosen), found[chosen]


def _timed(rows: np.ndarray, frames: np.ndarray, sure: np.ndarray) -> np.ndarray:
    """Move each onset, in two steps, to the middle of its attack and of the network's guesses."""
    others = np.concatenate([[-np.inf], sure, [np.inf]])
    first = (others[np.searchsorted(others, frames - OTHER_FRAMES, "right") - 1] + frames) / 2
    last = (others[np.searchsorted(others, frames + OTHER_FRAMES)] + frames) / 2
    moved = np.nan_to_num(np.abs(ahead(rows[:, CENTRE], 2) - ahead(rows[:, CENTRE], -3)))
    attack = ((rows[:, ATTACK] + MOVE_DB * np.minimum(moved, WIDEST_MOVE)) / FAINT_ATTACK_DB) ** 3
    guessed = 1 / (1 + np.exp(-rows[:, ONSET].clip(-30, 30)))
    steps = np.arange(-SPREAD_FRAMES, SPREAD_FRAMES + 1)
    taper = np.minimum(1, 2 - 2 * np.abs(steps) / (SPREAD_FRAMES + 1))
    for _ in range(2):
        near = np.clip(frames[:, None] + steps, 0, len(rows) - 1)
        own = taper * (near > first[:, None]) * (near < last[:, None])
        guesses, rises = own * guessed[near] + 1e-12, own * attack[near]
        weights = guesses / guesses.sum(axis=1, keepdims=True)
        weights += ATTACK_WEIGHT * rises / (rises.sum(axis=1, keepdims=True) + 1)
        middles = (weights * near).sum(axis=1) / weights.sum(axis=1) + LATER_FRAMES
        frames = np.rint(middles).clip(max=len(rows) - 1).astype(np.int64)
    return frames


def _on_the_voice(frames: np.ndarray, entries: np.ndarray) -> np.ndarray:
    """Put an onset that is near an entry of the voice on that entry."""
    starts = np.flatnonzero(entries)
    near = starts[np.searchsorted(starts, frames - SNAP_FRAMES).clip(max=len(starts) - 1)]
    return np.where(np.abs(near - frames) <= SNAP_FRAMES, near, frames)

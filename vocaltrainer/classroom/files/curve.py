"""A pitch curve in about a byte a frame: whole cents, each as a step from the one before."""

from dataclasses import dataclass

import numpy as np

from vocaltrainer.classroom.files.plausible import PITCHES, within
from vocaltrainer.classroom.files.refusals import check_seconds, require
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.track import FRAME_SECONDS, Track


@dataclass(frozen=True)
class PackedCurve:
    start: float  # seconds into the take of the first frame
    step: float  # seconds between frames
    cents: tuple[int | None, ...]  # None where unvoiced; the first step is from MIDI note 0


def pack_curve(track: Track) -> PackedCurve:
    if not len(track):
        return PackedCurve(0.0, FRAME_SECONDS, ())
    times = np.arange(track.times[0], track.times[-1] + FRAME_SECONDS / 2, FRAME_SECONDS)
    nearest = np.rint(np.interp(times, track.times, np.arange(len(track)))).astype(int)
    pitch = track.pitch[nearest]
    voiced = np.isfinite(pitch)
    steps = iter(np.diff(np.rint(100 * pitch[voiced]).astype(int), prepend=0).tolist())
    cents = tuple(next(steps) if sounding else None for sounding in voiced)
    return PackedCurve(float(times[0]), FRAME_SECONDS, cents)


def _pitches(curve: PackedCurve) -> np.ndarray:
    steps = np.array(curve.cents, dtype=float)
    return np.where(np.isnan(steps), np.nan, np.nancumsum(steps) / 100)


def check_curve(curve: PackedCurve) -> None:
    span = 100 * PITCHES[1]
    require(curve.step > 0 and within(curve.cents, -span, span), "curve")
    check_seconds(curve.step * len(curve.cents), "curve")
    check_seconds(curve.start, "curve.start")
    pitches = _pitches(curve)
    require(not np.any((pitches < PITCHES[0]) | (pitches > PITCHES[1])), "curve")


def unpack_curve(curve: PackedCurve) -> Track:
    times = curve.start + curve.step * np.arange(len(curve.cents))
    return Track.from_f0(times, np.nan_to_num(to_hz(_pitches(curve))))

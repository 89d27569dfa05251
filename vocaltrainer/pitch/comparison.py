"""Rating a pitch track against a reference, frame by frame at the reference's times."""

from dataclasses import dataclass

import numpy as np

from vocaltrainer.pitch.track import FRAME_SECONDS, Track

GROSS_SHARE = 0.2  # further than this from the reference is a gross error, by convention
RIGHT_CENTS = 50.0
LEAP_SHARE = 0.09  # frames further apart are two notes, with no pitch in between


@dataclass(frozen=True)
class TrackRating:
    """Shares in per cent. A measure is None when there are no frames to take it on."""

    frames: int
    gross_errors: float | None  # of the frames voiced in both, those over 20 % off
    fine_error_cents: float | None  # root mean square of the rest
    voiced_missed: float | None  # of the reference's voiced frames, those taken as unvoiced
    voiced_extra: float | None  # of its unvoiced frames, those taken as voiced
    voicing_errors: float | None  # both kinds, of all frames
    f_measure: float | None  # of voiced frames within 50 cents


def f0_at(track: Track, times: np.ndarray) -> np.ndarray:
    """Return the track's f0 at any times: NaN where it is unvoiced, and beyond its ends."""
    if not len(track):
        return np.full(len(times), np.nan)
    place = np.interp(times, track.times, np.arange(len(track)))
    before, share = place.astype(int), place % 1
    first, second = track.f0[before], track.f0[np.minimum(before + 1, len(track) - 1)]
    nearer = np.where(share < 0.5, first, second)
    smooth = np.abs(second - first) < LEAP_SHARE * first
    f0 = np.where(smooth, first + share * (second - first), nearer)
    inside = (times >= track.times[0] - FRAME_SECONDS) & (times <= track.times[-1] + FRAME_SECONDS)
    return np.where(inside, f0, np.nan)


def rate_track(track: Track, reference: Track) -> TrackRating:
    f0 = f0_at(track, reference.times)
    heard, sung = np.isfinite(f0), reference.voiced
    ratios = (f0 / reference.f0)[heard & sung]
    cents = 1200 * np.log2(ratios)
    gross = np.abs(ratios - 1) > GROSS_SHARE
    right = int(np.sum(np.abs(cents) < RIGHT_CENTS))
    voiced = int(heard.sum() + sung.sum())
    return TrackRating(
        frames=len(reference),
        gross_errors=_per_cent(gross),
        fine_error_cents=None if gross.all() else float(np.sqrt(np.mean(cents[~gross] ** 2))),
        voiced_missed=_per_cent(~heard[sung]),
        voiced_extra=_per_cent(heard[~sung]),
        voicing_errors=_per_cent(heard != sung),
        f_measure=200 * right / voiced if voiced else None,
    )


def _per_cent(marks: np.ndarray) -> float | None:
    return 100 * float(marks.mean()) if len(marks) else None

"""Glissandos: stretches where the pitch keeps moving one way and never settles."""

import numpy as np

from vocaltrainer.notes.frames import ahead, frame_count, runs
from vocaltrainer.pitch.track import FRAME_SECONDS

SLOWEST = 1.0  # semitones a second; anything slower is a note that drifts
SHORTEST_SECONDS = 0.28  # anything quicker is the ordinary way from one note to the next
NARROWEST = 2.5  # semitones; anything less is a scoop
TREND_FRAMES = 8  # each way: long enough to see through a waver
PACE_FRAMES = 2  # each way: short enough to see the notes of a quick scale
RESTING_PACE = 0.3  # of a slide's mean pace: a frame that moves less is resting
UNEVEN = 4.0  # a scale moves by jerks: its quick frames outrun its slow ones by more than this


def find_slides(centre: np.ndarray) -> list[tuple[int, int]]:
    """Return each slide as (first frame, one past the last), in order."""
    slides = []
    for first, end in runs(np.isfinite(centre)):
        if end - first >= frame_count(SHORTEST_SECONDS) and np.ptp(centre[first:end]) >= NARROWEST:
            slides += [(first + a, first + b) for a, b in _slides_in_one_breath(centre[first:end])]
    return sorted(slides)


def _pace(pitch: np.ndarray, frames: int) -> np.ndarray:
    return (ahead(pitch, frames) - ahead(pitch, -frames)) / (2 * frames * FRAME_SECONDS)


def _slides_in_one_breath(pitch: np.ndarray) -> list[tuple[int, int]]:
    trend, pace = _pace(pitch, TREND_FRAMES), _pace(pitch, PACE_FRAMES)
    slides = []
    for direction in (1, -1):
        for first, end in runs(direction * trend > SLOWEST):
            span = direction * (pitch[end - 1] - pitch[first])
            if span < NARROWEST:
                continue
            mean_pace = span / ((end - first) * FRAME_SECONDS)
            moving = np.flatnonzero(direction * pace[first:end] > RESTING_PACE * mean_pace)
            if len(moving) < frame_count(SHORTEST_SECONDS):
                continue
            slide = first + int(moving[0]), first + int(moving[-1]) + 1
            slow, quick = np.percentile(direction * pace[slice(*slide)], (25, 90))
            if quick < UNEVEN * slow:
                slides.append(slide)
    return slides

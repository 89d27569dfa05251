"""What the pitch does over a stretch of a melogram."""

from dataclasses import dataclass

import numpy as np

from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.track import Track

END_FRAMES = 5  # each end's pitch is a median, so that one stray frame does not set the interval


@dataclass(frozen=True)
class Selection:
    duration: float  # seconds from the first voiced frame to the last
    mean_pitch: float
    mean_f0: float  # Hz of the mean pitch
    spread_cents: float  # standard deviation
    lowest: float
    highest: float
    interval_cents: float  # from the start to the end; rising is positive
    glide_rate: float  # cents a second: the slope of the line that fits best


def measure_selection(track: Track, start: float, end: float) -> Selection | None:
    """Return the measures of the voiced frames between two times, or None with fewer than two."""
    part = track.between(min(start, end), max(start, end))
    times, pitch = part.times[part.voiced], part.pitch[part.voiced].astype(float)
    if len(times) < 2:
        return None
    edge = max(1, min(END_FRAMES, len(times) // 4))
    mean = float(pitch.mean())
    return Selection(
        duration=float(times[-1] - times[0]),
        mean_pitch=mean,
        mean_f0=to_hz(mean),
        spread_cents=100 * float(pitch.std()),
        lowest=float(pitch.min()),
        highest=float(pitch.max()),
        interval_cents=100 * float(np.median(pitch[-edge:]) - np.median(pitch[:edge])),
        glide_rate=100 * float(np.polyfit(times - times[0], pitch, 1)[0]),
    )

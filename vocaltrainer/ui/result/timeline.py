"""A take laid out for drawing. Its times run from the start of the exercise."""

from dataclasses import dataclass, replace

import numpy as np

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.result import Result
from vocaltrainer.scoring.retiming import Anchors, anchors_of, warped
from vocaltrainer.scoring.targets import marked_shift
from vocaltrainer.ui.grid.scene import bars_of

OVERHANG_SECONDS = 0.15  # of a bar beyond its sung note, where the singer then paused


@dataclass(frozen=True)
class Timeline:
    bars: list[Note]  # the targets; in free timing, where the singer put them
    times: np.ndarray
    pitches: np.ndarray  # in the written octave and key
    start: float  # seconds into the recording of time 0
    anchors: Anchors

    def placed(self, written: np.ndarray) -> np.ndarray:
        """Return where written times are drawn."""
        return warped(written, *self.anchors)

    def written(self, placed: np.ndarray) -> np.ndarray:
        return warped(placed, *self.anchors[::-1])


def timeline(
    exercise: Exercise | None, result: Result | None, track: Track, tuning: Tuning, start: float = 0
) -> Timeline:
    """Lay out a take. With no result, it is drawn in `tuning` from `start`."""
    if result:
        start, tuning = result.start, result.tuning
    bars = bars_of(exercise, tuning) if exercise else []
    anchors = anchors_of(result)
    shift = tuning.offset + (12 * result.octaves if result else 0)
    if result and (marked := marked_shift(bars, result)) is not None:
        shift = marked  # it differs when sung "in any key"
    edges = warped(np.array([(bar.onset, bar.offset) for bar in bars]).reshape(-1, 2), *anchors)
    if result and result.timing == "free" and len(result.notes) == len(bars):
        ends = [
            n.sung.offset - start + OVERHANG_SECONDS if n.sung else np.inf for n in result.notes
        ]
        edges[:, 1] = np.minimum(edges[:, 1], np.maximum(ends, edges[:, 0] + OVERHANG_SECONDS))
    bars = [replace(bar, onset=a, offset=b) for bar, (a, b) in zip(bars, edges, strict=True)]
    return Timeline(bars, track.times - start, track.pitch - shift, start, anchors)

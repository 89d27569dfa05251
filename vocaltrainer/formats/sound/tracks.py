"""Opening a recording of any length for analysis, a block at a time."""

import numpy as np
import soxr

from vocaltrainer.formats.files import AnyPath
from vocaltrainer.formats.sound.samples import audio_blocks
from vocaltrainer.pitch.framing import RATE
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.tracker import PitchTracker
from vocaltrainer.progress import Progress


def track_file(
    path: AnyPath,
    *,
    engine: str = "masking",
    low: float | None = None,
    high: float | None = None,
    progress: Progress | None = None,
) -> Track:
    """Return a file's pitch track without ever holding its sound."""
    blocks = audio_blocks(path, progress=progress)
    tracker = PitchTracker(blocks.rate, engine=engine, low=low, high=high)
    return Track.join([*map(tracker.push, blocks), tracker.flush()])


def open_recording(
    path: AnyPath, *, engine: str = "masking", progress: Progress | None = None
) -> tuple[np.ndarray, Track]:
    """Return a file's sound at 16 kHz, which holds all that is measured, and its pitch track.

    An hour takes 260 MB, whatever the file's own rate.
    """
    blocks = audio_blocks(path, progress=progress)
    tracker = PitchTracker(blocks.rate, engine=engine)
    resampler = soxr.ResampleStream(blocks.rate, RATE, 1)
    sound, pieces = bytearray(), []  # grows in place, where joining would need twice the memory
    for block in blocks:
        pieces.append(tracker.push(block))
        sound += resampler.resample_chunk(np.ascontiguousarray(block)).tobytes()
    sound += resampler.resample_chunk(np.zeros(0, np.float32), last=True).tobytes()
    return np.frombuffer(sound, np.float32), Track.join([*pieces, tracker.flush()])

"""A recording brought to an exercise's key and tempo, piece by piece.

Pieces lie on a grid from the start of the file, so that every passage and phrase shares them.
"""

import math
import threading
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

import numpy as np

from vocaltrainer.audio.synthesis import stretcher
from vocaltrainer.audio.synthesis.parts import resampled
from vocaltrainer.audio.synthesis.seams import joined
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.sound.decoded import decoded, fingerprint
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Recording
from vocaltrainer.progress import Progress

FADE_SECONDS = 0.3
ENTRY_SECONDS = 0.005  # a passage may begin in the middle of a wave
PEAK = 0.6  # a record is mastered far louder than the guide and the count-in
PIECE_SECONDS = 4  # a tenth of a second's work
SEAM_SECONDS = 0.4  # a partial that must turn half a cycle in it is out by under 2 Hz
MARGIN_SECONDS = 0.2  # in which the stretcher settles; a whole number of samples at any usual rate
KEPT_PIECES = 24  # 40 MB: a passage of 45 seconds, with its backing and its voice

_making = threading.Lock()  # a phrase's call and its answer want the same piece at once


def fitted(recording: Recording, seconds: float, rate: int) -> np.ndarray:
    """Return `seconds` of the recording from where the exercise begins. May take some seconds."""
    return fitted_between(recording, seconds, rate, 0, round(seconds * rate))


def fitted_between(
    recording: Recording, seconds: float, rate: int, first: int, last: int
) -> np.ndarray:
    """Return the samples of `fitted` from `first` up to `last`: mono, or frames by two channels."""
    length = round(seconds * rate)
    last = min(last, length)
    origin = round(recording.start / recording.speed * rate)
    key = (replace(recording, start=0.0), fingerprint(recording.path), rate)
    size, seam = PIECE_SECONDS * rate, round(SEAM_SECONDS * rate)
    with decoded(recording.path) as sound:
        samples = np.zeros((max(0, last - first), 1 + sound.stereo), np.float32)
        end = math.ceil(sound.frames / sound.rate / recording.speed * rate)
    at, stop = max(0, origin + first), min(origin + last, end)
    while at < stop:
        index, within = divmod(at, size)
        follows = index * size > max(0, origin)  # else nothing was heard of the piece before
        in_seam = follows and within < seam and _stretches(recording)
        with _making:
            source = _seam(*key, index) if in_seam else _piece(*key, index)[:size]
        part = source[within : within + stop - at]
        samples[at - origin - first :][: len(part)] = part
        at += len(part)
    _fade(samples, first, round(ENTRY_SECONDS * rate) if origin > 0 else 0)
    _fade(samples[::-1], length - last, round(FADE_SECONDS * rate))
    return samples if sound.stereo else samples[:, 0]


def get_ready(recording: Recording, progress: Progress | None = None) -> None:
    """Do the slow work that any key and tempo will need, unless it is done."""
    stretcher.start()
    with decoded(recording.path, progress):
        pass


def _fade(samples: np.ndarray, from_edge: int, count: int) -> None:
    faded = samples[: max(0, count - from_edge)]
    faded *= (from_edge + np.arange(len(faded)))[:, None] / max(1, count)


def _stretches(recording: Recording) -> bool:
    return recording.semitones != 0 or recording.speed != 1


@lru_cache(KEPT_PIECES)
def _seam(recording: Recording, version: str, rate: int, index: int) -> np.ndarray:
    old = _piece(recording, version, rate, index - 1)[PIECE_SECONDS * rate :]
    return joined(old, _piece(recording, version, rate, index)[: len(old)], rate)


@lru_cache(KEPT_PIECES)
def _piece(recording: Recording, version: str, rate: int, index: int) -> np.ndarray:
    """Return a piece, and the seam after it. `version` tells a changed file from the old one."""
    margin = MARGIN_SECONDS * math.ceil(1 / recording.speed)
    seconds = PIECE_SECONDS + SEAM_SECONDS + 2 * margin
    with decoded(recording.path) as sound:
        pace = recording.speed * sound.rate
        samples = sound.read(round((index * PIECE_SECONDS - margin) * pace), round(seconds * pace))
    # Resampling sets the pitch exactly; the stretcher's own shift is out by cents on low notes.
    ratio = 2 ** (recording.semitones / 12)
    if recording.speed != ratio:
        try:
            samples = stretcher.stretched(samples, sound.rate, recording.speed / ratio)
        except OSError as error:
            name = Path(recording.path).name
            raise VocalTrainerError(tr("{name} could not be stretched.", name=name)) from error
    samples = resampled(samples, sound.rate * ratio, rate)[round(margin * rate) :]
    count = PIECE_SECONDS * rate + round(SEAM_SECONDS * rate)
    return samples[:count] * np.float32(PEAK / max(sound.peak, PEAK))

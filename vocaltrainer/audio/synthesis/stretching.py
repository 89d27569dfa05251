"""A recording brought to an exercise's key and tempo."""

from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import lru_cache
from multiprocessing import get_context
from pathlib import Path

import numpy as np

from vocaltrainer.audio.synthesis.parts import resampled
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.sound.samples import read_audio
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Recording

FADE_SECONDS = 0.3
PEAK = 0.6  # a record is mastered far louder than the guide and the count-in
PADDING_SECONDS = 0.5  # the stretcher needs a few of its windows, however short the sound


@lru_cache(maxsize=1)  # a singer takes the same song again and again
def fitted(recording: Recording, seconds: float, rate: int) -> np.ndarray:
    """Return `seconds` of the recording from where the exercise begins. May take some seconds."""
    if recording.semitones == 0 and recording.speed == 1:
        return _fit(recording, seconds, rate)
    try:
        # The stretcher holds the GIL throughout, which would stall the window and the microphone.
        with ProcessPoolExecutor(1, get_context("spawn")) as pool:
            return pool.submit(_fit, recording, seconds, rate).result()
    except BrokenProcessPool as error:
        name = Path(recording.path).name
        raise VocalTrainerError(tr("{name} could not be stretched.", name=name)) from error


def _fit(recording: Recording, seconds: float, rate: int) -> np.ndarray:
    samples, own_rate = read_audio(recording.path)
    peak = float(max(samples.max(initial=0), -samples.min(initial=0)))
    first, count = round(recording.start * own_rate), round(seconds * recording.speed * own_rate)
    samples = samples[max(0, first) : max(0, first + count)]
    if first < 0:
        samples = np.pad(samples, (min(-first, count), 0))
    # Resampling sets the pitch exactly; the stretcher's own shift is out by cents on low notes.
    ratio = 2 ** (recording.semitones / 12)
    samples = _stretched(samples, own_rate, recording.speed / ratio)
    samples = resampled(samples, own_rate * ratio, rate)[: round(seconds * rate)]
    fade = min(len(samples), round(FADE_SECONDS * rate))
    samples[len(samples) - fade :] *= np.linspace(1, 0, fade)
    samples *= PEAK / max(peak, PEAK)  # in place, since a song is some 50 MB
    return samples


def _stretched(samples: np.ndarray, rate: int, speed: float) -> np.ndarray:
    if speed == 1:
        return samples
    from python_stretch import Signalsmith

    stretch = Signalsmith.Stretch()
    stretch.preset(1, rate)
    stretch.timeFactor = speed
    padded = np.pad(samples, (0, round(PADDING_SECONDS * rate)))
    return np.asarray(stretch.process(padded[None]))[0, : round(len(samples) / speed)]

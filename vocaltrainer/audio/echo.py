"""Finding the app's own sound in what the microphone heard."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.audio.mixer import Mixer
from vocaltrainer.audio.synthesis.parts import resampled

RATE = 8000  # every device carries this much
BAND = (300.0, 3600.0)  # Hz: what a small speaker and a headset both pass
EARLIEST, LATEST = -0.1, 1.0  # seconds of delay to look in
CHANCE = 4.0  # times the correlation's usual size: chance seldom reaches it
CLEAR = 6.0  # nor, with clicks to go by, this
CERTAIN = 10.0  # nor this, even for a dead steady voice that begins each note with the guide
LEVELLING_SECONDS = 0.002
FIRST_ARRIVAL = 0.5  # of the highest peak: a wall can be louder than the direct sound
REFLECTION_SECONDS = 0.05
FLOOR = 0.05  # of the median size; keeps empty bands from being raised to full weight


@dataclass(frozen=True)
class Echo:
    delay: float  # seconds
    clarity: float  # at least CLEAR

    @property
    def certain(self) -> bool:
        return self.clarity >= CERTAIN


def find_echo(played: np.ndarray, heard: np.ndarray) -> Echo | None:
    """Return the echo of `played` in `heard`, which start together, both at `RATE`.

    Both spectra are flattened first, so that a few partials count for no more than any other
    frequencies. A singer in unison shares the partials, but never the noise between them.
    """
    if not (played.any() and heard.any()):
        return None
    size = 1 << (max(len(played), len(heard)) + round(LATEST * RATE)).bit_length()
    spectrum = _levelled(_flattened(heard, size), len(heard)) * _flattened(played, size).conj()
    envelope = np.abs(np.fft.ifft(spectrum, size))  # one-sided, so free of the carrier's ripple
    early = round(-EARLIEST * RATE)
    envelope = np.roll(envelope, early)[: early + round(LATEST * RATE)]
    highest = int(envelope.argmax())
    usual = float(np.sqrt(np.mean(envelope**2))) + 1e-20
    arrival = min(envelope[highest], max(FIRST_ARRIVAL * envelope[highest], CHANCE * usual))
    since = max(0, highest - round(REFLECTION_SECONDS * RATE))
    peak = since + int((envelope[since:] >= arrival).argmax())
    clarity = float(envelope[highest] / usual)
    return Echo((peak - early) / RATE, clarity) if clarity >= CLEAR else None


def input_time(capture: Capture, mixer: Mixer, sample: int) -> float:
    """Return the input's time at which the output was handed `sample`."""
    return capture.start + mixer.clock.origin + sample / mixer.rate - capture.clock.origin


def recent_echo(
    capture: Capture, mixer: Mixer, seconds: float, ignored: Iterable[range] = ()
) -> Echo | None:
    """Return the echo of what was played in the last `seconds` of input, but for `ignored`."""
    if not (capture.received and mixer.sound.count):
        return None
    end = capture.now
    start = end - seconds
    first = round((start - input_time(capture, mixer, 0)) * mixer.rate)
    played = mixer.sound.read(first, first + round(seconds * mixer.rate))
    for span in ignored:
        played[max(0, span.start - first) : max(0, span.stop - first)] = 0
    if not played.any():
        return None
    heard = capture.sound.read(capture.index(start), capture.index(end))
    return find_echo(resampled(played, mixer.rate, RATE), resampled(heard, capture.rate, RATE))


def _flattened(samples: np.ndarray, size: int) -> np.ndarray:
    edge = np.minimum(np.arange(len(samples)), np.arange(len(samples))[::-1]) / (0.02 * RATE)
    spectrum = np.fft.rfft(samples * np.minimum(1, edge), size)  # cut ends would match each other
    hz = np.fft.rfftfreq(size, 1 / RATE)
    within = (BAND[0] <= hz) & (hz <= BAND[1])
    sizes = np.abs(spectrum)
    return spectrum * within / (sizes + FLOOR * np.median(sizes[within]) + 1e-20)


def _levelled(spectrum: np.ndarray, count: int) -> np.ndarray:
    """Return the spectrum of the same sound, evenly loud throughout.

    Otherwise a clap on a click, or a note begun with the guide's, would correlate by its timing.
    """
    size = 2 * (len(spectrum) - 1)
    samples = np.fft.irfft(spectrum)[:count]
    power = np.convolve(samples**2, np.ones(round(LEVELLING_SECONDS * RATE)), "same")
    return np.fft.rfft(samples / np.sqrt(power + 1e-20), size)

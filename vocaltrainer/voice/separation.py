"""Solo and minus: splitting a mix into the soloist and all the rest.

The soloist lies in the kernel of the solo line, the bins at its multiples. What the band plays in
those bins is inferred from the other bins, by a non-negative factorisation that never sees the
kernel, and is left to the minus track. The two parts always add up to the mix.
"""

from collections.abc import Callable, Iterable, Iterator

import numpy as np
import soxr

from vocaltrainer.pitch.comparison import f0_at
from vocaltrainer.pitch.framing import RATE
from vocaltrainer.pitch.track import Track
from vocaltrainer.voice.solo_line import find_solo_line
from vocaltrainer.voice.transform import Transform

PASSAGE_SECONDS = 20  # separated at a time: enough to learn the band, in bounded memory
SEAM_SECONDS = 2  # shared by two passages, and faded from one to the other
HIGHEST_RATE = 48_000  # Hz: what only a faster mix holds cannot be heard, and stays in the minus
HOP_SECONDS = 0.02
OVERLAP = 6  # hops in a window
TOP_HZ = 8000.0  # harmonics are not resolved above this, so the band below speaks for them
KERNEL_BINS = 1.7  # half the width of a harmonic
KERNEL_SHARE = 0.005  # and this share of its frequency, for the error in the line
SWEEP = ((-0.25, 0.7), (-0.125, 0.85), (0.0, 1.0), (0.125, 0.85), (0.25, 0.7))  # windows, weight
BAND_SOUNDS = 20  # spectra that the band is made of
BAND_ROUNDS = 15
UNSEEN_SHARE = 0.25  # of a bin that the soloist never leaves, which is guessed to be the band's
UNSEEN_TRUST = 0.02  # in that guess, beside 1 for a bin that is seen
PLACE_BINS = 25  # neighbouring frequencies share one place in the stereo image

LineFinder = Callable[[np.ndarray], Track]  # given a passage in mono at 16 kHz


def separate(
    samples: np.ndarray, rate: int, find_line: LineFinder = find_solo_line
) -> tuple[np.ndarray, np.ndarray]:
    """Return the soloist and the minus, shaped as `samples`: mono, or a column a channel."""
    columns = samples[:, None] if samples.ndim == 1 else samples
    solos = [solo for solo, _ in separate_blocks([columns], rate, find_line)]
    solo = np.concatenate([columns[:0].astype(np.float32), *solos]).reshape(samples.shape)
    return solo, samples - solo


def separate_blocks(
    blocks: Iterable[np.ndarray], rate: int, find_line: LineFinder = find_solo_line
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yield the soloist and the minus in order, for a stream of blocks with a column a channel."""
    seam = SEAM_SECONDS * rate
    fade = (np.sin(np.linspace(0, np.pi / 2, seam, dtype=np.float32)) ** 2)[:, None]
    tail = None
    for mix, is_last in _passages(blocks, PASSAGE_SECONDS * rate, seam):
        solo = _soloist(mix.T, rate, find_line).T
        if tail is not None:
            solo[:seam] = tail + fade * (solo[:seam] - tail)
        end = len(mix) if is_last else len(mix) - seam
        tail = solo[end:]
        yield solo[:end], mix[:end] - solo[:end]


def _passages(
    blocks: Iterable[np.ndarray], length: int, seam: int
) -> Iterator[tuple[np.ndarray, bool]]:
    """Yield overlapping passages, and whether each is the last. None is a short leftover."""
    held: list[np.ndarray] = []
    for block in blocks:
        held.append(block)
        if sum(map(len, held)) >= length + length // 2:
            mix = np.concatenate(held)
            while len(mix) >= length + length // 2:
                yield mix[:length], False
                mix = mix[length - seam :]
            held = [mix]
    if sum(map(len, held)):
        yield np.concatenate(held), True


def _soloist(mix: np.ndarray, rate: int, find_line: LineFinder) -> np.ndarray:
    """Return the soloist in one passage, shape (channels, samples)."""
    from scipy import fft

    if rate > HIGHEST_RATE:
        heard = soxr.resample(mix.T, rate, HIGHEST_RATE).T
        solo = _soloist(heard, HIGHEST_RATE, find_line)
        solo = soxr.resample(solo.T, HIGHEST_RATE, rate)[: mix.shape[1]]
        return np.pad(solo, ((0, mix.shape[1] - len(solo)), (0, 0))).T
    peak = np.abs(mix).max(initial=0)
    if peak == 0:
        return np.zeros(mix.shape, np.float32)
    mix = (mix / peak).astype(np.float32)
    line = find_line(soxr.resample(mix.mean(axis=0), rate, RATE))
    transform = Transform(fft.next_fast_len(round(HOP_SECONDS * rate), real=True), OVERLAP)
    spectra, hz = transform.forward(mix), transform.frequencies(rate)
    low = spectra[..., : np.searchsorted(hz, TOP_HZ, "right")]
    times = np.arange(spectra.shape[1]) * transform.hop / rate
    kernel = _kernel(line, times, hz[: low.shape[2]], transform.size / rate)
    heard = np.sqrt(np.mean(np.abs(low) ** 2, axis=0)) + 1e-6
    share = kernel * np.clip(1 - (_band(heard, (1 - kernel) ** 2) / heard) ** 2, 0, 1)
    spectra[..., low.shape[2] :] *= share[:, -low.shape[2] // 4 :].mean(axis=1, keepdims=True)
    low[:] = _placed(low, share) if len(mix) == 2 else low * share
    return transform.inverse(spectra, mix.shape[1]) * np.float32(peak)


def _kernel(line: Track, times: np.ndarray, hz: np.ndarray, window: float) -> np.ndarray:
    """Return 0 to 1 for each frame and bin: whether a harmonic passes it during the window."""
    widths = KERNEL_BINS / window + KERNEL_SHARE * hz
    kernel = np.zeros((len(times), len(hz)), np.float32)
    for shift, weight in SWEEP:
        moments = times + shift * window
        f0 = np.nan_to_num(f0_at(line, moments), nan=1.0).astype(np.float32)[:, None]
        sure = np.interp(moments, line.times, line.confidence).astype(np.float32)[:, None]
        misses = np.square((hz - np.maximum(np.rint(hz / f0), 1) * f0) / widths)
        inside = np.exp(-0.5 * np.square(np.minimum(misses, 5)))
        np.maximum(kernel, weight * sure * (f0 > 1) * inside, out=kernel)
    return kernel


def _band(heard: np.ndarray, trust: np.ndarray) -> np.ndarray:
    """Return the band's magnitudes: a few spectra that come and go, fitted where `trust` is."""
    trusted = (trust + UNSEEN_TRUST * UNSEEN_SHARE) * heard
    trust = trust + UNSEEN_TRUST
    random = np.random.default_rng(0)
    gains = random.random((len(heard), BAND_SOUNDS), np.float32) + 0.5
    sounds = random.random((BAND_SOUNDS, heard.shape[1]), np.float32) + 0.5
    sounds *= trusted.sum(axis=0) / trust.sum(axis=0) / BAND_SOUNDS
    for _ in range(BAND_ROUNDS):
        gains *= (trusted / (gains @ sounds)) @ sounds.T / (trust @ sounds.T)
        sounds *= gains.T @ (trusted / (gains @ sounds)) / (gains.T @ trust)
    return gains @ sounds


def _placed(spectra: np.ndarray, share: np.ndarray) -> np.ndarray:
    """Return the soloist's part of a stereo spectrum, by a Wiener filter over both channels.

    `share` shows where each part stands in the stereo image, which then sharpens the split.
    """
    solo = share * _place(spectra, share**2)
    both = solo + (1 - share) * _place(spectra, (1 - share) ** 2)
    determinant = both[0, 0] * both[1, 1] - both[0, 1] * both[1, 0]
    left = (both[1, 1] * spectra[0] - both[0, 1] * spectra[1]) / determinant
    right = (both[0, 0] * spectra[1] - both[1, 0] * spectra[0]) / determinant
    return solo[:, 0] * left + solo[:, 1] * right


def _place(spectra: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Return the covariance of the channels at each frequency, shape (2, 2, 1, bins)."""
    from scipy import ndimage

    covariance = np.einsum("atf,btf->abf", spectra * weights, spectra.conj() * weights)
    covariance = ndimage.convolve1d(covariance, np.ones(PLACE_BINS), axis=2)
    covariance /= covariance[0, 0].real + covariance[1, 1].real + 1e-18
    return (covariance + 0.002 * np.eye(2, dtype=np.float32)[..., None])[:, :, None]

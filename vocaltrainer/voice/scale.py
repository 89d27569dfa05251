"""The scale that a recording uses, from the histogram of its pitch (after Kharuto).

The spectrum of the histogram's logarithm shows an equal step with no prior: a strong period is the
step, its phase the offset, and its strength how closely the singer keeps to it. Halves of the step
and chance make strong periods too, so `equal_step` tests each.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from vocaltrainer.music.pitch import A4_PITCH
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.voice.equal_step import STEP_RANGE_CENTS, EqualStep, find_step
from vocaltrainer.voice.holds import find_holds

BIN_CENTS = 5
MARGIN_BINS = 16  # empty ones at each end, so that smoothing loses nothing
PEAK_BLUR_CENTS = 8.0  # a peak narrower than this is one note, unless the scale is as fine
PEAK_BLUR_STEPS = 0.2  # of a clear step, at most, which keeps its degrees apart
PEAK_PROMINENCE = 0.06  # of the highest peak
TREND_CENTS = 150.0  # broader shapes in the histogram are the melody's, not the scale's
SPECTRUM_BINS = 4096  # the histogram, padded so that its periods lie close together
PERIODS_TESTED = 16  # the strongest; a step's own fractions can be as strong as it is
FEWEST_PEAKS = 3  # any two pitches lie on some equal step
LONGEST_VOTE_SECONDS = 0.5  # a long note is one aim at a pitch, and no better than a short one


@dataclass(frozen=True, eq=False)
class Histogram:
    pitches: np.ndarray  # the centre of each 5-cent bin
    seconds: np.ndarray  # spent in each


@dataclass(frozen=True)
class Peak:
    pitch: float
    share: float  # of the time, in the peak and its slopes, 0 to 1


@dataclass(frozen=True, eq=False)
class HistogramSpectrum:
    periods: np.ndarray  # in cents, rising
    strengths: np.ndarray  # 1 if the whole histogram repeats exactly at that period


@dataclass(frozen=True)
class Scale:
    histogram: Histogram
    spectrum: HistogramSpectrum
    peaks: tuple[Peak, ...]
    step: EqualStep | None  # None with fewer than three peaks


def analyse_scale(track: Track) -> Scale:
    """Return the scale of the pitches held in `track`; cut it first to analyse a selection."""
    holds = list(find_holds(track))
    if not holds:
        nothing = np.zeros(0)
        return Scale(Histogram(nothing, nothing), HistogramSpectrum(nothing, nothing), (), None)
    histogram = _histogram(np.concatenate([hold.frames for hold in holds]))
    spectrum = _spectrum(histogram)
    cents = np.array([hold.cents for hold in holds])
    votes = np.minimum([len(hold.frames) * FRAME_SECONDS for hold in holds], LONGEST_VOTE_SECONDS)
    step = find_step(cents, votes, _strongest_periods(spectrum))
    blur = PEAK_BLUR_STEPS * step.step_cents if step.clear else PEAK_BLUR_CENTS
    peaks = _peaks(histogram, min(blur, PEAK_BLUR_CENTS))
    return Scale(histogram, spectrum, peaks, step if len(peaks) >= FEWEST_PEAKS else None)


def _histogram(cents: np.ndarray) -> Histogram:
    bins = np.rint(cents / BIN_CENTS).astype(int)
    lowest, count = bins.min() - MARGIN_BINS, np.ptp(bins) + 2 * MARGIN_BINS + 1
    pitches = A4_PITCH + (lowest + np.arange(count)) * BIN_CENTS / 100
    return Histogram(pitches, np.bincount(bins - lowest, minlength=count) * FRAME_SECONDS)


def _prominent_tops(curve: np.ndarray, prominence: float) -> np.ndarray:
    """As `scipy.signal.find_peaks`, whose import would add 40 MB to the running app."""

    def depth(slope: np.ndarray) -> float:
        """How far the curve falls from `slope[0]` before it rises above it."""
        higher = np.flatnonzero(slope > slope[0])
        return slope[0] - slope[: higher[0] if len(higher) else None].min()

    tops = 1 + np.flatnonzero((curve[1:-1] > curve[:-2]) & (curve[1:-1] >= curve[2:]))
    return tops[[min(depth(curve[top:]), depth(curve[top::-1])) >= prominence for top in tops]]


def _peaks(histogram: Histogram, blur_cents: float) -> tuple[Peak, ...]:
    from scipy import ndimage

    smooth = ndimage.gaussian_filter1d(histogram.seconds, blur_cents / BIN_CENTS)
    tops = _prominent_tops(smooth, PEAK_PROMINENCE * smooth.max())
    below, top, above = smooth[tops - 1], smooth[tops], smooth[tops + 1]
    shifts = (above - below) / (2 * np.maximum(2 * top - below - above, 1e-12))
    pitches = histogram.pitches[tops] + shifts * BIN_CENTS / 100
    valleys = [left + int(smooth[left:right].argmin()) for left, right in pairwise(tops)]
    shares = np.add.reduceat(histogram.seconds, [0, *valleys]) / histogram.seconds.sum()
    return tuple(map(Peak, pitches.tolist(), shares.tolist()))


def _spectrum(histogram: Histogram) -> HistogramSpectrum:
    from scipy import ndimage

    seconds = histogram.seconds
    typical = np.sum(seconds**2) / seconds.sum()  # keeps the logarithm of an empty bin in bounds
    shape = np.log1p(seconds / typical)
    trend = ndimage.gaussian_filter1d(shape, TREND_CENTS / BIN_CENTS, mode="constant")
    strengths = np.abs(np.fft.rfft(shape - trend, SPECTRUM_BINS))[:0:-1] / shape.sum()
    periods = 1 / np.fft.rfftfreq(SPECTRUM_BINS, BIN_CENTS)[:0:-1]
    inside = (periods >= STEP_RANGE_CENTS[0]) & (periods <= STEP_RANGE_CENTS[1])
    return HistogramSpectrum(periods[inside], np.minimum(strengths[inside], 1))


def _strongest_periods(spectrum: HistogramSpectrum) -> list[float]:
    tops = _prominent_tops(spectrum.strengths, 0)
    strongest = tops[np.argsort(-spectrum.strengths[tops])[:PERIODS_TESTED]]
    return [float(period) for period in spectrum.periods[strongest]]

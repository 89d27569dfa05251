"""The scale that a recording uses, from the histogram of its pitch (after Kharuto).

The spectrum of the histogram's logarithm shows an equal step with no prior: the strongest period
is the step, its phase the offset, and its strength how closely the singer keeps to it. Cents here
are counted from A4 = 440 Hz.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from vocaltrainer.music.pitch import A4_PITCH
from vocaltrainer.notes.frames import runs
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.voice.grids import OCTAVE_CENTS, Grid, equal_grid

BIN_CENTS = 5
MARGIN_BINS = 16  # empty ones at each end, so that smoothing loses nothing
STEP_RANGE_CENTS = (28.0, 145.0)  # searched; a wider step shows here as its half or its third
WIDEST_STEP_CENTS = 320.0
AS_STRONG = 0.95  # a true step is never weaker than its half, but for chance
PEAK_BLUR_CENTS = 8.0  # a peak narrower than this is one note, not a step of the scale
PEAK_PROMINENCE = 0.06  # of the highest peak
TREND_CENTS = 150.0  # broader shapes in the histogram are the melody's, not the scale's
SPECTRUM_BLUR_CENTS = 2.0  # favours a step over its halves and thirds, which fit as well
SPECTRUM_BINS = 16384  # the histogram, padded so that its periods lie close together
REFINEMENTS = 6
FEWEST_PEAKS = 3  # any two pitches lie on some equal step
CENTRE_FRAMES = (21, 15)  # medians over a slow and a quick vibrato's cycle, which keep steps sharp
WIDEST_VIBRATO_CENTS = 200.0  # each way; a frame further out is a tracker's slip
HOLD_CENTS = 20.0  # a pitch that strays further from its mean so far is a new one
SHORTEST_HOLD_FRAMES = 8  # anything briefer is on its way to another note
LONGEST_VOTE_SECONDS = 0.5  # a long note is one aim at a pitch, and no better than a short one
BEYOND_CHANCE = 7.5  # Rayleigh's statistic: random pitches pass it at some step once in twenty
OCTAVE_DOUBT = 3.0  # standard errors within which a step is taken to divide the octave


@dataclass(frozen=True, eq=False)
class Histogram:
    pitches: np.ndarray  # the centre of each 5-cent bin
    seconds: np.ndarray  # spent in each


@dataclass(frozen=True)
class Peak:
    pitch: float
    share: float  # of the time, in the peak and its slopes, 0 to 1


@dataclass(frozen=True)
class EqualStep:
    step_cents: float
    tuning_cents: float  # from A4 = 440 Hz to the nearest line, so within half a step
    adherence: float  # 1 when every held pitch is on a line, 0 when they are anywhere
    clear: bool  # False when so few notes could fit some step this well by chance

    @property
    def steps(self) -> float:
        """To the octave."""
        return OCTAVE_CENTS / self.step_cents

    def grid(self) -> Grid:
        return equal_grid(self.steps, self.tuning_cents)


@dataclass(frozen=True)
class Scale:
    histogram: Histogram
    peaks: tuple[Peak, ...]
    step: EqualStep | None  # None with fewer than three peaks


def analyse_scale(track: Track) -> Scale:
    """Return the scale of the pitches held in `track`; cut it first to analyse a selection."""
    holds = list(_holds(track))
    histogram = _histogram(np.concatenate(holds) if holds else np.zeros(0))
    peaks = _peaks(histogram)
    if len(peaks) < FEWEST_PEAKS:
        return Scale(histogram, peaks, None)
    cents = np.array([hold.mean() for hold in holds])
    votes = np.minimum([len(hold) * FRAME_SECONDS for hold in holds], LONGEST_VOTE_SECONDS)
    return Scale(histogram, peaks, _fit_step(_strongest_period(histogram), cents, votes))


def _holds(track: Track) -> Iterator[np.ndarray]:
    """Yield the cents of each stretch where the pitch is held, with any vibrato taken out."""
    from scipy import ndimage

    cents = 100 * (track.pitch - A4_PITCH)
    for first, last in runs(track.voiced):
        centre = cents[first:last]
        for size in CENTRE_FRAMES:
            centre = ndimage.median_filter(centre, size, mode="reflect")
        start, total = 0, 0.0
        for index, value in enumerate([*centre.tolist(), np.inf]):
            if index > start and abs(value - total / (index - start)) > HOLD_CENTS:
                if index - start >= SHORTEST_HOLD_FRAMES:
                    yield _recentred(centre[start:index], cents[first + start : first + index])
                start, total = index, 0.0
            total += value


def _recentred(centre: np.ndarray, sung: np.ndarray) -> np.ndarray:
    """A median keeps part of a vibrato; over a long hold, a tapered mean places it better."""
    if len(sung) < CENTRE_FRAMES[0]:
        return centre
    near = np.clip(sung, centre - WIDEST_VIBRATO_CENTS, centre + WIDEST_VIBRATO_CENTS)
    return centre - centre.mean() + np.average(near, weights=np.hanning(len(sung)))


def _histogram(cents: np.ndarray) -> Histogram:
    if not len(cents):
        return Histogram(np.zeros(0), np.zeros(0))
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


def _peaks(histogram: Histogram) -> tuple[Peak, ...]:
    from scipy import ndimage

    if not len(histogram.seconds):
        return ()
    smooth = ndimage.gaussian_filter1d(histogram.seconds, PEAK_BLUR_CENTS / BIN_CENTS)
    tops = _prominent_tops(smooth, PEAK_PROMINENCE * smooth.max())
    below, top, above = smooth[tops - 1], smooth[tops], smooth[tops + 1]
    shifts = (above - below) / (2 * np.maximum(2 * top - below - above, 1e-12))
    pitches = histogram.pitches[tops] + shifts * BIN_CENTS / 100
    valleys = [left + int(smooth[left:right].argmin()) for left, right in pairwise(tops)]
    shares = np.add.reduceat(histogram.seconds, [0, *valleys]) / histogram.seconds.sum()
    return tuple(map(Peak, pitches.tolist(), shares.tolist()))


def _strongest_period(histogram: Histogram) -> float:
    """Return the step in cents.

    Any loosely sung major scale looks like five or seven equal steps. So a wide step is believed
    only when the pitches keep to it closely enough for its half or third to be the strongest.
    """
    from scipy import ndimage

    smooth = ndimage.gaussian_filter1d(histogram.seconds, SPECTRUM_BLUR_CENTS / BIN_CENTS)
    typical = np.sum(smooth**2) / smooth.sum()  # keeps the logarithm of an empty bin in bounds
    shape = np.log1p(smooth / typical)
    shape -= ndimage.gaussian_filter1d(shape, TREND_CENTS / BIN_CENTS, mode="constant")
    frequencies = np.fft.rfftfreq(SPECTRUM_BINS, BIN_CENTS)
    inside = (frequencies >= 1 / STEP_RANGE_CENTS[1]) & (frequencies <= 1 / STEP_RANGE_CENTS[0])
    strength = np.abs(np.fft.rfft(shape, SPECTRUM_BINS))
    best = int(np.flatnonzero(inside)[strength[inside].argmax()])
    for parts in (3, 2):
        wider = round(best / parts)
        fits = strength[wider] >= AS_STRONG * strength[best]
        if fits and frequencies[wider] >= 1 / WIDEST_STEP_CENTS:
            return parts / float(frequencies[best])
    return 1 / float(frequencies[best])


def _phasor(step: float, cents: np.ndarray, votes: np.ndarray) -> complex:
    return complex(np.average(np.exp(2j * np.pi * cents / step), weights=votes))


def _fit_step(rough: float, cents: np.ndarray, votes: np.ndarray) -> EqualStep:
    """Refine the step on the held pitches themselves, which the bins have rounded.

    A step's error grows with every step from the melody to A4, so a step that cannot be told
    from a whole division of the octave is taken as that division.
    """
    step = rough
    for _ in range(REFINEMENTS):
        offset = step * np.angle(_phasor(step, cents, votes)) / (2 * np.pi)
        degrees = np.rint((cents - offset) / step)
        errors = cents - offset - degrees * step
        weights = votes * np.cos(np.pi * errors / step)  # a pitch between two lines says little
        degrees -= np.average(degrees, weights=weights)
        spread = max(float(np.sum(weights * degrees**2)), 1e-9)
        step += float(np.sum(weights * degrees * errors)) / spread
    doubt = np.sqrt(np.average(errors**2, weights=votes) * np.sum((weights * degrees) ** 2))
    division = OCTAVE_CENTS / round(OCTAVE_CENTS / step)
    if abs(step - division) <= OCTAVE_DOUBT * doubt / spread:
        step = division
    phasor = _phasor(step, cents, votes)
    clear = abs(phasor) ** 2 * votes.sum() ** 2 / np.sum(votes**2) > BEYOND_CHANCE
    return EqualStep(step, step * float(np.angle(phasor)) / (2 * np.pi), abs(phasor), bool(clear))

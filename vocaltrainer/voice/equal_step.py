"""Which equal step some pitches keep to, and how likely so good a fit is by chance.

A pitch that is sung again says nothing new about the scale, so the evidence is counted in degrees:
the pitches nearest one line make one arrow, which points to where in the step they lie. With no
scale the arrows point anywhere. The test is Rayleigh's, on the length of their sum, and allows for
every step that could have been found instead. Cents are counted from A4 = 440 Hz.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from vocaltrainer.voice.grids import OCTAVE_CENTS, Grid, equal_grid

STEP_RANGE_CENTS = (14.5, 320.0)  # a little under 15, so that a peak there has both its sides
SEMITONE_CENTS = 100.0
SIGNIFICANCE = 0.005  # the share of melodies with no scale that may be called clear
SEMITONE_SHARE, DIVISION_SHARE, FREE_SHARE = 0.5, 0.25, 0.25  # of it, for each kind of step
BETWEEN_SIGNIFICANCE = 0.05  # for pitches between the lines, which put a step in doubt
PRECISION_CENTS = 1.0  # no pitch is known better, so no closer fit counts for more
MOST_PARTS = 6  # a step is checked against its multiples and fractions up to this
AS_STRONG = 0.95  # a true step is never weaker than its half, but for chance
LOOSEST_CENTS = 25.0  # of scatter about a wide step; rounding it to semitones gives 29
OCTAVE_DOUBT = 3.0  # standard errors within which a step may be taken to divide the octave
REFINEMENTS = 6
TILTS = np.geomspace(0.01, 1e5, 160)  # among which a saddle point is looked for


@dataclass(frozen=True)
class EqualStep:
    step_cents: float
    tuning_cents: float  # from A4 = 440 Hz to the nearest line, so within half a step
    adherence: float  # 1 when every held pitch is on a line, 0 when they are anywhere
    chance: float  # that pitches with no scale fit some step this well, 0 to 1
    clear: bool  # neither chance nor another step explains the pitches

    @property
    def steps(self) -> float:
        """To the octave."""
        return OCTAVE_CENTS / self.step_cents

    def grid(self) -> Grid:
        return equal_grid(self.steps, self.tuning_cents)


@dataclass(frozen=True)
class _StepFit:
    step: float
    surprise: float  # minus the logarithm of the chance of such a fit to this one step
    evidence: float  # the same, for any of the steps searched


def find_step(cents: np.ndarray, votes: np.ndarray, periods: Iterable[float]) -> EqualStep:
    """Return the best step near one of the rough `periods`, for pitches weighted by `votes`."""
    fits = [_judge(SEMITONE_CENTS, cents, votes), *(_fit(each, cents, votes) for each in periods)]
    best = max(fits, key=lambda fit: (_credible(fit.step, cents, votes), fit.evidence))
    best = _finest_needed(_widest(best, cents, votes), cents, votes)
    step, chance = best.step, math.exp(-max(best.evidence, 0))
    clear = chance <= SIGNIFICANCE and _credible(step, cents, votes)
    adherence = abs(_phasor(step, cents, votes))
    return EqualStep(step, _offset(step, cents, votes), adherence, chance, clear)


def _credible(step: float, cents: np.ndarray, votes: np.ndarray) -> bool:
    """A loosely sung mode looks like five or seven equal steps, so wide ones must be kept to."""
    least = _adherence_with(LOOSEST_CENTS, step) if step > SEMITONE_CENTS else 0
    return step <= STEP_RANGE_CENTS[1] and abs(_phasor(step, cents, votes)) >= least


def _widest(fit: _StepFit, cents: np.ndarray, votes: np.ndarray) -> _StepFit:
    """Pitches that keep to a step keep to its half too, but never more closely for its size."""
    least = AS_STRONG * abs(_phasor(fit.step, cents, votes))
    steps = (fit.step * parts for parts in range(2, MOST_PARTS + 1))
    wider = [
        _judge(step, cents, votes) for step in steps if abs(_phasor(step, cents, votes)) > least
    ]
    return max([fit, *wider], key=lambda each: each.surprise)


def _finest_needed(fit: _StepFit, cents: np.ndarray, votes: np.ndarray) -> _StepFit:
    """Divide the step if the pitches that miss its lines keep to finer ones, however few."""
    offset, surprises = _offset(fit.step, cents, votes), {}
    for parts in range(2, min(MOST_PARTS, int(fit.step / STEP_RANGE_CENTS[0])) + 1):
        finer = fit.step / parts
        between = np.rint((cents - offset) / finer) % parts != 0
        _, arrows = _arrows(finer, offset, cents[between], votes[between])
        surprises[finer] = _surprise(np.abs(arrows), arrows.real.sum(), finer, aimed=True)[0]
    if surprises and max(surprises.values()) > math.log(len(surprises) / BETWEEN_SIGNIFICANCE):
        return _fit(max(surprises, key=surprises.__getitem__), cents, votes)
    return fit


def _fit(rough: float, cents: np.ndarray, votes: np.ndarray) -> _StepFit:
    """Refine a step, or take the nearest division of the octave if that is as convincing.

    A step's error grows with every step from the melody to A4, and a division has none.
    """
    step, doubt = _refined(rough, cents, votes)
    division = OCTAVE_CENTS / max(1, round(OCTAVE_CENTS / step))
    near = abs(step - division) <= OCTAVE_DOUBT * doubt
    fits = [_judge(each, cents, votes) for each in ((division, step) if near else (step,))]
    return max(fits, key=lambda fit: fit.evidence)


def _refined(step: float, cents: np.ndarray, votes: np.ndarray) -> tuple[float, float]:
    """Return the step that fits the pitches themselves, not their bins, and its standard error."""
    for _ in range(REFINEMENTS):
        offset = _offset(step, cents, votes)
        degrees = np.rint((cents - offset) / step)
        errors = cents - offset - degrees * step
        weights = votes * np.cos(np.pi * errors / step)  # a pitch between two lines says little
        degrees -= np.average(degrees, weights=weights)
        spread = max(float(np.sum(weights * degrees**2)), 1e-9)
        step += float(np.sum(weights * degrees * errors)) / spread
        step = min(max(step, STEP_RANGE_CENTS[0]), STEP_RANGE_CENTS[1])
    doubt = math.sqrt(np.average(errors**2, weights=votes) * np.sum((weights * degrees) ** 2))
    return step, doubt / spread


def _judge(step: float, cents: np.ndarray, votes: np.ndarray) -> _StepFit:
    """Test one step, and allow for the search by a weighted Bonferroni correction.

    Each doubling of the step gets an equal share. Where the step is free, Rice's formula counts
    the separate tries, which are more the wider the melody's range and the sharper the fit.
    """
    degrees, arrows = _arrows(step, _offset(step, cents, votes), cents, votes)
    lengths = np.abs(arrows)
    surprise, tilt = _surprise(lengths, abs(arrows.sum()), step)
    breadth, steps = math.log(STEP_RANGE_CENTS[1] / STEP_RANGE_CENTS[0]), OCTAVE_CENTS / step
    if math.isclose(step, SEMITONE_CENTS):
        tries = 1 / SEMITONE_SHARE
    elif math.isclose(steps, round(steps)):
        tries = steps * breadth / DIVISION_SHARE
    else:
        pulls = tilt * lengths * _mean_cosine(tilt * lengths)
        sharpness = np.sum(pulls * (degrees - np.average(degrees, weights=lengths)) ** 2)
        tries = max(math.sqrt(2 * math.pi * sharpness), steps) * breadth / FREE_SHARE
    return _StepFit(step, surprise, surprise - math.log(tries))


def _arrows(
    step: float, offset: float, cents: np.ndarray, votes: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return the degrees in use and the arrow of each, which is real for pitches on the line.

    An arrow is longer the more pitches agree on it. The test takes the lengths as given.
    """
    places = (cents - offset) / step
    degrees, nearest = np.unique(np.rint(places), return_inverse=True)
    sums = np.zeros(len(degrees), complex)
    np.add.at(sums, nearest, votes * np.exp(2j * np.pi * places))
    return degrees, sums


def _surprise(
    lengths: np.ndarray, reach: float, step: float, *, aimed: bool = False
) -> tuple[float, float]:
    """Return minus the logarithm of the chance that arrows turned at random add up to `reach`.

    That is in any direction, or in a given one if `aimed`. The usual exp(-n R²) is far too high
    for a few arrows that agree closely, so this is the saddle-point approximation, whose tilt is
    returned too.
    """
    from scipy import special

    if reach <= 0:
        return 0.0, 0.0
    reach *= _adherence_with(PRECISION_CENTS, step)
    tilts = TILTS / lengths.max()
    tilt = float(np.interp(reach, _mean_cosine(np.outer(tilts, lengths)) @ lengths, tilts))
    pulls = tilt * lengths
    cosines = _mean_cosine(pulls)
    exponent = tilt * reach - np.sum(pulls + np.log(special.i0e(pulls)))
    variance = np.sum(pulls**2 * (1 - cosines**2) - pulls * cosines)
    share = min(1 / (2 * math.pi * variance), 1) if aimed else tilt * reach / variance
    return max(0.0, float(exponent) - math.log(share) / 2), tilt


def _mean_cosine(concentration: np.ndarray) -> np.ndarray:
    """Of von Mises's distribution."""
    from scipy import special

    return np.asarray(special.i1e(concentration) / special.i0e(concentration))


def _adherence_with(scatter: float, step: float) -> float:
    return math.exp(-2 * (math.pi * scatter / step) ** 2)


def _phasor(step: float, cents: np.ndarray, votes: np.ndarray) -> complex:
    return complex(np.average(np.exp(2j * np.pi * cents / step), weights=votes))


def _offset(step: float, cents: np.ndarray, votes: np.ndarray) -> float:
    return step * float(np.angle(_phasor(step, cents, votes))) / (2 * np.pi)

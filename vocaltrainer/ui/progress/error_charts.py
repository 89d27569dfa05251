"""Charts of where a singer errs: on the keyboard, by interval, by degree and in time."""

from collections.abc import Mapping

import numpy as np
from PySide6.QtCore import QPointF, QRectF

from vocaltrainer.language import tr, tr_count
from vocaltrainer.music.key import Key
from vocaltrainer.practice.coach.weakness import AUDIBLE_SECONDS
from vocaltrainer.practice.coach.wording import INTERVALS
from vocaltrainer.practice.review.figures import Lean, Progress
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.ui.progress.canvas import LEFT, LINE_HEIGHT, RIGHT, Axes, Canvas
from vocaltrainer.ui.theme import LIGHT, tint
from vocaltrainer.ui.widgets.numbers import signed

KEYS_HEIGHT = 44  # pixels
FEWEST_KEYS = 18
WIDEST_BAR = 22  # pixels
SURE_NOTES = 6  # a bar that rests on fewer is drawn faint
TIMING_MS, BIN_MS = 200, 20


def keyboard(progress: Progress, canvas: Canvas) -> None:
    leans = progress.by_pitch
    if not leans:
        return canvas.nothing(tr("Sing a few exercises to see where you are flat or sharp."))
    spare = max(1, (FEWEST_KEYS - max(leans) + min(leans)) // 2)
    low, high = min(leans) - spare, max(leans) + spare
    low, high = low - (not Key().holds(low)), high + (not Key().holds(high))
    axes = _cents_axes(canvas, (low - 0.5, high + 0.5), leans, below=KEYS_HEIGHT + 4)
    name = progress.singer.naming.with_octave
    _bars(progress, canvas, axes, {pitch: (name(pitch), lean) for pitch, lean in leans.items()})
    _keys(progress, canvas, axes, low, high)
    canvas.caption(tr("Cents: sharp is up, flat is down"))


def intervals(progress: Progress, canvas: Canvas) -> None:
    leans = progress.by_interval
    if not leans:
        return canvas.nothing(tr("Sing exercises with steps and leaps to fill this in."))
    places = {interval: interval - np.sign(interval) for interval in sorted(INTERVALS)}
    axes = _cents_axes(canvas, (-7.6, 7.6), leans, below=2 * LINE_HEIGHT - 4)
    _bars(
        progress, canvas, axes, {places[i]: (tr(INTERVALS[i]), lean) for i, lean in leans.items()}
    )
    for interval, place in places.items():
        canvas.label(axes, place, str(abs(interval)))
    for place, name in ((-4, tr("falling")), (4, tr("rising"))):
        canvas.text(axes.x(place), canvas.box.bottom() - LINE_HEIGHT / 2, name)
    canvas.caption(tr("Cents: wide is up, narrow is down"))


def degrees(progress: Progress, canvas: Canvas) -> None:
    leans = progress.by_degree
    if not leans:
        return canvas.nothing(tr("Sing a scale to fill this in."))
    axes = _cents_axes(canvas, (0.5, 7.5), leans, below=LINE_HEIGHT)
    named = {step: (tr("Degree {degree}", degree=step), lean) for step, lean in leans.items()}
    _bars(progress, canvas, axes, named)
    canvas.labels(axes, ((step, str(step)) for step in range(1, 8)))
    canvas.caption(tr("Cents: sharp is up, flat is down"))


def timing(progress: Progress, canvas: Canvas) -> None:
    if not len(progress.lateness):
        return canvas.nothing(tr("Sing an exercise in strict time to see if you rush or drag."))
    colours, centres = canvas.colours, np.arange(-TIMING_MS, TIMING_MS + 1, BIN_MS)
    nearest = np.clip(np.round(1000 * progress.lateness / BIN_MS) * BIN_MS, -TIMING_MS, TIMING_MS)
    shares = [float(100 * np.mean(nearest == centre)) for centre in centres]
    top = 10 * int(np.ceil(max(shares) / 10))
    ticks: dict[float, str] = {share: f"{share} %" for share in (0, top // 2, top)}
    reach = TIMING_MS + BIN_MS / 2
    axes = canvas.axes((-reach, reach), (0, top), ticks, below=2 * LINE_HEIGHT - 4)
    width = axes.x(BIN_MS) - axes.x(0)
    for centre, share in zip(centres.tolist(), shares, strict=True):
        if share:
            colour = colours.good if abs(centre) <= 1000 * AUDIBLE_SECONDS else colours.close
            canvas.fill(axes.bar(centre, 0.75 * width, 0, share), colour)
            text = tr("{ms} ms: {share:.0f} % of notes", ms=signed(centre), share=share)
            canvas.tips.append((axes.strip(centre, width), text))
    canvas.line([axes.point(0, 0), axes.point(0, top)], colours.text, dashed=True)
    for ms in (-TIMING_MS, 0, TIMING_MS):
        canvas.label(axes, ms, signed(ms))
    foot = canvas.box.bottom() - LINE_HEIGHT / 2
    canvas.text(axes.box.left(), foot, tr("rushing"), LEFT)
    canvas.text(axes.x(0), foot, tr("ms"))
    canvas.text(axes.box.right(), foot, tr("dragging"), RIGHT)
    canvas.caption(_timing_verdict(float(np.median(progress.lateness))))


def _timing_verdict(late: float) -> str:
    if abs(late) < AUDIBLE_SECONDS / 2:
        return tr("Your typical note starts on time")
    if late < 0:
        return tr("Your typical note starts {ms:.0f} ms early", ms=-1000 * late)
    return tr("Your typical note starts {ms:.0f} ms late", ms=1000 * late)


def _cents_axes(
    canvas: Canvas, xs: tuple[float, float], leans: Mapping[int, Lean], *, below: float
) -> Axes:
    reach = 50 if max(abs(lean.error) for lean in leans.values()) <= 55 else 100
    ticks: dict[float, str] = {cents: signed(cents) for cents in (-reach, 0, reach)}
    return canvas.axes(xs, (-reach, reach), ticks, below=below)


def _colour(progress: Progress, canvas: Canvas, lean: Lean) -> str:
    return canvas.colours.grade(LEVELS[progress.singer.level].grade_cents(lean.error))


def _bars(
    progress: Progress, canvas: Canvas, axes: Axes, bars: Mapping[int, tuple[str, Lean]]
) -> None:
    in_tune, left, right = LEVELS[progress.singer.level].in_tune_cents, *axes.xs
    band = QRectF(axes.point(left, in_tune), axes.point(right, -in_tune))
    canvas.fill(band, tint(canvas.colours.good, 0.07), 0)
    canvas.line([axes.point(left, 0), axes.point(right, 0)], canvas.colours.outline)
    width = axes.x(1) - axes.x(0)
    for x, (name, lean) in bars.items():
        colour = tint(_colour(progress, canvas, lean), 1 if lean.notes >= SURE_NOTES else 0.45)
        canvas.fill(axes.bar(x, min(WIDEST_BAR, 0.65 * width), 0, lean.error), colour)
        text = tr_count(
            "{name}: {cents} cents, over {n} note",
            "{name}: {cents} cents, over {n} notes",
            lean.notes,
            name=name,
            cents=signed(lean.error),
        )
        canvas.tips.append((axes.strip(x, width).adjusted(0, 0, 0, KEYS_HEIGHT), text))


def _keys(progress: Progress, canvas: Canvas, axes: Axes, low: int, high: int) -> None:
    """Draw a keyboard whose keys line up with the bars, each marked if it is out of tune."""
    top = axes.box.bottom() + 8
    is_white = Key().holds
    for pitch in sorted(range(low, high + 1), key=is_white, reverse=True):
        white = is_white(pitch)
        left, right = (1 if white and not is_white(pitch + side) else 0.5 for side in (-1, 1))
        edges = max(low - 0.5, pitch - left), min(high + 0.5, pitch + right)
        height = KEYS_HEIGHT * (1 if white else 0.58)
        key = QRectF(QPointF(axes.x(edges[0]), top), QPointF(axes.x(edges[1]), top + height))
        colour = LIGHT.border if white else LIGHT.muted
        lean = progress.by_pitch.get(pitch)
        marked = lean is not None and _colour(progress, canvas, lean) != canvas.colours.good
        if lean and marked:
            colour = _colour(progress, canvas, lean)
        if not white:
            canvas.fill(key.adjusted(-0.5, -1, 0.5, 1), canvas.colours.surface, 2)
        canvas.fill(key.adjusted(0.75, 0, -0.75, 0), colour, 2)
        name = progress.singer.naming.with_octave(pitch)
        if white and (pitch % 12 == 0 or canvas.width_of(name) + 6 < key.width()):
            ink = canvas.colours.on_accent if marked else LIGHT.text
            canvas.text(key.center().x(), key.bottom() - LINE_HEIGHT / 2, name, colour=ink)

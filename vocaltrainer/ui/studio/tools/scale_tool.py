"""The histogram of pitch, its peaks and spectrum, and the equal step that fits it."""

import math

import numpy as np
import pyqtgraph as pg

from vocaltrainer.language import tr
from vocaltrainer.ui.studio.chart import Chart
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.studio.tools.tool import Figures, Tool, heading, hint, in_cents, per_cent
from vocaltrainer.ui.theme import theme
from vocaltrainer.ui.widgets.controls import Button
from vocaltrainer.ui.widgets.layout import STRETCH, column
from vocaltrainer.ui.widgets.numbers import signed
from vocaltrainer.voice.equal_step import STEP_RANGE_CENTS, EqualStep
from vocaltrainer.voice.scale import Scale, analyse_scale

MOST_TICKS = 6
STEP_TICKS_CENTS = (15, 25, 50, 100, 200)
PEAK_REACH = 0.15  # semitones each way in which a peak's tallest bin is looked for


class ScaleTool(Tool):
    def __init__(self, melogram: Melogram) -> None:
        super().__init__(melogram)
        self.scale: Scale | None = None
        self.chart = Chart(tr("Histogram of pitch"), up=tr("Seconds"), height=130)
        self.spectrum = Chart(
            tr("Spectrum of the histogram"), tr("Step, cents"), tr("Strength, %"), height=140
        )
        self.spectrum.setRange(xRange=np.log(STEP_RANGE_CENTS), padding=0.03)
        self.spectrum.set_ticks("bottom", {math.log(each): str(each) for each in STEP_TICKS_CENTS})
        self.figures, self.peaks, self._hint = Figures(), Figures(), hint()
        self.set_grid = Button(tr("Set the grid to it"), on_click=self._set_grid)
        self._heading = heading(tr("Peaks"))
        parts = (self.figures, self._hint, self.set_grid, self._heading, self.peaks)
        self.setLayout(column(self.chart, self.spectrum, *parts, STRETCH))

    def refresh(self) -> None:
        if subject := self.bench.subject:
            part = subject.track.between(*self.bench.span)
            self.measure((subject, self.bench.span), lambda _: analyse_scale(part), self._show)
            self.set_grid.setEnabled(not self.busy and bool(self.scale and self.scale.step))

    def _show(self, scale: Scale) -> None:
        self.scale, step = scale, scale.step
        self.chart.draw(lambda: self._sketch(scale))
        self.spectrum.draw(lambda: self._sketch_spectrum(scale))
        self.spectrum.setVisible(step is not None)
        self.figures.show_values(_values(step) if step else {})
        self.set_grid.setEnabled(step is not None)
        self._heading.setVisible(bool(scale.peaks))
        self.peaks.show_values(
            {self.bench.pitch_name(peak.pitch): per_cent(100 * peak.share) for peak in scale.peaks}
        )
        if step is None:
            self._hint.setText(tr("It takes at least three held pitches to find a step."))
        else:
            self._hint.setText(tr("No step stands out, so this one could be chance."))
        self._hint.setVisible(not (step and step.clear))

    def _sketch(self, scale: Scale) -> None:
        pitches, seconds = scale.histogram.pitches, scale.histogram.seconds
        if not len(pitches):
            return
        self.chart.curve(pitches, seconds, filled=True)
        peaks = [peak.pitch for peak in scale.peaks]
        tops = [seconds[np.abs(pitches - peak) < PEAK_REACH].max(initial=0) for peak in peaks]
        heights = np.array(tops) + seconds.max() / 15
        brush = theme().colours.series[1]
        self.chart.addItem(pg.ScatterPlotItem(peaks, heights, symbol="t", pen=None, brush=brush))
        low, high = math.ceil(pitches[0]), math.floor(pitches[-1])
        named = range(low, high + 1, (high - low) // MOST_TICKS + 1) if high >= low else ()
        self.chart.set_ticks("bottom", {pitch: self.bench.pitch_name(pitch) for pitch in named})

    def _sketch_spectrum(self, scale: Scale) -> None:
        """A pointer marks the step, and is hollow if that is not clear."""
        if not (step := scale.step):
            return
        places, strengths = np.log(scale.spectrum.periods), 100 * scale.spectrum.strengths
        self.spectrum.curve(places, strengths, filled=True)
        place, colour = math.log(step.step_cents), theme().colours.series[1]
        height = np.interp(place, places, strengths) + strengths.max() / 10
        brush = colour if step.clear else None
        self.spectrum.addItem(
            pg.ScatterPlotItem([place], [height], symbol="t", size=11, pen=colour, brush=brush)
        )

    def _set_grid(self) -> None:
        if self.scale and self.scale.step:
            self.bench.set_grid(self.scale.step.grid())


def _values(step: EqualStep) -> dict[str, str]:
    return {
        tr("Equal step"): in_cents(f"{step.step_cents:.1f}"),
        tr("Steps an octave"): f"{step.steps:.2f}",
        tr("Offset from A4"): in_cents(signed(step.tuning_cents, 1)),
        tr("Adherence"): per_cent(100 * step.adherence),
    }

"""The histogram of pitch, its peaks, and the equal step that fits it."""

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
from vocaltrainer.voice.scale import EqualStep, Scale, analyse_scale

MOST_TICKS = 6
PEAK_REACH = 0.15  # semitones each way in which a peak's tallest bin is looked for


class ScaleTool(Tool):
    def __init__(self, melogram: Melogram) -> None:
        super().__init__(melogram)
        self.scale: Scale | None = None
        self.chart = Chart(tr("Histogram of pitch"), up=tr("Seconds"))
        self.figures, self.peaks, self._hint = Figures(), Figures(), hint()
        self.set_grid = Button(tr("Set the grid to it"), on_click=self._set_grid)
        self._heading = heading(tr("Peaks"))
        parts = (self.chart, self.figures, self._hint, self.set_grid, self._heading, self.peaks)
        self.setLayout(column(*parts, STRETCH))

    def refresh(self) -> None:
        if subject := self.bench.subject:
            part = subject.track.between(*self.bench.span)
            self.measure((subject, self.bench.span), lambda _: analyse_scale(part), self._show)
            self.set_grid.setEnabled(not self.busy and bool(self.scale and self.scale.step))

    def _show(self, scale: Scale) -> None:
        self.scale, step = scale, scale.step
        self.chart.draw(lambda: self._sketch(scale))
        self.figures.show_values(_values(step) if step else {})
        self.set_grid.setEnabled(step is not None)
        self._heading.setVisible(bool(scale.peaks))
        self.peaks.show_values(
            {self.bench.pitch_name(peak.pitch): per_cent(100 * peak.share) for peak in scale.peaks}
        )
        if step is None:
            self._hint.setText(tr("It takes at least three held pitches to find a step."))
        else:
            self._hint.setText(tr("With so few notes, this step could be chance."))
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

"""Two recordings side by side: harmonic levels, average spectrum and 20 to 60 Hz modulation."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.ui.background import Progress
from vocaltrainer.ui.studio.chart import Chart
from vocaltrainer.ui.studio.legend import Legend
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.studio.opening import OpenButton
from vocaltrainer.ui.studio.subject import Subject, file_subject, take_subject
from vocaltrainer.ui.studio.tools.tool import NO_VALUE, Figures, Tool, heading, hint
from vocaltrainer.ui.theme import theme
from vocaltrainer.ui.widgets.controls import Choice
from vocaltrainer.ui.widgets.layout import STRETCH, boxed, column
from vocaltrainer.ui.widgets.numbers import signed
from vocaltrainer.voice.modulation import BAND_HZ
from vocaltrainer.voice.timbre import BAND_CENTRES, Timbre, compare_timbres, measure_timbre

FLOOR_DB = -70.0  # under the whole voice: a band that is lower holds only the room
LEAST_DEPTH = 1.0  # per cent or cents on the chart, or a steady voice would look restless


class CompareTool(Tool):
    needs_sound = True

    def __init__(self, melogram: Melogram) -> None:
        super().__init__(melogram)
        self.timbres: list[Timbre | None] = [None, None]
        self._other = hint(tr("Choose a second recording, best of the same vowel and pitch."))
        self._legend, self.figures, self.flutter = Legend(), Figures(), Figures()
        choose = OpenButton(self.bench.context, tr("Compare with…"))
        choose.path_chosen.connect(self.compare_path)
        choose.take_chosen.connect(self.compare_take)
        self.harmonics = Chart(tr("Harmonic levels"), up=tr("dB"), height=130)
        self.spectrum = Chart(tr("Average spectrum"), tr("Hz"), tr("dB"), height=150)
        self.spectrum.set_ticks("bottom", {np.log(hz): str(hz) for hz in (100, 300, 1000, 3000)})
        self.modulation = Chart(tr("Modulation"), tr("Hz"), height=150)
        self.modulation.setLimits(yMin=0, minYRange=LEAST_DEPTH)
        kinds = {"loudness": tr("Of loudness, in per cent"), "pitch": tr("Of pitch, in cents")}
        self.kind = Choice(tr("Modulation"), kinds)
        self.kind.chosen.connect(self._show)
        self._charts = boxed(
            column(
                heading(tr("Harmonic levels")),
                self.harmonics,
                heading(tr("Average spectrum")),
                self.spectrum,
                heading(tr("Modulation")),
                self.kind,
                self.modulation,
                self.flutter,
            )
        )
        parts = (choose, self._other, self._legend, self.figures, self._charts)
        self.setLayout(column(*parts, STRETCH))
        theme().changed.connect(self._show)

    def refresh(self) -> None:
        if subject := self.bench.subject:
            part = subject.track.between(*self.bench.span)
            self.measure(
                (subject, self.bench.span),
                lambda _: measure_timbre(subject.samples, subject.rate, part),
                self._keep_first,
            )

    def compare_path(self, path: Path) -> None:
        self._compare(lambda progress: file_subject(path, progress))

    def compare_take(self, take_id: str) -> None:
        store = self.bench.context.store
        self._compare(lambda progress: take_subject(store, take_id, progress))

    def _compare(self, load: Callable[[Progress], Subject]) -> None:
        def work(progress: Progress) -> tuple[str, Timbre]:
            other = load(progress)
            if not other.has_sound:
                raise VocalTrainerError(tr("The sound of this take was dropped to save space."))
            timbre = measure_timbre(other.samples, other.rate, other.track)
            if timbre is None:
                raise VocalTrainerError(tr("No singing was found in “{title}”.", title=other.title))
            return other.title, timbre

        self.bench.run(tr("Measuring…"), work, lambda found: self._keep_second(*found), "compare")

    def _keep_first(self, timbre: Timbre | None) -> None:
        self.timbres[0] = timbre
        self._show()

    def _keep_second(self, title: str, timbre: Timbre) -> None:
        self.timbres[1] = timbre
        self._other.setText(tr("The other recording is “{title}”.", title=title))
        self._show()

    def _show(self) -> None:
        first, second = self.timbres
        names = (tr("This one"), tr("The other"))
        shown = {series: timbre for series, timbre in enumerate(self.timbres) if timbre}
        self._legend.show_colours({names[each]: theme().colours.series[each] for each in shown})
        self._charts.setVisible(bool(shown))
        for chart in (self.harmonics, self.spectrum, self.modulation):
            chart.getPlotItem().clear()
        for series, timbre in shown.items():
            self._plot(timbre, series)
        self.flutter.show_values({names[each]: self._flutter(shown[each]) for each in shown})
        values = {}
        if first and second:
            louder = signed(compare_timbres(first, second).level, 1)
            values[tr("Level of the other")] = tr("{level} dB", level=louder)
        self.figures.show_values(values)

    def _plot(self, timbre: Timbre, series: int) -> None:
        levels = timbre.harmonic_levels
        self.harmonics.curve(np.arange(len(levels)) + 1, levels, series)
        self.spectrum.curve(np.log(BAND_CENTRES), np.maximum(timbre.spectrum, FLOOR_DB), series)
        if timbre.modulation:
            depths = getattr(timbre.modulation, f"{self.kind.value}_spectrum")
            self.modulation.curve(BAND_HZ, depths, series)

    def _flutter(self, timbre: Timbre) -> str:
        if timbre.modulation is None:
            return NO_VALUE
        flutter = getattr(timbre.modulation, self.kind.value)
        if flutter is None:
            return tr("none found")
        return tr(
            "±{depth} at {hertz} Hz", depth=f"{flutter.depth:.1f}", hertz=f"{flutter.rate:.1f}"
        )

"""The vowel chart, for the recording's notes or live from the microphone."""

from collections import Counter, deque
from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QCheckBox

from vocaltrainer.language import tr
from vocaltrainer.ui.background import Job, Progress
from vocaltrainer.ui.studio.chart import Chart
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.studio.tools.tool import NO_VALUE, Figures, Tool, hint, per_cent
from vocaltrainer.ui.theme import theme, tint
from vocaltrainer.ui.widgets.controls import Label
from vocaltrainer.ui.widgets.layout import STRETCH, column
from vocaltrainer.voice.vowels import VOWELS, WINDOW_SECONDS, VowelReading, note_vowel, read_vowel

MOST_NOTES = 400  # spread over the recording: more dots would hide each other
LIVE_MS = 60
TRAIL = 8  # live readings left on the chart
NAMING_READINGS = 4  # the commonest of the last few is named, so that the name does not flicker
F1_HZ, F2_HZ = (200, 1200), (550, 3200)


class VowelChart(Chart):
    """Laid out like a mouth facing left: front vowels at the left, and open ones low."""

    def __init__(self) -> None:
        super().__init__(tr("Vowel chart"), tr("F2, Hz"), tr("F1, Hz"), height=230)
        self.dots = pg.ScatterPlotItem(pen=None)
        self._readings: Sequence[VowelReading] = ()
        self._chosen: VowelReading | None = None
        self.invertX()
        self.invertY()
        self.setRange(xRange=np.log(F2_HZ), yRange=np.log(F1_HZ), padding=0)
        self.set_ticks("bottom", {np.log(hz): str(hz) for hz in (700, 1000, 1500, 2500)})
        self.set_ticks("left", {np.log(hz): str(hz) for hz in (300, 500, 700, 1000)})
        self.draw(self._sketch_vowels)

    def show_readings(self, readings: Sequence[VowelReading], chosen: VowelReading | None) -> None:
        self._readings, self._chosen, colours = readings, chosen, theme().colours
        faint = tint(colours.accent, 0.45)
        spots = [_spot(reading, 8, faint) for reading in readings if reading.formants]
        if chosen and chosen.formants:
            spots.append(_spot(chosen, 15, colours.series[1]))
        self.dots.setData(spots)

    def _sketch_vowels(self) -> None:
        self.addItem(self.dots)
        self.dots.setZValue(-1)  # under the letters
        for vowel, tracts in VOWELS.items():
            first, second, _ = np.log(tracts).mean(axis=0)
            self.label(vowel, second, first, 20)
        self.show_readings(self._readings, self._chosen)


def _spot(reading: VowelReading, size: int, colour: object) -> dict[str, object]:
    place = np.log([np.clip(reading.formants[1], *F2_HZ), np.clip(reading.formants[0], *F1_HZ)])
    symbol = "o" if reading.is_vowel else "x"
    return {"pos": place, "size": size, "brush": pg.mkBrush(colour), "symbol": symbol}


class VowelTool(Tool):
    shows_notes = True
    needs_recording = False

    def __init__(self, melogram: Melogram) -> None:
        super().__init__(melogram)
        self._live_audio = self.bench.context.live_audio
        self._readings: dict[int, VowelReading] = {}
        self._trail: deque[VowelReading | None] = deque(maxlen=TRAIL)
        self._hearing: Job | None = None
        self.live = QCheckBox(tr("Live from the microphone"))
        self.chart, self.figures, self._hint = VowelChart(), Figures(), hint()
        self.name = Label(role="title", wrap=True)
        self.name.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setLayout(column(self.live, self.chart, self.name, self._hint, self.figures, STRETCH))
        self._timer = QTimer(self, interval=LIVE_MS)
        self._timer.timeout.connect(self._hear)
        self.live.toggled.connect(self.refresh)

    def refresh(self) -> None:
        if self.live.isChecked():
            if not self._timer.isActive():
                self._frames = self._live_audio.frames()
                self._trail.clear()
                self._timer.start()
            return
        self.leave()
        subject, notes = self.bench.subject, list(self.bench.selected_notes.items())
        current = self.bench.corrections.current
        wanted = dict(notes[:: len(notes) // MOST_NOTES + 1])
        if current is not None:
            wanted[current] = self.bench.corrections.notes[current]

        def work(progress: Progress) -> dict[int, VowelReading]:
            readings = {}
            for done, (index, note) in enumerate(wanted.items()):
                progress(done / len(wanted))
                found = subject and note_vowel(subject.samples, subject.rate, subject.track, note)
                if found:
                    readings[index] = found
            return readings

        self.measure((subject, wanted), work, self._keep)
        self._show_notes()

    def leave(self) -> None:
        self._timer.stop()
        if self._hearing:
            self._hearing.cancel()

    def _keep(self, readings: dict[int, VowelReading]) -> None:
        self._readings = readings
        if not self.live.isChecked():
            self._show_notes()

    def _show_notes(self) -> None:
        readings, current = list(self._readings.values()), self.bench.corrections.current
        chosen = None if current is None else self._readings.get(current)
        counts = Counter(reading.title for reading in readings).most_common()
        shares = {title: per_cent(100 * count / len(readings)) for title, count in counts}
        self._show(readings, chosen, shares)
        self.name.setVisible(chosen is not None)
        if self.bench.subject:
            self._hint.setText(tr("Each dot is a note. Click a note in the picture to name it."))
        else:
            self._hint.setText(tr("Open a recording, or tick the box and sing."))

    def _hear(self) -> None:
        if self._hearing and self._hearing.running:
            return
        live_audio, piece = self._live_audio, self._frames.read()
        self._hint.setText(live_audio.hint or tr("Hold a vowel on a comfortable note below G4."))
        if not len(piece) and live_audio.capture:
            return
        f0 = float(piece.f0[-1]) if len(piece) else 0.0
        samples, rate = live_audio.recent(WINDOW_SECONDS), live_audio.rate
        self._hearing = Job(self, lambda _: read_vowel(samples, rate, f0), self._show_live)

    def _show_live(self, reading: VowelReading | None) -> None:
        self._trail.append(reading)
        latest = [each for each in list(self._trail)[-NAMING_READINGS:] if each]
        sounds = Counter(each.sound for each in latest)
        named = max(reversed(latest), key=lambda each: sounds[each.sound], default=None)
        self._show([each for each in self._trail if each], named, {})
        self.name.show()

    def _show(
        self, readings: list[VowelReading], chosen: VowelReading | None, shares: dict[str, str]
    ) -> None:
        self.chart.show_readings(readings, chosen)
        self.name.setText(chosen.title if chosen else NO_VALUE)
        formants = {
            f"F{number}": tr("{hertz} Hz", hertz=round(hertz))
            for number, hertz in enumerate(chosen.formants if chosen else (), 1)
        }
        self.figures.show_values(formants or shares)

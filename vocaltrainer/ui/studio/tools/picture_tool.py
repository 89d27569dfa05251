"""The selection's measures, what lies behind the trace, the grid, and saving the picture."""

from pathlib import Path

from PySide6.QtCore import QBuffer

from vocaltrainer.formats.engraving.pictures import write_melogram
from vocaltrainer.formats.files import write_file
from vocaltrainer.language import tr
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.studio.tools.line_tool import GridChoice
from vocaltrainer.ui.studio.tools.tool import Figures, Tool, heading, hint, in_cents
from vocaltrainer.ui.studio.workbench import REFERENCE
from vocaltrainer.ui.widgets.controls import Button, Choice
from vocaltrainer.ui.widgets.file_dialogs import ask_save_path
from vocaltrainer.ui.widgets.layout import STRETCH, column
from vocaltrainer.ui.widgets.numbers import signed
from vocaltrainer.voice.selection import Selection, measure_selection


def trace_title(name: str) -> str:
    return tr("reference") if name == REFERENCE else name


class PictureTool(Tool):
    def __init__(self, melogram: Melogram) -> None:
        super().__init__(melogram)
        self.figures, self._hint = Figures(), hint()
        pictures = {
            "": tr("Nothing"),
            "spectrogram": tr("Spectrogram"),
            "masking": tr("Masking pattern"),
        }
        self.backdrop = Choice(tr("Behind the trace"), pictures)
        self.backdrop.chosen.connect(melogram.set_backdrop)
        self.lines = GridChoice(self.bench)
        self.setLayout(
            column(
                heading(tr("Selection")),
                self._hint,
                self.figures,
                heading(tr("Behind the trace")),
                self.backdrop,
                heading(tr("Grid")),
                self.lines,
                STRETCH,
                Button(tr("Save the picture…"), "export", on_click=self._ask_where),
            )
        )

    def refresh(self) -> None:
        subject, span = self.bench.subject, self.bench.selection
        self.measure(
            (subject, span),
            lambda _: measure_selection(subject.track, *span) if subject and span else None,
            self._show,
        )

    def _show(self, selection: Selection | None) -> None:
        self._hint.setVisible(selection is None)
        if self.bench.selection:
            self._hint.setText(tr("Nothing is sung in the selection."))
        else:
            self._hint.setText(tr("Drag across the picture to measure a stretch of it."))
        self.figures.show_values(self._values(selection) if selection else {})

    def _values(self, selection: Selection) -> dict[str, str]:
        return {
            tr("Length"): tr("{seconds} s", seconds=f"{selection.duration:.2f}"),
            tr("Mean pitch"): self.bench.pitch_name(selection.mean_pitch),
            tr("Frequency"): tr("{hertz} Hz", hertz=f"{selection.mean_f0:.1f}"),
            tr("Spread"): in_cents(f"{selection.spread_cents:.0f}"),
            tr("Interval"): in_cents(signed(selection.interval_cents)),
            tr("Glide rate"): tr("{cents} cents/s", cents=signed(selection.glide_rate)),
        }

    def _ask_where(self) -> None:
        if subject := self.bench.subject:
            filters = (
                f"{tr('As on the screen')} (*.png)",
                f"{tr('Trace and grid for print')} (*.pdf)",
                f"{tr('Trace and grid as a drawing')} (*.svg)",
            )
            title = tr("Save the picture")
            if path := ask_save_path(self, title, subject.title, ";;".join(filters)):
                self.export(path)

    def export(self, path: Path) -> None:
        """Save the span in view: a PNG as it is on the screen, and any other kind for print."""
        bench, subject, frame = self.bench, self.bench.subject, self.melogram.frame
        if subject is None:
            return
        tracks = {
            trace_title(name): track.between(frame.start, frame.end)
            for name, track in {subject.engine: subject.track, **bench.overlays}.items()
        }
        grid, seen = bench.grid, self._screenshot() if path.suffix.lower() == ".png" else b""

        def work(_: object) -> Path:
            if seen:
                write_file(path, seen)
            else:
                write_melogram(path, tracks, title=subject.title, grid=grid)
            return path

        bench.run(tr("Saving…"), work, self.say_saved, "picture")

    def _screenshot(self) -> bytes:
        buffer, with_legend = QBuffer(), self.melogram.parentWidget() or self.melogram
        self.melogram.set_cursor(None)
        with_legend.grab().save(buffer, "PNG")
        self.melogram.set_cursor(self.bench.cursor)
        return bytes(buffer.data().data())

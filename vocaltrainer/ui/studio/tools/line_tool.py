"""Choosing the grid: semitones, equal steps, the overtone series or a Scala file."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QDoubleSpinBox, QWidget

from vocaltrainer.formats.tables.scala import read_scala
from vocaltrainer.language import tr
from vocaltrainer.music.pitch import A4_PITCH, to_hz, to_pitch
from vocaltrainer.ui.studio.workbench import Workbench
from vocaltrainer.ui.widgets.controls import Button, Choice, ElidedLabel
from vocaltrainer.ui.widgets.file_dialogs import ask_open_path
from vocaltrainer.ui.widgets.layout import column, form
from vocaltrainer.voice.grids import MIDDLE_C, OCTAVE_CENTS, Grid, equal_grid, overtone_grid

FUNDAMENTAL_HZ = 110.0  # A2, to begin with
ROOT_LIMITS_HZ = (20.0, 2000.0)
STEP_PLACES = 3  # a thousandth of a step moves a line two octaves away by under a cent


def _decimal(limits: tuple[float, float], value: float, places: int) -> QDoubleSpinBox:
    field = QDoubleSpinBox(decimals=places, minimum=limits[0], maximum=limits[1], value=value)
    field.setKeyboardTracking(False)
    field.setMinimumWidth(90)
    return field


class GridChoice(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self._scala: Grid | None = None
        self._made: Grid | None = None
        kinds = {
            "semitones": tr("Semitones"),
            "equal": tr("Equal steps"),
            "overtones": tr("Overtone series"),
            "scala": tr("Scala file"),
        }
        self.kind = Choice(tr("Grid"), kinds)
        self.steps = _decimal((1, OCTAVE_CENTS), 24, STEP_PLACES)
        self.offset = _decimal((-OCTAVE_CENTS, OCTAVE_CENTS), 0, 1)
        self.fundamental = _decimal(ROOT_LIMITS_HZ, FUNDAMENTAL_HZ, 2)
        self.origin = _decimal(ROOT_LIMITS_HZ, to_hz(MIDDLE_C), 2)
        self._file = Button(tr("Open a Scala file…"), "folder", on_click=self._ask_for_scala)
        self._title = ElidedLabel(role="muted")
        self._form = form(
            (tr("Steps an octave"), self.steps),
            (tr("Cents from A4"), self.offset),
            (tr("Fundamental, Hz"), self.fundamental),
            (tr("First degree, Hz"), self.origin),
        )
        self.setLayout(column(self.kind, self._title, self._form, self._file))
        self._fields = {
            self.steps: "equal",
            self.offset: "equal",
            self.fundamental: "overtones",
            self.origin: "scala",
        }
        for field in self._fields:
            field.valueChanged.connect(self._apply)
        self.kind.chosen.connect(self._apply)
        bench.grid_changed.connect(self._follow)
        self._show_fields()

    def open_scala(self, path: Path) -> None:
        text = tr("Opening {name}…", name=path.name)
        self._bench.run(text, lambda _: read_scala(path), self._use_scala, "scala")

    def _ask_for_scala(self) -> None:
        filters = f"Scala (*.scl);;{tr('All files')} (*)"
        if path := ask_open_path(self, tr("Scala file"), filters):
            self.open_scala(path)

    def _use_scala(self, grid: Grid) -> None:
        self._scala = grid
        self._title.setText(grid.title)
        self.kind.select("scala")
        self._apply()

    def _grid(self) -> Grid | None:
        if self.kind.value == "equal":
            return equal_grid(self.steps.value(), self.offset.value())
        if self.kind.value == "overtones":
            return overtone_grid(float(to_pitch(self.fundamental.value())))
        if self.kind.value == "scala" and self._scala:
            return replace(self._scala, origin=float(to_pitch(self.origin.value())))
        return None

    def _apply(self) -> None:
        self._made = self._grid()
        self._bench.set_grid(self._made)
        self._show_fields()

    def _follow(self) -> None:
        """Show the equal steps that another tool has set."""
        grid = self._bench.grid
        if grid is self._made or grid is None or not grid.period:
            return
        steps, offset = OCTAVE_CENTS * len(grid.degrees) / grid.period, grid.origin - A4_PITCH
        for field, value in ((self.steps, steps), (self.offset, 100 * offset)):
            field.blockSignals(True)
            field.setValue(value)
            field.blockSignals(False)
        self.kind.select("equal")
        self._show_fields()

    def _show_fields(self) -> None:
        for field, kind in self._fields.items():
            self._form.setRowVisible(field, kind == self.kind.value)
        self._file.setVisible(self.kind.value == "scala")
        self._title.setVisible(self.kind.value == "scala" and self._scala is not None)

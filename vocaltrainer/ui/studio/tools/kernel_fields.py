"""The options of the `kernels` engine."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.pitch.classic.kernel_options import LIMITS, KernelOptions, read_kernel_options
from vocaltrainer.ui.widgets.controls import Choice, Number, plain_tip
from vocaltrainer.ui.widgets.layout import form

PLAIN, CUT = "plain", "cut"  # beside the weights: no options at all, and linear with a cut-off
CUTOFF_KHZ = 11  # the middle of the published 10 to 12


class KernelFields(QWidget):
    changed = Signal()  # by the user

    def __init__(self) -> None:
        super().__init__()
        weights = {
            PLAIN: tr("None: a lone voice"),
            "flat": tr("Flat"),
            "linear": tr("Linear"),
            "xlnx": "x ln x",
            CUT: tr("Linear, cut off"),
        }
        self.weight = Choice(tr("Weight"), weights)
        low, high = (hz // 1000 for hz in LIMITS["cutoff"])
        self.cutoff = Number(tr("Cut-off"), low, high - 1, CUTOFF_KHZ, tr("kHz"))
        self.degree = Number(tr("Degree"), *LIMITS["degree"], 0)
        self.degree.setToolTip(plain_tip(tr("Neighbouring bins on each side of a harmonic")))
        self.harmonics = Number(tr("Harmonics"), 0, LIMITS["harmonics"][1] - 1, 0)
        self.harmonics.setSpecialValueText(tr("All"))
        numbers = (self.cutoff, self.degree, self.harmonics)
        self._form = form(*((field.accessibleName(), field) for field in (self.weight, *numbers)))
        self.setLayout(self._form)
        self.weight.chosen.connect(self._edit)
        for number in numbers:
            number.valueChanged.connect(self._edit)
        self._show_rows()

    @property
    def engine(self) -> str:
        """The engine's name, with the options that are showing."""
        weight, usual = self.weight.value, KernelOptions()
        if weight == PLAIN:
            return "kernels"
        return KernelOptions(
            "linear" if weight == CUT else weight,
            1000 * self.cutoff.value() if weight == CUT else usual.cutoff,
            self.degree.value(),
            self.harmonics.value() or usual.harmonics,
        ).engine

    def show_engine(self, engine: str) -> None:
        """Go back to an earlier value of `engine`, as when a change was cancelled."""
        if engine == self.engine:
            return
        self.weight.select(PLAIN)
        if text := engine.partition(":")[2]:
            options, usual = read_kernel_options(text), KernelOptions()
            self.weight.select(options.weight)
            if options.cutoff != usual.cutoff:
                self.weight.select(CUT)
                self.cutoff.show_value(options.cutoff // 1000)
            self.degree.show_value(options.degree)
            self.harmonics.show_value(
                options.harmonics if options.harmonics != usual.harmonics else 0
            )
        self._show_rows()

    def _edit(self) -> None:
        self._show_rows()
        self.changed.emit()

    def _show_rows(self) -> None:
        self._form.setRowVisible(self.cutoff, self.weight.value == CUT)
        for field in (self.degree, self.harmonics):
            self._form.setRowVisible(field, self.weight.value != PLAIN)

"""The light and dark themes. Painted widgets read `theme().colours`, and repaint on `changed`."""

from dataclasses import asdict, dataclass
from functools import cache
from string import Template
from typing import cast

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontInfo, QPalette
from PySide6.QtWidgets import QApplication

from vocaltrainer.resources import ASSETS

TEXT_PIXELS = 14
LAST_RESORT_FACE = "DejaVu Sans"  # what Linux falls back on; too wide for controls
NARROWER_FACES = ["Inter", "Noto Sans", "Liberation Sans"]


@dataclass(frozen=True)
class Colours:
    """Every colour that carries text has a contrast of at least 4.5 on `surface` and `window`."""

    window: str
    surface: str  # cards and plots
    raised: str  # hovered controls, and the rows of a scale
    border: str
    outline: str  # the edge of a control
    text: str
    muted: str
    disabled: str
    accent: str
    accent_hover: str
    accent_soft: str
    on_accent: str
    good: str  # teal, amber and magenta stay apart for colour-blind eyes
    close: str
    off: str
    white_key: str
    black_key: str
    series: tuple[str, ...]  # for several curves on one plot; the accent comes first

    def grade(self, grade: str | None) -> str:
        return {"good": self.good, "close": self.close, "off": self.off}.get(
            grade or "", self.muted
        )


LIGHT = Colours(
    window="#f5f6fa",
    surface="#ffffff",
    raised="#eff1f7",
    border="#e1e4ec",
    outline="#c7ccd9",
    text="#1a1d29",
    muted="#5d6577",
    disabled="#969dad",
    accent="#5149d8",
    accent_hover="#433bc4",
    accent_soft="#eae9fc",
    on_accent="#ffffff",
    good="#087a6b",
    close="#9c6100",
    off="#c2255c",
    white_key="#ffffff",
    black_key="#363b4d",
    series=("#5149d8", "#b85400", "#087a6b", "#c2255c", "#1971c2", "#5d6577"),
)
DARK = Colours(
    window="#12141b",
    surface="#1a1d27",
    raised="#242835",
    border="#2c3140",
    outline="#414860",
    text="#eceef5",
    muted="#a0a7ba",
    disabled="#697086",
    accent="#a29dff",
    accent_hover="#b6b2ff",
    accent_soft="#2b2b52",
    on_accent="#12141b",
    good="#3ad0b4",
    close="#f2b544",
    off="#ff7aa8",
    white_key="#9aa1b5",
    black_key="#0b0c11",
    series=("#a29dff", "#ffa257", "#3ad0b4", "#ff7aa8", "#66b8ff", "#a0a7ba"),
)


class Theme(QObject):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.colours = LIGHT
        self._choice = ""
        QApplication.styleHints().colorSchemeChanged.connect(self._apply)

    @property
    def dark(self) -> bool:
        return self.colours is DARK

    def choose(self, choice: str) -> None:
        """Use "light", "dark", or whichever the "system" uses."""
        if not self._choice:
            QApplication.setStyle("Fusion")
            face = font()
            if QFontInfo(face).family() == LAST_RESORT_FACE:
                face.setFamilies([*NARROWER_FACES, LAST_RESORT_FACE])
            QApplication.setFont(face)
        if choice != self._choice:
            self._choice = choice
            self._apply()

    def _apply(self) -> None:
        system_dark = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        dark = self._choice == "dark" or (self._choice != "light" and system_dark)
        self.colours = DARK if dark else LIGHT
        sheet = Template((ASSETS / "style.qss").read_text(encoding="utf-8")).substitute(
            asdict(self.colours),
            icons=(ASSETS / "icons").as_posix(),
            tick="tick-dark" if dark else "tick-light",
        )
        QApplication.setPalette(_palette(self.colours))
        cast(QApplication, QApplication.instance()).setStyleSheet(sheet)
        self.changed.emit()


@cache
def theme() -> Theme:
    return Theme()


def font(pixels: int = TEXT_PIXELS, *, bold: bool = False) -> QFont:
    face = QFont(QApplication.font())
    face.setPixelSize(pixels)
    face.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    return face


def tint(colour: str, opacity: float) -> QColor:
    tinted = QColor(colour)
    tinted.setAlphaF(opacity)
    return tinted


def _palette(colours: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(colours.surface), QColor(colours.window))
    for colour, roles in (
        (colours.text, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)),
        (colours.surface, (role.Base, role.ToolTipBase)),
        (colours.window, (role.AlternateBase,)),
        (colours.muted, (role.PlaceholderText,)),
        (colours.accent, (role.Highlight, role.Link, role.Accent)),
        (colours.on_accent, (role.HighlightedText,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    return palette

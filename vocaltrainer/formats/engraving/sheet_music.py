"""An exercise as pages of sheet music in a PDF."""

from xml.etree.ElementTree import tostring

from PySide6.QtCore import QBuffer, QByteArray, QMarginsF, QRectF, Qt
from PySide6.QtGui import QFont, QPageSize, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgRenderer

from vocaltrainer.formats.engraving.engraver import TEXT_FONT, engrave
from vocaltrainer.formats.engraving.offscreen import start_qt
from vocaltrainer.formats.score.musicxml.full_score import write_full_score
from vocaltrainer.formats.score.musicxml.writer import write_musicxml
from vocaltrainer.formats.text import plain_line
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.time import TempoMap

# Lengths are in tenths of a millimetre, the engraver's own unit.
DOTS_PER_INCH = 254
WIDTH, HEIGHT = 2100, 2970  # A4
MARGIN = 170
TITLE_HEIGHT = 130

_OPTIONS = {
    "pageWidth": WIDTH,
    "pageHeight": HEIGHT,
    "pageMarginLeft": MARGIN,
    "pageMarginRight": MARGIN,
    "pageMarginTop": MARGIN + TITLE_HEIGHT,
    "pageMarginBottom": MARGIN,
    "spacingSystem": 10,
    "spacingLinear": 0.28,
    "lyricWordSpace": 1.8,
    "lyricTopMinMargin": 3.0,
    "minLastJustification": 0.6,
    "breaksNoWidow": True,
}
_FULL_SCORE = {
    "unit": 7.5,
    "spacingStaff": 8,
    "spacingSystem": 14,
}  # staves of 6 mm, as choirs have


def sheet_music(exercise: Exercise, *, all_parts: bool = False) -> bytes:
    """Return A4 pages with the title on the first and a number on the others."""
    start_qt()
    write = write_full_score if all_parts else write_musicxml
    options = _OPTIONS | _FULL_SCORE if all_parts and exercise.accompaniment else _OPTIONS
    pages = engrave(write(_with_round_tempo(exercise)), options)
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(plain_line(exercise.title))
    writer.setCreator("Vocal Trainer")
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    writer.setResolution(DOTS_PER_INCH)
    with QPainter(writer) as painter:
        for number, page in enumerate(pages, 1):
            if number > 1:
                writer.newPage()
            _heading(painter, exercise.title if number == 1 else str(number), large=number == 1)
            page[0].set("color", "black")
            QSvgRenderer(QByteArray(tostring(page))).render(painter, QRectF(0, 0, WIDTH, HEIGHT))
    return bytes(buffer.data().data())


def _with_round_tempo(exercise: Exercise) -> Exercise:
    """Return the exercise with a whole number of counted beats a minute, as a metronome has."""
    beat = exercise.meter.beat if exercise.meter and exercise.meter.in_dotted_quarters else 1
    if exercise.tempos != TempoMap.steady(exercise.tempo):
        return exercise
    return exercise.at_tempo(max(1, round(exercise.tempo / beat)) * beat)


def _heading(painter: QPainter, text: str, *, large: bool) -> None:
    font = QFont(TEXT_FONT)
    font.setPixelSize(70 if large else 38)
    painter.setFont(font)
    area = QRectF(MARGIN, MARGIN, WIDTH - 2 * MARGIN, TITLE_HEIGHT)
    line = " ".join(plain_line(text).split())
    shown = painter.fontMetrics().elidedText(line, Qt.TextElideMode.ElideRight, int(area.width()))
    painter.drawText(area, Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop, shown)

"""Progress as a one-page PDF."""

from collections.abc import Sequence

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, Qt
from PySide6.QtGui import QColor, QPageSize, QPainter, QPdfWriter

from vocaltrainer.language import tr
from vocaltrainer.practice.lesson.wording import LESSON_TITLE
from vocaltrainer.practice.review.figures import Progress
from vocaltrainer.store.lessons import LessonVisit
from vocaltrainer.ui.history.words import written_date
from vocaltrainer.ui.progress.canvas import Canvas
from vocaltrainer.ui.progress.contents import CHART_ROWS, figures, findings
from vocaltrainer.ui.progress.lesson_chart import lesson_steps
from vocaltrainer.ui.theme import LIGHT, font

DOTS_PER_INCH = 110  # the charts are laid out in pixels; this gives small print of 7 points
MARGIN, GAP = 56, 22
HEADING_HEIGHT = 22


def progress_pdf(progress: Progress, subject: str, visits: Sequence[LessonVisit] = ()) -> bytes:
    """Return an A4 page. `subject` says which exercises it covers."""
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    title = tr("Singing progress: {name}", name=progress.singer.name)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("Vocal Trainer")
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    writer.setResolution(DOTS_PER_INCH)
    page = QRectF(MARGIN, MARGIN, writer.width() - 2 * MARGIN, writer.height() - 2 * MARGIN)
    with QPainter(writer) as painter:
        _write(painter, _cut(page, 36), title, 26, bold=True)
        _write(painter, _cut(page, 36), f"{_period(progress)}  ·  {subject}", 13, LIGHT.muted)
        _figures(painter, _cut(page, 86), progress)
        if found := findings(progress):
            painter.setFont(font(13))
            painter.setPen(QColor(LIGHT.text))
            used = painter.drawText(page, Qt.TextFlag.TextWordWrap, found)
            _cut(page, used.height() + GAP)
        if visits:
            box = _cut(page, page.height() / (len(CHART_ROWS) + 1) - GAP)
            _write(painter, _cut(box, HEADING_HEIGHT), tr(LESSON_TITLE), 14, bold=True)
            lesson_steps(visits, Canvas(painter, box, LIGHT))
            _cut(page, GAP)
        _charts(painter, page, progress)
    return bytes(buffer.data().data())


def _period(progress: Progress) -> str:
    ends = dict.fromkeys(day.date for day in (*progress.days[:1], *progress.days[-1:]))
    return " – ".join(written_date(day, "d MMMM yyyy") for day in ends)


def _cut(box: QRectF, height: float) -> QRectF:
    """Take a strip off the top of `box`, and return it."""
    strip = QRectF(box.left(), box.top(), box.width(), height)
    box.setTop(strip.bottom())
    return strip


def _columns(box: QRectF, count: int) -> list[QRectF]:
    width = (box.width() + GAP) / count
    return [
        QRectF(box.left() + n * width, box.top(), width - GAP, box.height()) for n in range(count)
    ]


def _write(
    painter: QPainter,
    box: QRectF,
    text: str,
    size: int,
    colour: str = LIGHT.text,
    *,
    bold: bool = False,
) -> None:
    painter.setFont(font(size, bold=bold))
    painter.setPen(QColor(colour))
    line = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(box.width()))
    painter.drawText(box, Qt.TextFlag.TextSingleLine, line)


def _figures(painter: QPainter, strip: QRectF, progress: Progress) -> None:
    shown = figures(progress)
    for figure, box in zip(shown, _columns(strip, len(shown)), strict=True):
        _write(painter, _cut(box, 18), figure.title, 12, LIGHT.muted)
        _write(painter, _cut(box, 32), figure.value, 24, LIGHT.accent, bold=True)
        _write(painter, box, figure.remark, 12, LIGHT.muted)


def _charts(painter: QPainter, page: QRectF, progress: Progress) -> None:
    height = (page.height() + GAP) / len(CHART_ROWS) - GAP
    for charts in CHART_ROWS:
        for chart, box in zip(charts, _columns(_cut(page, height), len(charts)), strict=True):
            _write(painter, _cut(box, HEADING_HEIGHT), tr(chart.title), 14, bold=True)
            chart.draw(progress, Canvas(painter, box, LIGHT))
        _cut(page, GAP)

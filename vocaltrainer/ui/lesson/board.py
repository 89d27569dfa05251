"""The lesson's words above its picture, large enough for someone standing back."""

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPaintEvent

from vocaltrainer.practice.lesson.scene import LessonScene
from vocaltrainer.ui.lesson.picture import LessonPicture
from vocaltrainer.ui.theme import font, theme
from vocaltrainer.ui.widgets.controls import ElidedLabel, Label
from vocaltrainer.ui.widgets.icons import pixmap
from vocaltrainer.ui.widgets.layout import Card

WORDS_PIXELS, DETAIL_PIXELS = 64, 24
ICON_GAP = 18
TURN_ICONS = {"listen": "speaker", "sing": "microphone"}


class Headline(ElidedLabel):
    """One line with an icon before it, which shrinks if it does not fit."""

    def __init__(self, pixels: int) -> None:
        super().__init__()
        self.setFixedHeight(round(1.35 * pixels))
        self._pixels, self.icon, self._good = pixels, "", False

    def say(self, words: str, icon: str, good: bool) -> None:
        if (words, icon, good) != (self.text(), self.icon, self._good):
            self.icon, self._good = icon, good
            self.setText(words)
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, text, pixels = theme().colours, self.text(), self._pixels
        lead = pixels + ICON_GAP if self.icon and text else 0
        whole = QFontMetrics(font(pixels, bold=True)).horizontalAdvance(text)
        face = font(
            min(pixels, int(pixels * 0.97 * (self.width() - lead) / (whole or 1))), bold=True
        )
        left = (self.width() - lead - QFontMetrics(face).horizontalAdvance(text)) // 2
        with QPainter(self) as painter:
            if lead:
                icon = pixmap(self.icon, colours.good if self._good else colours.accent, pixels)
                painter.drawPixmap(QPoint(left, (self.height() - pixels) // 2), icon)
            painter.setFont(face)
            painter.setPen(QColor(colours.good if self._good else colours.text))
            place = QRect(left + lead, 0, self.width(), self.height())
            painter.drawText(place, Qt.AlignmentFlag.AlignVCenter, text)


class LessonBoard(Card):
    def __init__(self, scale: float = 1.0) -> None:
        self.words = Headline(round(scale * WORDS_PIXELS))
        self.detail = Label(role="muted", wrap=True)
        self.detail.setFont(font(round(scale * DETAIL_PIXELS)))
        self.detail.setAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop)
        self.detail.setFixedHeight(2 * self.detail.fontMetrics().lineSpacing() + 4)
        self.picture = LessonPicture()
        super().__init__(self.words, self.detail, (self.picture, 1))
        self.body.setSpacing(4)

    def show_scene(self, scene: LessonScene, position: float = 0.0) -> None:
        if scene.way:
            icon = "up" if scene.way > 0 else "down"
        else:
            icon = "" if scene.good else TURN_ICONS.get(scene.turn, "")
        self.words.say(scene.words, icon, scene.good)
        self.detail.setText(scene.detail)
        self.picture.show_scene(scene, position)

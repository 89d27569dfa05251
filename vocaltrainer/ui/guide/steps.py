"""The pages of the guide."""

from collections.abc import Sequence

from PySide6.QtWidgets import QLayout, QWidget

from vocaltrainer.language import tr
from vocaltrainer.practice.lesson.placement import Placement
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.devices.choice import DeviceChoice
from vocaltrainer.ui.sing.live_trace import LiveTrace
from vocaltrainer.ui.widgets.controls import Label, Picture
from vocaltrainer.ui.widgets.layout import boxed, column, row

HEARD_FRAMES = 60


class MicrophoneStep(QWidget):
    """The devices above the live trace, and a word on the level once the singer is heard."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._live_audio = context.live_audio
        self._frames, self._voiced = context.live_audio.frames(), 0
        self.choice, self.trace = DeviceChoice(context, side_by_side=True), LiveTrace(context)
        self.verdict = ""
        self.setLayout(column(self.choice, (self.trace, 1)))

    def refresh(self) -> None:
        live_audio = self._live_audio
        self.trace.show_live()
        self._voiced += int(self._frames.read().voiced.sum())
        if live_audio.demonstrating:
            self._voiced = 0
            text = tr("The line is the singer's pitch. The needle shows how well it is in tune.")
        elif live_audio.state != "listening" or live_audio.trouble:
            self._voiced, text = 0, ""  # the banner says what is wrong
        elif self._voiced < HEARD_FRAMES:
            text = tr("Choose your microphone, then sing “ah” as loudly as you will practise.")
        else:
            text = tr("The app hears you well. Slide up and down, and watch the line follow.")
        self.verdict = text


def what_happens(placement: Placement) -> QWidget:
    """Return how the first step goes, in three lines."""
    scored = ("chart", tr("Every note gets a score. Click one to hear it beside what you sang."))
    if placement.exercise_id is None:
        lines = (
            ("microphone", tr("You sing any note that is easy, and the app sings it back.")),
            ("up", tr("A large picture shows the way to each new note: higher or lower.")),
            (
                "check",
                tr("There is no clock and no score. Stop when you like: it keeps your place."),
            ),
        )
    elif placement.level == "beginner":
        lines = (
            ("speaker", tr("Press Space, and listen. The app sings a few notes.")),
            ("microphone", tr("Sing them back. You do not have to read anything.")),
            scored,
        )
    else:
        lines = (
            ("speaker", tr("Press Space. You hear your starting note, then a count-in.")),
            (
                "microphone",
                tr("Sing the bars as they pass. Each takes on a colour as you sing it."),
            ),
            scored,
        )
    return boxed(_pictured(lines))


def with_advice(calibrator: QWidget) -> QWidget:
    lines = (
        ("speaker", tr("With speakers, the app plays a rustle and listens for it.")),
        (
            "headphones",
            tr("With headphones, you clap to a click."),
        ),
    )
    return boxed(column(_pictured(lines), calibrator, gap=24))


def _pictured(lines: Sequence[tuple[str, str]]) -> QLayout:
    rows = (row(Picture(icon, 24), (Label(text, wrap=True), 1), gap=14) for icon, text in lines)
    return column(*rows, gap=18)

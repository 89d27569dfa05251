"""The pages of the guide."""

from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.controls import Label, Picture
from vocaltrainer.ui.devices.choice import DeviceChoice
from vocaltrainer.ui.layout import STRETCH, Card, boxed, column, row
from vocaltrainer.ui.sing.trace import LiveTrace

HEARD_FRAMES = 60
CHOICE_WIDTH = 330  # pixels


class MicrophoneStep(QWidget):
    """The devices beside the live trace, and a word on the level once the singer is heard."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._listener = context.listener
        self._frames, self._voiced = context.listener.frames(), 0
        self.choice, self.trace = DeviceChoice(context), LiveTrace(context)
        self.verdict = Label(wrap=True)
        devices = Card(self.choice, self.verdict, STRETCH)
        devices.setMinimumWidth(CHOICE_WIDTH)
        self.setLayout(row((devices, 2), (self.trace, 3)))

    def refresh(self) -> None:
        listener = self._listener
        self.trace.show_live()
        self._voiced += int(self._frames.read().voiced.sum())
        if listener.demonstrating:
            self._voiced = 0
            text = tr("The line is the singer's pitch. The needle shows how well it is in tune.")
        elif listener.state != "listening" or listener.trouble:
            self._voiced, text = 0, ""  # the banner says what is wrong
        elif self._voiced < HEARD_FRAMES:
            text = tr("Sing “ah” as loudly as you will practise.")
        else:
            text = tr("The app hears you well. Slide up and down, and watch the line follow.")
        self.verdict.setText(text)


def what_happens() -> QWidget:
    """Return how a take goes, in three lines."""
    lines = (
        ("speaker", tr("Press Space. You hear your starting note, then a count-in.")),
        ("microphone", tr("Sing the bars as they pass. Each takes on a colour as you sing it.")),
        ("chart", tr("Every note gets a score. Click one to hear it beside what you sang.")),
    )
    rows = (row(Picture(icon, 24), (Label(text, wrap=True), 1), gap=14) for icon, text in lines)
    return boxed(column(*rows, gap=18))

"""What the page of an exercise shows: its controls, and under them the stage or a result."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget, QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.melodies import is_generated
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.kinds import TAKES_READ
from vocaltrainer.store.history import Take
from vocaltrainer.store.statistics import recent_kinds
from vocaltrainer.ui.background import JobBar
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.practise.exporting import ExportButton
from vocaltrainer.ui.practise.hands_free import HandsFree
from vocaltrainer.ui.practise.looping import LoopControls
from vocaltrainer.ui.practise.passage_bar import PassageBar
from vocaltrainer.ui.practise.readying import Readying
from vocaltrainer.ui.practise.setup import Setup
from vocaltrainer.ui.practise.setup_controls import SetupControls
from vocaltrainer.ui.practise.song_bar import SongBar
from vocaltrainer.ui.practise.stage import Stage
from vocaltrainer.ui.result.result_view import ResultView, Sound
from vocaltrainer.ui.result.words import sign
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel, YieldingButton
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, column, row
from vocaltrainer.ui.widgets.leading import LeadingButton
from vocaltrainer.ui.widgets.meter import LevelMeter
from vocaltrainer.ui.widgets.microphone import MicrophoneBanner


class ExerciseFace(QWidget):
    """The widgets, and how they look in each state. `ExercisePage` makes things happen."""

    left = Signal()  # the singer wants the library
    file_wanted = Signal()  # or to score a recording

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.setup: Setup | None = None
        self.stage, self.result = Stage(context), ResultView(context)
        self.hands_free = HandsFree()
        self.controls, self.loop = SetupControls(context), LoopControls()
        self.place = PassageBar(context)
        self.place.setFocusProxy(self)
        self.song = SongBar(context)
        self._lay_out()
        self.stage.moved.connect(self.place.overview.set_cursor)
        self.result.summary.offered.connect(self._soften_marks)

    def _lay_out(self) -> None:
        self.title, self.aim = ElidedLabel(role="title"), ElidedLabel(role="muted")
        self.meter, self._jobs = LevelMeter(), JobBar()
        back = Button(tr("All exercises"), "back", kind="quiet", bare=True, on_click=self.left.emit)
        self.next_button = Button(tr("Next melody"), "forward")
        self.listen_button = Button(tr("Listen"), "speaker")
        self.sing_button = LeadingButton(tr("Sing"), "microphone", kind="primary")
        self.sing_button.setMinimumWidth(110)
        caption = tr("Score a file…")
        self.file_button = YieldingButton(caption, "folder", self.file_wanted.emit)
        self.banner = MicrophoneBanner(self.context, (caption, self.file_wanted.emit))
        self.readying = Readying(self.context)
        self.export = ExportButton(self.context, lambda: self.setup)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.stage)
        self._pages.addWidget(self.result)
        names = column(self.title, self.aim, gap=0)
        buttons = (self.next_button, self.loop, self.listen_button, self.sing_button)
        self.setLayout(
            column(
                row(back, (names, 1), self.meter, *buttons),
                row(self.controls, STRETCH, self.file_button, self.export),
                self.place,
                self.song,
                self.hands_free,
                self.banner,
                self._jobs,
                self.readying,
                self.export.jobs,
                (self._pages, 1),
                gap=8,
                margin=PADDING,
            )
        )

    def _show_controls(self, state: str, *, looping: bool) -> None:
        """Name and enable them for the performance's `state`."""
        guided = self.hands_free.running
        again = self._pages.currentWidget() is self.result
        sing = tr("Go on") if self.hands_free.has_result else tr("Again") if again else tr("Sing")
        stop = (tr("Stop"), "stop")
        self.sing_button.relabel(*(stop if state == "singing" else (sing, "microphone")))
        self.listen_button.relabel(*(stop if state == "listening" else (tr("Listen"), "speaker")))
        self.sing_button.lead(not (again and self.result.summary.offering))
        self.sing_button.setEnabled(state != "listening")
        self.listen_button.setEnabled(state != "singing")
        self.controls.set_busy(state == "singing")
        self.controls.parts.set_busy(state == "singing" or guided)
        if self.setup:
            self.loop.suggest_goal(self.context.level_for(self.setup.written.id).pass_mark)
        chooses = looping or not guided
        self.place.offer(chooses, busy=state == "singing")
        self.stage.allow_choosing(chooses and state != "singing")
        self.song.set_busy(state == "singing" or guided)
        for button in (self.loop, self.file_button, self.export, self.next_button):
            button.setEnabled(state != "singing" and not guided)
        self.next_button.setVisible(bool(self.setup and is_generated(self.setup.written.id)))

    def _show_result(
        self, take: Take, track: Track, sound: Callable[[], Sound] | None = None
    ) -> None:
        earlier = recent_kinds(self.context.store, take.singer_id, TAKES_READ, before=take.created)
        self.result.summary.earlier = earlier
        self.result.show_take(take, track, sound)
        self._pages.setCurrentWidget(self.result)
        self.place.overview.set_cursor(None)

    def _soften_marks(self) -> None:
        """A cross on every note would teach nothing: keep only the way to each."""
        view = self.result
        if view.exercise and view.result:
            level = self.context.level_for(view.exercise.id)
            notes = view.result.notes if view.summary.kind.astray else ()
            view.grid.set_grades((), [sign(note, level) if note.sung else "" for note in notes])
            view.staff.set_grades(None)

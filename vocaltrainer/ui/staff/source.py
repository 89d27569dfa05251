"""Having an exercise engraved in the background: its start at once, and then the rest."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal

from vocaltrainer.formats.engraving.strips import Engraving, engrave_start, with_note_names
from vocaltrainer.formats.engraving.systems import engrave_system, shown_voices
from vocaltrainer.formats.transcription import readable
from vocaltrainer.music.bar_numbers import signposts
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.names import Naming
from vocaltrainer.ui.background import Job, Progress
from vocaltrainer.ui.staff.pacing import engrave_gently

Posts = dict[float, tuple[str, str]]  # each bar's number and mark, by its start


class StaffSource(QObject):
    """The last `engraving` stays until there is a new one."""

    changed = Signal()
    failed = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.engraving: Engraving | None = None
        self.posts: Posts = {}
        self.others = 0  # how many other voices are being shown
        self._others_wanted = False
        self._chosen: tuple[Exercise | None, Naming] | None = None
        self._job: Job | None = None

    @property
    def ready(self) -> bool:
        return self.engraving is not None and self._job is None

    def choose(self, exercise: Exercise | None, naming: Naming) -> bool:
        """Return whether it is other than the last, and so is engraved."""
        before, self._chosen = self._chosen, (exercise, naming)
        if new := before != self._chosen:
            self._begin(exercise, naming)
        return new

    def want_others(self, wanted: bool) -> bool:
        """Return whether that has it engraved again."""
        before, self._others_wanted = self._others_wanted, wanted
        if wanted == before or self._chosen is None:
            return False
        self._begin(*self._chosen)
        return True

    def _begin(self, exercise: Exercise | None, naming: Naming) -> None:
        if self._job:
            self._job.cancel()
        self._job = None
        self.others = len(shown_voices(exercise)[1:]) if exercise and self._others_wanted else 0
        if exercise and exercise.notes:
            self._engrave(lambda _: engrave_start(with_note_names(readable(exercise), naming)))
        else:
            self.engraving = None
            self.changed.emit()

    def _engrave(self, work: Callable[[Progress], Engraving]) -> None:
        self._job = Job(self, work, self._receive, self.failed.emit)

    def _receive(self, engraving: Engraving) -> None:
        self.engraving, self._job = engraving, None
        if exercise := self._chosen and self._chosen[0]:
            posts = zip(exercise.bars, signposts(exercise), strict=True)
            self.posts = {bar.start: (number, mark) for bar, (_, number, mark) in posts}
        if self.others and engraving.staves == 1:
            self._engrave(partial(engrave_gently, engraving.exercise, engrave=engrave_system))
        elif not engraving.whole:
            self._engrave(partial(engrave_gently, engraving.exercise))
        self.changed.emit()

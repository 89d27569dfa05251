"""What the picture and the tools share: the recording, the selection, the grid and the notes."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.names import LETTERS, Naming
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import cents_off
from vocaltrainer.pitch.track import Track
from vocaltrainer.ui.background import Job, JobBar, Progress
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.studio.corrections import Corrections, Notes
from vocaltrainer.ui.studio.drafts import Drafts
from vocaltrainer.ui.studio.subject import Subject, file_subject
from vocaltrainer.ui.widgets.layout import column
from vocaltrainer.ui.widgets.messages import Banner
from vocaltrainer.ui.widgets.numbers import signed
from vocaltrainer.voice.grids import Grid

REFERENCE = "reference"  # the name of a reference track among the overlays
Span = tuple[float, float]


class Workbench(QObject):
    opened = Signal()  # another recording
    changed = Signal()  # anything that is measured: the recording, engine, selection or notes
    traces_changed = Signal()
    grid_changed = Signal()
    job_ended = Signal()  # done, failed or cancelled

    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self.context = context
        self.banner = Banner(closable=True)
        self.progress = column()
        self.subject: Subject | None = None
        self.corrections = Corrections((), Track.empty(), 0)
        self.selection: Span | None = None
        self.cursor = 0.0
        self.grid: Grid | None = None  # None is semitones with piano keys
        self.overlays: dict[str, Track] = {}
        self._drafts = Drafts(context.home)
        self._bars: dict[str, JobBar] = {}
        self._jobs: dict[str, Job] = {}

    @property
    def naming(self) -> Naming:
        """The singer's note names. A recording has no known key, so movable do gives letters."""
        naming = self.context.singer.naming
        return LETTERS if naming.system == "movable" else naming

    @property
    def span(self) -> Span:
        """The selection, or else the whole recording."""
        return self.selection or (0.0, self.subject.duration if self.subject else 0.0)

    @property
    def corrected(self) -> bool:
        return self.subject is not None and self.corrections.notes != self.subject.notes

    @property
    def selected_notes(self) -> dict[int, Note]:
        start, end = self.span
        notes = enumerate(self.corrections.notes)
        return {index: note for index, note in notes if note.offset > start and note.onset < end}

    def pitch_name(self, pitch: float) -> str:
        """Return a name such as "A4 +12", with the cents from that semitone."""
        cents = cents_off(pitch)
        return self.naming.with_octave(pitch) + (f" {signed(cents)}" if cents else "")

    def run(
        self, text: str, work: Callable[[Progress], Any], done: Callable[[Any], object], lane: str
    ) -> None:
        """Do `work` with a progress bar, in place of any earlier work in the same `lane`."""
        self.banner.clear()
        self.follow(Job(self, work, done, self.banner.say), text, lane)

    def follow(self, job: Job, text: str, lane: str) -> None:
        if lane not in self._bars:
            self._bars[lane] = JobBar()
            self.progress.addWidget(self._bars[lane])
        self._jobs[lane] = job
        job.destroyed.connect(self.job_ended)
        self._bars[lane].follow(job, text)

    def working(self, lane: str) -> bool:
        return lane in self._jobs and self._jobs[lane].running

    def cancel(self, lane: str) -> None:
        if lane in self._bars:
            self._bars[lane].cancel()

    def open_path(self, path: Path) -> None:
        text = tr("Opening {name}…", name=path.name)
        self.open(text, lambda progress: file_subject(path, progress))

    def open(self, text: str, load: Callable[[Progress], Subject]) -> None:
        """Load a recording. The present one stays until that has succeeded."""
        drafts = self._drafts

        def work(progress: Progress) -> tuple[Subject, Notes | None, str]:
            subject = load(progress)
            try:
                return subject, drafts.read(subject.key) if subject.key else None, ""
            except VocalTrainerError as error:
                return subject, None, str(error)

        self.run(text, work, lambda loaded: self._show(*loaded), "open")

    def use_engine(self, subject: Subject) -> None:
        """Take the same recording as another engine hears it. Corrected notes are kept."""
        if not self.corrected:
            self.corrections = Corrections(subject.notes, subject.track, subject.duration)
        self.subject, self.corrections.track = subject, subject.track
        self.overlays.pop(subject.engine, None)
        self.traces_changed.emit()
        self.changed.emit()

    def overlay(self, name: str, track: Track | None) -> None:
        if track is None:
            self.overlays.pop(name, None)
        else:
            self.overlays[name] = track
        self.traces_changed.emit()
        self.changed.emit()

    def select(self, start: float, end: float | None = None) -> None:
        """Select between two times, or with one, put the cursor there."""
        duration = self.subject.duration if self.subject else 0.0
        times = (start, start if end is None else end)
        first, last = sorted(min(max(time, 0.0), duration) for time in times)
        self.cursor, self.selection = first, (first, last) if last > first else None
        self.changed.emit()

    def choose_note(self, index: int | None) -> None:
        self.corrections.current = index
        self.changed.emit()

    def correct(self, change: Callable[[Corrections], object]) -> None:
        """Make a change to the notes, and keep it on the disk."""
        before = self.corrections.notes
        change(self.corrections)
        if self.subject and self.subject.key and self.corrections.notes is not before:
            drafts = self._drafts
            drafts.stage(self.subject.key, self.corrections.notes if self.corrected else None)
            Job(self, lambda _: drafts.flush(), failed=self.banner.say)
        self.changed.emit()

    def set_grid(self, grid: Grid | None) -> None:
        self.grid = grid
        self.grid_changed.emit()

    def _show(self, subject: Subject, draft: Notes | None, trouble: str) -> None:
        self.subject, self.selection, self.cursor, self.overlays = subject, None, 0.0, {}
        notes = subject.notes if draft is None else draft
        self.corrections = Corrections(notes, subject.track, subject.duration)
        if trouble:
            self.banner.say(trouble)
        elif draft is not None:
            self.banner.say(tr("The notes are as you last corrected them."))
        elif not subject.has_sound:
            self.banner.say(tr("The sound of this take was dropped to save space."))
        elif not subject.track.voiced.any():
            self.banner.say(tr("No singing was found in “{title}”.", title=subject.title))
        for signal in (self.opened, self.traces_changed, self.changed):
            signal.emit()

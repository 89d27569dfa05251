"""The spectrogram or masking pattern of the span in view, worked out off the UI thread."""

import numpy as np
from PySide6.QtCore import QObject, QTimer

from vocaltrainer.pitch.auditory.pattern import PatternStream
from vocaltrainer.pitch.track import FRAME_SECONDS
from vocaltrainer.practice.live.partials import picture_pitches, pitch_edges, strengths_of
from vocaltrainer.ui.background import Job, Progress
from vocaltrainer.ui.grid.backdrop import Backdrop
from vocaltrainer.ui.grid.view import NoteGrid
from vocaltrainer.ui.studio.workbench import Span, Workbench
from vocaltrainer.voice.spectrogram import excerpts, spectrogram

REFRESH_MS = 120  # at most this often while the view moves
MARGIN = 0.25  # of the view, drawn on each side so that a short pan finds it ready
MOST_COLUMNS = 1200
EXCERPT_SECONDS = 0.2  # round a column: enough for the slowest auditory filter to settle
BATCH_COLUMNS = 50


def picture_of(
    kind: str, samples: np.ndarray, rate: int, span: Span, progress: Progress
) -> np.ndarray:
    """Return strengths of the shape (columns, rows), with the columns spread evenly over `span`."""
    count = min(MOST_COLUMNS, max(2, round(2 * (span[1] - span[0]) / FRAME_SECONDS)))
    times = span[0] + (np.arange(count) + 0.5) * (span[1] - span[0]) / count
    if kind == "spectrogram":
        return strengths_of(kind, spectrogram(samples, rate, times, picture_pitches(kind)))
    columns = []
    for first in range(0, count, BATCH_COLUMNS):
        progress(first / count)
        columns.append(_pattern(samples, rate, times[first : first + BATCH_COLUMNS]))
    return strengths_of(kind, np.concatenate(columns))


def _pattern(samples: np.ndarray, rate: int, times: np.ndarray) -> np.ndarray:
    """Hear all the sound between `times`, or if they lie far apart, an excerpt round each."""
    seconds, centres = times[-1] - times[0] + EXCERPT_SECONDS, times[[0, -1]].mean(keepdims=True)
    places = times - times[0]
    if seconds > len(times) * EXCERPT_SECONDS:
        seconds, centres, places = EXCERPT_SECONDS, times, np.arange(len(times)) * EXCERPT_SECONDS
    sound = excerpts(samples, centres * rate, round(seconds * rate)).ravel()
    _, excess = PatternStream(rate).push(sound)
    frames = np.rint((places + EXCERPT_SECONDS / 2) / FRAME_SECONDS).astype(int)
    return excess.take(frames, axis=0, mode="clip")


class Behind(QObject):
    def __init__(self, bench: Workbench, grid: NoteGrid) -> None:
        super().__init__(grid)
        self.kind = ""
        self.backdrop = Backdrop(grid)
        self._bench, self._grid = bench, grid
        self._job: Job | None = None
        self._timer = QTimer(self, interval=REFRESH_MS, singleShot=True)
        self._timer.timeout.connect(self._draw)
        grid.box.sigXRangeChanged.connect(self._moved)
        bench.opened.connect(self._restart)

    def set_kind(self, kind: str) -> None:
        """Draw the "spectrogram" or the "masking" pattern, or "" for neither."""
        self.kind = kind
        self._restart()

    def _restart(self) -> None:
        if self._job:
            self._job.cancel()
        self.backdrop.clear()
        self._draw()

    def _moved(self) -> None:
        if self.kind and not self._timer.isActive():
            self._timer.start()

    def _draw(self) -> None:
        subject, kind, frame = self._bench.subject, self.kind, self._grid.frame
        if not (kind and subject and subject.has_sound):
            return
        if self._job and self._job.running:
            self._timer.start()
            return
        margin = MARGIN * (frame.end - frame.start)
        span = max(0.0, frame.start - margin), min(subject.duration, frame.end + margin)
        self._job = Job(
            self,
            lambda progress: picture_of(kind, subject.samples, subject.rate, span, progress),
            lambda strengths: self.backdrop.show_strengths(strengths, span, pitch_edges(kind)),
            self._bench.banner.say,
        )

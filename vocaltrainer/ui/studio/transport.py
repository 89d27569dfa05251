"""Playing the selection, or on from the cursor, and the buttons that move the view."""

from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.ui.grid.ruler import clock
from vocaltrainer.ui.grid.view import ZOOM_STEP
from vocaltrainer.ui.screen import frame_timer
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel
from vocaltrainer.ui.widgets.layout import row

STRETCH_SECONDS = 300.0  # handed to the player at a time, since it resamples all that it is given
END_SECONDS = 0.1  # a cursor this near the end plays from the start


class Transport(QWidget):
    def __init__(self, melogram: Melogram) -> None:
        super().__init__()
        self._melogram, self._bench = melogram, melogram.bench
        self._player = self._bench.context.live_audio.player
        self._start = self._stretch_end = self._end = self._shown = 0.0
        self.button = Button(tr("Play"), "play", kind="primary", on_click=self.toggle)
        self.time = ElidedLabel(role="muted")
        views = [
            Button(text, icon, kind="quiet", bare=True, on_click=action)
            for text, icon, action in (
                (tr("Zoom out"), "minus", lambda: melogram.zoom(ZOOM_STEP)),
                (tr("Zoom in"), "plus", lambda: melogram.zoom(1 / ZOOM_STEP)),
                (tr("Fit the selection, or the whole recording"), "fit", melogram.fit),
            )
        ]
        self.setLayout(row(self.button, (self.time, 1), row(*views, gap=0)))
        self._timer = frame_timer(self)
        self._timer.timeout.connect(self._follow)
        self._bench.opened.connect(self.stop)
        self._bench.changed.connect(self._show_cursor)

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    def toggle(self) -> None:
        bench, subject = self._bench, self._bench.subject
        if self.playing:
            position = self._position()
            self.stop()
            if not bench.selection:
                bench.select(position)
        elif subject and subject.has_sound:
            cursor = bench.cursor if bench.cursor < subject.duration - END_SECONDS else 0.0
            start, self._end = bench.selection or (cursor, subject.duration)
            self._play(start)
            self._melogram.reveal(start, start)
            self.button.relabel(tr("Stop"), "stop")
            self._timer.start()

    def stop(self) -> None:
        if self.playing:
            self._timer.stop()
            self._player.stop()
            self.button.relabel(tr("Play"), "play")
            self._show_cursor()

    def _position(self) -> float:
        return self._start + self._player.position

    def _play(self, start: float) -> None:
        if subject := self._bench.subject:
            self._start = self._shown = start
            self._stretch_end = min(self._end, start + STRETCH_SECONDS)
            first, last = (round(time * subject.rate) for time in (start, self._stretch_end))
            self._player.play(subject.samples[first:last], subject.rate)

    def _follow(self) -> None:
        position, frame = self._position(), self._melogram.frame
        if self._player.playing:
            if self._shown <= frame.end < position:  # unless the user has looked elsewhere
                self._melogram.reveal(position, position)
            self._show_time(position)
        elif self._stretch_end < self._end and position > self._stretch_end - END_SECONDS:
            self._play(self._stretch_end)
        else:
            self.stop()
            if self._player.error:
                self._bench.banner.say(self._player.error)
            elif self._player.mixer is None:
                self._bench.banner.say(tr("No speakers were found. Choose them in Settings."))

    def _show_cursor(self) -> None:
        subject = self._bench.subject
        self.button.setEnabled(bool(subject and subject.has_sound))
        self._show_time(self._position() if self.playing else self._bench.cursor)

    def _show_time(self, seconds: float) -> None:
        subject, self._shown = self._bench.subject, seconds
        self._melogram.set_cursor(seconds)
        if subject:
            times = (clock(time, tenths=True) for time in (seconds, subject.duration))
            self.time.setText(" / ".join(times))

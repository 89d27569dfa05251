"""The widget that shows a take, wherever takes are shown."""

from bisect import bisect_right
from collections.abc import Callable, Sequence

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtGui import QHideEvent, QResizeEvent
from PySide6.QtWidgets import QStackedWidget, QTabBar, QWidget

from vocaltrainer.formats.transcription import spelt
from vocaltrainer.formats.transcription.labels import naming_for, syllables
from vocaltrainer.formats.transcription.legible import is_legible
from vocaltrainer.language import tr
from vocaltrainer.music.bar_numbers import signposts
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.take.playback import play_target_then_sung
from vocaltrainer.practice.take.renditions import Rendition, Sound, SungTake
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.history import Take
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.grid.scene import MARGIN, curve_points, pitch_span
from vocaltrainer.ui.result.free_view import FreeView, ResultGrid
from vocaltrainer.ui.result.note_table import NoteTable
from vocaltrainer.ui.result.rendition_choice import RenditionChoice
from vocaltrainer.ui.result.timeline import Timeline, timeline
from vocaltrainer.ui.result.totals import Totals
from vocaltrainer.ui.result.words import sign
from vocaltrainer.ui.screen import frame_timer
from vocaltrainer.ui.staff.above import StaffAbove
from vocaltrainer.ui.staff.staff_view import StaffView
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel
from vocaltrainer.ui.widgets.layout import Card, column, row
from vocaltrainer.ui.widgets.messages import tell
from vocaltrainer.ui.widgets.piano import sound_key

MOST_NOTES_IN_VIEW = 32  # more would be too narrow to carry their marks
LEAD_SECONDS = 0.3


class ResultView(QWidget):
    """Totals and advice, above the trace with its staff or the table of notes, with playback."""

    played = Signal()  # the singer asked to hear the take, or a note of it

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.exercise: Exercise | None = None
        self.result: Result | None = None
        self._timeline: Timeline | None = None
        self._notices: Sequence[str] = ()
        self._ends_early = False
        self._load: Callable[[], Sound] | None = None
        self.sung_take = SungTake(None, None, Track.empty())
        self._sounds: dict[Rendition, Sound] = {}
        self._job: Job | None = None
        self._from = 0.0  # seconds into the recording at which Play starts
        self._origin = 0.0  # of the player's position, in the recording
        self.summary, self.staff, self.table = Totals(), StaffView(), NoteTable()
        self.grid = ResultGrid()
        self.free = FreeView(context, self.grid, self.table)
        self.free.found.connect(self._offer_notes)
        self.free.chosen.connect(self._play_from)
        self.play_button = Button(tr("Play"), "play", on_click=self.toggle_play)
        self.rendition = RenditionChoice()
        self.rendition.chosen.connect(self._change_rendition)
        self._hint = ElidedLabel(role="caption")
        self._tabs, pages = QTabBar(), QStackedWidget()
        self._tabs.setAccessibleName(tr("View"))
        self._tabs.addTab(tr("Trace"))
        self._tabs.addTab(tr("Note by note"))
        self._tabs.currentChanged.connect(pages.setCurrentIndex)
        self._pictures = StaffAbove(self.staff, Card(self.grid, margin=6))
        pages.addWidget(self._pictures)
        pages.addWidget(self.table)
        tools = row(
            self._tabs, (self._hint, 1), row(self.rendition, self.play_button, gap=8), gap=16
        )
        self.setLayout(column(self.summary, self.free, tools, (pages, 1), gap=8))
        self._timer = frame_timer(self)
        self._timer.timeout.connect(self._follow_playback)
        for clicked in (self.grid.note_clicked, self.staff.note_clicked, self.table.note_chosen):
            clicked.connect(self.play_note)
        self.grid.time_clicked.connect(self._seek)
        self.grid.key_pressed.connect(lambda pitch: sound_key(context, pitch))
        context.singer_changed.connect(self._mark)

    def show_take(self, take: Take, track: Track, sound: Callable[[], Sound] | None = None) -> None:
        """Show a take. Unless `sound` is given, its sound comes from the store when asked for."""
        store = self.context.store
        stored = (lambda: store.audio(take.id)) if take.has_audio else None
        self.show_result(
            take.exercise,
            take.result,
            track,
            sound or stored,
            take.notices,
            ends_early=take.ends_early,
        )
        self.sung_take = SungTake(take.exercise, take.result, track)
        if take.exercise is None:
            self._show_free(take, track)

    def show_result(
        self,
        exercise: Exercise | None,
        result: Result | None,
        track: Track,
        sound: Callable[[], Sound] | None = None,
        notices: Sequence[str] = (),
        *,
        ends_early: bool = False,
    ) -> None:
        """Show any take. `sound` is called off the UI thread; with none, a piano plays it."""
        self.stop()
        self.free.forget()
        self.exercise, self.result, self._notices = exercise, result, notices
        self._ends_early = ends_early
        self._load, self._sounds, self._from = sound, {}, 0.0
        # It may be from another computer, whose paths must not be opened on this one.
        self.sung_take = SungTake(
            exercise and exercise.with_recordings(lambda _: None), result, track
        )
        self.rendition.offer(self.sung_take.renditions if sound else [Rendition.AS_SUNG])
        laid = self._timeline = timeline(exercise, result, track, self.context.singer.tuning)
        self.grid.set_trace(laid.times, laid.pitches)
        self.grid.remove_trace("other")
        self.grid.remove_trace("teacher")
        if exercise and exercise.curve:
            times, pitches = curve_points(exercise.curve)
            self.grid.set_trace(laid.placed(times), pitches, "teacher", series=5)
        in_time = exercise and (result is None or result.timing == "strict")
        self.grid.set_beats(exercise.beats() if exercise and exercise.bars and in_time else ())
        self.grid.set_signposts(signposts(exercise) if exercise and in_time else ())
        self._frame_view(laid)
        self._mark()
        self.summary.setVisible(result is not None)
        self._tabs.setVisible(result is not None)
        if result is None:
            self._tabs.setCurrentIndex(0)
        self.play_button.setEnabled(sound is not None or result is not None)
        self._hint.setText(tr("Click a note to hear it, then what was sung.") if result else "")

    def expect(self, exercise: Exercise) -> None:
        """Engrave and lay out ahead of a take, so that its result shows without delay."""
        self.staff.set_exercise(exercise, self.context.singer.naming)
        self.grab()  # styles and sizes every part, as a first showing would

    def overlay(self, take: Take | None, track: Track | None = None) -> None:
        """Draw another take of the exercise behind this one, in this one's key and pace."""
        self.grid.remove_trace("other")
        if take is None or track is None or self._timeline is None:
            return
        other = timeline(take.exercise, take.result, track, self.context.singer.tuning)
        times, pitches = other.written(other.times), other.pitches
        if take.exercise and self.exercise:
            times = times * take.exercise.tempo / self.exercise.tempo
            pitches = pitches + self.exercise.notes[0].pitch - take.exercise.notes[0].pitch
        self.grid.set_trace(self._timeline.placed(times), pitches, "other", series=1)

    def toggle_play(self) -> None:
        if self._timer.isActive() or (self._job and self._job.running):
            self.stop()
        elif self.play_button.isEnabled():
            self._with_sound(self.rendition.value, self._play)

    def stop(self) -> None:
        if self._job:
            self._job.cancel()
        if self._timer.isActive():
            self.context.live_audio.player.stop()
        self._timer.stop()
        self.play_button.relabel(tr("Play"), "play")
        self.grid.set_cursor(None)
        self._light(None)

    def play_note(self, index: int) -> None:
        """Play a target, and then what was sung for it."""
        exercise, result, place = self.exercise, self.result, index
        if self.free.labels:
            (exercise, result), place = self.free.as_scored(index), 0
        if exercise and result:
            self.stop()
            self._light(index)
            self.table.selectRow(index)
            player, singer = self.context.live_audio.player, self.context.singer
            instrument = self.context.settings.instrument
            self._with_sound(
                Rendition.AS_SUNG,
                lambda sound: play_target_then_sung(
                    player, exercise, result, place, sound, singer, instrument
                ),
            )

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.staff.setMaximumHeight(max(self.staff.minimumHeight(), self.height() // 5))

    def hideEvent(self, event: QHideEvent) -> None:
        self.stop()
        self._sounds = {}  # a minute of each is 12 MB, and it is made again in a moment

    def _show_free(self, take: Take, track: Track) -> None:
        tuning = take.tuning or self.context.singer.tuning
        self.grid.set_trace(track.times, track.pitch - tuning.offset)
        self._tabs.show()
        self._hint.setText(tr("Finding the notes…"))
        self.free.read(track, take.key, tuning)

    def _offer_notes(self) -> None:
        sung = bool(self.free.labels)
        clicking = tr("Click a note to hear it in tune, then as it was sung.")
        self._hint.setText(clicking if sung else tr("No singing was found in this recording."))
        self._tabs.setVisible(sung)

    def _play_from(self, seconds: float) -> None:
        self.stop()
        self._seek(seconds)
        self.toggle_play()

    def _frame_view(self, laid: Timeline) -> None:
        sung = laid.pitches[np.isfinite(laid.pitches)]
        spans = [pitch_span(laid.bars)] if laid.bars else []
        if len(sung):
            low, high = np.percentile(sung, (2, 98))
            spans.append((low - MARGIN, high + MARGIN))
        lows, highs = zip(*spans or [(48, 72)], strict=True)
        self.grid.show_pitch(min(lows), max(highs))
        first, last = (laid.times[0], laid.times[-1]) if len(laid.times) else (0, 1)
        shown = laid.bars[:MOST_NOTES_IN_VIEW]
        start, end = (shown[0].onset, shown[-1].offset) if shown else (first, last)
        last = max(last, laid.bars[-1].offset if laid.bars else end)
        self.grid.box.setLimits(xMin=min(first, start) - 1, xMax=last + 1)
        self.grid.show_time(start - LEAD_SECONDS, end + LEAD_SECONDS)

    def _mark(self) -> None:
        """Name and colour the notes, as the singer's names and level have it."""
        if self.free.key:
            return self.free.mark()
        exercise, result, singer = self.exercise, self.result, self.context.singer
        written, naming = exercise and spelt(exercise), naming_for(exercise, singer.naming)
        labels = syllables(written, naming) if written else []
        self.grid.set_scale(written.key if written else Key(), naming)
        self.grid.set_targets(self._timeline.bars if self._timeline else (), labels)
        self._pictures.want_staff(exercise is not None and is_legible(exercise))
        self.staff.set_exercise(exercise, singer.naming)
        if written and result:
            level = self.context.level_for(written.id)
            grades: list[str] = [level.grade(note) for note in result.notes]
            self.grid.set_grades(grades, [sign(note, level) for note in result.notes])
            self.staff.set_grades(grades)
            self.summary.show_result(result, level, self._notices)
            if self._ends_early:
                self.summary.show_part_sung(result, self._notices)
            self.table.show_result(written, result, labels, singer)

    def _with_sound(self, way: Rendition, then: Callable[[Sound | None], None]) -> None:
        def made(sound: Sound) -> None:
            self._sounds[way] = sound
            then(sound)

        def failed(message: str) -> None:
            self.stop()
            tell(self, message)

        self.played.emit()
        load, take = self._load, self.sung_take
        if load is None or way in self._sounds:
            then(self._sounds.get(way))
            return
        singer, instrument = self.context.singer, self.context.settings.instrument
        if way != Rendition.AS_SUNG:
            self.play_button.relabel(tr("Preparing…"), "clock")
        self._job = Job(
            self, lambda _: take.rendered(way, load(), singer, instrument), made, failed
        )

    def _change_rendition(self, way: Rendition) -> None:
        """Play it at once; in mid-play from the same place, so that the two can be compared."""
        if self._timer.isActive():
            self._from = self._origin + self.context.live_audio.player.position
        self.stop()
        self._with_sound(way, self._play)

    def _play(self, sound: Sound | None) -> None:
        player = self.context.live_audio.player
        if sound is not None:
            self._origin = 0.0
            player.play(*sound, start=self._from)
        else:
            self._origin = self._from
            notes = self.result.notes if self.result else ()
            sung: list[Note] = [n.sung for n in notes if n.sung and n.sung.onset >= self._from]
            player.play_notes([note.shifted(-self._from) for note in sung])
        self._from = 0.0
        self.play_button.relabel(tr("Stop"), "stop")
        self._timer.start()

    def _seek(self, seconds: float) -> None:
        if self._timeline:
            self._from = max(0.0, seconds + self._timeline.start)
            self.grid.set_cursor(seconds)
            if self._timer.isActive():
                self._play(self._sounds.get(self.rendition.value))

    def _follow_playback(self) -> None:
        player, laid = self.context.live_audio.player, self._timeline
        if not player.playing or laid is None:
            self.stop()
            return
        seconds, frame = self._origin + player.position - laid.start, self.grid.frame
        if not frame.start - 1 <= seconds <= frame.end:
            self.grid.show_time(seconds, seconds + frame.end - frame.start)
        self.grid.set_cursor(seconds)
        index = bisect_right(self.grid.targets, seconds, key=lambda bar: bar.onset) - 1
        self._light(index if index >= 0 else None)

    def _light(self, index: int | None) -> None:
        self.grid.set_current(index)
        self.staff.set_current(index)

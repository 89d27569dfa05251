"""Where an exercise is sung: its staff, its bars scrolling past, and the tuner."""

import math
import time
from dataclasses import replace

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from vocaltrainer.formats.transcription import spelt
from vocaltrainer.formats.transcription.labels import naming_for, syllables
from vocaltrainer.formats.transcription.legible import is_legible
from vocaltrainer.language import tr
from vocaltrainer.music.bar_numbers import signposts
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.practice.take.run import Phase
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.grid.following import GLIDE_SECONDS, PitchWindow, RecentTrace, Widening
from vocaltrainer.ui.grid.passage_grid import PassageGrid
from vocaltrainer.ui.grid.scene import bars_of, curve_points, pitch_span
from vocaltrainer.ui.practise.beat_lights import BeatLights
from vocaltrainer.ui.practise.pointing import SungOctave, WayToNote, aims
from vocaltrainer.ui.practise.setup import Setup
from vocaltrainer.ui.practise.take_progress import TakeProgress, note_at
from vocaltrainer.ui.staff.staff_view import StaffView
from vocaltrainer.ui.staff.system_above import SystemAbove
from vocaltrainer.ui.widgets.layout import Card, column, row
from vocaltrainer.ui.widgets.named_voice import NamedVoice
from vocaltrainer.ui.widgets.piano import sound_key
from vocaltrainer.ui.widgets.tuner import Tuner, heard_pitch

VIEW_NOTES = 11  # of the usual length
VIEW_SECONDS = (4.0, 12.0)
WIDEST_SPAN = 24  # semitones; a wider exercise moves the view as it goes
CURSOR_SHARE = 0.35  # of the view lies behind the cursor
WAITING_SHARE, PASSAGE_SHARE = 0.04, 0.16  # before the piece, and before a passage within it
JUMP_SECONDS = 0.25  # the view glides over any longer step


class Stage(QWidget):
    """Call one of `show_waiting`, `show_playing` and `show_take` for each frame of the screen.

    It shows the whole piece. They take the times and notes of the passage that is sung.
    """

    start_clicked = Signal(int)  # a note of the whole
    passage_dragged = Signal(object)  # a range of them
    moved = Signal(object)  # the cursor's seconds in the whole, or None while it waits

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.staff, self.grid, self.tuner = StaffView(), PassageGrid(), Tuner()
        self.beat = BeatLights()
        beside = column((self.tuner, 1), self.beat, gap=0)
        picture = Card(row((self.grid, 1), beside, gap=0), margin=6)
        self._pictures = SystemAbove(self.staff, picture, self.grid)
        self.setLayout(column(self._pictures))
        self._context = context
        self._exercise = self._written = Exercise("", (Note(0, 1, 60),))
        self._bars, self._passage = list(self._exercise.notes), range(1)
        self._browsed = 0.0  # seconds by which the waiting view has been scrolled
        self._reader, self._voice = context.live_audio.frames(), RecentTrace(1.0)
        self._named = NamedVoice(context)
        self.any_key = False  # then there is nothing to aim at until the singer has begun
        self._octave, self._pointer, self._key = SungOctave(), WayToNote(), Key()
        self._chosen: float | None = None  # the take's own `shift`
        self._window, self._widening = PitchWindow(60, WIDEST_SPAN), Widening()
        self._seconds = VIEW_SECONDS[0]
        self._start = self._lag = 0.0
        self._drawn_at = time.monotonic()
        self._hides_trace = self._modulates = False
        self._resting: object = None
        self._graded: object = None  # the take's grades that are showing
        self.grid.key_pressed.connect(lambda pitch: sound_key(context, pitch))
        self.grid.note_clicked.connect(self._sound_note)
        self.staff.note_clicked.connect(self._sound_note)
        self.grid.note_clicked.connect(self._click)
        self.grid.time_clicked.connect(lambda at: self._click(note_at(self._exercise, at)))
        self.grid.scrolled.connect(self._browse)
        self.staff.place_clicked.connect(self._click)
        for view in (self.grid, self.staff):
            view.passage_dragged.connect(self.passage_dragged)

    def allow_choosing(self, allowed: bool) -> None:
        self.grid.choosing = self.staff.choosing = allowed

    def show_setup(self, setup: Setup) -> None:
        """Wait at the start of the passage, with no marks. A dictation shows none of its notes."""
        exercise, hides_trace = setup.whole, setup.hides_trace
        singer, secret = self._context.singer, exercise.dictation
        glides = exercise is self._exercise and setup.passage != self._passage
        self._passage, self._browsed = setup.passage, 0.0
        self._exercise, self._hides_trace = exercise, hides_trace
        self._bars, self._octave = bars_of(exercise, singer.tuning), SungOctave()
        self._pointer, self._chosen, self._graded = WayToNote(), None, None
        self._reader = self._context.live_audio.frames()  # what was sung elsewhere sets no octave
        legible = is_legible(setup.notated)
        self._pictures.want_staff(legible)
        self.staff.set_exercise(
            setup.notated if legible and not secret else None,
            singer.naming,
            message=tr("Listen, then sing it back. The notes show afterwards.") if secret else "",
        )
        self._written, naming = spelt(exercise), naming_for(exercise, singer.naming)
        self._key, self._resting = self._written.key, None
        self._modulates = any(bar.key != self._key for bar in self._written.bars)
        self.grid.set_scale(self._key, naming)
        self.grid.set_targets(() if secret else self._bars, syllables(self._written, naming))
        beats = exercise.beats() if exercise.bars else []
        self.grid.set_beats(beats)
        self.grid.set_signposts(signposts(exercise))
        for view in (self.grid, self.staff):
            view.set_passage(None if setup.exercise is exercise else setup.passage)
        self.beat.set_beats(beats)
        self.tuner.clear()
        self.grid.remove_trace()
        self.grid.remove_trace("teacher")
        if exercise.curve and not secret:
            self.grid.set_trace(*curve_points(exercise.curve), "teacher", series=5)
        usual = float(np.median([note.written_offset - note.onset for note in exercise.notes]))
        self._seconds = min(max(VIEW_NOTES * usual, VIEW_SECONDS[0]), VIEW_SECONDS[1])
        low, high = pitch_span(self._bars)
        fits = high - low <= WIDEST_SPAN
        centre = (low + high) / 2 if fits else self._bars[self._passage.start].pitch
        self._window = PitchWindow(centre, min(high - low, WIDEST_SPAN), 0 if fits else 4)
        self._widening = Widening()
        if not glides:
            self._start, self._lag = self._entry - self._lead, 0.0
        self.show_waiting()

    def show_waiting(self) -> None:
        """Before a take, the tuner helps the singer to find the first note."""
        first, entry = self._passage.start, self._entry
        self._hear(first)
        self.beat.show_time(None)
        pose = (self._start, self._lag, self._window.centre, self._widening.now, self._voice.latest)
        if pose != self._resting:  # a still picture needs no painting
            self._resting = pose
            cursor = entry - WAITING_SHARE * self._seconds / 2
            self._move(cursor, entry - self._lead + self._browsed, None)
            self.moved.emit(None)
        self._show_tuner(first)

    def show_playing(self, seconds: float) -> None:
        counting, seconds = seconds < 0, seconds + self._origin
        index = min(max(note_at(self._exercise, seconds), self._passage[0]), self._passage[-1])
        self._hear(index)
        self._move(seconds, self._view_from(seconds), None if counting else index)
        self.moved.emit(seconds)
        self.beat.show_time(seconds)
        if self._exercise.dictation:
            self._show_sign("♪", tr("Listen"))
        else:
            self._show_tuner(index)

    def show_take(self, progress: TakeProgress, phase: Phase, count: int) -> None:
        first, origin = self._passage.start, self._origin
        index, position = first + progress.index, origin + progress.position
        self._hear(index)
        if progress.marks.shift is not None:
            self._chosen = progress.marks.shift
        if not self._hides_trace:
            self.grid.set_trace(origin + progress.trace.times, progress.trace.pitches - self._shift)
            if progress.grades is not self._graded:
                self._graded, grades = progress.grades, [None] * first + progress.grades
                self.grid.set_grades(grades)
                self.staff.set_grades(grades)
        counting = phase != Phase.SINGING and not progress.calling
        self.beat.show_time(position if progress.in_time and not counting else None)
        self._move(position, position - CURSOR_SHARE * self._seconds, None if counting else index)
        self.moved.emit(position)
        if progress.calling:
            self._show_sign("♪", tr("Again, slower") if progress.again else tr("Listen"))
        elif phase == Phase.COUNT_IN and count:
            self._show_sign(str(count), tr("Your turn") if progress.in_turns else tr("Get ready"))
        elif phase == Phase.PREPARING:  # a backing track can take some seconds
            self._show_sign("…", tr("Get ready"))
        else:
            onward = progress.marks.onward
            self._show_tuner(index, onward and first + onward)

    @property
    def _shift(self) -> float:
        """The semitones by which the singer may lie above the written notes."""
        return self._octave.semitones if self._chosen is None else self._chosen

    @property
    def _entry(self) -> float:
        """Where the view waits: at the first note, if an introduction would hide it."""
        onset = self._bars[self._passage.start].onset
        return onset if self._passage.start or onset > self._seconds / 2 else 0.0

    @property
    def _lead(self) -> float:
        return self._seconds * (PASSAGE_SHARE if self._passage.start else WAITING_SHARE)

    @property
    def _origin(self) -> float:
        """The seconds of the whole at which what is sung begins."""
        cut = len(self._passage) < len(self._bars)
        return self._bars[self._passage.start].onset if cut else 0.0

    def _click(self, index: int) -> None:
        if self.grid.choosing:
            self.start_clicked.emit(index)

    def _browse(self, seconds: float) -> None:
        latest = max(self._entry, self._exercise.duration - self._seconds / 2)
        self._browsed = min(max(self._entry + self._browsed + seconds, 0.0), latest) - self._entry
        self._resting = None

    def _view_from(self, seconds: float) -> float:
        return max(seconds - CURSOR_SHARE * self._seconds, -WAITING_SHARE * self._seconds)

    def _hear(self, index: int) -> None:
        times, pitches = self._reader.read_curve()
        pitches -= self._context.singer.tuning.offset
        self._voice.extend(times, pitches)
        self._named.listen()
        self.grid.lights_key = self._named.sounding
        if self._bars[index].pitched and self._chosen is None:
            final = len(pitches) - len(self._reader.tip)
            self._octave.hear(pitches[:final], self._bars[index].pitch)

    def _move(self, cursor: float, start: float, index: int | None) -> None:
        elapsed, self._drawn_at = time.monotonic() - self._drawn_at, time.monotonic()
        elapsed = min(elapsed, JUMP_SECONDS)
        if abs(start - self._start - elapsed) > JUMP_SECONDS:
            self._lag += self._start - start
        self._start, self._lag = start, self._lag * math.exp(-elapsed / GLIDE_SECONDS)
        self._lag = 0.0 if abs(self._lag) < 1e-3 else self._lag
        self.grid.show_time(start + self._lag, start + self._lag + self._seconds)
        self._window.follow(self._bars[index or self._passage.start].pitch, elapsed)
        sung = None if self._hides_trace else self._voice.latest
        held = None if sung is None else self._voice.steady
        self._widening.follow(
            None if held is None else held - self._shift, self._window.edges, elapsed
        )
        self.grid.show_pitch(*self._widening.around(self._window.edges))
        self.grid.set_cursor(cursor, None if sung is None else sung - self._shift)
        self.grid.set_current(index)
        self.staff.set_current(index)
        self.staff.keep_step()
        key = self._written.key_at(max(0.0, cursor)) if self._modulates else self._key
        if key != self._key:
            self._key = key
            self.grid.set_scale(key, self._context.singer.naming)

    def _show_tuner(self, index: int, onward: int | None = None) -> None:
        """Name the target and measure against it; with no one pitch to aim at, name the voice."""
        singer, pointer = self._context.singer, self._pointer
        sung = None if self._hides_trace else heard_pitch(self._voice.pitches)
        unaimed = self._exercise.dictation or (self.any_key and self._chosen is None)
        targets = [] if unaimed else aims(self._bars, (index, onward or index), self._shift)
        named = None if self._hides_trace else self._named.pitch
        sung = sung if targets else named  # the needle beside a target names nothing
        pointer.follow(named, targets, self._voice.times[-1] if len(self._voice.times) else 0.0)
        if (naming := naming_for(self._exercise, singer.naming)) is not singer.naming:
            singer = replace(singer, naming=naming)
        written = self._written.notes[index].pitch + self._shift
        if pointer.way and pointer.pitch is not None:
            self.tuner.show_way(pointer.way, pointer.pitch, written, self._key, singer)
            self.grid.set_aim(self._bars[index].pitch)
        else:
            self.tuner.show_pitch(sung, self._key, singer, targets[0] if targets else None, written)
            self.grid.set_aim(None)

    def _show_sign(self, sign: str, caption: str) -> None:
        self.tuner.show_sign(sign, caption)
        self.grid.set_aim(None)

    def _sound_note(self, index: int) -> None:
        sound_key(self._context, round(self._bars[index].pitch))

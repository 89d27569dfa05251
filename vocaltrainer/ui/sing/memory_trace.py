"""The live trace with a memory: it rests with the singer, and can be looked back through."""

import math
import time

import numpy as np

from vocaltrainer.language import tr
from vocaltrainer.pitch.track import FRAME_SECONDS
from vocaltrainer.practice.live.rehearing import Rehearing
from vocaltrainer.practice.live.remembered_phrases import PhraseReading, RememberedPhrases
from vocaltrainer.practice.live.remembering import Remembering
from vocaltrainer.practice.take.clock import Span
from vocaltrainer.scoring.free.wording import note_labels
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.grid.following import GLIDE_SECONDS
from vocaltrainer.ui.grid.rolling import CHANGING_SECONDS
from vocaltrainer.ui.screen import keep_focus_on
from vocaltrainer.ui.sing.handling import Handling
from vocaltrainer.ui.sing.live_trace import AHEAD_SECONDS, PAST_SECONDS, SPAN, LiveTrace
from vocaltrainer.ui.sing.looking_back import LookingBack
from vocaltrainer.ui.sing.memory_grid import MemoryGrid
from vocaltrainer.ui.widgets.controls import Button
from vocaltrainer.ui.widgets.layout import STRETCH, column
from vocaltrainer.ui.widgets.tuner import heard_pitch

SINGING_FRAMES, SINGING_SPREAD = 35, 2.5  # talk holds no pitch so long, within so many semitones
LABEL_ROOM = 3.0  # semitones between the singing and the grid's edge
STRAY_PERCENT = 1  # of the frames that are looked back at may lie out of view
LABELLED_PIXELS = 25  # to a second: further out, the labels would hide the trace


class MemoryTrace(LiveTrace):
    """Call `refresh` once for each frame of the screen."""

    grid: MemoryGrid

    def __init__(self, context: Context) -> None:
        super().__init__(context, MemoryGrid())
        self.remembering = Remembering(context.live_audio)
        self.rehearing = Rehearing(context.live_audio)
        self.looking = LookingBack(RememberedPhrases(self.remembering.memory))
        self.handling = Handling(self.grid, lambda: self.looking)
        self.now_button = Button(tr("Back to now"), "arrow-right", on_click=self.to_now)
        self.tuner.setLayout(column(self.now_button, STRETCH, margin=6))
        self.now_button.hide()
        self._singer_id = context.singer.id
        self._reading: Job | None = None
        self._viewed: object = None  # what the grid was last given, looking back; None while live
        self._labelled: object = None
        self._stretches: object = None
        self._drawn: object = None
        self._window.margin = LABEL_ROOM
        self._pitches = self._wanted_pitches = self._window.edges
        self.grid.key_pressed.connect(lambda _: self.rehearing.give_way())
        self.handling.clicked.connect(self._hear_from)
        context.singer_changed.connect(self._change_singer)
        context.settings_changed.connect(self._show_afresh)

    def refresh(self, *, recording: bool) -> None:
        self.rehearing.follow()
        live_audio, deaf = self._context.live_audio, self.rehearing.audible
        if deaf or not (live_audio.watched and self.isVisible()):
            self.remembering.pause()
        else:
            self.remembering.listen(resting=not recording)
        self._follow_memory()
        looking = self.looking
        looking.present = looking.memory.present(live_audio.smooth_now)
        if looking.view or deaf:
            self._listen()
            if deaf:
                self.recent.cut(-math.inf)
            elif self._sings() and not self.handling.in_hand:
                self.to_now()
        if looking.view:
            self._show_back(looking.view, deaf=deaf)
        else:
            self._show_present(deaf=deaf)
        self._show_labels()
        unpictured = looking.view or not self._picture
        marked = unpictured and (looking.view or looking.selection or looking.memory.resting)
        self.grid.set_chosen(looking.chosen if marked else None, selected=bool(looking.selection))

    def leave(self) -> None:
        self.rehearing.stop()
        self.remembering.pause()

    def to_now(self) -> None:
        self.rehearing.stop()
        self.looking.to_now()

    def toggle_playing(self) -> None:
        if self.rehearing.playing:
            self.rehearing.stop()
        elif chosen := self.looking.chosen:
            self.looking.reveal(*chosen)
            self._play(chosen)

    def _hear_from(self, seconds: float) -> None:
        if not self._context.live_audio.holders and (span := self.looking.point_at(seconds)):
            self._play(span)

    def _play(self, span: Span) -> None:
        self.remembering.pause()
        self.rehearing.play(self.looking.memory, *span)

    def _change_singer(self) -> None:
        if self._context.singer.id != self._singer_id:
            self._singer_id = self._context.singer.id
            self.remembering.forget()
            self.recent.cut(-math.inf)
            self.tuner.clear()
            self._follow_memory()
        self._show_afresh()

    def _show_afresh(self) -> None:
        self._labelled = self._drawn = self._stretches = None
        self._viewed = self._viewed and ()

    def _follow_memory(self) -> None:
        """Have the new singing read for its notes, off this thread."""
        context, memory = self._context, self.remembering.memory
        if memory is not self.looking.memory:
            self.rehearing.stop()
            if self._reading:
                self._reading.cancel()
            self.looking = LookingBack(RememberedPhrases(memory))
            self._show_afresh()
        if self._reading and self._reading.running:
            return
        if read := self.looking.phrases.due(context.settings.sing_key, context.singer.tuning):
            self._reading = Job(self, lambda _: read(), self._accept)

    def _accept(self, reading: PhraseReading) -> None:
        self.looking.phrases.accept(reading)
        self.looking.move_on()
        self._labelled = None

    def _sings(self) -> bool:
        last = self.recent.pitches[-SINGING_FRAMES:]
        held = len(last) == SINGING_FRAMES and float(np.ptp(last)) < SINGING_SPREAD
        return held and self._voice.sounding

    def _show_present(self, *, deaf: bool) -> None:
        memory, grid = self.looking.memory, self.grid
        if self._viewed is not None:
            self._viewed = self._drawn = None
            if self.now_button.hasFocus():
                keep_focus_on(self)
            self.now_button.hide()
            grid.set_stamps(())
            grid.set_played(None, None)
            grid.show_time(-PAST_SECONDS, AHEAD_SECONDS)
            grid.set_cursor(0)
        stretches = (
            memory.stretches[-1].first if memory.count else 0,
            self.remembering.corrections,
        )
        if stretches != self._stretches:
            self._stretches = stretches
            grid.redraw()
        if deaf:
            self._roll(self._context.live_audio.smooth_now, np.zeros(0), still=not self._picture)
            self._show_tuner(None)
        else:
            self.show_live()

    def _roll(self, now: float, heard: np.ndarray, *, still: bool) -> float:
        if self._picture:  # it shows hisses and breaths too, so the trace rolls on with it
            self._drawn = None
            return super()._roll(now, heard, still=still)
        memory, recent, grid = self.looking.memory, self.recent, self.grid
        present = memory.present(now)
        lag = now - present
        since = max(memory.end - FRAME_SECONDS / 2, present - CHANGING_SECONDS)
        tip = slice(recent.times.searchsorted(since + lag), None)
        drawn = (present, memory.count, bool(np.isfinite(recent.pitches[tip]).any()))
        if drawn != self._drawn or drawn[-1]:  # a rest needs no painting
            times, pitches = memory.curve(present - PAST_SECONDS - 1, memory.end, 2)
            times = np.concatenate([times, recent.times[tip] - lag])
            pitches = np.concatenate([pitches - self._offset, recent.pitches[tip]])
            grid.origin = grid.roll_to(present, still=still and self._drawn is not None)
            self._draw(times - grid.origin, pitches, heard)
            self._drawn = drawn
        return grid.origin

    def _show_back(self, view: Span, *, deaf: bool) -> None:
        looking, grid, played = self.looking, self.grid, self.rehearing.position
        memory, (start, end) = looking.memory, view
        if played is not None and not start <= played <= end and not self.handling.in_hand:
            looking.reveal(played, played + end - start)
        viewed = (view, memory.start if start < memory.start else 0, min(memory.end, end))
        if viewed != self._viewed:
            self._show_view(start, end)
            self._viewed = viewed
        self._glide()
        if played is None:
            grid.set_played(None, None)
            self._show_tuner(None if deaf else self._voice.pitch)
        else:
            pitches = memory.curve(played - CHANGING_SECONDS, played)[1] - self._offset
            sounding = len(pitches) and np.isfinite(pitches[-1])
            grid.lights_key = True
            grid.set_played(played, float(pitches[-1]) if sounding else None)
            self._show_tuner(heard_pitch(pitches))

    def _show_view(self, start: float, end: float) -> None:
        memory, grid = self.looking.memory, self.grid
        if self._viewed is None:
            self._pitches = self._wanted_pitches = grid.frame.low, grid.frame.high
            self._backdrop.setVisible(False)
            self.now_button.show()
        times, pitches = memory.curve(start - CHANGING_SECONDS, end + CHANGING_SECONDS)
        pitches -= self._offset
        grid.origin = 0.0
        grid.show_time(start, end)
        grid.set_trace(times, pitches)
        grid.set_cursor(None)
        shown = (s for s in memory.stretches if s.span[1] > start and s.span[0] < end)
        grid.set_stamps([(s.span[0], s.time_of_day(max(s.span[0], start))) for s in shown])
        notes = (note.sung for phrase in self.looking.phrases.all for note in phrase.notes)
        named = [note.pitch for note in notes if start < note.onset < end]
        if len(sung := named or pitches[np.isfinite(pitches)]):
            low, high = np.percentile(sung, (STRAY_PERCENT, 100 - STRAY_PERCENT))
            low, high = low - LABEL_ROOM, high + LABEL_ROOM
            span = max(SPAN, high - low)
            bottom = min(max(self._wanted_pitches[0], high - span), low)
            self._wanted_pitches = bottom, bottom + span

    def _glide(self) -> None:
        elapsed, self._drawn_at = time.monotonic() - self._drawn_at, time.monotonic()
        share = 1 - math.exp(-elapsed / GLIDE_SECONDS)
        (low, high), (to_low, to_high) = self._pitches, self._wanted_pitches
        self._pitches = low + share * (to_low - low), high + share * (to_high - high)
        self.grid.show_pitch(*self._pitches)

    def _show_labels(self) -> None:
        """Give the grid the labels in and around its view."""
        looking, singer = self.looking, self._context.singer
        start, end = looking.shown
        page = 2.0 ** math.ceil(math.log2(end - start))
        around = ((start // page - 0.25) * page, (start // page + 2.25) * page)
        crowded = self.grid.frame.width < LABELLED_PIXELS * (end - start)
        if crowded or (self._picture and not looking.view):
            around = (0.0, 0.0)
        if around != self._labelled:
            self._labelled, level = around, LEVELS[singer.level]
            near = [p for p in looking.phrases.all if p.offset > around[0] and p.onset < around[1]]
            labels = (label for p in near for label in note_labels(p, singer.naming, level))
            self.grid.set_labels([label for label in labels if label.sung.offset > around[0]])

    @property
    def _offset(self) -> float:
        return self._context.singer.tuning.offset

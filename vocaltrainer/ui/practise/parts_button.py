"""The one control for music in parts or verses: which to sing, and how to hear the others."""

from dataclasses import replace
from itertools import pairwise
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QScrollArea

from vocaltrainer.formats.score.choosing import in_part
from vocaltrainer.formats.score.later_verses import in_verse, opening_words, verse_count
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.mix import LEFT, RIGHT
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.practise.faders import Faders, fader_names
from vocaltrainer.ui.practise.setup import Setup
from vocaltrainer.ui.widgets.controls import Choice, Label
from vocaltrainer.ui.widgets.layout import column, form
from vocaltrainer.ui.widgets.popover import PopoverButton

TALLEST_FADERS = 280  # pixels: more voices than fit in this are scrolled
WIDEST_CHOICE = 340  # pixels


class PartsButton(PopoverButton):
    """It shows only for music that has several parts or verses."""

    changed = Signal(Setup)  # there is something else to sing
    adjusted = Signal(Setup)  # only what is heard or shown differs, so the music can play on

    def __init__(self, context: Context) -> None:
        contents = column(gap=12)
        super().__init__(tr("Parts"), "people", contents)
        self._context = context
        self._setup: Setup | None = None
        self._job: Job | None = None
        self.part, self.verse = Choice(tr("Your part"), {}), Choice(tr("Verse"), {})
        ears = {0: tr("Both ears"), LEFT: tr("The left ear"), RIGHT: tr("The right ear")}
        self.ear = Choice(tr("Hear your part in"), ears)
        self.ear.setToolTip(tr("The other parts go to the other ear."))
        self.on_speakers = Label(tr("One ear needs headphones. Speakers play in mono."), "muted")
        self.staves = QCheckBox(tr("Show the other voices' staves"))
        self.faders, self._area = Faders({}), QScrollArea()
        self._area.setWidget(self.faders)
        self._area.setWidgetResizable(True)
        self._area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._choices = form((tr("Your part"), self.part), (tr("Verse"), self.verse))
        self._ears = form((tr("Hear your part in"), self.ear))
        contents.addLayout(column(self._choices, self._area, self._ears, self.on_speakers))
        contents.addWidget(self.staves)
        for choice in (self.part, self.verse):
            choice.setMaximumWidth(WIDEST_CHOICE)
        self.part.chosen.connect(self._change_part)
        self.verse.chosen.connect(self._change_verse)
        self.ear.chosen.connect(self._change_mix)
        self.staves.clicked.connect(self._show_staves)
        self.pressed.connect(self._show_speakers)
        self.hide()

    def show_setup(self, setup: Setup) -> None:
        if self._setup is None or self._setup.written is not setup.written:
            self._offer(setup.written)
        self._setup = setup
        self.part.select(setup.written.part)
        self.verse.select(setup.verse)
        self.ear.select(setup.mix.own_ear)
        self.faders.show_mix(setup.mix)
        self.staves.setChecked(setup.all_staves)
        self._show_speakers()
        self.show_in_force(self._in_force(setup))

    def set_busy(self, busy: bool) -> None:
        """The mix may always change, but not what is being sung."""
        self.part.setEnabled(not busy)
        self.verse.setEnabled(not busy)

    def _offer(self, exercise: Exercise) -> None:
        if self._job:
            self._job.cancel()
        self._job = None
        verses = range(1, verse_count(exercise) + 1)
        in_parts, in_verses = len(exercise.singable) > 1, len(verses) > 1
        self.setVisible(in_parts or in_verses)
        self.relabel(*((tr("Parts"), "people") if in_parts else (tr("Verses"), "notes")))
        self.part.set_options({n: exercise.parts[n - 1].name for n in exercise.singable})
        self.verse.set_options({n: _verse_name(exercise, n) for n in verses if in_verses})
        self._choices.setRowVisible(self.part, in_parts)
        self._choices.setRowVisible(self.verse, in_verses)
        self._ears.setRowVisible(self.ear, in_parts)
        self._area.setVisible(in_parts)
        self.staves.setVisible(len(exercise.voices) > 1)
        if (names := fader_names(exercise)) != self.faders.names:
            self._use(Faders(names))

    def _use(self, faders: Faders) -> None:
        self.faders = faders
        faders.moved.connect(self._change_mix)
        self._area.setWidget(faders)
        faders.setAutoFillBackground(False)
        faders.show()
        size = faders.sizeHint()
        self._area.setFixedHeight(min(size.height(), TALLEST_FADERS))
        bar = self._area.verticalScrollBar().sizeHint().width() * (size.height() > TALLEST_FADERS)
        self._area.setMinimumWidth(size.width() + bar)
        for first, second in pairwise([self.part, self.verse, *faders.controls, self.ear]):
            self.setTabOrder(first, second)

    def _in_force(self, setup: Setup) -> list[str]:
        mix, moved = setup.mix, []
        for number, name in self.faders.names.items():
            if mix.gain(number) != 1:
                volume = tr("{part} volume", part=name)
                moved.append(volume if mix.gain(number) else tr("Mute {part}", part=name))
        return moved + [f"{tr('Hear your part in')}: {self.ear.currentText()}"] * bool(mix.own_ear)

    def _show_speakers(self) -> None:
        self.on_speakers.setVisible(
            bool(self.ear.value and self._context.live_audio.hears_speakers)
        )
        self.panel.adjustSize()

    def _change_mix(self) -> None:
        if self._setup:
            mix = replace(self.faders.applied_to(self._setup.mix), own_ear=self.ear.value)
            self._adjust(mix=mix)

    def _show_staves(self) -> None:
        self._adjust(all_staves=self.staves.isChecked())

    def _adjust(self, **changes: Any) -> None:
        if self._setup:
            self.adjusted.emit(replace(self._setup, **changes))

    def _change_verse(self, verse: int) -> None:
        if self._setup and verse != self._setup.verse:
            self.changed.emit(replace(self._setup, verse=verse))

    def _change_part(self, number: int) -> None:
        if self._job:
            self._job.cancel()
        self._job = None
        if self._setup is None or number == self._setup.written.part:
            return
        library, written = self._context.library, self._setup.written

        def work(_: object) -> Exercise:
            return library.open(library.add_part(in_part(written, number)))

        self._job = Job(self, work, self._part_kept, self._part_lost)

    def _part_kept(self, exercise: Exercise) -> None:
        self._job = None
        self._context.library_changed.emit()
        if self._setup:
            self.changed.emit(self._setup.in_part(exercise))

    def _part_lost(self, reason: str) -> None:
        self._job = None
        self._context.announced.emit(reason)
        if self._setup:
            self.show_setup(self._setup)


def _verse_name(exercise: Exercise, number: int) -> str:
    """A hymn's own text often begins with the number."""
    words = opening_words(in_verse(exercise, number)).lstrip("0123456789. \xa0").rstrip(",;:.")
    return f"{number}. {words}…"

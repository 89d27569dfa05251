"""The form for endless sight-singing and dictation."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr, tr_count
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import MODES, Key
from vocaltrainer.music.melodies import LEAPS, LENGTHS, RHYTHM_LEVELS, Recipe, generate
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.library.pickers import captioned
from vocaltrainer.ui.staff.staff_view import StaffView
from vocaltrainer.ui.widgets.controls import Button, Choice, Label
from vocaltrainer.ui.widgets.layout import STRETCH, Card, column, row

OFFERED_MODES = [mode for mode in MODES if mode not in ("locrian", "melodic minor")]
OFFERED_PITCHES = range(84, 35, -1)  # C6 down to C2
DICTATION_BARS = 2  # as much as a beginner can hold in mind
SIGHT_BARS = 8


class GeneratorForm(QWidget):
    chosen = Signal(object)  # an Exercise

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._suited_to: object = None
        self.melody: Exercise | None = None
        kinds = {False: tr("Sight-singing"), True: tr("Dictation")}
        lengths = {bars: tr_count("{n} bar", "{n} bars", bars) for bars in LENGTHS}
        self.kind = Choice(tr("Task"), kinds)
        self.tonic = Choice(tr("Keynote"), {})
        self.mode = Choice(tr("Scale"), {mode: tr(MODES[mode].title) for mode in OFFERED_MODES})
        self.low = Choice(tr("Lowest note"), {})
        self.high = Choice(tr("Highest note"), {})
        self.leap = Choice(tr("Largest leap"), {size: tr(name) for size, name in LEAPS.items()}, 4)
        self.rhythm = Choice(tr("Rhythm"), {n: tr(name) for n, name in RHYTHM_LEVELS.items()})
        self.bars = Choice(tr("Length"), lengths, SIGHT_BARS)
        self.staff = StaffView()
        self.sing = Button(tr("Sing it"), "microphone", kind="primary", on_click=self._choose)
        self.kind.chosen.connect(self._change_kind)
        for choice in self._choices():
            choice.chosen.connect(self.compose)
        about = tr("A new melody every time: read it at sight, or hear it and sing it back.")
        another = Button(tr("Another melody"), "loop", on_click=self.compose)
        card = Card(
            Label(about, "muted", wrap=True),
            captioned(self.kind, self.bars),
            captioned(self.tonic, self.mode, self.low, self.high),
            captioned(self.leap, self.rhythm),
            title=tr("Sight-singing and dictation"),
        )
        self.setLayout(column(card, self.staff, row(STRETCH, another, self.sing), STRETCH))

    def recipe(self) -> Recipe:
        low, high = sorted((self.low.value, self.high.value))
        key = Key.on(self.tonic.value, self.mode.value)
        return Recipe(
            key, low, high, self.leap.value, self.rhythm.value, self.bars.value, self.kind.value
        )

    def compose(self) -> None:
        try:
            self.melody = generate(self.recipe())
            message = tr("The notes stay hidden until you have sung them back.")
        except VocalTrainerError as error:
            self.melody, message = None, str(error)
        self.sing.setEnabled(self.melody is not None)
        shown = None if self.kind.value else self.melody
        self.staff.set_exercise(shown, self._context.singer.naming, message=message)

    def showEvent(self, event: QShowEvent) -> None:
        if self._suited_to != self._context.singer:
            self._suit_singer()
        self.compose()

    def _choices(self) -> tuple[Choice, ...]:
        pitches = (self.tonic, self.mode, self.low, self.high)
        return (self.kind, *pitches, self.leap, self.rhythm, self.bars)

    def _suit_singer(self) -> None:
        """Offer an octave from the keynote, low in the singer's range."""
        singer = self._suited_to = self._context.singer
        low, high = (singer.range.low, singer.range.high) if singer.range else (58, 72)
        keynote = low + max(0, min(3, (high - low - 12) // 2 + 1))
        names = {pitch: singer.naming.with_octave(pitch) for pitch in OFFERED_PITCHES}
        tonics = {tonic: singer.naming.name(Key.on(tonic).tonic) for tonic in range(12)}
        self.tonic.set_options(tonics, keynote % 12)
        self.low.set_options(names, max(OFFERED_PITCHES[-1], low, keynote - 1))
        self.high.set_options(names, min(OFFERED_PITCHES[0], high, keynote + 12))

    def _change_kind(self, dictation: bool) -> None:
        self.bars.select(DICTATION_BARS if dictation else SIGHT_BARS)

    def _choose(self) -> None:
        self.chosen.emit(self.melody)

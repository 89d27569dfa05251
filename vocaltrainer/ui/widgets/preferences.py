"""Controls bound to the singer's profile. Any number of copies stay in step."""

from dataclasses import replace

from vocaltrainer.language import tr
from vocaltrainer.music.names import SYSTEMS
from vocaltrainer.music.tuning import TEMPERAMENTS
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.widgets.controls import Choice, Number

A4_RANGE = (392, 466)  # Hz: from French baroque pitch to a semitone above modern


class _Bound(Choice):
    """Shows and changes `field` of the singer, or of the singer's `part`."""

    def __init__(self, context: Context, name: str, options: dict, part: str, field: str) -> None:
        super().__init__(name, options)
        self._context, self._part, self._field = context, part, field
        self._show()
        self.chosen.connect(self._change)
        context.singer_changed.connect(self._show)

    def _show(self) -> None:
        singer = self._context.singer
        self.select(getattr(getattr(singer, self._part) if self._part else singer, self._field))

    def _change(self, value: object) -> None:
        change = {self._field: value}
        if self._part:
            change = {self._part: replace(getattr(self._context.singer, self._part), **change)}
        self._context.change_singer(**change)


def note_names(context: Context) -> Choice:
    options = {system: tr(title) for system, title in SYSTEMS.items()}
    return _Bound(context, tr("Note names"), options, "naming", "system")


def minor_keys(context: Context) -> Choice:
    options = {True: tr("La-based"), False: tr("Do-based")}
    return _Bound(context, tr("Minor keys"), options, "naming", "la_based_minor")


def temperament(context: Context) -> Choice:
    options = {name: tr(title) for name, title in TEMPERAMENTS.items()}
    return _Bound(context, tr("Tuning"), options, "tuning", "temperament")


def level(context: Context) -> Choice:
    options = {name: tr(level.title) for name, level in LEVELS.items()}
    return _Bound(context, tr("Level"), options, "", "level")


class ConcertPitch(Number):
    def __init__(self, context: Context) -> None:
        super().__init__(tr("Concert pitch A4"), *A4_RANGE, 440, tr("Hz"))
        self._context = context
        self._show()
        self.valueChanged.connect(self._change)
        context.singer_changed.connect(self._show)

    def _show(self) -> None:
        self.show_value(round(self._context.singer.tuning.a4))

    def _change(self, hertz: int) -> None:
        self._context.change_singer(tuning=replace(self._context.singer.tuning, a4=float(hertz)))

"""One past take: its scores, trace and sound, its note, and what can be done with it."""

from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QMenu, QWidget

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.language import tr
from vocaltrainer.music.key import Key
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.take.renditions import Rendition
from vocaltrainer.store.history import Store
from vocaltrainer.store.saved_take import Take, TakeFilter, TakeRow, exercise_key
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.history.words import length_of_time, moment_name, take_title
from vocaltrainer.ui.result.rendition_choice import TITLES
from vocaltrainer.ui.result.result_view import ResultView
from vocaltrainer.ui.widgets.controls import Button, Choice, ElidedLabel, named
from vocaltrainer.ui.widgets.file_dialogs import ask_save_path
from vocaltrainer.ui.widgets.layout import column, row

MOST_COMPARED = 30  # of the latest takes; the first and the best are offered too
SOUND_KINDS = "WAV (*.wav);;FLAC (*.flac);;MP3 (*.mp3);;Ogg (*.ogg)"


@dataclass(frozen=True)
class _Opened:
    take: Take
    track: Track
    others: list[TakeRow]  # of the same exercise


def _open(store: Store, take_id: str) -> _Opened:
    take = store.take(take_id)
    try:
        track = store.track(take_id)
    except VocalTrainerError as error:  # the scores and the sound are still worth showing
        take, track = replace(take, notices=(*take.notices, str(error))), Track.empty()
    alike = TakeFilter(exercise_key(take.exercise))
    rows = store.takes(take.singer_id, alike) if take.result else []
    scored = [other for other in rows if other.id != take.id and other.overall is not None]
    best = sorted(scored, key=lambda other: other.overall or 0)[-1:]
    offered = {*scored[:MOST_COMPARED], *scored[-1:], *best}
    return _Opened(take, track, [other for other in scored if other in offered])


class Review(QWidget):
    delete_wanted = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.take: Take | None = None
        self._job: Job | None = None
        self.title, self._when = ElidedLabel(role="heading"), ElidedLabel(role="caption")
        self.view = ResultView(context)
        self.compare = Choice(tr("Compare with another take"), {})
        self.compare.chosen.connect(self._overlay)
        self.note = named(QLineEdit(placeholderText=tr("Add a note to this take")), tr("Note"))
        self.note.editingFinished.connect(self.save_note)
        self._again = Button(tr("Sing again"), "microphone", on_click=self._sing_again)
        menu = QMenu(self)
        self.exports = {
            way: menu.addAction(text, partial(self._export_sound, way))
            for way, text in (
                (Rendition.AS_SUNG, tr("Export the sound…")),
                (Rendition.ACCOMPANIED, tr("Export with accompaniment…")),
                (Rendition.IN_TUNE, tr("Export moved into tune…")),
            )
        }
        self._studio = menu.addAction(tr("Open in the Studio"), self._open_in_studio)
        menu.addSeparator()
        menu.addAction(tr("Delete"), self.delete_wanted.emit)
        more = Button(tr("More"), "more", bare=True)
        more.setMenu(menu)
        heading = row((column(self.title, self._when, gap=0), 1), self._again, more)
        self.setLayout(column(heading, (self.view, 1), row((self.note, 1), self.compare), gap=8))

    def open_take(self, take_id: str) -> None:
        self.save_note()
        self.view.stop()
        store = self.context.store
        self._start(
            Job(self, lambda _: _open(store, take_id), self._show, self.context.announced.emit)
        )

    def save_note(self) -> None:
        take, store, text = self.take, self.context.store, self.note.text().strip()
        if take and text != take.comment:
            self.take = replace(take, comment=text)
            changed = self.context.takes_changed
            Job(self, lambda _: store.set_comment(take.id, text), lambda _: changed.emit())

    def _start(self, job: Job) -> None:
        if self._job:
            self._job.cancel()
        self._job = job

    def _show(self, opened: _Opened) -> None:
        take = self.take = opened.take
        self.title.setText(take_title(take.title, exercise_key(take.exercise)))
        self._when.setText("  ·  ".join(self._details(take)))
        self.note.setText(take.comment)
        self.note.setCursorPosition(0)
        self.view.show_take(take, opened.track)
        others = {o.id: f"{moment_name(o.created)}  ·  {o.overall:.0f}" for o in opened.others}
        self.compare.set_options({"": tr("Compare with…"), **others})
        self.compare.setVisible(bool(others))
        self._again.setVisible(take.exercise is not None)
        self._studio.setEnabled(take.has_audio)
        for way, action in self.exports.items():
            action.setEnabled(take.has_audio and way in self.view.sung_take.renditions)

    def _details(self, take: Take) -> list[str]:
        details = [moment_name(take.created), length_of_time(take.duration)]
        if take.exercise and take.exercise.bars:
            details.append(self.context.singer.naming.key_name(take.exercise.key))
        elif take.tuning and take.key != Key():
            details.append(self.context.singer.naming.key_name(take.key))
        if not take.has_audio:
            details.append(tr("sound dropped to save space"))
        return details + list(take.notices if take.result is None else ())

    def _overlay(self, other_id: str) -> None:
        self.view.overlay(None)
        self.compare.setItemText(0, tr("No comparison") if other_id else tr("Compare with…"))
        store = self.context.store

        def load(_: object) -> tuple[Take, Track] | tuple[None]:
            return (store.take(other_id), store.track(other_id)) if other_id else (None,)

        self._start(Job(self, load, lambda other: self.view.overlay(*other)))

    def _sing_again(self) -> None:
        if self.take and self.take.exercise:
            self.context.practise(self.take.exercise, fit=False)

    def _open_in_studio(self) -> None:
        if self.take:
            self.context.open_in_studio(self.take.id)

    def _export_sound(self, way: Rendition) -> None:
        take, store, sung = self.take, self.context.store, self.view.sung_take
        singer, instrument = self.context.singer, self.context.settings.instrument
        kind = "" if way == Rendition.AS_SUNG else f" ({tr(TITLES[way]).lower()})"
        name = f"{self.title.text()}{kind}.wav"
        if take and (path := ask_save_path(self, tr("Export the sound"), name, SOUND_KINDS)):
            said, announced = tr("Saved {name}.", name=path.name), self.context.announced
            Job(
                self,
                lambda _: write_audio(
                    path, *sung.rendered(way, store.audio(take.id), singer, instrument)
                ),
                lambda _: announced.emit(said),
            )

"""Choosing the engine, laying others over it, and rating them against a reference track."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QGridLayout

from vocaltrainer.formats.sound.tracks import track_file
from vocaltrainer.formats.tables.references import read_reference_track
from vocaltrainer.language import tr
from vocaltrainer.pitch.comparison import TrackRating, rate_track
from vocaltrainer.pitch.engines import ENGINES
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.ui.background import Progress
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.studio.subject import FULL_RATE_SECONDS, Subject
from vocaltrainer.ui.studio.tools.kernel_fields import KernelFields
from vocaltrainer.ui.studio.tools.tool import (
    NO_VALUE,
    Figures,
    Tool,
    heading,
    hint,
    in_cents,
    per_cent,
)
from vocaltrainer.ui.studio.workbench import REFERENCE
from vocaltrainer.ui.widgets.controls import Button, Choice
from vocaltrainer.ui.widgets.layout import STRETCH, boxed, column, row

WEIGHTED = "kernels:"  # stands for the kernels with any options


class EnginesTool(Tool):
    needs_sound = True

    def __init__(self, melogram: Melogram) -> None:
        super().__init__(melogram)
        self.engine = Choice(tr("Engine"), {name: name for name in ENGINES})
        self.engine.chosen.connect(self._use_chosen)
        self.kernels = KernelFields()
        self.kernels.changed.connect(self._use_chosen)
        self.boxes = {name: QCheckBox(name) for name in ENGINES}
        self.ratings = {name: Figures() for name in (WEIGHTED, *ENGINES)}
        titles = {WEIGHTED: tr("kernels, weighted")}
        self._cards = {
            name: boxed(column(heading(titles.get(name, name)), figures, gap=4))
            for name, figures in self.ratings.items()
        }
        boxes = QGridLayout()
        for place, (name, box) in enumerate(self.boxes.items()):
            boxes.addWidget(box, *divmod(place, 2))
            box.clicked.connect(partial(self._toggle, name))
        choose = Button(tr("Reference track…"), "folder", on_click=self._ask_for_reference)
        self._remove = Button(tr("Remove the reference"), "close", bare=True, on_click=self._drop)
        self._hint = hint(tr("Open a table of times and frequencies to rate the engines by it."))
        self.setLayout(
            column(
                heading(tr("Engine")),
                self.engine,
                self.kernels,
                heading(tr("Lay others over it")),
                boxes,
                row((choose, 1), self._remove),
                self._hint,
                *self._cards.values(),
                STRETCH,
            )
        )
        self.bench.opened.connect(self._abandon)
        self.bench.job_ended.connect(self._show_choices)
        self._show_ratings({})
        self.kernels.hide()

    def refresh(self) -> None:
        self._show_choices()
        subject, overlays, span = self.bench.subject, dict(self.bench.overlays), self.bench.span
        reference = overlays.pop(REFERENCE, None)
        tracks = {subject.engine: subject.track, **overlays} if subject else {}

        def work(_: Progress) -> dict[str, TrackRating]:
            if reference is None:
                return {}
            part = reference.between(*span)
            return {_card(name): rate_track(track, part) for name, track in tracks.items()}

        self.measure((tracks, reference, span), work, self._show_ratings)

    def use_engine(self, name: str) -> None:
        subject, known = self.bench.subject, self.bench.overlays.get(name)
        self.bench.cancel("engine")
        if subject is None or name == subject.engine:
            return

        def work(progress: Progress) -> Subject:
            return subject.heard_by(name, known or _track(subject, name, progress))

        self.bench.cancel(name)
        self.bench.run(_listening(name), work, self.bench.use_engine, "engine")
        self._show_engine(name)

    def open_reference(self, path: Path) -> None:
        self.bench.run(
            tr("Opening {name}…", name=path.name),
            lambda _: read_reference_track(path),
            partial(self.bench.overlay, REFERENCE),
            REFERENCE,
        )

    def _use_chosen(self) -> None:
        name = self.engine.value
        self.kernels.setVisible(name == "kernels")
        self.use_engine(self.kernels.engine if name == "kernels" else name)

    def _show_engine(self, name: str) -> None:
        self.engine.select(name.partition(":")[0])
        self.kernels.setVisible(self.engine.value == "kernels")
        if self.engine.value == "kernels":
            self.kernels.show_engine(name)

    def _toggle(self, name: str, _checked: bool = False) -> None:
        bench, subject = self.bench, self.bench.subject
        if subject and self.boxes[name].isChecked():
            work = partial(_track, subject, name)
            bench.run(_listening(name), work, partial(bench.overlay, name), name)
        else:
            bench.cancel(name)
            bench.overlay(name, None)

    def _abandon(self) -> None:
        """Drop work on the recording that was open before."""
        for lane in ("engine", REFERENCE, *ENGINES):
            self.bench.cancel(lane)

    def _ask_for_reference(self) -> None:
        if path := self.ask_table_path(tr("Open a reference track")):
            self.open_reference(path)

    def _drop(self) -> None:
        self.bench.overlay(REFERENCE, None)

    def _show_choices(self) -> None:
        bench, subject = self.bench, self.bench.subject
        if subject is None:
            return
        if not bench.working("engine"):
            self._show_engine(subject.engine)
        for name, box in self.boxes.items():
            box.setChecked(name == subject.engine or name in bench.overlays or bench.working(name))
            box.setEnabled(name != subject.engine)

    def _show_ratings(self, ratings: dict[str, TrackRating]) -> None:
        self._hint.setVisible(not ratings)
        self._remove.setVisible(bool(ratings))
        for name, card in self._cards.items():
            card.setVisible(name in ratings)
            self.ratings[name].show_values(_values(ratings[name]) if name in ratings else {})


def _card(name: str) -> str:
    return WEIGHTED if name.startswith(WEIGHTED) else name


def _listening(name: str) -> str:
    return tr("Listening with {engine}…", engine=name)


def _track(subject: Subject, name: str, progress: Progress) -> Track:
    if name.startswith(WEIGHTED) and subject.path and subject.duration > FULL_RATE_SECONDS:
        return track_file(subject.path, engine=name, progress=progress)  # it is held at 16 kHz
    return track_pitch(subject.samples, subject.rate, name, progress=progress)


def _values(rating: TrackRating) -> dict[str, str]:
    fine = rating.fine_error_cents
    return {
        tr("Gross errors"): per_cent(rating.gross_errors, 1),
        tr("Fine error"): NO_VALUE if fine is None else in_cents(f"{fine:.1f}"),
        tr("Voicing errors"): per_cent(rating.voicing_errors, 1),
    }

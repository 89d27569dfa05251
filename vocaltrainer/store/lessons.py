"""Each singer's place in Find the note, and their visits to it: one small file for each."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import msgspec
from filelock import FileLock

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import NewerVersionError, from_versioned_json, to_json
from vocaltrainer.formats.files import write_file
from vocaltrainer.language import tr
from vocaltrainer.store.home import aside_folder, disk_errors
from vocaltrainer.store.saved_take import TakeFilter

if TYPE_CHECKING:
    from vocaltrainer.store.history import Store

LESSONS = "lessons"
LESSON_ID = "lesson:find-the-note"  # stands for an exercise's id in a filter
VERSION = 1

LessonStage = Literal["hold", "slide", "land", "tune", "blind"]
Count = Annotated[int, msgspec.Meta(ge=0, le=10**6)]


@dataclass(frozen=True)
class LessonPlace:
    """Where the singer goes on from."""

    stage: LessonStage = "hold"
    step: Count = 0  # within the stage
    points: int = 0  # towards the next step, or the one before
    ear: Literal["unchecked", "fine", "drilling"] = "unchecked"
    ear_step: Count = 0  # of the drill
    finished: bool = False  # the last stage has been passed, at some time


@dataclass(frozen=True)
class LessonVisit:
    created: Annotated[float, msgspec.Meta(ge=0, le=1e11)]  # seconds since 1970
    seconds: Annotated[float, msgspec.Meta(ge=0, le=1e6)] = 0.0  # of listening and singing
    tries: Count = 0
    found: Count = 0
    stage: LessonStage = "hold"  # at its end
    step: Count = 0
    pairs: Count = 0  # of notes, in the ear's check or drill
    pairs_heard: Count = 0  # rightly

    @property
    def day(self) -> date:
        return date.fromtimestamp(self.created)


@dataclass(frozen=True)
class LessonRecord:
    version: int = VERSION
    place: LessonPlace = LessonPlace()
    visits: tuple[LessonVisit, ...] = ()  # oldest first
    advised: bool = False  # the first start's three notes were not matched

    @property
    def finished(self) -> bool:
        return self.place.finished

    @property
    def under_way(self) -> bool:
        """Whether it was begun or advised, and is not finished."""
        return bool(self.visits or self.advised) and not self.finished


def lesson_record(store: "Store", singer_id: int) -> LessonRecord:
    """Return the singer's record, or a fresh one if there is none that can be read."""
    try:
        return _read(_path(store.home, singer_id))
    except (OSError, VocalTrainerError):
        return LessonRecord()


def lesson_visits(
    store: "Store", singer_id: int, filters: TakeFilter | None = None
) -> list[LessonVisit]:
    """Return the visits that pass a filter of takes, oldest first."""
    filters = filters or TakeFilter()
    if filters.exercise_id not in (None, LESSON_ID):
        return []
    first, last = filters.first_day or date.min, filters.last_day or date.max
    return [visit for visit in lesson_record(store, singer_id).visits if first <= visit.day <= last]


def save_lesson(
    store: "Store",
    singer_id: int,
    *,
    place: LessonPlace | None = None,
    visit: LessonVisit | None = None,
    advised: bool | None = None,
) -> None:
    """Store what is given. A visit replaces one that began at the same moment."""

    def changed(record: LessonRecord) -> LessonRecord:
        visits = {each.created: each for each in (*record.visits, visit) if each}
        return replace(
            record,
            place=place or record.place,
            visits=tuple(visits[created] for created in sorted(visits)),
            advised=record.advised if advised is None else advised,
        )

    _change(store.home, singer_id, changed)


def delete_visit(store: "Store", singer_id: int, visit: LessonVisit) -> None:
    """Take a visit out of the history. The singer keeps their place."""

    def changed(record: LessonRecord) -> LessonRecord:
        return replace(record, visits=tuple(v for v in record.visits if v.created != visit.created))

    _change(store.home, singer_id, changed)


def forget_lesson(home: Path, singer_id: int) -> None:
    with disk_errors(home):
        _path(home, singer_id).unlink(missing_ok=True)


def _path(home: Path, singer_id: int) -> Path:
    return home / LESSONS / f"{singer_id}.json"


def _read(path: Path) -> LessonRecord:
    if not path.exists():
        return LessonRecord()
    return from_versioned_json(path.read_bytes(), LessonRecord, VERSION)


def _change(home: Path, singer_id: int, changed: Callable[[LessonRecord], LessonRecord]) -> None:
    """A damaged file is set aside, and one of a newer version is refused."""
    path = _path(home, singer_id)
    with disk_errors(home):
        path.parent.mkdir(exist_ok=True)
        with FileLock(path.with_name("lessons.lock")):
            try:
                record = _read(path)
            except NewerVersionError as error:
                message = tr("{name} is from a newer version of the app.", name=path)
                raise VocalTrainerError(message) from error
            except VocalTrainerError:
                path.rename(aside_folder(home, "damaged") / path.name)
                record = LessonRecord()
            write_file(path, to_json(changed(record)))

"""The library: the bundled course, and the exercises that the user has opened or made.

Each of the user's exercises is a folder under `library` in the home, which holds `exercise.json`
and copies of its recordings. Paths in the document are relative, so a home can be moved.
"""

import hashlib
import re
import shutil
import time
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import (
    NewerVersionError,
    Value,
    from_json,
    from_versioned_json,
    to_json,
)
from vocaltrainer.formats.files import digest_of, reading, write_file
from vocaltrainer.formats.score.course import course, exercise_path
from vocaltrainer.language import mark, tr
from vocaltrainer.music import melodies
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.resources import EXERCISES
from vocaltrainer.store.home import disk_errors

VERSION = 1
OWN_UNIT = "own"
OWN_TITLE = mark("My music")
_OWN_ID = re.compile(r"own-[0-9a-f]{12}")
_DOCUMENT = "exercise.json"


@dataclass(frozen=True)
class LibraryEntry:
    """What a list shows of an exercise. Bundled text is English until it is shown."""

    id: str
    title: str
    aim: str = ""
    skills: tuple[str, ...] = ()
    unit: str = OWN_UNIT
    unit_title: str = OWN_TITLE
    grade: int = 0  # 1 to 5 in the course

    @property
    def bundled(self) -> bool:
        return self.unit != OWN_UNIT


@dataclass(frozen=True)
class _Stored:
    version: int
    added: float  # seconds since 1970
    exercise: Exercise


@dataclass(frozen=True)
class _Heading:
    """The start of a document, read without building its notes."""

    version: int
    added: float
    exercise: LibraryEntry


def shown_title(exercise: Exercise | LibraryEntry) -> str:
    """Return the title in the user's language, unless it is the user's own text."""
    return tr(exercise.title) if is_ours(exercise.id) else exercise.title


def shown_aim(exercise: Exercise | LibraryEntry) -> str:
    return tr(exercise.aim) if exercise.aim and is_ours(exercise.id) else exercise.aim


def _matches(entry: LibraryEntry, text: str) -> bool:
    """Whether every word of `text` starts a word of the entry, in English or as it is shown."""
    english = (entry.title, entry.aim, entry.unit_title, *entry.skills)
    shown = (shown_title(entry), shown_aim(entry), tr(entry.unit_title))
    return _holds_words(" ".join((*english, *shown, entry.id if entry.bundled else "")), text)


def search(entries: Iterable[LibraryEntry], text: str) -> list[LibraryEntry]:
    """Return the entries that match, with those that match by title first."""
    found = (entry for entry in entries if _matches(entry, text))
    return sorted(found, key=lambda e: not _holds_words(f"{e.title} {shown_title(e)}", text))


def _holds_words(text: str, wanted: str) -> bool:
    words = _words(text)
    return all(any(word.startswith(start) for word in words) for start in _words(wanted))


class Library:
    """Safe from any thread. The first listing reads the whole course, so keep it off the UI's."""

    def __init__(self, home: Path) -> None:
        self._folder = Path(home) / "library"

    def entries(self) -> list[LibraryEntry]:
        """Return the course in order, then the user's exercises, newest first."""
        return [*_course_entries(), *self._own_entries()]

    def search(self, text: str) -> list[LibraryEntry]:
        return search(self.entries(), text)

    def open(self, exercise_id: str) -> Exercise:
        """Return a bundled, generated or own exercise, in its written key."""
        if exercise_path(exercise_id):
            return _bundled(exercise_id)
        return melodies.from_id(exercise_id) or self._open_own(exercise_id)

    def is_own(self, exercise_id: str) -> bool:
        """Whether the id is of the kind that can be updated and removed."""
        return _OWN_ID.fullmatch(exercise_id) is not None

    def exercises(self) -> list[Exercise]:
        """Return every exercise that can be read."""
        found = []
        for entry in self.entries():
            try:
                found.append(self.open(entry.id))
            except VocalTrainerError:
                continue  # it stays in the list, where opening it names the cause
        return found

    def add(self, exercise: Exercise) -> str:
        """Keep an exercise with its recordings, and return its id. A repeat is kept only once."""
        digest = _fingerprint(exercise)
        while True:
            exercise_id = f"own-{digest[:12]}"
            if not (self._folder / exercise_id / _DOCUMENT).exists():
                self._write(exercise_id, exercise, time.time())
                return exercise_id
            if self._holds(exercise_id, exercise):
                return exercise_id
            digest = hashlib.sha256(digest.encode()).hexdigest()  # that one has other contents

    def add_part(self, exercise: Exercise) -> str:
        """As `add`, but a part that is here already is found however it was come by."""
        for entry in self._own_entries():
            if entry.title == exercise.title and _same_part(self._open_own(entry.id), exercise):
                return entry.id
        return self.add(exercise)

    def update(self, exercise_id: str, exercise: Exercise) -> None:
        """Replace one of the user's exercises. It keeps its id, and so its scores."""
        self._write(exercise_id, exercise, self._heading(exercise_id).added)

    def remove(self, exercise_id: str) -> None:
        if exercise_path(exercise_id):
            raise VocalTrainerError(tr("An exercise of the course cannot be removed."))
        with disk_errors(self._folder):
            shutil.rmtree(self._own_folder(exercise_id))

    def _own_folder(self, exercise_id: str) -> Path:
        folder = self._folder / exercise_id
        if not self.is_own(exercise_id) or not (folder / _DOCUMENT).is_file():
            raise VocalTrainerError(tr("The library has no exercise “{id}”.", id=exercise_id))
        return folder

    def _heading(self, exercise_id: str) -> _Heading:
        return self._read(exercise_id, _Heading)

    def _read(self, exercise_id: str, kind: type[Value]) -> Value:
        path = self._own_folder(exercise_id) / _DOCUMENT
        with reading(path):
            return from_versioned_json(path.read_bytes(), kind, VERSION)

    def _own_entries(self) -> list[LibraryEntry]:
        found = []
        for document in self._folder.glob(f"own-*/{_DOCUMENT}"):
            exercise_id = document.parent.name
            try:
                heading = self._heading(exercise_id)
                found.append((heading.added, replace(heading.exercise, id=exercise_id)))
            except NewerVersionError:
                found.append(
                    (0.0, LibraryEntry(exercise_id, tr("An exercise from a newer version")))
                )
            except VocalTrainerError:
                found.append((0.0, LibraryEntry(exercise_id, tr("A damaged exercise"))))
        return [entry for _, entry in sorted(found, key=lambda pair: -pair[0])]

    def _open_own(self, exercise_id: str) -> Exercise:
        exercise = replace(self._read(exercise_id, _Stored).exercise, id=exercise_id)
        folder = self._folder / exercise_id
        return exercise.with_recordings(
            lambda sound: replace(sound, path=str(folder / Path(sound.path).name))
        )

    def _holds(self, exercise_id: str, exercise: Exercise) -> bool:
        try:
            kept = self._read(exercise_id, _Stored).exercise
            named = exercise.with_recordings(_named_by_contents)
            same_sounds = (kept.backing, kept.teacher) == (named.backing, named.teacher)
            return same_sounds and _fingerprint(kept) == _fingerprint(exercise)
        except VocalTrainerError:
            return False

    def _write(self, exercise_id: str, exercise: Exercise, added: float) -> None:
        folder = self._folder / exercise_id
        with disk_errors(self._folder):
            folder.mkdir(parents=True, exist_ok=True)
        kept = replace(exercise, id=exercise_id).with_recordings(lambda s: _copied(s, folder))
        write_file(folder / _DOCUMENT, to_json(_Stored(VERSION, added, kept)))
        used = {sound.path for sound in (kept.backing, kept.teacher) if sound}
        for path in folder.glob("sound-*"):
            if path.name not in used:
                path.unlink(missing_ok=True)


@lru_cache(maxsize=1024)
def is_ours(exercise_id: str) -> bool:
    return exercise_path(exercise_id) is not None or melodies.is_generated(exercise_id)


def _words(text: str) -> list[str]:
    """Return the words in lower case and without accents, so that "frere" finds "Frère"."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return re.findall(r"\w+", "".join(c for c in letters if not unicodedata.combining(c)))


@cache
def _bundled(exercise_id: str) -> Exercise:
    from vocaltrainer.formats.score.load import (
        load_exercise,
    )  # every reader: too slow for the launch

    return replace(load_exercise(EXERCISES / f"{exercise_id}.abc"), id=exercise_id)


@cache
def _course_entries() -> tuple[LibraryEntry, ...]:
    return tuple(
        LibraryEntry(
            found.id, found.title, found.aim, found.skills, unit.id, unit.title, unit.grade
        )
        for unit in course()
        for found in map(_bundled, unit.exercises)
    )


def _fingerprint(exercise: Exercise) -> str:
    """Return a digest of the music, which ignores where it is kept."""
    bare = replace(exercise, id="", backing=None, teacher=None)
    as_read = from_json(to_json(bare), Exercise)  # 60 is stored as 60.0
    sounds = (exercise.backing is None, exercise.teacher is None)
    return hashlib.sha256(to_json((as_read, sounds))).hexdigest()


def _same_part(first: Exercise, second: Exercise) -> bool:
    """Overlaps are trimmed and words lent whenever a part is taken up, so only attacks count."""

    def outline(exercise: Exercise) -> object:
        notes = (*exercise.notes, *exercise.accompaniment)
        attacks = {(round(note.onset, 3), note.pitch) for note in notes if note.pitched}
        return exercise.parts, exercise.part, attacks, exercise.backing is None

    return outline(first) == outline(second)


def _named_by_contents(sound: Recording) -> Recording:
    source = Path(sound.path)
    with _copying(source):
        return replace(sound, path=f"sound-{digest_of(source)[:12]}{source.suffix.lower()}")


def _copied(sound: Recording, folder: Path) -> Recording:
    source, copy = Path(sound.path), _named_by_contents(sound)
    if not (folder / copy.path).exists():
        with _copying(source):
            shutil.copyfile(source, folder / "sound-partial").replace(folder / copy.path)
    return copy


@contextmanager
def _copying(source: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        message = tr("Cannot copy {name}: {cause}", name=source.name, cause=error.strerror)
        raise VocalTrainerError(message) from error

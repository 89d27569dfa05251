"""What the library's lists show, worked out with no widget."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from vocaltrainer.language import tr
from vocaltrainer.practice.lesson.wording import LESSON_TITLE, lesson_summary
from vocaltrainer.store.lessons import LESSON_ID, LessonRecord
from vocaltrainer.store.library import (
    OWN_TITLE,
    OWN_UNIT,
    LibraryEntry,
    search,
    shown_aim,
    shown_title,
)
from vocaltrainer.ui.library.lists import Row

EVERYTHING = "everything"
GENERATOR = "generator"


@dataclass(frozen=True)
class Shelves:
    entries: Sequence[LibraryEntry] = ()
    best: Mapping[str, float] = field(default_factory=dict)  # the overall score, by id
    pass_mark: float = 100.0
    lesson: LessonRecord = LessonRecord()

    def units(self) -> list[Row]:
        """Return the shelves, with the course's units under their grades."""
        own = sum(not entry.bundled for entry in self.entries)
        rows = [
            Row(EVERYTHING, tr("All exercises")),
            Row(OWN_UNIT, tr(OWN_TITLE), figure=str(own or "")),
            Row(GENERATOR, tr("Sight-singing and dictation")),
        ]
        bundled = (entry for entry in self.entries if entry.bundled)
        for grade, in_grade in groupby(bundled, lambda entry: entry.grade):
            rows.append(Row("", tr("Grade {grade}", grade=grade)))
            for unit, members in groupby(in_grade, lambda entry: entry.unit):
                entries = list(members)
                passed = sum(map(self._passed, entries))
                count = f"{passed}/{len(entries)}" if passed else ""
                done = passed == len(entries)
                rows.append(Row(unit, tr(entries[0].unit_title), figure=count, passed=done))
        return rows

    def exercises(self, unit: str, text: str = "") -> list[Row]:
        """Return a shelf's exercises under their units' names. A search covers every shelf."""
        if text.strip() or unit == EVERYTHING:
            found = search(sorted(self.entries, key=lambda entry: entry.bundled), text)
        else:
            found = [entry for entry in self.entries if entry.unit == unit]
        rows = self._lesson(text) if text.strip() or unit == EVERYTHING else []
        for title, members in groupby(found, lambda entry: entry.unit_title):
            rows += [Row("", tr(title)), *map(self._row, members)]
        return rows

    def _lesson(self, text: str) -> list[Row]:
        """Return Find the note, which heads the library and any search for its name."""
        title = tr(LESSON_TITLE)
        if not all(word in title.casefold() for word in text.casefold().split()):
            return []
        row = Row(LESSON_ID, title, lesson_summary(self.lesson), passed=self.lesson.finished)
        return [Row("", tr("Lesson")), row]

    def _passed(self, entry: LibraryEntry) -> bool:
        return entry.id in self.best and self.best[entry.id] >= self.pass_mark

    def _row(self, entry: LibraryEntry) -> Row:
        best = self.best.get(entry.id)
        return Row(
            entry.id,
            shown_title(entry),
            shown_aim(entry) or tr("Your own exercise"),
            "" if best is None else tr("Best {score}", score=round(best)),
            self._passed(entry),
            has_menu=True,
        )

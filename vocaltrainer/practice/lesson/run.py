"""A visit to the lesson, joined to the microphone and the store."""

import threading

from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.lesson.lesson import Lesson
from vocaltrainer.practice.lesson.turns import Turns
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.store.history import Store
from vocaltrainer.store.lessons import lesson_record, save_lesson


class LessonRun:
    def __init__(self, live_audio: LiveAudio, store: Store, singer: Singer) -> None:
        self.turns = Turns(live_audio)
        self.lesson = Lesson(self.turns, lesson_record(store, singer.id).place, singer.range)
        self._store, self._singer_id = store, singer.id
        self._saved: object = (self.lesson.place, None)
        self._reported = self._progress()
        self._saving = threading.Lock()

    def advance(self) -> bool:
        """Give the lesson what was heard, and return whether there is anything new to save."""
        self.lesson.hear(self.turns.read())
        before, self._reported = self._reported, self._progress()
        return before != self._reported

    def save(self) -> None:
        """Store the place, and the visit if anything was tried. Any thread may call it."""
        with self._saving:
            place, visit = self.lesson.place, self.lesson.visit
            tried = visit if visit.tries or visit.pairs else None
            if (place, tried) != self._saved:
                save_lesson(self._store, self._singer_id, place=place, visit=tried)
                self._saved = (place, tried)

    def _progress(self) -> object:
        visit = self.lesson.visit
        return self.lesson.place, visit.tries, visit.pairs

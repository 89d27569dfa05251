import time
from datetime import date

import pytest
from PySide6.QtCore import Qt

from testing import voices
from testing.at_the_lesson import Pupil, notes_in, tries
from testing.lesson_learners import HABITS, Learner
from testing.long_history import fill
from testing.rig.stepped import RATE, ringing
from testing.waiting import settle
from vocaltrainer.music.singer import Singer
from vocaltrainer.store.lessons import (
    LESSON_ID,
    LessonPlace,
    LessonVisit,
    lesson_record,
    save_lesson,
)
from vocaltrainer.ui.history.listing import PAGE_TAKES
from vocaltrainer.ui.progress.contents import figures
from vocaltrainer.ui.progress.printout import progress_pdf


class Onlooker(Learner):
    """Sings nothing at all."""

    def step(self, words, arrow):
        return None


def open_lesson(room, app):
    """Sing one note, and return the screen with someone who then only looks on."""
    screen = app.window.go("lesson")
    pupil = Pupil(Onlooker(HABITS["accurate"]), room, app.window)
    room.held_at = room.now
    room.sing(voices.sing([(0.3, 2.3, 57)], level=0.1))
    pupil.attend(lambda: pupil.words == "That is your note")
    return screen, pupil


@pytest.mark.parametrize(("delay", "rings"), [(0.1, 0), (0.1, 2.5), (0.5, 0.8)])
def test_the_apps_own_sound_is_never_taken_for_the_singer(room, app, delay, rings):
    room.delay, room.ringing = delay, ringing(rings, 1.0) if rings else None  # 0.1 is claimed
    app.start()
    screen, pupil = open_lesson(room, app)
    pupil.attend(lambda: screen.board.detail.text().startswith("Take your time"), seconds=40)
    assert pupil.learner.heard == pytest.approx([57], abs=0.1)
    said = {glance.words for glance in pupil.glances}
    assert said <= {
        "Sing any easy note",
        "Keep it steady",
        "That is your note",
        "Listen",
        "Your turn",
    }
    assert screen.lesson.visit.tries == 0


def test_someone_who_joins_in_before_the_note_has_ended_is_heard(room, app):
    room.ringing = ringing(0.8, 0.5)
    app.start()
    _, pupil = open_lesson(room, app)
    room.on_next_sound(lambda heard: room.sing(voices.sing([(0.6, 4.5, 57)], level=0.1), at=heard))
    pupil.attend(lambda: pupil.words == "That's it!", seconds=10)


def test_a_hum_in_the_room_is_not_the_singers_note(room, app):
    room.sing(voices.sing([(0, 200, 43.4)], level=0.01), at=0)
    room.speed = 2
    app.start()
    room.wait(6)
    app.window.go("lesson")
    pupil = Pupil(Onlooker(HABITS["accurate"]), room, app.window)
    pupil.attend(lambda: len(pupil.glances) == 40)
    assert {glance.words for glance in pupil.glances} == {"Sing any easy note"}
    _, pupil = open_lesson(room, app)
    pupil.attend(lambda: pupil.words == "Your turn")
    assert pupil.learner.heard == pytest.approx([57], abs=0.1)


def test_the_place_is_kept_for_the_next_start_and_for_that_profile_alone(room, app):
    app.start().go("lesson").stages.buttons["slide"].click()
    pupil = Pupil(Learner(HABITS["accurate"]), room, app.window)
    pupil.attend(lambda: tries(pupil.glances))
    app.quit()
    assert app.start().go("lesson").lesson.place == LessonPlace("slide", 0, 2)
    app.window.go("settings")
    app.context.change_settings(singer_id=app.context.store.save_singer(Singer(name="B")).id)
    assert app.window.go("lesson").lesson.place == LessonPlace()


def test_the_ear_is_checked_by_the_arrow_keys_and_space_pauses(room, app, qtbot):
    app.start()
    screen, pupil = open_lesson(room, app)
    screen.ear.click()
    for is_right in (True, False):
        pupil.attend(
            lambda: pupil.words.startswith("Is the second") and screen.lesson.scene.sounding
        )
        began = round(room.now * RATE)
        pupil.attend(lambda: not screen.lesson.scene.sounding)
        first, second = notes_in(room.played.read(began, round(room.now * RATE)))
        qtbot.keyClick(screen, Qt.Key.Key_Up if (second > first) == is_right else Qt.Key.Key_Down)
        pupil.attend(lambda: not pupil.words.startswith("Is the second"))
        assert pupil.words == (
            "Yes!" if is_right else f"It went {'up' if second > first else 'down'}"
        )
    app.press_space()
    pupil.attend(lambda: pupil.words == "Paused", seconds=1)
    qtbot.keyClick(screen, Qt.Key.Key_Escape)
    assert app.window.current == "practise"
    (visit,) = lesson_record(app.context.store, 1).visits
    assert (visit.pairs, visit.pairs_heard, visit.tries) == (2, 1, 0)


def test_the_lesson_heads_the_library_and_a_look_at_it_leaves_no_record(room, app):
    library = app.start().go("practise").library
    app.until(lambda: len(library.exercises.rows) > 2)
    library.exercises.chosen.emit(next(row.id for row in library.exercises.rows if row.id))
    assert app.window.current == "lesson" and app.window.rail.buttons["practise"].isChecked()
    app.window.go("practise")
    assert not (app.context.home / "lessons").exists()


def test_a_visit_shows_in_history_and_progress_as_practice(room, app):
    app.start()
    visit = LessonVisit(time.time(), 240, 12, 9, "land")
    save_lesson(app.context.store, 1, visit=visit)
    history = app.window.go("history")
    page = history.takes
    settle(app.window)
    assert page.visit.isVisible() and page.visit.found.text() == "9 of 12"
    assert page.calendar.days.seconds == {date.today(): 240}
    page.delete()
    settle(app.window)
    assert not page.takes.rows and not lesson_record(app.context.store, 1).visits
    page.undo()
    settle(app.window)
    history.tabs.setCurrentIndex(1)
    settle(app.window)
    progress = history.progress
    assert [figure.value for figure in figures(progress.progress)][2:] == ["4 min", "1"]
    assert "Land on it, 9 of 12 found" in progress.lesson_chart.accessibleDescription()
    assert progress_pdf(progress.progress, "", [visit]).startswith(b"%PDF")


def test_visits_take_their_place_among_many_pages_of_takes(room, app, home):
    fill(home, PAGE_TAKES + 20)
    app.start()
    takes = app.context.store.takes(1)
    for take in (takes[3], takes[-1]):
        save_lesson(app.context.store, 1, visit=LessonVisit(take.created - 1, 60, 4, 4))
    listed = app.window.go("history").takes.takes
    settle(app.window)
    listed.fetchMore(listed.index(-1))
    settle(app.window)
    places = [n for n, row in enumerate(listed.rows) if row.exercise_id == LESSON_ID]
    assert places == [4, len(takes) + 1]

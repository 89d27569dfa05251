"""The Sing screen's memory, as it is seen and worked."""

import errno

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication
from pytest import approx

from testing import voices
from testing.remembered import remember
from vocaltrainer import track_pitch
from vocaltrainer.music.names import Naming
from vocaltrainer.music.singer import Singer
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.store.take_files import TakeFiles
from vocaltrainer.ui.background import wait_for_jobs
from vocaltrainer.ui.sing import handling

SCALE = (60, 62, 64, 65, 67, 69, 70.6, 72)
SHIFT, CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier


def phrase(pitches, seconds=0.5):
    notes = [(0.5 + i * seconds, 0.5 + (i + 1) * seconds, p) for i, p in enumerate(pitches)]
    return voices.sing(notes, vibrato=10, tail=1.5)


@pytest.fixture
def screen(room, app):
    """It remembers a held A3, an arpeggio on D, and last a scale on C: about 14 seconds."""
    screen = app.start().screens["sing"]
    app.context.change_singer(naming=Naming("letters"))
    for sound in (phrase([57], 3), phrase([62, 66, 69, 74], 0.75), phrase(SCALE)):
        remember(screen.live.looking.memory, sound)
    app.until(lambda: "C major scale" in screen.bar.line.text())
    looking = screen.live.looking
    app.until(lambda: looking.present == looking.memory.present(np.inf))
    return screen


def press(app, key, held=Qt.KeyboardModifier.NoModifier):
    app.qtbot.keyClick(app.window.focusWidget(), key, held)


def place(screen, seconds):
    start, end = screen.live.looking.shown
    frame = screen.live.grid.frame
    return QPoint(round(frame.left + (seconds - start) / (end - start) * frame.width), 100)


def drag(app, screen, start, end, held=Qt.KeyboardModifier.NoModifier):
    viewport, points = screen.live.grid.viewport(), [place(screen, at) for at in (start, end)]
    app.qtbot.mousePress(viewport, Qt.LeftButton, held, points[0])
    app.qtbot.mouseMove(viewport, points[1])
    app.qtbot.mouseRelease(viewport, Qt.LeftButton, held, points[1])


def turn_wheel(screen, notches, held=Qt.KeyboardModifier.NoModifier, pixels=0):
    at, turn = QPointF(400, 100), QPoint(0, 120 * notches)
    event = QWheelEvent(at, at, QPoint(pixels, 0), turn, Qt.NoButton, held, Qt.NoScrollPhase, False)
    QApplication.sendEvent(screen.live.grid.viewport(), event)


def names(screen):
    grid = screen.live.grid
    left, right = grid.seconds_at(grid.frame.left), grid.seconds_at(grid.width())
    return [label.name for label in grid.labels.labels if left < label.sung.onset < right]


def keep(app, screen):
    screen.bar.keep_button.click()
    return kept(app, screen)


def kept(app, screen):
    app.until(lambda: screen.bar.keep_button.accessibleName() == "Kept")
    store = app.context.store
    (take,) = store.takes(app.context.singer.id)
    return take, store.track(take.id)


def files(home):
    return {path: path.stat().st_mtime_ns for path in home.rglob("*") if path.is_file()}


def test_a_sung_scale_rests_named_and_judged_and_touches_no_file_until_it_is_kept(room, app, home):
    screen = app.start().screens["sing"]
    app.window.build("history")  # as the app does by itself, at a time of its choosing
    wait_for_jobs(30)
    before, room.speed = files(home), 2
    room.sing(phrase(SCALE))
    app.until(lambda: "scale" in screen.bar.line.text() and screen.live.looking.memory.resting)
    assert screen.bar.line.text().startswith("C major scale: 7 of 8 in tune, the seventh")
    heard = app.context.live_audio.now
    app.until(lambda: app.context.live_audio.now > heard + 3)
    assert screen.live.grid.origin < 6
    app.until(lambda: names(screen) == ["do", "re", "mi", "fa", "sol", "la", "ti", "do"])
    assert screen.live.grid.labels.labels[6].cents == approx(-40, abs=3)
    assert files(home) == before and "Nothing is written to disk" in screen.status.text()
    take, track = keep(app, screen)
    assert take.duration == approx(4.8, abs=0.1) and track.voiced.sum() == approx(400, abs=10)
    assert not screen.bar.keep_button.isEnabled()


def test_the_wheel_a_trackpad_and_a_drag_move_the_view_and_the_button_returns(screen, app):
    looking, width = screen.live.looking, screen.live.grid.frame.width
    start, end = looking.shown
    turn_wheel(screen, 0, pixels=round(width / 7.8))
    assert looking.view == approx((start - 1, end - 1), abs=0.02)
    drag(app, screen, start + 1, start + 3)
    assert looking.view == approx((start - 3, end - 3), abs=0.04)
    turn_wheel(screen, 50)
    app.until(lambda: names(screen)[:2] == ["A3", "D4"])
    turn_wheel(screen, 4, CONTROL)
    kinds = [button.property("kind") for button in (screen.bar.keep_button, screen.record_button)]
    assert kinds == ["primary", ""]
    assert looking.view[1] - looking.view[0] == approx(7.8 / 1.5**2)
    app.qtbot.mouseClick(screen.live.now_button, Qt.LeftButton)
    app.until(lambda: "C5" in names(screen) and not screen.live.now_button.isVisible())


def test_a_click_plays_from_that_note_and_the_speakers_are_not_remembered(room, screen, app):
    live, room.bleed, first = screen.live, 0.5, room.played.count
    end = live.looking.memory.end
    scale = live.looking.phrases.over[-1]
    point = place(screen, scale.onset + 2.25)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(live.rehearing, "follow", lambda: None)  # it cannot end unseen
        app.qtbot.mouseClick(live.grid.viewport(), Qt.LeftButton, pos=point)
        app.until(lambda: (live.grid.played or 0) > scale.offset)
    app.until(lambda: not live.rehearing.audible)
    played = track_pitch(room.played.read(first, room.played.count), 48000)
    pitches = played.pitch[played.voiced]
    assert (len(pitches), pitches[25], pitches[-25]) == approx((205, 67, 72), rel=0.04)
    assert live.grid.played is None
    assert live.looking.memory.end == end and live.looking.view


def test_a_selection_is_dragged_out_changed_by_its_grip_and_kept(screen, app):
    onset = screen.live.looking.phrases.over[-1].onset
    drag(app, screen, onset + 2, onset + 0.6, SHIFT)
    drag(app, screen, onset + 2, onset + 1.4)
    take, track = keep(app, screen)
    assert take.duration == approx(0.8, abs=0.03)
    assert track.pitch[[10, -10]] == approx([62, 64], abs=0.2)


def test_scrolled_past_the_last_phrase_the_one_in_view_is_judged_and_kept(screen, app):
    turn_wheel(screen, 50)
    app.until(lambda: "D major arpeggio" in screen.bar.line.text())
    _, track = keep(app, screen)
    assert track.pitch[track.voiced][[30, -30]] == approx([62, 74], abs=0.2)


def test_the_keyboard_selects_plays_keeps_and_returns(screen, app):
    looking = screen.live.looking
    press(app, Qt.Key_PageUp)
    app.until(lambda: "D major arpeggio" in screen.bar.line.text())
    press(app, Qt.Key_PageUp, SHIFT)
    whole = looking.selection
    press(app, Qt.Key_Left, SHIFT)
    press(app, Qt.Key_Right, CONTROL)
    assert looking.selection == approx((whole[0] + 0.156, whole[1] - 0.156))
    app.press_space()
    assert screen.live.rehearing.playing and screen.run is None
    press(app, Qt.Key_S, CONTROL)
    _, track = kept(app, screen)
    assert track.pitch[track.voiced][[30, -30]] == approx([57, 74], abs=0.2)
    press(app, Qt.Key_Escape)
    assert not (looking.view or looking.selection or screen.live.rehearing.playing)


def test_singing_returns_to_now_but_not_from_under_the_hand(room, screen, app, monkeypatch):
    monkeypatch.setattr(handling, "LET_GO_SECONDS", 0)
    looking, viewport = screen.live.looking, screen.live.grid.viewport()
    end = looking.memory.end
    app.qtbot.mousePress(viewport, Qt.LeftButton, pos=QPoint(200, 100))
    app.qtbot.mouseMove(viewport, QPoint(400, 100))
    view = looking.view
    room.sing(voices.sing([(0, 120, 60)], 8000, vibrato=20), 8000)
    app.until(lambda: looking.memory.end > end + 2)
    assert looking.view == view is not None
    app.qtbot.mouseRelease(viewport, Qt.LeftButton, pos=QPoint(400, 100))
    app.until(lambda: looking.view is None)


def test_other_names_and_another_tuning_rename_the_notes(screen, app):
    app.context.change_singer(tuning=Tuning(415.3 * 2 ** (-1 / 12)))
    app.until(lambda: "D major scale" in screen.bar.line.text() and names(screen)[-1:] == ["D5"])
    app.context.change_singer(naming=Naming("fixed"))
    app.until(lambda: "re5" in map(str.lower, names(screen)))


def test_the_memory_outlasts_another_screen_hears_nothing_there_and_is_one_profiles(
    room, screen, app
):
    live_audio, end = app.context.live_audio, screen.live.looking.memory.end
    frames = live_audio.frames()
    app.window.go("history")
    room.sing(voices.sing([(0, 1, 60)]))
    app.until(lambda: frames.read().voiced.any())
    heard = live_audio.now
    app.until(lambda: live_audio.now > heard + 2)
    app.window.go("sing")
    app.until(lambda: live_audio.now > heard + 3)
    assert screen.live.looking.memory.end == end
    app.context.change_settings(singer_id=app.context.store.save_singer(Singer(0, "Other")).id)
    app.until(lambda: not screen.bar.keep_button.isEnabled())
    assert screen.live.looking.memory.end == 0 and not names(screen)
    assert not np.isfinite(screen.live.grid.trace()[1]).any()


def test_a_full_disk_says_so_and_the_phrase_can_be_kept_later(screen, app, monkeypatch):
    def refuse(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(TakeFiles, "write_marker", refuse)
        screen.bar.keep_button.click()
        app.until(lambda: app.window.banner.text and screen.bar.keep_button.isEnabled())
    assert "disk is full" in app.window.banner.text and "still here" in app.window.banner.text
    assert keep(app, screen)[0].duration == approx(4.8, abs=0.1)


def test_a_demonstration_is_neither_kept_nor_mixed_with_the_singer(screen, app):
    own = screen.live.looking.memory
    end = own.end
    app.context.live_audio.demonstrate(True)
    app.until(lambda: screen.live.looking.memory is not own and screen.play_button.isEnabled())
    assert not screen.bar.keep_button.isEnabled()
    app.context.live_audio.demonstrate(False)
    app.until(
        lambda: "C major scale" in screen.bar.line.text() and screen.live.looking.memory is own
    )
    assert own.end == end

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QImage
from pytest import approx

from testing import voices
from vocaltrainer import track_pitch
from vocaltrainer.music.key import Key, Spelling
from vocaltrainer.music.names import Naming
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.ui.grid.following import PitchWindow, RecentTrace
from vocaltrainer.ui.grid.rolling import RollingGrid
from vocaltrainer.ui.widgets.tuner import heard_pitch


def hold(app, room, pitch):
    """Sing one long note, and return the tuner once it has settled."""
    screen = app.window.screens["sing"]
    room.sing(voices.sing([(0, 30, pitch)]))
    app.until(lambda: np.isfinite(screen.live.grid.trace()[1]).sum() > 60)
    return screen.live.tuner


def test_a_flat_note_is_named_measured_and_drawn(room, app):
    screen = app.start().screens["sing"]
    tuner = hold(app, room, 63.8)
    assert (tuner.name, tuner.syllable, tuner.cents) == ("E4", "mi", approx(-20, abs=2))
    assert np.nanmedian(screen.live.grid.trace()[1]) == approx(63.8, abs=0.02)
    assert screen.meter.lit > 6


def test_the_rolled_picture_is_the_one_that_painting_afresh_would_give(qtbot):
    grid, times = RollingGrid(), np.arange(-300, 200) / 100
    pitches = 60 + 4 * np.sin(times)
    qtbot.addWidget(grid)
    grid.resize(700, 400)
    grid.show_time(-7, 0.8)
    with qtbot.waitExposed(grid):
        grid.show()
    if grid.screen().grabWindow(grid.winId()).isNull():
        pytest.skip("This platform cannot show what is on the screen.")
    for frame in range(120):
        now = grid.roll_to(frame / 60, still=True)
        grid.set_trace(times[times <= now] - now, pitches[times <= now])
        grid.set_cursor(0)
        qtbot.wait(1)
    rolled, afresh = grey(grid.screen().grabWindow(grid.winId())), grey(grid.grab())
    assert (afresh[:, 200:600] < 128).any(axis=0).sum() > 300  # the curve is there
    assert np.abs(rolled - afresh).max() < 64


def grey(picture):
    image = picture.toImage().convertToFormat(QImage.Format.Format_Grayscale8)
    return np.array(image.constBits(), int).reshape(image.height(), -1)[:, : image.width()]


def test_the_tuner_follows_a4_the_key_and_the_names(room, app):
    app.start()
    app.context.change_singer(tuning=Tuning(415.3), naming=Naming("movable"))
    app.context.change_settings(sing_key=Key(Spelling("D")))
    tuner = hold(app, room, 68)
    assert (tuner.name, tuner.syllable, tuner.cents) == ("A4", "sol", approx(0, abs=2))


def test_the_view_glides_down_to_a_bass(room, app):
    grid = app.start().screens["sing"].live.grid
    assert grid.frame.low > 40
    hold(app, room, 40)
    app.until(lambda: grid.frame.low < 38)


def test_space_records_and_stops_and_the_take_plays_back(room, app):
    screen = app.start().screens["sing"]
    app.press_space()
    app.until(lambda: screen.run.phase == "singing")
    hold(app, room, 57)
    app.press_space()
    app.until(screen.play_button.isEnabled)
    (take,) = app.context.store.takes(app.context.singer.id)
    assert np.nanmedian(app.context.store.track(take.id).pitch) == approx(57, abs=0.02)
    screen.play_button.click()
    app.until(lambda: np.abs(room.played.read(0, room.played.count)).max() > 0.1)


def test_closing_the_window_keeps_the_recording(room, app):
    screen = app.start().screens["sing"]
    app.press_space()
    app.until(lambda: screen.run.phase == "singing")
    hold(app, room, 57)
    app.quit()
    app.start()
    (take,) = app.context.store.takes(app.context.singer.id)
    assert not take.recovered


def test_clicking_a_piano_key_sounds_it(room, app, qtbot):
    grid = app.start().screens["sing"].live.grid
    first = room.played.count
    qtbot.mouseClick(grid.viewport(), Qt.LeftButton, pos=QPoint(10, round(grid.frame.y(62))))
    app.until(lambda: np.count_nonzero(room.played.read(first, room.played.count)) > 20000)
    played = track_pitch(room.played.read(first, room.played.count), 48000)
    assert np.nanmedian(played.pitch) == approx(62, abs=0.1)


def test_with_no_microphone_the_screen_says_what_to_do(room, app):
    room.devices = [device for device in room.devices if not device.inputs]
    screen = app.start("no-input").screens["sing"]
    app.until(lambda: "microphone" in screen.banner.text)


def test_the_needle_rests_at_the_centre_of_a_vibrato():
    pitches = 60 + 0.8 * np.sin(2 * np.pi * 5.5 * np.arange(200) / 100)
    assert [heard_pitch(pitches[:end]) for end in range(50, 200)] == approx([60] * 150, abs=0.03)


def test_the_needle_leaves_the_last_note_at_once():
    assert heard_pitch(np.array([60.0] * 30 + [64.0] * 2)) == 64


def test_a_blip_does_not_move_the_view():
    trace, window = RecentTrace(1), PitchWindow(60, 20)
    trace.extend(np.arange(10) / 100, np.array([60.0] * 8 + [84.0] * 2))
    window.follow(trace.steady, 1)
    assert window.edges == (50, 70)

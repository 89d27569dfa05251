"""What the live screens draw before a frame is final, and what they leave unnamed."""

from testing import voices
from vocaltrainer.music.note import Note
from vocaltrainer.pitch.track import NO_FRAMES

TUNE = voices.tune([60] * 12)
SLIDE = voices.sing([Note(0, 4, 58, end_pitch=62)], tail=0)
WHINE = voices.sing([(0, 3, 52.3)], level=0.003)


def slide_until_the_tip_is_drawn(room, app, grid, tip):
    """No two frames of a slide have one pitch."""
    ends = [0.0]

    def is_drawn():
        if room.now > ends[-1]:
            ends.append(room.now + 4.5)
            room.sing(SLIDE)
        pitches = tip().pitch
        return len(pitches) and grid.trace()[1][-1:].tolist() == [pitches[-1]]

    app.until(is_drawn)


def whine(room, app):
    frames, heard = app.context.live_audio.frames(), []
    room.sing(WHINE)
    app.until(lambda: heard.extend(frames.read().voiced) or sum(heard) > 200)


def test_the_sing_screen_draws_the_tip_and_none_is_made_while_it_is_hidden(room, app):
    live = app.start().screens["sing"].live
    slide_until_the_tip_is_drawn(room, app, live.grid, lambda: live._reader.tip)
    frames = app.context.live_audio.frames()
    app.until(lambda: len(frames.read()) and len(frames.tip))
    app.window.hide()
    app.until(lambda: len(frames.read()) and not len(frames.tip))


def test_a_take_draws_the_tip(room, app):
    app.start()
    page = app.practise(TUNE)

    def tip():
        """A slow machine may need another take."""
        if not page.performance.busy:
            page.performance.sing(page.setup)
        run = page.performance.run
        return run.tip() if run else NO_FRAMES

    slide_until_the_tip_is_drawn(room, app, page.stage.grid, tip)


def test_a_faint_whine_gets_no_name_on_the_sing_screen_and_a_singer_as_faint_does(room, app):
    tuner = app.start().screens["sing"].live.tuner
    whine(room, app)
    assert tuner.name == ""
    room.sing(voices.sing([(1.5, 30, 57)], vibrato=20, level=0.003))
    app.until(lambda: tuner.name == "A3")


def test_a_faint_whine_brings_no_arrow_in_an_exercise_and_a_singer_as_faint_does(room, app):
    app.start()
    tuner = app.practise(TUNE).stage.tuner
    whine(room, app)
    assert tuner.sung_name == ""
    room.sing(voices.sing([(1.5, 30, 57)], vibrato=20, level=0.003))
    app.until(lambda: tuner.way)
    assert (tuner.way, tuner.sung_name) == (1, "A3")

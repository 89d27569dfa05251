"""What the live screens draw before a frame is final, and what they leave unnamed."""

from testing import voices
from vocaltrainer.music.note import Note
from vocaltrainer.pitch.track import NO_FRAMES

TUNE = voices.tune([60] * 12)
SLIDE = voices.sing([Note(0, 4, 58, end_pitch=62)], tail=0.1)  # no two frames have one pitch
WHINE = voices.sing([(1, 3.5, 52.3)], level=0.003)
SOFT_NOTE = voices.sing([(2, 8, 57)], vibrato=20, level=0.003)


def sound_until(room, app, sound, condition):
    """The room runs on while a slow window is busy, so the sound comes as often as is needed."""
    ends = [0.0]

    def is_met():
        if room.now > ends[-1]:
            room.sing(sound)
            ends.append(room.now + len(sound) / voices.RATE)
        return condition()

    app.until(is_met)


def ends_with(grid, tip):
    return len(tip) and grid.trace()[1][-1:].tolist() == [tip.pitch[-1]]


def whine(room, app):
    frames, heard = app.context.live_audio.frames(), []
    sound_until(room, app, WHINE, lambda: heard.extend(frames.read().voiced) or sum(heard) > 200)


def test_the_sing_screen_draws_the_tip_and_none_is_made_while_it_is_hidden(room, app):
    live = app.start().screens["sing"].live
    sound_until(room, app, SLIDE, lambda: ends_with(live.grid, live._reader.tip))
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
        return run._shown.tip if run else NO_FRAMES

    sound_until(room, app, SLIDE, lambda: ends_with(page.stage.grid, tip()))


def test_a_faint_whine_gets_no_name_on_the_sing_screen_and_a_singer_as_faint_does(room, app):
    tuner = app.start().screens["sing"].live.tuner
    whine(room, app)
    assert tuner.name == ""
    sound_until(room, app, SOFT_NOTE, lambda: tuner.name == "A3")


def test_a_faint_whine_brings_no_arrow_in_an_exercise_and_a_singer_as_faint_does(room, app):
    app.start()
    tuner = app.practise(TUNE).stage.tuner
    whine(room, app)
    assert tuner.sung_name == ""
    sound_until(room, app, SOFT_NOTE, lambda: (tuner.way, tuner.sung_name) == (1, "A3"))

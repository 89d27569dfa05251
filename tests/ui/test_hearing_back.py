"""The model singer and a take's renditions, through the real window."""

from dataclasses import replace

import numpy as np
from pytest import approx

from testing import voices
from testing.takes import TUNE
from vocaltrainer.formats.sound.samples import read_audio
from vocaltrainer.music.exercise import Recording
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.practice.take.renditions import Rendition
from vocaltrainer.store.settings import load_settings
from vocaltrainer.ui.history.review import Review
from vocaltrainer.ui.practise.instrument_choice import InstrumentChoice

FLAT = voices.sing([note.transposed(-0.7, 0) for note in TUNE.notes])
RIGHT = [note.pitch for note in TUNE.notes]


def choose(choice, value):
    choice.select(value)
    choice.activated.emit(choice.currentIndex())


def played(room, app, start):
    first, player = room.played.count, app.context.live_audio.player
    start()
    app.until(lambda: player.playing)
    app.until(lambda: not player.playing)
    return room.played.read(first, room.played.count)


def pitches(samples, rate=48000):
    return [note.pitch for note in find_notes(track_pitch(samples, rate))]


def sung_flat(room, app):
    app.start()
    page = app.practise(TUNE)
    room.sing_along(FLAT, TUNE)
    app.sing_through(page)
    return page.result


def test_listen_is_sung_unless_the_piano_is_chosen(room, app, home):
    app.start()
    app.context.change_settings(click_volume=0)
    page = app.practise(voices.tune([60], tempo=30))

    def fading():
        track = track_pitch(played(room, app, page.listen_button.click), 48000)
        app.until(lambda: page.performance.state == "waiting")
        levels = track.level[track.voiced]
        return levels[15] - levels[-25]

    assert abs(fading()) < 2
    (choice,) = app.window.findChildren(InstrumentChoice)
    choose(choice, "piano")
    assert fading() > 4
    app.until(lambda: load_settings(home).instrument == "piano")


def test_a_flat_take_is_heard_in_tune_and_as_it_was(room, app):
    view = sung_flat(room, app)
    tuned = played(room, app, lambda: choose(view.rendition, Rendition.IN_TUNE))
    assert pitches(tuned) == approx(RIGHT, abs=0.08)
    app.until(lambda: view.play_button.accessibleName() == "Play")
    plain = played(room, app, lambda: choose(view.rendition, Rendition.AS_SUNG))
    assert pitches(plain) == approx(np.array(RIGHT) - 0.7, abs=0.08)
    elsewhere = replace(TUNE, backing=Recording("/from/another/computer.mp3"))
    view.show_result(elsewhere, view.result, view.sung_take.track)
    assert view.sung_take.exercise.backing is None and view.rendition.isHidden()


def test_a_take_exports_in_each_way(room, app, qtbot, tmp_path, monkeypatch):
    sung_flat(room, app)
    review, store = Review(app.context), app.context.store
    qtbot.addWidget(review)
    review.open_take(store.takes(app.context.singer.id)[0].id)
    app.until(lambda: review.take)
    monkeypatch.setattr(
        "vocaltrainer.ui.history.review.ask_save_path", lambda _, __, name, ___: tmp_path / name
    )
    sounds = {}
    for way, action in review.exports.items():
        before = set(tmp_path.glob("*.wav"))
        with qtbot.waitSignal(app.context.announced, timeout=60000):
            action.trigger()
        sounds[way] = read_audio((set(tmp_path.glob("*.wav")) - before).pop())
    assert pitches(*sounds[Rendition.IN_TUNE]) == approx(RIGHT, abs=0.08)
    alone, accompanied = sounds[Rendition.AS_SUNG][0], sounds[Rendition.ACCOMPANIED][0]
    assert 0.5 < np.corrcoef(alone, accompanied)[0, 1] < 0.99

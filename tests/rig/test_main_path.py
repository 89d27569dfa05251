"""The real window, hearing the virtual microphone through real PortAudio streams."""

from dataclasses import replace

import numpy as np
import soundfile
from pytest import approx

from testing import voices
from testing.loudspeaker import band
from testing.takes import TUNE
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Recording

FLAT, LATE = 2, 5


def test_a_flat_and_a_late_note_are_marked_and_the_take_is_in_history_after_a_restart(rig, app):
    app.start()
    page = app.practise(app.context.library.open("five-note-scale"))
    exercise = page.setup.exercise
    notes = list(exercise.notes)
    notes[FLAT] = notes[FLAT].transposed(-0.4, 0)
    notes[LATE] = replace(notes[LATE], onset=notes[LATE].onset + 0.3)

    context = app.context
    context.use_settings(rig.calibrate(context.live_audio, context.settings))
    rig.sing_along(voices.sing(notes, vibrato=30), exercise)
    result = app.sing_through(page)
    assert result.notes[FLAT].cents == approx(-40, abs=8)
    # Against its neighbours, since a busy machine can move the room's delay.
    before, late, after = (note.onset_error for note in result.notes[LATE - 1 : LATE + 2])
    assert late - min(before, after) > 0.2
    assert "good" not in (page.result.grid.grades[FLAT], page.result.grid.grades[LATE])
    app.quit()

    view = app.start().go("history").takes.review.view
    app.until(lambda: view.result)
    assert (view.result, view.exercise) == (result, exercise)
    assert np.nanmax(view.grid.trace()[1]) == approx(67.3, abs=0.3)
    view.play_button.click()
    app.until(lambda: app.context.live_audio.player.position > 1)


def test_real_singing_draws_a_trace_that_matches_its_labels(rig, app, shared_data):
    path = sorted(shared_data.glob("solfege/*.flac"))[0]
    labels = np.loadtxt(path.with_suffix(".notes.csv"), delimiter=",", skiprows=1)
    labels = labels[labels[:, 1] < 6]
    samples, rate = soundfile.read(path, dtype="float32")
    grid = app.start().screens["sing"].live.grid
    live_audio = app.context.live_audio

    frames = live_audio.frames()
    rig.sing(samples[: 6 * rate], rate)
    app.until(lambda: frames.read().voiced.any())
    began = live_audio.now
    app.until(lambda: live_audio.now > began + 6.5 - labels[0, 0])
    # In their order, and not at their times, which a busy machine would move.
    pitches, matched = grid.trace()[1], 0
    for label in labels[:, 2]:
        held = np.flatnonzero(np.convolve(abs(pitches - label) < 0.5, np.ones(5), "valid") == 5)
        if len(held):
            pitches, matched = pitches[held[0] + 5 :], matched + 1
    assert matched >= 0.85 * len(labels)


def test_on_speakers_a_flat_take_is_marked_flat_and_the_guide_alone_earns_nothing(
    rig, app, tmp_path
):
    write_audio(tmp_path / "band.wav", band(4), voices.RATE)
    exercise = replace(TUNE, backing=Recording(str(tmp_path / "band.wav")))
    app.start()
    page = app.practise(exercise)
    rig.bleed(0.5)
    assert app.sing_through(page) is None
    app.until(lambda: "No singing was heard" in page.banner.text)
    rig.sing_along(voices.sing([note.transposed(-0.6, 0) for note in TUNE.notes]), exercise)
    cents = [note.cents for note in app.sing_through(page).notes if note.sung]
    assert np.median(cents) == approx(-60, abs=5)

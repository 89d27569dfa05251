"""The real window, hearing the virtual microphone through real PortAudio streams."""

from dataclasses import replace

import numpy as np
import soundfile
from pytest import approx

from tests import voices
from tests.rig.test_real_streams import in_one_of_three_tries

FLAT, LATE = 2, 5


def test_a_flat_and_a_late_note_are_marked_and_the_take_is_in_history_after_a_restart(rig, app):
    app.start()
    page = app.practise(app.context.library.open("five-note-scale"))
    exercise = page.setup.exercise
    notes = list(exercise.notes)
    notes[FLAT] = notes[FLAT].transposed(-0.4, 0)
    notes[LATE] = replace(notes[LATE], onset=notes[LATE].onset + 0.3)

    def attempt():
        context = app.context
        context.use_settings(rig.calibrate(context.listener, context.settings))
        rig.sing_along(voices.sing(notes, vibrato=30), exercise)
        result = app.sing_through(page)
        assert [i for i, grade in enumerate(page.result.grid.grades) if grade != "good"] == [2, 5]
        assert result.notes[FLAT].cents == approx(-40, abs=4)
        assert result.notes[LATE].onset_error == approx(0.3, abs=0.05)
        return result

    result = in_one_of_three_tries(attempt)
    app.quit()

    view = app.start().go("history").takes.review.view
    app.until(lambda: view.result)
    assert (view.result, view.exercise) == (result, exercise)
    assert np.nanmax(view.grid.trace()[1]) == approx(67.3, abs=0.3)
    view.play_button.click()
    app.until(lambda: app.context.listener.player.position > 1)


def test_real_singing_draws_a_trace_that_matches_its_labels(rig, app, shared_data):
    path = sorted(shared_data.glob("solfege/*.flac"))[0]
    labels = np.loadtxt(path.with_suffix(".notes.csv"), delimiter=",", skiprows=1)
    labels = labels[labels[:, 1] < 6]
    samples, rate = soundfile.read(path, dtype="float32")
    grid = app.start().screens["sing"].live.grid
    listener = app.context.listener

    def attempt():
        rig.sing(samples[: 6 * rate], rate)
        began = listener.now
        app.until(lambda: listener.now > began + 7)
        times, pitches = grid.trace()

        def notes_matched(start):
            middles = start + labels[:, :2].mean(axis=1)
            drawn = [np.median(pitches[np.abs(times - middle) < 0.1]) for middle in middles]
            return np.mean(np.abs(drawn - labels[:, 2]) < 0.5)

        assert max(map(notes_matched, np.arange(-7.2, -6.2, 0.02))) >= 0.85

    in_one_of_three_tries(attempt)

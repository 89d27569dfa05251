"""Real singing, kept after the event."""

import math

import numpy as np
import soundfile
from PySide6.QtCore import Qt

from testing import voices
from tests.ui.test_looking_back import drag, keep, press, turn_wheel
from vocaltrainer import track_pitch
from vocaltrainer.ui.sing import handling

LATER = 81  # a long note, far above the take, that pushes it out of view


def matched(labels, pitches):
    """Count the labels that are found in their order. A busy machine would move their times."""
    count = 0
    for label in labels:
        found = np.flatnonzero(np.abs(pitches - label) < 0.5)
        if len(found):
            pitches, count = pitches[found[0] + 1 :], count + 1
    return count


def test_a_real_take_is_scrolled_back_to_kept_and_found_in_history_with_its_notes(
    rig, app, shared_data, monkeypatch
):
    monkeypatch.setattr(handling, "LET_GO_SECONDS", math.inf)  # the long note may still be sounding
    path = sorted(shared_data.glob("solfege/*.flac"))[0]
    labels = np.loadtxt(path.with_suffix(".notes.csv"), delimiter=",", skiprows=1)
    labels = labels[labels[:, 1] < 7, 2]
    samples, rate = soundfile.read(path, dtype="float32")
    screen, store = app.start().screens["sing"], app.context.store
    looking = screen.live.looking

    def later():
        notes = (note for phrase in looking.phrases.over for note in phrase.notes)
        return next((note.sung for note in notes if note.pitch == LATER), None)

    rig.sing(np.append(samples[: 7 * rate], voices.sing([(1.5, 4, LATER)], rate, vibrato=20)), rate)
    app.until(later)
    assert looking.shown[0] > 1 and not store.takes()
    turn_wheel(screen, 30)
    for _ in range(2):
        press(app, Qt.Key.Key_Minus)
    drag(app, screen, 0, later().onset - 0.5, Qt.KeyboardModifier.ShiftModifier)
    take, track = keep(app, screen)

    view = app.window.go("history").takes.review.view
    app.until(lambda: view.free.phrases)
    notes = np.array([note.sung.pitch for phrase in view.free.phrases for note in phrase.notes])
    assert view.table.model().rowCount() == len(notes) <= 2 * len(labels) and notes.max() < 75
    assert matched(labels, notes) >= 0.7 * len(labels)
    heard = track_pitch(*store.audio(take.id))[: len(track)]
    assert np.mean(np.abs(heard.pitch - track.pitch)[track.voiced] < 0.5) > 0.9

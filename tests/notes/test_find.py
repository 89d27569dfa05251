from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing.voices import RATE, ideal_track, sing
from vocaltrainer import VocalTrainerError, find_notes, track_pitch
from vocaltrainer.music.note import Note
from vocaltrainer.notes.lesson import exercise_from_track
from vocaltrainer.pitch.track import Track


def heard(samples):
    return find_notes(track_pitch(samples.astype(np.float32), RATE))


def run(pitches, seconds, gap=0.0):
    return [(0.3 + i * seconds, 0.3 + (i + 1) * seconds - gap, p) for i, p in enumerate(pitches)]


@pytest.mark.parametrize(
    "sung",
    [
        run([60, 62, 64, 65, 67], 0.5),
        run([60, 62, 64, 65, 67, 65, 64, 62, 60], 0.125),
        run([60, 62] * 4, 0.125),
        run([57.5, 58.5, 60.5], 0.5),
        run([48, 52, 55, 60], 0.25, gap=0.15),
    ],
    ids=["legato", "eight a second", "trill", "between semitones", "staccato"],
)
def test_each_note_is_found_at_its_time_and_pitch(sung):
    notes = heard(sing(sung))
    assert [note.pitch for note in notes] == approx([pitch for *_, pitch in sung], abs=0.1)
    assert [note.onset for note in notes] == approx([onset for onset, *_ in sung], abs=0.04)


def test_a_wide_vibrato_is_one_note_at_its_centre():
    assert [note.pitch for note in heard(sing([(0.3, 2.3, 62)], vibrato=80))] == approx(
        [62], abs=0.05
    )


def test_one_pitch_sung_three_times_on_la_is_three_notes():
    samples = sing([(0.3, 1.8, 57)])
    times = np.arange(len(samples)) / RATE
    tongue = sum(np.exp(-(((times - at) / 0.03) ** 2)) for at in (0.77, 1.27))
    notes = heard(samples * 10 ** (-12 * tongue / 20))
    assert [note.onset for note in notes] == approx([0.3, 0.8, 1.3], abs=0.04)


def test_a_hummed_consonant_on_a_pitch_of_its_own_is_no_note():
    track = ideal_track([(0.3, 0.8, 60), (0.8, 0.91, 57), (0.91, 1.5, 62)])
    track.bands[80:91, 6:] -= 15  # the lips close, and the upper harmonics go
    assert [note.pitch for note in find_notes(track)] == approx([60, 62])


def test_a_crescendo_is_one_note():
    samples = sing([(0.3, 3.3, 60)])
    assert len(heard(samples * np.geomspace(0.03, 1, len(samples)))) == 1


def test_a_scoop_belongs_to_its_note():
    notes = heard(sing([Note(0.3, 0.42, 58, end_pitch=60), Note(0.42, 1.3, 60)]))
    assert [(note.onset, note.pitch) for note in notes] == [approx((0.3, 60), abs=0.05)]


def test_a_glissando_is_a_slide_between_two_notes():
    first, second = heard(sing([(0.3, 0.8, 55), Note(0.8, 1.8, 55, end_pitch=67), (1.8, 2.3, 67)]))
    assert (first.pitch, first.end_pitch, second.pitch) == approx((55, 67, 67), abs=0.2)


@pytest.mark.parametrize("low", [38, 45, 57, 69])
def test_a_quick_octave_leap_is_a_note(low):
    notes = heard(sing([(0.3, 0.8, low), (0.8, 0.95, low + 12), (0.95, 1.5, low)]))
    assert [note.pitch for note in notes] == approx([low, low + 12, low], abs=0.2)


@pytest.mark.parametrize("slip", [0.5, 2])
@pytest.mark.parametrize("frames", [slice(25, 48), slice(70, 85)], ids=["opening", "middle"])
def test_an_octave_slip_of_the_tracker_is_no_note(slip, frames):
    track = track_pitch(sing([(0.3, 1.5, 57)]), RATE)
    f0, confidence = track.f0.copy(), track.confidence.copy()
    f0[frames] *= slip
    confidence[frames] *= 0.8
    notes = find_notes(replace(track, f0=f0, confidence=confidence))
    assert [(note.onset, note.pitch) for note in notes] == [approx((0.3, 57), abs=0.05)]


def test_whispering_gives_no_notes(shared_data):
    import soundfile

    assert heard(soundfile.read(min((shared_data / "whisper").glob("*.flac")))[0]) == []


def test_nothing_sung_gives_no_notes_and_no_exercise():
    assert find_notes(Track.empty()) == heard(np.zeros(RATE)) == []
    with pytest.raises(VocalTrainerError, match="No singing"):
        exercise_from_track(Track.empty(), "Lesson")


def test_a_recording_becomes_an_exercise_on_its_own_clock():
    exercise = exercise_from_track(ideal_track(run([60, 64, 67], 0.75)), "Lesson")
    assert [note.onset for note in exercise.notes] == approx([0.3, 1.05, 1.8], abs=0.02)
    assert (exercise.tempo, exercise.curve.pitches[0], exercise.curve.pitches[150]) == (
        80,
        None,
        64,
    )

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing.singing_along import follow_live
from testing.voices import RATE, ideal_track, sing, tune
from tests.scoring.test_score import PITCHES, SCALE, take
from vocaltrainer import score, track_pitch
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.live import Follower, _Standing
from vocaltrainer.scoring.search import find_by_singing


def looks(track, exercise=SCALE, **options):
    return [marks for _, marks in follow_live(Follower(exercise, **options), track)]


def cents(marks):
    return [note and note.cents for note in marks.notes]


def then_silence(track):
    times = track.times[-1] + np.arange(1, 300) / 100
    return Track.join([track, Track.from_f0(times, 0 * times)])


def test_live_marks_colour_what_has_been_sung_in_any_octave():
    marks = looks(take(cents=-1220).between(0, 2.5), in_time=True)[-1]
    assert (cents(marks)[:3], marks.notes[3], marks.shift) == (approx([-20] * 3), None, -12)


@pytest.mark.parametrize("beat", [1.0, 0.4])
def test_an_exact_scale_sung_late_never_shows_a_pitch_error(beat):
    exercise = tune(PITCHES, tempo=60 / beat)
    track = track_pitch(sing([note.shifted(0.2) for note in exercise.notes]), RATE)
    seen = looks(track, exercise, in_time=True)
    assert max(abs(error) for marks in seen for error in cents(marks) if error is not None) < 12
    assert all(all(marks.notes[: marks.passed]) for marks in seen) and all(seen[-1].notes)


@pytest.mark.parametrize("timing", ["strict", "free"])
def test_the_last_live_marks_are_those_of_the_result(timing):
    sung = [60, 61.6, 64.3, None, 69, 65, 64, 61, 60]
    track = then_silence(take(sung, vibrato=40))
    final = [note.cents for note in score(SCALE, track, timing).notes]
    assert cents(looks(track, in_time=timing == "strict")[-1]) == approx(final, abs=0.01)
    assert final == approx([0, -40, 30, None, 200, 0, 0, -100, 0], abs=3)


def test_the_cursor_waits_for_the_singer():
    marks = looks(then_silence(take(PITCHES[:3], beat=0.5)), in_time=False)[-1]
    assert (marks.index, marks.position, marks.finished) == (3, 3, False)


def test_the_cursor_goes_back_with_a_restart_and_finishes():
    track = then_silence(take([*PITCHES[:4], None, None, *PITCHES], beat=0.5))
    assert looks(track.between(0, 4.9), in_time=False)[-1].index == 3
    marks = looks(track, in_time=False)[-1]
    assert marks.finished and cents(marks) == approx([0] * 9, abs=1)


@pytest.mark.parametrize("pitches", [PITCHES, [60, 60, 67, 67, 69], [60, 59, 57, 55], [60]])
@pytest.mark.parametrize("tries", [[56] * 5, [55, 57, 54, 56.5, 57.5], [52, 53, 55, 56, 57]])
def test_the_cursor_stays_with_a_singer_who_tries_the_first_note_well_flat(pitches, tries):
    exercise = tune(pitches)
    sung = [(0.5 + 1.8 * n, 1.5 + 1.8 * n, pitch) for n, pitch in enumerate(tries)]
    seen = looks(then_silence(ideal_track(sung)), exercise, in_time=False)
    assert {(marks.index, marks.finished) for marks in seen} == {(0, False)}
    assert cents(seen[-1])[0] == approx(100 * (tries[-1] - 60), abs=3)
    found = [*sung, *(note.shifted(11) for note in exercise.notes)]
    marks = looks(then_silence(ideal_track(found)), exercise, in_time=False)[-1]
    assert marks.finished and cents(marks) == approx([0] * len(pitches), abs=3)


@pytest.mark.parametrize("gap", [0, 0.4])
def test_a_singer_who_goes_on_in_another_key_is_followed(gap):
    notes = [replace(note, offset=note.offset - gap).transposed(-4, 0) for note in SCALE.notes]
    marks = looks(then_silence(ideal_track(notes)), in_time=False)[-1]
    assert marks.finished and cents(marks) == approx([-400] * 9, abs=3)


def test_a_phrase_finds_its_tune_in_any_key_and_tempo():
    wanted = tune([55, 55, 60, 64, 62, 67, 65, 57, 59, 60])
    sung = take([64, 62, 67, 65, 57, 59], beat=0.4, cents=350)
    assert [exercise for exercise, _ in find_by_singing(sung, [SCALE, wanted])] == [wanted, SCALE]
    assert find_by_singing(Track.empty(), [SCALE]) == []


def test_a_restart_that_turns_out_to_be_none_wipes_nothing():
    notes, standing = tune([60, 62, 64, 65]).notes, _Standing()
    sung = list(enumerate(notes))
    assert standing.follow(sung[:3], 0) == 0
    assert standing.follow([*sung[:3], (-1, None), sung[1]], 3) == 1
    assert standing.attempts == sung[:2]
    standing.follow([*sung[:3], (-1, None), sung[3]], 4)
    assert standing.attempts == sung
    assert standing.follow([*sung[:3], (-1, None), sung[3]], 4) == 3


def test_a_long_song_ends_with_the_marks_of_its_result():
    written = [60, 62, 64, 65, 67, 64] * 10
    exercise = tune(written, tempo=150)
    sung = [replace(n, pitch=n.pitch + i % 5 / 10) for i, n in enumerate(exercise.notes) if i != 45]
    track = then_silence(ideal_track(sung))
    marks = looks(track, exercise, in_time=True)[-1]
    assert cents(marks) == approx([n.cents for n in score(exercise, track).notes], abs=0.01)
    assert [index for index, mark in enumerate(marks.notes) if mark is None] == [45]

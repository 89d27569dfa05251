"""What kind of take it was, and who is led to Find the note."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing import voices
from testing.learners import UNMATCHED, sung_by
from testing.voices import ideal_track, tune
from vocaltrainer import score, track_pitch
from vocaltrainer.scoring.kinds import TakeKind, cannot_match, take_kind, wants_lesson

FIVE = np.array([60, 62, 64, 65, 67, 65, 64, 62, 60])
TUNE = tune(FIVE.tolist(), tempo=100)
ON, LOST, LITTLE = TakeKind("on the note"), TakeKind("lost"), TakeKind("too little")


def sung(pitches, exercise=TUNE, timing="strict", **options):
    spans = zip(exercise.notes, pitches, strict=False)
    track = ideal_track([(n.onset, n.offset - 0.05, pitch) for n, pitch in spans])
    return score(exercise, track, timing, **options)


@pytest.mark.parametrize(
    ("pitches", "name"),
    [
        (FIVE, "on the note"),
        (FIVE - 12, "on the note"),
        (FIVE - 0.6, "on the note"),
        (FIVE - 12 * (FIVE > 64), "on the note"),
        (FIVE - 3 * (FIVE == 67), "on the note"),
        (FIVE - 0.3 * np.arange(9), "on the note"),
        (FIVE - 4, "another key"),
        (FIVE - 14, "another key"),
        (30 + FIVE / 2, "squeezed"),
        (26 + FIVE / 2, "squeezed"),
        (0 * FIVE + 60, "one note"),
        (0 * FIVE + 53, "one note"),
        ([55, 60, 56, 62, 58, 55, 61, 54, 58], "lost"),
        (FIVE[:3] - 4, "too little"),
    ],
)
def test_each_kind_is_told(pitches, name):
    assert take_kind(sung(pitches)).name == name


def test_another_key_is_scored_there_and_is_no_fault_if_any_key_was_allowed():
    kind = take_kind(sung(FIVE - 14))
    assert (kind.semitones, kind.tune_score) == (-2, approx(100, abs=1))
    assert take_kind(sung(FIVE - 4, any_key=True)) == ON


def test_an_exercise_of_one_pitch_has_no_tune_to_praise_or_to_squeeze():
    held = tune([60] * 4)
    assert [take_kind(sung([p] * 4, held)).name for p in (60, 56)] == ["on the note", "lost"]


def test_an_exercise_with_no_pitch_tells_nothing():
    hiss = replace(TUNE, notes=tuple(replace(note, pitched=False) for note in TUNE.notes))
    assert take_kind(sung(FIVE, hiss)) == LITTLE


def test_one_unbroken_tone_at_the_singers_own_pace_is_one_note():
    assert take_kind(score(TUNE, ideal_track([(0.5, 6, 56)]), "free")).name == "one note"


@pytest.mark.parametrize("learner", UNMATCHED)
@pytest.mark.parametrize("timing", ["strict", "free"])
def test_a_learner_is_led_to_the_lesson_within_two_takes(learner, timing):
    tracks = (ideal_track(sung_by(learner, TUNE, seed)) for seed in range(2))
    first, second = (take_kind(score(TUNE, track, timing)) for track in tracks)
    assert wants_lesson(first, []) or wants_lesson(second, [first])


def test_another_key_leads_there_only_if_it_is_far_off_and_a_habit():
    near, far = TakeKind("another key", -2), TakeKind("another key", -4)
    assert wants_lesson(far, [far])
    assert not (wants_lesson(far, []) or wants_lesson(far, [ON]) or wants_lesson(near, [near] * 4))


@pytest.mark.parametrize(
    ("newest_first", "cannot"),
    [
        ([LOST], False),
        ([LOST, ON, ON], False),
        ([LOST, LITTLE, LOST, ON, ON, ON], True),
        ([ON, LOST, LOST], True),
        ([ON, ON, LOST, LOST, LOST], False),
    ],
)
def test_a_singer_is_judged_by_their_latest_takes(newest_first, cannot):
    assert cannot_match(newest_first) == cannot


@pytest.mark.parametrize("written", [FIVE, [60, 67, 67, 69, 67], [60, 64, 67, 72]])
def test_a_voice_that_the_tune_leaves_behind_has_chosen_no_other_octave(written):
    result = sung([54.5] * len(written), tune(list(map(int, written))))
    assert result.octaves == 0 and max(note.cents for note in result.notes) < -500


def test_a_wrong_first_note_does_not_cost_a_singer_their_octave():
    assert sung([52, 55, 55, 57, 55, 53], tune([60, 67, 67, 69, 67, 65])).octaves == -1


def test_a_flat_and_shrunken_tune_sung_legato_is_laid_on_its_own_notes():
    written = [60, 64, 67, 72, 67, 64, 60, 62, 64, 60]
    notes = [(0.5 + 0.7 * n, 1.2 + 0.7 * n, 26 + pitch / 2) for n, pitch in enumerate(written)]
    marks = score(tune(written), ideal_track(notes), "free").notes
    assert [m.sung and m.sung.onset for m in marks] == approx([n[0] for n in notes], abs=0.06)


@pytest.mark.parametrize("timing", ["strict", "free"])
@pytest.mark.parametrize("pitch", [50.4, 53.5, 55.3, 60])
def test_one_unbroken_tone_leads_to_the_lesson_wherever_it_lies(timing, pitch):
    tune = voices.tune([57, 59, 61, 62, 64, 62, 61, 59, 57], tempo=100)
    track = track_pitch(voices.sing([(0.5, 0.5 + tune.duration, pitch)]), voices.RATE)
    assert take_kind(score(tune, track, timing, start=0.5)).astray

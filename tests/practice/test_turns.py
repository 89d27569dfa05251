"""Listen, then sing."""

from dataclasses import replace

import pytest
from pytest import approx

from testing import voices
from testing.rig.fake import wait_until
from testing.takes import answer, begin
from vocaltrainer.formats.score.course import course
from vocaltrainer.formats.score.load import load_exercise
from vocaltrainer.music.phrasing import short_phrases
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.take.plan import Role, TakeOptions, Turn, plan_take, plan_turn

TWELVE = voices.tune([60, 62, 64, 65, 67, 65, 64, 62, 60, 64, 62, 60], tempo=120)
SONG = replace(
    TWELVE, notes=tuple(replace(n, ends_phrase=i % 4 == 3) for i, n in enumerate(TWELVE.notes))
)


def right(plan):
    return voices.sing(plan.exercise.notes)


def wrong(plan):
    return voices.sing([replace(note, pitch=56.5) for note in plan.exercise.notes])


def in_turns(room, home, sing):
    live_audio = room.live_audio()
    run = begin(live_audio, home, SONG, timing="turns")
    plans = answer(room, live_audio, run, sing)
    return run, [(plan.turn.notes.start, plan.turn.speed) for plan in plans]


def test_every_exercise_is_cut_into_short_phrases_that_hold_each_note_once():
    for name in (name for unit in course() for name in unit.exercises):
        exercise = load_exercise(name)
        phrases = short_phrases(exercise)
        assert [index for phrase in phrases for index in phrase] == list(range(len(exercise.notes)))
        for phrase in phrases:
            seconds = exercise.notes[phrase[-1]].offset - exercise.notes[phrase[0]].onset
            assert (len(phrase) <= 8 or seconds <= 3) and (seconds <= 7 or len(phrase) <= 3), name


def test_a_scale_is_cut_at_its_top():
    scale = voices.tune([60, 62, 64, 65, 67, 65, 64, 62, 60], tempo=80)
    assert short_phrases(scale)[0] in (range(4), range(5))


@pytest.mark.parametrize("tempo", [40, 120, 220])
def test_the_phrase_is_over_before_the_count_and_the_beat_runs_through(tempo):
    plan = plan_turn(Turn.of(SONG.at_tempo(tempo), range(4, 8)), TakeOptions(), Singer())
    times, beat = [time for time, _ in plan.cue.clicks], 60 / tempo
    assert plan.cue.call + plan.exercise.duration <= times[0] + 1e-6 and times[0] <= -1
    assert all(time / beat == approx(round(time / beat)) for time in (plan.cue.call, *times))
    assert {line.role for line in plan.lines if not line.before_singing} == {Role.CLICK}
    assert plan.written(plan.cue.call + beat) == approx(plan.written(beat)) == approx(5 * beat)


def test_only_the_first_phrase_has_a_cadence():
    assert plan_take(SONG, TakeOptions(timing="turns"), Singer()).cue.chords
    assert not plan_turn(Turn.of(SONG, range(4, 8)), TakeOptions(), Singer()).cue.chords


@pytest.mark.parametrize("bleed", [0, 0.5], ids=["headphones", "speakers"])
def test_the_answers_are_scored_as_one_take(room, home, bleed):
    room.bleed = bleed
    run, turns = in_turns(room, home, right)
    result = run.take.result
    assert turns == [(0, 1), (4, 1), (8, 1)]
    assert run.take.exercise == SONG and [note.target for note in result.notes] == list(SONG.notes)
    assert result.pitch_score > 97 and result.rhythm_score > 90
    samples, rate = run.audio()
    assert len(samples) / rate == approx(len(run.track) / 100, abs=0.1) == approx(9.9, abs=0.6)
    last = result.notes[-1].sung
    assert samples[round(last.onset * rate) : round(last.offset * rate)].std() > 0.1
    assert all(run.marks.notes[:8])


def test_a_missed_phrase_comes_again_slower_and_the_better_try_counts(room, home):
    def sing(plan):
        missed = (plan.turn.notes.start == 4 and not plan.turn.again) or plan.turn.notes.start == 8
        return wrong(plan) if missed else right(plan)

    run, turns = in_turns(room, home, sing)
    notes = run.take.result.notes
    assert turns == [(0, 1), (4, 1), (4, 0.75), (8, 1), (8, 0.75)]
    assert all(note.pitch_score > 95 and note.rhythm_score > 85 for note in notes[:8])
    assert notes[4].sung.duration == approx(0.5 / 0.75, abs=0.08)
    assert all(note.pitch_score < 20 for note in notes[8:])


def test_a_singer_who_leaves_is_not_waited_for(room, home):
    run, turns = in_turns(room, home, lambda plan: None if plan.turn.notes.start else right(plan))
    assert turns == [(0, 1), (4, 1), (4, 0.75)]
    assert [bool(note.sung) for note in run.take.result.notes] == [True] * 4 + [False] * 8


def test_stopping_while_a_phrase_plays_keeps_the_answers_so_far(room, home):
    live_audio = room.live_audio()
    run = begin(live_audio, home, SONG, timing="turns")
    answer(room, live_audio, run, right, turns=1)
    wait_until(lambda: run.plan.turn.notes.start == 4 and run.calling)
    run.stop()
    assert run.wait(60) and run.take.ends_early and run.take.notices == ()
    assert all(note.pitch_score > 95 for note in run.take.result.notes[:4])

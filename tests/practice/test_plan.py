import math
from dataclasses import replace
from unittest.mock import Mock

from pytest import approx

from testing import voices
from testing.takes import TUNE
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import Singer
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.take.clock import TakeClock
from vocaltrainer.practice.take.exercise_run import ExerciseRun
from vocaltrainer.practice.take.plan import Output, PlayedLine, Role, TakeOptions, plan_take
from vocaltrainer.store.history import Store


def plan_of(exercise=TUNE, tuning=None, **options):
    return plan_take(exercise, TakeOptions(**options), tuning or Tuning())


def roles(plan, output):
    return [line.role for line in plan.lines if output in line.outputs]


def test_in_time_the_guide_is_for_headphones_and_the_click_for_both():
    plan = plan_of()
    assert roles(plan, Output.HEADPHONES) == [Role.CLICK, Role.GUIDE]
    assert roles(plan, Output.SPEAKERS) == [Role.CLICK]
    assert plan.listens == approx((-0.5, 4 * 0.6 + 0.4))


def test_at_the_singers_pace_only_a_drone_plays_and_there_is_no_end():
    plan = plan_of(timing="free", drone=True, tuning=Tuning(a4=440 / 2 ** (1 / 12)))
    assert [(line.role, line.held) for line in plan.lines] == [(Role.DRONE, approx(59))]
    assert plan.listens[1] == math.inf


def test_a_dictation_has_no_guide():
    assert Role.GUIDE not in roles(plan_of(replace(TUNE, dictation=True)), Output.HEADPHONES)


def test_on_speakers_a_chord_in_a_rest_ends_early_and_is_not_listened_to():
    notes, chords = (Note(0, 1, 60), Note(3, 4, 61)), (Note(0, 1, 48), Note(1.5, 3, 49))
    line = plan_of(replace(TUNE, notes=notes, accompaniment=chords)).lines[-1]
    assert (line.outputs, line.notes) == (Output.SPEAKERS, (Note(1.5, 3 - 0.45, 49),))
    assert line.deafens == (approx((1.47, 2.88)),)


def test_a_take_starts_on_a_frame_and_not_before_its_input():
    clock = TakeClock.of(Mock(start=2.0), 5.003, -0.5)
    assert (clock.start, clock.offset) == approx((4.5, 0.503))
    assert TakeClock.of(Mock(start=2.0), 2.2, -0.5).start == 2.0


def test_a_run_follows_a_plan_that_no_way_of_practising_makes(room, home):
    """The app sings a call, which the speakers carry to the microphone, and the singer answers."""
    answer = tuple(note.shifted(4) for note in TUNE.notes)
    call = PlayedLine(Role.GUIDE, ~Output(0), TUNE.notes, deafens=((-0.1, 3.8),))
    plan = replace(plan_of(replace(voices.tune([60] * 11, tempo=100), notes=answer)), lines=(call,))
    room.bleed = 0.3
    live_audio = room.live_audio()
    room.sing_along(voices.sing(answer), plan.exercise)
    run = ExerciseRun(live_audio, Store(home), Singer(), plan)
    run.start()
    assert run.wait(120) and run.take.result.pitch_score > 95
    samples, rate = run.audio()
    assert abs(samples[rate : 2 * rate]).max() > 0.01
    assert not run.track.between(0, 4.2).voiced.any()

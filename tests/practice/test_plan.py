import math
from dataclasses import replace
from unittest.mock import Mock

from pytest import approx

from testing.takes import TUNE
from vocaltrainer.music.singer import Singer
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.take.clock import TakeClock
from vocaltrainer.practice.take.plan import Role, TakeOptions, plan_take


def plan_of(exercise=TUNE, tuning=None, **options):
    return plan_take(exercise, TakeOptions(**options), Singer(tuning=tuning or Tuning()))


def along(plan):
    return [line for line in plan.lines if not line.before_singing]


def test_in_time_the_click_and_the_guide_play_along():
    plan = plan_of()
    assert [line.role for line in along(plan)] == [Role.CLICK, Role.GUIDE]
    assert along(plan)[1].syllables == ("do", "re", "mi", "fa")
    assert plan.listens == approx((-0.5, 4 * 0.6 + 0.4))


def test_at_the_singers_pace_only_a_drone_plays_and_there_is_no_end():
    plan = plan_of(timing="free", drone=True, tuning=Tuning(a4=440 / 2 ** (1 / 12)))
    assert [(line.role, line.held) for line in along(plan)] == [(Role.DRONE, approx(59))]
    assert plan.listens[1] == math.inf


def test_a_dictation_has_no_guide():
    assert Role.GUIDE not in [line.role for line in plan_of(replace(TUNE, dictation=True)).lines]


def test_a_take_starts_on_a_frame_and_not_before_its_input():
    clock = TakeClock.of(Mock(start=2.0), 5.003, -0.5)
    assert (clock.start, clock.offset) == approx((4.5, 0.503))
    assert TakeClock.of(Mock(start=2.0), 2.2, -0.5).start == 2.0

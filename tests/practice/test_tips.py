"""Tips on their way from the worker to whoever draws them."""

import numpy as np
from pytest import approx

from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.lesson.dialogue import Dialogue
from vocaltrainer.practice.lesson.scene import LessonScene
from vocaltrainer.practice.live.feeds import TIP_PIECES, FrameFeed, FrameReader

FRAMES = Track.from_f0(np.arange(5) / 100, np.full(5, 220.0))


def test_a_readers_tip_follows_what_it_has_read_and_is_never_among_its_frames():
    feed = FrameFeed()
    reader = FrameReader(feed)
    feed.append(FRAMES[:1], FRAMES[1:3])
    assert reader.read().times.tolist() == [0]
    feed.append(FRAMES[1:2], FRAMES[2:4])
    assert reader.tip.times.tolist() == [0.01, 0.02]
    assert reader.read().times.tolist() == [0.01]
    assert reader.tip.times.tolist() == [0.02, 0.03]


def test_tips_are_wanted_only_while_someone_looks_at_them():
    feed = FrameFeed()
    reader = FrameReader(feed)
    reader.read()
    assert not feed.wants_tips
    assert not len(reader.tip)
    assert feed.wants_tips
    for _ in range(TIP_PIECES):
        feed.append(FRAMES)
    assert not feed.wants_tips


def test_the_lessons_ball_goes_where_final_frames_will_take_it_and_the_lesson_stays():
    dialogue = Dialogue(None)
    dialogue.hear([57.0] * 18)
    dialogue.scene = scene = LessonScene(turn="sing", voice=69.0, trail=(69.0,))
    for _ in range(2):
        drawn = dialogue.scene_with([57.9, 57.9])
        assert drawn.trail == approx([69, 69 + 0.9 / 18, 69 + 1.8 / 18])
        assert drawn.voice == drawn.trail[-1]
    assert dialogue.scene is scene

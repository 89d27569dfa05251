import numpy as np
from pytest import approx

from testing.voices import tune
from tests.scoring.test_score import PITCHES, SCALE, take
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.live import Follower, LiveMarks
from vocaltrainer.scoring.search import find_by_singing


def feed(marks, track):
    for first in range(0, len(track), 3):
        marks.push(track[first : first + 3])
    return marks


def then_silence(track):
    times = track.times[-1] + np.arange(1, 300) / 100
    return Track.join([track, Track.from_f0(times, 0 * times)])


def test_live_marks_colour_what_has_been_sung_in_any_octave():
    marks = feed(LiveMarks(SCALE), take(cents=-1220).between(0, 2.5))
    assert (marks.index, marks.cents[3]) == (2, None)
    assert marks.cents[:3] == approx([-20] * 3)


def test_the_cursor_waits_for_the_singer():
    follower = feed(Follower(SCALE), then_silence(take(PITCHES[:3], beat=0.5)))
    assert (follower.index, follower.position, follower.finished) == (3, 3, False)


def test_the_cursor_goes_back_with_a_restart_and_finishes():
    track = then_silence(take([*PITCHES[:4], None, None, *PITCHES], beat=0.5))
    follower = feed(Follower(SCALE), track.between(0, 4.9))
    assert follower.index == 3
    assert feed(follower, track.between(4.9, 99)).finished
    assert follower.cents == approx([0] * 9, abs=1)


def test_a_phrase_finds_its_tune_in_any_key_and_tempo():
    wanted = tune([55, 55, 60, 64, 62, 67, 65, 57, 59, 60])
    sung = take([64, 62, 67, 65, 57, 59], beat=0.4, cents=350)
    assert [exercise for exercise, _ in find_by_singing(sung, [SCALE, wanted])] == [wanted, SCALE]
    assert find_by_singing(Track.empty(), [SCALE]) == []

import numpy as np
import pytest

from vocaltrainer.practice.lesson.answer import GuidedAnswer, UnseenAnswer
from vocaltrainer.practice.lesson.ladder import LessonTask
from vocaltrainer.practice.lesson.own_note import OwnNoteFinder
from vocaltrainer.practice.lesson.wording import pointing

ONE = LessonTask("land", (60.0,), 0.6, 0.7)
THREE = LessonTask("blind", (60.0, 62.0, 65.0), 0.5, 0.4)


def line(*parts):
    """Frames from (seconds, pitch) or (seconds, first pitch, last pitch)."""
    return np.concatenate([np.linspace(p[1], p[-1], round(100 * p[0])) for p in parts])


def heard(answer, pitches):
    pointers = []
    for pitch in [*pitches, *[np.nan] * 200]:
        if not answer.outcome:
            answer.hear(pitch)
            pointers.append(getattr(answer, "pointer", None))
    return [pointer for pointer in pointers if pointer]


@pytest.mark.parametrize("error", [-17, -13, -10, -7, -5, -1, 1, 5, 7, 10, 11, 14])
def test_following_the_arrow_leads_straight_to_the_note_in_some_octave(error):
    answer, pitch, ways = GuidedAnswer(ONE), 60.0 + error, set()
    while not answer.outcome:
        answer.hear(pitch)
        ways.add(way := answer.pointer.way if answer.pointer else 0)
        pitch += 0.02 * way
    assert answer.outcome != "lost" and len(ways - {0}) == 1
    if abs(error) <= 10:  # the note that was sounded, though another octave may be nearer
        assert pitch == pytest.approx(60, abs=0.6)


@pytest.mark.parametrize("octaves", [-2, -1, 0, 1])
@pytest.mark.parametrize("hz", [4.5, 6, 7])
def test_any_octave_with_a_wide_vibrato_is_right_at_once(octaves, hz):
    answer = GuidedAnswer(ONE)
    pointers = heard(
        answer, 60 + 12 * octaves + 0.9 * np.sin(2 * np.pi * hz * np.arange(150) / 100)
    )
    assert answer.outcome == "straight" and not any(pointer.way for pointer in pointers)


def test_the_words_lead_in_and_back_after_an_overshoot():
    pointers = heard(GuidedAnswer(ONE), line((2, 56, 61.5), (0.5, 61.5), (0.5, 61.5, 60), (1, 60)))
    words = [pointing(pointer) for pointer in pointers]
    assert [w for w, before in zip(words, ["", *words], strict=False) if w != before] == [
        "Higher",
        "A little more",
        "There, hold it",
        "A little lower",
        "There, hold it",
    ]


def test_a_leap_over_the_note_is_not_urged_further():
    answer = GuidedAnswer(ONE)
    for frame, pitch in enumerate(line((1, 57), (1, 63))):
        answer.hear(pitch)
        assert frame < 103 or not answer.pointer or answer.pointer.way <= 0


@pytest.mark.parametrize("speed", [1.2, 2, 6])
def test_a_siren_through_the_note_does_not_find_it(speed):
    answer = GuidedAnswer(ONE)
    heard(answer, line((8 / speed, 56, 64)))
    assert answer.outcome == "lost"


def test_a_scoop_lands_and_a_cough_is_no_try():
    answer = GuidedAnswer(ONE)
    heard(answer, line((0.3, 50)))
    assert answer.outcome is None
    heard(answer, line((0.2, 58, 60), (1, 60)))
    assert answer.outcome == "straight"


@pytest.mark.parametrize(
    ("sung", "outcome"),
    [
        (line((0.5, 60), (0.2, 60, 62), (1.5, 62), (0.3, 62, 65), (0.4, 65)), "straight"),
        (line((0.6, 48), (1, np.nan), (0.6, 50), (1, np.nan), (0.6, 53)), "straight"),
        (line((0.8, 60), (0.8, 61), (0.8, 62.5)), "lost"),
        (line((2.4, 60)), "lost"),
        (line((0.8, 60), (0.8, 62)), "lost"),
        (line((0.8, 65), (0.8, 62), (0.8, 60)), "lost"),
        (line((2.4, 59, 66)), "lost"),
    ],
)
def test_a_tune_by_ear_is_judged_note_by_note_at_any_pace(sung, outcome):
    answer = UnseenAnswer(THREE)
    heard(answer, sung)
    assert answer.outcome == outcome and len(answer.sung) == 3


def test_speech_is_nobodys_note_but_a_wandering_voice_gets_one():
    finder = OwnNoteFinder()
    for pitch in np.tile(line((0.4, 52, 49), (0.15, np.nan)), 20):
        finder.hear(pitch)
    assert finder.note is None
    finder = OwnNoteFinder()
    for pitch in 55 + 0.8 * np.sin(np.arange(900) / 15):
        finder.hear(pitch)
    assert finder.note == pytest.approx(55, abs=0.5)

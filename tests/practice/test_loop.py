from testing import voices
from vocaltrainer.practice.take.loop import MOST_TRIES, PhraseLoop
from vocaltrainer.scoring.result import Result

LOOP = PhraseLoop(voices.tune([60, 62, 64, 65], id="scale"), range(1, 3), goal=80)


def test_the_phrase_starts_at_once_and_sets_no_best_score_for_the_whole():
    assert [(note.onset, note.pitch) for note in LOOP.exercise.notes] == [(0, 62), (1, 64)]
    assert LOOP.exercise.id != "scale" and LOOP.exercise.title != "Tune"


def test_it_ends_when_the_score_as_shown_reaches_the_goal():
    once = LOOP.after(Result(0, 0, 79.4, ()))
    assert not once.finished
    assert once.after(Result(0, 0, 79.6, ())).reached


def test_it_lets_a_tired_singer_rest():
    loop = LOOP
    for _ in range(MOST_TRIES):
        loop = loop.after(Result(0, 0, 50, ()))
    assert loop.finished and not loop.reached and "Rest" in loop.status

from dataclasses import replace

from testing import voices
from testing.results import result_of
from vocaltrainer.practice.take.loop import MOST_TRIES, PassageLoop
from vocaltrainer.scoring.result import NoteResult

TUNE = voices.tune([60, 62, 64, 65])
LOOP = PassageLoop.begun(80, "until", 60, 60)
GOOD, POOR = result_of(TUNE, 95), result_of(TUNE, 50)


def after(loop, results):
    for result in results:
        loop = loop.after(result)
    return loop


def test_it_ends_when_the_score_as_shown_reaches_the_goal():
    once = LOOP.after(result_of(TUNE, 79.4))
    assert not once.finished
    assert once.after(result_of(TUNE, 79.6)).reached


def test_a_wrong_or_missing_note_never_passes_whatever_the_score():
    for bad in (replace(GOOD.notes[0], cents=-90), NoteResult(TUNE.notes[0])):
        loop = LOOP.after(replace(GOOD, notes=(bad, *GOOD.notes[1:])))
        assert not loop.finished and "wrong or left out" in loop.status


def test_it_lets_a_tired_singer_rest():
    loop = after(LOOP, [POOR] * MOST_TRIES)
    assert loop.finished and not loop.reached and "Rest" in loop.status


def test_an_endless_one_ends_only_when_nobody_sings():
    loop = after(replace(LOOP, kind="endless"), [GOOD] + [POOR] * 2 * MOST_TRIES)
    silence = replace(POOR, notes=tuple(map(NoteResult, TUNE.notes)))
    assert not loop.after(silence).finished
    assert after(loop, [silence] * 2).finished


def test_it_speeds_up_with_each_pass_and_ends_with_one_at_the_full_tempo():
    loop, tempos = PassageLoop.begun(80, "faster", 100, 100), []
    for result in (GOOD, POOR, GOOD, GOOD, GOOD):
        assert not loop.finished
        tempos.append(loop.tempo)
        loop = loop.after(result)
    assert (tempos, loop.reached) == ([70, 80, 80, 90, 100], True)
    assert PassageLoop.begun(80, "faster", 55, 100).tempo == 55

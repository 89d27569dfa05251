from testing.voices import tune
from vocaltrainer.music.singer import Singer
from vocaltrainer.scoring.live import LiveMarks
from vocaltrainer.scoring.marks import pitch_score
from vocaltrainer.scoring.result import NoteResult
from vocaltrainer.ui.practise.take_progress import PitchGrades

TUNE = tune([60, 62, 64, 65, 67])


def marked(index, cents):
    return NoteResult(TUNE.notes[index], TUNE.notes[index], cents, pitch_score(cents))


def test_grades_follow_the_marks_forwards_and_back():
    grades = PitchGrades(TUNE, Singer(1, "Ann"))
    good, far, further = marked(0, 0), marked(2, 400), marked(3, 500)

    def after(*notes, passed):
        return grades.of(LiveMarks((*notes, *[None] * (5 - len(notes))), passed))

    assert after(good, passed=0) == ["good"]
    assert after(good, None, far, passed=2) == ["good", "missed", "off"]
    assert after(good, None, far, further, passed=3) == ["good", "missed"]  # most are far
    assert after(good, None, far, passed=4) == ["good", "missed", "off", "missed"]
    assert after(passed=0) == []

"""Listen, then sing, in the window."""

from testing import voices
from testing.takes import answer_now
from vocaltrainer.ui.practise.beat_lights import BeatLights


def test_a_beginner_hears_each_phrase_and_answers_it(room, app):
    app.start()
    app.context.change_singer(level="beginner")
    page = app.practise(app.context.library.open("five-note-scale"))
    assert page.controls.timing.currentText() == "Listen, then sing"
    room.bleed = 0.5
    app.press_space()
    run, tuner, answered, said, beats = page.performance.run, page.stage.tuner, [], set(), set()

    def sung_through():
        said.add(tuner.syllable)
        beats.add(page.stage.beat.lit)
        if run.count and run.plan not in answered:
            notes = run.plan.exercise.notes
            sung = notes if answered else [note.transposed(-2, 0) for note in notes]
            answered.append(run.plan)
            answer_now(room, app.context.live_audio, run, voices.sing(sung))
        return page.result.result

    app.until(sung_through)
    assert [plan.turn.again for plan in answered] == [False, True, False]
    assert {"Listen", "Your turn", "Again, slower"} <= said and len(beats) > 3
    assert page.result.result.overall > 90 and len(page.result.grid.grades) == 9


def test_the_lights_count_through_a_pickup_and_a_short_last_bar(qtbot):
    lights, seen = BeatLights(), []
    qtbot.addWidget(lights)
    lights.set_beats([(beat, beat in (1, 4)) for beat in range(6)])
    for seconds in range(-1, 6):
        lights.show_time(seconds + 0.1)
        seen.append(lights.lit and lights.lit[0])
    assert seen == [None, 2, 0, 1, 2, 0, 1] and lights.lit[1] == 3

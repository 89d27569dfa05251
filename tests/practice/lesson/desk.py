"""The lesson with no sound: the learner is told the pitches, and sings frames."""

import math

from testing.lesson_learners import STEP_SECONDS

STEP_FRAMES = round(100 * STEP_SECONDS)


class SilentTurns:
    def __init__(self):
        self.sung, self.adopted, self._left = [], 0, 0.0

    @property
    def sounding(self):
        return self._left > 0

    def sing(self, notes):
        self.sung.append([note.pitch for note in notes if note.end_pitch is None])
        self._left = notes[-1].offset

    def stop(self):
        self._left = 0.0

    def adopt_voice(self, seconds):
        self.adopted += 1

    def forget_voice(self):
        pass

    def step(self, dialogue, pitch):
        self._left -= STEP_SECONDS
        dialogue.hear([math.nan if pitch is None or self.sounding else pitch] * STEP_FRAMES)


def attend(dialogue, turns, learner, until, seconds=900, ear=lambda first, second: second - first):
    """Return every scene on the way. `ear` gives a number above zero for "higher"."""
    scenes = []
    while not until():
        assert len(scenes) * STEP_SECONDS < seconds, dialogue.scene
        scene = dialogue.scene
        scenes.append(scene)
        if scene.turn == "choose" and turns.sounding:
            dialogue.reply(1 if ear(turns.sung[-1][0], turns.sung[-1][-1]) > 0 else -1)
        learner.heard = turns.sung[-1] if turns.sung else []
        turns.step(dialogue, learner.step(scene.words, {1: "up", -1: "down"}.get(scene.way, "")))
    return scenes

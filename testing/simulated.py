"""Simulated singers, with the scatter of an amateur and perhaps one planted fault."""

from dataclasses import dataclass, replace
from itertools import count

import numpy as np

from testing.voices import RATE, ideal_track, sing
from vocaltrainer.music.singer import Singer, VoiceRange
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.practice.coach.daily_plan import Coach
from vocaltrainer.practice.coach.workout import Workout
from vocaltrainer.scoring.score import score
from vocaltrainer.store.library import Library

E4 = 64
SIXTHS = (8, 9)  # semitones
LEAD_SECONDS = 1.0
TENOR = VoiceRange(48, 69)


@dataclass(frozen=True)
class Voice:
    flat_above_e4: float = 0  # cents
    narrow_sixths: float = 0  # cents, on the way up
    rushing: float = 0  # seconds
    note_scatter: float = 14  # cents
    take_scatter: float = 7  # cents
    onset_scatter: float = 0.03  # seconds
    wrong_notes: float = 0.02  # a share, each a semitone out

    def notes(self, exercise, random):
        """What this voice sings for the exercise, after LEAD_SECONDS of silence."""
        centre = random.normal(0, self.take_scatter)
        lead = LEAD_SECONDS - self.rushing + random.normal(0, self.onset_scatter / 2)
        sung, before = [], None
        for note in exercise.notes:
            cents = centre + random.normal(0, self.note_scatter)
            cents -= self.flat_above_e4 * (note.pitch > E4)
            cents -= self.narrow_sixths * bool(before and note.pitch - before.pitch in SIXTHS)
            cents += random.choice((-100, 100)) * (random.random() < self.wrong_notes)
            slip = np.clip(
                random.normal(0, self.onset_scatter), *np.array([-1, 1]) * note.duration / 4
            )
            moved = note.transposed(cents / 100, 0).shifted(lead)
            sung.append(replace(moved, onset=moved.onset + slip, offset=moved.offset - 0.04))
            before = note
        return sung


# Each planted fault, and whether a weakness is the right name for it.
PLANTED = {
    "flat above E4": (
        Voice(flat_above_e4=35),
        lambda w: w.kind == "above" and abs(w.where - E4) <= 1 and w.error < 0,
    ),
    "narrow rising sixths": (
        Voice(narrow_sixths=40),
        lambda w: (w.kind, w.where) == ("interval", 6) and w.error < 0,
    ),
    "rushing": (Voice(rushing=0.08), lambda w: w.kind == "timing" and w.error < 0),
}


def follow_the_coach(store, voice, takes, *, seed=0, voice_range=TENOR, aloud=False):
    """Sing what the coach sets, ten minutes a day, and yield the coach after each take.

    With `aloud` the notes become sound and go through the pitch tracker.
    """
    random, library = np.random.default_rng(seed), Library(store.home)
    singer = store.save_singer(Singer(name="Simulated", range=voice_range))
    for day in count():
        now = 1.75e9 + 86400 * day
        coach = Coach(store, library, singer, now)
        workout = Workout(coach, coach.plan(10))
        step = workout.advance()
        while step:
            notes = voice.notes(step.exercise, random)
            track = track_pitch(sing(notes), RATE) if aloud else ideal_track(notes)
            result = score(step.exercise, track, start=LEAD_SECONDS)
            now += 60
            silence = np.zeros(RATE // 10)
            take = store.save_take(
                singer.id, step.exercise, silence, RATE, track, result, created=now
            )
            yield Coach(store, library, singer, now)
            takes -= 1
            if not takes:
                return
            step = workout.advance(take)

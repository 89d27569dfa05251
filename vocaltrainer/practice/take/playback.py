"""Playing for the singer to hear, not to sing along: the exercise, and a note against theirs."""

from dataclasses import replace

import numpy as np

from vocaltrainer.audio.mixer import Part, Playback
from vocaltrainer.audio.player import Player
from vocaltrainer.audio.synthesis.parts import click_part, piano_part, resampled
from vocaltrainer.audio.synthesis.stretching import fitted
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.take.plan import RING_OUT_SECONDS, Role, TakeOptions, tuned
from vocaltrainer.scoring.result import Result
from vocaltrainer.scoring.targets import sounding_targets

MELODY_VOLUME = 0.9
TARGET_SECONDS = (0.5, 1.5)  # long enough to hear its pitch, short enough to remember it
GAP_SECONDS = 0.25
MARGIN_SECONDS = 0.03  # around the sung note, faded
SUNG_PEAK = 0.3  # about the piano's
MOST_GAIN = 30.0


def listen_to(
    player: Player,
    exercise: Exercise,
    options: TakeOptions,
    tuning: Tuning,
) -> None:
    """Play the teacher or the melody, with all that goes with it, on the exercise's clock."""

    def arrange(rate: int) -> Playback:
        if exercise.teacher:
            parts = [_recording_part(exercise.teacher, exercise, tuning, rate)]
        else:
            parts = [piano_part(sounding_targets(exercise, tuning), Tuning(), rate, MELODY_VOLUME)]
        others = options.volume(Role.OTHERS)
        parts.append(piano_part(exercise.accompaniment, tuning, rate, others))
        if exercise.bars:
            parts.append(click_part(exercise.beats(), rate, options.click_volume / 2))
        if exercise.backing and options.backing_volume:
            try:
                parts.append(_recording_part(exercise.backing, exercise, tuning, rate))
                parts[-1].volume = options.backing_volume
            except VocalTrainerError as error:
                player.error = str(error)  # the melody is still worth hearing
        return Playback(parts)

    player.perform(arrange)


def play_target_then_sung(
    player: Player,
    exercise: Exercise,
    result: Result,
    index: int,
    sound: tuple[np.ndarray, int] | None,
    tuning: Tuning,
) -> None:
    """Play a target in the singer's octave, then what was sung; with no `sound`, on the piano."""
    target = sounding_targets(exercise, tuning)[index].transposed(12 * result.octaves, 0)
    seconds = min(max(target.duration, TARGET_SECONDS[0]), TARGET_SECONDS[1])
    notes = [replace(target, onset=0.0, offset=seconds)]
    sung, then = result.notes[index].sung, seconds + GAP_SECONDS
    if sung and sound is None:
        notes.append(sung.shifted(then - sung.onset))

    def arrange(rate: int) -> Playback:
        parts = [piano_part(notes, Tuning(), rate, MELODY_VOLUME)]
        if sung and sound:
            parts.append(Part([(then, resampled(_cut(*sound, sung), sound[1], rate))], rate))
        return Playback(parts)

    player.perform(arrange)


def _recording_part(recording: Recording, exercise: Exercise, tuning: Tuning, rate: int) -> Part:
    seconds = exercise.duration + RING_OUT_SECONDS
    return Part([(0, fitted(tuned(recording, tuning), seconds, rate))], rate)


def _cut(samples: np.ndarray, rate: int, note: Note) -> np.ndarray:
    """Return the sound of one note, faded at both ends and about as loud as the piano."""
    margin = round(MARGIN_SECONDS * rate)
    first = max(0, round(note.onset * rate) - margin)
    piece = samples[first : round(note.offset * rate) + margin]
    from_ends = np.minimum(np.arange(len(piece)), np.arange(len(piece))[::-1])
    gain = SUNG_PEAK / max(float(np.abs(piece).max(initial=0)), SUNG_PEAK / MOST_GAIN)
    return gain * piece * np.minimum(1, from_ends / margin)

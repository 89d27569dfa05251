"""The ways to hear a take: as it was sung, moved into tune, or with its accompaniment."""

from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from vocaltrainer.audio.mixer import Part, Playback
from vocaltrainer.audio.synthesis.parts import resampled
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.take.playback import accompaniment_parts
from vocaltrainer.scoring.result import Result
from vocaltrainer.scoring.retiming import as_it_was_sung
from vocaltrainer.scoring.targets import marked_shift, sounding_targets

Sound = tuple[np.ndarray, int]

LOWEST_RATE = 44100  # for the accompaniment, however poor the microphone
VOICE_DB = -18.0  # in front of the accompaniment, however near the microphone
MOST_GAIN_DB = 30.0
FADE_SECONDS = 0.1
PEAK = 0.95


class Rendition(Enum):
    AS_SUNG = auto()
    IN_TUNE = auto()
    ACCOMPANIED = auto()


@dataclass(frozen=True)
class SungTake:
    """All that a take's renditions are made from, but its sound. They all keep its clock."""

    exercise: Exercise | None
    result: Result | None
    track: Track

    @property
    def renditions(self) -> list[Rendition]:
        result, offered = self.result, [Rendition.AS_SUNG]
        if self.exercise and result:
            if self.track.voiced.any() and any(note.cents is not None for note in result.notes):
                offered.append(Rendition.IN_TUNE)
            offered.append(Rendition.ACCOMPANIED)
        return offered

    def rendered(self, way: Rendition, sound: Sound, singer: Singer, instrument: str) -> Sound:
        """Return one of `renditions`. It takes some seconds for a long song."""
        from vocaltrainer.voice.retune import moved_into_tune

        exercise, result, (samples, rate) = self.exercise, self.result, sound
        if way == Rendition.AS_SUNG or exercise is None or result is None:
            return sound
        if way == Rendition.IN_TUNE:
            return moved_into_tune(samples, rate, self.track, right_notes(exercise, result)), rate
        exercise = as_it_was_sung(exercise, result)
        new_rate = max(rate, LOWEST_RATE)
        voice = resampled(samples, rate, new_rate) * self._gain()
        parts = accompaniment_parts(
            exercise, replace(singer, tuning=result.tuning), instrument, new_rate
        )
        parts.append(Part([(-result.start, voice)], new_rate))
        mix = Playback(parts, start=round(-result.start * new_rate)).mixed(len(voice))
        fade = min(len(mix), round(FADE_SECONDS * new_rate))
        mix[len(mix) - fade :] *= np.linspace(1, 0, fade)
        mix *= PEAK / max(PEAK, float(np.abs(mix).max(initial=0)))
        return mix, new_rate

    def _gain(self) -> float:
        levels = self.track.level[self.track.voiced]
        wanted = VOICE_DB - float(np.percentile(levels, 75)) if len(levels) else 0.0
        return float(10 ** (min(wanted, MOST_GAIN_DB) / 20))


def right_notes(exercise: Exercise, result: Result) -> list[tuple[Note, Note]]:
    """Return each sung note with its target, in the octave and key that it was marked in.

    In time, a missed note is sought where it is written: one who stays on a pitch sings through it.
    """
    targets = sounding_targets(exercise, result.tuning)
    notes, shift = list(zip(result.notes, targets, strict=False)), marked_shift(targets, result)
    key = 12 * result.octaves if shift is None else shift
    pairs = [(n.sung, target) for n, target in notes if n.sung and n.cents is not None]
    if result.timing == "strict":
        pairs += [(t.shifted(result.start), t) for n, t in notes if t.pitched and n.sung is None]
    return [(sung, target.transposed(key, 0)) for sung, target in pairs]

"""The voice that sings the lesson's targets: the singer's own if it will serve, or the model's."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from vocaltrainer.audio.mixer import Part, Playback
from vocaltrainer.audio.player import Arrangement
from vocaltrainer.audio.synthesis.melody import melody_part
from vocaltrainer.audio.synthesis.parts import resampled
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.note import Note
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.voice.retune import sung_on

TRIAL_STEPS = (-3, 5)  # semitones: the recording is tried on a low and a high note
TRIAL_SECONDS = 0.6
TRUE_SEMITONES = 0.25
TRUE_SHARE = 0.9  # of the trial's frames
CLIPPED_SHARE = 0.01  # of samples at full scale
NOTE_SECONDS, ALONE_SECONDS, GLIDE_SECONDS = 0.8, 1.3, 0.7


def plain_notes(pitches: Sequence[float], gap: float = 0.0) -> list[Note]:
    seconds = ALONE_SECONDS if len(pitches) == 1 else NOTE_SECONDS
    onsets = (number * (seconds + gap) for number in range(len(pitches)))
    return [Note(at, at + seconds, pitch) for at, pitch in zip(onsets, pitches, strict=True)]


def slide_notes(start: float, end: float) -> list[Note]:
    arrival = 2 * GLIDE_SECONDS
    return [
        Note(0, GLIDE_SECONDS, start, slurred=True),
        Note(GLIDE_SECONDS, arrival, start, slurred=True, end_pitch=end),
        Note(arrival, arrival + ALONE_SECONDS, end),
    ]


class TargetVoice:
    """`samples` are of one held note. They are kept in memory only."""

    def __init__(self, samples: np.ndarray | None = None, rate: int = 0) -> None:
        self._samples, self._rate = samples, rate

    def arrangement(self, notes: Sequence[Note]) -> Arrangement:
        def arrange(rate: int) -> Playback:
            if self._samples is None or self._track is None:
                syllables = ["ah", *[""] * (len(notes) - 1)]
                return Playback([melody_part(notes, syllables, rate)])
            sound = sung_on(self._samples, self._rate, self._track, notes)
            return Playback([Part([(0, resampled(sound, self._rate, rate))], rate)])

        return arrange

    @cached_property
    def _track(self) -> Track | None:
        """The recording's track, or None if it would not give clean notes at a true pitch."""
        samples, rate = self._samples, self._rate
        if samples is None or np.mean(np.abs(samples) > 0.99) > CLIPPED_SHARE:
            return None
        track = track_pitch(samples, rate)
        if not track.voiced.any():
            return None
        for pitch in np.nanmedian(track.pitch) + TRIAL_STEPS:
            try:
                trial = sung_on(samples, rate, track, [Note(0, TRIAL_SECONDS, pitch)])
            except VocalTrainerError:
                return None
            heard = track_pitch(trial, rate).between(0.1, TRIAL_SECONDS - 0.05).pitch
            if np.mean(np.abs(heard - pitch) <= TRUE_SEMITONES) < TRUE_SHARE:
                return None
        return track

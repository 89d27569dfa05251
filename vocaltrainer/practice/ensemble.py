"""All that plays along with a take, and what is left of it when the microphone hears it.

A singer in unison with the guide cannot be told from it. So each part starts silent, and is turned
up only once the count-in has shown where the sound goes.
"""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from vocaltrainer.audio import synth
from vocaltrainer.audio.backing import fitted
from vocaltrainer.audio.mixer import Mixer, Part, Playback
from vocaltrainer.audio.parts import click_part, piano_part
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.cue import Cue
from vocaltrainer.practice.options import TakeOptions
from vocaltrainer.scoring.targets import sounding_targets

RING_OUT_SECONDS = 0.6  # of a recording, after the last note
OTHERS_SHARE = 0.5  # several piano notes at once, under one voice
DRONE_VOLUME = 0.5
DIES_AWAY_SECONDS = 0.45  # a chord must end this long before the singer comes in
SHORTEST_CHORD_SECONDS = 0.15
EARLY_SECONDS = 0.12  # a singer may come in this much before the beat
KNOCK_SECONDS = 0.03  # holds a click or the piano's hammer


def recording_part(
    recording: Recording, exercise: Exercise, tuning: Tuning, rate: int, *, at: float = 0.0
) -> Part:
    tuned = replace(recording, semitones=recording.semitones + tuning.offset)
    return Part([(at, fitted(tuned, exercise.duration + RING_OUT_SECONDS, rate))], rate)


def tonic_below(exercise: Exercise) -> int:
    """Return the tonic at or under the lowest note, but high enough for small speakers."""
    lowest = max(round(exercise.compass[0]), 54)
    return lowest - (lowest - exercise.key.tonic.pitch(4)) % 12


def in_rests(notes: Sequence[Note], targets: Sequence[Note]) -> list[tuple[Note, float]]:
    """Return the notes that fit in the singer's rests, each with the time of the next entry."""
    onsets = [target.onset for target in targets]
    fitting = []
    for note in notes:
        following = bisect_right(onsets, note.onset + EPSILON)
        if following == len(targets):
            continue
        resting = following == 0 or targets[following - 1].offset <= note.onset + EPSILON
        end = min(note.offset, onsets[following] - DIES_AWAY_SECONDS)
        if resting and end - note.onset >= SHORTEST_CHORD_SECONDS:
            fitting.append((replace(note, offset=end), onsets[following]))
    return fitting


class Ensemble:
    """Making one is slow, since it synthesises or stretches every sound."""

    def __init__(
        self, exercise: Exercise, cue: Cue, options: TakeOptions, tuning: Tuning, rate: int
    ) -> None:
        self.notices: list[str] = []
        self.on_speakers: bool | None = None  # None until the count-in has shown it
        self._exercise, self._tuning, self._rate = exercise, tuning, rate
        self._lead = cue.seconds
        self._options = options
        self._chords = in_rests(exercise.accompaniment, exercise.notes)
        self._parts = self._timed_parts() if options.timing == "strict" else {}
        self.playback = Playback([cue.part(rate), *self._parts.values()])
        self._playbacks = [self.playback]
        if options.drone:
            tone = synth.drone(tonic_below(exercise) + tuning.offset, rate)
            self._parts["drone"] = Part([(0, tone)], rate)
            self._playbacks.append(Playback([self._parts["drone"]], period=len(tone)))
        self._set_volumes()

    def begin(self, mixer: Mixer) -> None:
        for playback in self._playbacks:
            mixer.add(playback)

    def stop(self) -> None:
        for playback in self._playbacks:
            playback.stopped = True

    def adjust(self, options: TakeOptions) -> None:
        self._options = options
        self._set_volumes()

    def decide(self, on_speakers: bool) -> None:
        self.on_speakers = on_speakers
        self._set_volumes()

    @property
    def risky(self) -> bool:
        """Whether it has anything to play that could be taken for singing."""
        volumes = self._volumes(on_speakers=False)
        return any(volumes.get(name) for name in self._parts if name != "click")

    def slides(self) -> list[range]:
        """Return the output's samples in which the guide slides, but for the clicks on the way.

        A slide sweeps the whole band, so a singer who follows it well would pass for its echo.
        """
        first = self.playback.first
        if first is None:
            return []

        def sample(seconds: float) -> int:
            return first + round((self._lead + seconds) * self._rate)

        sliding = [note for note in self._exercise.notes if note.end_pitch is not None]
        beats = [time for time, _ in self._exercise.beats()] if sliding else []
        spans = []
        for note in sliding:
            knocks = [note.onset, *(beat for beat in beats if note.onset < beat < note.offset)]
            for start, end in pairwise([*knocks, note.offset]):
                spans.append(range(sample(start + KNOCK_SECONDS), sample(end)))
        return spans

    def deaf_spans(self) -> list[tuple[float, float]]:
        """Return the times in the exercise at which the speakers give a chord."""
        if "chords" not in self._parts or not self._options.backing_volume:
            return []
        spans = {
            (note.onset - 0.03, min(note.offset + 2 * DIES_AWAY_SECONDS, entry - EARLY_SECONDS))
            for note, entry in self._chords
        }
        return sorted(spans)

    def _volumes(self, on_speakers: bool) -> dict[str, float]:
        options = self._options
        others = OTHERS_SHARE * options.backing_volume
        if on_speakers:
            return {"tick": options.click_volume, "chords": others}
        return {
            "guide": options.guide_volume,
            "click": options.click_volume,
            "others": others,
            "backing": options.backing_volume,
            "drone": DRONE_VOLUME,
        }

    def _set_volumes(self) -> None:
        volumes = {} if self.on_speakers is None else self._volumes(self.on_speakers)
        for name, part in self._parts.items():
            part.volume = volumes.get(name, 0.0)

    def _timed_parts(self) -> dict[str, Part]:
        exercise, parts = self._exercise, {}
        if exercise.bars:
            beats = [(self._lead + time, strong) for time, strong in exercise.beats()]
            parts["click"] = click_part(beats, self._rate, 0)
            parts["tick"] = click_part(beats, self._rate, 0, high=True)
        if not exercise.dictation:  # the guide would give the answer away
            teacher = self._recording(exercise.teacher)
            parts["guide"] = teacher or self._piano(
                sounding_targets(exercise, self._tuning), Tuning()
            )
        if exercise.accompaniment:
            parts["others"] = self._piano(exercise.accompaniment, self._tuning)
            parts["chords"] = self._piano([note for note, _ in self._chords], self._tuning)
        if backing := self._recording(exercise.backing):
            parts["backing"] = backing
        return parts

    def _piano(self, notes: Sequence[Note], tuning: Tuning) -> Part:
        return piano_part((note.shifted(self._lead) for note in notes), tuning, self._rate)

    def _recording(self, recording: Recording | None) -> Part | None:
        if recording is None:
            return None
        try:
            return recording_part(
                recording, self._exercise, self._tuning, self._rate, at=self._lead
            )
        except VocalTrainerError as error:
            self.notices.append(tr("The take goes on without its recording. {why}", why=error))
            return None

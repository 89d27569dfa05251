"""Playing for the singer to hear, not to sing along: the exercise, and a note against theirs."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from vocaltrainer.audio.mixer import Part, Playback
from vocaltrainer.audio.player import Player
from vocaltrainer.audio.synthesis.articulation import LONGEST_CONSONANT_SECONDS
from vocaltrainer.audio.synthesis.diction import sung_syllables
from vocaltrainer.audio.synthesis.melody import growing_piano, melody_part
from vocaltrainer.audio.synthesis.model_voice import voice_for
from vocaltrainer.audio.synthesis.parts import click_part, resampled
from vocaltrainer.audio.synthesis.recorded import RecordedPart, wait_for_recordings
from vocaltrainer.audio.synthesis.stretching import fitted
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.mix import ACCOMPANIMENT, OWN, notes_by_fader
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import Singer
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.take.plan import RING_OUT_SECONDS, Role, TakeOptions, tuned
from vocaltrainer.scoring.result import Result
from vocaltrainer.scoring.targets import sounding_targets

MELODY_VOLUME = 0.9
PATIENCE_SECONDS = 0.06  # for a recording, before the music begins without it
TARGET_SECONDS = (0.5, 1.5)  # long enough to hear its pitch, short enough to remember it
GAP_SECONDS = 0.25
MARGIN_SECONDS = 0.03  # around the sung note, faded
SUNG_PEAK = 0.3  # about the melody's
MOST_GAIN = 30.0


class Hearing:
    """The parts of an exercise that is listened to. They follow `adjust` while they play."""

    def __init__(self, options: TakeOptions) -> None:
        self._options = options
        self._parts: list[tuple[Part, Role, int | None]] = []

    def add(self, part: Part, role: Role, fader: int | None = None) -> Part:
        self._parts.append((part, role, fader))
        self._set_levels()
        return part

    def adjust(self, options: TakeOptions) -> None:
        self._options = options
        self._set_levels()

    def _set_levels(self) -> None:
        options = self._options
        heard = replace(options, guide_volume=MELODY_VOLUME, click_volume=options.click_volume / 2)
        for part, role, fader in tuple(self._parts):
            part.volume, part.pan = heard.volume(role, fader), heard.pan(fader)

    def playback(
        self,
        exercise: Exercise,
        singer: Singer,
        rate: int,
        recorded: Callable[[Recording, int, Part | None], Part],
    ) -> Playback:
        """`recorded` makes a recording's part, given the rate and what may stand in for it."""
        instrument = "piano" if exercise.teacher else self._options.instrument  # a cheap stand-in
        melody = _melody(exercise, singer, instrument, rate, MELODY_VOLUME)
        parts = [self.add(melody, Role.GUIDE, OWN)]
        if exercise.teacher:
            parts = [self.add(recorded(exercise.teacher, rate, melody), Role.GUIDE, OWN)]
        for fader, notes in notes_by_fader(exercise).items():
            parts.append(self.add(growing_piano(notes, singer.tuning, rate), Role.OTHERS, fader))
        if exercise.bars:
            parts.append(self.add(click_part(exercise.beats(), rate, 0), Role.CLICK))
        if exercise.backing and self._options.backing_volume:
            backing = recorded(exercise.backing, rate, None)
            parts.append(self.add(backing, Role.BACKING, ACCOMPANIMENT))
        return Playback(parts)


def listen_to(
    player: Player,
    exercise: Exercise,
    options: TakeOptions,
    singer: Singer,
    *,
    waits: bool = False,
) -> Hearing:
    """Play the teacher or the melody, with all that goes with it, on the exercise's clock.

    A recording that keeps it waiting too long comes in when it is ready, unless the whole `waits`
    for it; the melody stands in for a teacher until then.
    """

    def failed(reason: str) -> None:
        player.error = reason  # the melody is still worth hearing

    def recorded(recording: Recording, rate: int, meanwhile: Part | None) -> Part:
        sound, seconds = tuned(recording, singer.tuning), exercise.duration + RING_OUT_SECONDS
        return RecordedPart(sound, seconds, rate, meanwhile=meanwhile, failed=failed)

    def arrange(rate: int) -> Playback:
        playback = hearing.playback(exercise, singer, rate, recorded)
        wait_for_recordings(playback.parts, None if waits else PATIENCE_SECONDS)
        return playback

    hearing = Hearing(options)
    player.perform(arrange)
    return hearing


def accompaniment_parts(
    exercise: Exercise, singer: Singer, instrument: str, rate: int
) -> list[Part]:
    """Return what plays along with a singer: other parts, chords and backing; or else the guide."""
    usual, tuning = TakeOptions(), singer.tuning

    def recorded(recording: Recording, role: Role) -> Part:
        return Part([(0, _fitted(recording, exercise, tuning, rate))], rate, usual.volume(role))

    parts = [recorded(exercise.backing, Role.BACKING)] if exercise.backing else []
    if exercise.accompaniment:
        parts.append(growing_piano(exercise.accompaniment, tuning, rate, usual.volume(Role.OTHERS)))
    if not parts and exercise.teacher:
        return [recorded(exercise.teacher, Role.GUIDE)]
    return parts or [_melody(exercise, singer, instrument, rate, usual.guide_volume)]


def play_target_then_sung(
    player: Player,
    exercise: Exercise,
    result: Result,
    index: int,
    sound: tuple[np.ndarray, int] | None,
    singer: Singer,
    instrument: str = "voice",
) -> None:
    """Play a target in the singer's octave, then what was sung, if need be on the instrument."""
    targets = [
        t.transposed(12 * result.octaves, 0) for t in sounding_targets(exercise, result.tuning)
    ]
    seconds = min(max(targets[index].duration, TARGET_SECONDS[0]), TARGET_SECONDS[1])
    start = LONGEST_CONSONANT_SECONDS
    plain = replace(targets[index], velocity=None, hairpin=0)
    notes = [replace(plain, onset=start, offset=start + seconds)]
    sung, then = result.notes[index].sung, start + seconds + GAP_SECONDS
    if sung and sound is None:
        notes.append(replace(sung.shifted(then - sung.onset), velocity=None))

    def arrange(rate: int) -> Playback:
        begun = filter(None, reversed(sung_syllables(exercise, singer)[: index + 1]))
        syllables = [next(begun, "")] * len(notes)
        melody = melody_part(
            notes,
            syllables,
            rate,
            MELODY_VOLUME,
            instrument=instrument,
            vowel=exercise.vowel,
            voice=voice_for(targets),
        )
        parts = [melody]
        if sung and sound:
            parts.append(Part([(then, resampled(_cut(*sound, sung), sound[1], rate))], rate))
        return Playback(parts)

    player.perform(arrange)


def _melody(exercise: Exercise, singer: Singer, instrument: str, rate: int, volume: float) -> Part:
    notes, syllables = sounding_targets(exercise, singer.tuning), sung_syllables(exercise, singer)
    return melody_part(notes, syllables, rate, volume, instrument=instrument, vowel=exercise.vowel)


def _fitted(recording: Recording, exercise: Exercise, tuning: Tuning, rate: int) -> np.ndarray:
    return fitted(tuned(recording, tuning), exercise.duration + RING_OUT_SECONDS, rate)


def _cut(samples: np.ndarray, rate: int, note: Note) -> np.ndarray:
    """Return the sound of one note, faded at both ends and about as loud as the melody."""
    margin = round(MARGIN_SECONDS * rate)
    first = max(0, round(note.onset * rate) - margin)
    piece = samples[first : round(note.offset * rate) + margin]
    from_ends = np.minimum(np.arange(len(piece)), np.arange(len(piece))[::-1])
    gain = SUNG_PEAK / max(float(np.abs(piece).max(initial=0)), SUNG_PEAK / MOST_GAIN)
    return gain * piece * np.minimum(1, from_ends / margin)

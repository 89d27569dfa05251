"""Sounding a plan, on headphones or on speakers.

Each line starts silent, and is turned up only once the count-in has shown where the sound goes.
"""

from collections.abc import Iterator

from vocaltrainer.audio.mixer import Mixer, Part, Playback
from vocaltrainer.audio.synthesis import synth
from vocaltrainer.audio.synthesis.parts import click_part, piano_part
from vocaltrainer.audio.synthesis.stretching import fitted
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.take.clock import Span
from vocaltrainer.practice.take.cue import NOTE_SECONDS, Cue
from vocaltrainer.practice.take.plan import Output, PlayedLine, Role, TakeOptions, TakePlan

CUE_VOLUME = 0.9  # whatever the other volumes: it must be heard, and it tests for bleed


class Ensemble:
    """Making one is slow, since it synthesises or stretches every sound."""

    def __init__(self, plan: TakePlan, mixer: Mixer) -> None:
        self.plan, self.mixer = plan, mixer
        self.notices: list[str] = []
        self._options, self._output = plan.options, Output(0)
        lines = () if mixer.ended else plan.lines
        self._parts = [(line, part) for line in lines if (part := self._part(line))]
        timed = [part for line, part in self._parts if line.held is None]
        self._playback = Playback([_cue_part(plan.cue, mixer.rate), *timed])
        held = [part for line, part in self._parts if line.held is not None]
        self._playbacks = [self._playback, *(Playback([p], period=p.length) for p in held)]
        self._set_volumes()

    def begin(self) -> None:
        for playback in self._playbacks:
            self.mixer.add(playback)

    def stop(self) -> None:
        for playback in self._playbacks:
            playback.stopped = True

    def adjust(self, options: TakeOptions) -> None:
        if options is not self._options:
            self._options = options
            self._set_volumes()

    def play_on(self, output: Output) -> None:
        self._output = output
        self._set_volumes()

    @property
    def playing(self) -> bool:
        return self._playback.first is not None and not self.mixer.ended

    @property
    def risky(self) -> bool:
        """Whether it has anything for headphones that could be taken for singing."""
        return any(line.role != Role.CLICK for line in self._audible(Output.HEADPHONES))

    def sample_at(self, seconds: float) -> int:
        """Return the output's sample for a time of the plan, once it is `playing`."""
        since_cue = self.plan.cue.seconds + seconds
        return (self._playback.first or 0) + round(since_cue * self.mixer.rate)

    def slides(self) -> list[range]:
        """Return the output's samples that must not be searched for an echo."""
        return [
            range(*map(self.sample_at, span)) for line, _ in self._parts for span in line.slides
        ]

    def deaf_spans(self) -> list[Span]:
        return [span for line in self._audible(self._output) for span in line.deafens]

    def _audible(self, output: Output) -> Iterator[PlayedLine]:
        return (line for line, _ in self._parts if self._volume(line, output))

    def _volume(self, line: PlayedLine, output: Output) -> float:
        return self._options.volume(line.role) if line.outputs & output else 0.0

    def _set_volumes(self) -> None:
        for line, part in self._parts:
            part.volume = self._volume(line, self._output)

    def _part(self, line: PlayedLine) -> Part | None:
        lead, rate = self.plan.cue.seconds, self.mixer.rate
        if line.held is not None:
            return Part([(0, synth.drone(line.held, rate))], rate)
        if line.beats:
            beats = [(lead + time, strong) for time, strong in line.beats]
            return click_part(beats, rate, 0, high=Output.SPEAKERS in line.outputs)
        if line.recording:
            try:
                return Part([(lead, fitted(line.recording, self.plan.sounds_until, rate))], rate)
            except VocalTrainerError as error:
                self.notices.append(tr("The take goes on without its recording. {why}", why=error))
        notes = [note.shifted(lead) for note in line.notes]
        return piano_part(notes, Tuning(), rate) if notes else None


def _cue_part(cue: Cue, rate: int) -> Part:
    sounds = [
        (cue.seconds + time, synth.click(rate, strong=strong, seed=seed))
        for seed, (time, strong) in enumerate(cue.clicks, 1)
    ]
    if cue.pitch is not None:
        sounds.append((0, synth.piano(cue.pitch, NOTE_SECONDS, rate)))
    return Part(sounds, rate, CUE_VOLUME)

"""Sounding a plan."""

from vocaltrainer.audio.mixer import Mixer, Part, Playback
from vocaltrainer.audio.synthesis import synth
from vocaltrainer.audio.synthesis.melody import growing_piano, melody_part
from vocaltrainer.audio.synthesis.model_voice import voice_for
from vocaltrainer.audio.synthesis.parts import click_part, piano_part
from vocaltrainer.audio.synthesis.recorded import RecordedPart
from vocaltrainer.language import tr
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.take.cue import Cue
from vocaltrainer.practice.take.plan import PlayedLine, TakeOptions, TakePlan
from vocaltrainer.practice.take.restraint import Restraint

CUE_VOLUME = 0.9  # whatever the other volumes: it must be heard, and it teaches the echo canceller
CADENCE_VOLUME = 0.7


class Ensemble:
    """Making one waits until its recordings can be played."""

    def __init__(self, plan: TakePlan, mixer: Mixer) -> None:
        self.plan, self.mixer = plan, mixer
        self.notices: list[str] = []
        lines = () if mixer.ended else plan.lines
        self._parts = [(line, part) for line in lines if (part := self._part(line))]
        timed = [part for line, part in self._parts if line.held is None]
        self._playback = Playback([*cue_parts(plan.cue, mixer.rate), *timed])
        held = [part for line, part in self._parts if line.held is not None]
        self._playbacks = [self._playback, *(Playback([p], period=p.length) for p in held)]

    def begin(self) -> None:
        for playback in self._playbacks:
            self.mixer.add(playback)

    def stop(self) -> None:
        for playback in self._playbacks:
            playback.stopped = True

    def adjust(self, options: TakeOptions, restraint: Restraint) -> None:
        for line, part in self._parts:
            part.volume, part.pan = restraint.volume(line, options), options.pan(line.fader)

    @property
    def playing(self) -> bool:
        return self._playback.first is not None and not self.mixer.ended

    def sample_at(self, seconds: float) -> int:
        """Return the output's sample for a time of the plan, once it is `playing`."""
        since_cue = self.plan.cue.seconds + seconds
        return (self._playback.first or 0) + round(since_cue * self.mixer.rate)

    def _lose(self, why: str) -> None:
        self.notices.append(tr("The take goes on without its recording. {why}", why=why))

    def _part(self, line: PlayedLine) -> Part | None:
        plan, rate = self.plan, self.mixer.rate
        lead = plan.cue.seconds + line.at
        if line.held is not None:
            return Part([(0, synth.drone(line.held, rate))], rate, fades_in=True)
        if line.beats:
            return click_part([(lead + time, strong) for time, strong in line.beats], rate, 0)
        if line.recording:
            part = RecordedPart(line.recording, plan.sounds_until, rate, at=lead, failed=self._lose)
            if part.wait():
                return part
        notes, whole = [note.shifted(lead) for note in line.notes], plan.turn.whole
        if not line.syllables:
            return growing_piano(notes, Tuning(), rate) if notes else None
        return melody_part(
            notes,
            line.syllables,
            rate,
            instrument=plan.options.instrument,
            vowel=whole.vowel,
            voice=voice_for(whole.notes),
        )


def cue_parts(cue: Cue, rate: int) -> tuple[Part, Part]:
    counts = [
        (cue.seconds + time, synth.count(rate, strong=strong, seed=seed))
        for seed, (time, strong) in enumerate(cue.clicks, 1)
    ]
    chords = [note.shifted(cue.seconds) for note in cue.chords]
    return Part(counts, rate, CUE_VOLUME), piano_part(chords, Tuning(), rate, CADENCE_VOLUME)

"""Playing sound without ever making the caller wait."""

import logging
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np

from vocaltrainer.audio.mixer import Mixer, Part, Playback
from vocaltrainer.audio.synthesis import synth
from vocaltrainer.audio.synthesis.parts import click_part, piano_part, resampled
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning

LASTING_VOLUME = 0.6  # of the drone and the metronome

Arrangement = Callable[[int], Playback]  # makes the sound at the output's rate; may be slow

log = logging.getLogger(__name__)


@dataclass
class _Request:
    arrange: Arrangement
    start: float = 0.0
    lasting: bool = False  # begins again on a new output
    playback: Playback | None = None
    mixer: Mixer | None = None
    dropped: bool = False


class Player:
    """One piece of music at a time, over a drone and a metronome that keep going."""

    def __init__(self) -> None:
        self.mixer: Mixer | None = None
        self.error = ""  # why the last thing asked for could not be played
        self.drone_pitch: float | None = None
        self._expecting_output = True
        self._drone_share = 1.0
        self._hushed: tuple[str, ...] = ()
        self._requests: dict[str, _Request] = {}
        self._arranger = ThreadPoolExecutor(1, "vocaltrainer-sounds")

    def play(self, samples: np.ndarray, rate: int, *, start: float = 0.0) -> None:
        """Play mono samples, from `start` seconds into them."""

        def arrange(new_rate: int) -> Playback:
            sound = resampled(samples[max(0, round(start * rate)) :], rate, new_rate)
            return Playback([Part([(0, sound)], new_rate)])

        self.perform(arrange, start=max(0.0, start))

    def play_notes(self, notes: Sequence[Note], tuning: Tuning | None = None) -> None:
        self.perform(lambda rate: Playback([piano_part(notes, tuning or Tuning(), rate)]))

    def perform(self, arrange: Arrangement, *, start: float = 0.0) -> None:
        """Play what `arrange` makes, counting `position` from `start`."""
        self.error = ""
        self._replace("music", _Request(arrange, start))

    def stop(self) -> None:
        """Stop the music, but not the drone or the metronome."""
        self._replace("music", None)

    @property
    def playing(self) -> bool:
        """True from the moment of asking until the last sound has left the speakers."""
        request = self._requests.get("music")
        if request is None or request.dropped:
            return False
        if request.playback is None or request.mixer is None:
            return self.mixer is not None or self._expecting_output
        length = request.playback.length / request.mixer.rate
        heard = request.playback.finished and self.position >= request.start + length
        return not (heard or request.mixer.ended)

    @property
    def position(self) -> float:
        """Seconds into the music that the ear has reached."""
        request = self._requests.get("music")
        if request is None:
            return 0.0
        playback, mixer = request.playback, request.mixer
        if playback is None or mixer is None or playback.first is None:
            return request.start
        heard = mixer.clock.seconds() - mixer.latency - playback.first / mixer.rate
        return request.start + min(max(0.0, heard), playback.length / mixer.rate)

    def drone(self, pitch: float | None) -> None:
        """Hold a pitch (on the A4 = 440 scale), or stop with None."""

        def arrange(rate: int) -> Playback:
            tone, volume = synth.drone(pitch or 0, rate), self._drone_share * LASTING_VOLUME
            return Playback([Part([(0, tone)], rate, volume, fades_in=True)], period=len(tone))

        self.drone_pitch = pitch
        self._replace("drone", None if pitch is None else _Request(arrange, lasting=True))

    def metronome(
        self, tempo: float | None, *, beats: int = 4, volume: float = LASTING_VOLUME
    ) -> None:
        """Click `tempo` times a minute, with the first of every `beats` strong; None stops."""
        beat = 60 / (tempo or 1)

        def arrange(rate: int) -> Playback:
            bar = [(index * beat, index == 0) for index in range(beats)]
            clicks = click_part(bar, rate, volume)
            return Playback([clicks], period=round(beats * beat * rate))

        self._replace("metronome", _Request(arrange, lasting=True) if tempo else None)

    @property
    def accompanying(self) -> bool:
        """Whether the drone or the metronome is on."""
        return "drone" in self._requests or "metronome" in self._requests

    @property
    def drone_share(self) -> float:
        """The share of its volume at which the drone plays."""
        return self._drone_share

    @drone_share.setter
    def drone_share(self, share: float) -> None:
        self._drone_share = share
        request = self._requests.get("drone")
        if request and request.playback:
            request.playback.parts[0].volume = share * LASTING_VOLUME

    def hush(self, *roles: str) -> None:
        """Keep the "drone" or the "metronome" silent though it is on, until a call without it."""
        self._hushed = roles
        for role, request in list(self._requests.items()):
            if request.playback:
                request.playback.muted = role in roles

    def connect(self, mixer: Mixer | None) -> None:
        """Move to a new output, or to none. What was asked for meanwhile begins now."""
        self.mixer, self._expecting_output = mixer, False
        for request in list(self._requests.values()):
            if mixer is None:
                request.dropped |= not request.lasting
            elif request.lasting or request.playback is None:
                self._submit(request)

    def close(self) -> None:
        self._requests.clear()
        self._arranger.shutdown(wait=False, cancel_futures=True)

    def _replace(self, role: str, request: _Request | None) -> None:
        old = self._requests.pop(role, None)
        if old:
            old.dropped = True
            if old.playback:
                old.playback.stopped = True
        if request:
            self._requests[role] = request
            self._submit(request)

    def _submit(self, request: _Request) -> None:
        try:
            self._arranger.submit(self._begin, request)
        except RuntimeError:  # closed
            request.dropped = True

    def _begin(self, request: _Request) -> None:
        mixer = self.mixer
        if mixer is None or mixer.ended or request.dropped or request.mixer is mixer:
            return
        try:
            playback = request.arrange(mixer.rate)
        except Exception as error:
            if not isinstance(error, VocalTrainerError):
                log.exception("A sound could not be made")
            self.error, request.dropped = str(error), True
            return
        request.playback, request.mixer = playback, mixer
        self.hush(*self._hushed)
        if not request.dropped:
            mixer.add(playback)

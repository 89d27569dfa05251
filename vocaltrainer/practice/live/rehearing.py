"""Playing a part of the memory."""

import numpy as np

from vocaltrainer.audio.mixer import FADE_SECONDS, Part, Playback
from vocaltrainer.audio.synthesis.parts import resampled
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.practice.live.memory import SingingMemory
from vocaltrainer.practice.live.packed_sound import PACKED_RATE

PIECE_SECONDS = 40.0  # unpacked at a time: ten minutes at the output's rate would be 115 MB
SEAM_SECONDS = 15.0  # at the end of a piece, in which its quietest moment is found
RINGING_SECONDS = 0.3  # for which a room holds a sound


class Rehearing:
    """Call `follow` often. While it is `audible`, the microphone hears no singer."""

    def __init__(self, live_audio: LiveAudio) -> None:
        self._live_audio = live_audio
        self._memory: SingingMemory | None = None
        self._piece_end = self._end = self._heard_until = 0.0

    @property
    def playing(self) -> bool:
        return self._memory is not None

    @property
    def position(self) -> float | None:
        """The memory's time that the ear has reached."""
        return self._live_audio.player.position if self.playing else None

    @property
    def audible(self) -> bool:
        return self.playing or self._live_audio.now < self._heard_until

    def play(self, memory: SingingMemory, start: float, end: float) -> None:
        start = max(start, memory.start)
        self._end = self._piece_end = end = min(end, memory.end)
        if end - start > PIECE_SECONDS:
            seam = memory.track(start + PIECE_SECONDS - SEAM_SECONDS, start + PIECE_SECONDS)
            self._piece_end = float(seam.times[seam.level.argmin()])
        clip = memory.recall(start, self._piece_end).sound if start < end else None
        if clip is None or not clip.length:
            self.stop()
            return

        def arrange(rate: int) -> Playback:
            sound = resampled(np.concatenate(list(clip.seconds())), PACKED_RATE, rate)
            tail = sound[-round(FADE_SECONDS * rate) :]
            tail *= np.linspace(1, 0, len(tail))
            return Playback([Part([(0, sound)], rate, fades_in=True)])

        self._memory = memory
        self._live_audio.player.perform(arrange, start=start)

    def follow(self) -> None:
        player = self._live_audio.player
        if self._memory and not player.playing:
            if player.mixer and not player.error:
                self.play(self._memory, self._piece_end, self._end)
            else:
                self.stop()

    def stop(self) -> None:
        if self.playing:
            self._live_audio.player.stop()
            self.give_way()

    def give_way(self) -> None:
        """Another sound has taken the player."""
        live_audio = self._live_audio
        if self.playing:
            self._heard_until = live_audio.now + live_audio.present_delay + RINGING_SECONDS
        self._memory = None

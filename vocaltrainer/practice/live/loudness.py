"""Whether a singer can be heard fairly over the speakers. Levels are in dB under full scale."""

import math
from dataclasses import dataclass

from vocaltrainer.pitch.track import Track

USUAL_VOICE_DB = -26.0  # at a laptop, until the singer has been heard
UNHEARD_VOICE_DB = -34.0
VOICE_FRAMES = 200  # over which the singer's level is followed
HEADROOM_DB = 13.0  # real singers' soft notes and beginnings lie this far under their usual level
FULL_VOLUME_DB = -19.0  # of a melody, chords or a backing
SOFTER = 0.3  # of the volume: about half as loud


@dataclass(frozen=True)
class SpeakerEcho:
    """How the microphone hears the speakers."""

    delay: float  # seconds
    gain_db: float
    needed_db: float  # how loud a voice in unison must be against the echo, to count

    def drowns(self, voice_db: float, *volumes: float) -> bool:
        """Whether what is left of sounds at these volumes would cost the singer notes."""
        power = sum(volume**2 for volume in volumes)
        played_db = FULL_VOLUME_DB + 10 * math.log10(power) if power else -math.inf
        return played_db + self.gain_db + self.needed_db + HEADROOM_DB > voice_db


class VoiceLevel:
    """How loudly the singer has been singing."""

    def __init__(self) -> None:
        self.db = USUAL_VOICE_DB

    def hear(self, frames: Track) -> None:
        for level in frames.level[frames.voiced].tolist():
            self.db += (level - self.db) / VOICE_FRAMES

    def doubt(self) -> None:
        """Nobody was heard over the speakers: perhaps someone sang, too softly."""
        self.db = min(self.db, UNHEARD_VOICE_DB)

"""A synthetic singer who stands in for the microphone, with a human's small faults."""

import threading
from bisect import bisect_right
from collections.abc import Sequence

import numpy as np

from vocaltrainer.audio.devices import clock
from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import to_hz

RATE = 16000
BLOCK = 160
LEVEL = 0.08
FORMANTS = ((750, 130), (1200, 150), (2800, 250))  # Hz and width: the vowel of "la"
FAULTS = (0.03, -0.06, 0.08, -0.32, 0.02, 0.11, -0.04, -0.09, 0.05)  # semitones, note by note
SCOOP, SCOOP_SECONDS = 0.7, 0.035
VIBRATO, VIBRATO_HZ, VIBRATO_ONSET_SECONDS = 0.25, 5.5, 0.5
GAP_SECONDS = 0.04  # the consonant between two notes
TUNE = ((60, 1), (62, 1), (64, 1), (65, 1), (67, 3), (69, 1), (67, 1), (64, 1), (62, 1), (60, 3))
BEAT_SECONDS, PAUSE_SECONDS = 0.6, 1.2

_HARMONICS = np.arange(1, 17)[:, None]


class DemonstrationVoice:
    """Feeds `capture` in real time: a tune over and over, or the notes that it is given."""

    def __init__(self, arrived: threading.Event) -> None:
        self.capture = Capture(RATE, 1, arrived)
        self._notes: Sequence[Note] = ()
        self._busy = False
        self._phase = 0.0
        self._noise = np.random.default_rng(0)
        threading.Thread(target=self._run, name="vocaltrainer-demonstration", daemon=True).start()

    def sing(self, notes: Sequence[Note] | None) -> None:
        """Sing these notes, timed on the input's clock; None goes back to the tune."""
        self._busy = notes is not None
        self._notes = [note.shifted(-self.capture.start) for note in notes or ()]

    def _run(self) -> None:
        began, pause = clock.wall(), threading.Event()
        while not self.capture.ended:
            while not self.capture.ended and (
                self.capture.received + BLOCK <= (clock.wall() - began) * RATE
            ):
                self.capture.receive(self._block(self.capture.received / RATE), BLOCK, None, None)
            pause.wait(BLOCK / RATE)

    def _block(self, now: float) -> np.ndarray:
        notes = self._notes
        if not self._busy and (not notes or now > notes[-1].offset + PAUSE_SECONDS):
            notes = self._notes = _tune(now + 0.3)
        samples = self._noise.normal(0, LEVEL / 300, BLOCK)
        index = bisect_right(notes, now + BLOCK / RATE, key=lambda note: note.onset) - 1
        if index >= 0 and now < notes[index].offset:
            since = now - notes[index].onset + np.arange(BLOCK) / RATE
            samples += self._voice(notes[index], FAULTS[index % len(FAULTS)], since)
        return samples.astype(np.float32)

    def _voice(self, note: Note, fault: float, since: np.ndarray) -> np.ndarray:
        end = note.pitch if note.end_pitch is None else note.end_pitch
        pitch = np.interp(since, (0, note.duration), (note.pitch, end)) + fault
        pitch -= SCOOP * np.exp(-np.maximum(since, 0) / SCOOP_SECONDS)
        depth = VIBRATO * np.clip(since / VIBRATO_ONSET_SECONDS - 0.6, 0, 1)
        f0 = to_hz(pitch + depth * np.sin(2 * np.pi * VIBRATO_HZ * since))
        phase = self._phase + 2 * np.pi * np.cumsum(f0) / RATE
        self._phase = phase[-1] % (2 * np.pi)
        hz = _HARMONICS * f0.mean()
        resonance = 1 + sum(3 / (1 + ((hz - centre) / width) ** 2) for centre, width in FORMANTS)
        weights = resonance / _HARMONICS**1.3 * (hz < 0.45 * RATE)
        weights /= np.linalg.norm(weights) or 1
        left = note.duration - GAP_SECONDS / 2 - since
        envelope = np.clip(np.minimum(since, left) / (GAP_SECONDS / 2), 0, 1)
        return LEVEL * envelope * (weights * np.sin(_HARMONICS * phase)).sum(axis=0)


def _tune(start: float) -> list[Note]:
    notes = []
    for pitch, beats in TUNE:
        notes.append(Note(start, start + beats * BEAT_SECONDS, pitch))
        start = notes[-1].offset
    return notes

"""A running spectrogram or masking pattern of the microphone, worked out on its own thread."""

import threading

import numpy as np

from vocaltrainer.music.pitch import to_pitch
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.voice.spectrogram import WINDOW_SECONDS, spectrogram

STEP_SECONDS = 0.02  # between columns
SPECTROGRAM_PITCHES = np.arange(28, 110, 0.25)
SPECTROGRAM_RANGE_DB = 45  # under the strongest partial in view
QUIETEST_PEAK = {"spectrogram": -45.0, "masking": 0.03}  # so that silence is not blown up


def picture_pitches(kind: str) -> np.ndarray:
    """Return the pitch of each row of the "spectrogram" or the "masking" pattern."""
    from vocaltrainer.pitch.auditory.pattern import PatternStream  # loads numba

    return to_pitch(PatternStream.frequencies) if kind == "masking" else SPECTROGRAM_PITCHES


def pitch_edges(kind: str) -> tuple[float, float]:
    pitches = picture_pitches(kind)
    half_row = (pitches[1] - pitches[0]) / 2
    return pitches[0] - half_row, pitches[-1] + half_row


def strengths_of(kind: str, columns: np.ndarray) -> np.ndarray:
    """Scale a picture so that its strongest partial is 1, and what is too faint to draw under 0."""
    peak = max(float(columns.max()), QUIETEST_PEAK[kind])
    return columns / peak if kind == "masking" else 1 + (columns - peak) / SPECTROGRAM_RANGE_DB


class LivePicture:
    """`latest` holds strengths from 0 to 1, with the edges of their times and pitches."""

    def __init__(self, live_audio: LiveAudio, kind: str, seconds: float) -> None:
        self.latest: tuple[np.ndarray, tuple[float, float], tuple[float, float]] | None = None
        self._live_audio, self._kind = live_audio, kind
        self._length = round(seconds / STEP_SECONDS)
        self._stopped = threading.Event()
        threading.Thread(target=self._run, name="vocaltrainer-picture", daemon=True).start()

    def stop(self) -> None:
        self._stopped.set()

    def _run(self) -> None:
        from vocaltrainer.pitch.auditory.pattern import PatternStream  # loads numba

        masking = self._kind == "masking"
        self._pitches = picture_pitches(self._kind)
        self._columns = np.full((self._length, len(self._pitches)), -np.inf, np.float32)
        live_audio, capture = self._live_audio, None
        while not self._stopped.wait(2 * STEP_SECONDS):
            if live_audio.capture is None:
                continue
            if live_audio.capture is not capture:
                capture = live_audio.capture
                self._origin, self._reader = live_audio.now, live_audio.samples()
                self._stream, self._drawn_to = PatternStream(live_audio.rate), self._origin
            self._add(*(self._pattern() if masking else self._spectra()))

    def _pattern(self) -> tuple[np.ndarray, np.ndarray]:
        times, excess = self._stream.push(self._reader.read())
        kept = np.isclose(np.round(times / STEP_SECONDS) * STEP_SECONDS, times, rtol=0, atol=1e-4)
        return self._origin + times[kept], excess[kept]

    def _spectra(self) -> tuple[np.ndarray, np.ndarray]:
        now = self._live_audio.now
        times = np.arange(self._drawn_to + STEP_SECONDS, now - WINDOW_SECONDS / 2, STEP_SECONDS)
        times = times[-len(self._columns) :]
        seconds = (len(times) + 1) * STEP_SECONDS + WINDOW_SECONDS
        samples, rate = self._live_audio.recent(seconds), self._live_audio.rate
        return times, spectrogram(samples, rate, times - now + seconds, self._pitches)

    def _add(self, times: np.ndarray, columns: np.ndarray) -> None:
        if not len(times):
            return
        self._drawn_to = float(times[-1])
        self._columns = np.concatenate([self._columns, columns])[-len(self._columns) :]
        end = self._drawn_to + STEP_SECONDS / 2
        self.latest = (
            strengths_of(self._kind, self._columns),
            (end - len(self._columns) * STEP_SECONDS, end),
            pitch_edges(self._kind),
        )

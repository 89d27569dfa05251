"""The recording being studied: a file or a past take, with its pitch track and its notes."""

import hashlib
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from vocaltrainer.formats.sound.samples import held_audio, write_audio
from vocaltrainer.formats.sound.tracks import open_recording
from vocaltrainer.formats.text import title_of
from vocaltrainer.music.note import Note
from vocaltrainer.notes.find import find_notes
from vocaltrainer.notes.rules import notes_heard_by
from vocaltrainer.pitch.framing import RATE
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.progress import Progress
from vocaltrainer.store.history import Store
from vocaltrainer.ui.history.words import take_title

DEFAULT_ENGINE = "masking"
FULL_RATE_SECONDS = 600  # anything longer is held at 16 kHz only, to spare memory
OUTLINE_POINTS = 2000  # of the waveform overview: one for each pixel of a wide screen


@dataclass(frozen=True, eq=False)
class Subject:
    title: str
    key: str  # names the sound, wherever its file is moved; with none, no draft is kept
    samples: np.ndarray  # empty for a take whose sound was dropped
    rate: int
    track: Track
    notes: tuple[Note, ...]  # as found, before any correction
    outline: np.ndarray  # the peak of each stretch of the sound, 0 to 1
    path: Path | None = None
    engine: str = DEFAULT_ENGINE

    @property
    def has_sound(self) -> bool:
        return len(self.samples) > 0

    @property
    def duration(self) -> float:
        return max(len(self.samples) / self.rate, (len(self.track) or 1) * FRAME_SECONDS)

    def heard_by(self, engine: str, track: Track) -> "Subject":
        return replace(self, engine=engine, track=track, notes=tuple(notes_heard_by(engine, track)))

    def sound_file(self, folder: Path) -> Path:
        """Return the recording's own file, or write one into `folder` if it has none."""
        if self.path and self.path.is_file():
            return self.path
        write_audio(folder / "sound.flac", self.samples, self.rate)
        return folder / "sound.flac"


def file_subject(path: Path, progress: Progress | None = None) -> Subject:
    samples, track = open_recording(path, progress=progress)
    rate = RATE
    if len(samples) <= FULL_RATE_SECONDS * RATE:
        del samples  # before the better ones are read
        samples, rate = held_audio(path)
    with path.open("rb") as file:
        key = hashlib.file_digest(file, "sha256").hexdigest()[:32]
    return replace(_subject(title_of(path), key, samples, rate, track), path=path)


def take_subject(store: Store, take_id: str, progress: Progress | None = None) -> Subject:
    take = store.take(take_id)
    title = take_title(take.title, take.exercise.id if take.exercise else "")
    if take.has_audio and take.duration > FULL_RATE_SECONDS:
        raw = store.files.raw(take.id)
        path = raw if raw.is_file() else store.files.flac(take.id)
        return replace(file_subject(path, progress), title=title, key=take.id)
    samples, rate = store.audio(take.id) if take.has_audio else (np.zeros(0, np.float32), RATE)
    return _subject(title, take.id, samples, rate, store.track(take.id))


def _subject(title: str, key: str, samples: np.ndarray, rate: int, track: Track) -> Subject:
    loudness = samples if len(samples) else 10 ** (track.level / 20)
    return Subject(title, key, samples, rate, track, tuple(find_notes(track)), _outline(loudness))


def _outline(samples: np.ndarray) -> np.ndarray:
    parts = np.array_split(samples, max(1, min(OUTLINE_POINTS, len(samples))))
    peaks = np.array([np.abs(part).max(initial=0) for part in parts])
    return peaks / (peaks.max() or 1)

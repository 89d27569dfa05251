"""Sound as it travels in class files, and singing as ABC."""

import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from vocaltrainer.formats.score.abc import write_abc
from vocaltrainer.formats.sound.samples import AudioBlocks, held_audio, writing_audio
from vocaltrainer.formats.sound.streams import FULL_RATE, at_rate
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.pitch.track import Track
from vocaltrainer.progress import Progress
from vocaltrainer.scoring.result import Result

HUM_RATE = 16_000  # Hz
HUM_BLOCK = 10 * HUM_RATE  # samples made at a time, so that a long take needs little memory
HUM_HARMONICS = (0.2, 0.12, 0.08, 0.04, 0.02)  # a laptop's speaker has no bass fundamental


@contextmanager
def scratch_file(name: str, contents: bytes = b"") -> Iterator[Path]:
    """Yield a file in a private folder, for the readers and writers that need a path."""
    with tempfile.TemporaryDirectory(prefix="vocaltrainer-") as folder:
        path = Path(folder) / name
        path.write_bytes(contents)
        yield path


def encode_sound(samples: np.ndarray, rate: int) -> bytes:
    """Return Ogg Vorbis: a tenth of the size of WAV, with every sample in its place in time."""
    return _encoded((samples[first : first + rate] for first in range(0, len(samples), rate)), rate)


def encode_file(path: str, progress: Progress | None = None) -> bytes:
    """Return what `encode_sound` does for a file's sound, without ever holding it."""
    blocks = AudioBlocks(path, progress)
    return _encoded(blocks, blocks.rate)


def _encoded(blocks: Iterable[np.ndarray], rate: int) -> bytes:
    coded_rate = min(rate, FULL_RATE)  # Vorbis cannot take every rate above it
    with scratch_file("sound.ogg") as path:
        with writing_audio(path, coded_rate, 1) as write:
            for block in at_rate(blocks, rate, coded_rate):
                write(block)
        return path.read_bytes()


def decode_sound(sound: bytes) -> tuple[np.ndarray, int]:
    with scratch_file("audio.ogg", sound) as path:
        return held_audio(path)


def hummed(track: Track) -> tuple[np.ndarray, int]:
    """Return a soft tone that follows a pitch curve, with its scoops and vibrato, and the rate."""
    voiced = track.voiced
    if not voiced.any():
        return np.zeros(HUM_RATE, np.float32), HUM_RATE
    samples = np.zeros(max(1, int(track.times[-1] * HUM_RATE)), np.float32)
    sung_times, sung_f0, phase = track.times[voiced], track.f0[voiced], 0.0
    sounding = voiced.astype(float)
    for start in range(0, len(samples), HUM_BLOCK):
        block = samples[start : start + HUM_BLOCK]
        times = (start + np.arange(len(block))) / HUM_RATE
        f0 = np.interp(times, sung_times, sung_f0)
        phases = phase + 2 * np.pi * np.cumsum(f0) / HUM_RATE
        for number, level in enumerate(HUM_HARMONICS, 1):
            block += level * np.sin(number * phases) * (number * f0 < HUM_RATE / 2)
        block *= np.interp(times, track.times, sounding, left=0)
        phase = phases[-1]
    return samples, HUM_RATE


def sung_abc(
    notes: list[Note], title: str, written: Exercise | None = None, result: Result | None = None
) -> str:
    """Return sung notes as ABC, in the key, meter and tempo of any exercise that was sung."""
    from vocaltrainer.formats.transcription import Given, notate
    from vocaltrainer.formats.transcription.notate import TEMPO_LIMITS

    if not notes:
        return write_abc(Exercise(title, ()))
    given = Given()
    if written and written.bars and result:
        tempo = result.tempo or written.tempo
        usable = TEMPO_LIMITS[0] <= tempo <= TEMPO_LIMITS[1]
        given = Given(key=written.key, tempo=round(tempo) if usable else None, meter=written.meter)
    return write_abc(notate(notes, title, given))

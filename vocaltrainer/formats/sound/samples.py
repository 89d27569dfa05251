"""Sound files in and out. Samples are mono float32, and a file is known by its content."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np

from vocaltrainer.errors import OverLimitError, VocalTrainerError
from vocaltrainer.formats import limits
from vocaltrainer.formats.files import AnyPath, native, replacing
from vocaltrainer.formats.sound.decoders import is_audio, open_decoder
from vocaltrainer.formats.sound.streams import FULL_RATE, at_rate, gathered
from vocaltrainer.language import tr
from vocaltrainer.progress import Progress

__all__ = ["AudioBlocks", "audio_blocks", "held_audio", "is_audio", "read_audio", "write_audio"]

HELD_SAMPLES = 3600 * FULL_RATE  # 690 MB; a recording with more is held at a lower rate
HELD_RATES = (FULL_RATE, 32_000, 24_000, 16_000)  # Hz; the last has all that is measured

_UNUSED_POWER = 0.03  # of the loudest channel's (-15 dB): an input with nothing plugged in
_OPPOSED = -0.3  # a correlation below this is a channel wired backwards, not stereo width
_LOUDEST_SAMPLE = 1000.0  # float files may pass full scale, but beyond this a sample is damage

_FORMS = {
    ".wav": ("WAV", "PCM_16"),
    ".flac": ("FLAC", "PCM_16"),
    ".ogg": ("OGG", "VORBIS"),
    ".mp3": ("MP3", "MPEG_LAYER_III"),
}
_FRAMES = 16_384  # the Vorbis encoder overflows its stack on long blocks
_WAV_SAMPLES = 2_000_000_000  # of 16 bits: WAV counts its bytes in 32 bits, and RF64 in 64


def channel_weights(covariance: np.ndarray) -> np.ndarray:
    """Return the mix to mono that leaves out unused channels and lets none cancel another."""
    power = np.diag(covariance)
    loudest = int(np.argmax(power))
    used = power >= _UNUSED_POWER * power[loudest]
    opposed = covariance[loudest] < _OPPOSED * np.sqrt(power * power[loudest])
    return (np.where(opposed, -1, 1) * used / used.sum()).astype(np.float32)


class AudioBlocks:
    """A sound file to iterate over as mono blocks, in little memory."""

    def __init__(self, path: AnyPath, progress: Progress | None = None) -> None:
        self._name = Path(path).name
        self._decoder = open_decoder(Path(path))
        self._progress = progress
        self.rate, self.channels = self._decoder.rate, self._decoder.channels
        self.seconds = self._decoder.seconds  # as the file claims; 0 if it does not say
        if self.rate not in limits.AUDIO_RATES:
            raise VocalTrainerError(
                tr("{name} claims a sample rate of {rate} Hz.", name=self._name, rate=self.rate)
            )
        self._check_length(self.seconds)

    def __iter__(self) -> Iterator[np.ndarray]:
        if self.channels == 1:
            yield from (block[:, 0] for block in self._pass(0, 1))
            return
        covariance = np.zeros((self.channels,) * 2)
        for block in self._pass(0, 0.5):
            centred = block - block.mean(axis=0)
            covariance += centred.T @ centred
        weights = channel_weights(covariance)
        yield from (block @ weights for block in self._pass(0.5, 1))

    def unmixed(self) -> Iterator[np.ndarray]:
        """Yield the blocks with a column for each channel."""
        return self._pass(0, 1)

    def length(self) -> float:
        """Return the seconds that the file claims, or count them if it does not say."""
        self.seconds = self.seconds or sum(map(len, self._pass(0, 0))) / self.rate
        return self.seconds

    def held_rate(self) -> int:
        """Return the rate at which to hold all the sound in memory: the file's own, or lower."""
        rates = [min(rate, self.rate) for rate in HELD_RATES]
        return next((rate for rate in rates if rate * self.length() <= HELD_SAMPLES), rates[-1])

    def _pass(self, first: float, last: float) -> Iterator[np.ndarray]:
        """Decode the whole file, reporting progress from `first` to `last`."""
        frames = 0
        with closing(self._decoder.blocks()) as blocks:
            for block in blocks:
                frames += len(block)
                self._check_length(frames / self.rate)
                if self._progress:
                    share = min(1.0, frames / self.rate / self.seconds) if self.seconds else 0.0
                    self._progress(first + (last - first) * share)
                yield np.where(np.abs(block) <= _LOUDEST_SAMPLE, block, np.float32(0))
        if not frames:
            raise VocalTrainerError(tr("{name} holds no sound.", name=self._name))
        if self._progress:
            self._progress(last)

    def _check_length(self, seconds: float) -> None:
        if seconds > limits.AUDIO_SECONDS:
            hours = limits.AUDIO_SECONDS // 3600
            raise OverLimitError(
                tr(
                    "{name} is longer than the limit of {hours} hours.",
                    name=self._name,
                    hours=hours,
                )
            )


def audio_blocks(path: AnyPath, *, progress: Progress | None = None) -> AudioBlocks:
    return AudioBlocks(path, progress)


def read_audio(path: AnyPath, *, progress: Progress | None = None) -> tuple[np.ndarray, int]:
    """Return a sound file's samples, as mono float32, and their rate in Hz."""
    blocks = audio_blocks(path, progress=progress)
    return gathered(blocks), blocks.rate


def held_audio(path: AnyPath) -> tuple[np.ndarray, int]:
    """Return what `read_audio` does, but at a lower rate if the file's would waste memory."""
    blocks = audio_blocks(path)
    rate = blocks.held_rate()
    return gathered(at_rate(blocks, blocks.rate, rate)), rate


def write_audio(path: AnyPath, samples: np.ndarray, rate: int) -> None:
    """Write WAV, FLAC, Ogg or MP3, as the suffix says. `samples` may be frames by channels."""
    channels = 1 if samples.ndim == 1 else samples.shape[1]
    with writing_audio(path, rate, channels, seconds=len(samples) / rate) as write:
        write(samples)


@contextmanager
def writing_audio(
    path: AnyPath, rate: int, channels: int, *, seconds: float = 0.0
) -> Iterator[Callable[[np.ndarray], None]]:
    """Yield a function that adds samples to the file, which appears only once it is whole.

    `seconds` is about how many will come, if they may be more than plain WAV can hold.
    """
    import soundfile

    def write(samples: np.ndarray) -> None:
        for start in range(0, len(samples), _FRAMES):
            file.write(np.clip(samples[start : start + _FRAMES], -1, 1))

    path = Path(path)
    if path.suffix.lower() not in _FORMS:
        raise VocalTrainerError(
            tr("The name {name} must end in .wav, .flac, .ogg or .mp3.", name=path.name)
        )
    container, coding = _FORMS[path.suffix.lower()]
    if container == "WAV" and seconds * rate * channels > _WAV_SAMPLES:
        container = "RF64"
    try:
        with (
            replacing(path) as draft,
            soundfile.SoundFile(
                native(draft), "w", int(rate), channels, coding, format=container
            ) as file,
        ):
            yield write
    except soundfile.LibsndfileError as error:
        cause = error.error_string.rstrip(".")
        message = tr("Cannot write {path}: {cause}.", path=path, cause=cause)
        raise VocalTrainerError(message) from error

"""Sound files as blocks of frames by channels: libsndfile where it can, FFmpeg for the rest."""

import re
from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass
from itertools import chain, groupby
from pathlib import Path
from typing import IO, Any

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import AnyPath, native, read_head, reading
from vocaltrainer.formats.limits import AUDIO_CHANNELS
from vocaltrainer.language import tr

BLOCK_FRAMES = 65_536

_HEAD_BYTES = 4096  # some MP3 files open with a run of zeros
_LIBSNDFILE = re.compile(
    rb"(RIFF|RIFX|RF64|BW64)....WAVE|riff\x2e\x91|FORM....AIF|fLaC|OggS|caff\0|\.snd\0", re.DOTALL
)
_FFMPEG = re.compile(
    rb"....(ftyp|moov|mdat)|\x1aE\xdf\xa3|ID3[\2-\4]|\0*\xff[\xe2-\xfd]|#!AMR|\x30\x26\xb2\x75",
    re.DOTALL,
)
# Playlists are left out, since they make FFmpeg open other files and addresses.
_CONTAINERS = "mov,matroska,aac,mp3,ogg,wav,w64,flac,asf,caf,amr,aiff,au"
_UNKNOWN_LENGTH = 2**62  # frames: libsndfile's answer for a stream with no length


@dataclass(frozen=True)
class Decoder:
    rate: int
    channels: int
    seconds: float  # as the file claims, or 0
    blocks: Callable[[], Generator[np.ndarray, None, None]]


def is_audio(path: AnyPath) -> bool:
    """Return whether the file begins as a sound file does, whatever its name."""
    try:
        head = read_head(path, _HEAD_BYTES)
    except VocalTrainerError:
        return False
    return bool(_LIBSNDFILE.match(head) or _FFMPEG.match(head))


def open_decoder(path: Path) -> Decoder:
    head = read_head(path, _HEAD_BYTES)
    if not is_audio(path):
        raise VocalTrainerError(
            tr(
                "{name} is not a sound file such as WAV, FLAC, MP3, Ogg, Opus or M4A.",
                name=path.name,
            )
        )
    return (_libsndfile(path) if _LIBSNDFILE.match(head) else None) or _ffmpeg(path)


def _damaged(path: Path) -> VocalTrainerError:
    return VocalTrainerError(tr("The sound in {name} is damaged or cut short.", name=path.name))


def _libsndfile(path: Path) -> Decoder | None:
    import soundfile

    def blocks() -> Generator[np.ndarray, None, None]:
        heard = False
        try:
            with soundfile.SoundFile(native(path)) as file:
                while len(block := file.read(BLOCK_FRAMES, "float32", always_2d=True)):
                    heard = True
                    yield block
        except soundfile.SoundFileError:
            if not heard:  # otherwise it was cut short, and what came before is good
                yield from _ffmpeg(path).blocks()

    try:
        info = soundfile.info(native(path))
    except (soundfile.SoundFileError, TypeError):  # TypeError: named *.raw
        return None
    if not 0 < info.frames < _UNKNOWN_LENGTH:  # as a recorder that crashed leaves its header
        return None
    return Decoder(info.samplerate, info.channels, info.duration, blocks)


def _container(file: IO[bytes]) -> Any:
    import av

    options = {"format_whitelist": _CONTAINERS}
    # Old players write tags in a code page, which PyAV before 19 refuses unless it is told not to.
    is_strict = int(av.__version__.partition(".")[0]) < 19
    lenient: dict[str, Any] = {"metadata_errors": "ignore"} if is_strict else {}
    return av.open(file, "r", options=options, **lenient)


def _ffmpeg(path: Path) -> Decoder:
    import av

    def blocks() -> Generator[np.ndarray, None, None]:
        with reading(path), path.open("rb") as file, _container(file) as container:
            yield from _decoded(container, path, rate, channels)

    try:
        with path.open("rb") as file, _container(file) as container:
            if not container.streams.audio:
                raise VocalTrainerError(tr("{name} holds no sound.", name=path.name))
            codec = container.streams.audio[0].codec_context
            if codec is None or not codec.sample_rate or codec.channels not in AUDIO_CHANNELS:
                raise _damaged(path)
            rate, channels = codec.sample_rate, codec.channels
            seconds = (container.duration or 0) / av.time_base
    except (av.FFmpegError, OSError) as error:
        raise _damaged(path) from error
    return Decoder(rate, channels, seconds, blocks)


def _decoded(
    container: Any, path: Path, rate: int, channels: int
) -> Generator[np.ndarray, None, None]:
    """Yield the sound in the form that it begins with. Files that were joined may change it."""
    import av

    layout = container.streams.audio[0].codec_context.layout
    for _, frames in groupby(_frames(container, path), _form):
        resampler = av.AudioResampler("flt", layout, rate, BLOCK_FRAMES)
        try:
            for frame in chain(frames, [None]):
                for block in resampler.resample(frame):
                    yield block.to_ndarray().reshape(-1, channels)
        except (av.FFmpegError, ValueError) as error:
            raise _damaged(path) from error


def _form(frame: Any) -> tuple[int, str, str]:
    return frame.sample_rate, frame.layout.name, frame.format.name


def _frames(container: Any, path: Path) -> Iterator[Any]:
    """Yield every frame that can be decoded. Damage is an error only if there are none."""
    import av

    heard = failed = False
    try:
        for packet in container.demux(container.streams.audio[0]):
            try:
                frames = packet.decode()
            except av.FFmpegError:  # one bad packet, or a tag in mid-stream
                failed = True
                continue
            for frame in frames:
                frame.pts = None
                heard = True
                yield frame
    except (av.FFmpegError, ValueError, OSError):
        failed = True
    if failed and not heard:
        raise _damaged(path)

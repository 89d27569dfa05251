"""Sound files as blocks of frames by channels: libsndfile where it can, FFmpeg for the rest."""

import io
import re
from collections.abc import Callable, Generator, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, groupby
from pathlib import Path
from typing import IO, Any

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import AnyPath, native, read_head, reading
from vocaltrainer.formats.limits import AUDIO_CHANNELS
from vocaltrainer.formats.sound.containers import FileSpan, has_stale_size, ogg_links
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
_UNUSED_TRACK = 0.03  # of the loudest track's energy (-15 dB): an input that nobody sang into
_PAUSING_CODECS = ("amrnb", "amrwb")  # FFmpeg gives no sound for their frames of silence
_AMR_FRAME_SECONDS = 0.02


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
    if head.startswith(b"OggS") and len(links := ogg_links(path)) > 1:
        return _chained(path, links)
    if (head[:4], head[8:12]) == (b"RIFF", b"WAVE") and has_stale_size(path):
        return _ffmpeg(path, ignore_length="1")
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


def _container(file: IO[bytes], **options: str) -> Any:
    import av

    options["format_whitelist"] = _CONTAINERS
    # Old players write tags in a code page, which PyAV before 19 refuses unless it is told not to.
    is_strict = int(av.__version__.partition(".")[0]) < 19
    lenient: dict[str, Any] = {"metadata_errors": "ignore"} if is_strict else {}
    return av.open(file, "r", options=options, **lenient)


def _ffmpeg(path: Path, **options: str) -> Decoder:
    import av

    def blocks() -> Generator[np.ndarray, None, None]:
        with reading(path), path.open("rb") as file, _container(file, **options) as container:
            yield from _converted(_frames(container, track, path), path, rate, layout)

    try:
        with path.open("rb") as file, _container(file, **options) as container:
            tracks = _tracks(container, path)
            track = tracks[0] if len(tracks) == 1 else _sounding_track(path, tracks)
            codec = container.streams.audio[track].codec_context
            rate, layout = codec.sample_rate, codec.layout
            seconds = (container.duration or 0) / av.time_base
    except (av.FFmpegError, OSError) as error:
        raise _damaged(path) from error
    return Decoder(rate, layout.nb_channels, seconds, blocks)


def _tracks(container: Any, path: Path) -> list[int]:
    """Return the numbers of the sound tracks that can be decoded."""
    if not container.streams.audio:
        raise VocalTrainerError(tr("{name} holds no sound.", name=path.name))
    codecs = (stream.codec_context for stream in container.streams.audio)
    tracks = [
        track
        for track, codec in enumerate(codecs)
        if codec is not None and codec.sample_rate and codec.channels in AUDIO_CHANNELS
    ]
    if not tracks:
        raise _damaged(path)
    return tracks


def _sounding_track(path: Path, tracks: list[int]) -> int:
    """Return the first track in use. A screen recorder keeps the microphone on a later one."""
    energies = dict.fromkeys(tracks, 0.0)
    for track in tracks:
        with suppress(VocalTrainerError), path.open("rb") as file, _container(file) as container:
            codec = container.streams.audio[track].codec_context
            rate, layout = codec.sample_rate, codec.layout
            for block in _converted(_frames(container, track, path), path, rate, layout):
                energies[track] += (
                    np.nan_to_num(block).var(axis=0, dtype=float).max() * len(block) / rate
                )
    return next(t for t in tracks if energies[t] >= _UNUSED_TRACK * max(energies.values()))


def _chained(path: Path, links: list[tuple[int, int]]) -> Decoder:
    """Return Ogg files that were joined as one sound. A link that is damaged is passed over."""
    import av

    def opened() -> Iterator[tuple[Any, int]]:
        with reading(path), path.open("rb") as file:
            for start, end in links:
                link = io.BufferedReader(FileSpan(file, start, end))
                with suppress(av.FFmpegError, VocalTrainerError), _container(link) as container:
                    yield container, _tracks(container, path)[0]

    def blocks() -> Generator[np.ndarray, None, None]:
        for container, track in opened():
            yield from _converted(_frames(container, track, path), path, rate, layout)

    forms, seconds = [], 0.0
    for container, track in opened():
        codec = container.streams.audio[track].codec_context
        forms.append((codec.sample_rate, codec.layout))
        seconds += (container.duration or 0) / av.time_base
    if not forms:
        raise _damaged(path)
    rate, layout = forms[0]
    return Decoder(rate, layout.nb_channels, seconds, blocks)


def _converted(
    decoded: Iterator[Any], path: Path, rate: int, layout: Any
) -> Generator[np.ndarray, None, None]:
    """Yield the sound in the form that it begins with. Files that were joined may change it."""
    import av

    for _, frames in groupby(decoded, _form):
        resampler = av.AudioResampler("flt", layout, rate, BLOCK_FRAMES)
        try:
            for frame in chain(frames, [None]):
                for block in resampler.resample(frame):
                    yield block.to_ndarray().reshape(-1, layout.nb_channels)
        except (av.FFmpegError, ValueError) as error:
            raise _damaged(path) from error


def _form(frame: Any) -> tuple[int, str, str]:
    return frame.sample_rate, frame.layout.name, frame.format.name


def _frames(container: Any, track: int, path: Path) -> Iterator[Any]:
    """Yield every frame that can be decoded. Damage is an error only if there are none."""
    import av

    stream = container.streams.audio[track]
    pauses = stream.codec_context.name in _PAUSING_CODECS
    heard = failed = False
    try:
        for packet in container.demux(stream):
            try:
                frames = packet.decode()
            except av.FFmpegError:  # one bad packet, or a tag in mid-stream
                frames, failed = [], True
            if pauses and packet.size and not frames:
                yield _pause(stream.codec_context.sample_rate)
            for frame in frames:
                frame.pts = None
                heard = True
                yield frame
    except (av.FFmpegError, ValueError, OSError):
        failed = True
    if failed and not heard:
        raise _damaged(path)


def _pause(rate: int) -> Any:
    """Return one AMR frame of silence."""
    import av

    silence = np.zeros((1, round(_AMR_FRAME_SECONDS * rate)), np.float32)
    frame = av.AudioFrame.from_ndarray(silence, format="fltp", layout="mono")
    frame.sample_rate = rate
    return frame

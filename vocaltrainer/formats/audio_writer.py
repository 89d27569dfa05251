"""Writing a sound file a block at a time."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import AnyPath, native, replacing
from vocaltrainer.language import tr

_FORMS = {
    ".wav": ("WAV", "PCM_16"),
    ".flac": ("FLAC", "PCM_16"),
    ".ogg": ("OGG", "VORBIS"),
    ".mp3": ("MP3", "MPEG_LAYER_III"),
}
_FRAMES = 16_384  # the Vorbis encoder overflows its stack on long blocks


@contextmanager
def writing_audio(
    path: AnyPath, rate: int, channels: int
) -> Iterator[Callable[[np.ndarray], None]]:
    """Yield a function that adds samples to the file, which appears only once it is whole."""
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

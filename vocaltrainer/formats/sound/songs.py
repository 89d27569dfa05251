"""A song's file as a soloist and a minus track, or as an exercise with its own backing."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import AnyPath
from vocaltrainer.formats.sound.samples import AudioBlocks, writing_audio
from vocaltrainer.formats.sound.tracks import track_file
from vocaltrainer.formats.text import title_of
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.notes.lesson import exercise_from_track
from vocaltrainer.pitch.track import Track
from vocaltrainer.progress import Progress
from vocaltrainer.voice.separation import separate_blocks

SEPARATING_SHARE = 0.9  # of the work of making an exercise
LEAKED_DB = 20.0  # under the soloist's loud notes, a pitch is the band leaking through


def separate_file(
    path: AnyPath, solo: AnyPath, minus: AnyPath, *, progress: Progress | None = None
) -> None:
    """Write the soloist and the minus track, with the rate and the channels of the mix."""
    if len({Path(each).resolve() for each in (path, solo, minus)}) < 3:
        raise VocalTrainerError(
            tr("The mix, the soloist and the minus need three different names.")
        )
    mix = AudioBlocks(path, progress)
    with (
        writing_audio(solo, mix.rate, mix.channels) as write_solo,
        writing_audio(minus, mix.rate, mix.channels) as write_minus,
    ):
        for soloist, band in separate_blocks(mix.unmixed(), mix.rate):
            write_solo(soloist)
            write_minus(band)


def exercise_from_song(
    path: AnyPath, folder: AnyPath, *, progress: Progress | None = None
) -> Exercise:
    """Return the solo line as an exercise, with the minus as backing and the soloist as teacher.

    Both are written into `folder`, which may be a temporary one if the exercise then goes into
    the library.
    """

    def stage(first: float, last: float) -> Progress | None:
        return progress and (lambda share: progress(first + (last - first) * share))

    solo, minus = (Path(folder).resolve() / name for name in ("solo.flac", "minus.flac"))
    separate_file(path, solo, minus, progress=stage(0, SEPARATING_SHARE))
    track = _without_leaks(track_file(solo, progress=stage(SEPARATING_SHARE, 1)))
    exercise = exercise_from_track(track, title_of(path))
    return replace(exercise, backing=Recording(str(minus)), teacher=Recording(str(solo)))


def _without_leaks(track: Track) -> Track:
    if not track.voiced.any():
        return track
    sung = track.level > np.percentile(track.level[track.voiced], 90) - LEAKED_DB
    return replace(track, f0=np.where(sung, track.f0, np.nan), confidence=track.confidence * sung)

"""A song's file as a soloist and a minus track, or as an exercise with its own backing."""

from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import AnyPath
from vocaltrainer.formats.sound.kinds import Stems, song_name
from vocaltrainer.formats.sound.samples import AudioBlocks, writing_audio
from vocaltrainer.formats.sound.streams import FULL_RATE, at_rate
from vocaltrainer.formats.sound.tracks import track_file
from vocaltrainer.formats.text import title_of
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.note import Note
from vocaltrainer.notes.lesson import curve_under, exercise_of_notes
from vocaltrainer.notes.song_line import song_targets, sung_stretches
from vocaltrainer.progress import Progress
from vocaltrainer.voice.separation import separate_blocks

SEPARATING_SHARE, TRACKING_SHARE = 0.7, 0.1  # of the work of making an exercise; each is tracked
INTERLUDE_SECONDS = 4.0  # with no singing, in which the "soloist" is an instrument
KEPT_SECONDS = (0.7, 1.2)  # from the singing, the soloist fades over into the band
MOST_APART_SECONDS = 2.0  # in length: encoders pad the stems of one song by far less


def separate_file(
    path: AnyPath, solo: AnyPath, minus: AnyPath, *, progress: Progress | None = None
) -> None:
    """Write the soloist and the minus track, with the rate and the channels of the mix."""
    if len({Path(each).resolve() for each in (path, solo, minus)}) < 3:
        raise VocalTrainerError(
            tr("The mix, the soloist and the minus need three different names.")
        )
    mix = AudioBlocks(path, progress)
    _write_parts(mix, mix.rate, solo, minus)


def _write_parts(mix: AudioBlocks, rate: int, solo: AnyPath, minus: AnyPath) -> None:
    with (
        writing_audio(solo, rate, mix.channels, seconds=mix.length()) as write_solo,
        writing_audio(minus, rate, mix.channels, seconds=mix.length()) as write_minus,
    ):
        for soloist, band in separate_blocks(at_rate(mix.unmixed(), mix.rate, rate), rate):
            write_solo(soloist)
            write_minus(band)


def exercise_from_song(
    path: AnyPath, folder: AnyPath, *, progress: Progress | None = None
) -> Exercise:
    """Return the solo line as an exercise, with the minus as backing and the soloist as teacher.

    Both are written into `folder`, which may be a temporary one if the exercise then goes into
    the library.
    """
    title, folder = title_of(path), Path(folder).resolve()
    voice, band = folder / "solo.flac", folder / "minus.flac"
    edges = SEPARATING_SHARE + TRACKING_SHARE * np.arange(3)
    stages = [_stage(progress, *pair) for pair in pairwise([0, *edges.tolist(), 1])]
    with TemporaryDirectory(dir=folder) as rough:
        solo, minus = Path(rough, "solo.wav"), Path(rough, "minus.wav")
        mix = AudioBlocks(path, stages[0])
        _write_parts(mix, min(mix.rate, FULL_RATE), solo, minus)
        track = track_file(solo, progress=stages[1])
        notes = song_targets(track, track_file(minus, progress=stages[2]))
        exercise = replace(exercise_of_notes(notes, title), curve=curve_under(track, notes))
        _return_interludes(notes, Stems(solo, minus), Stems(voice, band), stages[3])
    return replace(exercise, backing=Recording(str(band)), teacher=Recording(str(voice)))


def exercise_from_stems(stems: Stems, *, progress: Progress | None = None) -> Exercise:
    """Return the notes of a vocal stem as an exercise, with the instrumental one as backing."""
    voice, band = stems.voice.resolve(), stems.band.resolve()
    if voice == band:
        raise VocalTrainerError(tr("The voice and the band must be two different files."))
    sung, played = (AudioBlocks(path).seconds for path in (voice, band))
    if sung and played and sung > played + MOST_APART_SECONDS:
        message = tr(
            "{voice} is longer than {band}, so they are not two halves of one song.",
            voice=voice.name,
            band=band.name,
        )
        raise VocalTrainerError(message)
    track = track_file(voice, progress=progress)
    notes = song_targets(track)
    return replace(
        exercise_of_notes(notes, title_of(song_name(voice))),
        curve=curve_under(track, notes),
        backing=Recording(str(band)),
        teacher=Recording(str(voice)),
    )


def _stage(progress: Progress | None, first: float, last: float) -> Progress | None:
    return progress and (lambda share: progress(first + (last - first) * share))


def _return_interludes(
    notes: list[Note], rough: Stems, final: Stems, progress: Progress | None
) -> None:
    """Write the stems again, with all the sound in the band's wherever nobody sings."""
    near, far = KEPT_SECONDS
    stretches = [(s[0].onset, s[-1].offset) for s in sung_stretches(notes, INTERLUDE_SECONDS)]
    times = np.ravel([(on - far, on - near, off + near, off + far) for on, off in stretches])
    gains = np.tile((0, 1, 1, 0), len(stretches))
    solo, minus, done = AudioBlocks(rough.voice, progress), AudioBlocks(rough.band), 0
    with (
        writing_audio(final.voice, solo.rate, solo.channels) as write_voice,
        writing_audio(final.band, solo.rate, solo.channels) as write_band,
    ):
        for soloist, band in zip(solo.unmixed(), minus.unmixed(), strict=True):
            gain = np.interp((done + np.arange(len(soloist))) / solo.rate, times, gains)[:, None]
            write_voice(soloist * gain)
            write_band(band + soloist * (1 - gain))
            done += len(soloist)

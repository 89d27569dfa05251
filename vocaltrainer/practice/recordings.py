"""Scoring sound that is already whole: a finished take, or a file."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.audio import read_audio
from vocaltrainer.formats.text import title_of
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.options import TakeOptions
from vocaltrainer.progress import Progress
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.takes import Store, Take

if TYPE_CHECKING:
    from vocaltrainer.voice.vowels import Samples

READING_SHARE = 0.2  # of the work, for the progress bar


def judge(
    exercise: Exercise,
    track: Track,
    sound: "tuple[Samples, int]",
    singer: Singer,
    options: TakeOptions,
    start: float | None,
) -> Result:
    """Return the result. `sound` is only needed if the exercise names a vowel."""
    from vocaltrainer.scoring.score import score

    result = score(
        exercise,
        track,
        options.timing,
        start=start,
        any_key=options.any_key,
        a4=singer.tuning.a4,
        temperament=singer.tuning.temperament,
    )
    if not exercise.vowel:
        return result
    from vocaltrainer.voice.vowels import vowel_score

    return replace(result, vowel_score=vowel_score(*sound, track, result, exercise.vowel))


def score_recording(
    store: Store,
    singer: Singer,
    exercise: Exercise | None,
    path: Path | str,
    options: TakeOptions | None = None,
    *,
    progress: Progress | None = None,
) -> Take:
    """Score a file, finding where the singing starts, and save it as a take. Slow."""
    from vocaltrainer.pitch.tracker import track_pitch

    report = progress or (lambda share: None)
    samples, rate = read_audio(path, progress=lambda share: report(READING_SHARE * share))
    if not samples.any():
        raise VocalTrainerError(tr("{name} holds only silence.", name=Path(path).name))
    track = track_pitch(
        samples, rate, progress=lambda share: report(READING_SHARE + (1 - READING_SHARE) * share)
    )
    if exercise is None:
        return store.save_take(singer.id, None, samples, rate, track, title=title_of(path))
    result = judge(exercise, track, (samples, rate), singer, options or TakeOptions(), None)
    return store.save_take(singer.id, exercise, samples, rate, track, result)

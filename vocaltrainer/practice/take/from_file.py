"""A take from a recording that was made elsewhere."""

from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.text import title_of
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.take.judging import judge
from vocaltrainer.practice.take.plan import TakeOptions
from vocaltrainer.progress import Progress
from vocaltrainer.store.history import Store, Take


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
    from vocaltrainer.formats.sound.tracks import open_take

    sung = open_take(path, with_sound=True, progress=progress)
    if sung.silent:
        raise VocalTrainerError(tr("{name} holds only silence.", name=Path(path).name))
    samples, rate, track = sung.samples, sung.rate, sung.track
    if exercise is None:
        return store.save_take(singer.id, None, samples, rate, track, title=title_of(path))
    result = judge(exercise, track, (samples, rate), singer, options or TakeOptions(), None)
    return store.save_take(singer.id, exercise, samples, rate, track, result)

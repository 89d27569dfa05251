"""Files to rehearse from, away from the app: a track, and the score of all the parts."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from vocaltrainer.audio.mixer import Part, Playback
from vocaltrainer.audio.synthesis.stretching import fitted_between
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import write_file
from vocaltrainer.formats.score.choosing import piece_title
from vocaltrainer.formats.sound.samples import writing_audio
from vocaltrainer.formats.transcription.notate import readable
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.take.cue import cue_for
from vocaltrainer.practice.take.ensemble import cue_parts
from vocaltrainer.practice.take.plan import RING_OUT_SECONDS, TakeOptions, tuned
from vocaltrainer.practice.take.playback import Hearing
from vocaltrainer.progress import Progress

MIX_PEAK = 0.95
RATE = 44100  # every player takes it
BLOCK = 4 * RATE  # samples between reports of progress
LEAD_SECONDS = 0.5  # of silence: a wireless speaker swallows the first sound
MOST_GAIN = 4.0  # a mix that was turned down is still brought up to the level of other tracks


def export_track(
    path: Path, exercise: Exercise, options: TakeOptions, singer: Singer, progress: Progress
) -> None:
    """Write what Listen plays under `options.mix`, in stereo, after the note and the count-in."""
    seconds = exercise.duration + RING_OUT_SECONDS
    sounds = [sound for sound in (exercise.teacher, exercise.backing) if sound]
    stages, done = len(sounds) + 2, 0  # each recording, then mixing and writing

    def blocks(count: int) -> Iterator[int]:
        nonlocal done
        for first in range(0, count, BLOCK):
            progress((done + first / count) / stages)
            yield first
        done += 1

    def recorded(recording: Recording, rate: int, meanwhile: Part | None) -> Part:
        sound = tuned(recording, singer.tuning)
        pieces = (
            (first / rate, fitted_between(sound, seconds, rate, first, first + BLOCK))
            for first in blocks(round(seconds * rate))
        )
        return Part(pieces, rate)

    with writing_audio(path, RATE, 2) as write:
        music = Hearing(options).playback(exercise, singer, RATE, recorded)
        cue, entry = _cue(exercise, singer)
        samples = np.zeros((max(entry + music.length, len(cue)), 2), np.float32)
        for first in blocks(music.length):
            mix, side = np.zeros((2, min(BLOCK, music.length - first)), np.float32)
            music.add_to(mix, first, side)
            samples[entry + first :][: len(mix)] = np.stack([mix - side, mix + side], axis=1)
        samples[: len(cue)] += cue[:, None]
        peak = max(float(samples.max()), -float(samples.min()), MIX_PEAK / MOST_GAIN)
        for first in blocks(len(samples)):
            write(samples[first : first + BLOCK] * (MIX_PEAK / peak))


def export_score(path: Path, exercise: Exercise) -> None:
    """Write every part as MusicXML or PDF, as the suffix says."""
    from vocaltrainer.formats.engraving.sheet_music import sheet_music
    from vocaltrainer.formats.score.musicxml.full_score import write_full_score

    piece = replace(exercise, title=piece_title(exercise))
    piece = piece if piece.accompaniment else readable(piece)
    if path.suffix.lower() == ".pdf":
        write_file(path, sheet_music(piece, all_parts=True))
    elif path.suffix.lower() in (".musicxml", ".xml"):
        write_file(path, write_full_score(piece))
    else:
        raise VocalTrainerError(tr("{name} must end in .pdf or .musicxml.", name=path.name))


def _cue(exercise: Exercise, singer: Singer) -> tuple[np.ndarray, int]:
    """Return the sound before the music, and the sample at which the music begins."""
    cue = cue_for(exercise, singer.tuning, "strict")
    cue = replace(cue, chords=(*cue.chords, *filter(None, [cue.note])))
    lead = round(LEAD_SECONDS * RATE)
    return Playback(cue_parts(cue, RATE), start=-lead).mixed(), lead + round(cue.seconds * RATE)

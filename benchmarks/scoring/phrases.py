"""Free singing: how its notes and scales are named, and whether speech and noise are left alone."""

import argparse
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.recordings import RATE, in_room, mix, sounds, table
from benchmarks.report import Figure, report
from testing.simulated import Voice
from testing.voices import contour, tone, tune
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import to_hz, to_pitch
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.scoring.free.patterns import find_pattern
from vocaltrainer.scoring.free.phrases import PAUSE_SECONDS, FreePhrase, find_phrases

SINGERS = 150
RUN_NOTES = (3, 4, 5, 8, 9)  # the lengths of the runs that are cut from real takes
SUNG_RIGHT = 0.7  # semitones, by the labels: a run with a note further off is no longer the scale
GLIDE_SECONDS = 0.07
PATTERNS = (
    ("scale", "major", (0, 2, 4, 5, 7, 9, 11, 12)),
    ("scale", "minor", (0, 2, 3, 5, 7, 8, 10, 12)),
    ("scale", "harmonic minor", (0, 2, 3, 5, 7, 8, 11, 12)),
    ("scale", "major pentatonic", (0, 2, 4, 7, 9, 12)),
    ("five notes", "major", (0, 2, 4, 5, 7)),
    ("arpeggio", "major", (0, 4, 7, 12)),
    ("arpeggio", "minor", (0, 3, 7, 12)),
    ("chromatic", "major", tuple(range(13))),
)


def phrases_in(track: Track) -> list[FreePhrase]:
    return find_phrases(track, Key(), Tuning())


def clips(folder: Path, part: int) -> Iterator[tuple[Path, np.ndarray]]:
    for path, samples in list(sounds(folder))[part::2]:
        yield path, np.ascontiguousarray(samples[:, 1] if samples.ndim == 2 else samples)


def simulated(part: int) -> Iterator[Figure]:
    """Amateurs in any key and at any pace, legato or not; every third has a note 60 cents flat."""
    random, named, flat = np.random.default_rng(part), [], []
    for number in range(SINGERS):
        shape, mode, up = PATTERNS[number % len(PATTERNS)]
        steps = (up, up[::-1], up + up[-2::-1])[random.integers(3)]
        pitches = np.array(steps) + random.uniform(45, 65)
        planted = random.integers(1, len(steps) - 1) if number % 3 == 0 else None
        planted = planted if mode == "major" and shape != "chromatic" else None
        exercise = tune(pitches.tolist(), tempo=random.uniform(60, 220))
        notes = Voice(wrong_notes=0).notes(exercise, random)
        if planted:
            notes[planted] = replace(notes[planted], pitch=pitches[planted] - 0.6)
        f0 = contour(notes, vibrato=random.choice((0, 40)))
        phrases = phrases_in(track_pitch(tone(_legato(f0) if random.random() < 0.5 else f0), RATE))
        pattern = phrases[0].pattern if len(phrases) == 1 else None
        named.append(bool(pattern) and (pattern.shape, pattern.mode) == (shape, mode))
        if planted:
            cents = [note.cents for note in phrases[0].notes] if named[-1] else []
            flat.append(len(cents) == len(steps) and np.argmin(cents) == planted)
    yield f"simulated patterns named, of {len(named)}, %", 100 * np.mean(named), ">=", 90
    yield (
        f"notes 60 cents flat told as that degree, of {len(flat)}, %",
        100 * np.mean(flat),
        ">=",
        80,
    )


def _legato(f0: np.ndarray) -> np.ndarray:
    sounding = np.flatnonzero(f0)
    span, glide = np.arange(sounding[0], sounding[-1]), round(GLIDE_SECONDS * RATE)
    pitch = np.interp(span, sounding, to_pitch(f0[sounding]))
    sums = np.cumsum(np.pad(pitch, (glide, 0), "edge"))
    joined = np.zeros(len(f0))
    joined[span] = to_hz((sums[glide:] - sums[:-glide]) / glide)
    return joined


def real_runs(data: Path, part: int) -> Iterator[Figure]:
    """Cut runs of notes out of sight-singing, and compare what they are called with the score."""
    found, invented = [], []
    for path, samples in clips(data / "solfege", part):
        if not path.with_suffix(".score.csv").exists():
            continue
        score, track = table(path.with_suffix(".score.csv")), track_pitch(samples, RATE)
        labels = table(path.with_suffix(".notes.csv"))
        begun, ended, sung = labels[np.abs(labels[:, :1] - score[:, 0]).argmin(axis=0)].T[:3]
        pauses = begun[1:] - ended[:-1] >= PAUSE_SECONDS
        for count in RUN_NOTES:
            for first in range(len(score) - count):
                if pauses[first : first + count - 1].any():  # two phrases
                    continue
                onsets, _, written = score[first : first + count + 1].T
                meant = find_pattern([Note(n, n + 1, p) for n, p in enumerate(written[:-1])], Key())
                errors = sung[first : first + count] - written[:-1]
                if meant and (
                    np.ptp(written[:-1] - np.take(meant.pattern.steps, meant.places))
                    or np.abs(errors - np.median(errors)).max() > SUNG_RIGHT
                ):
                    continue
                phrases = phrases_in(track.between(onsets[0] - 0.02, onsets[-1] - 0.05))
                patterns = [phrase.pattern for phrase in phrases if phrase.pattern]
                if meant:
                    found.append(patterns == [meant.pattern])
                else:
                    invented.append(bool(patterns))
    yield f"real scales and arpeggios named, of {len(found)}, %", 100 * np.mean(found), ">=", 60
    yield f"other real runs called one, of {len(invented)}, %", 100 * np.mean(invented), "<=", 3


def real_singing(data: Path, part: int) -> Iterator[Figure]:
    for folder, least in (("solfege", 95), ("singing", 85), ("songs", 65)):
        heard = named = 0.0
        for _, samples in clips(data / folder, part):
            track = track_pitch(samples, RATE)
            heard += sum(note.duration for note in find_notes(track))
            named += sum(n.sung.duration for phrase in phrases_in(track) for n in phrase.notes)
        yield f"{folder}: sung time that gets a name, %", 100 * named / heard, ">=", least


def speech_and_noise(data: Path, part: int) -> Iterator[Figure]:
    noises, rooms = ([x for _, x in sounds(data / name)] for name in ("noise", "rooms"))
    clean = [samples for _, samples in clips(data / "speech", part)]
    roomy = [
        mix(in_room(samples, rooms[n % len(rooms)]), noises[n % len(noises)], 20)
        for n, samples in enumerate(clean)
    ]
    for name, sentences in (("sentences", clean), ("sentences in a room", roomy)):
        judged = [bool(phrases_in(track_pitch(x.astype(np.float32), RATE))) for x in sentences]
        yield f"{name} given a verdict, of {len(judged)}, %", 100 * np.mean(judged), "<=", 4
    yield "verdicts on noise", sum(len(phrases_in(track_pitch(x, RATE))) for x in noises), "<=", 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of public recordings")
    parser.add_argument("--tuning", action="store_true", help="use the half that was tuned on")
    args = parser.parse_args()
    if not (args.data / "solfege").is_dir():
        parser.error(f"there is no folder {args.data / 'solfege'}")
    part = 0 if args.tuning else 1
    checks = (real_runs, real_singing, speech_and_noise)
    return report([*simulated(part), *(f for check in checks for f in check(args.data, part))])


if __name__ == "__main__":
    sys.exit(main())

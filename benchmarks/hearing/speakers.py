"""Real singers under the echo of a loudspeaker, and what cancelling it costs."""

import argparse
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import soxr

from benchmarks.recordings import RATE, in_room, sounds, table
from benchmarks.report import Figure, report
from testing.loudspeaker import COUNT_IN_SECONDS, Loudspeaker, count_in, made_room
from vocaltrainer import PitchTracker, find_notes, score, track_pitch
from vocaltrainer.audio.mixer import Part, Playback
from vocaltrainer.audio.synthesis.melody import melody_part
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.pitch.echo.voice import VoiceFilter, voice_alone
from vocaltrainer.pitch.resample import Resampler
from vocaltrainer.pitch.track import Track

ECHO_DB, NOISE_DB = 6, -30  # against the singer
ECHO_DBS = (0, 6)  # the app steps down between the two
RINGS_SECONDS = (0.3, 0.6, 1.0, 1.6)
DELAYS, DRIFTS = (0.05, 0.2, 0.45, 1.0, 0.1), (0, 100, -60)
DEVICE_RATE = 48000


@dataclass(frozen=True)
class EchoScene:
    played: np.ndarray
    voice: np.ndarray  # with the room's noise
    echo: np.ndarray
    noise: np.ndarray
    labels: np.ndarray


def guide(voice: np.ndarray, instrument: str) -> np.ndarray:
    """Return the app's own guide, on each note that the singer sings."""
    notes = [Note(n.onset, n.offset, round(n.pitch)) for n in find_notes(track_pitch(voice, RATE))]
    part = melody_part(notes, ["la"] * len(notes), RATE, instrument=instrument)
    return Playback([part]).mixed(len(voice))


def scenes(data: Path, kind: str) -> Iterator[EchoScene]:
    """Each singer's last two clips, in recorded rooms and in made ones."""
    clips, noises = list(sounds(data / "singing")), [x for _, x in sounds(data / "noise")]
    rooms = [x for _, x in sounds(data / "rooms")] + [made_room(s, 7) for s in RINGS_SECONDS]
    lead = round(COUNT_IN_SECONDS * RATE)
    for index in range(len(clips) // 6):
        room, pair = rooms[index % len(rooms)], clips[6 * index + 4 : 6 * index + 6]
        speaker = Loudspeaker(room, DELAYS[index % len(DELAYS)], DRIFTS[index % len(DRIFTS)])
        backing, sung = np.concatenate([x / x.std(axis=0) for _, x in pair]).T
        music = backing if kind == "backing" else guide(0.1 * sung, kind)
        starts = lead / RATE + speaker.delay + np.array([0, len(pair[0][1]) / RATE])
        tables = [table(path.with_suffix(".f0.csv")) for path, _ in pair]
        labels = np.concatenate(
            [np.add(rows, (t, 0)) for rows, t in zip(tables, starts, strict=True)]
        )
        voice = in_room(np.pad(sung, (round(starts[0] * RATE), 0)), room)
        parts = [count_in(), Part([(COUNT_IN_SECONDS, 0.08 * music / music.std())], RATE)]
        played = Playback(parts).mixed(len(voice))
        echo, noise = speaker.echo(played), np.resize(noises[index % len(noises)], len(voice))
        level = echo[lead:].std() * 10 ** (-ECHO_DB / 20)
        noise = noise * level / noise.std() * 10 ** (NOISE_DB / 20)
        voice = voice * level / voice[lead:].std() + noise
        yield EchoScene(played, voice.astype(np.float32), echo, noise.astype(np.float32), labels)


def f_measure(tracks: list[Track], takes: list[EchoScene]) -> float:
    pairs = zip(tracks, takes, strict=True)
    found = np.concatenate(
        [t.f0[np.searchsorted(t.times, s.labels[:, 0] - 0.005)] for t, s in pairs]
    )
    truth = np.concatenate([take.labels[:, 1] for take in takes])
    both = (truth > 0) & (found > 0)
    right = np.sum(np.abs(1200 * np.log2(found[both] / truth[both])) < 50)
    return float(200 * right / (np.sum(truth > 0) + np.sum(found > 0)))


def voiced(heard: np.ndarray, played: np.ndarray) -> float:
    track = track_pitch(heard, RATE, played=played)
    return 100 * float(track.between(COUNT_IN_SECONDS, np.inf).voiced.mean())


def points_lost(data: Path) -> np.ndarray:
    """Return, for real songs under the model singer, the overall points lost at each ECHO_DBS."""
    rooms, noises = ([x for _, x in sounds(data / name)] for name in ("rooms", "noise"))
    lost = []
    for index, (path, sung) in enumerate(list(sounds(data / "songs"))[2::4]):
        speaker, rows = (
            Loudspeaker(rooms[index % len(rooms)]),
            table(path.with_suffix(".written.csv")),
        )
        exercise = Exercise("", tuple(Note(*row) for row in rows[:, :3].tolist()))
        start, notes = COUNT_IN_SECONDS + speaker.delay, exercise.notes
        voice = in_room(np.pad(sung, (round(start * RATE), RATE)), speaker.room)
        noise = np.resize(noises[index % len(noises)], len(voice))
        voice += noise * voice.std() / noise.std() * 10 ** (NOISE_DB / 20)
        model = melody_part(
            [n.shifted(COUNT_IN_SECONDS) for n in notes], ["la"] * len(notes), RATE, 0.5
        )
        played = Playback([count_in(), model]).mixed(len(voice))
        echo = speaker.echo(played)
        voice *= echo.std() / voice.std()
        tracks = [track_pitch(voice, RATE)]
        tracks += [voice_alone(voice * 10 ** (-db / 20) + echo, played, RATE)[1] for db in ECHO_DBS]
        worn, *loud = (score(exercise, track, start=start).overall for track in tracks)
        lost.append(worn - np.array(loud))
    return np.array(lost)


def costs(take: EchoScene) -> tuple[float, float]:
    """Return the longest wait of a frame in ms, and the share of a core that cancelling adds.

    Blocks of 10 ms come at a device's rate. A frame waits for its sound, for the work on its
    block, and for any work that is left from the blocks before.
    """
    heard, played = (
        soxr.resample(x, RATE, DEVICE_RATE) for x in (take.voice + take.echo, take.played)
    )
    voice, resampler, plain = (
        VoiceFilter(DEVICE_RATE),
        Resampler(DEVICE_RATE),
        PitchTracker(DEVICE_RATE),
    )
    size, free, longest, added = DEVICE_RATE // 100, 0.0, 0.0, 0.0
    for first in range(0, len(heard), size):
        began = time.thread_time()
        plain.push(heard[first : first + size])
        middle = time.thread_time()
        voice.engine.canceller.play(resampler.push(played[first : first + size]))
        frames = voice.push(heard[first : first + size])[1]
        work = time.thread_time() - middle
        free = max(free, (first + size) / DEVICE_RATE) + work
        longest = max(longest, free - frames.times[0]) if len(frames) else longest
        voice.engine.canceller.look()  # as the worker does, once it has passed the frames on
        free += time.thread_time() - middle - work
        added += time.thread_time() - middle - (middle - began)
    return 1000 * longest, 100 * added * DEVICE_RATE / len(heard)


def figures(data: Path) -> Iterator[Figure]:
    for kind, allowance in (("backing", 2), ("piano", 4), ("voice", 4)):
        takes = list(scenes(data, kind))
        quiet = f_measure([track_pitch(take.voice, RATE) for take in takes], takes)
        tracks = [track_pitch(take.voice + take.echo, RATE, played=take.played) for take in takes]
        yield (
            f"{kind}, F % (headphones {quiet:.1f})",
            f_measure(tracks, takes),
            ">=",
            quiet - allowance,
        )
        alone = [voiced(take.echo + take.noise, take.played) for take in takes]
        yield f"{kind} alone, voiced % (worst {max(alone):.1f})", float(np.mean(alone)), "<=", 3
    real = [voiced(x[:, 1], x[:, 0]) for _, x in sounds(data / "echo")]
    yield "speech through real devices, worst voiced %", max(real), "<=", 3
    even, louder = points_lost(data).T
    name = f"songs, points lost (worst {even.max():.1f}; 6 dB under: {louder.mean():.1f})"
    yield name, float(even.mean()), "<=", 3
    costs(takes[0])  # loads the kernels
    waits, shares = zip(*map(costs, takes[:4] + list(scenes(data, "backing"))[:4]), strict=True)
    yield "longest wait of a frame, ms", max(waits), "<=", 60
    yield f"cancelling, % of a core (worst take {max(shares):.1f})", float(np.mean(shares)), "<=", 3


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    sys.exit(report(figures(parser.parse_args().data)))

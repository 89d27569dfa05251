"""What a generated voice does: its syllables, and the pitch that it sings or speaks them on."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.random import Generator
from scipy import signal

from training.signals import CONTROL_RATE, SECONDS, TIMES, chance, log_uniform, smooth, wander

SILENT = -70.0  # dB
STEPS = (0, 1, 2, 3, 4, 5, 7, 9, 12)  # semitones between notes
STEP_SHARES = (0.2, 0.13, 0.3, 0.12, 0.07, 0.08, 0.05, 0.02, 0.03)


@dataclass(frozen=True)
class Sound:
    """One speech sound. Levels are in dB against a full vowel."""

    seconds: float
    voicing: float = SILENT
    breath: float = SILENT  # noise through the whole vocal tract
    friction: float = SILENT  # noise from the mouth
    hiss: float = 4000.0  # Hz: the centre of that noise
    first: float = 500.0  # formants, in Hz
    second: float = 1500.0
    third: float = 2500.0
    closed: float = 0.0  # 1 for closed lips, which muffle all but the lowest harmonics


@dataclass(frozen=True)
class Syllable:
    start: float
    vowel: float  # when the vowel begins
    end: float
    attacked: bool  # the voice starts anew, rather than carrying on
    last: bool  # of its phrase
    level: float  # dB


def compose(rng: Generator, *, spoken: bool) -> tuple[list[Sound], list[Syllable]]:
    """Return a clip's sounds, end to end, and its syllables."""
    pace = rng.uniform(0.07, 0.16) if spoken else log_uniform(rng, 0.16, 0.9)
    legato = not spoken and chance(rng, 0.15)
    dynamics = rng.choice((2, 4, 9), p=(0.5, 0.35, 0.15))
    now = rng.choice((0.001, rng.uniform(0, 0.8), rng.uniform(0, 2.5)), p=(0.15, 0.55, 0.3))
    sounds, syllables = [Sound(now)], []
    while now < SECONDS:
        loudness, count = -abs(rng.normal(0, dynamics)), rng.integers(1, 13)
        for n in range(count):
            last, level = n == count - 1, loudness + rng.normal(0, 3)
            seconds = pace * rng.lognormal(0, 0.5) * (rng.uniform(1, 3) if last else 1)
            vowel = any_vowel(rng, max(seconds, 0.04), level)
            lead = [] if legato else any_consonant(rng, vowel)
            parts = [*lead, *sustain(rng, vowel, fading=last or chance(rng, 0.15))]
            if not legato and chance(rng, 0.4 if spoken else 0.2):
                parts += any_consonant(rng, vowel)
            attacked = n == 0 or any(part.voicing == SILENT for part in (sounds[-1], *lead))
            begins = now + sum(part.seconds for part in lead)
            end = now + sum(part.seconds for part in parts)
            syllables.append(Syllable(now, begins, end, attacked, last, level))
            sounds, now = sounds + parts, end
        pause = any_pause(rng, loudness)
        sounds, now = sounds + pause, now + sum(part.seconds for part in pause)
    return sounds, syllables


def any_vowel(rng: Generator, seconds: float, level: float) -> Sound:
    first = rng.uniform(260, 850)
    second = rng.uniform(first + 330, 2650 - 1.3 * first)
    third = max(second + 350, rng.uniform(2200, 3000))
    return Sound(seconds, level, first=first, second=second, third=third)


def sustain(rng: Generator, vowel: Sound, *, fading: bool) -> list[Sound]:
    """Return the vowel in parts, so that it can swell, turn into another, and die away."""
    goal = any_vowel(rng, 0, 0) if chance(rng, 0.5) else vowel
    swell, parts = rng.normal(-1, 3), []
    for share in (0, 0.25, 0.5, 0.75, 1):
        formants = {
            name: getattr(vowel, name) * (1 - share) + getattr(goal, name) * share
            for name in ("first", "second", "third")
        }
        level = vowel.voicing + swell * share
        parts.append(replace(vowel, seconds=vowel.seconds / 5, voicing=level, **formants))
    if chance(rng, 0.25):  # the note is finished on an m or an n
        drop, closed = rng.uniform(3, 15), rng.uniform(0.7, 1)
        for n in range(rng.integers(2, 5), len(parts)):
            parts[n] = replace(parts[n], voicing=parts[n].voicing - drop, first=280, closed=closed)
    if fading:
        end, seconds = parts[-1], log_uniform(rng, 0.004, 0.05)
        breath = end.voicing - rng.uniform(18, 50)
        for drop in (4, 9, 15, 22, 32):
            level, closed = end.voicing - drop, min(1, drop / 30)
            parts.append(replace(end, seconds=seconds, voicing=level, breath=breath, closed=closed))
    return parts


def any_consonant(rng: Generator, vowel: Sound) -> list[Sound]:
    level = vowel.voicing
    mouth = replace(
        vowel,
        seconds=rng.uniform(0.04, 0.12),
        voicing=SILENT,
        hiss=log_uniform(rng, 1500, 7000),
        first=rng.uniform(220, 380),
        second=rng.uniform(800, 2200),
    )
    noise = level - rng.uniform(4, 28)
    burst = replace(mouth, seconds=rng.uniform(0.005, 0.02), friction=noise)
    puff = replace(vowel, seconds=rng.uniform(0.01, 0.09), voicing=SILENT, breath=noise - 3)
    murmur = replace(mouth, voicing=level - rng.uniform(8, 24), closed=1)
    kinds = (
        (0.12, []),
        (0.14, [replace(mouth, seconds=rng.uniform(0.03, 0.08)), burst, puff]),  # t
        (0.08, [replace(mouth, seconds=rng.uniform(0.02, 0.07)), burst]),  # unaspirated t
        (0.16, [replace(mouth, seconds=rng.uniform(0.05, 0.17), friction=noise)]),  # s
        (0.05, [replace(puff, seconds=rng.uniform(0.04, 0.12))]),  # h
        (0.08, [replace(murmur, seconds=rng.uniform(0.03, 0.07)), burst]),  # d
        (0.06, [replace(murmur, friction=noise - 5)]),  # z
        (0.16, [replace(mouth, voicing=level - rng.uniform(1, 9), closed=rng.uniform(0.5, 1))]),
        (0.15, [replace(mouth, voicing=level - rng.uniform(1, 8), closed=0.2)]),  # l, w, y
    )
    return kinds[rng.choice(len(kinds), p=[share for share, _ in kinds])][1]


def any_pause(rng: Generator, level: float) -> list[Sound]:
    gasp = replace(
        any_vowel(rng, rng.uniform(0.1, 0.4), SILENT), breath=level - rng.uniform(15, 45)
    )
    rest = Sound(log_uniform(rng, 0.04, 1.2))
    return [rest, gasp, Sound(0.05)] if chance(rng, 0.6) else [rest]


def sung_pitch(rng: Generator, syllables: list[Syllable], centre: float) -> np.ndarray:
    """Return a melody round the pitch `centre`, with scoops, overshoot, vibrato and wander."""
    steps, bends, depth = np.zeros((3, len(TIMES)))
    note, freedom = 0, rng.uniform(0.2, 1.3)
    vibrato = rng.uniform(0.1, 1.3) if chance(rng, 0.45) else 0
    for syllable in syllables:
        span = syllable.end - syllable.vowel
        turns = syllable.vowel + span * np.sort(rng.random(rng.poisson(0.8 * min(span, 2))))
        for start in (rng.uniform(syllable.start, syllable.vowel), *turns):
            step = rng.choice(STEPS, p=STEP_SHARES)
            note += step if chance(rng, 0.5 - note / 16) else -step
            steps[int(start * CONTROL_RATE) :] = note + rng.normal(0, 0.2)
        near = slice(int(syllable.start * CONTROL_RATE), int((syllable.end + 0.03) * CONTROL_RATE))
        since, until = TIMES[near] - syllable.vowel, np.maximum(syllable.end - TIMES[near], 0)
        scoop = rng.normal(-0.7, 1.4) if syllable.attacked else rng.normal(-0.4, 0.7)
        bends[near] += freedom * scoop * np.exp(-np.abs(since) / log_uniform(rng, 0.015, 0.1))
        fall = rng.normal(-0.8, 1.6 if syllable.last else 0.8)
        bends[near] += freedom * fall * np.exp(-until / log_uniform(rng, 0.015, 0.07))
        depth[near] = vibrato * np.clip(since / rng.uniform(0.05, 0.6), 0, 1)
    speed, damping = 2 * np.pi * rng.uniform(4, 13), rng.uniform(0.5, 1)
    larynx = signal.bilinear([speed**2], [1, 2 * damping * speed, speed**2], CONTROL_RATE)
    phase = 2 * np.pi * np.cumsum(rng.uniform(4.3, 7.3) + 0.3 * wander(rng, 2)) / CONTROL_RATE
    drift = log_uniform(rng, 0.04, 0.3) * (wander(rng, 3) + 0.7 * wander(rng, 16))
    melody = signal.lfilter(*larynx, steps)
    return centre + melody + smooth(bends, 20) + smooth(depth, 80) * np.sin(phase) + drift


def spoken_pitch(rng: Generator, syllables: list[Syllable], centre: float) -> np.ndarray:
    pitch = rng.uniform(1, 3.5) * (wander(rng, rng.uniform(4, 10)) + 0.7 * wander(rng, 1))
    bends = np.zeros(len(TIMES))
    for syllable in syllables:
        near = slice(int(syllable.start * CONTROL_RATE), int((syllable.end + 0.03) * CONTROL_RATE))
        since, until = TIMES[near] - syllable.vowel, np.maximum(syllable.end - TIMES[near], 0)
        jump = rng.normal(1.2, 1.8) if syllable.attacked else rng.normal(-0.8, 1)
        bends[near] += jump * np.exp(-np.abs(since) / rng.uniform(0.015, 0.04))
        bends[near] += rng.normal(-1, 1.8) * np.exp(-until / rng.uniform(0.02, 0.08))
    return centre + pitch + smooth(bends, 20) + rng.uniform(0.1, 0.35) * wander(rng, 30)

"""Generated songs whose notes are known: on words, on one vowel, hummed, or from an oscillator."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.random import Generator
from scipy import signal

from training import phrases
from training.phrases import SILENT, Sound, Syllable
from training.scenes import Stage, microphone, placed
from training.signals import (
    CONTROL_RATE,
    SECONDS,
    TIMES,
    at_audio_rate,
    chance,
    filtered,
    gain,
    log_uniform,
    room,
    smooth,
    unit,
    wander,
    white,
)
from training.voices import Voice, oscillate, utter
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.framing import RATE
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.tracker import track_pitch

LENGTHS = (0.5, 1, 1.5, 2, 3, 4)  # beats
LENGTH_SHARES = (0.22, 0.5, 0.06, 0.15, 0.03, 0.04)
SHORTEST_BEAT, SHORTEST_VOWEL = 0.11, 0.065  # seconds


@dataclass(frozen=True)
class SungNote:
    moves: float  # when the pitch is half way to it, which may be during its consonant
    onset: float  # of its vowel
    offset: float
    pitch: float
    attacked: bool  # the voice starts anew
    last: bool  # of its phrase
    slides: bool = False  # to the next note, through its own length


def song(rng: Generator, stage: Stage) -> tuple[Track, list[SungNote]]:
    """Return what the engine hears of a song, and its notes."""
    centre = rng.uniform(45, 72) if chance(rng, 0.85) else rng.uniform(36, 88)
    if chance(rng, 0.16):
        return _played(rng, centre)
    sounds, syllables, notes = _compose(rng, centre)
    pitch, swing = _intonation(rng, notes)
    voice = utter(rng, sounds, syllables, pitch)
    tremolo = gain(swing * rng.normal(0, 1.5) + rng.uniform(0, 1.5) * wander(rng, 8))
    samples = placed(rng, Voice(voice.samples * at_audio_rate(tremolo), voice.f0)).samples
    if chance(rng, 0.25):  # a phone across a bare room
        samples = unit(filtered(samples, room(rng, rng.uniform(-2, 8))))
    samples = samples + stage.noise_clip() * gain(-rng.triangular(10, 35, 60))
    return track_pitch(microphone(rng, samples), RATE), notes


def _step(rng: Generator, pitch: float, centre: float, *, may_repeat: bool) -> float:
    step = rng.choice(phrases.STEPS, p=phrases.STEP_SHARES)
    step = step or (0 if may_repeat else rng.integers(1, 3))
    return pitch + (step if chance(rng, 0.5 - (pitch - centre) / 16) else -step)


def _compose(rng: Generator, centre: float) -> tuple[list[Sound], list[Syllable], list[SungNote]]:
    beat = log_uniform(rng, 0.17, 1.0)
    melisma = rng.choice((0.03, 0.2, 0.9), p=(0.55, 0.33, 0.12))
    detached = rng.choice((0.03, 0.3, 0.9), p=(0.65, 0.25, 0.1))
    lazy = rng.choice((0.1, 0.4, 0.8))  # the share of consonants that hardly close the mouth
    sags = rng.uniform(0, 6) * chance(rng, 0.5)  # dB by which each vowel fades
    sounds = [Sound(rng.choice((0.001, rng.uniform(0, 1.2)), p=(0.1, 0.9)))]
    syllables, notes, pitch = [], [], centre

    def now() -> float:
        return sum(sound.seconds for sound in sounds)

    while now() < SECONDS:
        loudness, count, joined = -abs(rng.normal(0, 3)), rng.integers(2, 15), False
        vowel = phrases.any_vowel(rng, 0, loudness)
        for n in range(count):
            last = n == count - 1
            seconds = max(beat * rng.choice(LENGTHS, p=LENGTH_SHARES), SHORTEST_BEAT)
            seconds *= rng.lognormal(0, 0.1) * (rng.uniform(1, 3) if last else 1)
            held = joined and chance(rng, melisma)
            if held:
                vowel, lead = replace(sounds[-1], voicing=sounds[-1].voicing + rng.normal(0, 1)), []
            else:
                vowel = phrases.any_vowel(rng, 0, loudness + rng.normal(0, 2.5))
                lead = _lead(rng, vowel, seconds, joined=joined, lazy=chance(rng, lazy))
            pitch = _step(rng, pitch, centre, may_repeat=bool(lead) or not joined)
            attacked = not joined or any(part.voicing == SILENT for part in lead)
            start = now()
            sounds += lead
            onset, joined = now(), not (last or chance(rng, detached))
            length = max(
                SHORTEST_VOWEL, (seconds - onset + start) * (joined or rng.uniform(0.5, 1))
            )
            if melisma > 0.5 and joined:
                sounds.append(replace(vowel, seconds=length))
            else:
                sounds += _body(rng, replace(vowel, seconds=length), sags, fading=not joined)
            offset = now() - (0 if joined else 2 * sounds[-1].seconds)
            moves = rng.uniform(start - 0.02, onset + 0.015) if lead else onset - 0.01
            notes.append(SungNote(moves, onset, offset, pitch, attacked, not joined))
            syllables.append(Syllable(start, onset, now(), attacked, last, vowel.voicing))
            if not joined:
                coda = phrases.any_consonant(rng, vowel) if chance(rng, 0.15) else []
                sounds += [part for part in coda if part.voicing == SILENT]
                sounds.append(Sound(max(0.02, start + seconds - now())))
        sounds += phrases.any_pause(rng, loudness)
    return sounds, syllables, _with_slides(rng, notes)


def _body(rng: Generator, vowel: Sound, sags: float, *, fading: bool) -> list[Sound]:
    """Return a vowel that fades, and that may open out of a glide or close into another."""
    parts = phrases.sustain(rng, vowel, fading=fading)
    parts = [replace(p, voicing=p.voicing - sags * min(n, 4) / 4) for n, p in enumerate(parts)]
    if vowel.seconds > 0.25 and chance(rng, 0.25):
        other = phrases.any_vowel(rng, 0, 0)
        for n in range(rng.integers(1, 4), len(parts)):
            parts[n] = replace(parts[n], first=other.first, second=other.second, third=other.third)
    return parts


def _lead(rng: Generator, vowel: Sound, seconds: float, *, joined: bool, lazy: bool) -> list[Sound]:
    """Return what comes before a vowel: a consonant, two, a catch of the throat, or nothing."""
    lead = phrases.any_consonant(rng, vowel)
    if lazy:  # l, r or m
        first = rng.uniform(250, max(300, 0.8 * vowel.first))
        mouth = {
            "first": first,
            "second": rng.uniform(900, 2000),
            "closed": rng.uniform(0, 0.9) ** 2,
        }
        dip = vowel.voicing - rng.uniform(0.5, 6)
        lead = [replace(vowel, seconds=rng.uniform(0.05, 0.13), voicing=dip, **mouth)]
    elif not lead and joined and chance(rng, 0.5):
        dip = vowel.voicing - rng.uniform(5, 20)
        lead = [replace(vowel, seconds=rng.uniform(0.03, 0.07), voicing=dip)]
    elif lead and chance(rng, 0.15):  # a tap of the tongue
        dip = vowel.voicing - rng.uniform(3, 12)
        lead = [replace(vowel, seconds=rng.uniform(0.02, 0.04), voicing=dip, first=330, closed=0.4)]
    elif lead and chance(rng, 0.08):
        lead = phrases.any_consonant(rng, vowel) + lead
    written = sum(part.seconds for part in lead) or 1.0
    drawl = rng.lognormal(0.2 if seconds > 0.4 else 0, 0.3)
    scale = min(drawl, 0.5 * seconds / written)
    return [replace(part, seconds=part.seconds * scale) for part in lead]


def _intonation(rng: Generator, notes: list[SungNote]) -> tuple[np.ndarray, np.ndarray]:
    """Return the pitch with scoops, overshoot, vibrato and wander; and the vibrato alone."""
    speed, damping = 2 * np.pi * log_uniform(rng, 3, 13), rng.uniform(0.5, 1)
    slow = 1.7 * damping / speed  # the larynx is half way there after this
    steps, bends, depth = np.zeros((3, len(TIMES)))
    freedom = rng.uniform(0.1, 1.3)
    vibrato = rng.uniform(0.1, 1.3) if chance(rng, 0.4) else 0
    for note in notes:
        step = note.pitch - notes[0].pitch + rng.normal(0, 0.15)
        steps[max(0, int((note.moves - slow) * CONTROL_RATE)) :] = step
        near = slice(
            max(0, int(note.moves * CONTROL_RATE)), int((note.offset + 0.03) * CONTROL_RATE)
        )
        since, until = TIMES[near] - note.onset, np.maximum(note.offset - TIMES[near], 0)
        length = note.offset - note.onset
        scoop = rng.normal(-0.9, 1.4) if note.attacked else rng.normal(-0.4, 0.7)
        scoop *= freedom * (1 if note.moves < note.onset - 0.011 or note.attacked else 0.3)
        finding = min(log_uniform(rng, 0.015, 0.18), length / 3)
        bends[near] += scoop * np.exp(
            -(np.maximum(np.abs(since) / finding, 0) ** rng.uniform(1, 2))
        )
        fall = freedom * rng.normal(-0.8, 1.6 if note.last else 0.6)
        bends[near] += fall * np.exp(-until / min(log_uniform(rng, 0.015, 0.07), length / 5))
        bends[near] += freedom * rng.normal(0, 0.3) * np.clip(since / length - 0.5, -0.5, 0.5)
        depth[near] = vibrato * np.clip(since / rng.uniform(0.02, 0.6), 0, 1)
    _add_slides(steps, notes)
    larynx = signal.bilinear([speed**2], [1, 2 * damping * speed, speed**2], CONTROL_RATE)
    phase = 2 * np.pi * np.cumsum(rng.uniform(4.3, 7.3) + 0.3 * wander(rng, 2)) / CONTROL_RATE
    swing = smooth(depth, 80) * np.sin(phase)
    drift = log_uniform(rng, 0.03, 0.25) * (wander(rng, 3) + 0.7 * wander(rng, 16))
    return notes[0].pitch + signal.lfilter(*larynx, steps) + smooth(
        bends, 20
    ) + swing + drift, swing


def _with_slides(rng: Generator, notes: list[SungNote]) -> list[SungNote]:
    share, marked = rng.choice((0, 0.7), p=(0.85, 0.15)), []
    for note, following in pairwise(notes):
        wide = abs(following.pitch - note.pitch) >= 3 and note.offset - note.onset > 0.35
        joined = following.onset - note.offset < 0.02
        marked.append(replace(note, slides=wide and joined and chance(rng, share)))
    return marked + notes[-1:]


def _add_slides(pitch: np.ndarray, notes: list[SungNote]) -> None:
    for note, following in pairwise(notes):
        if note.slides:
            first, end = (int(time * CONTROL_RATE) for time in (note.onset, following.onset))
            if end < len(pitch):
                pitch[first:end] = np.linspace(pitch[first], pitch[end], end - first)


def _played(rng: Generator, centre: float) -> tuple[Track, list[SungNote]]:
    """An instrument, a whistle or a bare pitch curve: only the pitch and the gaps tell notes."""
    beat, gaps = log_uniform(rng, 0.12, 1.2), rng.choice((0.05, 0.3, 1))
    notes, now, pitch, joined = [], rng.uniform(0, 1) * chance(rng, 0.8), centre, False
    while now < SECONDS:
        end = now + max(0.09, beat * rng.choice(LENGTHS, p=LENGTH_SHARES))
        trill = joined and len(notes) > 1 and notes[-2].pitch != pitch and chance(rng, 0.3)
        pitch = notes[-2].pitch if trill else _step(rng, pitch, centre, may_repeat=not joined)
        attacked, joined = not joined, not chance(rng, gaps)
        notes.append(SungNote(now, now, end, pitch, attacked, not joined))
        now = end + (0 if joined else log_uniform(rng, 0.04, 0.8))
    notes = _with_slides(rng, notes)
    curve, level = np.full(len(TIMES), notes[0].pitch), np.zeros(len(TIMES))
    for note in notes:
        curve[int(note.onset * CONTROL_RATE) :] = note.pitch + rng.normal(0, 0.15)
        level[int(note.onset * CONTROL_RATE) : int(note.offset * CONTROL_RATE)] = 1
    _add_slides(curve, notes)
    if chance(rng, 0.4):
        curve = _intonation(rng, notes)[0]
    elif chance(rng, 0.5):
        curve += rng.uniform(0.1, 1.2) * np.sin(2 * np.pi * rng.uniform(4.3, 7.3) * TIMES)
    f0 = to_hz(curve).clip(38, 3000)
    if chance(rng, 0.3):
        return Track.from_f0(TIMES[::10], (f0 * level)[::10]), notes
    level = smooth(level, rng.uniform(4, 20)) * gain(rng.uniform(0, 6) * wander(rng, 0.7))
    samples = oscillate(rng, f0, level) + white(rng) * gain(-rng.uniform(30, 70))
    return track_pitch(microphone(rng, samples), RATE), notes

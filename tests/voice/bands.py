"""A synthetic singer, and a band to go behind them."""

import numpy as np

from testing.voices import RATE, sing

TUNE = [62, 66, 69, 64, 67, 62]


def song(rate=RATE, *, repeats=1):
    """The voice, and a held low chord of the same power."""
    notes = [(0.5 + 0.6 * i, 1.0 + 0.6 * i, pitch) for i, pitch in enumerate(TUNE * repeats)]
    voice = sing(notes, rate, vibrato=40)
    chord = sum(sing([(0, len(voice) / rate + 1, p)], rate)[: len(voice)] for p in (43, 48, 53))
    return voice, chord * voice.std() / chord.std()


def error_db(source, estimate):
    return 10 * np.log10(np.sum((source - estimate) ** 2) / np.sum(source**2))


def song_with_introduction(seconds=6, rate=RATE):
    """The voice and the band of `song`, after a keyboard has played a tune of its own."""
    voice, chord = song(rate)
    riff = [(0.5 * i, 0.5 * i + 0.45, (72, 67, 64, 69)[i % 4]) for i in range(2 * seconds - 3)]
    keyboard = np.resize(chord[rate:-rate], seconds * rate)
    played = 0.7 * sing(riff, rate)
    keyboard[: len(played)] += played
    return np.pad(voice, (seconds * rate, 0)), np.concatenate([keyboard, chord])

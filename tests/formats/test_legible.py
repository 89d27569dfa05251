import numpy as np
import pytest

from vocaltrainer.formats.transcription import readable, spelt
from vocaltrainer.formats.transcription.legible import is_legible
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note

TUNE = np.tile([60, 62, 64, 65, 67, 69, 71, 72, 67, 64, 62, 60], 3)
EVEN = np.tile([0.5, 0.5, 0.25, 0.25, 1.0, 0.5], 6)
RANDOM = np.random.default_rng(0)


def recorded(pitches, lengths):
    rows = zip(np.cumsum(lengths).tolist(), lengths.tolist(), pitches.tolist(), strict=True)
    return Exercise("", tuple(Note(end - length, end, pitch) for end, length, pitch in rows))


@pytest.mark.parametrize(
    ("pitches", "lengths", "expected"),
    [
        (TUNE, EVEN + RANDOM.normal(0, 0.015, 36), True),
        (TUNE + 6, EVEN, False),
        (RANDOM.integers(55, 70, 36), EVEN, False),
        (TUNE, RANDOM.uniform(0.1, 0.9, 36), False),
    ],
    ids=["plain", "six sharps", "no key", "no pulse"],
)
def test_a_recording_has_a_staff_only_in_a_plain_key_and_rhythm(pitches, lengths, expected):
    assert is_legible(recorded(pitches, lengths)) is expected


def test_a_white_key_outside_the_scale_goes_by_its_own_letter():
    pitches = TUNE + 2
    pitches[1] = 65  # leads to F sharp, in D major
    for written in (readable(recorded(pitches, EVEN)), spelt(recorded(pitches, EVEN))):
        assert written.notes[1].spelling.typed == "F"

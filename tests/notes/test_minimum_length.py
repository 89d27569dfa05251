import numpy as np
import pytest

from vocaltrainer.music.pitch import to_hz
from vocaltrainer.notes.minimum_length import semitone_notes
from vocaltrainer.pitch.track import Track

REST = np.nan


def found(*stretches, tempo=150):
    """Return (first frame, end, pitch) for (frames, pitch). At 150 the minimum is ten frames."""
    pitches = np.array([pitch for frames, pitch in stretches for _ in range(frames)], float)
    track = Track.from_f0(np.arange(len(pitches)) / 100, to_hz(pitches))
    notes = semitone_notes(track, tempo)
    return [(round(100 * note.onset), round(100 * note.offset), note.pitch) for note in notes]


def test_a_frame_takes_the_semitone_it_lies_in():
    assert found((20, 59.6), (20, 60.4), (20, 60.6)) == [(0, 40, 60), (40, 60, 61)]


@pytest.mark.parametrize("gap", [REST, 72])
def test_a_gap_under_the_minimum_is_bridged(gap):
    assert found((20, 60), (9, gap), (20, 60)) == [(0, 49, 60)]


def test_a_gap_of_the_minimum_parts_two_notes():
    assert found((20, 60), (10, REST), (20, 60)) == [(0, 20, 60), (30, 50, 60)]


def test_the_minimum_follows_the_tempo():
    tune = (9, 60), (10, 62), (20, 64)
    assert [pitch for *_, pitch in found(*tune, tempo=150)] == [62, 64]
    assert [pitch for *_, pitch in found(*tune, tempo=75)] == [64]


def test_a_run_must_be_half_pure():
    assert found((4, 60), (8, REST), (4, 60)) == [(0, 16, 60)]
    assert found((4, 60), (9, REST), (4, 60)) == []


def test_of_two_runs_that_overlap_the_earlier_keeps_the_frames():
    assert found((20, 60), (5, 61), (5, 60), (20, 61)) == [(0, 30, 60), (30, 50, 61)]


def test_silence_and_no_frames_have_no_notes():
    assert found((50, REST)) == found() == []

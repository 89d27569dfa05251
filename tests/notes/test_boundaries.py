import numpy as np
import pytest
from pytest import approx

from testing.voices import RATE, sing
from vocaltrainer import VocalTrainerError, find_notes, track_pitch
from vocaltrainer.notes import boundaries
from vocaltrainer.notes.octaves import mended_pitch

TRACK_NOTES = [(0.3 * n, 0.3 * n + 0.25, 55 + n % 7) for n in range(1, 20)]


@pytest.fixture(scope="module")
def track():
    return track_pitch(sing(TRACK_NOTES), RATE)


def test_the_layers_give_the_answers_that_torch_gave_in_training():
    with np.load(boundaries.WEIGHTS) as arrays:
        rows, odds = arrays["check_rows"], arrays["check_odds"]
    assert boundaries.run_layers(rows) == approx(odds, abs=1e-3)


def test_the_size_of_a_block_changes_nothing(track, monkeypatch):
    whole = boundaries.hear_boundaries(track, mended_pitch(track))
    monkeypatch.setattr(boundaries, "BLOCK_FRAMES", 70)
    pieces = boundaries.hear_boundaries(track, mended_pitch(track))
    assert np.array(pieces) == approx(np.array(whole), abs=1e-3)


@pytest.mark.parametrize("kept", [0, 1000])
def test_damaged_weights_are_named(track, tmp_path, monkeypatch, kept):
    damaged = tmp_path / "boundaries.npz"
    damaged.write_bytes(boundaries.WEIGHTS.read_bytes()[:kept])
    monkeypatch.setattr(boundaries, "WEIGHTS", damaged)
    boundaries._weights.cache_clear()
    with pytest.raises(VocalTrainerError, match=r"boundaries\.npz is missing, damaged"):
        find_notes(track)

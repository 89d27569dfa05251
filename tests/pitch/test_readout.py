from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from vocaltrainer import PitchTracker, VocalTrainerError
from vocaltrainer.pitch.auditory import weights
from vocaltrainer.pitch.auditory.channel_cues import CUES
from vocaltrainer.pitch.auditory.filterbank import CHANNELS
from vocaltrainer.pitch.auditory.layers import PAD, RECTIFIED, STRIDE, apply_layer, pad
from vocaltrainer.pitch.auditory.network import Network


@pytest.fixture
def weights_file(tmp_path, monkeypatch):
    monkeypatch.setattr(weights, "WEIGHTS", tmp_path / "readout.npz")
    weights.load_weights.cache_clear()
    yield weights.WEIGHTS
    weights.load_weights.cache_clear()


@pytest.fixture
def network():
    torch = pytest.importorskip("torch", reason="needs training/requirements.txt")
    import training.network

    torch.manual_seed(0)
    return training.network.Network()


def test_a_layer_is_a_shifted_sum_with_zeros_beyond_the_edges():
    rng = np.random.default_rng(0)
    cues, taps, bias = (rng.standard_normal(s, np.float32) for s in ((1, 2, 176), (2, 8), (8, 144)))
    rows, out = np.zeros(2 * STRIDE + PAD, np.float32), np.empty_like(bias)
    pad(cues, 0, rows)
    apply_layer(rows, np.array([PAD - 38, PAD + STRIDE + 80]), taps, bias, RECTIFIED, out, 0, 144)
    seen = np.stack((np.pad(cues[0, 0], (38, 0))[:144], np.pad(cues[0, 1], (0, 80))[80:224]))
    assert out == approx((bias + taps.T @ seen).clip(0, 6), abs=1e-5)


@pytest.mark.parametrize(
    "spoil",
    [lambda _: None, lambda path: path.write_bytes(b"PK"), lambda path: np.savez(path, format=99)],
    ids=["missing", "damaged", "newer"],
)
def test_unusable_weights_get_one_clear_line(weights_file, spoil):
    spoil(weights_file)
    with pytest.raises(VocalTrainerError, match=r"readout\.npz is missing, damaged"):
        PitchTracker(16000)


def test_the_kernels_run_the_network_that_was_trained():
    """`python -m training.answers` records what torch makes of these cues with our weights."""
    with np.load(Path(__file__).with_name("torch_answers.npz")) as answers:
        shares, voiced = Network(weights.load_weights()).push(answers["cues"].astype(np.float32))
        assert shares == approx(answers["shares"], abs=1e-4)
        assert voiced == approx(answers["voiced"], abs=1e-4)
        assert np.ptp(answers["voiced"]) > 0.5


def test_the_kernels_run_any_network_that_training_exports(network, weights_file):
    import torch

    cues = torch.randn(9, 1, CUES, CHANNELS)
    logs, voicing, _ = network(cues, network.blank(1))
    np.savez(weights_file, **network.export())
    shares, voiced = Network(weights.load_weights()).push(cues[:, 0].numpy())
    assert shares == approx(logs[:, 0].detach().exp().numpy(), abs=1e-5)
    assert voiced == approx(voicing[:, 0].detach().sigmoid().numpy(), abs=1e-5)


def test_the_gradients_predict_how_the_loss_changes(network):
    import torch

    cues, step = torch.randn(5, 2, CUES, CHANNELS), 1e-3

    def loss():
        logs, voicing, _ = network(cues, network.blank(2))
        return logs[..., 60].mean() + 5 * voicing.mean()

    loss().backward()
    with torch.no_grad():
        for values in (network.layers[0].weights, network.recurrence, network.salience):
            size = values.grad.norm()
            values += step * values.grad / size
            above = loss()
            values -= 2 * step * values.grad / size
            assert float(above - loss()) / (2 * step) == approx(float(size), rel=0.05)
            values += step * values.grad / size

import numpy as np
import pytest
from pytest import approx

from vocaltrainer import PitchTracker, VocalTrainerError
from vocaltrainer.pitch import readout
from vocaltrainer.pitch.cues import CUES
from vocaltrainer.pitch.filterbank import CHANNELS
from vocaltrainer.pitch.layers import RECTIFIED, Layer


@pytest.fixture
def weights_file(tmp_path, monkeypatch):
    monkeypatch.setattr(readout, "WEIGHTS", tmp_path / "readout.npz")
    readout.load_weights.cache_clear()
    yield readout.WEIGHTS
    readout.load_weights.cache_clear()


@pytest.fixture
def network():
    torch = pytest.importorskip("torch", reason="needs training/requirements.txt")
    from training.network import Network

    torch.manual_seed(0)
    return Network()


def test_a_layer_is_a_shifted_sum_with_zeros_beyond_the_edges():
    rng = np.random.default_rng(0)
    rows, weights, bias = (
        rng.standard_normal(shape, np.float32) for shape in ((2, 3, 176), (2, 3, 8), (1, 8, 144))
    )
    padded = np.pad(rows, ((0, 0), (0, 0), (38, 80)))
    total = bias + weights[0].T @ padded[..., :144] + weights[1].T @ padded[..., 118 : 118 + 144]
    layer = Layer(np.array([-38, 80]), weights, bias, RECTIFIED)
    assert layer(rows) == approx(total.clip(0, 6), abs=1e-5)


@pytest.mark.parametrize(
    "spoil",
    [lambda _: None, lambda path: path.write_bytes(b"PK"), lambda path: np.savez(path, format=99)],
    ids=["missing", "damaged", "newer"],
)
def test_unusable_weights_get_one_clear_line(weights_file, spoil):
    spoil(weights_file)
    with pytest.raises(VocalTrainerError, match=r"readout\.npz is missing, damaged"):
        PitchTracker(16000)


def test_the_kernels_run_the_network_that_was_trained(network, weights_file):
    import torch

    cues = torch.randn(9, 1, CUES, CHANNELS)
    logs, voicing, _ = network(cues, network.blank(1))
    np.savez(weights_file, **network.export())
    shares, voiced = readout.Readout(readout.load_weights()).push(cues[:, 0].numpy())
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
        for weights in (network.layers[0].weights, network.recurrence, network.salience):
            size = weights.grad.norm()
            weights += step * weights.grad / size
            above = loss()
            weights -= 2 * step * weights.grad / size
            assert float(above - loss()) / (2 * step) == approx(float(size), rel=0.05)
            weights += step * weights.grad / size

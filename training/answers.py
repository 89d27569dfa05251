"""Record what torch makes of some cues with the shipped weights: python -m training.answers

The tests hold the kernels to these answers where there is no torch. Run it after training.
"""

from pathlib import Path

import numpy as np
import torch

from training.network import Network
from vocaltrainer.pitch.auditory import filterbank
from vocaltrainer.pitch.auditory.channel_cues import ChannelCues
from vocaltrainer.pitch.auditory.decimation import split_octaves
from vocaltrainer.pitch.auditory.weights import WEIGHTS
from vocaltrainer.pitch.framing import RATE, Framer

ANSWERS = Path(__file__).parents[1] / "tests" / "pitch" / "torch_answers.npz"
SECONDS = 0.3


def trained_network() -> Network:
    """Undo `Network.export`."""
    with np.load(WEIGHTS) as file:
        arrays = {name: torch.from_numpy(file[name]) for name in file.files}
    network = Network()
    lstm, inputs = network.lstm, network.lstm.input_size
    for n, layer in enumerate(network.layers):
        layer.weights.data = arrays[f"weights{n}"].flatten(0, 1)
        layer.bias = lambda bias=arrays[f"bias{n}"]: bias
    network.recurrence.data = arrays["recurrence"].flatten(0, 1)
    network.salience.data = arrays["salience"]
    lstm.weight_ih_l0.copy_(arrays["gates"][:inputs].T)
    lstm.weight_hh_l0.copy_(arrays["gates"][inputs:].T)
    lstm.bias_ih_l0.copy_(arrays["gate_bias"])
    lstm.bias_hh_l0.zero_()
    network.voicing.weight.copy_(arrays["voicing"][None, :-1])
    network.voicing.bias.copy_(arrays["voicing"][-1:])
    return network


def cues_of_a_note() -> torch.Tensor:
    """Return what the engine hears of hiss that gives way to a rising note."""
    times = np.arange(round(SECONDS * RATE)) / RATE
    phase = 2 * np.pi * (200 * times + 30 * times**2)
    note = sum(np.sin(h * phase) / h for h in range(1, 8)) * (times > SECONDS / 3)
    samples = (0.1 * note + np.random.default_rng(0).normal(0, 1e-3, len(times))).astype(np.float32)
    stretch, count = Framer(filterbank.BEFORE, filterbank.AFTER).push(samples)
    return torch.from_numpy(ChannelCues().push(filterbank.respond(split_octaves(stretch), count)))


@torch.no_grad()
def main() -> None:
    network, cues = trained_network(), cues_of_a_note().half()
    logs, voicing, _ = network(cues.float()[:, None], network.blank(1))
    shares, voiced = logs[:, 0].exp().numpy(), voicing[:, 0].sigmoid().numpy()
    np.savez_compressed(ANSWERS, cues=cues.numpy(), shares=shares, voiced=voiced)


if __name__ == "__main__":
    main()

"""Minutes of sound in a few megabytes: a second at a time, as FLAC."""

import io
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

PACKED_RATE = 24000  # all of a voice but the top of its hiss, whatever the device's rate
BLOCK = PACKED_RATE  # samples
STEPS = 1024  # up to a block's peak: the rounding lies 71 dB under it, below a room's noise
FINEST_STEP = 2.0**-18  # so that a pause is not kept more exactly than a microphone hears it


@dataclass(frozen=True)
class _Block:
    flac: bytes
    step: float

    @staticmethod
    def of(samples: np.ndarray) -> "_Block":
        import soundfile

        step, file = max(float(np.abs(samples).max()) / STEPS, FINEST_STEP), io.BytesIO()
        soundfile.write(file, np.rint(samples / step).astype(np.int16), PACKED_RATE, format="FLAC")
        return _Block(file.getvalue(), step)

    def samples(self) -> np.ndarray:
        import soundfile

        return soundfile.read(io.BytesIO(self.flac), dtype="int16")[0] * np.float32(self.step)


@dataclass(frozen=True)
class PackedClip:
    """A piece of a `PackedSound`. It outlasts what it was cut from, and any thread may read it."""

    blocks: tuple[_Block, ...]
    skipped: int  # samples of the first block
    length: int

    def seconds(self) -> Iterator[np.ndarray]:
        """Yield the samples, up to a second at a time."""
        for index, block in enumerate(self.blocks):
            first = self.skipped - index * BLOCK
            yield block.samples()[max(0, first) : first + self.length]


class PackedSound:
    """The last `seconds` of a stream at `PACKED_RATE`: 1 MB a minute, and never over 2.2."""

    def __init__(self, seconds: int) -> None:
        self.count = 0  # samples written so far
        self._blocks: deque[_Block] = deque(maxlen=seconds + 1)
        self._open = np.zeros(BLOCK, np.float32)

    @property
    def size(self) -> int:
        """Bytes."""
        return sum(len(block.flac) for block in self._blocks) + self._open.nbytes

    def write(self, samples: np.ndarray) -> None:
        while len(samples):
            filled = self.count % BLOCK
            piece, samples = samples[: BLOCK - filled], samples[BLOCK - filled :]
            self._open[filled : filled + len(piece)] = piece
            self.count += len(piece)
            if self.count % BLOCK == 0:
                self._blocks.append(_Block.of(self._open))
                self._open[:] = 0

    def clip(self, first: int, last: int) -> PackedClip:
        """Return the samples from `first`, which must still be held. Those to come are silent."""
        whole = self.count // BLOCK
        blocks = [
            self._blocks[index - whole]
            if index < whole
            else _Block.of(self._open * (index == whole))
            for index in range(first // BLOCK, -(-last // BLOCK))
        ]
        return PackedClip(tuple(blocks), first % BLOCK, last - first)

"""The last few seconds of a stream, for one writer and any number of readers."""

import numpy as np


class Ring:
    """Samples by their position in the stream. Reading takes no lock, so writing never waits."""

    def __init__(self, capacity: int, channels: int = 1) -> None:
        self.capacity = capacity
        self.count = 0  # samples written so far
        self._samples = np.zeros((capacity, channels) if channels > 1 else capacity, np.float32)
        self._width = 4 * channels
        self._bytes = self._samples.data.cast("B")

    def write(self, block: np.ndarray) -> None:
        """Append contiguous float32 samples.

        The copy is of bytes, because numpy would let go of the GIL for it, and a callback would
        then queue behind the window to get it back.
        """
        if not len(block):
            return
        kept = block[-self.capacity :]
        source = kept.data.cast("B")
        first = (self.count + len(block) - len(kept)) % self.capacity * self._width
        head = min(len(source), len(self._bytes) - first)
        self._bytes[first : first + head] = source[:head]
        self._bytes[: len(source) - head] = source[head:]
        self.count += len(block)

    def skip(self, count: int) -> None:
        """Append silence."""
        silence = np.zeros_like(self._samples[:count])
        self.count += count - len(silence)
        self.write(silence)

    def read(self, first: int, last: int) -> np.ndarray:
        """Return a copy of the samples from `first` to `last`, with zeros for any not held."""
        samples = np.zeros((max(0, last - first), *self._samples.shape[1:]), np.float32)
        count = self.count
        position, end = max(first, count - self.capacity, 0), min(last, count)
        while position < end:
            index = position % self.capacity
            piece = self._samples[index : index + end - position]
            samples[position - first : position - first + len(piece)] = piece
            position += len(piece)
        return samples

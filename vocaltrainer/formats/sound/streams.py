"""Sound as a stream of blocks: brought to another rate, cut anew, or gathered."""

from collections.abc import Iterable, Iterator

import numpy as np

FULL_RATE = 48_000  # Hz: holds all that can be heard, so no faster sound is kept


def at_rate(blocks: Iterable[np.ndarray], rate: int, to: int) -> Iterator[np.ndarray]:
    """Yield float32 blocks, mono or with a column a channel, at the rate `to`. None is empty."""
    if rate == to:
        yield from blocks
        return
    import soxr

    resampler = None
    for block in blocks:
        resampler = resampler or soxr.ResampleStream(rate, to, block[:1].size)
        if len(made := resampler.resample_chunk(np.ascontiguousarray(block, np.float32))):
            yield made
    if resampler and len(made := resampler.resample_chunk(block[:0].astype(np.float32), last=True)):
        yield made


def in_lengths(blocks: Iterable[np.ndarray], length: int) -> Iterator[np.ndarray]:
    """Yield mono sound `length` samples at a time, and then any that are left."""
    held = np.zeros(0, np.float32)
    for block in blocks:
        held = np.concatenate((held, block))
        while len(held) >= length:
            yield held[:length]
            held = held[length:]
    if len(held):
        yield held


def gathered(blocks: Iterable[np.ndarray]) -> np.ndarray:
    """Return mono float32 blocks as one array."""
    samples = bytearray()  # grows in place, where joining blocks would need twice the memory
    for block in blocks:
        samples += block.tobytes()
    return np.frombuffer(samples, np.float32)

"""The short-time Fourier transform and its inverse, in single precision. Time is the last axis."""

from dataclasses import dataclass

import numpy as np

from vocaltrainer.pitch.classic.windowed import hann


@dataclass(frozen=True)
class Transform:
    """Frame n is centred on sample n * hop, under a Hann window `overlap` hops long."""

    hop: int
    overlap: int  # even, and at least 4

    @property
    def size(self) -> int:
        return self.hop * self.overlap

    def frequencies(self, rate: float) -> np.ndarray:
        return np.fft.rfftfreq(self.size, 1 / rate).astype(np.float32)

    def forward(self, samples: np.ndarray) -> np.ndarray:
        """Return shape (..., frames, bins)."""
        from scipy import fft

        margins = [(0, 0)] * (samples.ndim - 1) + [(self.size // 2, self.size // 2 + self.hop)]
        padded = np.pad(samples.astype(np.float32, copy=False), margins)
        frames = np.lib.stride_tricks.sliding_window_view(padded, self.size, axis=-1)
        return fft.rfft(frames[..., :: self.hop, :] * hann(self.size).astype(np.float32))

    def inverse(self, spectra: np.ndarray, length: int) -> np.ndarray:
        from scipy import fft

        window = hann(self.size).astype(np.float32)
        weights = self._added(np.broadcast_to(window**2, (spectra.shape[-2], self.size)))
        kept = slice(self.size // 2, self.size // 2 + length)
        return self._added(fft.irfft(spectra, self.size) * window)[..., kept] / weights[kept]

    def _added(self, frames: np.ndarray) -> np.ndarray:
        *channels, count, _ = frames.shape
        hops = np.zeros((*channels, count + self.overlap - 1, self.hop), np.float32)
        for part, piece in enumerate(np.split(frames, self.overlap, axis=-1)):
            hops[..., part : part + count, :] += piece
        return hops.reshape(*channels, -1)

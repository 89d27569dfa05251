"""Adam in the eigenbasis of each matrix's gradients (the method known as SOAP).

The matrices are tiny, so the rotation costs next to nothing, and far fewer steps are needed.
"""

from collections.abc import Iterable

import torch

MOMENTUM, MEMORY = 0.95, 0.99  # per step: for the gradient, and for its square
REFRESH = 10  # steps between updates of the eigenbasis
DECAY = 0.01  # of the weights, as a share of the learning rate


class RotatedAdam:
    def __init__(self, parameters: Iterable[torch.Tensor]) -> None:
        self._matrices = [_Matrix(parameter) for parameter in parameters]
        self._steps = 0

    @torch.no_grad()
    def step(self, rate: float) -> None:
        self._steps += 1
        for matrix in self._matrices:
            matrix.step(rate, self._steps)


class _Matrix:
    def __init__(self, parameter: torch.Tensor) -> None:
        self.parameter = parameter
        self.values = parameter.data.view(-1, parameter.shape[-1])
        self.mean, self.square = torch.zeros_like(self.values), torch.zeros_like(self.values)
        self.spreads = [torch.zeros(size, size) for size in self.values.shape]
        self.bases = [torch.eye(size) for size in self.values.shape]

    def step(self, rate: float, steps: int) -> None:
        slope = self.parameter.grad.view_as(self.values)
        self.spreads[0].lerp_(slope @ slope.T, 1 - MEMORY)
        self.spreads[1].lerp_(slope.T @ slope, 1 - MEMORY)
        if steps % REFRESH == 1:
            self._refresh()
        left, right = self.bases
        self.mean.lerp_(slope, 1 - MOMENTUM)
        self.square.lerp_((left.T @ slope @ right).square(), 1 - MEMORY)
        size = (self.square / (1 - MEMORY**steps)).sqrt() + 1e-8
        move = left @ (left.T @ self.mean @ right / size) @ right.T / (1 - MOMENTUM**steps)
        self.values -= rate * (move + DECAY * self.values)
        self.parameter.grad = None

    def _refresh(self) -> None:
        """Take one step of power iteration, with the directions in order of strength."""
        for axis, (spread, basis) in enumerate(zip(self.spreads, self.bases, strict=True)):
            turned = spread @ basis + 1e-12 * basis
            order = (basis * turned).sum(0).argsort(descending=True, stable=True)
            self.square = self.square.index_select(axis, order)
            self.bases[axis] = torch.linalg.qr(turned[:, order]).Q

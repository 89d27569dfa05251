"""The choices that follow `kernels:` in an engine's name, as in `kernels:weight=linear`."""

import re
from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr

WEIGHTS: dict[str, Callable[[np.ndarray], np.ndarray]] = {
    "flat": np.ones_like,
    "linear": lambda hz: hz,
    "xlnx": lambda hz: hz * np.log(np.maximum(hz, 1)),
}
TOP_HZ = 24_000  # above this a recording holds only noise, which a rising weight would favour
LIMITS = {
    "cutoff": (1000, TOP_HZ),  # Hz; a smaller number was surely meant as kHz
    "degree": (0, 250),  # any wider, and even C7's harmonics would meet
    "harmonics": (1, 400),  # C2 has no more under TOP_HZ
}


@dataclass(frozen=True)
class KernelOptions:
    weight: str = "flat"
    cutoff: int = TOP_HZ  # Hz, above which the weight is 0
    degree: int = 0  # bins on each side of a harmonic that count with it
    harmonics: int = LIMITS["harmonics"][1]  # the most that a kernel has

    @property
    def engine(self) -> str:
        """The shortest name of the engine with these options."""
        usual = asdict(KernelOptions())
        given = (f"{k}={v}" for k, v in asdict(self).items() if k == "weight" or v != usual[k])
        return "kernels:" + ",".join(given)


def read_kernel_options(text: str) -> KernelOptions:
    """Return the options in text such as `weight=linear,cutoff=11000`."""
    given: dict[str, Any] = {}
    for option in text.split(","):
        name, _, value = (part.strip() for part in option.partition("="))
        if name in given:
            raise VocalTrainerError(tr("The kernels' {name} is given twice.", name=name))
        if name != "weight" and name not in LIMITS:
            message = tr(
                "The kernels have no option {name}. Choose from {names}, as in {example}.",
                name=repr(name),
                names=", ".join(["weight", *LIMITS]),
                example=KernelOptions("linear", cutoff=11000).engine,
            )
            raise VocalTrainerError(message)
        given[name] = _weight(value) if name == "weight" else _number(name, value)
    return KernelOptions(**given)


def _weight(value: str) -> str:
    if value not in WEIGHTS:
        text = tr(
            "There is no weight called {name}. Choose from {names}.",
            name=repr(value),
            names=", ".join(WEIGHTS),
        )
        raise VocalTrainerError(text)
    return value


def _number(name: str, value: str) -> int:
    low, high = LIMITS[name]
    if not re.fullmatch(r"[0-9]{1,9}", value) or not low <= int(value) <= high:
        text = tr(
            "The kernels' {name} must be a whole number from {low} to {high}, not {value}.",
            name=name,
            low=low,
            high=tr("{hz} Hz", hz=high) if name == "cutoff" else high,
            value=repr(value),
        )
        raise VocalTrainerError(text)
    return int(value)

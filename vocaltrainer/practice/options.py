"""How a take is to be run."""

from dataclasses import dataclass


@dataclass(frozen=True)
class TakeOptions:
    timing: str = "strict"  # or "free"
    any_key: bool = False
    guide_volume: float = 0.5  # 0 to 1
    click_volume: float = 0.5
    backing_volume: float = 0.8  # for the other parts too
    drone: bool = False  # hold the tonic under the exercise

"""How much a singer has gained. Only takes of one exercise, sung in one way, are compared."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from vocaltrainer.store.statistics import ScoredTake

COMPARED_TAKES = 3  # at each end of an exercise's takes


@dataclass(frozen=True)
class Gain:
    pitch: float
    rhythm: float


def gain(oldest_first: Iterable[ScoredTake]) -> Gain | None:
    """Return the mean change from first takes to latest, or None if nothing was sung twice."""
    alike = defaultdict(list)
    for take in oldest_first:
        alike[take.task].append((take.pitch_score, take.rhythm_score))
    changes = defaultdict(list)
    for (exercise_id, *_), scores in alike.items():
        if count := min(COMPARED_TAKES, len(scores) // 2):
            first, latest = np.mean(scores[:count], axis=0), np.mean(scores[-count:], axis=0)
            changes[exercise_id].append(latest - first)
    if not changes:
        return None
    pitch, rhythm = np.mean([np.mean(each, axis=0) for each in changes.values()], axis=0)
    return Gain(float(pitch), float(rhythm))

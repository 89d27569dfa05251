"""Hear singing, find its notes and score them.

The names in `__all__` are the whole public surface. Every module inside the package is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.windows import load_cpp_runtime as _load_cpp_runtime

if TYPE_CHECKING:
    from vocaltrainer.formats.sound.samples import read_audio
    from vocaltrainer.notes.find import find_notes
    from vocaltrainer.pitch.tracker import PitchTracker, track_pitch
    from vocaltrainer.scoring.score import score
    from vocaltrainer.store.opening import load_exercise

__all__ = [
    "PitchTracker",
    "VocalTrainerError",
    "find_notes",
    "load_exercise",
    "read_audio",
    "score",
    "track_pitch",
]

# Loaded on first use, so that `vocaltrainer --help` does not wait for numba.
_HOMES = {
    "PitchTracker": "pitch.tracker",
    "find_notes": "notes.find",
    "load_exercise": "store.opening",
    "read_audio": "formats.sound.samples",
    "score": "scoring.score",
    "track_pitch": "pitch.tracker",
}

_load_cpp_runtime()


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'vocaltrainer' has no attribute {name!r}")
    return getattr(import_module(f"vocaltrainer.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)

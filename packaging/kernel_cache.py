"""Where the packaged app keeps its compiled kernels."""

import sys
from functools import cache
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from numba.core.caching import UserWideCacheLocator


class KernelCache(UserWideCacheLocator):
    """In the user's cache folder, since the app's own may be read-only or signed."""

    @classmethod
    def get_suitable_cache_subpath(cls, py_file: str) -> str:
        # numba would key it on a path, which changes with the working folder, and on a Mac at each
        # start of an app that is still where it was downloaded. It checks the program's contents.
        program = Path(sys.executable).stem  # Windows has two
        return f"{program}-{version('vocaltrainer')}-{Path(py_file).parent.name}"


class PassingCache(KernelCache):
    """For one run, if the user's cache folder cannot be written: numba would refuse to start."""

    def get_cache_path(self) -> str:
        return str(Path(_scratch().name, Path(super().get_cache_path()).name))


@cache
def _scratch() -> TemporaryDirectory:
    return TemporaryDirectory(prefix="vocaltrainer-", ignore_cleanup_errors=True)

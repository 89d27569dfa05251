"""Where the packaged app keeps its compiled kernels."""

import sys
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from numba.core.caching import UserWideCacheLocator


class KernelCache(UserWideCacheLocator):
    """In the user's cache folder, since the app's own may be read-only or signed."""

    @classmethod
    def get_suitable_cache_subpath(cls, py_file: str) -> str:
        # A frozen module's file name is relative. numba would resolve it against the working
        # folder, and so compile again wherever the app is started.
        return super().get_suitable_cache_subpath(str(Path(sys.executable, py_file)))


class PassingCache(KernelCache):
    """For one run, if the user's cache folder cannot be written: numba would refuse to start."""

    def get_cache_path(self) -> str:
        return str(Path(_scratch().name, Path(super().get_cache_path()).name))


@cache
def _scratch() -> TemporaryDirectory:
    return TemporaryDirectory(prefix="vocaltrainer-", ignore_cleanup_errors=True)

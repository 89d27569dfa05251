"""Loading cached kernels without waking numba's compiler.

Before numba reads a kernel from its cache, it imports all that its compiler knows, SciPy's linear
algebra included. That takes over half a second and 25 MB, and our kernels need only its allocator.
A kernel that is not in the cache still compiles as usual.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from numba.core import caching
from numba.core.runtime import rtsys

_PRIVATE_NAMES = ("_load_overload", "_guard_against_spurious_io_errors")
_refusing = ContextVar("refusing", default=False)


class NotCachedError(Exception):
    """A kernel would have to be compiled."""


def _load(cache: Any, signature: Any, context: Any) -> Any:
    rtsys.initialize(context)
    kernel = None
    with cache._guard_against_spurious_io_errors():
        kernel = cache._load_overload(signature, context)
    if kernel is None and _refusing.get():
        raise NotCachedError
    return kernel


@contextmanager
def cached_only() -> Iterator[None]:
    """Raise `NotCachedError` in place of compiling, on this thread."""
    token = _refusing.set(True)
    try:
        with loading_quickly():
            yield
    finally:
        _refusing.reset(token)


@contextmanager
def loading_quickly() -> Iterator[None]:
    cache: Any = caching.Cache
    usual = cache.load_overload
    if usual is _load or not all(hasattr(cache, name) for name in _PRIVATE_NAMES):
        yield  # another thread is at it, or another numba loads in its own way
        return
    cache.load_overload = _load
    try:
        yield
    finally:
        cache.load_overload = usual

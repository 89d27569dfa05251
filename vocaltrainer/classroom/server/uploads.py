"""How many uploads may be under way, and where their bytes wait."""

import asyncio
import tempfile
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from http import HTTPStatus
from pathlib import Path
from typing import IO

from fastapi import HTTPException

from vocaltrainer.classroom.files import bounds
from vocaltrainer.store.home import disk_errors

OPEN_AT_ONCE = 2  # whole files in memory, each with what it unpacks to
QUEUE_SECONDS = 10.0  # an upload waits this long for its turn; the app gives up after 20
PERSON_QUEUE = 16  # uploads under way or waiting; each that waits holds a socket's buffer
RETRY_SECONDS = 10


def _busy(detail: str) -> HTTPException:
    return HTTPException(HTTPStatus.TOO_MANY_REQUESTS, detail, {"Retry-After": str(RETRY_SECONDS)})


class Uploads:
    """Used only from the server's event loop."""

    def __init__(self, folder: Path) -> None:
        self.opening = asyncio.Semaphore(OPEN_AT_ONCE)
        self._folder = folder  # the system's temporary folder may itself be memory
        self._all = asyncio.Semaphore(bounds.UPLOADS)
        self._own: dict[str, asyncio.Semaphore] = {}
        self._wanted: Counter[str] = Counter()

    @asynccontextmanager
    async def spool(self, person_id: str, size: int) -> AsyncIterator[IO[bytes]]:
        """Wait for a turn to send `size` bytes, and yield a file for them that no kill leaves."""
        async with self._turn(person_id, size):
            with (
                disk_errors(self._folder),
                tempfile.SpooledTemporaryFile(
                    bounds.SMALL_BYTES, dir=str(self._folder), prefix=".upload-"
                ) as file,
            ):
                yield file

    @asynccontextmanager
    async def _turn(self, person_id: str, size: int) -> AsyncIterator[None]:
        detail = f"The limit is {bounds.PERSON_UPLOADS} uploads at once for one person."
        if self._wanted[person_id] >= PERSON_QUEUE:
            raise _busy(detail)
        own = self._own.setdefault(person_id, asyncio.Semaphore(bounds.PERSON_UPLOADS))
        async with AsyncExitStack() as held:
            self._wanted[person_id] += 1
            held.callback(self._leave, person_id)
            try:
                async with asyncio.timeout(QUEUE_SECONDS):
                    await held.enter_async_context(own)
                    if size > bounds.SMALL_BYTES:
                        detail = f"The server is at its limit of {bounds.UPLOADS} uploads at once."
                        await held.enter_async_context(self._all)
            except TimeoutError:
                raise _busy(detail) from None
            yield

    def _leave(self, person_id: str) -> None:
        self._wanted[person_id] -= 1
        if not self._wanted[person_id]:
            del self._wanted[person_id], self._own[person_id]

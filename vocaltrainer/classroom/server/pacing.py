"""Giving up on a body that has stalled, and letting a refused one end so that its sender hears."""

import asyncio
import time
from contextlib import suppress
from http import HTTPStatus

from fastapi import HTTPException
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from vocaltrainer.classroom.files import bounds

DISCARDED_BYTES = 4 * bounds.FILE_BYTES  # of a refused body, before the server hangs up


class PacedBodies:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            headers = Headers(scope=scope)
            if "transfer-encoding" in headers or int(headers.get("content-length", 0)):
                body = _PacedBody(receive, send)
                receive, send = body.receive, body.send
        await self._app(scope, receive, send)


def patience_after(patience: float, waited: float, size: int) -> float:
    """Return the seconds left to wait. Bytes earn time, so a trickle runs out as silence does."""
    return min(bounds.STALL_SECONDS, patience - waited + size / bounds.SLOWEST_BYTES)


class _PacedBody:
    def __init__(self, receive: Receive, send: Send) -> None:
        self._receive, self._answer = receive, send
        self._patience = bounds.STALL_SECONDS
        self._ended = False

    async def receive(self) -> Message:
        if self._ended:
            return await self._receive()
        began = time.monotonic()
        try:
            async with asyncio.timeout(self._patience):
                message = await self._receive()
        except TimeoutError:
            self._patience = 0
            detail = (
                f"The body stalled. The limits are {bounds.STALL_SECONDS:g} seconds of silence, "
                f"and {bounds.SLOWEST_BYTES} bytes a second."
            )
            raise HTTPException(HTTPStatus.REQUEST_TIMEOUT, detail) from None
        size = len(message.get("body", b""))
        self._patience = patience_after(self._patience, time.monotonic() - began, size)
        self._ended = not message.get("more_body")
        return message

    async def send(self, message: Message) -> None:
        """Answer at once, but hang up only when the sender has finished.

        Most clients read nothing until then, and would take a closed socket for a lost network.
        """
        if self._ended or message.get("more_body"):
            await self._send(message)
        elif message["type"] == "http.response.start":
            await self._send(
                {**message, "headers": [*message["headers"], (b"connection", b"close")]}
            )
        else:
            await self._send({**message, "more_body": True})
            await self._discard()
            await self._send({"type": "http.response.body"})

    async def _send(self, message: Message) -> None:
        async with asyncio.timeout(bounds.STALL_SECONDS):  # an upload holds its turn until then
            await self._answer(message)

    async def _discard(self) -> None:
        size = 0
        with suppress(HTTPException):
            while not self._ended and self._patience > 0 and size < DISCARDED_BYTES:
                size += len((await self.receive()).get("body", b""))

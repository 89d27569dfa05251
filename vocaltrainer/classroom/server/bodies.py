"""Request bodies, read within a limit.

FastAPI would read a declared body whole, and before checking the token. So a route takes its body
from one of these dependencies, named after its rule of access, and describes it by hand.
"""

from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager
from http import HTTPStatus
from typing import Annotated, Any

import msgspec
from fastapi import Depends, HTTPException, Request
from starlette.requests import ClientDisconnect

from vocaltrainer.classroom.files import bounds
from vocaltrainer.errors import VocalTrainerError

BINARY = {"schema": {"type": "string", "format": "binary"}}
FILE_TYPE = "application/zip"


def _reader(limit: int) -> Callable[[Request], Awaitable[bytes]]:
    async def read(request: Request) -> bytes:
        detail = f"The body is over the limit of {limit} bytes."
        if int(request.headers.get("content-length", 0)) > limit:
            raise HTTPException(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, detail)
        body = bytearray()
        try:
            async for chunk in request.stream():
                body += chunk
                if len(body) > limit:
                    raise HTTPException(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, detail)
        except ClientDisconnect:
            raise HTTPException(HTTPStatus.BAD_REQUEST, "The body was cut short.") from None
        return bytes(body)

    return read


JsonBody = Annotated[bytes, Depends(_reader(bounds.REQUEST_BYTES))]
FileBody = Annotated[bytes, Depends(_reader(bounds.FILE_BYTES))]
RecordingBody = Annotated[bytes, Depends(_reader(bounds.RECORDING_BYTES))]


@contextmanager
def senders_fault() -> Iterator[None]:
    """Refuse the request if its body cannot be read. Any other error is the server's own."""
    try:
        yield
    except VocalTrainerError as error:
        raise HTTPException(HTTPStatus.UNPROCESSABLE_ENTITY, str(error)) from error


def takes_bytes(media_type: str) -> dict[str, Any]:
    return {"requestBody": {"required": True, "content": {media_type: BINARY}}}


def takes_json(kind: type) -> dict[str, Any]:
    schema = msgspec.json.schema(kind)["$defs"][kind.__name__]
    return {"requestBody": {"required": True, "content": {"application/json": {"schema": schema}}}}

"""Request bodies, read within a limit.

FastAPI would read a declared body whole, and before checking the token. So a route takes its body
from one of these dependencies, named after its rule of access, and describes it by hand.
"""

import io
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager
from http import HTTPStatus
from typing import IO, Annotated, Any

import msgspec
from fastapi import Depends, HTTPException, Request
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.refusals import limits_named
from vocaltrainer.classroom.protocol import Person
from vocaltrainer.classroom.server.access import Anyone
from vocaltrainer.classroom.server.uploads import Uploads
from vocaltrainer.errors import OverLimitError, VocalTrainerError

BINARY = {"schema": {"type": "string", "format": "binary"}}
FILE_TYPE = "application/zip"


def too_large(what: str, limit: int) -> HTTPException:
    size = f"{limit // bounds.MEGABYTE} MB ({limit} bytes)"
    detail = f"{what} over the limit of {size if limit >= bounds.MEGABYTE else f'{limit} bytes'}."
    return HTTPException(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, detail)


def stated_size(request: Request) -> int:
    """Return the body's length in bytes, or 0 if the sender does not say."""
    return int(request.headers.get("content-length", 0))


def _check_size(size: int, limit: int) -> None:
    if size > limit:
        raise too_large("The body is", limit)


async def _receive(request: Request, limit: int, file: IO[bytes]) -> None:
    try:
        async for chunk in request.stream():
            _check_size(file.tell() + len(chunk), limit)
            file.write(chunk)
    except ClientDisconnect:
        raise HTTPException(HTTPStatus.BAD_REQUEST, "The body was cut short.") from None
    file.seek(0)


@asynccontextmanager
async def _upload(request: Request, person: Person, limit: int) -> AsyncIterator[IO[bytes]]:
    _check_size(stated_size(request), limit)
    is_chunked = "transfer-encoding" in request.headers
    uploads: Uploads = request.app.state.uploads
    async with uploads.spool(person.id, limit if is_chunked else stated_size(request)) as file:
        await _receive(request, limit, file)
        yield file


async def _json(request: Request) -> bytes:
    _check_size(stated_size(request), bounds.REQUEST_BYTES)
    body = io.BytesIO()
    await _receive(request, bounds.REQUEST_BYTES, body)
    return body.getvalue()


async def _file(request: Request, person: Anyone) -> AsyncIterator[bytes]:
    async with (
        _upload(request, person, bounds.FILE_BYTES) as file,
        request.app.state.uploads.opening,
    ):
        yield await run_in_threadpool(file.read)


async def _recording(request: Request, person: Anyone) -> AsyncIterator[IO[bytes]]:
    async with _upload(request, person, bounds.RECORDING_BYTES) as file:
        yield file


JsonBody = Annotated[bytes, Depends(_json)]
FileBody = Annotated[bytes, Depends(_file)]
RecordingBody = Annotated[IO[bytes], Depends(_recording)]


@contextmanager
def senders_fault() -> Iterator[None]:
    """Refuse the request if its body cannot be read. Any other error is the server's own."""
    try:
        with limits_named():
            yield
    except OverLimitError as error:
        raise HTTPException(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, str(error)) from error
    except VocalTrainerError as error:
        raise HTTPException(HTTPStatus.UNPROCESSABLE_ENTITY, str(error)) from error


def takes_bytes(media_type: str) -> dict[str, Any]:
    return {"requestBody": {"required": True, "content": {media_type: BINARY}}}


def takes_json(kind: type) -> dict[str, Any]:
    schema = msgspec.json.schema(kind)["$defs"][kind.__name__]
    return {"requestBody": {"required": True, "content": {"application/json": {"schema": schema}}}}

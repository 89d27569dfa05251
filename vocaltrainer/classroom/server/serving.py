"""Putting the application on a socket."""

import asyncio
import socket
import ssl
from pathlib import Path

import uvicorn
from uvicorn.protocols.http.h11_impl import H11Protocol

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.server.application import create_app
from vocaltrainer.classroom.server.school import School
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr

BACKLOG = 1024  # a whole school may connect in the same second
CLOSING_SECONDS = 5  # for requests under way when the server is stopped


class ImpatientProtocol(H11Protocol):
    """Hangs up on whoever does not finish a request's headers. Uvicorn would wait for ever."""

    _patience: asyncio.TimerHandle | None = None

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._await_request()

    def on_response_complete(self) -> None:
        self._await_request()
        super().on_response_complete()

    def connection_lost(self, exc: Exception | None) -> None:
        if self._patience:
            self._patience.cancel()
        super().connection_lost(exc)

    def _await_request(self) -> None:
        if self._patience:
            self._patience.cancel()
        self._patience = self.loop.call_later(bounds.STALL_SECONDS, self._give_up, self.cycle)

    def _give_up(self, last_request: object) -> None:
        if self.cycle is last_request and not self.transport.is_closing():
            self.transport.close()


def check_certificate(certificate: Path, key: Path | None) -> None:
    for path in filter(None, (certificate, key)):
        path.read_bytes()  # the ssl module does not say which file is missing
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(certificate, key, password="")
    except ssl.SSLError as error:
        message = tr(
            "Cannot use the certificate {name}. It needs its own private key, "
            "both in PEM form and with no password.",
            name=certificate,
        )
        raise VocalTrainerError(message) from error


def open_socket(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=BACKLOG)
    except (OSError, OverflowError, TypeError) as error:
        cause = getattr(error, "strerror", None) or error
        message = tr("Cannot listen on {host}:{port}: {cause}", host=host, port=port, cause=cause)
        raise VocalTrainerError(message) from error
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def create_server(school: School, certificate: Path | None, key: Path | None) -> uvicorn.Server:
    school.eraser.start()  # a kill may have cut off a removal
    config = uvicorn.Config(
        create_app(school),
        http=ImpatientProtocol,
        ssl_certfile=certificate,
        ssl_keyfile=key,
        log_level="warning",
        backlog=BACKLOG,
        proxy_headers=False,  # or a guesser of codes could claim a new address each time
        server_header=False,
        timeout_graceful_shutdown=CLOSING_SECONDS,
    )
    return uvicorn.Server(config)

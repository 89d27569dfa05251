"""Putting the application on a socket."""

import socket
import ssl
from pathlib import Path

import uvicorn

from vocaltrainer.classroom.server.application import create_app
from vocaltrainer.classroom.server.school import School
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr

BACKLOG = 1024  # a whole school may connect in the same second
CLOSING_SECONDS = 5  # for requests under way when the server is stopped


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


def serve(
    school: School, listener: socket.socket, certificate: Path | None, key: Path | None
) -> None:
    """Answer requests until the process is stopped."""
    config = uvicorn.Config(
        create_app(school),
        ssl_certfile=certificate,
        ssl_keyfile=key,
        log_level="warning",
        backlog=BACKLOG,
        proxy_headers=False,  # or a guesser of codes could claim a new address each time
        server_header=False,
        timeout_graceful_shutdown=CLOSING_SECONDS,
    )
    uvicorn.Server(config).run([listener])

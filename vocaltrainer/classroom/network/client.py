"""Calling a class server."""

import http.client
import io
import ipaddress
import ssl
import urllib.error
import urllib.request
from dataclasses import dataclass, field
from http import HTTPStatus
from typing import TypeVar
from urllib.parse import urlsplit

import truststore

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.field_types import tidy_name
from vocaltrainer.classroom.protocol import DEFAULT_PORT, PREFIX, SERVICE, Health, Problem
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import from_json, to_json
from vocaltrainer.language import tr

TIMEOUT_SECONDS = 20  # of silence from the server, not of the whole transfer

Answer = TypeVar("Answer")


class Unreachable(VocalTrainerError):
    """The class server gave no answer of its own. The same request may work later."""


class Refused(VocalTrainerError):
    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def full_address(typed: str) -> str:
    """Return an address as people type it as a URL. A bare name gets TLS and our usual port."""
    text = typed.strip().rstrip("/").removesuffix(PREFIX)
    try:
        parts = urlsplit(text if "://" in text else f"//{text}")
        host, port = parts.hostname, parts.port
    except ValueError:
        host = None
    if not host or parts.scheme not in ("", "http", "https") or " " in text or "@" in text:
        raise VocalTrainerError(tr("“{text}” is not a server’s address.", text=typed.strip()))
    if parts.scheme:
        return f"{parts.scheme}://{parts.netloc}{parts.path}"
    scheme = "http" if is_loopback(host) else "https"
    return f"{scheme}://{parts.netloc}{'' if port else f':{DEFAULT_PORT}'}{parts.path}"


def is_exposed(address: str) -> bool:
    """Return whether others on the network could read what is sent to a full address."""
    parts = urlsplit(address)
    return parts.scheme == "http" and not is_loopback(parts.hostname or "")


@dataclass(frozen=True)
class Client:
    address: str  # as `full_address` gives it
    token: str = field(default="", repr=False)
    certificate: str = ""  # PEM text to trust instead of the system's authorities

    def call(self, method: str, route: str, contents: bytes | None = None) -> bytes:
        is_file = contents is not None and contents.startswith(b"PK")
        headers = {"Content-Type": "application/zip" if is_file else "application/json"}
        if self.token:
            headers["Authorization"] = f"Bearer {self.token}"
        if contents:  # sent in blocks, or the timeout would be for the whole of a slow upload
            headers["Content-Length"] = str(len(contents))
        request = urllib.request.Request(
            self.address + PREFIX + route, contents and io.BytesIO(contents), headers, method=method
        )
        try:
            with self._opener().open(request, timeout=TIMEOUT_SECONDS) as response:
                status, body = response.status, response.read(bounds.FILE_BYTES)
                cut_short = bool(response.length)
        except (OSError, http.client.HTTPException, UnicodeError) as error:
            raise self._unreachable(error) from error
        if cut_short:
            raise self._unreachable(None)
        if status >= HTTPStatus.MULTIPLE_CHOICES:
            raise self._refusal(status, body)
        return body

    def ask(self, method: str, route: str, kind: type[Answer], question: object = None) -> Answer:
        """Call a route that answers in JSON. `question` is a file's bytes, or a value."""
        contents = question if isinstance(question, bytes | None) else to_json(question)
        body = self.call(method, route, contents)
        try:
            return from_json(body, kind)
        except VocalTrainerError as error:  # a hotel's sign-in page, for one
            raise self._stranger() from error

    def check_health(self) -> None:
        """Make sure that this is a class server, before it is told a code or a token."""
        try:
            service = Client(self.address, "", self.certificate).ask("GET", "/health", Health)
        except Refused as error:
            raise self._stranger() from error
        if service.service != SERVICE:
            raise self._stranger()

    def _opener(self) -> urllib.request.OpenerDirector:
        """Return an opener that follows no redirect, which would take the token elsewhere."""
        parts = urlsplit(self.address)
        opener = urllib.request.OpenerDirector()
        if not is_loopback(parts.hostname or ""):
            opener.add_handler(urllib.request.ProxyHandler())
        opener.add_handler(urllib.request.HTTPHandler())
        if parts.scheme == "https":
            opener.add_handler(urllib.request.HTTPSHandler(context=self._trust()))
        return opener

    def _trust(self) -> ssl.SSLContext:
        if self.certificate:
            return ssl.create_default_context(cadata=self.certificate)
        # OpenSSL looks for authorities where it was built. On a Mac there are none in that place.
        return truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)

    def _stranger(self) -> Unreachable:
        return Unreachable(tr("No class server answers at {address}.", address=self.address))

    def _unreachable(self, error: Exception | None) -> Unreachable:
        cause = error.reason if isinstance(error, urllib.error.URLError) else error
        if isinstance(cause, ssl.SSLCertVerificationError):
            message = tr(
                "The certificate of {address} is not trusted ({cause}). "
                "If the school made its own, choose that certificate’s file.",
                address=self.address,
                cause=cause.verify_message,
            )
            return Unreachable(message)
        if isinstance(cause, ssl.SSLError) and cause.reason == "WRONG_VERSION_NUMBER":
            message = tr("{address} does not use TLS. Try it with http://.", address=self.address)
            return Unreachable(message)
        return Unreachable(tr("Cannot reach {address}.", address=self.address))

    def _refusal(self, status: int, body: bytes) -> VocalTrainerError:
        try:
            detail = tidy_name(from_json(body, Problem).detail)
        except VocalTrainerError:
            return self._stranger()
        if status == HTTPStatus.UNAUTHORIZED:
            return Refused(status, tr("The server does not know this token, or has revoked it."))
        if status >= HTTPStatus.INTERNAL_SERVER_ERROR:
            return Unreachable(tr("The server has a fault: {cause}", cause=detail))
        return Refused(status, tr("The server refused: {cause}", cause=detail))

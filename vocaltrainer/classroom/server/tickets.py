"""Tickets, by which a server that has lost a pupil can take them back as they were.

A ticket is sealed with the id of the class's teacher, which no pupil is ever shown and every backup
holds, even one that is older than tickets. It has the token's hash, so it lets in nobody new.
"""

import hmac
from typing import NamedTuple


class Ticket(NamedTuple):
    class_id: str
    pupil_id: str
    token_hash: str
    name: str  # last, since it may hold dots

    def sealed(self, teacher_id: str) -> str:
        text = ".".join(self)
        return f"{hmac.digest(teacher_id.encode(), text.encode(), 'sha256').hex()}.{text}"


def read_ticket(text: str) -> Ticket | None:
    """Return what a ticket says, whether or not its seal is good."""
    parts = text.split(".", len(Ticket._fields))[1:]
    return Ticket(*parts) if len(parts) == len(Ticket._fields) else None


def is_genuine(text: str, teacher_id: str) -> bool:
    ticket = read_ticket(text)
    return ticket is not None and hmac.compare_digest(
        ticket.sealed(teacher_id).encode(), text.encode()
    )

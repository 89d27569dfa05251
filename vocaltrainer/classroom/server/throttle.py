"""Slowing down whoever guesses class codes."""

import ipaddress
import math
import threading
import time
from collections import deque
from collections.abc import Callable

from vocaltrainer.classroom.files.bounds import WRONG_CODE_SECONDS, WRONG_CODES

IPV6_PREFIX = 64  # one household or phone is given this whole network


def _network(address: str) -> str:
    try:
        parsed = ipaddress.IPv6Address(address)
    except ValueError:
        return address
    return str(parsed.ipv4_mapped or ipaddress.IPv6Network((int(parsed), IPV6_PREFIX), False))


class Throttle:
    """Counts only wrong codes, so that a whole class can join at once from one address."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self.lock = threading.Lock()  # held from `wait` to `count`, or parallel guesses slip by
        self._clock = clock
        self._wrong: deque[tuple[float, str]] = deque()

    def wait(self, address: str) -> int:
        """Return the seconds until `address` may try a code, or 0."""
        oldest = self._clock() - WRONG_CODE_SECONDS
        while self._wrong and self._wrong[0][0] <= oldest:
            self._wrong.popleft()
        network = _network(address)
        times = [moment for moment, guesser in self._wrong if guesser == network]
        return math.ceil(times[0] - oldest) if len(times) >= WRONG_CODES else 0

    def count(self, address: str) -> None:
        self._wrong.append((self._clock(), _network(address)))

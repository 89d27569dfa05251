"""`vocaltrainer serve` as a real process on loopback, for the class benchmark and the tests."""

import json
import os
import subprocess
import sys
from pathlib import Path


class ServerProcess:
    """Starts on a free port, and comes back on the same one after `kill`."""

    def __init__(self, home: Path, *options: str) -> None:
        self.home = home
        self.address = ""
        self.token = ""  # the first teacher's
        self._options = options
        self.start()

    def start(self) -> None:
        port = self.address.rpartition(":")[2] or "0"
        command = [sys.executable, "-m", "vocaltrainer", "serve", "--json", "--port", port]
        self._process = subprocess.Popen(
            [*command, *self._options],
            env={**os.environ, "VOCALTRAINER_HOME": str(self.home)},
            stdout=subprocess.PIPE,
            text=True,
        )
        lines = []
        for line in self._process.stdout or ():
            lines.append(line)
            if line.startswith("}"):
                break
        self.announced = json.loads("".join(lines))
        self.address = self.announced["address"]
        self.token = self.announced["token"] or self.token

    @property
    def pid(self) -> int:
        return self._process.pid

    def kill(self) -> None:
        """End the process with no warning, as a crash would."""
        self._process.kill()
        self._process.communicate()

    @property
    def is_running(self) -> bool:
        return self._process.returncode is None

    def __enter__(self) -> "ServerProcess":
        return self

    def __exit__(self, *_: object) -> None:
        if self.is_running:
            self.kill()

import os
import subprocess
import sys
from pathlib import Path

import pytest


class PackagedApp:
    """The built app, run with a cache of its own and none of our settings for Python or Qt."""

    def __init__(self, dist, cache):
        self.folder = dist / "vocaltrainer"
        self.program = self.folder / ("vocaltrainer.exe" if os.name == "nt" else "vocaltrainer")
        if sys.platform == "darwin":
            self.program = dist / "Vocal Trainer.app" / "Contents" / "MacOS" / "vocaltrainer"
        self.cache = cache

    def start(self, *arguments, **options):
        ours = ("PYTHON", "QT_", "NUMBA_", "LD_LIBRARY_PATH")
        environment = {name: text for name, text in os.environ.items() if not name.startswith(ours)}
        environment["XDG_CACHE_HOME"] = str(self.cache)
        return subprocess.Popen([self.program, *arguments], env=environment, **options)

    def run(self, *arguments, **options):
        process = self.start(*arguments, stdout=subprocess.PIPE, **options)
        output, _ = process.communicate()
        assert process.returncode == 0
        return output.decode(errors="replace")


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    if not (dist := os.environ.get("VOCALTRAINER_DIST")):
        pytest.skip("needs a build: run packaging/build.py, then set VOCALTRAINER_DIST=dist")
    return PackagedApp(Path(dist).resolve(), tmp_path_factory.mktemp("cache"))


@pytest.fixture
def packaged(built, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return built

import os
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QLocale

pytest_plugins = ["tests.leaks", "tests.sound_cards", "tests.workers", "tests.ui.live"]

if sys.platform == "linux" and not os.environ.get("DISPLAY"):
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads spin beside other workers

# The tests read English, whatever the system speaks.
os.environ.update(LANGUAGE="en", LC_ALL="C.UTF-8")
QLocale.setDefault(QLocale("en_GB"))

DATA = Path(os.environ.get("VOCALTRAINER_DATA", Path(__file__).parents[2] / "shared" / "data"))


@pytest.fixture(scope="session", autouse=True)
def application(qapp):
    """First of all: a picture drawn before it would start one that cannot hold widgets."""


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """An empty home for each test, so that none touches a singer's own."""
    folder = tmp_path / "home"
    monkeypatch.setenv("VOCALTRAINER_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def shared_data():
    if not DATA.is_dir():
        pytest.skip("needs public recordings that are not in the project; set VOCALTRAINER_DATA")
    return DATA

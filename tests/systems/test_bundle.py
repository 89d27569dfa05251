"""The recipe of the desktop app, on lists such as PyInstaller makes on a Mac."""

import os
import sys
from importlib import import_module

import pytest

import run


@pytest.fixture
def recipe(monkeypatch):
    monkeypatch.syspath_prepend(run.ROOT / "packaging")
    return import_module


def framework(name):
    inside = f"PySide6/Qt/lib/{name}.framework"
    entries = [
        (f"{inside}/Versions/A/{name}", f"/env/{inside}/Versions/A/{name}", "BINARY"),
        (f"{inside}/Versions/A/Resources/Info.plist", f"/env/{inside}/Info.plist", "DATA"),
        (f"{inside}/Versions/Current", "A", "SYMLINK"),
        (f"{inside}/{name}", f"Versions/Current/{name}", "SYMLINK"),
        (f"{inside}/Resources", "Versions/Current/Resources", "SYMLINK"),
        (name, f"{inside}/Versions/A/{name}", "SYMLINK"),
    ]
    return [(os.path.normpath(place), source, kind) for place, source, kind in entries]


def test_an_unused_framework_goes_with_its_links_and_a_used_one_stays_whole(recipe):
    core, network = framework("QtCore"), framework("QtNetwork")
    binaries, datas = recipe("contents").wanted(core[:1] + network[:1], core[1:] + network[1:])
    assert binaries + datas == core


def test_kernels_are_found_wherever_the_app_is_started_from(recipe, monkeypatch):
    def place(program, module):
        monkeypatch.setattr(sys, "executable", program)
        return recipe("kernel_cache").KernelCache.get_suitable_cache_subpath(module)

    first, second = (f"/AppTranslocation/{n}/Vocal Trainer.app/vocaltrainer" for n in "12")
    assert place(first, "vocaltrainer/pitch/cues.py") == place(second, "vocaltrainer/pitch/cues.py")
    assert place(first, "vocaltrainer/pitch/cues.py") != place(first, "vocaltrainer/notes/cues.py")

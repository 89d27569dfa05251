"""Faults of Windows: on Windows itself or under Wine where they need it, or on a stand-in."""

import ctypes
import io
import locale
import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

from vocaltrainer import windows
from vocaltrainer.cli import exercises
from vocaltrainer.cli.main import main
from vocaltrainer.formats.engraving import engraver

ENGRAVE = """
import verovio
from vocaltrainer import load_exercise
from vocaltrainer.formats.engraving.engraver import engrave, of_class
from vocaltrainer.formats.score.musicxml.writer import write_musicxml

assert not verovio.__file__.isascii()
(page,) = engrave(write_musicxml(load_exercise("five-note-scale")), {})
print(sum(len(list(head.iter("path"))) for head in of_class(page, "notehead")))
"""


def test_redirected_output_keeps_its_signs_and_letters(monkeypatch):
    file = io.TextIOWrapper(io.BytesIO(), "cp1252")
    monkeypatch.setattr(sys, "stdout", file)
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    monkeypatch.setattr(exercises, "run", lambda _: print("Песня B♭", end="", flush=True))
    main(["exercises"])
    assert file.buffer.getvalue().decode() == "Песня B♭"


def test_an_encoding_that_the_user_asks_for_is_kept(monkeypatch):
    file = io.TextIOWrapper(io.BytesIO(), "cp1251")
    monkeypatch.setattr(sys, "stdout", file)
    monkeypatch.setenv("PYTHONIOENCODING", "cp1251")
    monkeypatch.setattr(exercises, "run", lambda _: print("Песня B♭", end="", flush=True))
    main(["exercises"])
    assert file.buffer.getvalue().decode("cp1251") == "Песня B?"


@pytest.mark.parametrize("installed", [True, False])
def test_qts_cpp_runtime_stands_in_only_for_a_missing_one(monkeypatch, installed):
    loaded = []

    def load(name):
        if name == "msvcp140.dll" and not installed:
            raise FileNotFoundError(name)
        loaded.append(Path(name).parent.name)

    with monkeypatch.context() as patch:
        patch.setattr(ctypes, "WinDLL", load, raising=False)
        patch.setattr(sys, "platform", "win32")
        windows.load_cpp_runtime()
    assert loaded == ["" if installed else "shiboken6"]


def test_a_library_that_will_not_load_is_one_line_of_advice(monkeypatch, capsys):
    def fail(_):
        cause = ImportError("DLL load failed while importing _typeconv: The module was not found.")
        raise ImportError("Numba could not be imported.\n\nSee the FAQ.\n") from cause

    monkeypatch.setattr(exercises, "run", fail)
    assert main(["exercises"]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert "_typeconv" in line and "Visual C++" in line


def test_verovio_works_with_utf8_paths_and_the_locale_is_put_back(monkeypatch):
    engraver.warm_up()
    locales = ["Russian_Russia.1251"]

    def setlocale(_, name=None):
        locales.extend([name] if name else [])
        return locales[-1]

    with monkeypatch.context() as patch:
        patch.setattr(locale, "setlocale", setlocale)
        patch.setattr(sys, "platform", "win32")
        patch.setattr(engraver, "_toolkit", lambda: locales.append(f"used in {locales[-1]}"))
        engraver.warm_up()
    assert locales[1:] == [".UTF-8", "used in .UTF-8", "Russian_Russia.1251"]


def test_a_staff_is_engraved_from_an_install_in_a_cyrillic_folder(tmp_path):
    package, folder = Path(find_spec("verovio").origin).parent, tmp_path / "Ирина"
    for part in package.parent.glob("verovio*"):
        shutil.copytree(part, folder / part.name)
    environment = os.environ | {"PYTHONPATH": str(folder)}
    assert int(subprocess.check_output([sys.executable, "-c", ENGRAVE], env=environment)) == 9

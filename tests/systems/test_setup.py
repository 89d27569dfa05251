"""What `run.py` accepts and installs."""

import re
import site
import sys

import pytest
from packaging.requirements import Requirement

import run
from testing import supported


def pinned(path, **computer):
    lines = map(Requirement, re.findall(r"^\w.*", path.read_text(), re.MULTILINE))
    return {
        line.name: str(line.specifier).removeprefix("==")
        for line in lines
        if not line.marker or line.marker.evaluate(computer)
    }


@pytest.mark.parametrize(
    ("python", "computer", "advice"),
    [
        ((3, 9), ("macos", "arm64", (15,)), "python3.15 run.py"),
        ((3, 16), ("windows", "amd64", ()), "py -3.15 run.py"),
        ((3, 14), ("macos", "x86_64", (14,)), "3.11 to 3.13 on an Intel Mac"),
        ((3, 15), ("macos", "arm64", (13,)), "3.11 to 3.14 on macOS 13"),
        ((3, 12), ("macos", "arm64", (12,)), "Update macOS"),
        ((3, 13), ("windows", "arm64", ()), "x64 build of Python"),
        ((3, 13), ("windows", "win32", ()), "x64 build of Python"),
        ((3, 11), ("linux", "x86_64", (2, 31)), "glibc 2.34"),
        ((3, 11), ("linux", "32-bit", (2, 36)), "64-bit Linux"),
    ],
)
def test_a_computer_without_wheels_is_told_what_to_do(python, computer, advice):
    assert advice in run.obstacle(python, *computer)


@pytest.mark.parametrize("computer", supported.COMPUTERS)
def test_every_listed_computer_is_accepted(computer):
    assert run.obstacle((3, 11), *computer) == run.obstacle((3, 13), *computer) == ""


def test_the_computer_at_hand_is_accepted():
    assert run.obstacle(sys.version_info[:2], *run.this_computer()) == ""


@pytest.mark.parametrize(
    ("machine", "package", "last_with_wheels"),
    [
        ("x86_64", "numba", "0.62."),
        ("x86_64", "pyside6-essentials", "6.11."),
        ("arm64", "pyside6-essentials", "6.11."),
        ("arm64", "av", "15."),
    ],
)
def test_older_macs_get_releases_that_have_wheels(machine, package, last_with_wheels):
    mac = {"sys_platform": "darwin", "platform_machine": machine, "python_full_version": "3.13.1"}
    assert pinned(run.PINS, **mac)[package].startswith(last_with_wheels)


def test_the_lowest_pins_are_the_lower_bounds():
    lowest = pinned(run.LOWEST_PINS)
    for name, bound in supported.lower_bounds().items():
        assert re.fullmatch(rf"{re.escape(bound)}(\.0)*", lowest[name]), "run python -m tools.pins"


@pytest.mark.parametrize("packages", ["Lib/site-packages", "lib/python3.11/site-packages"])
def test_the_link_to_a_checkout_in_a_cyrillic_folder_is_ascii(tmp_path, monkeypatch, packages):
    root = tmp_path / "Ирина"
    folder = root / ".venv" / packages
    folder.mkdir(parents=True)
    link = folder / "_editable_impl_vocaltrainer.pth"
    link.write_text(str(root), "utf-8")
    monkeypatch.setattr(run, "ROOT", root)
    monkeypatch.setattr(sys, "path", [*sys.path])
    run.link_checkout(root / ".venv")
    site.addsitedir(str(folder))
    assert link.read_bytes().isascii() and sys.path[-1] == str(root)

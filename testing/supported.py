"""The computers and the versions of packages that the project promises to run on."""

import re
import tomllib

import run

PROJECT = run.ROOT / "pyproject.toml"
# Each computer as `run.this_computer` gives it, and uv's name for it. Linux on ARM is not here,
# since it compiles python-stretch.
COMPUTERS = {
    ("linux", "x86_64", (2, 34)): "x86_64-manylinux_2_34",
    ("windows", "amd64", ()): "x86_64-pc-windows-msvc",
    ("macos", "arm64", (14,)): "aarch64-apple-darwin",
    ("macos", "arm64", (13,)): "aarch64-apple-darwin",
    ("macos", "x86_64", (13,)): "x86_64-apple-darwin",
}


def lower_bounds() -> dict[str, str]:
    """Return the lowest version that the project allows of each package that has a bound."""
    project = tomllib.loads(PROJECT.read_text("utf-8"))["project"]
    extras = [line for lines in project["optional-dependencies"].values() for line in lines]
    bounds = (re.match(r"([\w-]+)>=([\w.]+)", line) for line in project["dependencies"] + extras)
    return {bound[1].lower(): bound[2] for bound in bounds if bound}

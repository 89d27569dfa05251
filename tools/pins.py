"""Write the pins again, and check that each has a wheel on every system that `run.py` accepts.

    python -m tools.pins [--upgrade]

It needs `uv` on the path. Without `--upgrade`, pins that still fit are kept.
"""

import argparse
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import run
from testing.supported import COMPUTERS, PROJECT, lower_bounds

HEADING = "python -m tools.pins"

# The last releases with wheels for macOS 13. pip cannot safely be told a version of macOS, so every
# Mac gets them, on the Pythons that they serve.
FOR_MACOS_13 = """
pyside6-essentials<6.12; sys_platform == 'darwin' and python_version < '3.15'
av<16; sys_platform == 'darwin' and platform_machine == 'arm64' and python_version < '3.15'
"""


def resolve(limits: str, *options: str | Path, macos: int = run.OLDEST_MACOS) -> bool:
    with TemporaryDirectory() as folder:
        constraints = Path(folder, "limits.txt")
        constraints.write_text(limits)
        command = ("uv", "pip", "compile", PROJECT, "--constraints", constraints, "--quiet")
        style = ("--no-annotate", "--custom-compile-command", HEADING)
        environment = os.environ | {"MACOSX_DEPLOYMENT_TARGET": f"{macos}.0"}
        quietly = {"env": environment, "stdout": subprocess.DEVNULL}
        return not subprocess.run([*command, *style, *options], **quietly).returncode


def write_pins(*options: str) -> bool:
    oldest = ("--python-version", run.dotted(run.OLDEST_PYTHON), *options)
    lowest = "\n".join(f"{name}=={version}" for name, version in lower_bounds().items())
    tested = ("--extra", "dev", "--extra", "server", "--python-platform", "x86_64-manylinux_2_34")
    if not resolve(FOR_MACOS_13, *oldest, "--all-extras", "--universal", "-o", run.PINS):
        return False
    return resolve(lowest, *oldest, *tested, "-o", run.LOWEST_PINS)


def has_wheels(python: tuple[int, int], computer: tuple[str, str, tuple[int, ...]]) -> bool:
    system, machine, version = computer
    target = ("--python-version", run.dotted(python), "--python-platform", COMPUTERS[computer])
    macos = version[0] if system == "macos" else run.OLDEST_MACOS
    wheels = ("--all-extras", "--only-binary", ":all:")
    found = resolve(run.PINS.read_text(), *target, *wheels, macos=macos)
    verdict = "ok" if found else "NO WHEELS"
    print(f"Python {run.dotted(python)}, {system} {run.dotted(version)} {machine}: {verdict}")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description="Write the pins again, and check their wheels.")
    parser.add_argument("--upgrade", action="store_true", help="take the newest versions")
    if not write_pins(*["--upgrade"] * parser.parse_args().upgrade):
        return 1
    pythons = [(3, minor) for minor in range(run.OLDEST_PYTHON[1], run.NEWEST_PYTHON[1] + 1)]
    promised = [(p, c) for c in COMPUTERS for p in pythons if not run.obstacle(p, *c)]
    return int(not all([has_wheels(*pair) for pair in promised]))  # noqa: C419, each is shown


if __name__ == "__main__":
    sys.exit(main())

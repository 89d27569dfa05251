#!/usr/bin/env python3
"""Build the desktop app for this system into `dist/`, from a clean environment in `build/`."""

import argparse
import os
import platform
import shutil
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
PINS = ROOT / "constraints.txt"


def run(*command: str | Path, folder: Path = ROOT) -> None:
    if status := subprocess.run(command, cwd=folder, check=False).returncode:
        sys.exit(f"The build stopped: {' '.join(map(str, command))} ended with status {status}.")


def make_environment(folder: Path) -> Path:
    """Install the checkout as a wheel, with no development tools, and return that Python."""
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    recipe = (ROOT / "pyproject.toml").read_bytes() + PINS.read_bytes() + sys.version.encode()
    stamp = folder / "recipe"
    if not stamp.exists() or stamp.read_bytes() != recipe:
        venv.create(folder, with_pip=True, clear=True, symlinks=os.name != "nt")
    pip = (python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    run(*pip, "--no-compile", "--constraint", PINS, ".[package,server]")
    stamp.write_bytes(recipe)
    return python


def make_archive(dist: Path) -> Path:
    """Pack the app in a form that keeps its links and permissions."""
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    stem = f"vocaltrainer-{version}-{platform.system()}-{platform.machine()}".lower()
    if sys.platform == "darwin":
        archive = dist / f"{stem}.zip"
        run("ditto", "-c", "-k", "--keepParent", dist / "Vocal Trainer.app", archive)
        return archive
    kind = "zip" if os.name == "nt" else "gztar"
    return Path(shutil.make_archive(str(dist / stem), kind, dist, "vocaltrainer"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--into", type=Path, default=ROOT, help="where build/ and dist/ go")
    parser.add_argument("--archive", action="store_true", help="also pack the app as one file")
    args = parser.parse_args()
    work, dist = args.into.resolve() / "build", args.into.resolve() / "dist"
    python = make_environment(work / "environment")
    options = ("--noconfirm", "--log-level", "WARN", "--workpath", work, "--distpath", dist)
    os.environ["PYINSTALLER_STRICT_BUNDLE_CODESIGN_ERROR"] = "1"  # or a broken Mac app only warns
    # Not in the checkout, whose package would be found before the installed one.
    run(python, "-m", "PyInstaller", *options, HERE / "vocaltrainer.spec", folder=work)
    print("Built", make_archive(dist) if args.archive else dist)


if __name__ == "__main__":
    main()

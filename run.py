#!/usr/bin/env python3
"""Set up Vocal Trainer in `.venv`, then run it.

python3 run.py [ARGUMENTS]        open the app, or run one of its commands
python3 run.py test [ARGUMENTS]   run the tests, passing any arguments to pytest
"""

from __future__ import annotations  # so that an old Python gets as far as being told it is old

import hashlib
import os
import shutil
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
PINS = ROOT / "constraints.txt"
OLDEST_PYTHON = (3, 11)

# Debian's package for each library that PortAudio and Qt load on Linux.
LIBRARIES = {
    "libportaudio2": "libportaudio.so.2",
    "libdbus-1-3": "libdbus-1.so.3",
    "libegl1": "libEGL.so.1",
    "libfontconfig1": "libfontconfig.so.1",
    "libgl1": "libGL.so.1",
    "libglib2.0-0": "libglib-2.0.so.0",
    "libxcb-cursor0": "libxcb-cursor.so.0",
    "libxcb-icccm4": "libxcb-icccm.so.4",
    "libxcb-keysyms1": "libxcb-keysyms.so.1",
    "libxcb-shape0": "libxcb-shape.so.0",
    "libxkbcommon-x11-0": "libxkbcommon-x11.so.0",
}
# Lyrics under a staff need a font with Times metrics.
FONT_PACKAGE, FONT_FILE = "fonts-liberation", "LiberationSerif-Regular.ttf"
INTERFACE_FONT_PACKAGE = "fonts-inter"  # looks best, but is not needed
# The virtual sound card, screen and keyboard, and an independent reader of ABC.
TEST_PROGRAMS = {
    "abcmidi": "abc2midi",
    "pulseaudio": "pulseaudio",
    "pulseaudio-utils": "pactl",
    "xauth": "xauth",
    "xdotool": "xdotool",
    "xvfb": "xvfb-run",
}
ALSA_PACKAGE, ALSA_PLUGIN = "libasound2-plugins", "libasound_module_pcm_pulse.so"


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def succeeds(*command: str | Path) -> bool:
    """Run a step of the set-up. Its output goes to stderr, since stdout may be piped."""
    return subprocess.run(command, stdout=sys.stderr, check=False).returncode == 0


def missing_packages(testing: bool) -> list[str]:
    ldconfig = shutil.which("ldconfig", path=os.defpath + ":/sbin:/usr/sbin")
    if sys.platform != "linux" or not ldconfig:
        return []
    known = subprocess.run([ldconfig, "-p"], capture_output=True, text=True, check=False).stdout
    missing = [package for package, library in LIBRARIES.items() if library not in known]
    if not any(Path("/usr/share/fonts").rglob(FONT_FILE)):
        missing.append(FONT_PACKAGE)
    if testing:
        missing += [package for package, name in TEST_PROGRAMS.items() if not shutil.which(name)]
        folders = (f"lib*/alsa-lib/{ALSA_PLUGIN}", f"lib/*/alsa-lib/{ALSA_PLUGIN}")
        if not any(any(Path("/usr").glob(folder)) for folder in folders):
            missing.append(ALSA_PACKAGE)
    return missing


def install_packages(packages: list[str]) -> None:
    """Install system packages through apt where that is possible, and otherwise name them."""
    names = " ".join(packages)
    sudo = [] if os.geteuid() == 0 else ["sudo"] if sys.stdin.isatty() else ["sudo", "-n"]
    if shutil.which("apt-get") and (not sudo or shutil.which("sudo")):
        say(f"Installing system packages: {names}")
        apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        succeeds(*apt, "update")
        install = [*apt, "install", "-y", "--no-install-recommends"]
        if succeeds(*install, *packages):
            succeeds(*install, INTERFACE_FONT_PACKAGE)
            return
    say(f"Please install these system packages (Debian's names): {names}")


def make_environment() -> None:
    if sys.platform == "linux":
        try:
            import ensurepip  # noqa: F401
        except ImportError:  # Debian ships it apart from Python
            install_packages([f"python3.{sys.version_info.minor}-venv"])
    say("Making the Python environment in .venv")
    try:
        venv.create(ENVIRONMENT, with_pip=True, clear=True, symlinks=os.name != "nt")
    except (OSError, subprocess.CalledProcessError, SystemExit) as error:
        sys.exit(f"Could not make {ENVIRONMENT}: {error}")


def install_project(testing: bool) -> None:
    """Install the pinned packages, unless this environment already has these very ones."""
    recipe = (ROOT / "pyproject.toml").read_bytes() + PINS.read_bytes() + bytes(ROOT)
    digest = hashlib.sha256(recipe).hexdigest()
    stamp = ENVIRONMENT / f"installed-for-3.{sys.version_info.minor}"  # a new Python starts afresh
    installed = stamp.read_text() if stamp.exists() and PYTHON.exists() else ""
    wanted = f"{digest} tests" if testing else digest
    if installed.startswith(wanted):
        return
    if not installed:
        make_environment()
    say("Installing Python packages. This takes a few minutes, once.")
    project = f"{ROOT}[dev,server]" if testing else f"{ROOT}[server]"
    pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    if not succeeds(*pip, "--constraint", PINS, "--editable", project):
        sys.exit("The packages could not be installed. Check the connection, then run this again.")
    succeeds(PYTHON, "-m", "compileall", "-q", ROOT / "vocaltrainer")  # for a quick first launch
    stamp.write_text(wanted)


def test_command(arguments: list[str]) -> list[str | Path]:
    command: list[str | Path] = [PYTHON, "-m", "pytest", *arguments]
    if shutil.which("xvfb-run") and shutil.which("xauth"):
        command = ["xvfb-run", "-a", "-s", "-screen 0 1920x1080x24", *command]
    if shutil.which("pulseaudio") and sys.platform == "linux":
        command = ["bash", ROOT / "tests" / "rig" / "virtual-audio", *command]
    return command


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("Vocal Trainer needs Python 3.11 or later.")
    testing = arguments[:1] == ["test"]
    if packages := missing_packages(testing):
        install_packages(packages)
    install_project(testing)
    if testing:
        os.chdir(ROOT)
    command = test_command(arguments[1:]) if testing else [PYTHON, "-m", "vocaltrainer", *arguments]
    if os.name != "nt":
        os.execvp(command[0], command)  # signals and the exit status then belong to the app
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl+C reaches the app too, which must save
    return subprocess.run(command, check=False).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

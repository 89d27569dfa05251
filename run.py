#!/usr/bin/env python3
"""Set up Vocal Trainer in `.venv`, then run it.

python3 run.py [ARGUMENTS]               open the app, or run one of its commands
python3 run.py test [ARGUMENTS]          run the tests, passing any arguments to pytest
python3 run.py test-lowest [ARGUMENTS]   the same in `build/`, with the oldest packages allowed
"""

from __future__ import annotations  # so that an old Python gets as far as being told it is old

import hashlib
import os
import platform
import shutil
import signal
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
PINS = ROOT / "constraints.txt"
LOWEST_PINS = ROOT / "constraints-lowest.txt"
PYTHON = "Scripts/python.exe" if os.name == "nt" else "bin/python"  # in an environment

# The Pythons and systems for which every package has a wheel. `tools/pins.py` checks them.
OLDEST_PYTHON, NEWEST_PYTHON = (3, 11), (3, 15)
NEWEST_ON_INTEL_MAC = (3, 13)  # numba's last wheels for it
NEWEST_ON_MACOS_13 = (3, 14)  # Qt's and PyAV's
OLDEST_MACOS = 13
DARWIN_AHEAD = 9  # macOS 13 is Darwin 22. Some Pythons call every recent macOS 10.16.
OLDEST_GLIBC = {"x86_64": (2, 34), "aarch64": (2, 39)}  # Qt's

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


def dotted(version: tuple[int, ...]) -> str:
    return ".".join(map(str, version))


def numbers(version: str) -> tuple[int, ...]:
    return tuple(int(part) for part in version.split(".")[:2] if part.isdigit())


def this_computer() -> tuple[str, str, tuple[int, ...]]:
    """Return the system, the processor that this Python was built for, and the system's version."""
    if sys.platform == "win32":  # not `platform.machine`, which sees through emulation
        return "windows", sysconfig.get_platform().rpartition("-")[2], ()
    if sys.platform == "darwin":
        return "macos", platform.machine(), (numbers(platform.release())[0] - DARWIN_AHEAD,)
    machine = platform.machine() if sys.maxsize > 2**32 else "32-bit"
    return sys.platform, machine, numbers(platform.libc_ver()[1])


def obstacle(python: tuple[int, ...], system: str, machine: str, version: tuple[int, ...]) -> str:
    """Return why the packages cannot be installed there and what to do, or nothing if they can."""
    newest, where = NEWEST_PYTHON, ""
    if system == "windows" and machine != "amd64":
        return (
            "Vocal Trainer needs the x64 build of Python, which Windows 11 runs on ARM too. "
            'Get "Windows installer (64-bit)" from python.org, and run this with that Python.'
        )
    if system == "macos":
        if version < (OLDEST_MACOS,):
            return f"Vocal Trainer needs macOS {OLDEST_MACOS} or later. Update macOS first."
        if machine == "x86_64":
            newest, where = NEWEST_ON_INTEL_MAC, " on an Intel Mac"
        elif version == (OLDEST_MACOS,):
            newest, where = NEWEST_ON_MACOS_13, f" on macOS {OLDEST_MACOS}"
    elif system != "windows":
        if system != "linux" or machine not in OLDEST_GLIBC:
            return "Vocal Trainer needs Windows, macOS, or a 64-bit Linux on x86 or ARM."
        if version < OLDEST_GLIBC[machine]:
            return (
                f"Vocal Trainer needs a Linux with glibc {dotted(OLDEST_GLIBC[machine])} or later. "
                "Upgrade the system first."
            )
    if OLDEST_PYTHON <= python <= newest:
        return ""
    command = f"py -{dotted(newest)}" if system == "windows" else f"python{dotted(newest)}"
    return (
        f"Vocal Trainer needs Python {dotted(OLDEST_PYTHON)} to {dotted(newest)}{where}, and this "
        f"is {dotted(python)}. Get {dotted(newest)} from python.org, then run: {command} run.py"
    )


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


def make_environment(environment: Path) -> None:
    if sys.platform == "linux":
        try:
            import ensurepip  # noqa: F401
        except ImportError:  # Debian ships it apart from Python
            install_packages([f"python3.{sys.version_info.minor}-venv"])
    say(f"Making the Python environment in {environment.relative_to(ROOT)}")
    try:
        venv.create(environment, with_pip=True, clear=True, symlinks=os.name != "nt")
    except (OSError, subprocess.CalledProcessError, SystemExit) as error:
        sys.exit(f"Could not make {environment}: {error}")


def link_checkout(environment: Path) -> None:
    """Point the environment at the checkout by a relative path, which is always ASCII.

    pip writes the whole path as UTF-8, which Python 3.11 on Windows reads in a code page.
    """
    for packages in ("Lib/site-packages", "lib/*/site-packages"):
        for link in environment.glob(f"{packages}/*vocaltrainer.pth"):
            link.write_text(os.path.relpath(ROOT, link.parent) + "\n")


def install_project(environment: Path, pins: Path, testing: bool) -> None:
    """Install the pinned packages, unless this environment already has these very ones."""
    python = environment / PYTHON
    recipe = (ROOT / "pyproject.toml").read_bytes() + pins.read_bytes() + bytes(ROOT)
    digest = hashlib.sha256(recipe).hexdigest()
    stamp = environment / f"installed-for-3.{sys.version_info.minor}"  # a new Python starts afresh
    installed = stamp.read_text() if stamp.exists() and python.exists() else ""
    wanted = f"{digest} tests" if testing else digest
    if installed.startswith(wanted):
        return
    if not installed:
        make_environment(environment)
    say("Installing Python packages. This takes a few minutes, once.")
    project = f"{ROOT}[dev,server]" if testing else f"{ROOT}[server]"
    pip = (python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    link_checkout(environment)  # or an environment that release 1.0.0 left would not start
    if not succeeds(*pip, "--constraint", pins, "--editable", project):
        sys.exit("The packages could not be installed. Check the connection, then run this again.")
    link_checkout(environment)
    succeeds(python, "-m", "compileall", "-q", ROOT / "vocaltrainer")  # for a quick first launch
    stamp.write_text(wanted)


def test_command(python: Path, arguments: list[str]) -> list[str | Path]:
    command: list[str | Path] = [python, "-m", "pytest", *arguments]
    if shutil.which("xvfb-run") and shutil.which("xauth"):
        command = ["xvfb-run", "-a", "-s", "-screen 0 1920x1080x24", *command]
    if shutil.which("pulseaudio") and sys.platform == "linux":
        command = ["bash", ROOT / "testing" / "rig" / "virtual-audio", *command]
    return command


def main(arguments: list[str]) -> int:
    if reason := obstacle(sys.version_info[:2], *this_computer()):
        sys.exit(reason)
    if sysconfig.get_config_var("Py_GIL_DISABLED"):
        sys.exit("Qt has no packages for a free-threaded Python. Run this with the usual one.")
    lowest = arguments[:1] == ["test-lowest"]
    testing = lowest or arguments[:1] == ["test"]
    environment = ROOT / "build" / "lowest" if lowest else ROOT / ".venv"
    python = environment / PYTHON
    if packages := missing_packages(testing):
        install_packages(packages)
    install_project(environment, LOWEST_PINS if lowest else PINS, testing)
    if testing:
        os.chdir(ROOT)
    command = (
        test_command(python, arguments[1:])
        if testing
        else [python, "-m", "vocaltrainer", *arguments]
    )
    if os.name != "nt":
        os.execvp(command[0], command)  # signals and the exit status then belong to the app
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl+C reaches the app too, which must save
    return subprocess.run(command, check=False).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

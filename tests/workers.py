"""Running the tests in several processes at once."""

import os
import shutil
import subprocess
import sys

from vocaltrainer.practice.live import compiling


def pytest_configure(config):
    if not hasattr(config, "workerinput"):
        compile_kernels()
    elif sys.platform == "linux" and os.environ.get("DISPLAY") and shutil.which("Xvfb"):
        os.environ["DISPLAY"] = start_screen(config)


def compile_kernels():
    """Once, before every worker would."""
    commands = ([sys.executable, *compiling.COMMAND, group] for group in compiling.GROUPS)
    for compiler in [subprocess.Popen(command) for command in commands]:
        compiler.wait()


def start_screen(config):
    """On a shared screen, windows would cover one another and take the keyboard."""
    options = ["-displayfd", "1", "-terminate", "-screen", "0", "1920x1080x24"]
    config.screen = subprocess.Popen(["Xvfb", *options], stdout=subprocess.PIPE, text=True)
    with config.screen.stdout as told:
        return f":{told.readline().strip()}"

import os
import subprocess
import sys

PROGRAM = """
import sys
from vocaltrainer.practice.live import compiling

compiling.GROUPS.pop("pitch")  # the slowest to compile
{before}
compiling.load("scoring")
print("scipy.linalg" in sys.modules, compiling.compiling())
"""


def compiler_woke(cache, before=""):
    """Load the scoring in a new process. numba's compiler gives itself away by its imports."""
    command = [sys.executable, "-c", PROGRAM.format(before=before)]
    environment = os.environ | {"NUMBA_CACHE_DIR": str(cache)}
    run = subprocess.run(command, env=environment, capture_output=True, text=True, check=True)
    woke, still_compiling = run.stdout.split()
    assert still_compiling == "False"
    return woke == "True"


def test_an_empty_cache_is_filled_by_another_process(tmp_path):
    assert not compiler_woke(tmp_path)
    assert not compiler_woke(tmp_path, "sys.executable = 'not needed again'")


def test_if_that_process_cannot_start_the_app_compiles_for_itself(tmp_path):
    assert compiler_woke(tmp_path, "sys.executable = 'gone'")

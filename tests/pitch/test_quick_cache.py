import subprocess
import sys

PROGRAM = """
import sys
from vocaltrainer.pitch.echo import voice
from vocaltrainer.pitch.quick_cache import loading_quickly
from vocaltrainer.scoring import score

with loading_quickly():
    voice.warm_up()
    score.warm_up()
print("scipy.linalg" in sys.modules)
"""


def test_cached_kernels_load_without_the_compilers_imports():
    """The first run fills the cache, if it is empty."""
    for _ in range(2):
        run = subprocess.run([sys.executable, "-c", PROGRAM], capture_output=True, check=True)
    assert run.stdout.split() == [b"False"]

import subprocess
import sys

LIST_PACKAGES = """
import sys
from vocaltrainer.ui.app import import_shared_packages
import_shared_packages()
before = set(sys.modules)
for name in sys.argv[1:]:
    __import__(name)
print(*(name for name in set(sys.modules) - before if hasattr(sys.modules[name], "__path__")))
"""


def packages_loaded_by(*modules):
    command = [sys.executable, "-c", LIST_PACKAGES, *(f"vocaltrainer.{name}" for name in modules)]
    return set(subprocess.run(command, capture_output=True, text=True, check=True).stdout.split())


def test_the_engine_and_the_first_screen_never_race_to_import_a_package():
    engine = packages_loaded_by("pitch.quick_cache", "pitch.tracker")
    screens = packages_loaded_by("ui.sing.screen", "ui.guide.screen")
    assert "numba" in engine and "pyqtgraph" in screens
    assert engine & screens == set()

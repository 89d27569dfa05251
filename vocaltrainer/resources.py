"""Where the course and the assets lie: inside an installed package, or beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent

EXERCISES = _ROOT / "exercises"
ASSETS = _ROOT / "assets"

"""Opening the two databases of classes, and what to tell the user if one is damaged."""

from collections.abc import Sequence
from pathlib import Path

from vocaltrainer.language import tr
from vocaltrainer.store.vital import CLASS_FILE, SERVER_FILE, VitalDatabase

_checked: set[tuple[Path, int]] = set()  # the app opens its classes for each small job


def class_database(home: Path, migrations: Sequence[str]) -> VitalDatabase:
    advice = tr(
        "It holds your classes and homework; the rest of the app works. "
        "In Settings, restore a backup or start the classes afresh."
    )
    return VitalDatabase(home.absolute() / CLASS_FILE, migrations, advice, _checked)


def server_database(home: Path, migrations: Sequence[str]) -> VitalDatabase:
    path = home / SERVER_FILE
    advice = tr(
        "Nothing was changed. Bring the school back with “vocaltrainer restore FILE”. "
        "With no backup, move the folder {folder} away to begin a new school.",
        folder=path.parent,
    )
    return VitalDatabase(path, migrations, advice)

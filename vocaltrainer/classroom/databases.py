"""Opening the two databases of classes, and what to tell the user if one is damaged."""

from collections.abc import Sequence
from pathlib import Path

from vocaltrainer.language import mark
from vocaltrainer.store.vital import CLASS_FILE, SERVER_FILE, VitalDatabase

_checked: set[tuple[Path, int]] = set()  # the app opens its classes for each small job


def class_database(home: Path, migrations: Sequence[str]) -> VitalDatabase:
    advice = mark(
        "Your classes and homework cannot be opened, but the rest of the app works. "
        "Under Settings → App, restore a backup or start the classes afresh. {fault}"
    )
    return VitalDatabase(home.absolute() / CLASS_FILE, migrations, advice, _checked)


def server_database(home: Path, migrations: Sequence[str]) -> VitalDatabase:
    advice = mark(
        "{fault} Nothing was changed. Bring the school back with “vocaltrainer restore FILE”. "
        "With no backup, move the folder {folder} away to begin a new school."
    )
    return VitalDatabase(home / SERVER_FILE, migrations, advice)

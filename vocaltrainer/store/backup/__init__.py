"""The whole home as one zip file, and back."""

from vocaltrainer.store.backup.manifest import MANIFEST
from vocaltrainer.store.backup.restoring import Restored, restore
from vocaltrainer.store.backup.writing import BackedUp, back_up, back_up_home

__all__ = ["MANIFEST", "BackedUp", "Restored", "back_up", "back_up_home", "restore"]

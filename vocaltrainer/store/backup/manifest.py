"""What a backup says about itself."""

from dataclasses import dataclass, field

from vocaltrainer.formats.limits import MEGABYTE

MANIFEST = "vocaltrainer-backup.json"
VERSION = 1
MOST_FILES = 2_000_000  # two for each take, with room for a lifetime
MANIFEST_BYTES = 1000 * MEGABYTE  # it may name each of them
OWNER_ONLY = 0o600


@dataclass(frozen=True)
class Manifest:
    version: int
    private: tuple[str, ...] = ()  # members that only their owner may read
    originals: dict[str, str] = field(default_factory=dict)  # of renamed members, percent-encoded
    left_out: tuple[str, ...] = ()  # places in the home that were damaged or unreadable

"""A singer's voice checks."""

from dataclasses import dataclass

from vocaltrainer.formats.documents import from_json, to_json
from vocaltrainer.store.history import Store
from vocaltrainer.store.profiles import keep_spare
from vocaltrainer.voice.quality import VoiceQuality


@dataclass(frozen=True)
class VoiceCheck:
    created: float  # seconds since 1970
    quality: VoiceQuality
    microphone: str | None = None  # the figures of two microphones cannot be compared


def save_check(store: Store, singer_id: int, check: VoiceCheck) -> None:
    row = [singer_id, check.created, to_json(check).decode()]
    store.database.write(("INSERT INTO checks VALUES (?, ?, ?)", row))
    keep_spare(store.database)


def voice_checks(store: Store, singer_id: int) -> list[VoiceCheck]:
    """Return them oldest first."""
    rows = store.database.query(
        "SELECT * FROM checks WHERE singer_id = ? ORDER BY created", [singer_id]
    )
    return [from_json(document, VoiceCheck) for _, _, document in rows]

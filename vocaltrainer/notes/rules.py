"""Which rule finds the notes in an engine's track."""

from vocaltrainer.music.note import Note
from vocaltrainer.notes.find import find_notes
from vocaltrainer.notes.minimum_length import semitone_notes
from vocaltrainer.pitch.track import Track


def notes_heard_by(engine: str, track: Track, tempo: float | None = None) -> list[Note]:
    """`binary` has the rule that was published with it, and only that rule uses `tempo`."""
    return semitone_notes(track, tempo) if engine == "binary" else find_notes(track)

"""What each note is called on the screen and in advice."""

from vocaltrainer.formats.transcription.notate import spelt
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.names import LETTERS, Naming
from vocaltrainer.music.note import Note
from vocaltrainer.music.syllables import shown_lyric


def naming_for(exercise: Exercise | None, naming: Naming) -> Naming:
    """A recording has no written key, and so no do to move: its notes go by their letters."""
    keyless = exercise is not None and not exercise.bars
    return LETTERS if keyless and naming.system == "movable" else naming


def syllables(exercise: Exercise, naming: Naming) -> list[str]:
    """Return what to sing on each note: its lyric, or else its name on the staff."""
    naming, exercise = naming_for(exercise, naming), spelt(exercise)
    worded = not exercise.solfege and any(note.lyric for note in exercise.notes)

    def syllable(note: Note) -> str:
        if worded or not note.pitched:
            return shown_lyric(exercise, note) + "-" * note.joins_next
        key = exercise.key_at(note.onset)
        return naming.syllable(note.spelling or key.spell(note.pitch), key)

    return [syllable(note) for note in exercise.notes]

"""The syllables that drills are sung on, which each language spells in its own way."""

from vocaltrainer.language import mark, tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note

SYLLABLES = frozenset(
    {
        *(mark("mm"), mark("ng"), mark("brr"), mark("sss"), mark("vvv")),
        *(mark("ah"), mark("eh"), mark("oh"), mark("oo")),
        *(mark("mah"), mark("meh"), mark("mee"), mark("moh"), mark("moo")),
        *(mark("ha"), mark("ho"), mark("hoo"), mark("ya"), mark("yah"), mark("yoo")),
        *(mark("la"), mark("loo"), mark("nee"), mark("noo"), mark("doo"), mark("ta"), mark("ti")),
    }
)


def shown_lyric(exercise: Exercise, note: Note) -> str:
    """Return a drill's syllable in the user's language, and a song's words as they are."""
    is_drill = exercise.skills and "song" not in exercise.skills
    return tr(note.lyric) if is_drill and note.lyric in SYLLABLES else note.lyric

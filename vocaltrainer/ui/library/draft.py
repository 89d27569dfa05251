"""What the editor's text means: ABC, or note names."""

import re
from dataclasses import replace

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.score.abc import read_abc, write_abc
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.typed import Setting, read_note_names

_KEY_LINE = re.compile(r"^\s*[KX]:", re.MULTILINE)
_BARE_ABC = re.compile(r"""(?:[\^_=A-Ga-gz,'\d/|:\[\]()<>.\s-]|"[^"]*")+""")
_ONLY_ABC = re.compile(r"[\"^_=()\[\]<>:]|[A-Ga-g][,'\d/]*[A-Gac-g]")


def is_whole_abc(text: str) -> bool:
    """Whether the text is a tune with its own key, time and words, so the form has no say."""
    return _KEY_LINE.search(text) is not None


def read_draft(text: str, title: str, setting: Setting) -> Exercise:
    if is_whole_abc(text):
        exercise = read_abc(text)
        return replace(exercise, title=title or exercise.title)
    try:
        return read_note_names(text, title, setting)
    except VocalTrainerError:
        if not (_BARE_ABC.fullmatch(text) and _ONLY_ABC.search(text)):
            raise
    return replace(read_abc(_with_header(text, setting)), title=title)


def draft_of(exercise: Exercise) -> str:
    """Return the melody as ABC. Recordings are kept apart from the text."""
    return write_abc(replace(exercise, backing=None, teacher=None))


def _with_header(music: str, setting: Setting) -> str:
    """Return bars of ABC as a whole tune, in which a plain letter is a quarter note."""
    key, meter = setting.key, setting.meter
    fields = f"[M:{meter.count}/{meter.unit}][Q:1/4={setting.tempo:g}]"
    words = f"w:{setting.words}" if setting.words.strip() else "%%vocaltrainer solfege"
    line = " ".join(music.splitlines())
    return f"X:1\nL:1/4\nK:{key.tonic.typed} {key.mode}\n{fields}{line}\n{words}\n"

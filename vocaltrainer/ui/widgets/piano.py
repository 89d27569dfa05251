"""Sounding the piano keys of a grid."""

from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.ui.context import Context

KEY_SECONDS = 1.2


def sound_key(context: Context, pitch: int) -> None:
    tuning = Tuning(context.singer.tuning.a4)
    context.live_audio.player.play_notes([Note(0, KEY_SECONDS, pitch)], tuning)

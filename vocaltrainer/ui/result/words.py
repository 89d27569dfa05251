"""Each measure of a note, in the singer's words."""

from vocaltrainer.language import tr, tr_count
from vocaltrainer.scoring.kinds import FAR_CENTS
from vocaltrainer.scoring.levels import Level
from vocaltrainer.scoring.result import NoteResult
from vocaltrainer.ui.widgets.numbers import signed

NOTHING = "–"
ON_TIME_SECONDS = 0.03  # the scores forgive this much too


def sign(note: NoteResult, level: Level) -> str:
    """Return the mark beside a bar, which says what its colour says, and which way to mend it."""
    if note.sung is None:
        return "✕"
    if level.grade_pitch(note) != "good" and note.cents is not None:
        return signed(note.cents) if is_near(note.cents) else _way(note.cents)
    if level.grade_rhythm(note) == "good":
        return "✓"
    onset, length = note.onset_error or 0, note.length_error or 0
    if abs(onset) >= abs(onset + length):
        return tr("late") if onset > 0 else tr("early")
    return tr("long") if onset + length > 0 else tr("short")


def is_near(cents: float) -> bool:
    return abs(round(cents)) < FAR_CENTS


def _way(cents: float) -> str:
    return f"↑ {tr('higher')}" if cents < 0 else f"↓ {tr('lower')}"


def distance(note: NoteResult) -> str:
    """Return the cents of a near miss, and the semitones of any other."""
    if note.cents is None:
        return NOTHING
    if is_near(note.cents):
        return signed(note.cents)
    semitones = abs(round(note.cents / 100))
    if note.cents < 0:
        return tr_count("{n} semitone low", "{n} semitones low", semitones)
    return tr_count("{n} semitone high", "{n} semitones high", semitones)


def whole(value: float | None) -> str:
    return NOTHING if value is None else str(round(value))


def start(note: NoteResult) -> str:
    if note.onset_error is None:
        return NOTHING
    if abs(note.onset_error) <= ON_TIME_SECONDS:
        return tr("on time")
    ms = round(1000 * abs(note.onset_error), -1)
    late = note.onset_error > 0
    return tr("{ms:.0f} ms late", ms=ms) if late else tr("{ms:.0f} ms early", ms=ms)


def length(note: NoteResult) -> str:
    if note.length_error is None:
        return NOTHING
    if abs(note.length_error) <= 2 * ON_TIME_SECONDS:
        return tr("full")
    ms = round(1000 * abs(note.length_error), -1)
    long = note.length_error > 0
    return tr("{ms:.0f} ms long", ms=ms) if long else tr("{ms:.0f} ms short", ms=ms)


def purity(note: NoteResult) -> str:
    return NOTHING if note.purity is None else f"{100 * note.purity:.0f} %"


def longest_off(note: NoteResult) -> str:
    return tr("{seconds:.2f} s", seconds=note.longest_off) if note.longest_off else NOTHING


def vibrato(note: NoteResult) -> str:
    if note.vibrato_rate is None:
        return NOTHING
    return tr("{rate:.1f} Hz ±{cents:.0f}", rate=note.vibrato_rate, cents=note.vibrato_extent or 0)

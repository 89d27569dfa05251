"""The exercise by which the coach gets to know a voice: many leaps, sung low and high."""

from dataclasses import replace

import numpy as np

from vocaltrainer.formats.score.abc import read_abc
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.store.statistics import SungNotes

SURVEY_ID = "voice-survey"
KNOWN_INTERVALS = (3, 4, 5, 6, -3, -4, -5, -6)
ENOUGH_NOTES = 4  # of each of those intervals

_TUNE = """X:1
T:Survey
%%vocaltrainer solfege
M:4/4
L:1/4
Q:1/4=84
K:C
C E C F | C G C z | C A G z | E c A z | D B c G | E c E z | C2 z2 |]
w: do mi do fa do sol do do la sol mi do la re ti do sol mi do mi do
"""


def needs_survey(sung: SungNotes) -> bool:
    """Return whether recent takes hold too few of some common leap to judge it."""
    intervals = sung.notes["interval"]
    return any(np.sum(intervals == interval) < ENOUGH_NOTES for interval in KNOWN_INTERVALS)


def survey(voice_range: VoiceRange | None) -> list[Exercise]:
    """Return the tune low and high in the range, twice over: a fault must show in two takes."""
    tune = replace(
        read_abc(_TUNE),
        id=SURVEY_ID,
        title=tr("Leaps"),
        aim=tr("Sing it plainly. It shows the coach what to work on."),
        skills=("survey",),
    )
    if voice_range is None:
        return [tune, tune]
    low, high = map(round, tune.compass)
    lowest, highest = voice_range.low + 1 - low, voice_range.high - high
    if lowest >= highest:
        return [tune.transposed((lowest + highest + 1) // 2)] * 2
    bottom, top = replace(tune, title=tr("Low leaps")), replace(tune, title=tr("High leaps"))
    rounds = ((bottom, lowest), (top, highest), (bottom, lowest + 1), (top, highest - 1))
    return [each.transposed(shift) for each, shift in rounds]

"""The phrases of singing that is still going on."""

from vocaltrainer.music.key import Key
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.notes.boundaries import FRAMES_BEFORE
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.scoring.free.phrases import (
    LONGEST_SECONDS,
    PAUSE_SECONDS,
    FreePhrase,
    find_phrases,
)

SETTLING_SECONDS = 0.25  # after its end, a note's edge and pitch no longer move
LEAD_SECONDS = FRAMES_BEFORE * FRAME_SECONDS  # all that the hearing of a note looks back on


def phrases_so_far(
    track: Track, key: Key, tuning: Tuning
) -> tuple[list[FreePhrase], list[FreePhrase], float]:
    """Return the phrases that are over, those still open, and the time to read from next time.

    An open phrase holds only its finished notes, and a scale may yet rename them. Give the frames
    from the time that was returned up to the present, silent ones too.
    """
    if not len(track):
        return [], [], -float("inf")
    start, now = float(track.times[0]), float(track.times[-1])
    phrases = find_phrases(track, key, tuning)
    over, following = len(phrases), now - SETTLING_SECONDS
    while over and following - phrases[over - 1].offset < PAUSE_SECONDS:
        phrase = phrases[over - 1]
        whole = phrase.pattern and phrase.pattern.is_whole_drill
        if over < len(phrases) and (whole or now - phrase.onset > LONGEST_SECONDS):
            break
        over, following = over - 1, phrase.onset
    earliest = phrases[over].onset if over < len(phrases) else now - LEAD_SECONDS
    resume = max(phrases[over - 1].offset if over else start, earliest - LEAD_SECONDS)
    settled = (phrase.until(now - SETTLING_SECONDS) for phrase in phrases[over:])
    return phrases[:over], [phrase for phrase in settled if phrase], resume

"""Notes a semitone apart on one vowel, which `find_notes` often hears as one.

A slow scoop looks the same, so the parts are believed only where they make a scale.
"""

from typing import TYPE_CHECKING

import numpy as np

from vocaltrainer.music.note import Note

if TYPE_CHECKING:
    from vocaltrainer.notes.heard import Heard

SHORTEST_FRAMES = 13  # more than half a cycle of vibrato
EDGE_FRAMES = 2  # at each end of a note, which lead from and to its neighbours
SMALLEST_STEP = 0.4  # semitones; to a middle note and back, each cut shows half of a step
EVEN_SHARE = 0.22  # of the note, at least, on each side


def stepped(heard: "Heard", note: Note) -> list[Note]:
    """Return the note, or those on whose pitches it rests in turn."""
    frames = heard.frames(note.onset, note.offset)
    voiced = np.flatnonzero(np.isfinite(heard.centre[frames]))[EDGE_FRAMES:-EDGE_FRAMES]
    count = len(voiced)
    least = max(SHORTEST_FRAMES, round(EVEN_SHARE * count))
    if note.end_pitch is not None or count < 2 * least:
        return [note]
    pitches, cuts = heard.centre[frames][voiced], np.arange(least, count - least + 1)
    sums = np.cumsum(pitches - pitches.mean())[cuts - 1]
    cut = int(cuts[np.argmax(sums**2 / (cuts * (count - cuts)))])
    if abs(pitches[cut:].mean() - pitches[:cut].mean()) < SMALLEST_STEP:
        return [note]
    edge = frames.start + int(voiced[cut])
    first, second = heard.note(frames.start, edge), heard.note(edge, frames.stop)
    return [*stepped(heard, first), *stepped(heard, second)] if first and second else [note]

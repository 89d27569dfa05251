"""From a pitch track to the notes that were sung."""

from collections.abc import Sequence

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.notes.centre import centre_line, held_pitch
from vocaltrainer.notes.cover import SHORTEST_FRAMES
from vocaltrainer.notes.cues import Cues, find_cues
from vocaltrainer.notes.frames import middle
from vocaltrainer.notes.octaves import mended_pitch
from vocaltrainer.notes.slides import find_slides
from vocaltrainer.notes.spans import CONSONANT_DB, NOTE_COST, Span, steady_spans
from vocaltrainer.pitch.track import FRAME_SECONDS, Track

SOFTEST_DB = -60.0  # the level given velocity 1; full scale is 127
SYLLABLE_RISE_DB = 4.0  # in both the vowel bands and the level: a slide has no such attack
PORTAMENTO_FRAMES = 40  # a briefer slide with any consonant in it only leads to the next syllable
SLIDE_REACH = 3  # frames: a note that ends this near a slide leads into it


def find_notes(track: Track) -> list[Note]:
    """Return the sung notes in order, each with `onset`, `offset` and a fractional `pitch`.

    A note begins at its vowel. One that slides away has an `end_pitch`.
    """
    return divisions(track, centre_line(mended_pitch(track)), (NOTE_COST,))[0]


def divisions(track: Track, centre: np.ndarray, note_costs: Sequence[float]) -> list[list[Note]]:
    """Return the notes along a track's centre line, once for each cost of beginning a note.

    At a lower cost notes are divided on less evidence, which suits a score that joins them again.
    """
    if np.isfinite(centre).sum() < SHORTEST_FRAMES:
        return [[] for _ in note_costs]
    cues = find_cues(track, centre)
    slides = [(a, b) for a, b in find_slides(centre) if not _has_syllable(cues, a, b)]
    covers = (steady_spans(centre, track.level, cues, cost) for cost in note_costs)
    return [[_note(track, centre, s) for s in _with_slides(spans, slides)] for spans in covers]


def sounding_between(track: Track, first: int, end: int) -> tuple[float, float, int]:
    """Return the onset, offset and velocity of the sound in those frames."""
    onset, offset = float(track.times[first]), float(track.times[end - 1]) + FRAME_SECONDS
    loudness = 1 - middle(track.level[first:end]) / SOFTEST_DB
    return round(onset, 6), round(offset, 6), min(127, max(1, round(127 * loudness)))


def _has_syllable(cues: Cues, first: int, end: int) -> bool:
    later = slice(first + SHORTEST_FRAMES, end + SLIDE_REACH)
    if end - first < PORTAMENTO_FRAMES and (cues.peaks[later] > CONSONANT_DB).any():
        return True
    return bool((np.minimum(cues.peaks[later], cues.swell[later]) > SYLLABLE_RISE_DB).any())


def _with_slides(spans: list[Span], slides: list[tuple[int, int]]) -> list[Span]:
    """Replace the scraps along each slide by one span, joined to the note that it leaves."""
    kept: list[Span] = []
    waiting = spans[::-1]
    for first, end in slides:
        while waiting and waiting[-1].first <= first - SHORTEST_FRAMES:
            kept.append(waiting.pop())
        crossing = kept[-1:]
        while waiting and waiting[-1].first < end:
            crossing.append(waiting.pop())
        if crossing and crossing[-1].end >= end + SHORTEST_FRAMES:
            waiting.append(Span(end, crossing[-1].end))
        if kept and kept[-1].slide_from is not None:
            first = max(first, kept[-1].end)
            kept.append(Span(first, end, first))
        elif kept and kept[-1].end >= first - SLIDE_REACH:
            kept[-1] = Span(kept[-1].first, end, first)
        else:
            kept.append(Span(first, end, first))
    return kept + waiting[::-1]


def _note(track: Track, centre: np.ndarray, span: Span) -> Note:
    onset, offset, velocity = sounding_between(track, span.first, span.end)
    if span.slide_from is None:
        return Note(onset, offset, held_pitch(centre[span.first : span.end]), velocity=velocity)
    pitch = held_pitch(centre[span.first : span.slide_from + 1])
    return Note(onset, offset, pitch, velocity=velocity, end_pitch=float(centre[span.end - 1]))

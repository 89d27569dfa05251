"""From a pitch track to the notes that were sung, with no score to help."""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numba import njit

from vocaltrainer.music.note import Note
from vocaltrainer.notes.frames import middle
from vocaltrainer.notes.heard import SYLLABLE, Heard, describe
from vocaltrainer.notes.onsets import USUAL_SYLLABLE_DB, find_onsets
from vocaltrainer.notes.slides import find_slides
from vocaltrainer.pitch.track import FRAME_SECONDS, Track

LOOK_BACK = 40  # possible onsets that one note may pass over
HOPELESS = 40.0  # nats
SHORTEST_FRAMES = 6
NEIGHBOURS = 6  # notes each way, which show how long a note usually is
STRAY_DB, STRAY_SECONDS = 18.0, 0.25  # a sound this much fainter than the singing, and this brief
CONSONANT_SECONDS = 0.13
SLIDE_REACH = 0.03  # seconds: a note that ends this near a slide leads into it
SYLLABLE_ODDS = 1.0  # an onset this likely breaks a slide into notes


class NoteCosts(NamedTuple):
    """In nats, as are the odds of an onset."""

    note: float = 0.7
    astray: float = 0.22  # for each frame of a note that is a semitone off its own pitch
    silent: float = 0.15  # for each silent frame within a note
    brief: float = 4.5  # for each factor of e by which a note is under its share of the usual
    brief_share: float = 0.6


COSTS = NoteCosts()


def find_notes(track: Track) -> list[Note]:
    """Return the sung notes in order, each with `onset`, `offset` and a fractional `pitch`.

    A note begins at its vowel. One that slides away has an `end_pitch`.
    """
    return notes_in(Heard.of(track))


def notes_in(heard: Heard) -> list[Note]:
    frames, odds = find_onsets(heard)
    if not len(frames):
        return []
    edges = np.append(frames, len(heard.rows))
    starts = _divide(heard.rows, edges, odds, np.zeros(len(frames)), COSTS)
    starts = _divide(heard.rows, edges, odds, _usual_frames(starts, frames), COSTS)
    found = (heard.note(first, end) for first, end in pairwise(starts.tolist()))
    notes = [
        note for note in found if note and note.duration >= SHORTEST_FRAMES * FRAME_SECONDS - 1e-6
    ]
    notes[:-1] = [one for one, after in pairwise(notes) if not _is_consonant(heard, one, after)]
    plain = frames[odds > SYLLABLE_ODDS]
    slides = [
        (first, end)
        for first, end in find_slides(heard.centre)
        if not ((plain > first + SHORTEST_FRAMES) & (plain < end - SHORTEST_FRAMES)).any()
    ]
    return _with_slides(heard, _without_strays(heard, notes), slides)


@njit(nogil=True, cache=True, error_model="numpy")
def _divide(
    rows: np.ndarray, edges: np.ndarray, odds: np.ndarray, usual: np.ndarray, costs: NoteCosts
) -> np.ndarray:
    """Return the cheapest choice of `edges` to part the notes, the first and the last included."""
    best, before = np.zeros(len(edges)), np.zeros(len(edges), np.int64)
    for end in range(1, len(edges)):
        best[end] = np.inf
        for start in range(end - 1, max(-1, end - 1 - LOOK_BACK), -1):
            _, _, sung, astray, silent = describe(rows, edges[start], edges[end])
            blur = costs.astray * astray + costs.silent * silent
            cost = best[start] + blur + costs.note - odds[start]
            enough = max(costs.brief_share * usual[start], SHORTEST_FRAMES)
            cost += costs.brief * max(0.0, np.log(enough / (edges[end] - edges[start])))
            if sung < SHORTEST_FRAMES / 2:  # no note, so it earns nothing as one
                cost = max(cost, best[start])
            if cost < best[end]:
                best[end], before[end] = cost, start
            if blur > HOPELESS:  # reaching further back only adds to it
                break
    chosen, at = np.zeros(len(edges), np.bool_), len(edges) - 1
    while at > 0:
        chosen[at], at = True, before[at]
    chosen[0] = True
    return edges[chosen]


def _usual_frames(starts: np.ndarray, frames: np.ndarray) -> np.ndarray:
    """Return, at each of those frames, how far apart the notes around it begin."""
    gaps = np.diff(starts[:-1])
    if len(gaps) < NEIGHBOURS:
        return np.zeros(len(frames))
    usual = [middle(gaps[max(0, n - NEIGHBOURS) : n + NEIGHBOURS]) for n in range(len(gaps))]
    return np.interp(frames, starts[:-2], usual)


def _is_consonant(heard: Heard, sound: Note, vowel: Note) -> bool:
    """Whether a brief sound only leads into a vowel that opens: an m or an l, on its own pitch."""
    brief = sound.duration <= CONSONANT_SECONDS and vowel.duration > 2 * sound.duration
    if not brief or vowel.onset - sound.offset > SLIDE_REACH:
        return False
    own, opening = (
        heard.rows[heard.frames(note.onset - SLIDE_REACH, note.onset + SLIDE_REACH), SYLLABLE].max()
        for note in (sound, vowel)
    )
    return bool(own < USUAL_SYLLABLE_DB / 2 and opening > 2 * USUAL_SYLLABLE_DB)


def _without_strays(heard: Heard, notes: list[Note]) -> list[Note]:
    peaks = np.array([heard.track.level[heard.frames(n.onset, n.offset)].max() for n in notes])
    faint = peaks < middle(peaks) - STRAY_DB if notes else ()
    return [
        n for n, soft in zip(notes, faint, strict=True) if not soft or n.duration > STRAY_SECONDS
    ]


def _with_slides(heard: Heard, notes: list[Note], slides: list[tuple[int, int]]) -> list[Note]:
    """Replace the scraps along each slide by one note, joined to the note that it leaves."""
    kept: list[Note] = []
    waiting, shortest = notes[::-1], SHORTEST_FRAMES * FRAME_SECONDS
    for first, end in slides:
        slide = heard.spanning(first, end, heard.centre[first])
        slide = replace(slide, end_pitch=float(heard.centre[end - 1]))
        while waiting and waiting[-1].onset <= slide.onset - shortest:
            kept.append(waiting.pop())
        crossing = kept[-1:]
        while waiting and waiting[-1].onset < slide.offset:
            crossing.append(waiting.pop())
        if crossing and crossing[-1].offset >= slide.offset + shortest:
            arrival = heard.note(end, heard.frames(slide.offset, crossing[-1].offset).stop)
            waiting += [arrival] if arrival else []
        if kept and kept[-1].end_pitch is not None:
            kept.append(replace(slide, onset=max(slide.onset, kept[-1].offset)))
        elif kept and kept[-1].offset >= slide.onset - SLIDE_REACH:
            held = heard.note(heard.frames(kept[-1].onset, slide.onset).start, first + 1)
            kept[-1] = replace(slide, onset=kept[-1].onset, pitch=(held or slide).pitch)
        else:
            kept.append(slide)
    return kept + waiting[::-1]

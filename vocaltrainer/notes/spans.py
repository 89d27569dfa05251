"""Cutting a track into the frames of each note, as a listener would group them."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from vocaltrainer.notes.centre import held_pitch
from vocaltrainer.notes.cover import FAR, SHORTEST_FRAMES, cheapest_cover
from vocaltrainer.notes.cues import CLOSING_FRAMES, QUICK_FRAMES, Cues
from vocaltrainer.notes.frames import ahead, highest, middle

# Costs, in units of one frame sung a semitone away from its note.
VOICED_GAIN = 1.15
UNVOICED_COST = 0.5
DIP_COST = 0.06  # for each dB
DULLNESS_COST = 0.05  # for each dB
NOTE_COST = 16.0
KEEN_NOTE_COST = 7.0  # when a score says what to listen for
ATTACK_WORTH = 14.0  # taken off that for each factor of e by which an attack exceeds the faintest
STEP_WORTH = 15.0  # and likewise for a step
SLACK = 0.22  # semitones by which a voice wavers on any note, at no cost
SCOOP_SLACK = 1.2  # and just after an attack, while it finds the note

FAINTEST_ATTACK_DB = 1.5
CLEAR_ATTACK_DB = 4.0  # as after the lightest consonant
CONSONANT_DB = 2.0  # by which both the vowel bands and the level rise after one
FAINTEST_STEP = 1.5  # times the waver around it
CLEAR_STEP = 2.0
SCOOP_FRAMES = 20  # the longest that a voice takes to find its note
FALL_FRAMES = 12  # and to leave it
SCOOP_SEMITONES = 1.4  # a steady pitch further than this from a note is a note of its own
SAME_SEMITONES = 0.5  # two notes closer than this need an attack to part them
LONGER = 1.5  # times as long as its scoop or its fall, a note is at least
TOUCHING_FRAMES = 2
ONSET_REACH = 8  # frames each way over which one attack may be spread
SWELL_WEIGHT = 0.6  # of the whole level against the vowel bands, in timing an attack
MOVE_WEIGHT = 2.0  # dB of attack that a move of a semitone is worth, likewise
STRAY_DB, STRAY_FRAMES = 18.0, 25  # a sound this much fainter than the singing, and this brief


@dataclass(frozen=True)
class Span:
    first: int
    end: int  # one past the last frame
    slide_from: int | None = None  # the frame at which it starts to slide away

    @property
    def length(self) -> int:
        return self.end - self.first

    def of(self, values: np.ndarray) -> np.ndarray:
        return values[self.first : self.end]


def steady_spans(centre: np.ndarray, level: np.ndarray, cues: Cues, note_cost: float) -> list[Span]:
    """Return the frames of each held note, in order."""
    spans = _without_strays(_joined(_cover(centre, cues, note_cost), centre, cues), level)
    spans = _timed(_without_consonants(spans, cues), centre, cues)
    return [span for span in spans if np.isfinite(span.of(centre)).any()]


def _cover(centre: np.ndarray, cues: Cues, note_cost: float) -> list[Span]:
    voiced = np.isfinite(centre)
    gain = np.where(voiced, VOICED_GAIN, -UNVOICED_COST)
    gain -= DIP_COST * cues.dip + DULLNESS_COST * cues.dullness
    by_attack = ATTACK_WORTH * np.log(np.maximum(cues.peaks / FAINTEST_ATTACK_DB, 1))
    by_step = STEP_WORTH * np.log(np.maximum(cues.step / FAINTEST_STEP, 1))
    syllables = (cues.peaks > CLEAR_ATTACK_DB) & (cues.swell > 0)
    scooping = highest(syllables, SCOOP_FRAMES, 0)
    # A step just before a vowel opens is made on its consonant, where no note begins yet.
    by_step[highest(np.minimum(cues.peaks, cues.swell), 0, SCOOP_FRAMES) > CONSONANT_DB] = 0
    slack = np.where(scooping, SCOOP_SLACK, SLACK)
    opening = note_cost - np.maximum(by_attack, by_step)
    cover = cheapest_cover(centre, slack, gain, opening)
    return [Span(first, end) for first, end in cover if 2 * voiced[first:end].sum() > end - first]


def _joined(spans: list[Span], centre: np.ndarray, cues: Cues) -> list[Span]:
    joined: list[Span] = []
    for span in spans:
        touching = joined and span.first - joined[-1].end <= TOUCHING_FRAMES
        whole = _as_one(joined[-1], span, centre, cues) if touching else None
        if whole:
            joined[-1] = whole
        else:
            joined.append(span)
    return joined


def _as_one(one: Span, other: Span, centre: np.ndarray, cues: Cues) -> Span | None:
    """Return two touching spans as one note, if they are a flutter, a scoop or a fall apart."""
    apart = abs(held_pitch(one.of(centre)) - held_pitch(other.of(centre)))
    whole = Span(one.first, other.end)
    if apart < SAME_SEMITONES and cues.lasting[other.first] < CLEAR_ATTACK_DB:
        return whole
    step = cues.step[one.end - TOUCHING_FRAMES : other.first + TOUCHING_FRAMES + 1].max()
    if apart >= SCOOP_SEMITONES or (apart >= SAME_SEMITONES and step >= CLEAR_STEP):
        return None
    attacked = cues.swell[[one.first, other.first]].max() > 0
    if attacked and one.length <= SCOOP_FRAMES and other.length > LONGER * one.length:
        return whole if cues.attack[one.first] > cues.attack[other.first] else other
    return whole if other.length <= FALL_FRAMES and one.length > LONGER * other.length else None


def _without_strays(spans: list[Span], level: np.ndarray) -> list[Span]:
    peaks = np.array([span.of(level).max() for span in spans])
    faint = peaks < middle(peaks) - STRAY_DB if spans else ()
    return [s for s, soft in zip(spans, faint, strict=True) if not soft or s.length > STRAY_FRAMES]


def _without_consonants(spans: list[Span], cues: Cues) -> list[Span]:
    """Drop the brief, dull sound before a vowel opens: an m or an l with a pitch of its own."""

    def leads_into(one: Span, vowel: Span) -> bool:
        brief = one.length <= CLOSING_FRAMES and vowel.length > LONGER * one.length
        if not brief or vowel.first - one.end >= SHORTEST_FRAMES:
            return False
        duller = one.of(cues.dullness).mean() - vowel.of(cues.dullness)[: one.length].mean()
        return bool(duller > CONSONANT_DB and cues.lasting[vowel.first] > CLEAR_ATTACK_DB)

    return [one for one, after in pairwise(spans) if not leads_into(one, after)] + spans[-1:]


def _timed(spans: list[Span], centre: np.ndarray, cues: Cues) -> list[Span]:
    """Move each onset to the middle of its attack and its change of pitch, which may lie apart."""
    moved = np.abs(ahead(centre, QUICK_FRAMES - 1) - ahead(centre, -QUICK_FRAMES))
    moved = np.minimum(np.nan_to_num(moved), FAR)
    weights = (cues.attack + SWELL_WEIGHT * cues.swell + MOVE_WEIGHT * moved) ** 2
    timed: list[Span] = []
    for span in spans:
        first = max(span.first - ONSET_REACH, timed[-1].first + SHORTEST_FRAMES if timed else 0)
        frames = np.arange(first, min(span.first + ONSET_REACH, span.end - SHORTEST_FRAMES) + 1)
        if len(frames) and cues.attack[span.first] > FAINTEST_ATTACK_DB:
            span = replace(span, first=round(weights[frames] @ frames / weights[frames].sum()))
        if timed and timed[-1].end > span.first:
            timed[-1] = replace(timed[-1], end=span.first)
        timed.append(span)
    return timed

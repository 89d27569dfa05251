"""From a pitch track to phrases of named notes, each with its cents against a key and tuning."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import compress, groupby, pairwise
from typing import TYPE_CHECKING

import numpy as np

from vocaltrainer.music.key import Key, Spelling
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.notes.frames import middle
from vocaltrainer.pitch.naming import worth_naming
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.free.patterns import PASSING_SHARE, Pattern, PatternFit, find_pattern
from vocaltrainer.scoring.free.speech import BREATH_SECONDS, sung_among
from vocaltrainer.scoring.free.steps import stepped

if TYPE_CHECKING:
    from vocaltrainer.notes.heard import Heard

PAUSE_SECONDS = 1.0  # ends a phrase; a beginner's breath at the top of a scale is shorter
LONGEST_SECONDS = 30.0  # a longer phrase is parted at its widest gap
FLEETING_SECONDS = 0.12  # too brief for a listener to say whether it was in tune
JOINED_SECONDS, ONE_PITCH = 0.06, 0.5  # notes this near in time and semitones are one that wavers
AS_LOUD_DB = 6.0  # under the singing: no noise of the room
HALFWAY_CENTS = 35  # from here a pitch is as much flat of one note as sharp of the other
FEWEST_FOR_A_KEY = 4  # notes
AGREEMENT = 0.5  # length of the notes' mean direction round the semitone, if they share a key
IN_KEY_SHARE, KEY_PULL = 0.85, 0.7  # in a tune that keeps to the key, its notes reach this far


@dataclass(frozen=True)
class FinishedNote:
    sung: Note  # in the track's time, with the tuning's A4 taken off, as the grid draws it
    pitch: int  # the written note that it was meant as
    spelling: Spelling
    cents: float | None  # from that note, sharp being positive; None for a slide


@dataclass(frozen=True)
class FreePhrase:
    notes: tuple[FinishedNote, ...]  # at least one
    key: Key  # the chosen one
    own_key: Key  # a scale's or an arpeggio's, or else the same
    pattern: Pattern | None = None
    shift: float = 0.0  # cents by which the notes lie off together, if there are enough to tell
    drift: float = 0.0  # cents by which a single held note moved

    @property
    def onset(self) -> float:
        return self.notes[0].sung.onset

    @property
    def offset(self) -> float:
        return self.notes[-1].sung.offset

    @property
    def is_between_keys(self) -> bool:
        return abs(self.shift) >= HALFWAY_CENTS

    def until(self, seconds: float) -> "FreePhrase | None":
        """Return the phrase with the notes that had ended by then, if any had."""
        notes = tuple(note for note in self.notes if note.sung.offset <= seconds)
        return replace(self, notes=notes) if notes else None


def find_phrases(track: Track, key: Key, tuning: Tuning) -> list[FreePhrase]:
    """Return what was sung, in order. Speech, coughs and noise are left out."""
    if not track.voiced.any():
        return []
    from vocaltrainer.notes.find import notes_in  # loads numba, which the window must not wait for
    from vocaltrainer.notes.heard import Heard

    heard, named, phrases = Heard.of(track), worth_naming(track), []
    for sounds in _parted(notes_in(heard)):
        for notes in _parted(_audible(heard, named, sung_among(heard, sounds))):
            phrases += _phrases_of(heard, notes, key, tuning)
    return phrases


def _audible(heard: "Heard", named: np.ndarray, notes: Sequence[Note]) -> list[Note]:
    """Keep the notes that are named, and any as loud: a soft singer takes a note to be noticed."""
    spans = [heard.frames(note.onset, note.offset) for note in notes]
    levels = np.array([middle(heard.track.level[span]) for span in spans])
    kept = np.array([named[span].any() for span in spans], bool)
    if kept.any():
        kept |= levels >= middle(levels[kept]) - AS_LOUD_DB
    return list(compress(notes, kept))


def _phrases_of(
    heard: "Heard", notes: Sequence[Note], key: Key, tuning: Tuning
) -> list[FreePhrase]:
    """Name notes that have no pause between them. Several scales in a row are a phrase each."""
    finer = [part for note in notes for part in stepped(heard, note)]
    finer, notes = ([note.transposed(-tuning.offset, 0) for note in way] for way in (finer, notes))
    readings = (_patterns_in(way, key) for way in ([finer] if finer == notes else [finer, notes]))
    patterns = max(readings, key=_last_onset)
    phrases = [_as_pattern(part, fit, key, tuning) for part, fit in patterns]
    if rest := [note for note in notes if note.onset > _last_onset(patterns)]:
        phrases.append(_with_drift(heard, _as_tune(rest, key, tuning)))
    return phrases


def _last_onset(patterns: Sequence[tuple[Sequence[Note], PatternFit]]) -> float:
    return patterns[-1][0][-1].onset if patterns else -np.inf


def _parted(notes: Sequence[Note]) -> Iterator[Sequence[Note]]:
    gaps = _gaps(notes)
    pauses = (np.flatnonzero(gaps >= PAUSE_SECONDS) + 1).tolist()
    for first, end in pairwise([0, *pauses, len(notes)] if notes else []):
        while first < end - 1 and notes[end - 1].onset - notes[first].onset > LONGEST_SECONDS:
            within = sum(n.onset - notes[first].onset <= LONGEST_SECONDS for n in notes[first:end])
            least = first + within // 3
            cut = least + int(gaps[least : first + within].argmax()) + 1
            yield notes[first:cut]
            first = cut
        yield notes[first:end]


def _gaps(notes: Sequence[Note]) -> np.ndarray:
    return np.array([after.onset - note.offset for note, after in pairwise(notes)])


def _patterns_in(notes: Sequence[Note], key: Key) -> list[tuple[Sequence[Note], PatternFit]]:
    """Return patterns that part at breaths, and hold all the notes or end where a drill does."""
    breaths = (np.flatnonzero(_gaps(notes) >= BREATH_SECONDS) + 1).tolist()
    covered: dict[int, list[tuple[Sequence[Note], PatternFit]]] = {0: []}
    for end in [*breaths, len(notes)]:
        for first in list(covered):
            if fit := find_pattern(notes[first:end], key):
                covered[end] = [*covered[first], (notes[first:end], fit)]
                break
    ends = [end for end, fits in covered.items() if fits and fits[-1][1].pattern.is_whole_drill]
    return covered.get(len(notes), covered[max(ends, default=0)])


def _as_pattern(notes: Sequence[Note], fit: PatternFit, key: Key, tuning: Tuning) -> FreePhrase:
    tonic, pattern, own_key = fit.tonic(key), fit.pattern, key
    if pattern.shape != "chromatic":
        same = tonic % 12 == key.tonic.pitch_class
        own_key = Key(key.tonic, pattern.mode) if same else Key.on(tonic, pattern.mode)
    placed = [(n, place) for n, place in zip(notes, fit.places, strict=True) if place is not None]
    finished = [
        _finished(note, tonic + pattern.steps[place], key, tuning)
        for place, group in groupby(placed, key=lambda pair: pair[1])
        for note in _joined([note for note, _ in group], np.inf)
    ]
    spelt = tuple(replace(note, spelling=own_key.spell(note.pitch)) for note in finished)
    return FreePhrase(spelt, key, own_key, pattern, _shift(finished))


def _as_tune(notes: Sequence[Note], key: Key, tuning: Tuning) -> FreePhrase:
    brief = min(FLEETING_SECONDS, PASSING_SHARE * max(note.duration for note in notes))
    notes = [note for note in notes if note.duration >= brief]
    if len(joined := _joined(notes, ONE_PITCH)) < FEWEST_FOR_A_KEY:  # a tune's repeats are notes
        notes = joined
    held = np.array([note.pitch for note in notes if note.end_pitch is None])
    together = np.exp(2j * np.pi * held).mean() if len(held) >= FEWEST_FOR_A_KEY else 0j
    shared = abs(together) >= AGREEMENT
    shift = float(np.angle(together)) / (2 * np.pi) if shared else 0.0
    in_key = shared and np.mean([key.holds(pitch - shift) for pitch in held]) >= IN_KEY_SHARE
    finished = [
        _finished(note, _meant(note.pitch - shift, key if in_key else None), key, tuning)
        for note in notes
    ]
    return FreePhrase(tuple(finished), key, key, shift=_shift(finished) if shared else 0.0)


def _meant(pitch: float, key: Key | None) -> int:
    nearest = round(pitch)
    other = nearest + (1 if pitch > nearest else -1)
    pulled = key and not key.holds(nearest) and key.holds(other) and abs(pitch - other) <= KEY_PULL
    return other if pulled else nearest


def _joined(notes: Sequence[Note], semitones: float) -> list[Note]:
    """Make one note of those that run into one another within so many semitones."""
    joined = list(notes[:1])
    for note in notes[1:]:
        last = joined[-1]
        held = last.end_pitch is None and note.end_pitch is None
        near = note.onset - last.offset <= JOINED_SECONDS
        if held and near and abs(note.pitch - last.pitch) <= semitones:
            pitch = np.average((last.pitch, note.pitch), weights=(last.duration, note.duration))
            joined[-1] = replace(last, offset=note.offset, pitch=float(pitch))
        else:
            joined.append(note)
    return joined


def _finished(sung: Note, pitch: int, key: Key, tuning: Tuning) -> FinishedNote:
    cents = 100 * (sung.pitch + tuning.offset - tuning.sounding(pitch, key))
    return FinishedNote(sung, pitch, key.spell(pitch), cents if sung.end_pitch is None else None)


def _shift(notes: Sequence[FinishedNote]) -> float:
    return middle(np.array([note.cents for note in notes if note.cents is not None]))


def _with_drift(heard: "Heard", phrase: FreePhrase) -> FreePhrase:
    pitches = heard.pitches(phrase.onset, phrase.offset)
    if len(phrase.notes) > 1 or len(pitches) < 3:
        return phrase
    first, _, last = np.array_split(pitches, 3)
    return replace(phrase, drift=100 * (middle(last) - middle(first)))

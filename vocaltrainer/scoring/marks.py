"""The marks of one note: pitch, steadiness, rhythm, slide and swell."""

from dataclasses import replace

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.notes.centre import body
from vocaltrainer.notes.frames import frame_count, middle, runs
from vocaltrainer.notes.heard import Heard
from vocaltrainer.pitch.track import FRAME_SECONDS
from vocaltrainer.scoring.result import NoteResult
from vocaltrainer.voice.vibrato import vibrato_of

PURE_CENTS = 50.0
ONE_PITCH = 1.0  # semitones within which singing is one pitch that wavers
ORNAMENT_SHARE = 0.25  # of a note, which may be a scoop or a grace note at no cost
ORNAMENT_FRAMES = 15  # and this much in any case

GRACE_SECONDS = 0.03  # no listener hears a timing error this small
BREATH_SECONDS, BREATH_SHARE = 0.4, 0.5  # a phrase may end early by the shorter of the two
CONSONANT_SECONDS = 0.2  # the longest sound between two vowels that still joins them
CONSONANT_DB = 30.0  # under the note; anything fainter is silence

SLIDE_END_SHARE = 0.15  # of a slide, in which each end is looked for
ARRIVAL_SECONDS = 0.12  # a slide may reach its goal this far into the next note
SLIDE_WAVER = 0.5  # semitones that a slide may fall back at no cost
SLIDE_PARTS = 8  # of the interval; each is either passed through or jumped

SWELL_DB = 6.0  # the change in level that earns a hairpin full marks


def pitch_score(cents: float) -> float:
    return max(0.0, 100 - abs(cents))


def rhythm_score(target: Note, sung: Note, *, spare: float = 0.0) -> float:
    """Return 0 to 100: the share of the target left after the timing errors that can be heard.

    The note may end `spare` seconds early, for a breath or the next consonant.
    """
    overrun = sung.offset - target.offset
    errors = (abs(sung.onset - target.onset), max(overrun, -overrun - spare))
    heard = sum(max(0.0, error - GRACE_SECONDS) for error in errors)
    return 100 * max(0.0, 1 - heard / max(target.duration, FRAME_SECONDS))


def spare_time(heard: Heard, due: Note, sung: Note, following: Note | None) -> float:
    """Return the seconds by which a note may fairly end early."""
    if due.staccato:
        return 0.0
    breath = min(BREATH_SECONDS, BREATH_SHARE * due.duration) if due.ends_phrase else 0.0
    if following is None or not 0 < following.onset - sung.offset <= CONSONANT_SECONDS:
        return breath
    voice = heard.track.level[heard.frames(sung.onset, sung.offset)]
    between = heard.track.level[heard.frames(sung.offset, following.onset)]
    if len(voice) and len(between) and middle(between) > middle(voice) - CONSONANT_DB:
        return max(breath, following.onset - sung.offset)
    return breath


def with_rhythm(result: NoteResult, due: Note, sung: Note, spare: float) -> NoteResult:
    forgiven = min(spare, max(0.0, due.offset - sung.offset))
    return replace(
        result,
        rhythm_score=rhythm_score(due, sung, spare=spare),
        onset_error=sung.onset - due.onset,
        length_error=sung.duration + forgiven - due.duration,
    )


def pitch_mark(heard: Heard, written: Note, target: Note, sung: Note, shift: float) -> NoteResult:
    """Mark the pitch of a note that should sound as `target`, `shift` semitones away by right."""
    result = NoteResult(written, sung, pitch_score=0.0 if target.pitched else None)
    if not target.pitched:
        return result
    if target.end_pitch is not None:
        return _with_slide(result, heard, sung, target.pitch + shift, target.end_pitch + shift)
    return _with_pitch(result, heard, sung, target.pitch + shift)


def _with_pitch(result: NoteResult, heard: Heard, sung: Note, pitch: float) -> NoteResult:
    cents = 100 * (sung.pitch - pitch)
    held = body(heard.pitches(sung.onset, sung.offset))
    elsewhere = int(np.sum(np.abs(held - sung.pitch) > ONE_PITCH))
    ornament = elsewhere <= max(ORNAMENT_FRAMES, ORNAMENT_SHARE * len(held))
    off = 100 * np.abs(held - pitch) > PURE_CENTS
    return replace(
        result,
        cents=cents,
        pitch_score=pitch_score(cents) * (1.0 if ornament else 1 - elsewhere / len(held)),
        purity=1 - float(off.mean()) if len(off) else 0.0,
        longest_off=FRAME_SECONDS * max((end - first for first, end in runs(off)), default=0),
    )


def with_vibrato(result: NoteResult, heard: Heard) -> NoteResult:
    """Measure the vibrato of a held note. It changes no mark."""
    if result.sung is None or result.purity is None:
        return result
    vibrato = vibrato_of(heard.track, result.sung)
    if vibrato is None:
        return result
    return replace(result, vibrato_rate=vibrato.rate, vibrato_extent=vibrato.extent)


def _with_slide(
    result: NoteResult, heard: Heard, sung: Note, pitch: float, end_pitch: float
) -> NoteResult:
    """Mark a glissando on its two ends, and on moving one way without a break."""
    path = heard.pitches(sung.onset, sung.offset)
    if not len(path):
        return result
    direction, reach = np.sign(end_pitch - pitch) or 1.0, SLIDE_END_SHARE * sung.duration
    leaving = path[: max(1, frame_count(reach))]
    arriving = np.append(
        heard.pitches(sung.offset - reach, sung.offset + ARRIVAL_SECONDS), path[-1]
    )
    errors = [100 * _closest(leaving - pitch), 100 * _closest(arriving - end_pitch)]
    onward = direction * path
    one_way = np.mean(np.maximum.accumulate(onward) - onward <= SLIDE_WAVER)
    unbroken = min(1.0, (len(path) * FRAME_SECONDS + GRACE_SECONDS) / sung.duration)
    parts = np.floor((path - pitch) / (end_pitch - pitch or 1) * SLIDE_PARTS)
    return replace(
        result,
        cents=max(errors, key=abs),
        pitch_score=float(np.mean([pitch_score(error) for error in errors]) * one_way * unbroken),
        glide=float(np.isin(np.arange(1, SLIDE_PARTS - 1), parts).mean()),
    )


def _closest(errors: np.ndarray) -> float:
    return float(errors[np.abs(errors).argmin()])


def swell_score(heard: Heard, notes: list[Note], hairpin: int) -> float:
    """Return 0 to 100 for the slope of the level over the notes under one hairpin."""
    indices = np.arange(*heard.frames(notes[0].onset, notes[-1].offset).indices(len(heard.track)))
    sounding = np.zeros(len(indices), bool)
    for note in notes:
        times = heard.track.times[indices]
        sounding |= (times > note.onset + GRACE_SECONDS) & (times < note.offset - GRACE_SECONDS)
    frames = heard.track[indices[sounding]]
    if len(frames) < 2:
        return 0.0
    change = np.polyfit(frames.times, frames.level, 1)[0] * np.ptp(frames.times)
    return float(100 * np.clip(hairpin * change / SWELL_DB, 0, 1))

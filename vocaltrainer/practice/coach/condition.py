"""How the voice is today, against this singer's own usual. None of it is a medical finding."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from vocaltrainer.language import mark, tr
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.store.statistics import SungNotes
from vocaltrainer.store.voice_checks import VoiceCheck
from vocaltrainer.voice.quality import VoiceQuality

BASELINE_CHECKS = 10
CHECKS_BEFORE_REST = 3  # with fewer, the baseline is too unsure to send anyone to rest
CHECK_HOURS = 8  # after this long, a check says nothing of the voice now
SAME_NOTE_SEMITONES = 3  # the figures change with pitch
ROOM_MARGIN_DB = 4  # a room this near the voice's own noise is what gets measured
WORSE_RATIO = 1.6  # healthy voices vary by about a third from day to day
WORSE_DB = 4.0
TOP_SEMITONES = 5  # the top of the range
SAG_CENTS = 25
SAG_NOTES = 6  # top notes that are compared, early against late
SAG_STANDARD_ERRORS = 3
SPARED_SEMITONES = 3  # taken off the top for a tired voice
NARROWEST_SEMITONES = 9

State = Literal["unknown", "first", "noisy", "usual", "tired", "rest"]


@dataclass(frozen=True)
class VoiceMeasure:
    title: str
    unit: str
    least_change: float  # a smaller one means nothing, whatever its ratio


MEASURES = {
    "wander": VoiceMeasure(mark("Steadiness"), mark("±{value:.0f} cents"), 6),
    "jitter": VoiceMeasure(mark("Jitter"), "{value:.2f} %", 0.2),
    "shimmer": VoiceMeasure(mark("Shimmer"), "{value:.1f} %", 1.5),
    "harmonicity": VoiceMeasure(mark("Harmonics to noise"), mark("{value:.0f} dB"), WORSE_DB),
}
ADVICE: dict[State, str] = {
    "unknown": mark("Hold “ah” for a few seconds, to see how your voice compares with its usual."),
    "first": mark("This starts your baseline. Later checks on the same note are compared with it."),
    "noisy": mark("The room is too noisy to compare. Try somewhere quieter, or come closer."),
    "usual": mark("Your voice sounds as it usually does."),
    "tired": mark("Your voice is less even than usual, so today's practice spares the top notes."),
    "rest": mark("Your voice is much less even than usual. A rest may do more good than practice."),
}


@dataclass(frozen=True)
class Condition:
    state: State = "unknown"
    quality: VoiceQuality | None = None
    baseline: VoiceQuality | None = None
    worse: tuple[str, ...] = ()  # keys of MEASURES

    @property
    def advice(self) -> str:
        return tr(ADVICE[self.state])

    @property
    def strained(self) -> bool:
        return self.state in ("tired", "rest")


def condition(checks: Sequence[VoiceCheck], now: float) -> Condition:
    """Judge the latest check, if it is recent, against the earlier ones that are like it."""
    if not checks or now - checks[-1].created > CHECK_HOURS * 3600:
        return Condition()
    latest = checks[-1].quality
    earlier = _comparable(checks)
    if not earlier:
        return Condition("first", latest)
    usual = {name: _median(earlier, name) for name in ("pitch", *MEASURES)}
    baseline = VoiceQuality(**usual)
    worse = tuple(name for name in MEASURES if _is_worse(name, getattr(latest, name), usual[name]))
    if len(worse) < 2:  # any one measure can stray by itself
        return Condition("usual", latest, baseline, worse)
    if latest.clearance is not None and latest.clearance < latest.harmonicity + ROOM_MARGIN_DB:
        return Condition("noisy", latest, baseline)
    rest = len(worse) > 2 and len(earlier) >= CHECKS_BEFORE_REST
    return Condition("rest" if rest else "tired", latest, baseline, worse)


def usual_pitch(checks: Sequence[VoiceCheck]) -> int | None:
    """Return the note on which this singer makes the check."""
    recent = sorted(check.quality.pitch for check in checks[-BASELINE_CHECKS:])
    return round(recent[len(recent) // 2]) if recent else None


def top_sags(sitting: SungNotes, voice_range: VoiceRange) -> bool:
    """Return whether the latest top notes are clearly flatter than the sitting's first ones."""
    order = np.argsort(-sitting.take, kind="stable")
    cents, pitch = sitting.column("cents")[order], sitting.column("pitch")[order]
    top = cents[(pitch > voice_range.high - TOP_SEMITONES) & np.isfinite(cents)]
    if len(top) < 2 * SAG_NOTES:
        return False
    early, late = top[: len(top) // 2], top[-SAG_NOTES:]
    scatter = np.median(np.abs(np.diff(top)))  # close to the deviation, and blind to the sag
    chance = SAG_STANDARD_ERRORS * scatter * np.sqrt(1 / len(early) + 1 / len(late))
    drop = np.median(early) - np.median(late)
    return bool(drop >= max(SAG_CENTS, chance) and np.median(late) <= -SAG_CENTS)


def narrowed(voice_range: VoiceRange) -> VoiceRange:
    least = min(voice_range.high, voice_range.low + NARROWEST_SEMITONES)
    return VoiceRange(voice_range.low, max(least, voice_range.high - SPARED_SEMITONES))


def _comparable(checks: Sequence[VoiceCheck]) -> list[VoiceQuality]:
    """Return the baseline's checks. Today's count only while there are no older ones."""
    latest = checks[-1]
    alike = [
        check
        for check in checks[:-1]
        if check.microphone == latest.microphone
        and abs(check.quality.pitch - latest.quality.pitch) <= SAME_NOTE_SEMITONES
    ]
    older = [check for check in alike if latest.created - check.created > CHECK_HOURS * 3600]
    return [check.quality for check in (older or alike)[-BASELINE_CHECKS:]]


def _median(qualities: Sequence[VoiceQuality], name: str) -> float:
    return float(np.median([getattr(quality, name) for quality in qualities]))


def _is_worse(name: str, value: float, usual: float) -> bool:
    least = MEASURES[name].least_change
    if name == "harmonicity":
        return value <= usual - least
    return value >= max(usual * WORSE_RATIO, usual + least)

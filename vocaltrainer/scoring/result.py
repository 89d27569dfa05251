"""What a take earned. Plain values with None for "not measured", so that they store as JSON."""

from dataclasses import dataclass

from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning


@dataclass(frozen=True)
class NoteResult:
    target: Note
    sung: Note | None = None  # in the track's time, at A4 = 440; None if the note was missed
    cents: float | None = None  # sharp is positive
    pitch_score: float | None = 0.0  # None for an unpitched note
    rhythm_score: float = 0.0
    onset_error: float | None = None  # seconds; late is positive
    length_error: float | None = None  # seconds; long is positive
    purity: float | None = None  # share of the note within 50 cents of the target, 0 to 1
    longest_off: float | None = None  # seconds in the longest run outside that band
    vibrato_rate: float | None = None  # Hz
    vibrato_extent: float | None = None  # cents each way
    dynamics_score: float | None = None  # only for a crescendo or decrescendo
    glide: float | None = None  # only for a glissando: the share of its interval slid through


@dataclass(frozen=True)
class Result:
    pitch_score: float
    rhythm_score: float
    overall: float
    notes: tuple[NoteResult, ...]  # one for each written note
    timing: str = "strict"
    start: float = 0.0  # seconds into the track at which the exercise began
    octaves: int = 0  # the whole take was sung this many octaves above the written pitch
    offset_cents: float = 0.0  # how far the singer began from the written key
    drift_cents: float = 0.0  # how far the key moved from start to end
    tempo: float | None = None  # the tempo that the singer took, in free timing
    similarity: float | None = None  # 0 to 100, to the teacher's curve
    vowel_score: float | None = None  # 0 to 100, when the exercise names a vowel
    advice: tuple[str, ...] = ()
    tuning: Tuning = Tuning()  # that the take was scored in
    astray_seconds: float = 0.0  # of held notes that lie on no target, if most targets are unsung

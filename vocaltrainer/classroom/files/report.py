"""A report: one take as a small file, with its scores, sung notes and pitch curve."""

from dataclasses import dataclass, replace
from typing import Any

from vocaltrainer.classroom.files import bounds, container
from vocaltrainer.classroom.files.curve import PackedCurve, check_curve
from vocaltrainer.classroom.files.field_types import Id, Moment, Name
from vocaltrainer.classroom.files.plausible import (
    check_exercise,
    check_extent,
    check_moment,
    is_possible,
    within,
)
from vocaltrainer.classroom.files.refusals import check_letters, check_seconds, require
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.tuning import TEMPERAMENTS
from vocaltrainer.scoring.result import Result

SUNG_MEMBER = "sung.abc"
AUDIO_MEMBER = "audio.ogg"
RESULT_DECIMALS = 3  # a millisecond, or a tenth of a cent
WIDEST_CENTS = 15_000  # from the lowest pitch to the highest
A4_BOUNDS = (220, 880)  # Hz


@dataclass(frozen=True)
class Report:
    id: Id  # the same for every report of one take, with audio or without
    pupil_id: Id
    pupil: Name
    title: Name
    created: Moment  # when the take was sung
    curve: PackedCurve
    exercise: Exercise | None = None  # in the key and tempo sung; None for a free recording
    result: Result | None = None
    assignment_id: Id | None = None
    assignment: Name = ""
    task_id: Id | None = None
    abc: str = ""  # the notes as they were sung
    audio: bytes = b""  # Ogg, on the curve's clock


def _bare(exercise: Exercise) -> Exercise:
    """Return only what a teacher needs to read a take. Above all, no path leaves or comes in."""
    notes = tuple(replace(note, verses=()) for note in exercise.notes)
    alone = replace(exercise, notes=notes, parts=(), part=0)
    return replace(
        alone, aim="", skills=(), accompaniment=(), backing=None, teacher=None, curve=None
    )


def pack_report(report: Report) -> bytes:
    exercise = report.exercise and _bare(report.exercise)
    document = container.lean(replace(report, exercise=exercise, result=None, abc="", audio=b""))
    if report.result:
        document["result"] = container.lean(report.result, RESULT_DECIMALS)
        for note in document["result"]["notes"]:
            del note["target"]  # it is the exercise's note at the same index
    members = {SUNG_MEMBER: report.abc.encode()}
    if report.audio:
        members[AUDIO_MEMBER] = report.audio
    return container.readable(container.pack(container.REPORT, document, members), unpack_report)


def _restore_targets(document: dict[str, Any]) -> None:
    try:
        pairs = zip(document["result"]["notes"], document["exercise"]["notes"], strict=True)
        for note, target in pairs:
            note["target"] = target
    except (KeyError, TypeError, ValueError):
        require(False, "result")


def _check_result(result: Result) -> None:
    scores = [result.pitch_score, result.rhythm_score, result.overall]
    require(within([*scores, result.similarity, result.vowel_score], 0, 100), "result")
    check_seconds(result.start, "start")
    require(abs(result.octaves) <= 10, "octaves")
    require(
        within([result.offset_cents, result.drift_cents], -WIDEST_CENTS, WIDEST_CENTS), "result"
    )
    require(within([result.astray_seconds], 0, bounds.SECONDS), "result")
    require(result.timing in ("strict", "free") and within([result.tempo], 0, 10**4), "timing")
    require(within([result.tuning.a4], *A4_BOUNDS), "tuning")
    require(result.tuning.temperament in TEMPERAMENTS, "tuning")
    check_letters(sum(map(len, result.advice)), bounds.TEXT_LETTERS, "advice")
    check_extent((note.sung for note in result.notes if note.sung), "sung")
    for note in result.notes:
        require(within([note.pitch_score, note.rhythm_score], 0, 100), "result")
        require(within([note.cents], -WIDEST_CENTS, WIDEST_CENTS), "cents")
        require(within([note.onset_error], -bounds.SECONDS, bounds.SECONDS), "onset_error")
        require(note.sung is None or is_possible(note.sung), "sung")


def unpack_report(contents: bytes) -> Report:
    document, members = container.unpack(container.REPORT, contents)
    if document.get("result") is not None:
        _restore_targets(document)
    report = container.typed(document, Report)
    check_moment(report.created, "created")
    check_curve(report.curve)
    if report.exercise:
        check_exercise(report.exercise)
    if report.result:
        _check_result(report.result)
    audio = members.get(AUDIO_MEMBER, b"")
    require(not audio or container.is_sound(audio), AUDIO_MEMBER)
    abc = members.get(SUNG_MEMBER, b"")
    container.check_size(len(abc), bounds.DOCUMENT_BYTES)
    exercise = report.exercise and _bare(report.exercise)
    return replace(report, exercise=exercise, abc=abc.decode(errors="replace"), audio=audio)

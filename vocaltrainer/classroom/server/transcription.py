"""The route that turns a recording into notes, for clients that cannot track pitch themselves."""

import threading
from http import HTTPStatus

from fastapi import APIRouter, HTTPException

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.protocol import SungNote, Transcription
from vocaltrainer.classroom.server.access import Anyone
from vocaltrainer.classroom.server.bodies import RecordingBody, senders_fault, takes_bytes
from vocaltrainer.errors import OverLimitError

AT_ONCE = 2  # recordings; more would take the processor from the handing in of homework
BUSY_SECONDS = 10  # about as long as the longest recording takes

routes = APIRouter(tags=["transcription"])
_turns = threading.BoundedSemaphore(AT_ONCE)


def _too_long() -> OverLimitError:
    limit = f"{bounds.RECORDING_SECONDS // 60} minutes ({bounds.RECORDING_SECONDS} seconds)"
    return OverLimitError(f"The recording is over the limit of {limit}.")


def _notes_in(recording: bytes) -> Transcription:
    from vocaltrainer.classroom.files.sound_coding import scratch_file, sung_abc
    from vocaltrainer.formats.sound.samples import audio_blocks
    from vocaltrainer.notes.find import find_notes
    from vocaltrainer.pitch.track import Track
    from vocaltrainer.pitch.tracker import PitchTracker

    with scratch_file("The recording", recording) as path:
        try:
            blocks = audio_blocks(path)
        except OverLimitError as error:  # the app's own limit, which is not the one to name
            raise _too_long() from error
        tracker, pieces, seconds = PitchTracker(blocks.rate), [], 0.0
        for block in blocks:
            seconds += len(block) / blocks.rate
            if max(seconds, blocks.seconds) > bounds.RECORDING_SECONDS:
                raise _too_long()
            pieces.append(tracker.push(block))
    notes = find_notes(Track.join([*pieces, tracker.flush()]))
    sung = tuple(SungNote(note.onset, note.offset, note.pitch) for note in notes)
    return Transcription(sung_abc(notes, "Recording"), sung)


@routes.post("/transcriptions", openapi_extra=takes_bytes("audio/*"))
def transcribe(_: Anyone, body: RecordingBody) -> Transcription:
    """Return the notes, as ABC and as they were sung. The body is a sound file, and is not kept."""
    if not _turns.acquire(blocking=False):
        detail = "The server is busy with other recordings."
        raise HTTPException(
            HTTPStatus.TOO_MANY_REQUESTS, detail, {"Retry-After": str(BUSY_SECONDS)}
        )
    try:
        with senders_fault():
            return _notes_in(body.read())
    finally:
        _turns.release()

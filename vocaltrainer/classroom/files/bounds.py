"""The most that a class file or a request may hold. docs/class-formats.md states each limit."""

from vocaltrainer.formats.limits import MEGABYTE

FILE_BYTES = 50 * MEGABYTE  # packed or unpacked; about an hour of recordings
DOCUMENT_BYTES = 8 * MEGABYTE  # the JSON inside a file; an hour's curve takes under 2 MB
TASKS = 100  # exercises in one assignment
MEMBERS = 2 * TASKS + 1  # a backing and a teacher's recording for each, and the document
NOTES = 20_000  # in one exercise; an oratorio's solo part has fewer
SECONDS = 2 * 3600  # of an exercise or a take
NAME_LETTERS = 200
TEXT_LETTERS = 10_000  # instructions and comments

REQUEST_BYTES = 4096  # a JSON request holds little more than a name and a code
HELD_TOKENS = 20  # that a pupil shows on joining; they fit within REQUEST_BYTES
RECORDING_BYTES = 30 * MEGABYTE  # five minutes of 16-bit 48 kHz mono WAV
RECORDING_SECONDS = 300
PUPIL_BYTES = 500 * MEGABYTE  # of one pupil's reports, so that nobody fills the server's disk
CLASS_PUPILS = 1000
WRONG_CODES = 10  # from one address within WRONG_CODE_SECONDS
WRONG_CODE_SECONDS = 300
STALL_SECONDS = 30.0  # for a request's headers, and of silence within its body
SLOWEST_BYTES = 500  # a second; the poorest mobile link sends several times as much
PERSON_UPLOADS = 2  # at once; the app sends one file at a time
UPLOADS = 32  # at once in all, beyond SMALL_BYTES each; they take up to 1.6 GB of the disk
SMALL_BYTES = 64_000  # of a body, held in memory; a report with no audio is far smaller

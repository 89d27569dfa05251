"""How much we agree to read. Each limit is far above real use; past it we refuse at once."""

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr

MEGABYTE = 1_000_000

SCORE_BYTES = 50 * MEGABYTE  # MusicXML is wordy: an oratorio takes about 20 MB
TEXT_BYTES = 10 * MEGABYTE  # ABC, UltraStar and MIDI: a book of 10,000 tunes takes 4 MB
UNPACKED_BYTES = 2000 * MEGABYTE  # all the members of an archive, which may hold recordings
ARCHIVE_MEMBERS = 10_000
AUDIO_SECONDS = 4 * 3600  # a long rehearsal
AUDIO_RATES = range(1000, 768_001)  # Hz
AUDIO_CHANNELS = range(1, 1025)  # as many as libsndfile takes
NOTES = 100_000  # in all parts, after repeats: a choral movement with orchestra has 20,000
BARS = 20_000  # in one part, after repeats
PARTS = 200
EXERCISE_SECONDS = 4 * 3600
SLOWEST_TEMPO, FASTEST_TEMPO = 5, 1000  # quarters a minute, when one is asked for
TRANSPOSITION = 127  # semitones each way, when one is asked for: from end to end of MIDI's range
PITCHES = range(128)  # all that MIDI can name
WRITTEN_PITCHES = range(-12, 128)  # and an octave below, where some programs put a placeholder


def check_plain_size(size: int) -> None:
    if size > TEXT_BYTES:
        raise VocalTrainerError(
            tr("The file is larger than the limit of {size:g} MB.", size=TEXT_BYTES / MEGABYTE)
        )


def check_parts(count: int) -> None:
    if count > PARTS:
        raise VocalTrainerError(tr("The music has more than {limit} parts.", limit=PARTS))


def check_notes(count: int) -> None:
    if count > NOTES:
        raise VocalTrainerError(
            tr("The music has more than {limit} notes once repeats are played.", limit=NOTES)
        )


def check_bars(count: float) -> None:
    if count > BARS:
        raise VocalTrainerError(
            tr("The music has more than {limit} bars once repeats are played.", limit=BARS)
        )


def check_duration(seconds: float) -> None:
    if seconds > EXERCISE_SECONDS:
        raise VocalTrainerError(
            tr("The music lasts more than {hours} hours.", hours=EXERCISE_SECONDS // 3600)
        )

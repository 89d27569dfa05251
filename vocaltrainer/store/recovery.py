"""Taking up whatever a kill, a power cut, a full disk or a damaged database left undone."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from filelock import FileLock, Timeout

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import NewerVersionError
from vocaltrainer.language import tr
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import Track
from vocaltrainer.store import profiles
from vocaltrainer.store.database import Database, Statement
from vocaltrainer.store.home import aside_folder
from vocaltrainer.store.saved_take import Take
from vocaltrainer.store.take_files import TakeFiles
from vocaltrainer.store.take_rows import insertion
from vocaltrainer.store.take_writer import clear_away, settle, take_lock

REINDEX: Statement = ("INSERT OR IGNORE INTO chores VALUES ('reindex')", ())
SHORTEST_SECONDS = 0.1  # less than this holds no note
STATEMENTS_AT_ONCE = 600  # short transactions, so that a take being saved does not wait


def recover_takes(files: TakeFiles, database: Database) -> Iterator[Take]:
    """Save and yield each unfinished take that no living process is working on."""
    for take_id in sorted({path.stem for path in files.recording.glob("[!.]*")}):
        lock = take_lock(files, take_id)
        try:
            lock.acquire()
        except Timeout:
            continue
        try:
            take = _recover(files, database, take_id, lock)
        finally:
            lock.release()
        if take:
            yield take


def is_recording(files: TakeFiles) -> bool:
    """Return whether any living process is working on a take."""
    try:
        for path in files.recording.glob("*.lock"):
            with take_lock(files, path.stem):
                pass
    except Timeout:
        return True
    return False


def reindex(files: TakeFiles, database: Database) -> None:
    """Fill a new database from the spare copies that lie beside the tracks."""
    if not database.query("SELECT 1 FROM chores WHERE name = 'reindex'"):
        return
    known = {take_id for (take_id,) in database.query("SELECT id FROM takes")}
    statements: list[Statement] = []
    for take_id in sorted(set(files.analysed()) - known):
        with suppress(VocalTrainerError):
            take, track = files.read_analysis(take_id)
            has_audio = files.raw(take_id).exists() or files.flac(take_id).exists()
            _singer_of(database, take)
            statements += insertion(replace(take, has_audio=has_audio), track)
        if len(statements) >= STATEMENTS_AT_ONCE:
            database.write(*statements)
            statements = []
    database.write(*statements, ("DELETE FROM chores WHERE name = 'reindex'", ()))


def _recover(files: TakeFiles, database: Database, take_id: str, lock: FileLock) -> Take | None:
    if not files.marker(take_id).exists():  # cut off before its first sample, or after its end
        clear_away(files, take_id, lock)
        return None
    if database.query("SELECT 1 FROM takes WHERE id = ?", [take_id]):
        settle(files, take_id, lock)
        return None
    try:
        take, track = _analysed(files, database, take_id)
    except NewerVersionError:
        return None  # the version that began it will finish it
    except VocalTrainerError:
        folder = aside_folder(files.home, "unfinished")
        for path in filter(Path.exists, (files.raw(take_id), files.marker(take_id))):
            path.rename(folder / path.name)
        return None
    if take.duration < SHORTEST_SECONDS:
        clear_away(files, take_id, lock)
        return None
    _singer_of(database, take)
    files.write_analysis(take, track)
    database.write(*insertion(take, track))
    settle(files, take_id, lock)
    return files.located(take)


def _analysed(files: TakeFiles, database: Database, take_id: str) -> tuple[Take, Track]:
    with suppress(VocalTrainerError):
        return files.read_analysis(take_id)
    take = files.read_marker(take_id)
    samples, rate = files.read_audio(take_id)
    notice = tr("This take was cut off, and has been recovered.")
    take = replace(take, duration=len(samples) / rate, recovered=True, notices=(notice,))
    if take.duration < SHORTEST_SECONDS:
        return take, Track.empty()
    from vocaltrainer.pitch.tracker import track_pitch
    from vocaltrainer.scoring.score import score

    track = track_pitch(samples, rate)
    if take.exercise and track.voiced.any():
        with suppress(VocalTrainerError):
            tuning = _singer_of(database, take).tuning
            result = score(
                take.exercise,
                track,
                start=take.offset or None,
                a4=tuning.a4,
                temperament=tuning.temperament,
            )
            take = replace(take, result=result, offset=float(result.start))
    return take, track


def _singer_of(database: Database, take: Take) -> Singer:
    """Return the take's singer, who is made anew if the profile was lost."""
    for singer in profiles.singers(database):
        if singer.id == take.singer_id:
            return singer
    name = tr("Singer {number}", number=take.singer_id)
    return profiles.save_singer(database, Singer(take.singer_id, name))

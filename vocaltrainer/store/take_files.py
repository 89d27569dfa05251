"""The files of takes: sound, pitch track, and copies of the recordings that exercises use."""

import io
import os
import shutil
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import from_versioned_json, to_json
from vocaltrainer.formats.files import digest_of, native, replacing, write_file
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Recording
from vocaltrainer.pitch.track import Track
from vocaltrainer.store.home import disk_full
from vocaltrainer.store.saved_take import Take

VERSION = 1
QUIET_PEAK = 0.03  # under -30 dBFS, 16 bits would add audible noise
BANDS_TYPE = np.float16  # good to 0.06 dB
BLOCK_FRAMES = 1 << 16
NAME_LETTERS = 32  # of its digest, in the name of a copied recording


@dataclass(frozen=True)
class _Record:
    version: int
    take: Take


@dataclass(frozen=True)
class TakeFiles:
    home: Path

    @property
    def recording(self) -> Path:
        """The folder of takes that are being sung, or whose sound is not yet compressed."""
        return self.home / "recording"

    @property
    def takes(self) -> Path:
        return self.home / "takes"

    @property
    def sounds(self) -> Path:
        return self.home / "sounds"

    def raw(self, take_id: str) -> Path:
        return self.recording / f"{take_id}.au"

    def marker(self, take_id: str) -> Path:
        return self.recording / f"{take_id}.json"

    def flac(self, take_id: str) -> Path:
        return self.takes / take_id[:2] / f"{take_id}.flac"

    def analysis(self, take_id: str) -> Path:
        return self.takes / take_id[:2] / f"{take_id}.npz"

    def corrections(self, key: str) -> Path:
        """Return the notes corrected in the Studio, for a take's id or a file's digest."""
        return self.home / "corrections" / f"{key}.json"

    def analysed(self) -> Iterator[str]:
        """Yield the id of every take that has a track on the disk."""
        return (path.stem for path in self.takes.glob("*/*.npz") if path.stem.isalnum())

    def write_marker(self, take: Take) -> None:
        write_file(self.marker(take.id), to_json(_Record(VERSION, take)))

    def read_marker(self, take_id: str) -> Take:
        return _take_in(self.marker(take_id).read_bytes())

    def write_analysis(self, take: Take, track: Track) -> None:
        """Store the track with a spare copy of the take, from which a database can be rebuilt."""
        packed = io.BytesIO()
        np.savez_compressed(
            packed,
            record=np.frombuffer(to_json(_Record(VERSION, take)), np.uint8),
            times=track.times,
            f0=track.f0,
            confidence=track.confidence,
            level=track.level,
            bands=track.bands.astype(BANDS_TYPE),
        )
        self.analysis(take.id).parent.mkdir(parents=True, exist_ok=True)
        write_file(self.analysis(take.id), packed.getvalue())

    def read_analysis(self, take_id: str) -> tuple[Take, Track]:
        path = self.analysis(take_id)
        try:
            with path.open("rb") as file, np.load(file) as arrays:
                take = _take_in(arrays["record"].tobytes())
                columns = [arrays[name] for name in ("times", "f0", "confidence", "level")]
                times, f0, confidence, level = columns
                return take, Track(times, f0, confidence, level, arrays["bands"].astype("f4"))
        except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile, zlib.error) as error:
            raise VocalTrainerError(tr("{name} is missing or damaged.", name=path)) from error

    def read_audio(self, take_id: str) -> tuple[np.ndarray, int]:
        import soundfile

        # The raw file goes only once the FLAC file is whole, so this order never misses both.
        for path in (self.raw(take_id), self.flac(take_id)):
            with suppress(OSError, soundfile.SoundFileError), path.open("rb") as file:
                return soundfile.read(file, dtype="float32")
        raise VocalTrainerError(tr("{name} is missing or damaged.", name=path))

    def compress(self, take_id: str) -> None:
        """Write the raw sound as FLAC, a block at a time."""
        import soundfile

        with soundfile.SoundFile(native(self.raw(take_id))) as raw:
            peak = max((np.abs(block).max() for block in raw.blocks(BLOCK_FRAMES)), default=0)
            depth = "PCM_24" if peak < QUIET_PEAK else "PCM_16"
            raw.seek(0)
            with replacing(self.flac(take_id)) as draft:
                with soundfile.SoundFile(
                    native(draft), "w", raw.samplerate, 1, depth, format="FLAC"
                ) as flac:
                    for block in raw.blocks(BLOCK_FRAMES):
                        flac.write(block / max(1, peak))
                if raw.frames and soundfile.info(native(draft)).frames != raw.frames:
                    raise disk_full()  # libsndfile does not report a failure in its last write

    def remove_audio(self, take_id: str) -> None:
        for path in (self.marker(take_id), self.raw(take_id), self.flac(take_id)):
            path.unlink(missing_ok=True)

    def remove(self, take_id: str) -> None:
        self.remove_audio(take_id)
        for path in (self.corrections(take_id), self.analysis(take_id)):
            path.unlink(missing_ok=True)

    def self_contained(self, take: Take) -> Take:
        """Copy the exercise's recordings into the home, and return the take that names them."""
        return _with_recordings(take, self._keep)

    def located(self, take: Take) -> Take:
        """Return a stored take with the full paths of its exercise's recordings."""
        return _with_recordings(take, self._locate)

    def _keep(self, sound: Recording) -> Recording | None:
        source = Path(sound.path)
        if not source.is_file():
            return None
        name = digest_of(source)[:NAME_LETTERS] + source.suffix.lower()
        copy = self.sounds / name
        if not copy.exists():
            self.sounds.mkdir(exist_ok=True)
            with replacing(copy) as draft:
                shutil.copyfile(source, draft)
        os.utime(copy)  # marks it as in use until the take is saved
        return replace(sound, path=name)

    def _locate(self, sound: Recording) -> Recording | None:
        copy = self.sounds / Path(sound.path).name
        return replace(sound, path=str(copy)) if copy.is_file() else None


def _take_in(document: bytes) -> Take:
    return from_versioned_json(document, _Record, VERSION).take


def _with_recordings(take: Take, change: Callable[[Recording], Recording | None]) -> Take:
    return replace(take, exercise=take.exercise and take.exercise.with_recordings(change))

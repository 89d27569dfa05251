"""The settings of this computer. What belongs to a singer is in the profile instead."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Any, Literal

import msgspec

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import from_json, to_json
from vocaltrainer.formats.files import write_file
from vocaltrainer.language import tr
from vocaltrainer.music.key import Key
from vocaltrainer.store.home import aside_folder, disk_errors

SETTINGS_FILE = "settings.json"
VERSION = 1

Volume = Annotated[float, msgspec.Meta(ge=0, le=1)]


@dataclass(frozen=True)
class Calibration:
    """What is known of one pair of devices."""

    input_device: str | None = None
    output_device: str | None = None
    delay: float = 0.0  # seconds from playing a sound to hearing it
    hears_speakers: bool = False
    method: str = "hand"  # how the delay was found: loop, claps or hand


@dataclass(frozen=True)
class Settings:
    theme: str = "system"  # system, light or dark
    language: str = ""  # empty follows the system
    singer_id: int = 0  # `Store.singer` gives the first profile if this names none
    input_device: str | None = None  # by name, since indices move; None is the system's default
    input_channel: int | None = None  # from 1; None or 0 follows the loudest
    output_device: str | None = None
    calibrations: tuple[Calibration, ...] = ()
    guide_volume: Volume = 0.5
    click_volume: Volume = 0.5
    backing_volume: Volume = 0.8
    instrument: Literal["voice", "piano"] = "voice"  # that gives the melody to copy
    guide_seen: bool = False
    sing_key: Key = Key()
    practice_minutes: int = 10

    @property
    def calibration(self) -> Calibration | None:
        """That of the chosen pair of devices."""
        return next(filter(self._is_chosen, self.calibrations), None)

    def calibrated(
        self, delay: float, hears_speakers: bool = False, method: str = "hand"
    ) -> "Settings":
        """Return the settings with a new calibration for the chosen pair of devices."""
        others = (known for known in self.calibrations if not self._is_chosen(known))
        new = Calibration(self.input_device, self.output_device, delay, hears_speakers, method)
        return replace(self, calibrations=(*others, new))

    def _is_chosen(self, known: Calibration) -> bool:
        return (known.input_device, known.output_device) == (self.input_device, self.output_device)


def load_settings(home: Path) -> Settings:
    """Return the stored settings, with the default for any that is missing or makes no sense."""
    fields = _stored_fields(home / SETTINGS_FILE) or {}
    sound = {name: value for name, value in fields.items() if _parsed({name: value})}
    return _parsed(sound) or Settings()


def save_settings(home: Path, settings: Settings) -> None:
    """Write the settings. A damaged file is set aside, and one of a newer version is refused."""
    path = home / SETTINGS_FILE
    fields = _stored_fields(path)
    version = (fields or {}).get("version")
    if isinstance(version, int) and version > VERSION:
        raise VocalTrainerError(tr("{name} is from a newer version of the app.", name=path))
    document = {"version": VERSION, **json.loads(to_json(settings))}
    with disk_errors(home):
        home.mkdir(parents=True, exist_ok=True)
        if fields is None and path.exists():
            path.rename(aside_folder(home, "damaged") / path.name)
        write_file(path, json.dumps(document, indent=2).encode())


def _stored_fields(path: Path) -> dict[str, Any] | None:
    try:
        fields = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        return None
    return fields if isinstance(fields, dict) else None


def _parsed(fields: Mapping[str, Any]) -> Settings | None:
    try:
        return from_json(json.dumps(fields), Settings)
    except VocalTrainerError:
        return None

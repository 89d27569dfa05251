"""PortAudio's devices.

On Windows a stream must be opened by the thread that started PortAudio, so one thread makes every
call to a `SoundSystem`.
"""

import atexit
import ctypes
import re
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from vocaltrainer.audio.devices.stream import WASAPI, Stream
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr

FALLBACK_RATES = (48000, 44100, 16000)
LOWEST_RATE, HIGHEST_RATE = 8000, 96000  # Hz: what the pitch engine takes
MOST_CHANNELS = 24  # a sound server claims 32 or more, of which two are real
_CARD_NUMBER = re.compile(r" \(hw:\d+,|(?<=\()\d+- ")  # changes with the socket or the boot order


class DeviceError(VocalTrainerError):
    """A device, or the whole sound system, cannot be used."""


@dataclass(frozen=True)
class Device:
    name: str
    index: int  # only good until the next scan
    channels: int
    rate: int
    default: bool = False
    host: str = ""


@dataclass(frozen=True)
class Devices:
    inputs: tuple[Device, ...] = ()
    outputs: tuple[Device, ...] = ()


def named(devices: Sequence[Device], name: str | None) -> Device | None:
    """Return the device called `name`, even if it has moved to another socket."""
    exact = [device for device in devices if device.name == name]
    bare = _CARD_NUMBER.sub("", name or "")
    moved = [device for device in devices if _CARD_NUMBER.sub("", device.name) == bare]
    return next(iter(exact + moved), None)


def choose(devices: Sequence[Device], name: str | None) -> Device | None:
    """Return the device called `name`, or else the system's default."""
    return named(devices, name) or max(devices, key=lambda device: device.default, default=None)


def no_microphone() -> str:
    return tr("No microphone was found. Plug one in, or score a recording from a file.")


def no_speakers() -> str:
    return tr("No speakers or headphones were found, so nothing can be played.")


def permission_advice() -> str:
    if sys.platform == "darwin":
        return tr("Allow it in System Settings, under Privacy & Security, Microphone.")
    if sys.platform == "win32":
        return tr("Allow it in Settings, under Privacy & security, Microphone.")
    return tr("Check the input in the system's sound settings.")


class SoundSystem:
    def __init__(self) -> None:
        self._library: Any = None

    def scan(self) -> Devices:
        """Return the devices that are there now. Every stream must be closed first."""
        library = self._restart()
        hosts = library.query_hostapis()
        found = library.query_devices()
        return Devices(_listed(hosts, found, "input"), _listed(hosts, found, "output"))

    def open(
        self, device: Device, kind: str, callback: Callable[..., None], *, slack: int = 1
    ) -> Stream:
        """Return an "input" or "output" stream, not yet started, with `slack` times the buffer."""
        failure = None
        for raw, rate, channels in _formats(device, kind):
            try:
                return Stream(
                    self._library,
                    device.host,
                    kind,
                    callback,
                    index=device.index,
                    rate=rate,
                    channels=channels,
                    slack=slack,
                    raw=raw,
                )
            except self._library.PortAudioError as error:
                failure = failure or error
        raise _refusal(device, kind) from failure

    def start(self, stream: Stream, device: Device, kind: str) -> None:
        try:
            stream.start()
        except self._library.PortAudioError as error:
            stream.close()
            raise _refusal(device, kind) from error

    def _restart(self) -> Any:
        # PortAudio lists devices only as it starts, and sounddevice has no public way to restart.
        library = self._library = self._library or sys.modules.get("sounddevice")
        if library is None:
            self._library = _load()
            return self._library
        atexit.unregister(library._exit_handler)
        with suppress(library.PortAudioError):
            library._terminate()
        try:
            library._initialize()
        except library.PortAudioError as error:
            raise _no_sound_system(error) from error
        return library


def _load() -> Any:
    try:
        import sounddevice
    except (OSError, ImportError) as error:
        raise DeviceError(
            tr(
                "The sound library PortAudio is missing. Install it (libportaudio2 on Debian and "
                "Ubuntu) to use the microphone. Recordings can still be scored from files."
            )
        ) from error
    except Exception as error:  # its PortAudioError cannot be named when the import fails
        raise _no_sound_system(error) from error
    atexit.unregister(sounddevice._exit_handler)  # it would wait for ever on a frozen server
    # Python would unload PortAudio as it ends, under a stream that is stuck, and crash.
    ctypes.pythonapi.Py_IncRef(ctypes.py_object(sounddevice._lib))
    return sounddevice


def _no_sound_system(error: Exception) -> DeviceError:
    return DeviceError(tr("The sound system did not start: {reason}.", reason=error))


def _refusal(device: Device, kind: str) -> DeviceError:
    text = tr("“{name}” cannot be opened. Another program may be using it.", name=device.name)
    return DeviceError(f"{text} {permission_advice()}" if kind == "input" else text)


def _listed(hosts: Sequence[dict], found: Sequence[dict], kind: str) -> tuple[Device, ...]:
    """Return the devices of one direction, each once though Windows offers it four times."""
    default = f"default_{kind}_device"
    # WDM-KS lists even empty sockets and disabled devices, and locks other programs out of them.
    usable = [host for host in hosts if host["name"] == WASAPI and host["devices"]]
    usable = usable or [host for host in hosts if host[default] >= 0] or list(hosts)
    return tuple(
        Device(
            name=found[index]["name"],
            index=index,
            channels=found[index][f"max_{kind}_channels"],
            rate=round(found[index]["default_samplerate"]),
            default=index == usable[0][default],
            host=host["name"],
        )
        for host in usable
        for index in host["devices"]
        if found[index][f"max_{kind}_channels"] > 0
    )


def usable_channels(device: Device) -> int:
    return device.channels if device.channels <= MOST_CHANNELS else 2


def _formats(device: Device, kind: str) -> list[tuple[bool, int, int]]:
    """Return whether raw, the rate and the count of channels for each try, the best first."""
    raws = (True, False) if device.host == WASAPI and kind == "input" else (False,)
    rates = [rate for rate in (device.rate, *FALLBACK_RATES) if LOWEST_RATE <= rate <= HIGHEST_RATE]
    wanted = usable_channels(device) if kind == "input" else min(2, device.channels)
    counts = dict.fromkeys((wanted, min(2, wanted), 1))
    return [(raw, rate, count) for raw in raws for count in counts for rate in dict.fromkeys(rates)]

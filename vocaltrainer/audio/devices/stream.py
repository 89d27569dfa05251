"""One PortAudio stream, opened, timed and stopped in the way that its system needs."""

import threading
from collections.abc import Callable
from typing import Any

WASAPI = "Windows WASAPI"  # MME, PortAudio's default there, cuts names short and adds delay
CORE_AUDIO = "Core Audio"

# Seconds of buffer, which ride out a busy window. ALSA makes four blocks of it, so that one of
# input is a frame of pitch. WASAPI has no sound server to hold samples for a late callback. Core
# Audio has one block and no more.
BUFFERS = {"input": 0.04, "output": 0.1}
HOST_BUFFERS = {WASAPI: {"input": 0.08, "output": 0.1}, CORE_AUDIO: {"input": 0.02, "output": 0.04}}
LARGEST_MAC_BLOCK = 4096  # frames: the most that a Mac's own devices take
WASAPI_PACKET_SECONDS = 0.01  # input comes this often, however large the buffer is
WASAPI_RAW = 1  # PortAudio's eStreamOptionRaw
FINISH_SECONDS = 0.5  # a device that was pulled out never calls back


class Stream:
    """An "input" or "output" stream, not yet started, with `slack` times the usual buffer.

    `raw` asks Windows to leave out its noise suppression and echo cancelling, which take a held
    note for noise and fade it out.
    """

    def __init__(
        self,
        library: Any,
        host: str,
        kind: str,
        callback: Callable[..., None],
        *,
        index: int,
        rate: int,
        channels: int,
        slack: int = 1,
        raw: bool = False,
    ) -> None:
        self._library, self._host, self._kind, self._slack = library, host, kind, slack
        self._callback = callback
        self._started = self._stopping = False
        self._finished = threading.Event()
        seconds = slack * HOST_BUFFERS.get(host, BUFFERS)[kind]
        options: dict[str, Any] = {"latency": seconds, "callback": callback}
        if host == WASAPI:
            options["extra_settings"] = _wasapi_settings(library, raw)
        elif host == CORE_AUDIO:
            # Left to choose, PortAudio takes the device's own delay off the latency, which on a
            # MacBook leaves blocks of 14 frames.
            frames = min(round(seconds * rate), LARGEST_MAC_BLOCK)
            options = {
                "blocksize": frames,
                "latency": frames / rate,
                "callback": self._call_until_stopped,
                "finished_callback": self._finished.set,
            }
        stream_type = library.InputStream if kind == "input" else library.OutputStream
        self._stream = stream_type(
            device=index, samplerate=rate, channels=channels, dtype="float32", **options
        )
        self.rate: int = round(self._stream.samplerate)
        self.channels: int = self._stream.channels

    @property
    def delay(self) -> float:
        """Seconds between the air and the callback, as near as the driver tells."""
        latency: float = self._stream.latency
        if self._kind == "output":
            return latency
        if self._host == WASAPI:  # its latency is the buffer's size, and the buffer stays empty
            return WASAPI_PACKET_SECONDS
        if self._host == CORE_AUDIO:  # a stream's clock already counts the block
            return max(0.0, latency - self._stream.blocksize / self.rate)
        return latency / self._slack

    @property
    def unreported_buffer(self) -> float:
        """The seconds that it holds if its driver never reports a loss, or else 0.

        PortAudio sets no status flag under WASAPI, where a callback later than this has lost sound.
        """
        return self._stream.latency if self._host == WASAPI else 0.0

    def start(self) -> None:
        self._stream.start()
        self._started = True

    def close(self) -> None:
        """Drop what is buffered and close. With a frozen sound server this does not return."""
        if self._host == CORE_AUDIO and self._started:
            # Stopping a running stream from another thread can deadlock (PortAudio's issue 1174).
            self._stopping = True
            self._finished.wait(FINISH_SECONDS)
        self._stream.abort(ignore_errors=True)
        self._stream.close(ignore_errors=True)

    def _call_until_stopped(self, block: Any, *details: Any) -> None:
        if not self._stopping:
            self._callback(block, *details)
            return
        if self._kind == "output":
            block.fill(0)
        raise self._library.CallbackAbort


def _wasapi_settings(library: Any, raw: bool) -> Any:
    settings = library.WasapiSettings(auto_convert=True)
    if raw:
        settings._streaminfo.streamOption = WASAPI_RAW  # sounddevice has no argument for it
    return settings

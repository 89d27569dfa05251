import sys
import time

import numpy as np
import pytest
from pytest import approx

from testing import voices
from testing.rig.fake import FakeDevice, wait_until
from vocaltrainer.audio.devices.stream import WASAPI
from vocaltrainer.cli.main import main
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.store.settings import Settings


def pitch_heard(room, live_audio):
    """The worker may trail the room by any time, so this waits for the frames themselves."""
    frames, watched = live_audio.frames(), live_audio.frames()
    room.sing(voices.sing([(0, 1, 57)]))
    start = room.now
    wait_until(lambda: room.now > start + 1.3)
    capture = wait_until(lambda: live_audio.capture)
    end = capture.start + capture.received / capture.rate
    wait_until(lambda: (watched.read().times >= end).any())
    track = frames.read()
    return np.nanmedian(track.pitch) if track.voiced.sum() > 80 else None


@pytest.mark.parametrize("rate", [8000, 16000, 24000, 44100, 96000])
def test_any_rate_in_uneven_blocks_gives_the_same_pitch(room, rate):
    room.devices[0].rate, room.uneven = rate, True
    live_audio = room.live_audio()
    assert live_audio.rate == rate
    assert pitch_heard(room, live_audio) == approx(57, abs=0.03)


@pytest.mark.parametrize("gains", [(1, 0), (0, 1), (1, -1), (0, 0, 1, 0)])
def test_the_voice_is_found_on_any_channel(room, gains):
    room.devices[0] = FakeDevice("Interface", inputs=len(gains), gains=gains)
    assert pitch_heard(room, room.live_audio()) == approx(57, abs=0.03)


def test_a_chosen_channel_is_the_only_one_heard(room):
    room.devices[0] = FakeDevice("Interface", inputs=2, gains=(1, 0))
    assert pitch_heard(room, room.live_audio(Settings(input_channel=1))) is None


def test_a_device_is_found_by_name_though_its_index_and_socket_have_changed(room):
    room.devices.append(FakeDevice("USB: Audio (hw:3,0)", inputs=1))
    live_audio = room.live_audio(Settings(input_device="USB: Audio (hw:1,0)"))
    assert (live_audio.device_names[0], live_audio.hint) == ("USB: Audio (hw:3,0)", "")


def test_the_default_stands_in_for_a_missing_device_until_it_is_back(room):
    live_audio = room.live_audio(Settings(input_device="USB"))
    wait_until(lambda: "“USB” is not connected" in live_audio.hint)
    room.devices.append(FakeDevice("USB", inputs=1))
    wait_until(lambda: live_audio.device_names[0] == "USB" and live_audio.state == "listening")


def test_windows_lists_each_device_once_and_opens_it_on_the_thread_that_started_portaudio(room):
    room.hosts = ("MME", WASAPI)
    room.devices += [
        FakeDevice("Full name", inputs=2, host=1),
        FakeDevice("Out", outputs=2, host=1),
    ]
    live_audio = room.live_audio()
    assert [device.name for device in live_audio.devices.inputs] == ["Full name"]
    for stream in room.streams.values():
        assert stream.thread is room.initialised_by
        assert stream.options["extra_settings"].auto_convert


def test_windows_without_a_microphone_does_not_open_an_empty_socket(room):
    room.hosts = (WASAPI, "Windows WDM-KS")
    room.devices[0] = FakeDevice("Line In (HD Audio)", inputs=2, host=1)
    live_audio = room.live_audio(state="no-input")
    assert "No microphone" in live_audio.hint and list(room.streams) == ["output"]


@pytest.mark.parametrize("kind", ["input", "output"])
def test_lost_sound_is_counted_on_windows_too_where_no_flag_tells_of_it(room, kind):
    room.hosts = (WASAPI,)
    live_audio = room.live_audio()
    live_audio.player.drone(48)
    wait_until(lambda: not live_audio.player.mixer.idle)
    room.wait(1)
    assert live_audio.dropouts == 0
    room.lose(kind, 0.3)
    room.wait(2)
    assert live_audio.dropouts == 1


def test_a_microphone_that_will_not_open_is_named_and_the_player_still_works(room):
    room.devices[0].refuses = True
    live_audio = room.live_audio(state="no-input")
    assert "“Microphone” cannot be opened" in live_audio.hint
    live_audio.player.play(np.full(4800, 0.5, np.float32), 48000)
    wait_until(lambda: room.played.read(0, room.played.count).any())


def test_unwatched_it_hears_the_same_in_larger_blocks_until_it_is_watched_again(room):
    live_audio = room.live_audio()

    def buffer():
        stream = room.streams.get("input")
        return stream.options["latency"] if stream and live_audio.capture else 0

    usual, live_audio.watched = buffer(), False
    wait_until(lambda: buffer() > usual)
    assert pitch_heard(room, live_audio) == approx(57, abs=0.03)
    live_audio.watched = True
    wait_until(lambda: buffer() == usual)


def test_closing_does_not_wait_for_a_frozen_device(room):
    live_audio = room.live_audio()
    room.thawed.clear()
    wait_until(lambda: "microphone stopped" in live_audio.hint)
    live_audio.close()
    assert room.streams  # it came back while they were still stuck


def test_the_output_comes_back_with_its_drone(room):
    live_audio = room.live_audio()
    live_audio.player.drone(48)
    speakers = room.devices.pop()
    wait_until(lambda: "speakers" in live_audio.hint)
    room.devices.append(speakers)
    since = room.played.count
    wait_until(lambda: room.played.read(since, room.played.count).any())


def test_stopping_lets_go_of_the_devices_and_the_clock_runs_on_afterwards(room):
    live_audio = room.live_audio()
    wait_until(lambda: live_audio.now > 1)
    live_audio.stop()
    wait_until(lambda: not room.streams)
    frames = live_audio.frames()
    live_audio.start(Settings())
    assert wait_until(frames.read).times[0] > 0.9


def test_raw_sound_can_be_read_in_order(room):
    live_audio = room.live_audio()
    reader, start = live_audio.samples(), live_audio.now
    room.sing(np.linspace(0.1, 0.5, 24000, dtype=np.float32), 48000)
    pieces = []
    while live_audio.now < start + 1:
        pieces.append(reader.read())
        time.sleep(0.01)
    samples = np.concatenate([*pieces, reader.read()])
    assert samples[samples > 0.05] == approx(np.linspace(0.1, 0.5, 24000), abs=0.001)


def test_without_portaudio_there_is_advice_and_no_traceback(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "sounddevice", None)
    live_audio = LiveAudio()
    live_audio.start(Settings())
    wait_until(lambda: live_audio.state == "no-input" and not live_audio.connecting)
    assert "libportaudio2" in live_audio.hint
    live_audio.player.play(np.ones(100), 8000)
    assert not live_audio.player.playing
    live_audio.close()
    assert main(["listen"]) == 1 and capsys.readouterr().err.count("\n") == 1
    assert main(["devices"]) == 0 and "libportaudio2" in capsys.readouterr().out


def test_the_devices_command_finds_a_muted_microphone(room, capsys):
    room.noise = 0
    main(["devices"])
    printed = capsys.readouterr().out
    assert "Speakers" in printed and "muted" in printed

"""What Core Audio and WASAPI need, on the fake sound card."""

import pytest
from pytest import approx

from testing.rig.fake import MACBOOK_DELAY, wait_until
from vocaltrainer.audio.devices.stream import CORE_AUDIO, WASAPI


def test_a_macbook_is_not_left_with_tiny_blocks(room):
    room.hosts = (CORE_AUDIO,)
    live_audio = room.live_audio()
    assert (room.streams["input"].blocksize, room.streams["output"].blocksize) == (960, 1920)
    assert live_audio.delay == approx(2 * MACBOOK_DELAY + 0.04)


def test_a_mac_stops_its_streams_from_their_own_callbacks(room):
    room.hosts = (CORE_AUDIO,)
    live_audio = room.live_audio()
    live_audio.watched = False  # as when the window is minimised
    wait_until(lambda: getattr(room.streams.get("input"), "blocksize", 0) == 4096)
    wait_until(lambda: not live_audio.connecting)
    live_audio.close()
    wait_until(lambda: not room.streams)
    assert room.stopped_from_outside == 0


def test_a_mac_gets_its_microphone_back_though_the_old_one_never_finished(room):
    room.hosts = (CORE_AUDIO,)
    live_audio = room.live_audio()
    microphone = room.devices.pop(0)
    wait_until(lambda: live_audio.state != "listening" and "input" not in room.streams)
    room.devices.insert(0, microphone)
    wait_until(lambda: live_audio.state == "listening")


@pytest.mark.parametrize("refuses", [False, True])
def test_windows_leaves_the_voice_unprocessed_where_its_driver_can(room, refuses):
    room.hosts = (WASAPI,)
    room.devices[0].refuses_raw = refuses
    room.live_audio()
    assert room.streams["input"].raw != refuses
    assert not room.streams["output"].raw  # a laptop's speakers need their own processing


def test_the_empty_part_of_windows_input_buffer_is_no_delay(room):
    room.hosts = (WASAPI,)
    live_audio = room.live_audio()
    assert room.streams["input"].latency == approx(0.09)
    assert live_audio.delay == approx(0.01 + room.streams["output"].latency)

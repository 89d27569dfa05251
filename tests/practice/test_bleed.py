from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing import voices
from testing.rig.fake import wait_until
from testing.takes import SUNG, TUNE, begin, onset_error, take
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Recording
from vocaltrainer.music.note import Note
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.tracker import track_pitch


def pitches_played(room, first, seconds):
    notes = find_notes(track_pitch(room.played.read(first, first + round(seconds * 48000)), 48000))
    return [round(note.pitch) for note in notes]


def earned(run):
    return run.take.result.overall if run.take else 0


@pytest.mark.parametrize("bleed", [1.0, 0.03, 0.002, 0.0003])
def test_the_guide_in_the_microphone_earns_nothing_however_faint(room, home, bleed):
    room.bleed = bleed
    run = take(room.live_audio(), home, guide_volume=1.0, click_volume=0)
    assert earned(run) < 10
    assert bleed < 0.002 or "headphones" in run.notices[0]


@pytest.mark.parametrize("sound", ["drone", "accompaniment", "backing", "teacher"])
def test_nor_does_anything_else_that_plays_along(room, home, tmp_path, sound):
    held = voices.tune([60] * 4, tempo=100)
    write_audio(tmp_path / "song.wav", voices.sing(held.notes), voices.RATE)
    recording = Recording(str(tmp_path / "song.wav"))
    parts = {"accompaniment": held.notes, "backing": recording, "teacher": recording}
    exercise = replace(held, **{sound: parts[sound]}) if sound in parts else held
    room.bleed = 0.5
    run = take(
        room.live_audio(),
        home,
        exercise,
        guide_volume=float(sound == "teacher"),
        drone=sound == "drone",
    )
    assert earned(run) == 0 and "headphones" in run.notices[0]


def test_on_headphones_the_guide_plays_under_a_singer_in_unison(room, home):
    live_audio, heard = room.live_audio(), []
    humming = voices.sing([(0, 1.4, 60), *(note.shifted(3.9) for note in TUNE.notes)])
    room.on_next_sound(lambda time: (heard.append(time), room.sing(humming, at=time)))
    run = take(live_audio, home, click_volume=0)
    assert run.notices == [] and not live_audio.hears_speakers
    assert pitches_played(room, round((heard[0] - room.delay + 3.9) * 48000), 2.6) == [
        60,
        62,
        64,
        65,
    ]


SIREN = replace(
    voices.tune([60] * 8), notes=(Note(0, 3, 60, end_pitch=72), Note(3, 6, 72, end_pitch=60))
)


def test_sliding_along_with_the_guide_is_not_taken_for_its_echo(room, home):
    live_audio = room.live_audio()
    room.sing_along(voices.sing(SIREN.notes), SIREN)
    run = take(live_audio, home, SIREN)
    assert run.notices == [] and earned(run) > 90


def test_headphones_pulled_out_in_a_slide_are_still_noticed(room, home):
    run = begin(room.live_audio(), home, SIREN)
    wait_until(lambda: run.position > 0.5)
    room.bleed = 0.3
    assert run.wait(120)
    assert earned(run) < 70 and "began to hear" in run.notices[0]


def test_the_click_on_speakers_does_not_split_a_quiet_note(room, home):
    whole = replace(voices.tune([60] * 6, tempo=120), notes=(Note(0, 3, 60),))
    room.bleed = 0.5
    live_audio = room.live_audio()
    room.sing_along(voices.sing(whole.notes, level=0.05), whole)
    run = take(live_audio, home, whole, click_volume=1.0)
    assert [note.duration for note in find_notes(run.track)] == approx([3], abs=0.06)
    samples, rate = run.audio()
    assert np.abs(np.diff(samples[rate : 3 * rate])).max() > 0.1  # the click was there


@pytest.mark.parametrize("delay", [0.07, 0.33, 0.6])
def test_on_speakers_the_count_in_measures_the_delay_with_no_calibration(room, home, delay):
    room.bleed, room.delay, room.claimed_delay = 0.3, delay, 0.015
    live_audio = room.live_audio()
    room.sing_along(SUNG, TUNE)
    assert onset_error(take(live_audio, home)) < 0.025


def test_headphones_pulled_out_in_mid_take_silence_the_guide_and_earn_nothing(room, home):
    run = begin(room.live_audio(), home, voices.tune([60, 62, 64, 65] * 3, tempo=100))
    wait_until(lambda: run.position > 0.5)
    room.bleed = 0.3
    assert run.wait(120)
    assert earned(run) < 10 and "began to hear" in run.notices[0]


def test_a_chord_in_a_rest_still_plays_on_speakers_and_is_not_taken_for_singing(room, home):
    notes = (Note(0, 1, 60), Note(3, 4, 61))
    exercise = replace(
        voices.tune([60] * 8, tempo=120), notes=notes, accompaniment=(Note(1.5, 3, 61),)
    )
    room.bleed = 0.5
    live_audio = room.live_audio()
    room.sing_along(voices.sing(notes), exercise)
    run = take(live_audio, home, exercise, click_volume=0)
    samples, rate = run.audio()
    assert np.abs(samples[round(2.1 * rate) : round(2.5 * rate)]).max() > 0.005
    assert [round(note.pitch) for note in find_notes(run.track)] == [60, 61]
    assert run.take.result.rhythm_score > 95


def test_a_drone_on_speakers_gets_advice_and_rests_during_a_recording(room, home):
    room.bleed = 0.3
    live_audio = room.live_audio()
    live_audio.player.drone(48)
    wait_until(lambda: "headphones" in live_audio.hint)
    run = begin(live_audio, home, None)
    wait_until(lambda: run.position > 2)
    run.stop()
    assert run.wait(60) and "drone is silent" in run.take.notices[0]
    assert find_notes(run.track) == []
    wait_until(lambda: live_audio.level > -40)  # and then it sounds again

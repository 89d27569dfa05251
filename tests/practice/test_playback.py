import threading
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing import voices
from testing.rig.fake import wait_until
from testing.takes import SUNG, TUNE
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Recording
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import Singer
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.practice.take.from_file import score_recording
from vocaltrainer.practice.take.plan import TakeOptions
from vocaltrainer.practice.take.playback import listen_to, play_target_then_sung
from vocaltrainer.scoring.score import score
from vocaltrainer.store.history import Store

NO_CLICK = TakeOptions(click_volume=0)


def heard(room, player):
    assert player.playing
    wait_until(lambda: not player.playing)
    samples = room.played.read(room.played.count - 20 * 48000, room.played.count)
    return [note.pitch for note in find_notes(track_pitch(samples, 48000))]


@pytest.mark.parametrize("instrument", ["voice", "piano"])
def test_the_guide_is_in_tune_at_the_singers_concert_pitch(room, instrument):
    player, tuning = room.live_audio().player, Tuning(a4=432)
    listen_to(player, TUNE, replace(NO_CLICK, instrument=instrument), Singer(tuning=tuning))
    assert heard(room, player) == approx([p + tuning.offset for p in (60, 62, 64, 65)], abs=0.03)
    assert player.position == approx(TUNE.duration, abs=0.15)


def test_a_lost_backing_track_is_named_and_the_melody_plays(room, tmp_path):
    player = room.live_audio().player
    exercise = replace(TUNE, backing=Recording(str(tmp_path / "gone.mp3")))
    listen_to(player, exercise, NO_CLICK, Singer())
    assert len(heard(room, player)) == 4 and "gone.mp3" in player.error


def test_the_melody_does_not_wait_for_a_slow_teacher_who_then_takes_over(room, monkeypatch):
    player, ready = room.live_audio().player, threading.Event()
    exercise = replace(voices.tune([60] * 40), teacher=Recording("slow.mp3"))

    def stretch(recording, seconds, rate, first, last):
        ready.wait()
        return np.full(last - first, 0.125, np.float32)

    def latest():
        return room.played.read(room.played.count - 4800, room.played.count)

    monkeypatch.setattr("vocaltrainer.audio.synthesis.recorded.fitted_between", stretch)
    listen_to(player, exercise, NO_CLICK, Singer())
    wait_until(lambda: latest().std() > 0.01)
    ready.set()
    wait_until(lambda: np.ptp(latest()) == 0 < latest()[0] or not player.playing)
    assert player.playing


def test_a_note_plays_its_target_in_the_singers_octave_and_then_what_was_sung(room):
    sung = voices.sing(
        [Note(n.onset, n.offset, n.pitch - 12 - 0.4 * (n.pitch == 62)) for n in TUNE.notes]
    )
    player, result = room.live_audio().player, score(TUNE, track_pitch(sung, voices.RATE))
    play_target_then_sung(player, TUNE, result, 1, (sung, voices.RATE), Singer())
    assert heard(room, player) == approx([50, 49.6], abs=0.05)


def test_a_recording_from_a_file_is_scored_and_saved(home, tmp_path):
    write_audio(tmp_path / "take.wav", SUNG, voices.RATE)
    take = score_recording(Store(home), Singer(), TUNE, tmp_path / "take.wav")
    assert Store(home).take(take.id).result.pitch_score > 97

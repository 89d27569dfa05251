import errno
from dataclasses import replace
from unittest.mock import Mock

import numpy as np
import pytest
from pytest import approx

from testing import voices
from testing.rig.fake import FakeDevice, wait_until
from testing.takes import SUNG, TUNE, begin, take
from testing.vowel_sounds import WOMAN, vowel
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.take import judging
from vocaltrainer.practice.take.clock import TakeClock
from vocaltrainer.practice.take.judging import judge
from vocaltrainer.practice.take.plan import TakeOptions, plan_take
from vocaltrainer.store.history import Store, TakeWriter
from vocaltrainer.store.home import disk_errors
from vocaltrainer.store.settings import Settings
from vocaltrainer.voice.vowels import vowel_score


def test_a_take_sung_in_time_gets_full_marks_and_is_saved(room, home):
    live_audio = room.live_audio()
    room.sing_along(SUNG, TUNE)
    run = take(live_audio, home)
    assert (run.phase, run.notices) == ("done", [])
    assert run.take.result.pitch_score > 97 and run.take.result.rhythm_score > 95
    samples, rate = Store(home).audio(run.take.id)
    assert np.flatnonzero(np.abs(samples) > 0.05)[0] / rate == approx(run.take.offset, abs=0.015)


def test_the_vowel_of_a_live_take_is_judged_as_that_of_its_recording(room, home):
    live_audio = room.live_audio()
    sounds = [vowel(to_hz(note.pitch), WOMAN["a"], seconds=note.duration) for note in TUNE.notes]
    room.sing_along(np.concatenate(sounds), TUNE)
    run = take(live_audio, home, replace(TUNE, vowel="a"))
    result = run.take.result
    assert result.vowel_score > 90
    assert result.vowel_score == approx(vowel_score(*run.audio(), run.track, result, "a"), abs=1)


def test_a_take_is_scored_once_and_before_it_ends(room, home, monkeypatch):
    lengths = []

    def noting(exercise, track, *others):
        lengths.append(len(track))
        return judge(exercise, track, *others)

    monkeypatch.setattr(judging, "judge", noting)
    live_audio = room.live_audio()
    room.sing_along(voices.sing([*TUNE.notes[:-1], (1.8, 2.1, 65)]), TUNE)
    run = take(live_audio, home, timing="free")
    assert len(lengths) == 1 and lengths[0] < len(run.track)


def test_a_result_made_early_is_dropped_if_more_is_sung():
    recorder = Mock(
        heard_until=2.5, sung_until=1.8, span=(0, 3), upsets=list, clock=TakeClock(0.0, 0.0)
    )
    recorder.track.return_value = voices.ideal_track(TUNE.notes[:-1])
    early = judging.Judging(plan_take(TUNE, TakeOptions(), Singer()), Singer(), recorder)
    early.anticipate()
    recorder.track.return_value = voices.ideal_track(TUNE.notes)
    assert early.result().notes[-1].sung is None
    recorder.sung_until = 2.4
    assert early.result().notes[-1].sung


def test_polled_frames_are_in_the_time_of_the_exercise(room, home):
    live_audio = room.live_audio()
    room.sing_along(SUNG, TUNE)
    run, heard, counts = begin(live_audio, home), {}, []

    def watch():
        piece = run.poll()
        heard.update(zip(piece.times.round(1), piece.pitch, strict=True))
        counts.append(run.count)
        return run.ended

    wait_until(watch)
    assert [heard[time] for time in (0.3, 0.9, 1.5)] == approx([60, 62, 64], abs=0.1)
    counted = [count for count in counts if count]
    assert counted and counted == sorted(counted, reverse=True) and counted[0] <= 4


def test_a_perfect_take_heard_500_ms_late_gets_full_marks_once_calibrated(room, home):
    room.delay, room.claimed_delay = 0.5, 0.015
    live_audio = room.live_audio(Settings().calibrated(0.5, False, "claps"))
    room.sing_along(SUNG, TUNE)
    last = take(live_audio, home).take.result.notes[-1]
    assert last.pitch_score > 97 and last.rhythm_score > 97


def test_stopping_keeps_and_scores_what_was_sung(room, home):
    long = voices.tune([60, 62] * 20, tempo=100)
    live_audio = room.live_audio()
    room.sing_along(voices.sing(long.notes), long)
    run = begin(live_audio, home, long)
    wait_until(lambda: run.position > 1.5)
    run.stop()
    assert run.wait(120)
    notes = Store(home).take(run.take.id).result.notes
    assert notes[0].pitch_score > 95 and notes[-1].sung is None


@pytest.mark.parametrize("phase", ["count-in", "singing"])
def test_cancelling_leaves_nothing_behind_and_falls_silent(room, home, phase):
    run = begin(room.live_audio(), home, voices.tune([60] * 40))
    wait_until(lambda: run.phase == phase)
    run.cancel()
    assert run.wait(60) and run.phase == "cancelled"
    assert Store(home).recover() == Store(home).takes() == []
    room.wait(0.5)
    assert not room.played.read(room.played.count - 4800, room.played.count).any()


def test_a_take_in_free_timing_ends_when_the_singer_does(room, home):
    live_audio = room.live_audio()
    slowly = [note.stretched(2).shifted(1.5) for note in TUNE.notes]
    room.sing_along(voices.sing(slowly), TUNE, "free")
    run = take(live_audio, home, timing="free")
    assert run.take.result.pitch_score > 95
    assert 0.5 < run.take.duration - 0.5 - slowly[-1].offset < 4


def test_a_take_in_free_timing_ends_if_the_singer_gives_up(room, home):
    live_audio = room.live_audio()
    room.sing_along(voices.sing(TUNE.notes[:2]), TUNE, "free")
    notes = take(live_audio, home, timing="free").take.result.notes
    assert [note.sung is not None for note in notes] == [True, True, False, False]


def test_a_free_recording_is_saved_without_a_score(room, home):
    run = begin(room.live_audio(), home, None)
    wait_until(lambda: run.phase == "singing")
    room.sing(voices.sing([(0, 1, 57)]))
    room.wait(1.5)
    run.stop()
    assert run.wait(60) and run.take.result is None
    assert np.nanmedian(Store(home).track(run.take.id).pitch) == approx(57, abs=0.05)


def test_exact_zeros_give_a_hint_and_not_a_score_of_0(room, home):
    room.noise = 0
    live_audio = room.live_audio()
    run = take(live_audio, home)
    assert run.phase == "failed" and "permission" in run.error and "muted" in live_audio.hint
    assert Store(home).takes() == []


@pytest.mark.parametrize(("level", "hint"), [(3.0, "overloaded"), (0.004, "very quiet")])
def test_a_clipping_or_very_quiet_microphone_gets_a_hint_and_the_right_notes(
    room, home, level, hint
):
    room.noise = 1e-5
    live_audio = room.live_audio()
    room.sing_along(voices.sing(TUNE.notes, level=level), TUNE)
    run = take(live_audio, home)
    assert hint in run.take.notices[0] and hint in live_audio.hint
    assert run.take.result.pitch_score > 95


def test_a_take_with_lost_samples_says_so_and_stays_in_time(room, home):
    long = voices.tune([60, 62, 64, 65, 67, 69, 67, 65], tempo=100)
    live_audio = room.live_audio()
    room.sing_along(voices.sing(long.notes), long)
    run = begin(live_audio, home, long)
    wait_until(lambda: run.position > 0.1)
    room.lose("input", 0.2)
    assert run.wait(120)
    assert "lost" in run.take.notices[0]
    assert run.take.result.notes[-1].onset_error == approx(0, abs=0.03)


def test_a_microphone_pulled_out_keeps_the_take_and_works_when_plugged_in_again(room, home):
    long = voices.tune([60, 62] * 20, tempo=100)
    live_audio = room.live_audio()
    room.sing_along(voices.sing(long.notes), long)
    run = begin(live_audio, home, long)
    wait_until(lambda: run.position > 1.5)
    del room.devices[0]
    assert run.wait(60)
    assert "microphone stopped" in run.take.notices[0]
    assert run.take.result.notes[0].pitch_score > 95
    wait_until(lambda: "No microphone" in live_audio.hint)
    before = live_audio.now
    room.devices.append(FakeDevice("Microphone", inputs=1))
    wait_until(lambda: live_audio.state == "listening" and live_audio.now > before)


def test_a_full_disk_gives_a_message_and_keeps_what_was_written(room, home, monkeypatch):
    live_audio = room.live_audio()
    long = replace(voices.tune([60, 62] * 20, tempo=100), title="Long")
    room.sing_along(voices.sing(long.notes), long)
    run = begin(live_audio, home, long)
    wait_until(lambda: run.position > 1.5)

    def refuse(writer, samples):
        with disk_errors(home):
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(TakeWriter, "write", refuse)
    assert run.wait(60)
    assert "full" in run.take.notices[0] and run.take.duration > 1


def test_sound_reaches_the_disk_while_it_is_sung(room, home):
    run = begin(room.live_audio(), home, None)
    wait_until(lambda: sum(path.stat().st_size for path in home.rglob("*.au")) > 4 * 48000)
    assert run.phase == "singing"
    run.cancel()
    assert run.wait(60)


def test_with_no_microphone_a_take_says_what_to_do(room, home):
    del room.devices[0]
    run = take(room.live_audio(state="no-input"), home)
    assert run.phase == "failed" and "Plug one in" in run.error


def test_with_no_output_a_take_is_still_counted_in_and_scored(room, home):
    del room.devices[1]
    run = begin(room.live_audio(), home)
    wait_until(lambda: run.phase == "count-in")
    room.sing(SUNG, at=room.now - run.position)
    assert run.wait(120) and run.take.result.pitch_score > 90


def test_the_demonstration_sings_along_and_is_not_saved(room, home):
    del room.devices[0]
    room.speed = 2
    live_audio = room.live_audio(state="no-input")
    live_audio.demonstrate(True)
    run = take(live_audio, home)
    assert run.take.result.overall > 75 and len(run.audio()[0])
    assert not run.saved and Store(home).takes() == []

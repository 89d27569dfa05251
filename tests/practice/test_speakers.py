"""Takes on speakers that the microphone hears."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing import voices
from testing.rig.fake import wait_until
from testing.takes import SUNG, TUNE, answer, begin, onset_error, take
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Recording
from vocaltrainer.music.mix import LEFT, RIGHT, Mix
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import Singer
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.practice.live.loudness import SpeakerEcho
from vocaltrainer.practice.take.cue import cue_for
from vocaltrainer.practice.take.plan import Role, TakeOptions, plan_take
from vocaltrainer.practice.take.restraint import Restraint, restraint_for

LONG = voices.tune([60, 62, 64, 65] * 3, tempo=100)
CHORDS = replace(TUNE, accompaniment=(Note(0, 1.2, 55), Note(0, 1.2, 60), Note(1.2, 2.4, 57)))


def earned(run):
    return run.take.result.overall if run.take else 0


def guide_played(room, heard):
    first = round((heard - room.delay + cue_for(TUNE, Tuning()).seconds - 0.1) * 48000)
    notes = find_notes(track_pitch(room.played.read(first, first + 3 * 48000), 48000))
    return [round(note.pitch) for note in notes]


@pytest.mark.parametrize("bleed", [1.0, 0.03, 0.002, 0.0003])
@pytest.mark.parametrize("instrument", ["voice", "piano"])
def test_the_guide_in_the_microphone_earns_nothing_however_faint(room, home, bleed, instrument):
    room.bleed = bleed
    run = take(room.live_audio(), home, guide_volume=1.0, click_volume=0, instrument=instrument)
    assert earned(run) == 0


@pytest.mark.parametrize("sound", ["drone", "accompaniment", "backing", "teacher"])
def test_nor_does_anything_else_that_plays_along(room, home, tmp_path, sound):
    held = voices.tune([60] * 4, tempo=100)
    write_audio(tmp_path / "song.wav", voices.sing(held.notes), voices.RATE)
    recording = Recording(str(tmp_path / "song.wav"))
    parts = {"accompaniment": held.notes, "backing": recording, "teacher": recording}
    exercise = replace(held, **{sound: parts[sound]}) if sound in parts else held
    room.bleed = 0.5
    options = {"guide_volume": float(sound == "teacher"), "drone": sound == "drone"}
    assert earned(take(room.live_audio(), home, exercise, **options)) == 0


@pytest.mark.parametrize("timing", ["strict", "turns"])
@pytest.mark.parametrize("ear", [LEFT, RIGHT])
def test_nor_does_a_part_in_one_ear_since_speakers_play_in_mono(room, home, ear, timing):
    room.bleed = 0.5
    options = {"mix": Mix(own_ear=ear), "guide_volume": 1.0, "timing": timing}
    assert earned(take(room.live_audio(), home, CHORDS, **options)) == 0
    left, right = room.ears.read(room.ears.count - 2 * 48000, room.ears.count).T
    assert left.any() and np.array_equal(left, right)


@pytest.mark.parametrize("bleed", [0, 0.7], ids=["headphones", "speakers"])
def test_the_guide_plays_under_a_singer_in_unison(room, home, bleed):
    room.bleed = bleed
    live_audio, heard, cue = room.live_audio(), [], cue_for(TUNE, Tuning())
    sung = [note.shifted(cue.seconds) for note in (cue.note, *TUNE.notes)]  # the first note too
    room.on_next_sound(lambda time: (heard.append(time), room.sing(voices.sing(sung), at=time)))
    run = take(live_audio, home, click_volume=0)
    assert run.notices == [] and live_audio.hears_speakers == bool(bleed)
    assert earned(run) > 97
    assert guide_played(room, heard[0]) == [60, 62, 64, 65]


def test_the_saved_take_is_the_voice_without_the_echo(room, home):
    room.bleed = 0.7
    live_audio = room.live_audio()
    room.sing_along(voices.sing(TUNE.notes[:2]), CHORDS)
    samples, rate = take(live_audio, home, CHORDS).audio()
    sung, unsung = samples[rate : rate * 3 // 2], samples[2 * rate :]
    assert sung.std() == approx(SUNG[8000:16000].std(), rel=0.1)
    assert unsung.std() < sung.std() / 50


SIREN = replace(
    voices.tune([60] * 8), notes=(Note(0, 3, 60, end_pitch=72), Note(3, 6, 72, end_pitch=60))
)


@pytest.mark.parametrize("instrument", ["voice", "piano"])
@pytest.mark.parametrize("bleed", [0, 0.5], ids=["headphones", "speakers"])
def test_sliding_along_with_the_guide_is_not_taken_for_its_echo(room, home, bleed, instrument):
    room.bleed = bleed
    live_audio = room.live_audio()
    room.sing_along(voices.sing(SIREN.notes), SIREN)
    run = take(live_audio, home, SIREN, instrument=instrument)
    assert run.notices == [] and earned(run) > 90 and live_audio.hears_speakers == bool(bleed)


def test_the_click_on_speakers_does_not_split_a_quiet_note(room, home):
    whole = replace(voices.tune([60] * 6, tempo=120), notes=(Note(0, 3, 60),))
    room.bleed = 0.5
    live_audio = room.live_audio()
    room.sing_along(voices.sing(whole.notes, level=0.05), whole)
    run = take(live_audio, home, whole, click_volume=1.0)
    assert [note.duration for note in find_notes(run.track)] == approx([3], abs=0.06)


@pytest.mark.parametrize("delay", [0.07, 0.33, 1.0])
def test_on_speakers_the_count_in_measures_the_delay_with_no_calibration(room, home, delay):
    room.bleed, room.delay, room.claimed_delay = 0.3, delay, 0.015
    live_audio = room.live_audio()
    room.sing_along(SUNG, TUNE)
    assert onset_error(take(live_audio, home)) < 0.025


@pytest.mark.parametrize("exercise", [LONG, SIREN], ids=["notes", "slides"])
@pytest.mark.parametrize(
    ("before", "mishap"),
    [
        (0, {"bleed": 0.3}),
        (0.2, {"bleed": 0.8}),
        (0.5, {"bleed": 0}),
        (0.5, {"delay": 0.113}),
        (0.5, {"delay": 0.6}),
        (0.5, "input"),
        (0.5, "output"),
    ],
    ids=str,
)
def test_whatever_happens_in_mid_take_the_guide_earns_nothing(room, home, exercise, before, mishap):
    room.bleed = before
    run = begin(room.live_audio(), home, exercise)
    wait_until(lambda: run.position > 1)
    if isinstance(mishap, str):
        room.lose(mishap, 0.2)
    else:
        vars(room).update(mishap)
    assert run.wait(120)
    assert earned(run) < 5


def test_a_singer_is_heard_again_after_the_volume_is_turned_up(room, home):
    room.bleed = 0.2
    live_audio = room.live_audio()
    room.sing_along(voices.sing(LONG.notes), LONG)
    run = begin(live_audio, home, LONG)
    wait_until(lambda: run.position > 1)
    room.bleed = 0.8
    assert run.wait(120)
    assert all(note.pitch_score > 90 for note in run.take.result.notes[5:])


def test_the_room_is_remembered_when_the_devices_are_opened_again(room, home):
    room.bleed = 0.5
    live_audio = room.live_audio()
    take(live_audio, home)
    capture, frames = live_audio.capture, live_audio.frames()
    live_audio.rescan()
    wait_until(lambda: live_audio.capture not in (None, capture) and not live_audio.connecting)
    live_audio.player.drone(55)
    room.wait(4)
    assert live_audio.echo.delay == approx(room.delay, abs=0.003)
    assert frames.read().voiced.sum() < 70


@pytest.mark.parametrize(
    ("voice_db", "step", "sounding"),
    [
        (-14, Restraint.NONE, {Role.CLICK, Role.GUIDE, Role.OTHERS, Role.DRONE}),
        (-28, Restraint.SOFTER, {Role.CLICK, Role.GUIDE, Role.OTHERS, Role.DRONE}),
        (-43, Restraint.NO_UNISON, {Role.CLICK, Role.OTHERS}),
        (-58, Restraint.TURNS, {Role.CLICK}),
    ],
)
def test_the_softer_the_singer_the_less_plays_along(voice_db, step, sounding):
    options = TakeOptions(drone=True)
    plan = plan_take(CHORDS, options, Singer())
    assert restraint_for(plan, options, SpeakerEcho(0.1, 0, -15), voice_db) == step
    assert restraint_for(plan, options, None, voice_db) == Restraint.NONE
    lines = [line for line in plan.lines if not line.before_singing and step.volume(line, options)]
    assert {line.role for line in lines} == sounding
    if step == Restraint.NO_UNISON:
        assert [note.pitch for line in lines for note in line.notes] == [55, 57]


def test_the_beat_is_heard_once_the_guide_is_gone():
    options = TakeOptions(click_volume=0)
    click = next(line for line in plan_take(TUNE, options, Singer()).lines if line.beats)
    assert [bool(step.volume(click, options)) for step in Restraint] == [False, False, True, True]


def test_a_soft_singer_is_played_to_more_softly_and_told_so(room, home):
    room.bleed = 0.7
    live_audio = room.live_audio()
    for _ in range(2):
        room.sing_along(voices.sing(LONG.notes, level=0.025), LONG)
        run = take(live_audio, home, LONG)
    assert run.restraint == Restraint.SOFTER and "more softly" in run.take.notices[0]
    assert earned(run) > 95


def test_speakers_that_distort_badly_lead_to_singing_in_turns(room, home):
    room.bleed, room.clips_at = 4, 0.12
    live_audio = room.live_audio()
    live_audio.voice_level.db = -48
    run = begin(live_audio, home, CHORDS, backing_volume=1.0)
    wait_until(lambda: run.plan.in_turns or run.ended)
    answer(room, live_audio, run, lambda plan: voices.sing(plan.exercise.notes, level=0.1))
    assert "before you sing it" in run.take.notices[0] and run.take.result.pitch_score > 95


def test_a_drone_on_speakers_plays_through_a_recording_and_leaves_no_trace(room, home):
    room.bleed = 0.3
    live_audio = room.live_audio()
    live_audio.player.drone(48)
    wait_until(lambda: live_audio.hears_speakers)
    room.wait(1.5)
    run = begin(live_audio, home, None)
    room.sing(voices.sing([(1, 3, 48)], vibrato=10))
    wait_until(lambda: run.position > 4.5)
    assert live_audio.level > -40 and live_audio.hint == ""
    run.stop()
    assert run.wait(60) and run.take.notices == ()
    assert [(n.pitch, n.duration) for n in find_notes(run.track)] == [approx((48, 2), abs=0.1)]


def test_a_drone_that_would_drown_the_singer_is_softened(room):
    room.bleed = 2.0
    live_audio = room.live_audio()
    live_audio.player.drone(48)
    wait_until(lambda: "more softly" in live_audio.hint)
    room.wait(0.2)
    assert np.abs(room.played.read(room.played.count - 4800, room.played.count)).max() < 0.08

"""The provisional reading of the frames that are not yet final."""

from dataclasses import astuple

import numpy as np
import pytest
import soundfile
from pytest import approx

from testing import voices
from testing.loudspeaker import COUNT_IN_SECONDS, RATE, Loudspeaker, counted_in, made_room
from testing.tips import blocks, live_pieces, tips_and_finals
from vocaltrainer.music.note import Note
from vocaltrainer.pitch.echo.hearing import EchoFreeEngine
from vocaltrainer.pitch.engines import make_engine
from vocaltrainer.pitch.track import Track

TUNE = voices.tune([60, 62, 64, 65], tempo=80)
PLAYED = counted_in(TUNE.notes, tail=0.5)
SPEAKER = Loudspeaker(made_room(0.5))
ECHO = SPEAKER.echo(PLAYED) + np.random.default_rng(1).normal(0, 3e-4, len(PLAYED)).astype("f")
IN_STEP = [note.shifted(COUNT_IN_SECONDS + SPEAKER.delay) for note in TUNE.notes]
SINGER = voices.sing(IN_STEP, vibrato=15, tail=1)[: len(PLAYED)]


def engine():
    return make_engine("masking")


def on_speakers():
    hearing = EchoFreeEngine(engine())
    hearing.canceller.play(PLAYED)
    return hearing


@pytest.mark.parametrize("make", [engine, on_speakers])
def test_final_frames_are_the_same_bit_for_bit_whether_or_not_tips_are_read(make):
    sound, left_alone = (
        np.concatenate((ECHO + SINGER, voices.tone(np.full(2 * RATE, 60.0)))),
        make(),
    )
    for block, (final, _) in zip(blocks(sound), live_pieces(make(), sound), strict=True):
        expected = left_alone.push(block)
        assert [a.tobytes() for a in astuple(final)] == [a.tobytes() for a in astuple(expected)]


def test_the_tip_holds_the_very_times_of_the_next_three_final_frames():
    hearing, sound = engine(), voices.sing([(0.1, 1, 57)])
    assert not len(hearing.tip())
    hearing.push(sound[:8077])
    tip = hearing.tip()
    assert tip.times.tolist() == hearing.push(sound[8077:]).times[:3].tolist()
    assert tip.pitch == approx([57] * 3, abs=0.05)


@pytest.mark.parametrize("pitch", [33, 45, 69, 88])
def test_the_tip_follows_a_quick_slide_where_the_last_final_frame_is_behind(pitch):
    sound = voices.sing([Note(0.2, 0.8, pitch, end_pitch=pitch + 7)])
    tip, final = (track.between(0.3, 0.7) for track in tips_and_finals(engine(), sound))
    assert tip.pitch == approx(final.pitch, abs=0.2)  # in three frames it moves by 0.35


def test_mains_hum_leaves_the_tip_as_it_leaves_the_trace():
    hum = voices.tone(np.where(np.arange(3 * RATE) > RATE / 2, 100.0, 0))
    tip, _ = tips_and_finals(engine(), hum)
    assert tip.between(0.7, 1.5).voiced.all()
    assert not tip.between(2, 3).voiced.any()


def test_the_apps_own_sound_does_not_show_at_the_tip_but_a_singer_over_it_does():
    assert tips_and_finals(engine(), ECHO)[0].voiced.sum() > 200
    assert not tips_and_finals(on_speakers(), ECHO)[0].voiced.any()
    tip, final = tips_and_finals(on_speakers(), ECHO + SINGER)
    assert (np.abs(tip.pitch - final.pitch) < 0.5).sum() > 280  # of 300


def test_the_tip_does_not_go_over_to_the_guide_when_the_singer_stops():
    stop = IN_STEP[1].onset + 0.3
    sound = ECHO + SINGER * (np.arange(len(SINGER)) < stop * RATE)
    tip = Track.join([tip for _, tip in live_pieces(on_speakers(), sound)])
    assert tip.times[tip.voiced].max() == approx(stop, abs=0.06)


def test_real_singers_tips_are_seldom_a_semitone_out(shared_data):
    paths = sorted((shared_data / "singing").glob("*.flac"))[::25]
    for path in paths:
        tip, final = tips_and_finals(engine(), soundfile.read(path, dtype="float32")[0][:, 1])
        assert np.mean(np.abs(tip.pitch - final.pitch)[final.voiced] <= 1) > 0.97
    assert paths

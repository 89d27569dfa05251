"""Which sounds get a note's name."""

from dataclasses import replace

import numpy as np
import pytest
import soundfile

from testing import voices
from testing.voices import RATE
from vocaltrainer import track_pitch
from vocaltrainer.music.note import Note
from vocaltrainer.pitch.naming import NamingGate, worth_naming
from vocaltrainer.pitch.track import Track


def in_hiss(sound, over_db, room_db=-60):
    """The track of a sound whose sounding part stands so far over a room's hiss."""
    loudness = np.sqrt(np.mean(sound[np.abs(sound) > 0.01 * sound.max()] ** 2))
    hiss = np.random.default_rng(2).normal(size=len(sound))
    return track_pitch(
        (hiss + sound / loudness * 10 ** (over_db / 20)) * 10 ** (room_db / 20), RATE
    )


def named_times(track):
    return track.times[worth_naming(track)]


def test_a_plain_voice_is_named_at_once_and_a_soft_one_once_it_has_held_its_note():
    note = voices.sing([(1, 3, 57)], vibrato=20)
    assert named_times(in_hiss(note, 36))[0] < 1.04
    soft = named_times(in_hiss(note, 12))
    assert 1.3 < soft[0] < 1.5
    assert soft[-1] > 2.97


@pytest.mark.parametrize("room_db", [-75, -60, -48])
def test_faint_syllables_that_rise_and_fall_like_talk_get_no_name_at_any_gain(room_db):
    syllables = [
        Note(1 + 0.35 * n, 1.25 + 0.35 * n, 52, end_pitch=49 + n % 2 * 6) for n in range(9)
    ]
    track = in_hiss(voices.sing(syllables), 14, room_db)
    assert track.voiced.sum() > 150
    assert not worth_naming(track).any()


def test_a_faint_whine_gets_no_name_but_a_loud_steady_tone_keeps_one():
    tone = voices.sing([(1, 5, 58.3)])
    whine = in_hiss(tone, 14)
    assert whine.voiced.sum() > 390
    assert not worth_naming(whine).any()
    assert worth_naming(in_hiss(tone, 30)).sum() > 380


def test_soft_staccato_is_named_after_its_first_few_notes():
    notes = [(1 + n / 2, 1.2 + n / 2, 55 + n) for n in range(8)]
    track = in_hiss(voices.sing(notes, vibrato=15), 15)
    named = worth_naming(track)
    assert all(named[round(100 * on) : round(100 * off)].sum() > 12 for on, off, _ in notes[3:])


def test_a_singer_is_known_over_a_breath_but_not_after_a_long_rest():
    notes = [(1, 2, 57), (3, 3.15, 60), (8, 8.15, 60)]
    assert 3.1 < named_times(in_hiss(voices.sing(notes, vibrato=20), 15))[-1] < 3.2


def test_a_whine_that_shows_between_a_singers_notes_does_not_take_over_their_name():
    times = np.arange(400) / 100
    sung = (times >= 1) & (times < 2)
    track = Track.from_f0(times, np.where(sung, 220 + np.sin(30 * times), 233))
    track = replace(track, level=np.where(sung, -20.0, -56.0))
    assert named_times(track)[[0, -1]].tolist() == [1.02, 1.99]


def test_pieces_and_looks_at_the_tip_change_nothing():
    track, gate = in_hiss(voices.sing([(1, 2, 57), (2.2, 3, 64)], vibrato=20), 15), NamingGate()
    foreseen, heard = [], []
    for first in range(0, len(track), 2):
        foreseen.extend(gate.foresee(track[first : first + 2]).voiced)
        heard.extend(gate.hear(track[first : first + 2]).voiced)
    assert any(heard)
    assert heard == foreseen == worth_naming(track).tolist()


@pytest.mark.parametrize("name", ["coffee-shop", "office"])
def test_real_rooms_hold_pitches_but_none_is_named(shared_data, name):
    noise, rate = soundfile.read(shared_data / "noise" / f"{name}.flac")
    for db in (-70, -55, -40):
        track = track_pitch(noise / noise.std() * 10 ** (db / 20), rate)
        assert track.voiced.sum() > 50
        assert not worth_naming(track).any()

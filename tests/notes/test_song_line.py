from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing.voices import ideal_track
from vocaltrainer.music.note import Note
from vocaltrainer.notes.song_line import song_targets
from vocaltrainer.pitch.track import Track

TUNE = [60, 62, 64, 65, 67, 64, 62, 60]


def line(pitches, start=0.0):
    return [Note(start + 0.5 * i, start + 0.5 * i + 0.45, p) for i, p in enumerate(pitches)]


def targets(voice, band_level=None):
    band = replace(voice, level=np.full(len(voice), -20.0) if band_level is None else band_level)
    return [note.pitch for note in song_targets(voice, band)]


def test_a_note_outside_one_singers_range_is_no_target_even_in_a_stem():
    voice = ideal_track(line([*TUNE[:4], 36, *TUNE[4:]]), vibrato=30)
    assert [note.pitch for note in song_targets(voice)] == approx(TUNE, abs=0.15)


def test_a_keyboard_as_loud_as_the_singer_is_no_target():
    keyboard = ideal_track(line(TUNE))
    singer = ideal_track(line(TUNE, 3), vibrato=40).shifted(len(keyboard) / 100)
    assert targets(Track.join([keyboard, singer])) == approx(TUNE, abs=0.15)


def test_a_verse_in_which_everyone_is_softer_keeps_its_targets():
    voice = ideal_track(line(TUNE * 2), vibrato=30)
    softer = 12.0 * (voice.times < 4)
    found = targets(replace(voice, level=voice.level - softer), -20 - softer)
    assert found == approx(TUNE * 2, abs=0.15)


def test_a_voice_tuned_dead_straight_is_still_the_singer():
    assert targets(ideal_track(line(TUNE))) == approx(TUNE, abs=0.05)


def test_silence_has_no_targets():
    assert song_targets(Track.empty()) == []


@pytest.mark.parametrize("tuning", [0, -0.3])
def test_the_singers_small_errors_do_not_become_the_targets(tuning):
    sung = np.add(TUNE, tuning) + np.resize([0.2, -0.2], len(TUNE))
    assert targets(ideal_track(line(sung))) == approx(np.add(TUNE, tuning), abs=0.02)

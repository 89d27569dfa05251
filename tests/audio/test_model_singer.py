from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing.model_singing import (
    MARGIN_SECONDS,
    MOST_CLICK_DB,
    RANGES,
    RATE,
    at_both_ends,
    model_sound,
    model_take,
)
from vocaltrainer.audio.mixer import Playback
from vocaltrainer.audio.synthesis.diction import CONSONANTS, VOWELS
from vocaltrainer.audio.synthesis.melody import growing_piano, melody_part
from vocaltrainer.audio.synthesis.model_voice import voice_for
from vocaltrainer.audio.synthesis.parts import piano_part
from vocaltrainer.formats.score.load import load_exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.voice.vowels import note_vowel


def heard(notes, syllables, **choices):
    return track_pitch(model_sound(notes, syllables, **choices), RATE).shifted(-MARGIN_SECONDS)


@pytest.mark.parametrize("voice", RANGES)
@pytest.mark.parametrize(
    "name", ["quick-five-notes", "five-notes-staccato", "slide-a-fifth", "lip-trill"]
)
def test_the_model_earns_full_marks_at_both_ends_of_its_range(name, voice):
    for exercise in at_both_ends(load_exercise(name), voice):
        take = model_take(exercise, voice)
        assert take.result.pitch_score >= 97 and take.result.rhythm_score >= 90
        assert take.worst_cents < 5 and take.click_db < MOST_CLICK_DB


@pytest.mark.parametrize(("voice", "pitches"), [("low", range(41, 63, 3)), ("high", range(54, 63))])
def test_nine_vowels_in_ten_are_named(voice, pitches):
    wanted = [(pitch, vowel) for pitch in pitches for vowel in VOWELS]
    notes = [Note(i / 2, i / 2 + 0.5, pitch) for i, (pitch, _) in enumerate(wanted)]
    samples = model_sound(notes, ["m" + vowel for _, vowel in wanted], voice=voice)
    track = track_pitch(samples, RATE)
    named = [note_vowel(samples, RATE, track, n.shifted(MARGIN_SECONDS)).sound for n in notes]
    assert np.mean([one == vowel for one, (_, vowel) in zip(named, wanted, strict=True)]) >= 0.9


@pytest.mark.parametrize("consonant", CONSONANTS)
def test_a_consonant_comes_before_the_beat_and_its_vowel_on_it(consonant):
    track = heard([Note(0, 0.5, 57), Note(0.5, 1, 57)], [consonant + "a"] * 2)
    vowel, closed = track.between(0.54, 0.8), track.between(0.42, 0.5)
    assert vowel.voiced.all() and closed.level.min() < vowel.level.min() - 2
    if consonant in ("l", "m", "n", "f", "s", "ts"):
        assert closed.voiced.all() == (consonant in "lmn")


def test_a_held_syllable_is_legato_and_a_repeated_note_is_parted():
    notes = [Note(0, 0.5, 55), Note(0.5, 1, 59), Note(1, 1.5, 59)]
    track = heard(notes, ["ah", "", "ah"])
    assert track.between(0.1, 0.9).voiced.all() and np.ptp(track.between(0.1, 0.9).level) < 3
    assert [note.pitch for note in find_notes(track)] == approx([55, 59, 59], abs=0.05)


def test_dynamics_are_sung():
    notes = [Note(0, 1, 57, velocity=60), Note(1, 2, 57), Note(2, 4, 57, hairpin=-1)]
    track = heard(notes, ["la"] * 3)
    soft, plain, faded = (track.between(t, t + 0.2).level.mean() for t in (0.4, 1.4, 3.7))
    assert (soft - plain, faded - plain) == approx((-6, -9), abs=1.5)


@pytest.mark.parametrize("end", [None, 62])
def test_the_pitch_wanders_a_little_about_the_true_line(end):
    track = heard([Note(0, 3, 57, end_pitch=end)], ["ah"]).between(0.2, 2.8)
    line = np.polyfit(track.times - 1.5, track.pitch, 1)
    cents = 100 * (track.pitch - np.polyval(line, track.times - 1.5))
    assert 2 < cents.std() < 9 and line[1] == approx((57 + (end or 57)) / 2, abs=0.02)


@pytest.mark.parametrize("rate", [8000, 22050, 44100, 192000])
def test_it_is_in_tune_and_as_loud_at_any_rate(rate):
    samples = model_sound([Note(0, 1, 64.3)], ["la"], rate)
    assert [n.pitch for n in find_notes(track_pitch(samples, rate))] == approx([64.3], abs=0.03)
    assert samples[round(0.7 * rate) : round(1.3 * rate)].std() == approx(0.09, rel=0.15)


def test_any_notes_give_a_sound_that_is_safe_to_play():
    notes = [Note(-1, 0, 0), Note(0, 0, 127), Note(0, 0.004, 60), Note(0.002, 1, 30, velocity=127)]
    notes += [Note(0.5, 0.6, 200, end_pitch=-5, hairpin=1), Note(9, 9.1, 60, pitched=False)]
    samples = model_sound(notes, ["", "sol", "strength", "tsis", "brr", "sss"], vowel="?")
    assert np.isfinite(samples).all() and 0.05 < np.abs(samples).max() < 1
    assert melody_part([], [], RATE).length == 0
    with pytest.raises(ValueError, match="6 notes have 1 syllables"):
        melody_part(notes, ["la"], RATE)


def test_the_voice_suits_the_range():
    assert voice_for([Note(0, 1, 48), Note(1, 2, 67)]) == "low"
    assert voice_for([Note(0, 1, 55), Note(1, 2, 69)]) == "high"


def test_block_by_block_it_is_the_same_as_all_at_once():
    notes = [Note(i / 2, i / 2 + 0.5, 55 + i) for i in range(8)]
    playing, whole = (Playback([melody_part(notes, ["do"] * 8, RATE)]) for _ in range(2))
    mix = np.zeros(playing.length, np.float32)
    for first in range(0, len(mix), 480):
        playing.add_to(mix[first : first + 480], first)
    assert playing.finished and np.array_equal(mix, whole.mixed())


def test_the_growing_piano_is_the_same_piano():
    notes = [Note(i / 4, i / 4 + 0.7, 50 + i % 5) for i in range(12)][::-1]
    notes += [Note(1, 2, 60, end_pitch=64), replace(notes[3], pitched=False)]
    one, other = (Playback([p(notes, Tuning(432), RATE)]) for p in (growing_piano, piano_part))
    assert np.abs(one.mixed(other.length) - other.mixed()).max() < 1e-6
    assert 0 <= one.length - other.length < 0.05 * RATE

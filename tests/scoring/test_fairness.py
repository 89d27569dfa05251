"""Right notes stay right, a flat singer stays flat, and advice can be acted on."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing.voices import ideal_track, tune
from vocaltrainer import read_audio, score, track_pitch
from vocaltrainer.music.note import Note

FIGURE = np.array([0, 2, 4, 2, 0])
SCALE = [60, 62, 64, 65, 67, 69, 71, 72]
either_timing = pytest.mark.parametrize("timing", ["strict", "free"])


def sung_as(exercise, pitches, **options):
    spans = zip(exercise.notes, pitches, strict=True)
    return ideal_track([(n.onset, n.offset - 0.05, p) for n, p in spans if p], **options)


def with_words(exercise, words):
    pairs = zip(exercise.notes, words.split(), strict=True)
    return replace(exercise, notes=tuple(replace(note, lyric=word) for note, word in pairs))


@either_timing
def test_real_songs_keep_their_right_notes(shared_data, timing):
    faults = []
    for labels in sorted(shared_data.glob("songs/*.sung.csv"))[1::4]:
        stem = str(labels).removesuffix(".sung.csv")
        written, sung = (
            np.loadtxt(path, delimiter=",", skiprows=1) for path in (f"{stem}.written.csv", labels)
        )
        exercise = replace(tune([60]), notes=tuple(Note(*row) for row in written.tolist()))
        marks = score(exercise, track_pitch(*read_audio(f"{stem}.flac")), timing).notes
        right = (np.abs(sung - written)[:, [0, 2]] <= (0.06, 0.5)).all(axis=1)
        faults += [marks[n].cents is None or abs(marks[n].cents) >= 75 for n in right.nonzero()[0]]
    assert len(faults) > 100 and np.mean(faults) <= 0.03


def test_a_singer_who_stays_low_under_a_climbing_exercise_is_flat_throughout():
    exercise = tune(np.concatenate([50 + step + FIGURE for step in range(8)]).tolist(), tempo=100)
    result = score(exercise, sung_as(exercise, 47 + np.tile(FIGURE, 8) / 2))
    assert result.octaves == 0 and max(note.cents for note in result.notes) < -250
    assert not any(word in " ".join(result.advice) for word in ("sharp", "above", "rose"))


@either_timing
@pytest.mark.parametrize(
    ("apart", "octaves", "cents"),
    [(-7, 0, -700), (-8.5, 0, -850), (-10.5, -1, 150), (-17, -1, -500), (7, 0, 700)],
)
def test_another_octave_is_a_choice_only_within_three_semitones(timing, apart, octaves, cents):
    exercise = tune((67 + np.tile(FIGURE, 2)).tolist(), tempo=100)
    track = sung_as(exercise, [note.pitch + apart for note in exercise.notes])
    result = score(exercise, track, timing)
    assert result.octaves == octaves
    assert [note.cents for note in result.notes] == approx([cents] * 10, abs=3)


def test_a_take_that_is_all_tries_at_the_first_note_has_only_its_last_try():
    tries = [(0.5 + 1.5 * i, 1.5 + 1.5 * i, pitch) for i, pitch in enumerate((53, 54, 53.5, 55))]
    first, *others = score(tune(SCALE, tempo=100), ideal_track(tries), "free").notes
    assert first.cents == approx(-500, abs=2) and not any(note.sung for note in others)


@pytest.mark.parametrize("count", range(3, 9))
def test_a_take_stopped_at_the_singers_own_pace_earns_no_later_note(count):
    exercise = tune([60, 62, 64, 65, 67, 65, 64, 62, 60], tempo=100)
    pitches = [note.pitch if n < count else None for n, note in enumerate(exercise.notes)]
    notes = score(exercise, sung_as(exercise, pitches), "free").notes
    assert [bool(note.sung) for note in notes] == [bool(pitch) for pitch in pitches]


def test_advice_gives_the_syllable_and_bar_and_the_beat_if_that_is_not_enough():
    exercise = with_words(tune(SCALE), "Sing a song of la la sweet spring")
    result = score(exercise, sung_as(exercise, [60, 62, 62.5, 65, 67, None, 71, 72]))
    assert result.advice == (
        "“song” in bar 1 was a wrong note. Listen to it, then try again.",
        "Not heard: “la” in bar 2 (beat 2).",
    )


def test_one_note_35_cents_off_in_a_good_take_brings_no_advice():
    exercise, errors = tune(SCALE), np.array([3, -6, 8, -35, 4, -2, 7, -5])
    assert score(exercise, sung_as(exercise, SCALE + errors / 100, vibrato=40)).advice == ()


@pytest.mark.parametrize("seed", range(20))
def test_advice_never_points_both_ways(seed):
    random, exercise = np.random.default_rng(seed), tune(SCALE * 2, tempo=120)
    errors = random.normal(random.uniform(-3, 3) ** 3 / 9, random.uniform(0.05, 0.8), 16)
    advice = score(exercise, sung_as(exercise, SCALE * 2 + errors)).advice
    text = " ".join(advice)
    assert not (("flat" in text or "below" in text) and ("sharp" in text or "above" in text))
    assert not ("early" in text and "late" in text)
    places = [s.split(" was ")[0].split(" came ")[0] for s in advice if "wrong note" in s]
    assert all(text.count(place) == 1 for place in places)

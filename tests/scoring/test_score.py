from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing.voices import RATE, ideal_track, sing, tune
from vocaltrainer import VocalTrainerError, load_exercise, read_audio, score, track_pitch
from vocaltrainer.formats.score.course import course
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.notes.lesson import exercise_from_track
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.scoring.marks import rhythm_score

PITCHES = [60, 62, 64, 65, 67, 65, 64, 62, 60]
SCALE = tune(PITCHES)


def take(pitches=PITCHES, *, beat=1.0, start=0.0, cents=0.0, **options):
    sung = enumerate(pitches)
    notes = [(start + i * beat, start + (i + 1) * beat, p + cents / 100) for i, p in sung if p]
    return ideal_track(notes, **options)


def changed(index, pitch):
    return [*PITCHES[:index], pitch, *PITCHES[index + 1 :]]


def missed(result):
    return [index for index, note in enumerate(result.notes) if note.sung is None]


def test_a_late_start_and_an_early_end_both_cost():
    assert rhythm_score(Note(0, 1, 60), Note(0.15, 0.9, 60)) == approx(81)


@pytest.mark.parametrize("timing", ["strict", "free"])
class TestEitherTiming:
    def test_a_clean_take_gets_full_marks_and_no_advice(self, timing):
        result = score(SCALE, take(vibrato=80), timing)
        assert (result.pitch_score, result.rhythm_score, result.overall) == approx([100] * 3, abs=1)
        assert (result.notes[3].purity, result.notes[3].vibrato_extent) == approx((1, 80), rel=0.02)
        assert result.advice == ()

    def test_a_take_that_is_flat_throughout_fails_the_strict_level(self, timing):
        result = score(SCALE, take(cents=-45), timing)
        assert result.overall == approx(0.6 * 55 + 0.4 * 100, abs=1)
        assert not LEVELS["strict"].passes(result)

    def test_a_flat_take_loses_a_point_for_each_cent(self, timing):
        result = score(SCALE, take(cents=-30), timing)
        assert (result.pitch_score, result.offset_cents) == approx((70, -30))
        assert result.advice == ("Most of your notes are about 30 cents flat.",)

    def test_another_octave_costs_nothing_and_is_said(self, timing):
        result = score(SCALE, take(cents=-1200), timing)
        assert (result.pitch_score, result.octaves) == approx((100, -1))
        assert "an octave below" in result.advice[0]

    @pytest.mark.parametrize("pitch", [69, 79])
    def test_one_wrong_note_scores_nothing_and_fails_the_strict_level(self, timing, pitch):
        result = score(SCALE, take(changed(4, pitch)), timing)
        assert result.pitch_score == approx(800 / 9)
        assert result.advice[0].startswith("“G4” in bar 2 was a wrong note")
        assert not LEVELS["strict"].passes(result)

    def test_only_the_note_left_out_is_missed(self, timing):
        result = score(SCALE, take(changed(2, None)), timing)
        assert (missed(result), result.advice) == ([2], ("Not heard: “E4” in bar 1.",))

    def test_repeated_notes_sung_as_one_tone_all_count(self, timing):
        pitches = [60, 60, 60, 64, 64, 67]
        result = score(tune(pitches), take(pitches), timing)
        assert (result.pitch_score, result.rhythm_score) == approx((100, 100))

    def test_any_key_judges_from_the_first_notes(self, timing):
        track = take(cents=300)
        assert score(SCALE, track, timing, any_key=True).pitch_score == approx(100)
        assert "3 semitones above" in score(SCALE, track, timing).advice[0]

    @pytest.mark.parametrize(
        "track", [Track.empty(), Track.from_f0(np.arange(99) / 100, np.zeros(99))]
    )
    def test_silence_misses_every_note(self, timing, track):
        result = score(SCALE, track, timing, start=None)
        assert (result.overall, len(missed(result))) == (0, 9)
        assert result.advice[0].startswith("No singing")


def test_the_start_is_found_despite_a_stray_note_before_it():
    notes = [(0.2, 0.6, 60), *(note.shifted(2.37) for note in SCALE.notes)]
    assert score(SCALE, ideal_track(notes), start=None).start == approx(2.37, abs=0.011)


def test_a_late_singer_is_told_so():
    assert score(SCALE, take(start=0.15)).advice == (
        "You come in about 150 ms late on most notes.",
    )


def test_narrow_rising_thirds_are_named():
    result = score(tune([60, 64, 62, 65, 64, 67]), take([60, 63.7, 62, 64.7, 64, 66.7]))
    assert result.advice == ("Your rising thirds are about 30 cents narrow.",)


def test_a_breath_is_forgiven_only_at_the_end_of_a_phrase():
    notes = (Note(0, 1, 60), Note(1, 2, 62, ends_phrase=True), Note(2, 3, 64))
    result = score(Exercise("", notes), ideal_track([(0, 0.7, 60), (1, 1.7, 62), (2, 3, 64)]))
    assert [note.rhythm_score for note in result.notes] == approx([73, 100, 100], abs=1.5)


def test_a_staccato_note_is_judged_by_its_sounding_length():
    exercise = Exercise("", tuple(note.as_staccato() for note in SCALE.notes))
    assert score(exercise, ideal_track(exercise.notes)).rhythm_score == approx(100)
    assert score(exercise, take()).rhythm_score == approx(6, abs=2.5)


def test_a_pure_third_is_in_tune_only_in_just_intonation():
    exercise, track = tune([64]), take([60 + 12 * np.log2(5 / 4)])
    assert score(exercise, track, temperament="just").notes[0].cents == approx(0, abs=0.1)
    assert score(exercise, track).notes[0].cents == approx(-13.7, abs=0.1)


def test_purity_and_the_longest_run_off_pitch():
    note = score(
        tune([60], tempo=20), ideal_track([(0, 1, 60), (1, 1.5, 60.7), (1.5, 3, 60)])
    ).notes[0]
    assert (note.longest_off, note.purity) == approx((0.5, 1 - 0.5 / 2.75), abs=0.02)


def test_a_glissando_is_scored_on_its_ends():
    exercise = Exercise("", (Note(0, 2, 55, end_pitch=67), Note(2, 3, 67)))
    slid = score(exercise, ideal_track(exercise.notes)).notes[0]
    short = score(exercise, ideal_track([Note(0, 2, 55, end_pitch=65), Note(2, 3, 65)])).notes[0]
    assert (slid.pitch_score, slid.glide, short.pitch_score) == approx((100, 1, 50))


def test_a_hairpin_is_marked_by_the_slope_of_the_level():
    track = take([60], beat=3)
    louder = replace(track, level=track.level + 4 * track.times)
    marks = [score(Exercise("", (Note(0, 3, 60, hairpin=h),)), louder).notes[0] for h in (1, -1)]
    assert [note.dynamics_score for note in marks] == [100, 0]


def test_a_hiss_earns_a_rhythm_score_on_an_unpitched_note():
    hiss = np.random.default_rng(0).normal(0, 0.05, 4 * RATE).astype(np.float32)
    hiss[:RATE] *= 0.01
    hiss[3 * RATE :] *= 0.01
    note = score(Exercise("", (Note(1, 3, 71, pitched=False),)), track_pitch(hiss, RATE)).notes[0]
    assert note.pitch_score is None
    assert note.rhythm_score > 95


def test_free_timing_takes_the_singers_tempo():
    result = score(SCALE, take(beat=0.6, start=1.3), "free")
    assert (result.rhythm_score, result.tempo) == approx((100, 100), abs=1)


def test_after_a_restart_the_last_attempt_counts():
    result = score(SCALE, take([60, 62, 63, None, *PITCHES]), "free")
    assert [note.sung.onset for note in result.notes] == approx(range(4, 13), abs=0.02)
    assert (result.pitch_score, result.rhythm_score) == approx((100, 100))


def test_a_sinking_key_is_reported_as_drift():
    result = score(SCALE, take([p - 0.2 * i for i, p in enumerate(PITCHES)]), "free")
    assert (missed(result), result.drift_cents) == ([], approx(-160))
    assert "sank by about 160 cents" in result.advice[0]


def test_a_trend_too_steep_for_a_drift_is_called_wrong_notes():
    result = score(SCALE, take([p - 0.7 * i for i, p in enumerate(PITCHES)]))
    assert "sank" not in " ".join(result.advice)


def test_similarity_follows_the_teachers_curve_at_any_pace():
    lesson = exercise_from_track(take(start=0.5), "Lesson")
    assert score(lesson, take(beat=0.7, cents=-1200), "free").similarity > 97
    assert score(lesson, take(changed(4, 70)), "free").similarity == approx(800 / 9, abs=4)


@pytest.mark.parametrize("timing", ["strict", "free"])
def test_a_teacher_who_bends_notes_gets_full_marks_in_their_own_lesson(timing):
    bent = [(0.3, 0.6, 60), Note(0.6, 0.7, 60, end_pitch=61.5), (0.7, 0.8, 61.5), (1.2, 1.8, 64)]
    track = ideal_track([*bent, (2.0, 2.05, 58), (2.2, 2.8, 62)])
    assert score(exercise_from_track(track, "Lesson"), track, timing).overall == approx(100)


@pytest.mark.parametrize("clip", ["annar_2_07", "davidson_1_01", "bobon_1_01"])
def test_a_real_teacher_gets_full_marks_in_their_own_lesson(shared_data, clip):
    track = track_pitch(*read_audio(shared_data / "singing" / f"{clip}.flac"))
    result = score(exercise_from_track(track, "Lesson"), track, "free")
    assert (result.overall, result.advice) == (approx(100, abs=0.5), ())


@pytest.mark.parametrize("options", [{"timing": "loose"}, {"start": float("nan")}])
def test_a_bad_argument_is_a_clear_error(options):
    with pytest.raises(VocalTrainerError):
        score(SCALE, take(), **options)


@pytest.mark.parametrize("name", [name for unit in course() for name in unit.exercises])
def test_a_plain_voice_does_well_in_every_bundled_exercise(name):
    exercise = load_exercise(name)
    held = [replace(note, end_pitch=None) for note in exercise.notes]
    for notes in {exercise.notes, tuple(held)}:
        result = score(exercise, track_pitch(sing(notes), RATE))
        assert result.pitch_score >= 95
        assert result.rhythm_score >= 90

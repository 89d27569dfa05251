"""Free singing: its notes, its phrases and what is said of them."""

import numpy as np
import pytest
from pytest import approx

from testing.voices import RATE, ideal_track, sing
from vocaltrainer.formats.sound.samples import read_audio
from vocaltrainer.music.key import Key
from vocaltrainer.music.names import LETTERS, Naming
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.scoring.free.following import phrases_so_far
from vocaltrainer.scoring.free.phrases import find_phrases
from vocaltrainer.scoring.free.wording import note_labels, phrase_line
from vocaltrainer.scoring.levels import LEVELS

MAJOR = np.array([60, 62, 64, 65, 67, 69, 71, 72])
FIVE = np.array([60, 62, 64, 65, 67, 65, 64, 62, 60])
STANDARD, C_MAJOR, EQUAL = LEVELS["standard"], Key(), Tuning()


def in_turn(pitches, start=1.0):
    return [Note(start + n / 2, start + n / 2 + 0.42, float(p)) for n, p in enumerate(pitches)]


def lines(track, key=C_MAJOR, tuning=EQUAL, level=STANDARD):
    return [phrase_line(phrase, LETTERS, level) for phrase in find_phrases(track, key, tuning)]


def said(pitches, **choices):
    (line,) = lines(ideal_track(in_turn(pitches)), **choices)
    return line


@pytest.mark.parametrize(
    ("pitches", "line"),
    [
        ([*MAJOR[:6], 70.7, 72], "C major scale: 7 of 8 in tune, the seventh 30 cents flat"),
        ([60, 62, 63.4, *MAJOR[3:]], "C major scale: 7 of 8 in tune, the third 60 cents flat"),
        ([*MAJOR[:6], 70, 72], "C major scale: 7 of 8 in tune, the seventh 1 semitone low"),
        (MAJOR[::-1] + 3, "E♭ major scale down: 8 of 8 in tune"),
        ([57, 59, 60, 62, 64, 65, 67, 69], "A minor scale: 8 of 8 in tune"),
        ([57, 59, 60, 62, 64, 65, 68, 69], "A harmonic minor scale: 8 of 8 in tune"),
        (
            [57, 59, 60, 62, 64, 66, 68, 69, 67, 65, 64, 62, 60, 59, 57],
            "A melodic minor scale up and down: 15 of 15 in tune",
        ),
        ([55, 57, 59, 62, 64, 67], "G major pentatonic scale: 6 of 6 in tune"),
        (range(60, 68), "Chromatic scale from C4: 8 of 8 in tune"),
        (FIVE + 2, "D major five-note scale up and down: 9 of 9 in tune"),
        (
            [60, 64, 67, 72, 67, 63.6, 60],
            "C major arpeggio up and down: 6 of 7 in tune, the third 40 cents flat on the way down",
        ),
        (
            MAJOR + 0.45,
            "C major scale: 8 of 8 in tune with each other; "
            "all of it 45 cents sharp, between two keys",
        ),
        (MAJOR - 0.3, "C major scale: 8 of 8 in tune with each other; all of it 30 cents flat"),
        ([60, 66.7], "Fifth up, C4 to G4: 30 cents too narrow"),
        ([64, 60, 64], "Major third down and up, E4 to C4: in tune"),
        ([57.3], "A3: 30 cents sharp"),
        ([60, 60, 67, 67, 69, 69, 67.4], "6 of 7 notes in tune"),
        ([60, 62, 64, 67, 65, 69, 71, 72], "8 of 8 notes in tune"),
        ([60, 62, 64, 65, 67, 69, 71], "7 of 7 notes in tune"),
    ],
)
def test_a_phrase_is_told_as_a_teacher_would(pitches, line):
    assert said(pitches) == line


def test_the_chosen_key_settles_a_third_that_lies_between_major_and_minor():
    sung = [60, 62, 63.5, 65, 67]
    assert said(sung) == "C major five-note scale: 4 of 5 in tune, the third 50 cents flat"
    in_minor = said(sung, key=Key.on(0, "minor"))
    assert in_minor == "C minor five-note scale: 4 of 5 in tune, the third 50 cents sharp"


def test_the_level_says_what_is_in_tune():
    assert said([*MAJOR[:6], 70.7, 72], level=LEVELS["beginner"]).endswith(": 8 of 8 in tune")


def test_cents_are_against_the_concert_pitch_and_the_temperament():
    tuning = Tuning(415, "just")
    (phrase,) = find_phrases(ideal_track(in_turn(MAJOR + tuning.offset)), Key(), tuning)
    assert [note.pitch for note in phrase.notes] == list(MAJOR)
    assert phrase.notes[2].cents == approx(400 - 1200 * np.log2(5 / 4), abs=0.5)


def test_labels_are_in_the_singers_names_and_do_not_fail_a_scale_between_keys():
    (phrase,) = find_phrases(ideal_track(in_turn(MAJOR + 0.45)), Key(), Tuning())
    for system, name in (("movable", "ti"), ("german", "H4"), ("cyrillic", "си4")):
        label = note_labels(phrase, Naming(system), STANDARD)[6]
        assert (label.name, label.cents, label.grade) == (name, 45, None)


def test_a_held_note_and_a_slide():
    sinking = Note(1, 4, 57.3, end_pitch=56.7)  # the middles of its first and last thirds: 40 cents
    slides = [Note(6, 7.5, 48, end_pitch=60), Note(7.5, 9, 60, end_pitch=48)]
    held, slide = lines(ideal_track([sinking, *slides]))
    assert held == "A3 held for 3 s: in tune, sinking by 40 cents"
    assert slide == "Slide up and down, C3 to C4"


def test_the_semitones_of_a_scale_on_one_vowel_are_notes_of_their_own():
    pitches = np.convolve(np.repeat([*MAJOR, *MAJOR[-2::-1]], 45), np.ones(9) / 9, "valid")
    f0 = np.pad(to_hz(pitches), 100)
    track = Track.from_f0(np.arange(len(f0)) / 100, f0)
    assert lines(track) == ["C major scale up and down: 15 of 15 in tune"]


def test_a_scale_with_vibrato_is_heard_through_the_tracker():
    track = track_pitch(sing(in_turn(MAJOR - 5), vibrato=50), RATE)
    assert lines(track) == ["G major scale: 8 of 8 in tune"]


def test_drills_with_only_a_breath_between_them_are_a_phrase_each():
    notes = [*in_turn(FIVE), *in_turn(FIVE + 1, 6), *in_turn([62, 69, 64, 71], 11)]
    assert [line.split()[0] for line in lines(ideal_track(notes))] == ["C", "D♭", "4"]


def test_following_the_singer_gives_each_phrase_once_and_only_finished_notes():
    notes = [*in_turn(MAJOR), *in_turn(FIVE, 7), *in_turn(FIVE + 1, 12), Note(20, 20.01, 60)]
    track, resume, over, most_open = ideal_track(notes), 0.0, [], 0
    for now in np.arange(0.4, 20, 0.4):
        ended, going, resume = phrases_so_far(track.between(resume, now), Key(), Tuning())
        over += ended
        assert all(phrase.offset < now - 0.2 for phrase in going)
        most_open = max(most_open, sum(len(phrase.notes) for phrase in going))
    assert [phrase_line(phrase, LETTERS, STANDARD) for phrase in over] == lines(track)
    assert len(over) == 3 and most_open >= len(MAJOR)


def test_singing_with_no_pause_is_parted_and_loses_no_note():
    phrases = find_phrases(ideal_track(in_turn([60, 67, 62, 69] * 40)), Key(), Tuning())
    assert sum(len(phrase.notes) for phrase in phrases) == 160
    assert max(phrase.offset - phrase.onset for phrase in phrases) < 31


def test_silence_a_cough_and_talk_get_no_verdict_even_just_before_a_scale():
    talk = [Note(1 + n / 4, 1.17 + n / 4, 50 + n % 3, end_pitch=47 + n % 3) for n in range(12)]
    assert lines(Track.empty()) == lines(ideal_track([Note(1, 1.2, 66, end_pitch=58)])) == []
    assert lines(ideal_track(talk)) == []
    assert lines(ideal_track([*talk, *in_turn(MAJOR, 4.4)])) == ["C major scale: 8 of 8 in tune"]


def test_real_sentences_get_no_verdict(shared_data):
    for path in sorted((shared_data / "speech").glob("*.flac"))[::10]:
        assert lines(track_pitch(*read_audio(path))) == []

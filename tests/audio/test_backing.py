import multiprocessing
import threading

import numpy as np
import pytest
from pytest import approx

from testing import voices
from testing.waiting import wait_until
from vocaltrainer.audio.mixer import Part, Playback
from vocaltrainer.audio.synthesis import recorded, stretcher
from vocaltrainer.audio.synthesis.recorded import RecordedPart
from vocaltrainer.audio.synthesis.stretching import fitted
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Recording
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.tracker import track_pitch


@pytest.mark.parametrize(
    ("start", "semitones", "speed"), [(0.5, 0, 1), (0.5, 3, 1), (-1, -5, 0.7), (0, 0, 1.5)]
)
def test_a_backing_track_follows_transposition_and_tempo(tmp_path, start, semitones, speed):
    write_audio(tmp_path / "song.wav", voices.sing([(1, 2, 50), (3, 4, 57)], 44100), 44100)
    sound = fitted(Recording(str(tmp_path / "song.wav"), start, semitones, speed), 10, 48000)
    notes = find_notes(track_pitch(sound, 48000))
    assert [note.pitch - semitones for note in notes] == approx([50, 57], abs=0.04)
    middles = [(note.onset + note.offset) / 2 for note in notes]
    assert middles == approx([(1.5 - start) / speed, (3.5 - start) / speed], abs=0.03)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(VocalTrainerError, match=r"gone\.mp3"):
        fitted(Recording(str(tmp_path / "gone.mp3"), semitones=1), 10, 48000)


RATE = 48000
PARTIALS = (110, 220, 277, 330, 1234)


def recording_of(tmp_path, samples, **settings):
    write_audio(tmp_path / "band.wav", samples, 44100)
    return Recording(str(tmp_path / "band.wav"), **settings)


def chord(seconds):
    times = np.arange(seconds * 44100) / 44100
    return 0.1 * sum(np.sin(2 * np.pi * hz * times) for hz in PARTIALS)


def test_no_partial_of_a_held_chord_dips_between_two_pieces(tmp_path):
    sound = fitted(recording_of(tmp_path, chord(14), semitones=2, speed=0.8), 14, RATE)
    times, window = np.arange(len(sound)) / RATE, np.hanning(4800) / 2400
    for hz in PARTIALS:
        turned = sound * np.exp(-2j * np.pi * hz * 2 ** (2 / 12) * times)
        levels = [abs(turned[at : at + 4800] @ window) for at in range(RATE, 13 * RATE, 1200)]
        assert 20 * np.log10(np.array(levels) / 0.05) == approx(0, abs=1.5)


def test_beats_keep_their_time_and_their_side_late_in_a_song_and_in_a_seam(tmp_path):
    beats = [60.9, 63.15, 65.0]  # at this speed the second one falls between two pieces
    samples = np.zeros((70 * 44100, 2))
    for index, beat in enumerate(beats):
        at = round(beat * 44100)
        samples[at - 100 : at + 100, index % 2] = 0.5 * np.hanning(200) * np.sin(np.arange(200))
    sound = fitted(recording_of(tmp_path, samples, start=60, semitones=-3, speed=0.75), 8, RATE)
    times = np.arange(len(sound)) / RATE
    for index, beat in enumerate(beats):
        near = abs(times - (beat - 60) / 0.75) < 0.3
        own, other = sound[near, index % 2] ** 2, sound[near, 1 - index % 2] ** 2
        assert np.average(times[near], weights=own) == approx((beat - 60) / 0.75, abs=0.003)
        assert other.sum() < own.sum() / 1000


def test_a_recording_as_it_is_comes_through_its_pieces_unchanged(tmp_path):
    sound = fitted(recording_of(tmp_path, chord(10), start=1), 8.5, RATE)
    times = 1 + np.arange(len(sound)) / RATE
    wanted = 0.1 * sum(np.sin(2 * np.pi * hz * times) for hz in PARTIALS)
    assert abs(sound - wanted)[480 : 8 * RATE].max() < 0.001
    assert sound[0] == 0 == sound[-1]


def test_a_phrase_stretches_only_its_own_pieces_and_only_once(tmp_path, monkeypatch):
    recording, calls = recording_of(tmp_path, chord(60), start=41, semitones=1), []
    real = stretcher.stretched
    monkeypatch.setattr(stretcher, "stretched", lambda *given: calls.append(1) or real(*given))
    assert np.array_equal(fitted(recording, 2, RATE), fitted(recording, 2, RATE))
    assert len(calls) == 1


def test_a_file_that_was_replaced_is_read_again(tmp_path):
    assert fitted(recording_of(tmp_path, chord(2)), 1, RATE).any()
    assert not fitted(recording_of(tmp_path, np.zeros(44100)), 1, RATE).any()


def test_stretching_goes_on_after_its_process_was_ended(tmp_path):
    stretcher.start()
    (child,) = (each for each in multiprocessing.active_children() if each.name == "stretcher")
    child.kill()
    child.join()
    assert fitted(recording_of(tmp_path, chord(2), semitones=1), 1, RATE).any()


def test_a_part_plays_the_whole_recording_from_its_time_and_holds_little_of_it(tmp_path):
    recording = recording_of(tmp_path, chord(14), start=0.3, speed=0.9)
    part, mix = RecordedPart(recording, 12.5, RATE, at=0.5), np.zeros(13 * RATE, np.float32)
    assert part.wait()
    for first in range(0, len(mix), RATE // 2):
        wait_until(lambda first=first: max(0, first - RATE // 2) // RATE in part._made)
        part.add_to(mix[first : first + RATE // 2], first)
    assert not mix[: RATE // 2].any()
    assert np.array_equal(mix[RATE // 2 :], fitted(recording, 12.5, RATE))
    wait_until(lambda: len(part._made) == 1)


def test_a_late_recording_fades_in_at_its_own_place(monkeypatch):
    ready = threading.Event()

    def ramp(recording, seconds, rate, first, last):
        return ready.wait() and np.arange(first, last, dtype=np.float32)

    monkeypatch.setattr(recorded, "fitted_between", ramp)
    part = RecordedPart(Recording("slow.mp3"), 100, 1000)
    before = Playback([part]).mixed(500)
    ready.set()
    assert part.wait()  # for its first second
    after = Playback([part], start=500).mixed(20), Playback([part], start=520).mixed(20)
    assert not before.any() and after[0][0] == 0
    assert np.array_equal(after[1], np.arange(520, 540))


def test_a_recording_that_cannot_be_read_is_named_and_leaves_the_other_playing(tmp_path):
    reasons, other = [], Part([(0, np.ones(RATE))], RATE)
    gone = Recording(str(tmp_path / "gone.mp3"))
    part = RecordedPart(gone, 1, RATE, meanwhile=other, failed=reasons.append)
    assert not part.wait() and "gone.mp3" in reasons[0]
    assert (Playback([part]).mixed() == 1).all()

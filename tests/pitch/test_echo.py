"""The library's echo canceller, on a simulated loudspeaker."""

from dataclasses import replace

import numpy as np
import pytest
import soundfile
from pytest import approx

from testing import voices
from testing.loudspeaker import COUNT_IN_SECONDS, RATE, Loudspeaker, counted_in, made_room
from vocaltrainer import PitchTracker, VocalTrainerError, find_notes, score, track_pitch
from vocaltrainer.pitch.echo.canceller import LOOK, Canceller
from vocaltrainer.pitch.echo.voice import voice_alone
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.upsets import Upset, without_faint_echo

TUNE = voices.tune([60, 62, 64, 65, 67, 64, 62, 60] * 2, tempo=80)
PLAYED = counted_in(TUNE.notes)
SPEAKER = Loudspeaker(made_room(0.5))


def hiss(count):
    return np.random.default_rng(1).normal(0, 3e-4, count).astype(np.float32)


def singer(speaker=SPEAKER, cents=0, vibrato=15, played=PLAYED, tune=TUNE, db=-6):
    """In step with the echo, and `db` louder than it."""
    start = COUNT_IN_SECONDS + speaker.delay
    notes = [note.transposed(cents / 100, 0).shifted(start) for note in tune.notes]
    sound = voices.sing(notes, speaker.rate, vibrato=vibrato, tail=2)[: len(played)]
    after = slice(round(start * speaker.rate), None)
    return sound * (10 ** (db / 20) * speaker.echo(played)[after].std() / sound[after].std())


def scored(track, speaker=SPEAKER, tune=TUNE):
    return score(tune, track, start=COUNT_IN_SECONDS + speaker.delay)


def voiced_seconds(track):
    return track.voiced.sum() / 100


@pytest.mark.parametrize("delay", [0, 0.12, 1.0])
def test_the_guide_alone_has_no_pitch_at_any_delay(delay):
    heard = replace(SPEAKER, delay=delay, ppm=-60).echo(PLAYED) + hiss(len(PLAYED))
    assert voiced_seconds(track_pitch(heard, RATE)) > 8
    assert voiced_seconds(track_pitch(heard, RATE, played=PLAYED)) < 0.1


@pytest.mark.parametrize(("cents", "vibrato"), [(0, 0), (0, 15), (-60, 0), (-1200, 15)])
def test_a_singer_under_a_louder_guide_scores_as_on_headphones(cents, vibrato):
    voice = singer(cents=cents, vibrato=vibrato) + hiss(len(PLAYED))
    alone = scored(track_pitch(voice, RATE))
    result = scored(track_pitch(voice + SPEAKER.echo(PLAYED), RATE, played=PLAYED))
    assert result.overall == approx(alone.overall, abs=2)
    assert [n.cents for n in result.notes] == approx([n.cents for n in alone.notes], abs=3)


def test_on_headphones_the_frames_and_the_sound_are_unchanged():
    speaker = replace(SPEAKER, rate=44100)
    played = counted_in(TUNE.notes[:6], 44100)
    voice = singer(speaker, vibrato=0, played=played) + hiss(len(played))
    sound, track = voice_alone(voice, played, 44100)
    assert np.array_equal(sound, voice)
    assert np.allclose(track.f0, track_pitch(voice, 44100).f0, equal_nan=True)


@pytest.mark.parametrize("block", [37, 160, 4001])
def test_any_block_size_gives_the_same_frames(block):
    played = PLAYED[: 6 * RATE]
    heard = (singer() + SPEAKER.echo(PLAYED))[: len(played)]
    tracker, spans = PitchTracker(RATE), [slice(i, i + block) for i in range(0, len(heard), block)]
    pieces = [tracker.push(heard[span], played=played[span]) for span in spans]
    whole = track_pitch(heard, RATE, played=played)
    assert np.allclose(Track.join([*pieces, tracker.flush()]).f0, whole.f0, 1e-4, equal_nan=True)


def test_played_sound_may_begin_and_end_in_mid_stream():
    tracker, lead = PitchTracker(RATE), voices.sing([(0.2, 1, 57)])
    pieces = [tracker.push(lead), tracker.push(SPEAKER.echo(PLAYED), played=PLAYED)]
    track = Track.join([*pieces, tracker.push(hiss(RATE)), tracker.push(lead), tracker.flush()])
    assert voiced_seconds(track) == approx(1.6, abs=0.15)
    assert np.nanmedian(track.pitch) == approx(57, abs=0.05)


CHANGES = {
    "a moved lid": replace(SPEAKER, room=made_room(0.5, seed=5), delay=0.1203, gain=1.3),
    "the volume up": replace(SPEAKER, gain=2.5),
    "the volume down": replace(SPEAKER, gain=0.3),
    "lost samples": replace(SPEAKER, delay=0.097),
    "a long dropout": replace(SPEAKER, delay=0.52),
    "headphones plugged in": replace(SPEAKER, gain=0),
}


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("at", [6.2, 7.45])
def test_a_path_that_changes_in_mid_take_earns_nothing_and_is_followed(change, at):
    cut = round(at * RATE)
    echo = np.r_[SPEAKER.echo(PLAYED)[:cut], CHANGES[change].echo(PLAYED)[cut:]] + hiss(len(PLAYED))
    assert voiced_seconds(voice_alone(echo, PLAYED, RATE)[1]) < 0.15
    result = scored(voice_alone(echo + singer(cents=-60, db=0), PLAYED, RATE)[1])
    later = [note for note in result.notes if note.target.onset > at - COUNT_IN_SECONDS + 2]
    assert [note.cents for note in later] == approx([-60] * len(later), abs=5)


def test_speakers_that_come_on_in_mid_take_earn_nothing():
    echo = SPEAKER.echo(PLAYED)
    echo[: 7 * RATE] = 0
    assert voiced_seconds(voice_alone(echo + hiss(len(echo)), PLAYED, RATE)[1]) < 0.15


@pytest.mark.parametrize(("echo_db", "kept"), [(-82, [60]), (-30, [57, 60])])
def test_pitch_down_in_the_noise_is_dropped_only_if_the_echo_is_there_too(echo_db, kept):
    sound = voices.sing([(0.5, 1.5, 57)], tail=0.5)
    sound = np.r_[sound * 1e-4 / sound.std() / 2, voices.sing([(0, 1, 60)], level=0.003)]
    track = track_pitch(sound + hiss(len(sound)) / 3, RATE)
    left = without_faint_echo(track, [Upset(0, 0.1, echo_db)])
    assert [round(note.pitch) for note in find_notes(left)] == kept
    assert without_faint_echo(track, []) is track


def test_a_clipping_speaker_earns_nothing_and_a_singer_is_still_heard():
    speaker = replace(SPEAKER, clips_at=0.35)
    echo = speaker.echo(PLAYED) + hiss(len(PLAYED))
    assert voiced_seconds(track_pitch(echo, RATE, played=PLAYED)) < 0.3
    assert scored(track_pitch(echo + singer(speaker, db=6), RATE, played=PLAYED)).overall > 90


def test_five_minutes_of_drift_are_followed():
    tune = voices.tune([60, 62, 64, 65, 67, 64, 62, 60] * 50, tempo=80)
    played, speaker = counted_in(tune.notes), replace(SPEAKER, ppm=100)
    voice = singer(speaker, played=played, tune=tune)
    voice[-20 * RATE :] = 0
    track = track_pitch(voice + speaker.echo(played) + hiss(len(played)), RATE, played=played)
    notes = scored(track, speaker, tune).notes
    assert all(note.pitch_score > 90 for note in notes[:370])
    assert voiced_seconds(track[-1900:]) < 0.1


def test_the_saved_sound_loses_the_echo_over_the_whole_band():
    speaker = replace(SPEAKER, room=made_room(0.5, rate=48000), rate=48000)
    played = counted_in(TUNE.notes[:8], 48000)
    played += np.random.default_rng(0).normal(0, 0.02, len(played)).astype(np.float32)
    voice, echo = singer(speaker, played=played), speaker.echo(played)
    sound, after = voice_alone(voice + echo, played, 48000)[0], slice(3 * 48000, None)
    assert len(sound) == len(voice)
    left = sound - voice
    assert left[after].std() < echo[after].std() / 8
    assert np.diff(left, 4)[after].std() < np.diff(echo, 4)[after].std() / 8


def test_played_sound_of_another_length_is_refused():
    with pytest.raises(VocalTrainerError, match="100 samples, not 99"):
        PitchTracker(RATE).push(np.zeros(100), played=np.zeros(99))
    with pytest.raises(VocalTrainerError, match="real numbers"):
        track_pitch(np.zeros(4), RATE, played="song")


def test_wild_and_silent_input_does_no_harm():
    played, heard = PLAYED.copy(), SPEAKER.echo(PLAYED) + singer()
    played[5 * RATE : 5 * RATE + 9] = np.nan
    heard[4 * RATE : 6 * RATE] = 0
    result = scored(track_pitch(heard, RATE, played=np.stack((played, played), axis=1)))
    assert all(note.pitch_score > 90 for note in result.notes[8:])


def test_speech_through_real_loudspeakers_has_no_pitch(shared_data):
    for path in sorted(shared_data.glob("echo/*.flac")):
        pair, rate = soundfile.read(path, dtype="float32")
        track = track_pitch(pair[:, 1], rate, played=pair[:, 0])
        assert track.between(3, 99).voiced.mean() < 0.04, path.name


def odd_sounds():
    played, times = PLAYED[: 7 * RATE], np.arange(7 * RATE) / RATE
    echo, late = SPEAKER.echo(PLAYED)[: 7 * RATE], times > 4
    square, noise = np.sign(np.sin(2000 * times)), hiss(len(times)) * 300
    return {
        "the output itself": (played, played),
        "turned over": (played, np.where(late, -echo, echo)),
        "muted": (played, echo * ~late),
        "far too faint": (played * 1e-9, echo * 1e-12),
        "far too loud": (played * 6e4, echo * 6e4),
        "a gain of a billion": (played * 1e-8, echo * 10),
        "all but gone": (played, np.where(late, 1e-10 * echo, echo)),
        "an offset": (played + 0.5, echo - 0.5),
        "a square wave after noise": (np.where(late, square, noise),) * 2,
        "one sample": (1.0 * (times == 1), 1.0 * (times == 1.25)),
    }


@pytest.mark.parametrize("name", odd_sounds())
def test_no_sound_breaks_it(name):
    played, heard = (sound.astype(np.float32) for sound in odd_sounds()[name])
    sound, track = voice_alone(heard, played, RATE)
    assert np.isfinite(sound).all() and np.abs(sound).max() <= 4 * np.abs(heard).max()
    assert voiced_seconds(track) < 0.3


@pytest.mark.parametrize("begun", [12, 48, 100])
def test_a_sound_that_begins_as_a_search_ends_is_no_echo(begun):
    canceller, count = Canceller(), 2 * LOOK
    canceller.play(np.pad(PLAYED[:RATE], (count - begun, 0)))
    canceller.cancel(hiss(count))
    canceller.look()
    assert canceller.delay is None

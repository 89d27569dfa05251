import errno
import time
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing import voices
from testing.remembered import remember
from vocaltrainer import track_pitch
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.key import Key, Spelling
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.upsets import Upset
from vocaltrainer.practice.live.memory import SingingMemory
from vocaltrainer.practice.live.packed_sound import PACKED_RATE, PackedSound
from vocaltrainer.practice.live.remembered_phrases import RememberedPhrases
from vocaltrainer.practice.take.free_recording import keep_recollection
from vocaltrainer.store.history import Store
from vocaltrainer.store.take_files import TakeFiles

SCALE = (60, 62, 64, 65, 67, 69, 71, 72)


def scale(start=1.0, pitches=SCALE):
    return [(start + i / 2, start + (i + 1) / 2, pitch) for i, pitch in enumerate(pitches)]


def remembered(notes, rate=voices.RATE, *, tail=2.0, **how):
    memory = SingingMemory()
    remember(memory, voices.sing(notes, rate, vibrato=15, tail=tail), rate, **how)
    return memory


def sound_of(recollection):
    return np.concatenate(list(recollection.sound.seconds()))


def read(phrases, key=None, tuning=None):
    if reading := phrases.due(key or Key(), tuning or Tuning()):
        phrases.accept(reading())
    return [[note.pitch for note in phrase.notes] for phrase in phrases.all]


def test_a_long_pause_shrinks_to_a_short_gap_and_a_breath_stays():
    memory = remembered([(3, 4, 60), (4.5, 5.5, 62), (15, 16, 64)])
    track = memory.track(0, memory.end)
    onsets = [track.times[np.abs(track.pitch - pitch) < 0.5][0] for pitch in (60, 62, 64)]
    assert onsets == approx([0.3, 1.8, 2.8 + 1 + 0.3], abs=0.05)
    assert memory.resting and memory.present(100) == memory.present(200) < memory.end + 0.5


def test_how_the_sound_is_cut_up_changes_nothing():
    notes = [(1, 2, 60), (3.1, 4, 62), (7, 8, 64)]
    first, second = (remembered(notes, step=step).recall(0, 99) for step in (0.01, 5))
    assert np.array_equal(first.track.f0, second.track.f0, equal_nan=True)
    assert sound_of(first) == approx(sound_of(second), abs=1e-3)


@pytest.mark.parametrize("rate", [8000, 22050, 44100, 96000])
def test_the_sound_lies_under_its_frames_at_any_rate(rate):
    recollection = remembered([(1, 2, 57), (5, 5.5, 64), (5.5, 6, 60)], rate).recall(0.5, 3.8)
    sound, kept = sound_of(recollection), recollection.track
    assert len(sound) == 3.3 * PACKED_RATE and kept.times[0] == 0
    heard = track_pitch(sound, PACKED_RATE)[: len(kept)]
    assert np.sum(heard.voiced != kept.voiced) <= 3
    assert np.nanpercentile(np.abs(heard.pitch - kept.pitch), 95) < 0.02


def test_another_device_goes_on_after_a_gap():
    memory = remembered([(1, 2, 57)], 44100, tail=0)
    remember(memory, voices.sing([(0, 1, 64)], 16000, tail=2), 16000)
    heard = track_pitch(sound_of(memory.recall(0, memory.end)), PACKED_RATE)
    assert np.nanmedian(heard.between(0.3, 1.3).pitch) == approx(57, abs=0.05)
    assert not heard.between(1.35, 2.2).voiced.any()
    assert np.nanmedian(heard.between(2.3, 3.3).pitch) == approx(64, abs=0.05)


def test_silence_a_knock_and_a_faint_whine_are_not_remembered():
    sound = np.random.default_rng(0).normal(0, 1e-3, 8 * voices.RATE)
    sound[2 * voices.RATE :] += voices.tone(np.full(6 * voices.RATE, 233.0), level=0.008)
    sound[voices.RATE : voices.RATE + 400] += voices.sing([(0, 1, 60)])[5000:5400]
    memory = SingingMemory()
    remember(memory, sound)
    assert track_pitch(sound, voices.RATE).voiced.mean() > 0.5
    assert memory.end == 0


def test_a_recording_is_remembered_with_its_pauses():
    assert remembered([(3, 4, 60)], resting=False).end == approx(6, abs=0.05)


def test_the_time_of_day_counts_the_pauses_that_were_left_out(monkeypatch):
    monkeypatch.setattr(time, "time", lambda: 1000.0)  # as the last of the sound arrives
    memory = remembered([(3, 4, 60), (15, 16, 64)], step=18)
    later = memory.stretches[1].span[0]
    assert memory.recall(0.3, 1).began == approx(1000 - 18 + 3, abs=0.05)
    assert memory.recall(later + 0.3, 99).began == approx(1000 - 18 + 15, abs=0.05)


def test_the_speakers_sound_is_taken_out_afterwards():
    memory = remembered([(3, 5, 60)])
    assert not memory.disown([Upset(3.5, 4, -60)])
    assert memory.disown([Upset(3.5, 4, 0)])
    assert memory.track(0.85, 1.25).voiced.sum() == 0 < memory.track(1.35, 2).voiced.mean() == 1


def test_only_the_last_ten_minutes_are_held():
    rate, memory = 8000, SingingMemory()
    for pitch in range(50, 61):  # a minute each
        sound = np.tile(voices.sing([(0, 1, pitch)], rate, tail=0)[:rate], 59)
        frames = Track.from_f0(np.arange(5900) / 100, np.full(5900, 440 * 2 ** ((pitch - 69) / 12)))
        remember(memory, sound, rate, frames=replace(frames, level=frames.level + 10), step=10)
    memory.interrupt()
    assert (memory.end - memory.start, len(memory.stretches)) == (approx(600), 10)
    oldest = memory.recall(0, memory.start + 2)
    assert np.nanmedian(oldest.track.pitch) == approx(51)
    assert np.nanmedian(track_pitch(sound_of(oldest), PACKED_RATE).pitch) == approx(51, abs=0.1)
    phrases = read(RememberedPhrases(memory))
    assert sorted({pitch for phrase in phrases for pitch in phrase}) == list(range(51, 61))


@pytest.mark.parametrize("level", [0.004, 0.3, 2.0])
def test_packing_is_bounded_and_as_exact_for_a_soft_sound_as_for_a_loud_one(level):
    noise = np.random.default_rng(0).uniform(-level, level, 20 * PACKED_RATE).astype(np.float32)
    sound = PackedSound(10)
    sound.write(noise[:-100])
    last = np.concatenate(list(sound.clip(len(noise) - 50000, len(noise) - 100).seconds()))
    assert np.abs(last - noise[-50000:-100]).max() < level / 2000
    assert sound.size < 11 / 60 * 2.2e6 + 4 * PACKED_RATE


def test_notes_are_named_as_they_finish_and_the_phrase_when_it_does():
    memory = remembered(scale()[:4], tail=0)
    phrases = RememberedPhrases(memory)
    assert (read(phrases), phrases.over) == ([[60, 62, 64]], [])
    memory.interrupt()
    assert (read(phrases), phrases.open) == ([[60, 62, 64, 65]], [])
    assert phrases.due(Key(), Tuning()) is None


def test_another_key_or_tuning_renames_what_is_remembered():
    phrases = RememberedPhrases(remembered([(1, 2, 61), (5, 6, 66)]))
    assert read(phrases, Key(Spelling("D"))) == [[61], [66]]
    assert phrases.over[0].notes[0].spelling.step == "C"
    read(phrases, Key(Spelling("F"), "minor"))
    assert phrases.over[0].notes[0].spelling.step == "D"
    assert read(phrases, tuning=Tuning(415.3)) == [[62], [67]]


def test_the_last_phrase_is_the_singing_and_not_a_word_after_it():
    memory = remembered([*scale(), (8, 8.09, 50), (8.15, 8.23, 47)])
    phrases = RememberedPhrases(memory)
    read(phrases)
    assert len(memory.stretches) == 2
    assert phrases.latest() == approx((0, 4.8), abs=0.06)


def test_a_kept_phrase_is_a_free_recording_with_its_sound_frames_time_and_key(home):
    store, recollection = Store(home), remembered(scale()).recall(0, 4.8)
    key = Key(Spelling("F"))
    take = store.take(keep_recollection(store, store.singer().id, recollection, key).id)
    store.close()
    assert (take.exercise, take.key, take.duration) == (None, key, approx(4.8))
    assert take.created == recollection.began
    assert store.audio(take.id)[0] == approx(sound_of(recollection), abs=1e-4)
    assert np.array_equal(store.track(take.id).f0, recollection.track.f0, equal_nan=True)


def test_a_disk_that_fills_at_the_last_moment_leaves_no_half_take(home, monkeypatch):
    def refuse(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    store = Store(home)
    monkeypatch.setattr(TakeFiles, "write_analysis", refuse)
    with pytest.raises(VocalTrainerError, match="disk is full"):
        keep_recollection(store, store.singer().id, remembered(scale()).recall(0, 4), Key())
    assert not store.recover() and not store.takes() and not list(home.rglob("*.au"))

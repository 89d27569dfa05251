"""Hearing each part of a chord at its own volume, and in its own ear."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing import voices
from testing.rig.fake import wait_until
from testing.takes import begin
from vocaltrainer.music.exercise import NamedPart
from vocaltrainer.music.mix import ACCOMPANIMENT, LEFT, OWN, Fader, Mix
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.live.loudness import SpeakerEcho
from vocaltrainer.practice.take.plan import Role, TakeOptions, plan_take
from vocaltrainer.practice.take.playback import Hearing, listen_to
from vocaltrainer.practice.take.restraint import Restraint, restraint_for

RATE = 48000
PITCHES = {1: 73, OWN: 70, ACCOMPANIMENT: 64}  # none lies on a partial of another
PARTS = (NamedPart("Soprano", True), NamedPart("Alto", True), NamedPart("Piano"))
PLAIN = TakeOptions(click_volume=0, instrument="piano")


def chord(beats):
    alto = voices.tune([PITCHES[OWN]] * beats, tempo=60)
    others = (
        replace(note, pitch=PITCHES[fader], part=part)
        for note in alto.notes
        for fader, part in ((1, 1), (ACCOMPANIMENT, 3))
    )
    return replace(alto, accompaniment=tuple(others), parts=PARTS, part=2)


def levels(samples):
    turns = 2j * np.pi * np.arange(len(samples)) / RATE
    weighed = samples * np.hanning(len(samples)) / len(samples)
    return {fader: abs(weighed @ np.exp(turns * to_hz(p))) for fader, p in PITCHES.items()}


def in_each_ear(samples):
    return [{f for f, level in levels(ear).items() if level > 3e-4} for ear in samples.T]


def rendered(mix):
    music = Hearing(replace(PLAIN, mix=mix)).playback(chord(1), Singer(), RATE, None)
    mean, side = np.zeros((2, music.length), np.float32)
    music.add_to(mean, 0, side)
    return np.stack([mean - side, mean + side], axis=1)


@pytest.mark.parametrize(
    ("mix", "ears"),
    [
        (Mix(), [set(PITCHES)] * 2),
        (Mix((Fader(1, muted=True),)), [{OWN, ACCOMPANIMENT}] * 2),
        (Mix((Fader(1, solo=True), Fader(OWN, solo=True))), [{1, OWN}] * 2),
        (Mix(own_ear=LEFT), [{OWN}, {1, ACCOMPANIMENT}]),
    ],
)
def test_a_mix_is_rendered_in_stereo(mix, ears):
    assert in_each_ear(rendered(mix)) == ears


def test_a_fader_moves_only_its_own_part():
    usual, moved = (levels(rendered(mix)[:, 0]) for mix in (Mix(), Mix((Fader(1, 0.5),))))
    assert [moved[fader] / usual[fader] for fader in PITCHES] == approx([0.5, 1, 1], abs=0.02)


@pytest.mark.parametrize("singing", [False, True], ids=["listening", "singing"])
def test_the_mix_changes_while_the_music_plays(room, home, singing):
    live_audio, exercise = room.live_audio(), chord(60)

    def heard():
        return in_each_ear(room.ears.read(room.ears.count - RATE // 4, room.ears.count))

    if singing:
        sounding = begin(live_audio, home, exercise, click_volume=0, instrument="piano")
        wait_until(lambda: sounding.phase == "singing")
    else:
        sounding = listen_to(live_audio.player, exercise, PLAIN, Singer())
    wait_until(lambda: heard() == [set(PITCHES)] * 2)
    sounding.adjust(replace(PLAIN, mix=Mix((Fader(1, muted=True),), LEFT)))
    wait_until(lambda: heard() == [{OWN}, {ACCOMPANIMENT}], 30)
    if singing:
        sounding.stop()
        assert sounding.wait(60)


def test_the_cue_stays_in_the_centre_and_the_phrase_to_copy_cannot_be_muted():
    options = replace(PLAIN, mix=Mix((Fader(OWN, muted=True),), LEFT))
    starting_note = plan_take(chord(4), options, Singer()).lines[0]
    assert starting_note.role == Role.MODEL and options.pan(starting_note.fader) == 0
    call = plan_take(chord(4), replace(options, timing="turns"), Singer()).lines[0]
    assert Restraint.NONE.volume(call, options) == 0.9


def test_on_loud_speakers_each_part_drops_only_its_notes_in_unison():
    exercise = chord(2)
    exercise = replace(exercise, accompaniment=(Note(0, 1, 70, part=1), Note(1, 2, 73, part=1)))
    lines = [line for line in plan_take(exercise, PLAIN, Singer()).lines if line.fader == 1]
    volumes = {line.notes[0].pitch: Restraint.NO_UNISON.volume(line, PLAIN) for line in lines}
    assert volumes[70] == 0 < volumes[73]


def test_named_parts_are_held_back_no_sooner_than_one_accompaniment_and_muted_ones_later():
    def restraints(exercise, options):
        plan = plan_take(exercise, options, Singer())
        echo = SpeakerEcho(delay=0.1, gain_db=0, needed_db=-20)
        return [restraint_for(plan, options, echo, db) for db in range(-70, 0)]

    named = restraints(chord(2), PLAIN)
    assert named == restraints(replace(chord(2), parts=(), part=0), PLAIN)
    assert sum(restraints(chord(2), replace(PLAIN, mix=Mix((Fader(1, solo=True),))))) < sum(named)

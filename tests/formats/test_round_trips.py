"""Seeded properties: what is written reads back, and damage raises only our own error."""

import random
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

import pytest
from pytest import approx

from tests.formats.scores import abc, zipped
from vocaltrainer import VocalTrainerError, load_exercise
from vocaltrainer.formats.notation.symbols import DYNAMICS
from vocaltrainer.formats.score.abc import write_abc
from vocaltrainer.formats.score.midi import write_midi
from vocaltrainer.formats.score.musicxml.writer import write_musicxml
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Meter, TempoMap, even_bars

WRITERS = {"abc": write_abc, "musicxml": write_musicxml, "midi": write_midi}
METERS = [Meter(4, 4), Meter(3, 4), Meter(6, 8), Meter(2, 2), Meter(5, 8), Meter(12, 8)]
SYLLABLES = ["", "", "la", "été", "соль", "of the", "50%", "a_b|c*", "<b>&amp;", "it's", "x\\y~"]
FIGURES = [[1], [2], [5], ["1/2"] * 2, ["3/4", "1/4"], ["3/2", "1/2"], ["1/2", 1, "1/2"]]
TUPLETS = [["1/3"] * 3, ["2/3"] * 3, ["2/3", "1/3"], ["1/5"] * 5, ["1/6"] * 6]


def random_exercise(seed):
    chance = random.Random(seed)
    meter = chance.choice(METERS)
    key = Key.from_signature(chance.randint(-7, 7), chance.choice(["major", "minor"]))
    edges = [Fraction(0)]
    for figure in chance.choices(FIGURES * 2 + TUPLETS, k=12):
        for length in figure:
            edges.append(edges[-1] + Fraction(length))
    changes = ((0.0, chance.randint(40, 100)), (float(chance.randint(1, 8)), 132.5))
    tempos = TempoMap(changes[: chance.randint(1, 2)])
    notes = []
    for start, end in pairwise(edges):
        if notes and (end - start).denominator != 5 and chance.random() < 0.15:
            continue
        pitch, lyric = chance.randint(55, 76), chance.choice(SYLLABLES)
        note = Note(
            tempos.seconds(float(start)),
            tempos.seconds(float(end)),
            pitch,
            lyric,
            joins_next=bool(lyric) and chance.random() < 0.3,
            spelling=key.spell(pitch),
            velocity=chance.choice(list(DYNAMICS.values())),
        )
        notes.append(note.as_staccato() if chance.random() < 0.1 else note)
    bars = even_bars(float(edges[-1]), meter, key, pickup=chance.choice([0, 0, 0.5, 1]))
    return Exercise("Étude: 100% <b>", tuple(notes), tempos, bars)


@pytest.mark.parametrize("kind", WRITERS)
@pytest.mark.parametrize("seed", range(40))
def test_a_written_exercise_reads_back_with_the_same_notes(saved, kind, seed):
    exercise = random_exercise(seed)
    read = load_exercise(saved(WRITERS[kind](exercise)))
    kept = ["pitch", "lyric", "joins_next", "velocity"] + ["spelling", "staccato"] * (
        kind != "midi"
    )
    assert len(read.notes) == len(exercise.notes)
    for note, written in zip(read.notes, exercise.notes, strict=True):
        assert (note.onset, note.offset) == approx((written.onset, written.offset), abs=1e-3)
        assert [getattr(note, name) for name in kept] == [getattr(written, name) for name in kept]
    assert (read.title, read.key, read.meter) == (exercise.title, exercise.key, exercise.meter)
    assert read.tempo == approx(exercise.tempo)
    assert tuple(replace(bar, number="") for bar in read.bars) == exercise.bars[: len(read.bars)]


MARKED = "!p!!<(!(C D !<)!!breath!E) .F | !>(!G2- G!>)! z | !glissando(!C2 !glissando)!c2 |]"


@pytest.mark.parametrize("kind", ["abc", "musicxml"])
def test_slurs_hairpins_breaths_and_slides_read_back(saved, kind):
    exercise = abc(MARKED)
    assert load_exercise(saved(WRITERS[kind](exercise))).notes == exercise.notes


@pytest.mark.parametrize("kind", WRITERS)
def test_spoken_rhythm_in_free_time_reads_back(saved, kind):
    exercise = replace(abc("B B/ B/ z B4", key="C clef=perc"), bars=())
    read = load_exercise(saved(WRITERS[kind](exercise))).notes
    assert [(n.onset, n.offset, n.pitched) for n in read] == [
        (n.onset, n.offset, False) for n in exercise.notes
    ]


RICH_ABC = f"""%%propagate-accidentals octave
X:1
T:Caf\\'e
%%vocaltrainer skills hold
P:A(AB)2
M:6/8
L:1/8
Q:"Lento" 3/8=50
U:W=!staccato!
V:1 name="Top" clef=treble-8 transpose=2
K:F#m ^g
P:A
|: S"Am"(3A>B^/c {{ga}}[CE-G]2 WE |1 Z2 :|2 z3 & C3 !fine!|| [K:Bb][M:3/4][Q:1/4=90] d'3/2 _e// O|
w: 1.~one two-_ * three | four
P:B
{MARKED} !D.S.!|]
V:2
C,6 :|
"""
RICH_SONG = (
    "#TITLE:A\n#BPM:300,5\n#GAP:1200\n#RELATIVE:yes\n#MP3:a.mp3\n"
    "P1\n: 0 4 5 Hel\n* 4 0 -7 ~\n- 9 10\nF 1 3 0  lo \nP2\nR 2 4 1 yo\nE\n"
)
SAMPLES = {
    "abc": lambda: RICH_ABC.encode(),
    "ultrastar": lambda: RICH_SONG.encode(),
    "midi": lambda: write_midi(random_exercise(1)),
    "musicxml": lambda: write_musicxml(abc(MARKED)).encode(),
    "mxl": lambda: zipped({"score.xml": write_musicxml(abc("C"))}),
}


def mutated(contents, chance):
    damaged = bytearray(contents)
    for _ in range(chance.randint(1, 4)):
        place, source = chance.randrange(len(damaged) + 1), chance.randrange(len(contents))
        patches = [
            b"",
            chance.randbytes(1),
            contents[source : source + chance.randint(1, 12)],
            chance.choice([b"0", b"-1", b"999", b"9" * 30, b"/", b":", b"\n", b"\0", b"\xff"]),
        ]
        damaged[place : place + chance.choice([0, 1, 1, 5])] = chance.choice(patches)
    return bytes(damaged)


@pytest.mark.parametrize("kind", SAMPLES)
def test_a_damaged_file_raises_only_our_error_or_gives_a_sound_exercise(saved, kind):
    contents, chance = SAMPLES[kind](), random.Random(kind)
    assert load_exercise(saved(contents)).notes
    for _ in range(300):
        with suppress(VocalTrainerError):
            notes = load_exercise(saved(mutated(contents, chance))).notes
            assert all(0 <= note.onset < note.offset for note in notes)
            assert all(a.offset <= b.onset + 1e-4 for a, b in pairwise(notes))

import io
import struct

import mido
import pytest
from pytest import approx

from tests.formats.scores import abc, midi_file, midi_track, pitches, times, words
from vocaltrainer import VocalTrainerError, load_exercise
from vocaltrainer.formats.score.load import list_parts
from vocaltrainer.formats.score.midi import write_midi
from vocaltrainer.music.key import Key, Spelling
from vocaltrainer.music.time import Meter

SCALE = [(0, 1, 60), (1, 2, 62), (2, 3, 64), (3, 4, 65)]


def raw_file(events, division=b"\x00\x60"):
    track = b"MTrk" + struct.pack(">I", len(events)) + events
    return b"MThd\0\0\0\6\0\0\0\1" + division + track


def test_a_take_at_90_opens_at_90_with_its_bar_lines_in_place(saved):
    take = abc("G | c2 e | d3 |]", meter="3/4", key="Gm").at_tempo(90)
    opened = load_exercise(saved(write_midi(take)))
    assert (opened.tempo, opened.meter, opened.key) == (
        90,
        Meter(3, 4),
        Key(Spelling("G"), "minor"),
    )
    assert [bar.start for bar in opened.bars] == [0, 1, 4]


def test_another_program_finds_the_tempo_words_and_dynamics():
    exercise = abc("!p!C !ff!D [Q:1/4=120] E2\nw: Gló-ri-a")
    file = mido.MidiFile(file=io.BytesIO(write_midi(exercise)), charset="utf-8")
    assert [m.velocity for m in file if m.type == "note_on"] == [60, 120, 120]
    assert [m.text for m in file if m.type == "lyrics"] == ["Gló-", "ri-", "a "]
    assert file.length == approx(3)


def test_played_timing_is_not_quantised_and_overlaps_do_not_move_notes(saved):
    played = [(0.05, 1.1, 60), (1.0, 2.1, 59), (2.025, 2.9, 60)]
    exercise = load_exercise(saved(midi_file(midi_track(played))))
    assert times(exercise) == [(0.05, 1), (1, 2.025), (2.025, 2.9)]


def test_a_piano_part_gives_its_top_line_and_plays_the_rest(saved):
    piano = [(0, 2, 48), (0.02, 2, 72), (1, 2, 55), (2, 3, 74)]
    exercise = load_exercise(saved(midi_file(midi_track(piano))))
    assert (pitches(exercise), [n.pitch for n in exercise.accompaniment]) == ([72, 74], [48, 55])


def test_the_melody_is_preferred_to_bass_chords_and_drums(saved):
    bass = midi_track([(i, i + 1, 36) for i in range(4)], channel=1)
    drums = midi_track([(i / 2, i / 2 + 0.1, 75) for i in range(8)], channel=9)
    chords = midi_track([(i, i + 2, p) for i in (0, 2) for p in (67, 72, 76)], channel=2)
    exercise = load_exercise(saved(midi_file(drums, bass, chords, midi_track(SCALE))))
    assert pitches(exercise) == [60, 62, 64, 65]
    assert 75 not in {note.pitch for note in exercise.accompaniment}


def test_karaoke_words_find_their_track_and_name_the_song(saved):
    texts = ["@TПесня", "\\Ка", "лин", "ка", " моя"]
    metas = [(max(0, i - 1.05), "text", {"text": text}) for i, text in enumerate(texts)]
    flute = midi_track([(0.5, 4, 76)], [(0, "track_name", {"name": "Flute"})], channel=1)
    path = saved(midi_file(midi_track(metas=metas), flute, midi_track(SCALE), charset="cp1251"))
    exercise = load_exercise(path)
    assert (exercise.title, words(exercise)) == ("Песня", "Ка- лин- ка моя")
    assert [choice.title for choice in list_parts(path)] == ["Flute", "Track 4"]


def test_a_file_with_no_key_signature_gets_the_key_of_its_notes(saved):
    tune = [(i, i + 1, pitch) for i, pitch in enumerate([62, 64, 66, 67, 69, 73, 74])]
    assert load_exercise(saved(midi_file(midi_track(tune)))).key == Key(Spelling("D"))


def test_running_status_goes_on_after_a_system_message(saved):
    events = b"\0\x90\x3c\x40" + b"\0\xf0\1\xf7" + b"\x60\x3c\0" + b"\0\xff\x2f\0"
    assert times(load_exercise(saved(raw_file(events)))) == [(0, 0.5)]


def test_time_in_smpte_frames_is_read_in_seconds(saved):
    events = b"\0\x90\x3c\x40\x64\x3c\0"  # 100 ticks, at 25 frames of 4 ticks a second
    assert times(load_exercise(saved(raw_file(events, b"\xe7\4")))) == [(0, 1)]


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        (b"MThd", "damaged or cut short"),
        (midi_file(midi_track(SCALE))[:-12], "damaged or cut short"),
        (midi_file(), "nothing to sing"),
        (raw_file(b"\0\x90\x3c\x40\xff\xff\xff\x7f\x3c\0"), "more than 20000 bars"),
    ],
    ids=["header", "cut", "silent", "endless"],
)
def test_a_bad_file_gets_its_cause(saved, contents, message):
    with pytest.raises(VocalTrainerError, match=message):
        load_exercise(saved(contents))


@pytest.mark.parametrize(
    "first_note",
    [
        b"\0\x90\x43\x40\x60\xb0\7\x64",
        b"\0\x90\x43\x40\0\x43\x40\x60\x43\0",
        b"\0\x90\x43\x40\x60\xb0\x7b\0",
    ],
    ids=["never released", "struck twice", "all notes off"],
)
def test_a_lost_release_does_not_swallow_the_tune(saved, first_note):
    rest = b"".join(bytes([0, 0x90, pitch, 64, 96, 0x80, pitch, 0]) for pitch in (64, 67, 60))
    exercise = load_exercise(saved(raw_file(first_note + rest)))
    assert pitches(exercise) == [67, 64, 67, 60]
    assert times(exercise) == [(0, 0.5), (0.5, 1), (1, 1.5), (1.5, 2)]


@pytest.mark.parametrize(
    ("tune", "sharps"), [([63, 65, 67, 68, 70, 72, 74, 75] * 2, -3), (range(60, 76), 0)]
)
def test_a_sequencers_c_major_gives_way_only_to_a_key_that_fits(saved, tune, sharps):
    notes = [(i, i + 1, pitch) for i, pitch in enumerate(tune)]
    track = midi_track(notes, [(0, "key_signature", {"key": "C"})])
    assert load_exercise(saved(midi_file(track))).key.signature == sharps

import pytest

from tests.formats.scores import abc, names, pitches, times, words
from vocaltrainer import VocalTrainerError
from vocaltrainer.formats.score.abc import abc_choices, read_abc, write_abc
from vocaltrainer.music.key import Key, Spelling
from vocaltrainer.music.time import Meter


@pytest.mark.parametrize(
    ("key", "music", "expected"),
    [
        ("C", "C, C c c'", [48, 60, 72, 84]),
        ("D", "F c =F F | F", [66, 73, 65, 65, 66]),
        ("Bbm", "B D G", [70, 61, 66]),
        ("E dorian", "F c G", [66, 73, 67]),
        ("D exp _b", "F B", [65, 70]),
        ("C", "^F f | F ^^C __E", [66, 78, 65, 62, 62]),
        ("C", "^F4- | F F", [66, 65]),
        ("C", "F [K:G] F", [65, 66]),
        ("C", "^/C", [60.5]),
        ("C clef=treble-8", "c", [60]),
        ("C bass", "C,", [48]),
        ("D transpose=-2", "D F", [60, 64]),
        ("C", '"Am"A {g}B !trill!c Hd "^slowly"~e', [69, 71, 72, 74, 76]),
    ],
)
def test_letters_sound_the_pitch_that_key_clef_and_accidentals_give(key, music, expected):
    assert pitches(abc(music, key=key)) == expected


@pytest.mark.parametrize(
    ("music", "expected"),
    [
        ("C2 D/ E3/2", [(0, 2), (2, 2.5), (2.5, 4)]),
        ("C>D E<F", [(0, 1.5), (1.5, 2), (2, 2.5), (2.5, 4)]),
        ("(3CDE F", [(0, 0.6667), (0.6667, 1.3333), (1.3333, 2), (2, 3)]),
        ("(3:2:2C2D E", [(0, 1.3333), (1.3333, 2), (2, 3)]),
        ("C4 | Z2 | D", [(0, 4), (12, 13)]),
        ("z2 C2- | C D", [(2, 5), (5, 6)]),
        (".C D", [(0, 0.5), (1, 2)]),
        ("C [Q:1/4=120] D E", [(0, 1), (1, 1.5), (1.5, 2)]),
        ("C [L:1/8] D", [(0, 1), (1, 1.5)]),
    ],
)
def test_lengths_are_counted_as_a_musician_would(music, expected):
    assert times(abc(music)) == expected


@pytest.mark.parametrize(
    ("music", "expected"),
    [
        ("C |: D :| E", "C D D E"),
        ("C | D :| E :|", "C D C D E E"),
        ("|: C :: D :|", "C C D D"),
        ("|: C |1 D :|2 E || F |]", "C D C E F"),
        ("|: C |[1,2 D :|[3 E |]", "C D C D C E"),
        ("|: C |1 D :| E |]", "C D C E"),
        ("|: C |1 D :|2 E |: F |1 G :|2 A |]", "C D C E F G F A"),
        ("C |1 D :|2 E | F | G | A :|", "C D C E F G A F G A"),
        ("|: C [|]:| D", "C C D"),
        ("C || D :| E || F :|", "C D C D E F F"),
        ("|:: C ::| D", "C C C D"),
        ("C !fine! || D !D.C.! |]", "C D C"),
        ('|: C |1 D :|2 "^Fine"E || F "^D.C. al Fine"|]', "C D C E F C E"),
        ("C | !segno!D !dacoda! | E !D.S.! || !coda!F |]", "C D E D F"),
        ("C O| D !D.C.alcoda! || OE |]", "C D C E"),
    ],
)
def test_repeats_and_jumps_are_played_out(music, expected):
    assert names(abc(music)) == expected


def test_sections_are_played_in_the_order_of_the_header():
    assert names(abc("P:A\nC |\nP:B\nD :|", header="P:A2BA\n")) == "C C D D C"


def test_going_back_also_goes_back_to_the_earlier_tempo():
    assert times(abc("|: C [Q:1/4=120] D :|")) == [(0, 1), (1, 1.5), (1.5, 2.5), (2.5, 3)]


def test_a_pickup_leads_to_the_downbeat_and_joins_the_bar_before_a_repeat():
    exercise = abc("G | c2 :|", meter="3/4")
    assert [(bar.start, bar.length) for bar in exercise.bars] == [(0, 1), (1, 3), (4, 2)]
    assert [time for time, strong in exercise.beats() if strong] == [1, 4]


def test_a_tempo_in_dotted_quarters_is_kept_in_quarters():
    exercise = read_abc("X:1\nM:6/8\nQ:3/8=60\nK:C\nC3 D3|")
    assert (exercise.tempo, exercise.meter, times(exercise)) == (90, Meter(6, 8), [(0, 1), (1, 2)])


def test_free_time_has_no_meter():
    exercise = abc("=C ^C =D' |]", meter="none")
    assert (exercise.meter, pitches(exercise)) == (None, [60, 61, 74])


@pytest.mark.parametrize(
    ("music", "expected"),
    [
        ("C D E F\nw: Hap-py birth-day", "Hap- py birth- day"),
        ("C D E F\nw: lov-_ed one", "lov- _ ed one"),
        ("C D E F\nw: x\\--ray a - b", "x-- ray a- _"),
        ("C D z E\nw: a * of~the", "a _ of the"),
        ("C2- C D\nw: one _ two", "one two"),
        ("C D E | F\nw: one | two", "one _ _ two"),
        ("|: C D :|\nw: 1.~one two\nw: 2.~three four", "one two three four"),
        ("C D |\nE F |\nw: late words", "_ _ late words"),
        ("C D |\nE F |\nw: words for both lines", "words for both lines"),
        ("C D E\nw: caf\\'e na&iuml;f 5\\%", "café naïf 5%"),
    ],
)
def test_syllables_meet_their_notes(music, expected):
    assert words(abc(music)) == expected


def test_marks_reach_the_notes_that_they_cover():
    notes = abc("!p!!<(!(C D !<)!!breath!E) !f!!glissando(!F | !glissando)!c !breath! G").notes
    assert [note.velocity for note in notes] == [60, 60, 60, 105, 105, 105]
    assert [note.hairpin for note in notes] == [1, 1, 0, 0, 0, 0]
    assert [note.slurred for note in notes] == [True, True, False, False, False, False]
    assert [note.ends_phrase for note in notes] == [False, False, True, False, True, False]
    assert [note.end_pitch for note in notes] == [None, None, None, 72, None, None]


def test_the_percussion_clef_makes_notes_unpitched():
    assert not abc("B", key="C clef=perc").notes[0].pitched


def test_our_directives_survive_writing():
    lines = ["aim Hold 100\\% still", "skills hold breath", "vowel a", "solfege", "climbs"]
    header = "".join(f"%%vocaltrainer {line}\n" for line in [*lines, "mode harmonic minor"])
    exercise = read_abc(write_abc(abc("A4|", key="Am", header=header)))
    assert (exercise.aim, exercise.skills) == ("Hold 100% still", ("hold", "breath"))
    assert (exercise.vowel, exercise.solfege, exercise.climbs) == ("a", True, True)
    assert (exercise.dictation, exercise.key) == (False, Key(Spelling("A"), "harmonic minor"))


def test_a_backing_track_is_found_beside_the_tune(saved):
    sound = saved(b"sound", "Band.ogg")
    header = "%%vocaltrainer backing band.ogg\n%%vocaltrainer backing-start 2.5\n"
    backing = abc("C", header=header, folder=sound.parent).backing
    assert (backing.path.casefold(), backing.start) == (str(sound.resolve()).casefold(), 2.5)


CHOIR = 'V:B name="Bass" clef=bass\nC, G,|\nV:S name="Soprano"\ne d|\nw: A-men'


def test_the_melody_is_sung_and_the_other_voices_play():
    exercise = abc(CHOIR)
    assert pitches(exercise) == [76, 74]
    assert [(note.onset, note.pitch) for note in exercise.accompaniment] == [(0, 48), (1, 55)]


@pytest.mark.parametrize("part", ["bass", 1, "1"])
def test_a_part_is_chosen_by_name_or_number_and_shares_the_words(part):
    exercise = abc(CHOIR, part=part)
    assert (pitches(exercise), words(exercise)) == ([48, 55], "A- men")
    assert exercise.title == "Tune: Bass"


def test_fields_between_the_key_and_the_first_voice_reach_every_voice():
    assert times(abc("Q:1/4=120\nL:1/2\nV:S\nc|\nV:A\nE|", part="A")) == [(0, 1)]


def test_two_voices_in_chords_can_each_be_sung():
    assert pitches(abc("[Ec] [Fd] G")) == [72, 74, 67]
    assert pitches(abc("[Ec] [Fd] G", part="lower")) == [64, 65, 67]
    assert pitches(abc("c d & E F | e2", part=2)) == [64, 65, 76]


BOOK = "Songs of the sea\n\nX:1\nT:One\nK:C\nC|\n\nA note on the next.\n\nX:7\nT:Two\nK:C\nD|\n"


def test_a_book_lists_its_tunes_and_passes_over_its_prose():
    assert [choice.title for choice in abc_choices(BOOK)] == ["One", "Two"]
    assert [names(read_abc(BOOK, part=part)) for part in (None, 2, "two")] == ["C", "D", "D"]


def test_a_damaged_tune_does_not_close_the_book():
    assert names(read_abc("X:1\nK:C\nV:1\nC ? D\n\nX:2\nK:C\nE", part=2)) == "E"


def test_a_stray_blank_line_does_not_cut_the_tune_short():
    assert names(abc("C D |\n\nE F |]")) == "C D E F"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Dear Ada, a bad cafe faded.", "no key line"),
        ("X:1\nT:Letter\nK:C\nDear Ada, how are you", "Line 4: .*not ABC music"),
        ("X:1\nT:No key\nC D E", "Line 3: A key line"),
        ("X:1\nK:Z", "Line 2: “Z” is not a key"),
        ("X:1\nM:3/0\nK:C\nC", "Line 2: “3/0” is not a meter"),
        ("X:1\nQ:1/4=0\nK:C\nC", "Line 2: .* not a tempo"),
        ("X:1\nK:C\nC\nC/0", "Line 4: A note's length"),
        ("X:1\nK:C\n[CEG", "Line 3: A chord"),
        ("X:1\nK:C\nz4|", "nothing to sing"),
        ("X:1\nK:C\nC,,,,,,,,", "beyond the range"),
        ("X:1\n%%vocaltrainer version 2\nK:C\nC", "Line 2: .*newer version"),
        ("X:1\n%%vocaltrainer clims\nK:C\nC", "Line 2: “clims”"),
        ("X:1\nP:((A99)99)99\nK:C\nP:A\nC|", "more than 20000 bars"),
        ("X:1\nP:A9999\nK:C\nP:A\nCDEFGABcdefg|", "more than 100000 notes"),
        ("X:1\nQ:1/4=1\nK:C\nC9999", "more than 4 hours"),
    ],
)
def test_bad_abc_gets_its_cause_and_line(text, message):
    with pytest.raises(VocalTrainerError, match=message):
        read_abc(text)


def test_written_abc_is_what_a_musician_would_type():
    exercise = abc("A | d>e (3f/g/a/ ^g- | g z3 |]\nw: O come-_ all ye faith-ful", key="D")
    assert write_abc(exercise).splitlines()[-2:] == [
        "A2 | d3e (3fga ^g2- | ^g2 z6 |]",
        "w:O come-* all ye faith-ful _",
    ]


def test_a_placeholder_just_below_midis_range_is_read():
    assert [note.pitch for note in abc("C B,,,,,,").notes] == [60, -1]


@pytest.mark.parametrize(
    ("key", "sharps"),
    [
        ("B flat", -2),
        ("E-flat major", -3),
        ("F sharp minor", 3),
        ("A harmonic minor", 0),
        ("D moll", -1),
    ],
)
def test_a_key_in_words_is_not_taken_for_its_first_letter(key, sharps):
    assert abc("C", key=key).key.signature == sharps


@pytest.mark.parametrize("tempo", ["1/4=ca. 90", "Allegro (1/4=90)", "♩=90", "♩.=60", "90 BPM"])
def test_a_tempo_as_it_is_printed(tempo):
    assert abc("C", header=f"Q:{tempo}\n").tempo == 90


def test_a_chord_between_plus_signs_is_sung_and_a_dynamic_is_not():
    assert pitches(abc("+CEG+ +ff+D")) == [67, 62]


def test_the_stop_after_an_ending_is_no_staccato():
    assert times(abc("|: C4 |1. D4 :|2. E4 |]")) == [(0, 4), (4, 8), (8, 12), (12, 16)]


def test_a_jump_may_be_written_with_spaces():
    assert names(abc("C4 !fine!| D4 !D.C. al Fine!|]")) == "C D C"


def test_a_tune_from_a_forum_with_a_long_history():
    text = "Try this:\n```abc\nX:1\nH:An old tune\nfrom the hills\nK:C\nCD|]\n```\nEnjoy it!\n"
    assert pitches(read_abc(text)) == [60, 62]

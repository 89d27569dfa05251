import subprocess
import sys

import pytest

from tests.formats.scores import names, pitches, times, words, xml_lyric, xml_score, zipped
from tests.formats.scores import xml_note as note
from vocaltrainer import VocalTrainerError, load_exercise
from vocaltrainer.formats.score.load import list_parts
from vocaltrainer.music.key import Key, Spelling

OPEN = '<barline location="left"><repeat direction="forward"/></barline>'
CLOSE = '<barline location="right"><repeat direction="backward"/></barline>'
TRIPLET = (
    "<type>eighth</type><time-modification><actual-notes>3</actual-notes>"
    "<normal-notes>2</normal-notes></time-modification>"
)


def ending(number, bar):
    return (
        f'<barline location="left"><ending number="{number}" type="start"/></barline>{bar}'
        f'<barline location="right"><ending number="{number}" type="stop"/></barline>'
    )


def direction(mark):
    return f"<direction><direction-type>{mark}</direction-type></direction>"


@pytest.fixture
def melody(saved):
    return lambda *bars, **options: load_exercise(saved(xml_score({"Voice": bars}, **options)))


def test_a_pickup_a_bar_of_rest_a_tie_and_two_endings_fall_where_a_musician_counts(melody):
    exercise = melody(
        note("G4"),
        OPEN + note("C5", 2) + note("D5", 2, '<tie type="start"/>'),
        note("D5", 4, '<tie type="stop"/>'),
        ending(1, '<note><rest measure="yes"/><duration>24</duration></note>') + CLOSE,
        ending(2, note("E5", 4)),
    )
    assert names(exercise) == "G C D C D E"
    assert times(exercise) == [(0, 1), (1, 3), (3, 9), (13, 15), (15, 21), (21, 25)]


def test_a_part_that_rests_through_the_pickup_does_not_lengthen_it(saved):
    rest = '<note><rest measure="yes"/><duration>6</duration></note>'
    parts = {"Soprano": [note("G4"), note("C5", 4)], "Bass": [rest, note("C3", 4)]}
    assert times(load_exercise(saved(xml_score(parts)), part="Bass")) == [(1, 5)]


def test_tuplets_and_tempo_changes_are_timed(melody):
    faster = direction(
        "<metronome><beat-unit>half</beat-unit><per-minute>60</per-minute></metronome>"
    )
    exercise = melody(note("C4", 1 / 3, TRIPLET) * 3 + faster + note("D4", 3))
    assert times(exercise) == [(0, 0.3333), (0.3333, 0.6667), (0.6667, 1), (1, 2.5)]


@pytest.mark.parametrize(
    ("marks", "expected"),
    [
        (["", '<sound fine="yes"/>', '<sound dacapo="yes"/>', ""], "C D E C D"),
        (
            ["", direction("<words>Fine</words>"), direction("<words>D.C. al Fine</words>"), ""],
            "C D E C D",
        ),
        (
            [
                direction("<segno/>"),
                '<sound tocoda="a"/>',
                '<sound dalsegno="b"/>' + direction("<coda/>"),
                "",
            ],
            "C D E D F",
        ),
        (
            ["", '<barline><repeat direction="backward" times="3"/></barline>', "", OPEN],
            "C D C D C D E F",
        ),
    ],
)
def test_jumps_and_counted_repeats_are_followed(melody, marks, expected):
    bars = [note(f"{step}4", 4) + mark for step, mark in zip("CDEF", marks, strict=True)]
    assert names(melody(*bars)) == expected


def test_each_turn_of_a_repeat_has_its_verse(melody):
    first = xml_lyric("1. Si", "begin") + xml_lyric("2. Ho", "begin", 2)
    second = xml_lyric("lent", "end") + xml_lyric("ly", "end", 2)
    assert words(melody(note("G4", 2, first) + note("A4", 2, second) + CLOSE)) == "Si- lent Ho- ly"


def test_chord_symbols_grace_notes_and_cues_are_not_sung(melody):
    symbol = "<harmony><root><root-step>A</root-step></root><kind>minor</kind></harmony>"
    grace = "<note><grace/><pitch><step>B</step><octave>4</octave></pitch></note>"
    exercise = melody(symbol + grace + note("C4") + note("F5", lead="<cue/>") + note("D4", 2))
    assert (names(exercise), times(exercise)) == ("C D", [(0, 1), (2, 4)])
    assert {note.pitch % 12 for note in exercise.accompaniment} == {9, 0, 4}


def test_a_tenor_clef_does_not_lower_pitches_a_second_time(melody):
    clef = "<clef><sign>G</sign><line>2</line><clef-octave-change>-1</clef-octave-change></clef>"
    assert pitches(melody(note("C3", 4), attributes=clef)) == [48]


def test_a_transposing_part_gives_its_sounding_pitch_and_key(melody):
    in_b_flat = "<transpose><diatonic>-1</diatonic><chromatic>-2</chromatic></transpose>"
    exercise = melody(note("F4", 4), attributes=in_b_flat)
    assert (pitches(exercise), exercise.notes[0].spelling) == ([63], Spelling("E", -1))
    assert exercise.key == Key(Spelling("B", -1))


def test_a_choir_singer_sings_one_part_while_the_others_play(saved):
    sung = xml_lyric("Ah")
    parts = {"Flute": [note("C6", 4)], "Alto": [note("E4", 4, sung)], "Bass": [note("C3", 4, sung)]}
    path = saved(xml_score(parts))
    assert [(c.title, c.default) for c in list_parts(path)] == [
        ("Flute", False),
        ("Alto", True),
        ("Bass", False),
    ]
    bass = load_exercise(path, part="bass")
    assert (pitches(bass), [n.pitch for n in bass.accompaniment]) == ([48], [64, 84])


def test_a_part_of_an_untitled_score_is_named_after_the_file(saved):
    parts = {"Soprano": [note("C5", 4)], "Alto": [note("E4", 4)]}
    path = saved(xml_score(parts, title=""), "Chorale.musicxml")
    assert [load_exercise(path, part=n).title for n in (1, 2)] == ["Chorale", "Chorale: Alto"]


def test_the_lower_voice_on_a_shared_staff_has_its_notes_in_shared_bars_too(saved):
    upper = note("C5", 4, "<voice>1</voice>" + xml_lyric("A", "begin"))
    lower = "<backup><duration>24</duration></backup>" + note("F4", 4, "<voice>2</voice>")
    chord = note("C5", 4, xml_lyric("men", "end")) + note("E4", 4, lead="<chord/>")
    alto = load_exercise(saved(xml_score({"Women": [upper + lower, chord]})), part=2)
    assert (pitches(alto), words(alto)) == ([65, 64], "A- men")


def test_a_compressed_score_is_found_through_its_container(saved):
    container = '<container><rootfiles><rootfile full-path="b/real"/></rootfiles></container>'
    members = {"a.xml": "<a/>", "META-INF/container.xml": container}
    members["b/real"] = xml_score({"Voice": [note("A4", 4)]})
    assert pitches(load_exercise(saved(zipped(members)))) == [69]


def test_a_timewise_score_reads_as_a_partwise_one(saved):
    bar = "<attributes><divisions>6</divisions></attributes>" + note("A4")
    text = f'<score-timewise><measure><part id="P">{bar}</part></measure></score-timewise>'
    assert pitches(load_exercise(saved(text))) == [69]


ENTITY = '<!DOCTYPE s [<!ENTITY a "aaaa">]><score-partwise>&a;</score-partwise>'
ENDLESS = note("C4", 4) + '<barline><repeat direction="backward" times="99999999"/></barline>'


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        (ENTITY, "defines entities"),
        ("<score-partwise>\n<part>\n</score-partwise>", "Line 3: The XML is damaged"),
        ("<html><p>Not found</p></html>", "not a MusicXML score"),
        (xml_score({"Voice": [note("z", 4)]}), "nothing to sing"),
        (xml_score({"Voice": [note("C4", 4), note("X4", 4)]}), "Bar 2 of “Voice” is damaged"),
        (xml_score({"Voice": [note("C4")]}, beats=10**9), "Bar 1 .*<beats> is 1000000000"),
        (xml_score({"Voice": [note("C4", 10**8)]}), "Bar 1 .*<duration>"),
        (xml_score({"Voice": [ENDLESS]}), "more than 20000 bars"),
        (zipped({"letter.txt": "Dear Ada"}), "holds no MusicXML"),
        (zipped({"score.xml": "<a/>"})[:40], "damaged or cut short"),
    ],
    ids=lambda value: value if len(value) < 40 and isinstance(value, str) else "",
)
def test_a_bad_score_gets_its_cause(saved, contents, message):
    with pytest.raises(VocalTrainerError, match=message):
        load_exercise(saved(contents))


def test_loading_apart_keeps_music21_out_of_this_process(saved):
    path = saved(xml_score({"Voice": [note("A4", 4)]}))
    script = (
        "import sys; from vocaltrainer.formats.score.load import load_apart;"
        "print(load_apart(sys.argv[1]).notes[0].pitch, 'music21' in sys.modules)"
    )
    printed = subprocess.check_output([sys.executable, "-c", script, str(path)], text=True)
    assert printed.split() == ["69", "False"]


def test_a_hidden_rest_at_the_end_of_a_bar_keeps_its_time(saved):
    hidden = "<forward><duration>18</duration></forward>"
    score = xml_score({"Voice": [note("C4", 4), note("D4") + hidden, note("E4", 4)]})
    assert times(load_exercise(saved(score))) == [(0, 4), (4, 5), (8, 12)]


def test_with_no_divisions_a_duration_counts_quarters(saved):
    score = xml_score({"Voice": [note("C4", 1 / 6)]}).replace("<divisions>6</divisions>", "")
    assert times(load_exercise(saved(score))) == [(0, 1)]


@pytest.mark.parametrize("printed", ["c. 72", "72-80", "72,0"])
def test_a_tempo_as_it_is_printed(saved, printed):
    mark = (
        f"<metronome><beat-unit>quarter</beat-unit><per-minute>{printed}</per-minute></metronome>"
    )
    direction = f"<direction><direction-type>{mark}</direction-type></direction>"
    score = xml_score({"Voice": [note("C4", 4)]}).replace('<sound tempo="60"/>', direction)
    assert load_exercise(saved(score)).tempo == 72


def test_a_file_name_is_no_title(saved):
    score = xml_score({"Voice": [note("C4", 4)]}, title="bwv66.mxl")
    work = "<work><work-title>Chorale</work-title></work><movement-title>"
    assert load_exercise(saved(score.replace("<movement-title>", work))).title == "Chorale"

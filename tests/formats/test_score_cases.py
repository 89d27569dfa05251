"""Scores of kinds that people bring, each read as a musician would."""

import re

import pytest
from pytest import approx

from tests.formats.scores import abc, names, times, words, xml_note, xml_score
from tests.formats.test_musicxml_reader import CLOSE, OPEN, direction, ending
from vocaltrainer import load_exercise
from vocaltrainer.formats.score.load import list_parts

_NOTE = re.compile(r"([+?]?)([A-G]\d|[zx])(?:\*([\d.]+))?(~?)(?::(.*))?")
FINE = direction("<words>Fine</words>")


def bar(*voices):
    """Return a bar from notes such as "C4*2~:one/two": its length, a tie, and each verse's word.

    "+" puts a note in a chord, "?" makes it a cue, and "x" is a hidden rest.
    """
    text, length = "", 0
    for voice, notes in enumerate(voices, 1):
        text += f"<backup><duration>{round(6 * length)}</duration></backup>" * (voice > 1)
        length = 0
        for token in notes.split():
            kind, name, beats, tie, sung = _NOTE.fullmatch(token).groups()
            extra = '<tie type="start"/>' * bool(tie) + f"<voice>{voice}</voice>"
            for verse, word in enumerate((sung or "").split("/"), 1):
                extra += f'<lyric number="{verse}"><text>{word}</text></lyric>' * bool(word)
            lead = {"+": "<chord/>", "?": "<cue/>", "": ""}[kind]
            note = xml_note(name.replace("x", "z"), float(beats or 1), extra, lead)
            text += note.replace("<note>", '<note print-object="no">') if name == "x" else note
            length += float(beats or 1) * (kind != "+")
    return text


def line(exercise):
    return names(exercise), words(exercise)


@pytest.fixture
def read(saved):
    def load(*bars, part=None):
        return load_exercise(saved(xml_score({"Part": bars})), part=part)

    return load


WOMEN = [
    bar("E4*2:Low +G4*2 F4*2:light +A4*2"),
    bar("E4:on +C5 B4:the A4*2:hill", "x G4 F4 D4"),
    bar("G4*2:side E4*2:now +G4*2"),
]


def test_two_voices_as_chords_as_voices_and_in_unison_are_two_whole_lines(read):
    assert line(read(*WOMEN)) == ("G A C B A G G", "Low light on the hill side now")
    assert line(read(*WOMEN, part=2)) == ("E F E G F D G E", "Low light on the hill _ side now")


def test_the_men_of_a_closed_score_get_whole_lines_their_names_and_the_words(saved):
    men = [
        bar("C4*2 C4*2", "C3*2 F3*2"),
        bar("C3 +G3 G3 F3*2 +C4*2"),
        bar("x*2 C4*2", "G3*2 C3*2"),
    ]
    path = saved(xml_score({"Upper": WOMEN, "Lower": men}))
    assert [choice.title for choice in list_parts(path)] == ["Soprano", "Alto", "Tenor", "Bass"]
    text = "Low light on the hill side now"
    assert line(load_exercise(path, part="tenor")) == ("C C G G C G C", text)
    assert line(load_exercise(path, part="bass")) == ("C F C G F G C", text)


def test_a_voice_keeps_its_rests_and_its_notes_where_it_crosses(read):
    bars = [bar("G4:a E4:b z G4:d", "E4 G4 F4:c z"), bar("C5*4:e", "E4*4")]
    assert line(read(*bars, part=1)) == ("G E G C", "a b d e")
    assert line(read(*bars, part=2)) == ("E G F E", "a b c e")


def test_words_printed_under_the_alto_are_the_sopranos_too(read):
    assert line(read(bar("C5*2 D5*2", "E4*2:A- F4*2:men"))) == ("C D", "A- men")


def test_a_lower_voice_with_a_few_words_borrows_the_rest(read):
    bars = [bar("G4:Sing A4:to B4:the C5:sky", "E4 F4 G4 G4"), bar("C5*4:now", "G4*2 E4*2:oh")]
    assert words(read(*bars, part=2)) == "Sing to the sky now oh"
    assert words(read(*bars)) == "Sing to the sky now"


def test_two_voices_with_a_text_each_borrow_nothing(read):
    duet = bar("G4:Sing A4:to B4:the C5:sky", "E4:Ah F4 G4:the G4:sea")
    assert words(read(duet, part=2)) == "Ah _ the sea"


def test_an_abc_overlay_is_a_whole_second_line():
    alto = abc("[EG]2 [FA]2 | c B A2 & E G F D | G4 |\nw:Low light on the hill side", part=2)
    assert line(alto) == ("E F E G F D G", "Low light on the hill _ side")


@pytest.mark.parametrize("rest", "xz")
def test_a_tune_that_passes_to_the_second_voice_is_one_line(read, rest):
    passing = bar(f"{rest}*3 G4:roof", f"E4:on F4:the A4:tin {rest}")
    exercise = read(bar("C4*4:Rain"), passing)
    assert line(exercise) == ("C E F A G", "Rain on the tin roof")
    assert not exercise.accompaniment


@pytest.mark.parametrize(
    ("voices", "expected"),
    [
        (("C4*2:a/A z E4:b/C", "x*2 ?D4:/B x"), [(0, 2), (3, 4), (4, 6), (6, 7), (7, 8)]),
        (("C4*2:a/A ?D4:/B E4:b/C",), [(0, 2), (3, 4), (4, 6), (6, 7), (7, 8)]),
        (("C4*3:a/A E4:b/C", "x*2 ?D4:/B x"), [(0, 3), (3, 4), (4, 6), (6, 7), (7, 8)]),
        (("C4*3:a E4:b/C", "C4*2:/A D4:/B x"), [(0, 3), (3, 4), (4, 6), (6, 7), (7, 8)]),
        (("C4*3:a/A E4:b/C", "C4*2 D4:/B x"), [(0, 3), (3, 4), (4, 6), (6, 7), (7, 8)]),
    ],
)
def test_a_note_for_a_later_verse_is_sung_in_that_verse(read, voices, expected):
    exercise = read(bar(*voices) + CLOSE)
    assert (line(exercise), times(exercise)) == (("C E C D E", "a b A B C"), expected)


def test_the_tune_is_the_worded_voice_where_the_first_only_holds_a_note(read):
    held = bar("C5*4", "E4:on F4:the A4:tin G4:roof")
    assert names(read(bar("C4*2:Rain D4*2:falls"), held, bar("C4*4:now"))) == "C D E F A G C"


def test_a_voice_that_is_skipped_forward_over_shares_the_others_notes(read):
    late = bar("E4:a +G4 A4:b B4*2:c", "x*2 G4 F4")
    late = re.sub('<note print-object="no"><rest/>(.*?)</note>', r"<forward>\1</forward>", late)
    assert names(read(late, part=2)) == "E A G F"


def test_a_passing_third_voice_leaves_the_lower_line_whole(read):
    thick = bar("G4*4:end", "E4*4", "C4*4")
    assert names(read(*WOMEN, thick, part=2)) == "E F E G F D G E E"


def test_a_pianos_two_voices_do_not_double_each_others_notes(saved):
    piano = [bar("G3*2 A3*2", "C3*2 F3*2"), bar("C3*4")]
    score = xml_score({"Voice": [bar("E4*4:Ah")] * 2, "Piano": piano})
    assert len(load_exercise(saved(score)).accompaniment) == 5


def test_another_singers_cue_is_not_sung(read):
    assert line(read(bar("?G4:Who ?A4:comes C4*2:I"))) == ("C", "I")


def test_an_ossia_makes_no_second_singer(saved):
    small = bar("C5*4:high", "E4*4").replace(
        "<voice>2</voice>", '<voice>2</voice><type size="cue">whole</type>'
    )
    assert len(list_parts(saved(xml_score({"Voice": [bar("G4*4:Up"), small]})))) == 1


def test_a_new_syllable_breaks_a_tie_in_its_verse_only(read):
    exercise = read(bar("C4:A/So D4~:lit-/far D4:tle E4:boat/off") + CLOSE)
    assert words(exercise) == "A lit- tle boat So far off"
    assert times(exercise)[5] == (5, 7)
    assert words(abc("|: C D- D E :|\nw:A lit-tle boat\nw:So far_ off")) == words(exercise)


def test_the_tune_is_not_a_short_descant_named_voice(saved):
    chords = bar("C4:a +E4 D4:b +F4 E4:c +G4 F4:d +A4")
    parts = {"Voice": [bar("z*4"), bar("E5*2:Sing G5*2:on")], "Piano": [chords] * 2}
    assert names(load_exercise(saved(xml_score(parts)))) == "E F G A E F G A"


@pytest.mark.parametrize("name", ["Solo", "Baritone"])
def test_the_tune_is_the_soloists_and_not_the_chorus_sopranos(saved, name):
    verse, rest = bar("C3:a D3:b E3:c F3:d"), bar("z*4")
    parts = {name: [verse, verse, rest], "Soprano": [rest, rest, bar("E5:e E5:f D5*2:g")]}
    assert load_exercise(saved(xml_score(parts))).notes[0].pitch == 48


@pytest.mark.parametrize(
    "lines", [("part1verse1", "part1verse2"), ("0", "1"), ("2", "4"), ("upper", "lower")]
)
def test_verses_keep_their_order_whatever_they_are_called(saved, lines):
    score = xml_score({"Voice": [bar("G3:/And"), bar("C4*2:Rain/snow D4:falls/comes") + CLOSE]})
    score = re.sub(
        r'lyric number="(\d)"', lambda n: f'lyric number="{lines[int(n[1]) - 1]}"', score
    )
    assert words(load_exercise(saved(score))) == "_ Rain falls And snow comes"


@pytest.mark.parametrize("refrain", ["E4:{}Sing F4:{}a-", "E4:{}Sing F4:{}a- +C4"])
@pytest.mark.parametrize("lines_above", ["", "/", "//"])
def test_every_verse_has_a_refrain_that_starts_in_mid_bar(read, refrain, lines_above):
    bars = [f"C4:Rain/Snow D4:falls/comes {refrain}", "G4*4:{}loud"]
    first, second = (bar(text.replace("{}", lines_above)) for text in bars)
    assert words(read(first, second + CLOSE)) == "Rain falls Sing a- loud Snow comes Sing a- loud"


def test_a_verse_does_not_take_another_verses_extra_syllable(read):
    exercise = read(bar("C4:by/to D4:the E4:riv-/sea F4:er") + CLOSE)
    assert words(exercise) == "by the riv- er to _ sea _"


@pytest.mark.parametrize("number", ["1.", "1. ", "1.~", "1)", "12) "])
def test_a_verses_number_is_not_sung(number):
    assert words(abc(f"C D |\nw:{number}Rain falls")) == "Rain falls"


C, D, E, F, G, A, B = (bar(f"{step}4*4") for step in "CDEFGAB")


def printed(number, text, music):
    return ending(number, music).replace('type="start"/>', f'type="start">{text}</ending>')


@pytest.mark.parametrize(
    ("bars", "expected"),
    [
        ([C, printed(1, "1", D) + CLOSE, printed(1, "2", E)], "C D C E"),
        ([C, printed(1, "1.–2.", D) + CLOSE, printed(2, "3rd time", E)], "C D C D C E"),
        ([C, printed(1, "To verse 2", D) + CLOSE, printed("", "Last time", E)], "C D C E"),
        ([C, ending(1, D) + CLOSE, ending(1, E)], "C D C E"),
        ([C, ending(1, D), E + CLOSE, ending(2, F), G + CLOSE, ending(3, A)], "C D E C F G C A"),
        (
            [
                OPEN + C,
                ending(1, D),
                ending(2, E),
                ending(3, A),
                B + FINE,
                ending(1, F) + CLOSE,
                ending(2, G) + CLOSE,
            ],
            "C D F C E G C A B",
        ),
        ([C, ending(1, D), ending(2, E), F, ending(1, G) + CLOSE, ending(2, A)], "C D F G C E F A"),
        (
            [C, ending(1, D) + CLOSE, ending(2, E), F + '<sound dacapo="yes"/>', ending(3, G)],
            "C D C E F C G",
        ),
    ],
)
def test_endings_are_played_as_printed(read, bars, expected):
    assert names(read(*bars)) == expected


@pytest.mark.parametrize(
    ("first", "last", "expected"),
    [
        ("1", "2", "C D C E"),
        ("1.,2.", "3.", "C D C D C E"),
        ("first time", "last time", "C D C E"),
        ("repeat only", "to finish", "C D C E"),
    ],
)
def test_abc_endings_in_words(first, last, expected):
    assert names(abc(f'|: C4 |["{first}" D4 :|["{last}" E4 |]')) == expected


def test_a_symbol_inside_an_abc_chord_is_no_ending():
    assert names(abc('|: ["Am" A, C E]4 :|')) == "E E"


@pytest.mark.parametrize(
    ("text", "tempo"),
    [
        ("Slowly ♩ = 72", 72),
        ("Allegro (♩. = c. 80)", 120),
        ("𝅗𝅥=40", 80),
        ("♪ = 144-152", 72),
        ("q = 58", 58),
        ("M.M. 96", 96),
        ("90 bpm", 90),
        ("Adagio ma non troppo", 66),
        ("Sehr langsam", 50),
        ("Nicht schnell", 92),
        ("Умеренно", 104),
        ("più lento", 120),
        ("Psalm 100", 120),
    ],
)
def test_a_tempo_in_words(saved, text, tempo):
    score = xml_score({"Voice": [C]}).replace(
        '<sound tempo="60"/>', direction(f"<words>{text}</words>")
    )
    assert load_exercise(saved(score)).tempo == tempo
    assert load_exercise(saved(f'X:1\nQ:"{text}"\nK:C\nC4|')).tempo == tempo
    assert load_exercise(saved(f'X:1\nK:C\n"^{text}"C4|')).tempo == tempo


def test_a_tempos_name_does_not_overrule_a_figure(read):
    assert times(read(*[direction("<words>Allegro</words>") + C] * 2)) == [(0, 4), (4, 8)]


SWING = "<sound><swing><first>{}</first><second>1</second></swing></sound>"


@pytest.mark.parametrize(
    ("mark", "offbeat"),
    [
        (SWING.format(2), 2 / 3),
        (SWING.format(3), 3 / 4),
        (direction("<words>Medium swing</words>"), 2 / 3),
        (direction("<words>Swing low</words>"), 1 / 2),
    ],
)
def test_swing_delays_the_offbeats_until_it_is_called_off(read, mark, offbeat):
    pair = bar("C4*.5 D4*.5 E4*3")
    exercise = read(mark + pair, "<sound><swing><straight/></swing></sound>" + pair)
    assert [note.onset for note in exercise.notes] == approx([0, offbeat, 1, 4, 4.5, 5])


def test_swing_counts_from_the_bar_line_and_leaves_triplets_and_sixteenths():
    exercise = abc("G/ | C/ D/ (3E/E/E/ F/ F// F// G |", header="R:swing\n")
    onsets = [note.onset - 0.5 for note in exercise.notes]
    assert onsets == approx([-1 / 3, 0, 2 / 3, 1, 4 / 3, 5 / 3, 2, 2.5, 2.75, 3])

from itertools import pairwise

import pytest

from vocaltrainer.music.chord_symbols import ChordNames, is_no_chord, names_in, read_chord
from vocaltrainer.music.voicing import voiced

SPELLED = {
    "C E G": "C|Cmaj|CM|C major|C-Dur|(C)| C |С|C(Am)|C;Am|C (Am)|C Am|(Am) C|C/E|C/e",
    "A C E": "Am|Amin|Ami|A-|am|A minor|a-moll|Аm",
    "A C E G": "Am7|A-7|Amin7|Ami7|Am7/G",
    "Bb D F": "Bb|B♭",
    "F# A C#": "F#m|F♯m",
    "G B D F": "G7|g7|Gdom7|G(7)",
    "C E G B": "Cmaj7|CM7|CΔ|CΔ7|Cma7|CMaj7|Cj7|C7M|C^7",
    "C Eb G B": "Cm(maj7)|CmM7|Cm/maj7|Cminmaj7|Cmmaj7",
    "B D F": "Bdim|B°|Bo|Bd|Bm(b5)|Bm-5",
    "B D F Ab": "Bdim7|B°7|Bo7",
    "B D F A": "Bm7b5|Bø|Bø7|Bm7-5|Bm7(♭5)|Bm7/5-",
    "C E G#": "Caug|C+|Ca|C+5|C(#5)",
    "C E G# Bb": "C7#5|C+7|Caug7|C7+|C7+5",
    "E A B": "Esus|Esus4|E4",
    "A B E": "Asus2",
    "D G A C": "D7sus4|D7sus|Dsus7",
    "C E G A": "C6",
    "C E G A D": "C6/9|C69|C6add9",
    "C E G D": "Cadd9|C(add9)|C(9)",
    "C Eb G D": "Cmadd9|Cm(add9)",
    "C E G Bb D": "C9|C7/9",
    "C E G Bb Db": "C7b9|C7(b9)|C7-9",
    "C E G Bb D# Ab": "C7(#9,b13)",
    "C G": "C5|C(no3)",
}


@pytest.mark.parametrize(
    ("symbol", "notes"), [(s, notes) for notes, all_ in SPELLED.items() for s in all_.split("|")]
)
def test_a_symbol_names_its_notes_and_is_written_back(symbol, notes):
    chord = read_chord(symbol)
    assert " ".join(name.typed for name in chord.tones.values()) == notes
    for fifths in range(-6, 7):
        assert read_chord(chord.moved(fifths).symbol).tones == chord.moved(fifths).tones


@pytest.mark.parametrize(
    ("symbol", "bass"),
    [("G/B", "B"), ("D/f+", "F#"), ("C7/Bb", "Bb"), ("Gm/b-", "Bb"), ("C6/9", "C"), ("G / B", "B")],
)
def test_a_slash_names_the_bass(symbol, bass):
    assert read_chord(symbol).lowest.typed == bass


WORDS = (
    "^rit.|^A|_G|<C|@1,2 D|f|ff|a|dim.|dim|Fine|End|Bass|Chorus|Coda|Adagio|Gaily|Amen|Bridge|"
    "D.C.|4|| |A tempo|a tempo|Ad lib|H|As|Dal|C/|Go on|Emma|Am I|a2|a 2|B part|C("
)


@pytest.mark.parametrize("words", WORDS.split("|"))
def test_other_words_are_no_chord(words):
    assert read_chord(words) is None


@pytest.mark.parametrize("words", ["N.C.", "NC", "n.c.", "N.C", "(N.C.)", "N/C", "tacet"])
def test_no_chord_is_known_in_its_usual_forms(words):
    assert is_no_chord(words)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("E B7 A", "E B7 A"),
        ("Em H7 B G/H", "Em B7 Bb G/B"),
        ("Es As B7 Asus4 Fism Des", "Eb Ab Bb7 Asus4 F#m Db"),
        ("D h fis A7 e7", "D Bm F#m A7 Em7"),
        ("Do Lam Fa Sol7 Sib Re/Fa#", "C Am F G7 Bb D/F#"),
        ("C Do Fa G", "C Do Fa G"),
    ],
)
def test_a_piece_shows_which_names_it_uses(written, meant):
    names = names_in([*written.split(), "Slowly"])
    assert [read_chord(text, names).symbol for text in written.split()] == meant.split()


def test_a_lone_h_is_a_fermata():
    assert names_in(["H", "Slow"]) is ChordNames.ENGLISH


def test_the_hand_keeps_common_notes_and_moves_the_rest_by_step():
    voicings = voiced([read_chord(name) for name in ("C", "Am", "F", "G", "C")], [72] * 5)
    assert [bass % 12 for bass, *_ in voicings] == [0, 9, 5, 7, 0]
    for voice in zip(*(hand for _, *hand in voicings), strict=True):
        assert all(abs(one - other) <= 2 for one, other in pairwise(voice))


def test_a_rich_chord_keeps_the_notes_that_make_it_so():
    ((bass, *hand),) = voiced([read_chord("G13")], [72])
    assert (bass % 12, {pitch % 12 for pitch in hand}) == (7, {11, 5, 4})

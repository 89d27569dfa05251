import pytest

from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.note import Note
from vocaltrainer.music.words import WordsLine, lines_of, with_words

# Two phrases: five notes from 10 seconds, and three from 14.
NOTES = [Note(t, t + 0.5, 60) for t in (10, 10.5, 11, 11.5, 12, 14, 14.5, 15)]


def lyrics(*lines):
    return [note.lyric for note in with_words(NOTES, [WordsLine(*line) for line in lines])]


@pytest.mark.parametrize("times", [(10, 14), (10.3, 14.4), (9, 13), (None, None)])
def test_each_line_goes_to_its_phrase_though_its_time_is_rough_or_missing(times):
    found = lyrics(*zip(("Twinkle little star", "how I shine"), times, strict=True))
    assert found == ["Twinkle", "", "little", "", "star", "how", "I", "shine"]


def test_hyphens_and_syllabic_scripts_give_a_syllable_to_each_note():
    notes = with_words(NOTES, [WordsLine("twin-kle lit-tle star"), WordsLine("小星星。")])
    assert [n.lyric for n in notes] == ["twin", "kle", "lit", "tle", "star", "小", "星", "星。"]
    assert [n.joins_next for n in notes[:3]] == [True, False, True]
    assert lines_of(notes)[0] == WordsLine("twin-kle lit-tle star", 10)
    assert with_words(NOTES, lines_of(notes)) == notes


@pytest.mark.parametrize("timed", [True, False])
def test_no_word_is_lost_when_there_are_too_few_notes(timed):
    lines = [(f"a{n} b{n} c{n}", 2.0 * n if timed else None) for n in range(12)]
    assert " ".join(lyrics(*lines)).split() == " ".join(text for text, _ in lines).split()


@pytest.mark.parametrize(("singer", "band"), [(-12, 0), (-9, 3), (7, -5), (6, 6), (-14, -2)])
def test_the_band_moves_at_most_six_semitones_and_the_singer_takes_the_octave(singer, band):
    song = Exercise("", tuple(NOTES), backing=Recording("band"), teacher=Recording("voice"))
    moved = song.transposed(singer)
    assert moved.notes[0].pitch == 60 + singer
    assert moved.backing.semitones == moved.teacher.semitones == band


def test_words_with_times_of_their_own_each_take_the_nearest_note():
    assert lyrics(("a", 10, False), ("b", 10.4, False), ("c", 11.5))[:4] == ["a", "b", "", "c"]

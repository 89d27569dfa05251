import pytest

from vocaltrainer import VocalTrainerError
from vocaltrainer.formats.lrc import read_words, read_words_file, write_words
from vocaltrainer.music.words import WordsLine


@pytest.mark.parametrize(
    "text",
    [
        "[ti:Song]\n[ar:Someone]\n[01:02.50]Hello there\n",
        "Song\r\n\r\n  [1:02,5]  Hello   there ",
        "[01:02:50]Hello there",
        "[00:01:02.500]Hello there",
        "[01:03]Hello there\n[offset: +500]",
        "[01:02.50]F: Hello\nthere",
        "[01:02.50]Hello there\n[01:02.50]Привет",
    ],
)
def test_a_line_is_read_however_it_is_written(text):
    assert read_words(text) == [WordsLine("Hello there", 62.5)]


def test_a_refrain_comes_at_each_of_its_times():
    lines = read_words("[00:01][00:09]La la\n[00:05]Verse\n[00:07]♪")
    assert [(x.time, x.text) for x in lines] == [(1, "La la"), (5, "Verse"), (7, ""), (9, "La la")]


def test_words_and_syllables_may_have_times_of_their_own():
    lines = read_words("[00:01.00]<00:01.00>Twin<00:01.50>kle <00:02.00>star<00:03.00>")
    expected = [WordsLine("Twin-", 1, False), WordsLine("kle", 1.5, False), WordsLine("star", 2)]
    assert lines == read_words(write_words(lines)) == expected


def test_pasted_words_lose_only_their_headings():
    lines = read_words("[Verse 1: Ann]\nOne <b>two</b>\n\n[Chorus]\nThree")
    assert lines == [WordsLine("One <b>two</b>"), WordsLine("Three")]


@pytest.mark.parametrize("row", ["[00:75.00]a", "[00:1x]a", "[offset:soon]", "a [00:02]b"])
def test_a_bad_time_names_its_line(row):
    with pytest.raises(VocalTrainerError, match="Line 2"):
        read_words(f"[00:01]fine\n{row}")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_file_is_read_in_its_own_encoding(tmp_path, encoding):
    (tmp_path / "a.lrc").write_text("[00:01]Во поле берёза стояла", encoding)
    assert read_words_file(tmp_path / "a.lrc") == [WordsLine("Во поле берёза стояла", 1)]

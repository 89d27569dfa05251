"""Real songs with piano, checked against a plain walk through their XML."""

import re
import zipfile
from itertools import groupby
from xml.etree.ElementTree import fromstring

from vocaltrainer import load_exercise


def sung_part(path):
    """Return the part with the most syllables, or the upper of a duet's two."""
    with zipfile.ZipFile(path) as archive:
        name = next(name for name in archive.namelist() if not name.startswith("META-INF"))
        parts = fromstring(archive.read(name)).findall("part")
    counts = [len(part.findall(".//lyric")) for part in parts]
    return next(part for part, n in zip(parts, counts, strict=True) if n > 0.75 * max(counts))


def letters(syllables):
    return re.sub(r"[\W\d_]", "", "".join(syllables))


def is_within(letters, text):
    rest = iter(text)
    return all(letter in rest for letter in letters)


def test_every_song_opens_on_its_voice_with_its_words_and_bar_numbers(shared_data):
    paths = sorted((shared_data / "lieder").glob("*.mxl"))
    assert paths
    for path in paths:
        part, exercise = sung_part(path), load_exercise(path)
        printed = letters(text.text for text in part.iterfind(".//lyric[@number='1']/text"))
        sung = letters(note.lyric for note in exercise.notes)
        assert is_within(printed, sung), path.name
        assert len(sung) < 1.02 * len(printed), path.name
        numbers = [number for number, _ in groupby(bar.number for bar in exercise.bars)]
        assert numbers == [measure.get("number") for measure in part], path.name

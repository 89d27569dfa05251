import subprocess
import sys

import pytest

from tests.formats.scores import pitches, words, xml_lyric, xml_note, xml_score, zipped
from vocaltrainer import VocalTrainerError, load_exercise
from vocaltrainer.formats.score import musescore
from vocaltrainer.formats.score.load import list_parts

MSCX = '<?xml version="1.0" encoding="UTF-8"?>\n<museScore version="4.20"><Score/></museScore>'
MSCZ = zipped(
    {"META-INF/container.xml": "<container/>", "chordlist.xml": "<a/>", "song.mscx": MSCX}
)
HALF = "<voice>1</voice><type>half</type>"
SCORE = xml_score(
    {
        "Soprano": [
            xml_note("E5", 2, HALF + xml_lyric("Rain"))
            + xml_note("D5", 2, HALF + xml_lyric("falls"))
        ],
        "Alto": [xml_note("G4", 2, HALF) + xml_note("F4", 2, HALF)],
    }
)


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    """Install a shell script as MuseScore. It is run as `mscore -o TARGET SOURCE`."""
    if sys.platform == "win32":
        pytest.skip("the stand-in for MuseScore is a shell script")

    def install(script):
        program = tmp_path / "mscore"
        program.write_text(f"#!/bin/sh\ncd '{tmp_path}'\n{script}\n")
        program.chmod(0o755)
        monkeypatch.setenv(musescore.CHOSEN_PROGRAM, str(program))

    return install


@pytest.mark.parametrize("suffix", [".mscz", ".mscx"])
def test_the_real_program_gives_the_parts_and_their_words(saved, suffix):
    program = musescore.find_musescore()
    if program is None:
        pytest.skip("needs MuseScore")
    source = saved(SCORE, "score.musicxml")
    command = [program, "-o", source.with_suffix(suffix), source]
    subprocess.run(command, check=True, capture_output=True, timeout=120)
    path = source.with_suffix(suffix).rename(source.with_name("-песня.dat"))
    alto = load_exercise(path, part="alto")
    assert (pitches(alto), words(alto)) == ([67, 65], "Rain falls")


@pytest.mark.parametrize(("contents", "suffix"), [(MSCX, "mscx"), (MSCZ, "mscz")], ids=["x", "z"])
def test_a_file_is_converted_once_for_its_parts_and_its_notes(saved, stand_in, contents, suffix):
    saved(SCORE, "score.musicxml")
    log = saved("", "log")
    stand_in('basename "$3" >> log; cp score.musicxml "$2"')
    path = saved(contents)
    assert [choice.title for choice in list_parts(path)] == ["Soprano", "Alto"]
    assert pitches(load_exercise(path, part=2)) == [67, 65]
    assert log.read_text() == f"score.{suffix}\n"


@pytest.mark.parametrize("contents", [MSCX, MSCZ], ids=["mscx", "mscz"])
def test_without_the_program_the_message_says_how_to_export(saved, monkeypatch, contents):
    monkeypatch.setattr(musescore, "find_musescore", lambda: None)
    with pytest.raises(VocalTrainerError, match=r"song.dat: .*not found.*File > Export.*MusicXML"):
        load_exercise(saved(contents))


@pytest.mark.parametrize("script", ["exit 1", ': > "$2"', 'echo "<score-partwise>" > "$2"'])
def test_a_score_that_it_cannot_open_gets_the_likely_cause(saved, stand_in, script):
    stand_in(script)
    with pytest.raises(VocalTrainerError, match=r"newer MuseScore.*Export"):
        load_exercise(saved(MSCX))


def test_a_program_that_hangs_is_stopped(saved, stand_in, monkeypatch):
    monkeypatch.setattr(musescore, "CONVERSION_SECONDS", 0.2)
    stand_in("sleep 600")
    with pytest.raises(VocalTrainerError, match=r"within 0.2 s.*Export"):
        load_exercise(saved(MSCX))


def test_a_chosen_program_that_is_not_there_is_named(saved, tmp_path, monkeypatch):
    monkeypatch.setenv(musescore.CHOSEN_PROGRAM, str(tmp_path / "gone"))
    with pytest.raises(VocalTrainerError, match=r"Cannot run MuseScore at .*gone.*Export"):
        load_exercise(saved(MSCX))


@pytest.mark.parametrize(
    ("system", "place"),
    [
        ("win32", "Program Files/MuseScore {0}/bin/MuseScore{0}.exe"),
        ("darwin", "Applications/MuseScore {0}.app/Contents/MacOS/mscore"),
        ("linux", ".local/bin/MuseScore-Studio-{0}.1.2-x86_64.AppImage"),
    ],
)
def test_the_newest_is_found_where_each_system_installs_it(tmp_path, monkeypatch, system, place):
    monkeypatch.delenv(musescore.CHOSEN_PROGRAM, raising=False)
    for name, folder in (("HOME", ""), ("USERPROFILE", ""), ("PROGRAMFILES", "Program Files")):
        monkeypatch.setenv(name, str(tmp_path / folder))
    for version in (3, 10, 4):
        program = tmp_path / place.format(version)
        program.parent.mkdir(parents=True, exist_ok=True)
        program.touch(0o755)
    assert musescore.find_musescore(system) == tmp_path / place.format(10)

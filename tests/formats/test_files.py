import csv
import os
from contextlib import suppress

import pytest

from tests.formats.scores import zipped
from vocaltrainer import VocalTrainerError
from vocaltrainer.formats.archive import Archive
from vocaltrainer.formats.files import file_beside, replacing, write_file
from vocaltrainer.formats.tables.spreadsheet import write_csv
from vocaltrainer.formats.text import decode_text


def test_a_write_that_fails_leaves_the_old_file_and_no_litter(saved):
    path = saved("old")
    with pytest.raises(VocalTrainerError, match="No space left"), replacing(path) as draft:
        draft.write_text("half")
        raise OSError(28, "No space left on device")
    assert (path.read_text(), list(path.parent.iterdir())) == ("old", [path])


def test_a_missing_folder_or_a_folder_in_the_way_is_named(tmp_path):
    for path in (tmp_path / "gone" / "a.txt", tmp_path):
        with pytest.raises(VocalTrainerError, match="Cannot write"):
            write_file(path, "text")


def test_a_link_cannot_lead_a_song_out_of_its_folder(saved, tmp_path):
    folder = tmp_path / "song"
    folder.mkdir()
    with suppress(OSError):
        (folder / "band.mp3").symlink_to(saved("private"))
    if not (folder / "band.mp3").is_symlink():
        pytest.skip("needs links, which Wine and most accounts on Windows cannot make")
    with pytest.raises(VocalTrainerError, match="outside"):
        file_beside(folder, "band.mp3")


def test_a_spreadsheet_shows_formulas_as_text_and_numbers_as_numbers(tmp_path):
    path = tmp_path / "marks.csv"
    write_csv(path, ["name"], [["=1+1", "@A1", " -1+2", "-3.5", -4, "Женя, альт"]])
    rows = list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))
    assert rows == [["name"], ["'=1+1", "'@A1", "' -1+2", "-3.5", "-4", "Женя, альт"]]


def test_a_member_is_read_or_copied_to_where_the_caller_says(tmp_path):
    with Archive(zipped({"../a": "words"})) as archive:
        archive.extract("../a", tmp_path / "copy")
        assert archive.read("../a") == (tmp_path / "copy").read_bytes() == b"words"
        with pytest.raises(VocalTrainerError, match="lacks “b”"):
            archive.read("b")


def test_an_archive_is_refused_by_what_it_would_unpack_to():
    contents = zipped({"a": bytes(600_000), "b": bytes(600_000)})
    with pytest.raises(VocalTrainerError, match="limit of 1 MB"):
        Archive(contents, limit=1_000_000)
    with pytest.raises(VocalTrainerError, match="more than 1 files"):
        Archive(contents, members=1)
    with Archive(contents) as archive, pytest.raises(VocalTrainerError, match=r"limit of 0\.5 MB"):
        archive.read("a", limit=500_000)


def test_a_recording_is_found_under_the_name_that_a_mac_gives_it(saved, tmp_path):
    path = saved("sound", "Cafe\u0301.mp3")
    assert file_beside(tmp_path, "Caf\u00e9.mp3").samefile(path)


def test_a_stray_letter_or_zero_in_utf8_is_not_shown_as_damage():
    assert decode_text(3 * "Frère, où es-tu? ".encode() + b"Zo\xeb\0!").endswith("Zoë!")


@pytest.mark.skipif(os.name == "nt", reason="needs pipes that have a path")
def test_a_pipe_is_written_to():
    outlet, inlet = os.pipe()
    with os.fdopen(outlet, "rb") as pipe:
        with os.fdopen(inlet, "wb"):
            write_file(f"/dev/fd/{inlet}", "words")
        assert pipe.read() == b"words"

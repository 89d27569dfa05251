import pytest
from pytest import approx

from vocaltrainer import VocalTrainerError
from vocaltrainer.formats.tables.scala import read_scala

TRIAD = "! triad.scl\n!\nTrès juste\n 3\n!\n 5/4 a third\n 701.955\n 2\n"


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **options):
        (tmp_path / "scale.scl").write_bytes(text.encode(encoding))
        return read_scala(tmp_path / "scale.scl", **options)

    return read


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_ratios_and_cents_repeat_at_the_last_pitch(read, encoding):
    grid = read(TRIAD.replace("\n", "\r\n"), encoding)
    assert grid.title == "Très juste"
    pitches = [line.pitch for line in grid.lines(55, 72)]
    assert pitches == approx([55.0196, 60, 63.8631, 67.0196, 72], abs=1e-4)


@pytest.mark.parametrize("description", ["", "12", "3 notes", "4"])
def test_the_description_may_be_blank_or_a_number(read, description):
    grid = read(TRIAD.replace("Très juste", description))
    assert grid.degrees == approx((0, 386.314, 701.955), abs=1e-3)


def test_pitches_may_be_unordered_negative_and_repeat_at_a_twelfth(read):
    grid = read("odd\n3\n500,5\n-100.\n3/1\n", origin=50)
    assert (grid.origin, grid.period) == approx((50, 1901.955))
    assert grid.degrees == approx((0, 500.5, 1801.955))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("just words", "needs a description"),
        ("a\n3\n3/2\n2/1", "promises 3 pitches but has 2"),
        ("a\n2\n3/0\n2/1", "Line 3: “3/0”"),
        ("a\n2\n-3/2\n2/1", "Line 3"),
        ("a\n1\n1/1", "repeats"),
        ("a\n99999\n2/1", "from 1 to 1200"),
    ],
)
def test_a_bad_file_names_the_cause(read, text, cause):
    with pytest.raises(VocalTrainerError, match=f"scale.scl: .*{cause}"):
        read(text)

import json

import numpy as np
import pytest
import soundfile
from pytest import approx

from testing.voices import RATE, sing
from vocaltrainer.cli.main import main

TRIAD = [(0.2, 1.2, 57.2), (1.4, 2.4, 61.2), (2.6, 3.6, 64.2), (3.8, 4.8, 62.2), (5, 6, 59.2)]


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    """Run the command in a folder that holds take.wav, and return what it printed."""
    monkeypatch.chdir(tmp_path)
    soundfile.write("take.wav", sing(TRIAD, 44100, vibrato=50), 44100)

    def run(line, status=0):
        assert main(line.split()) == status
        printed = capsys.readouterr()
        return printed.err if status and not printed.out else printed.out

    return run


def test_pitch_prints_the_same_table_that_it_writes(run, tmp_path):
    table = run("pitch take.wav")
    assert table.startswith("time,f0")
    rows = np.loadtxt(table.splitlines()[1:], delimiter=",")
    assert rows[:10, 1] == approx(0)
    assert rows[30:110, 1].mean() == approx(220 * 2 ** (0.2 / 12), rel=0.005)
    run("pitch take.wav --output take.csv")
    assert (tmp_path / "take.csv").read_text() == table


def test_pitch_as_json_has_null_where_unvoiced(run):
    track = json.loads(run("pitch take.wav --json --engine cepstrum"))
    assert (track["times"][5], track["f0"][5], len(track["f0"])) == (0.05, None, 650)


@pytest.mark.parametrize(
    ("name", "start"), [("a.png", b"\x89PNG"), ("a.SVG", b"<?xml"), ("a.pdf", b"%PDF")]
)
def test_pitch_draws_a_picture(run, qapp, tmp_path, name, start):
    run(f"pitch take.wav --output {name}")
    assert (tmp_path / name).read_bytes().startswith(start)


def test_pitch_takes_the_kernels_options(run):
    track = json.loads(run("pitch take.wav --json --engine kernels:weight=xlnx,degree=2"))
    assert np.mean(track["f0"][30:110]) == approx(220 * 2 ** (0.2 / 12), rel=0.005)


def test_pitch_rates_an_engine_against_a_reference(run, tmp_path):
    (tmp_path / "truth.csv").write_text("time,f0\n0.05,0\n0.6,222.6\n2,140\n")
    rating = json.loads(run("pitch take.wav --engine mbe --reference truth.csv --json"))
    assert (rating["gross_errors"], rating["voicing_errors"]) == (50, 0)
    assert "50.00 %" in run("pitch take.wav --reference truth.csv")


def test_analyze_gives_the_scale_and_each_vibrato(run):
    report = json.loads(run("analyze take.wav --json"))
    assert (report["scale_step_cents"], report["tuning_cents"]) == approx((100, 20), abs=3)
    spectrum = report["scale_spectrum"]
    assert np.interp(100, spectrum["periods"], spectrum["strengths"]) > 0.8
    assert [note["vibrato_rate"] for note in report["notes"]] == approx([5.5] * 5, abs=0.2)
    assert [note["vibrato_extent"] for note in report["notes"]] == approx([50] * 5, rel=0.1)


def test_analyze_rates_a_selection_and_compares(run, tmp_path):
    (tmp_path / "notes.csv").write_text("0.2,1.2,57\n1.4,2,61\n2.6,3.6,64\n")
    text = run("analyze take.wav --end 2.5 --reference notes.csv --compare take.wav")
    assert "3 found, 1 missed, 1 extra" in text
    assert "level is +0.0 dB" in text


def test_a_folder_goes_on_past_silence_scraps_and_a_broken_file(run, tmp_path):
    soundfile.write("quiet.flac", np.zeros(RATE), RATE)
    soundfile.write("scrap.wav", np.full(3, 0.5), 48000)
    (tmp_path / "broken.wav").write_text("not a sound")
    (tmp_path / "readme.txt").write_text("not a sound")
    broken, quiet, scrap, take = json.loads(run("analyze . --json", status=1))
    assert "not a sound file" in broken["error"]
    assert (quiet["notes"], quiet["scale_step_cents"], scrap["notes"]) == ([], None, [])
    assert len(take["notes"]) == 5
    assert "No singing" in run("analyze quiet.flac")


def test_separate_writes_two_parts_and_replaces_none_unasked(run):
    paths = json.loads(run("separate take.wav --json"))
    solo, minus, mix = (soundfile.read(path)[0] for path in (*paths.values(), "take.wav"))
    assert np.abs(solo + minus - mix).max() < 1e-4
    assert "exists already" in run("separate take.wav", status=1)


def test_a_separated_song_joins_the_exercises(run):
    added = json.loads(run("separate take.wav --exercise --json"))
    assert added["id"] in [entry["id"] for entry in json.loads(run("exercises --json"))]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("pitch gone.wav", "no file"),
        ("pitch take.wav --engine yin", "Choose from"),
        ("pitch take.wav --engine kernels:cutoff=11", "24000 Hz"),
        ("analyze . --engine kernels:weight=square", "no weight called"),
        ("pitch take.wav --output take.wav", "must end in"),
        ("pitch take.wav --output nowhere/a.csv", "Cannot write"),
        ("analyze take.wav --start 99", "ends at 6.50 s"),
        ("separate take.wav --solo a.xyz", "must end in"),
    ],
)
def test_a_mistake_gets_one_line(run, line, cause):
    message = run(line, status=1)
    assert cause in message
    assert message.count("\n") == 1

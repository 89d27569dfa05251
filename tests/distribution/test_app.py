"""The app that `packaging/build.py` makes, used as a singer would use it."""

import json
import os
import shutil
import subprocess
import sys
import time
import tomllib
from contextlib import closing, contextmanager
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import numpy as np
import pytest
import soundfile
from PySide6.QtGui import QImage
from pytest import approx

from testing import voices
from testing.phone import write_m4a
from testing.rig import relay
from testing.rig.fake import wait_until
from tests.distribution.conftest import PackagedApp
from vocaltrainer.cli.main import COMMANDS
from vocaltrainer.formats.score.musicxml.writer import write_musicxml
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.pitch.engines import ENGINES
from vocaltrainer.practice.live import compiling
from vocaltrainer.store.history import Store
from vocaltrainer.store.library import Library
from vocaltrainer.store.settings import Settings, save_settings
from vocaltrainer.ui.rail import PLACES

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="concerns the Linux build")
PROJECT = Path(__file__).parents[2] / "pyproject.toml"
TUNE = voices.tune([60, 62, 64, 65], title="Packaged tune")
A3 = voices.sing([(0, 2, 57)])


@pytest.fixture
def sung(packaged):
    """The tune as tune.musicxml, and sung with its third note 40 cents flat as take.wav."""
    Path("tune.musicxml").write_text(write_musicxml(TUNE), "utf-8")
    notes = [(0.5 + i, 1.45 + i, pitch) for i, pitch in enumerate([60, 62, 63.6, 65])]
    soundfile.write("take.wav", voices.sing(notes), voices.RATE)


def test_it_knows_its_version_commands_and_course(packaged):
    project = tomllib.loads(PROJECT.read_text("utf-8"))["project"]
    assert packaged.run("--version").split() == ["vocaltrainer", project["version"]]
    for command in COMMANDS:
        assert f"vocaltrainer {command}" in packaged.run(command, "--help")
    assert len(json.loads(packaged.run("exercises", "--json"))) >= 8


def test_it_scores_a_recording_against_musicxml(packaged, sung):
    result = json.loads(packaged.run("score", "tune.musicxml", "take.wav", "--json"))
    assert [note["cents"] for note in result["notes"]] == approx([0, 0, -40, 0], abs=5)


def test_it_engraves_a_pdf(packaged, sung):
    written = packaged.run("transcribe", "take.wav", "--output", "take.pdf", "--json")
    assert json.loads(written)["note_count"] == 4
    assert Path("take.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("engine", ENGINES)
def test_each_engine_hears_a_phone_recording(packaged, engine):
    write_m4a(Path("phone.m4a"), A3, voices.RATE)
    packaged.run("pitch", "phone.m4a", "--engine", engine, "--output", "pitch.csv")
    f0 = np.genfromtxt("pitch.csv", delimiter=",", skip_header=1)[:, 1]
    assert np.median(f0[f0 > 0]) == approx(220, abs=1)


def test_it_serves_a_class(packaged):
    with packaged.start("serve", "--port", "0", "--json", stdout=subprocess.PIPE) as server:
        try:
            greeting = b""
            while not greeting.rstrip().endswith(b"}") and (line := server.stdout.readline()):
                greeting += line
            with pytest.raises(HTTPError, match="404"):
                address = json.loads(greeting)["address"]
                build_opener(ProxyHandler({})).open(f"{address}/nothing", timeout=120)
        finally:
            server.terminate()


@pytest.mark.parametrize("group", compiling.GROUPS)
def test_it_can_ask_itself_to_compile(packaged, group):
    """The app would hide a failure of this by compiling in its own process."""
    assert packaged.run(*compiling.COMMAND, group) == ""


def stamps(folder):
    return {path: path.lstat().st_mtime_ns for path in folder.rglob("*")}


@on_linux
def test_it_compiles_once_wherever_it_starts_and_never_writes_beside_itself(packaged, sung):
    command = ("pitch", Path("take.wav").resolve(), "--output", "pitch.csv")
    own_files = stamps(packaged.folder)
    packaged.run(*command)
    compiled = stamps(packaged.cache / "numba")
    Path("elsewhere").mkdir()
    # A Mac starts a downloaded app from a new path each time.
    shutil.copytree(packaged.folder, "elsewhere/vocaltrainer", symlinks=True)
    PackagedApp(Path("elsewhere").resolve(), packaged.cache).run(*command, cwd="elsewhere")
    files = {path: stamp for path, stamp in compiled.items() if path.is_file()}
    assert files
    assert stamps(packaged.cache / "numba").keys() == compiled.keys()
    assert files.items() <= stamps(packaged.cache / "numba").items()
    assert stamps(packaged.folder) == own_files
    assert not list(packaged.folder.rglob("*.nbi"))


@on_linux
def test_it_holds_what_it_should_and_no_more(packaged):
    names = {path.name for path in packaged.folder.rglob("*")}
    assert {"qtbase_ru.qm", "ru.qm", "libqxcb.so", "libqsvg.so", "LICENSE"} <= names
    assert not names & {"libasound.so.2", "libportaudio.so.2", "libstdc++.so.6"}
    assert not names & {"corpus", "Liberation.css"}  # for their licences
    notices = (packaged.folder / "THIRD-PARTY-NOTICES.txt").read_text("utf-8")
    for package in ("av", "PySide6_Essentials", "soxr", "verovio", "music21"):
        assert f"\n{package} {version(package)}: " in notices
    for package in ("pytest", "torch", "librosa", "matplotlib"):
        assert f"\n{package} " not in notices


@on_linux
def test_it_adds_itself_to_the_menu(packaged, tmp_path):
    environment = {**os.environ, "XDG_DATA_HOME": str(tmp_path)}
    subprocess.run([packaged.folder / "add-to-menu"], env=environment, check=True)
    entry = (tmp_path / "applications" / "vocaltrainer.desktop").read_text("utf-8")
    assert f'Exec="{packaged.program}" %f' in entry.splitlines()
    icon = QImage(str(tmp_path / "icons/hicolor/256x256/apps/vocaltrainer.png"))
    assert (icon.width(), icon.height(), icon.pixelColor(128, 128).alpha()) == (256, 256, 255)


@on_linux
def test_its_archive_runs_from_a_folder_with_any_name_and_with_no_cache(packaged, sung):
    archives = sorted(packaged.folder.parent.glob("vocaltrainer-*.tar.gz"))
    if not archives:
        pytest.skip("needs a build made with --archive")
    with TemporaryDirectory(" моё пение") as folder:
        subprocess.run(["tar", "--extract", "--file", archives[-1], "-C", folder], check=True)
        moved = PackagedApp(Path(folder), cache=Path(os.devnull))
        moved.run("transcribe", "take.wav", "--output", "take.pdf")
    assert Path("take.pdf").read_bytes().startswith(b"%PDF")


def xdotool(*arguments):
    command = ["xdotool", *map(str, arguments)]
    return subprocess.run(command, check=True, capture_output=True, text=True, timeout=120).stdout


@contextmanager
def window_of(packaged, home, *arguments, language="en"):
    """Open the app with the keyboard on it. It must then close cleanly, with no error logged."""
    if not (os.environ.get("DISPLAY") and shutil.which("xdotool")):
        pytest.skip("needs an X screen and xdotool")
    save_settings(home, Settings(guide_seen=True, language=language))
    app = packaged.start(*arguments)
    try:
        search = ("search", "--sync", "--all", "--onlyvisible", "--pid", app.pid)
        xdotool("windowfocus", "--sync", xdotool(*search, "--name", "Vocal Trainer").split()[0])
        yield app
        app.terminate()
        assert app.wait(60) == 0
    finally:
        app.kill()
    log = home / "vocaltrainer.log"
    assert not log.exists(), log.read_text()


def begin_take(home):
    """Press Space until the screen is ready for it."""

    def began():
        xdotool("sleep", 3, "key", "space")
        for _ in range(200):
            if any(home.glob("recording/*.au")):
                return True
            time.sleep(0.1)
        return False

    wait_until(began)


def loudest_hz_on_the_speaker():
    command = ["parec", "-d", "speaker.monitor", "--latency-msec=50", *relay.FORMAT]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as speaker:
        second = np.frombuffer(speaker.stdout.read(4 * relay.RATE), np.float32)
        speaker.kill()
    return np.abs(np.fft.rfft(second)).argmax()


def test_its_window_stretches_a_backing_track_in_a_second_process(packaged, home, rig):
    Path("song.abc").write_text("X:1\nT:Band\n%%vocaltrainer backing band.wav\nL:1/1\nK:C\nC16|")
    soundfile.write("band.wav", 0.5 * np.sin(2 * np.pi * 2200 * np.arange(30 * 8000) / 8000), 8000)
    with closing(Store(home)) as store:
        store.save_singer(replace(store.singer(), tuning=Tuning(a4=415), range=VoiceRange(55, 65)))
    packaged.run("listen", "--seconds", "0.2")
    with window_of(packaged, home, "song.abc"):
        wait_until(lambda: Library(home).search("Band"))
        begin_take(home)
        wait_until(lambda: loudest_hz_on_the_speaker() == approx(2200 * 415 / 440, abs=2))


def test_its_window_records_a_note_from_the_microphone_in_russian(packaged, home, rig):
    packaged.run("listen", "--seconds", "0.2")  # the first start compiles
    with window_of(packaged, home, language="ru"):
        rig.sing(voices.sing([(0, 30, 57)]))
        begin_take(home)
        xdotool("sleep", 3, "key", "space")
        wait_until(lambda: any(home.rglob("*.flac")))
    (listed,) = json.loads(packaged.run("history", "--json"))
    with closing(Store(home)) as store:
        assert "запись" in store.take(listed["id"]).title.lower()
        assert np.nanmedian(store.track(listed["id"]).f0) == approx(220, abs=1)


def test_its_window_reads_musicxml_in_a_second_process_and_shows_each_screen(packaged, home, sung):
    with window_of(packaged, home, "tune.musicxml"):
        wait_until(lambda: Library(home).search(TUNE.title))
        for number in range(1, len(PLACES) + 1):
            xdotool("sleep", 1, "key", f"ctrl+{number}")
        time.sleep(5)

"""The app as a process of its own, when the computer or the app itself goes wrong."""

import os
import signal
import subprocess
import sys
from contextlib import closing, contextmanager

import pytest

from testing import voices
from testing.rig.fake import wait_until
from vocaltrainer.audio.devices.capture import BACKLOG_SECONDS
from vocaltrainer.store.history import Store
from vocaltrainer.store.settings import Settings, save_settings
from vocaltrainer.ui.crash import LOG_FILE

# Opens the app as its command does, and answers each line of Python with its value.
PUPPET = """
import multiprocessing, os, queue, sys, threading, time
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from vocaltrainer.cli.main import main
from vocaltrainer.ui import app

def read():
    for line in open(os.dup(0)):
        orders.put(line)

def obey():
    if not orders.empty():
        print(eval(orders.get()), flush=True)

def open_window(home, usual=app.open_window):
    global window, live_audio, sing
    window = usual(home)
    live_audio, sing = window.context.live_audio, window.screens["sing"]
    QTimer(window, interval=20, timeout=obey).start()
    return window

orders, app.open_window = queue.Queue(), open_window
threading.Thread(target=read, daemon=True).start()
sys.exit(main([]))
"""


class Puppet(subprocess.Popen):
    def ask(self, expression):
        print(expression, file=self.stdin, flush=True)
        return self.stdout.readline().strip()

    def until(self, expression):
        wait_until(lambda: self.ask(f"bool({expression})") == "True", 240)

    def quit(self):
        self.ask("QTimer.singleShot(0, QApplication.closeAllWindows)")
        assert self.wait(60) == 0


@pytest.fixture
def recording(rig, home):
    """The app, a second into a free recording."""
    save_settings(home, Settings(guide_seen=True, language="en"))
    pipe = subprocess.PIPE
    with Puppet([sys.executable, "-c", PUPPET], stdin=pipe, stdout=pipe, text=True) as app:
        try:
            app.until("live_audio.state == 'listening' and not live_audio.connecting")
            rig.sing(voices.sing([(0, 30, 57)]))
            app.ask("sing.toggle()")
            app.until("sing.run.position > 1")
            yield app
        finally:
            app.kill()


@contextmanager
def frozen(pid):
    os.kill(pid, signal.SIGSTOP)
    try:
        yield
    finally:
        os.kill(pid, signal.SIGCONT)


def only_take(home):
    with closing(Store(home)) as store:
        store.recover()  # as the next start does: closing gives a busy computer only so long
        (listed,) = store.takes()
        return store.take(listed.id)


def test_closing_keeps_the_take_though_the_sound_server_is_frozen(recording, home):
    with frozen(int(os.environ["VIRTUAL_AUDIO_PID"])):
        recording.quit()
    assert only_take(home).duration > 0.9


def test_closing_does_not_wait_for_work_in_a_subprocess(recording):
    spawn = "multiprocessing.get_context('spawn')"
    recording.ask(f"{spawn}.Process(target=time.sleep, args=[90]).start()")
    recording.quit()


def test_a_take_says_so_when_the_engine_fell_too_far_behind(recording, home):
    """The sound server holds all that a stalled app misses, so only this can lose samples here."""
    sleep = f"time.sleep({BACKLOG_SECONDS + 1})"
    stalling_once = f"lambda c=live_audio.capture: ({sleep}, delattr(c, 'drain'), c.drain())[-1]"
    recording.ask(f"setattr(live_audio.capture, 'drain', {stalling_once})")
    recording.until("live_audio.capture.losses")
    recording.ask("sing.toggle()")
    recording.until("sing.run is None")
    recording.quit()
    assert "Some sound was lost" in only_take(home).notices[0]


def test_an_error_in_the_window_is_logged_and_shown_and_the_take_is_kept(recording, home):
    recording.ask("QTimer.singleShot(0, lambda: 1 / 0)")
    recording.until("QApplication.activeModalWidget()")
    assert LOG_FILE in recording.ask("QApplication.activeModalWidget().text()")
    recording.quit()
    assert "ZeroDivisionError" in (home / LOG_FILE).read_text()
    assert only_take(home).duration > 0.9


def test_an_error_in_the_sound_callback_is_logged_and_listening_comes_back(recording, home):
    recording.ask("setattr(live_audio.capture, 'receive', lambda *call: 1 / 0)")
    recording.until("sing.run is None and live_audio.state == 'listening'")
    recording.quit()
    assert "ZeroDivisionError" in (home / LOG_FILE).read_text()
    assert "microphone stopped" in only_take(home).notices[0]


def test_an_error_at_the_start_is_logged_and_shown(home):
    script = (
        "import sys\n"
        "from PySide6.QtWidgets import QMessageBox\n"
        "from vocaltrainer.ui import app\n"
        "app.open_window = lambda home: 1 / 0\n"
        "QMessageBox.exec = lambda box: print(box.isVisible(), box.text())\n"
        "sys.exit(app.run_app(None))\n"
    )
    ended = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert ended.returncode == 1 and "Traceback" not in ended.stderr
    assert ended.stdout.startswith("True") and LOG_FILE in ended.stdout
    assert "ZeroDivisionError" in (home / LOG_FILE).read_text()

import threading
from dataclasses import asdict

import pytest
from PySide6.QtCore import QObject
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox

from testing import voices
from vocaltrainer import VocalTrainerError
from vocaltrainer.ui.background import Job, wait_for_jobs
from vocaltrainer.ui.crash import LOG_FILE, CrashHandler
from vocaltrainer.ui.theme import DARK, LIGHT, theme
from vocaltrainer.ui.widgets import messages
from vocaltrainer.ui.widgets.file_dialogs import ask_open_path
from vocaltrainer.ui.window import Window


def luminance(colour):
    red, green, blue = (
        part / 12.92 if part <= 0.04045 else ((part + 0.055) / 1.055) ** 2.4
        for part in QColor(colour).getRgbF()[:3]
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


@pytest.mark.parametrize("colours", [LIGHT, DARK])
@pytest.mark.parametrize("ink", ["text", "muted", "accent", "good", "close", "off"])
def test_text_has_the_contrast_that_wcag_asks_for(colours, ink):
    for paper in (colours.surface, colours.window, colours.raised):
        darker, lighter = sorted(map(luminance, (asdict(colours)[ink], paper)))
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5


def test_the_theme_follows_the_setting(context):
    context.change_settings(theme="dark")
    assert theme().colours is DARK
    context.change_settings(theme="light")
    assert theme().colours is LIGHT


def test_a_job_hands_a_users_error_to_the_ui_thread(qtbot):
    def work(progress):
        raise VocalTrainerError("The file is empty.")

    owner, heard = QObject(), []
    Job(owner, work, failed=lambda text: heard.append((text, threading.current_thread())))
    qtbot.waitUntil(lambda: bool(heard))
    assert heard == [("The file is empty.", threading.main_thread())]


def test_a_cancelled_job_stops_at_its_next_report(qtbot):
    cancelled, steps = threading.Event(), []

    def work(progress):
        cancelled.wait()
        progress(0.5)
        steps.append("went on")

    owner = QObject()
    Job(owner, work, steps.append).cancel()
    cancelled.set()
    wait_for_jobs(30)
    qtbot.wait(50)
    assert steps == []


def test_an_unexpected_error_is_logged_and_shown_and_the_take_is_kept(room, app, home):
    window = app.start()
    crashes = CrashHandler(home)
    crashes.raised.connect(window.keep_take)
    screen = window.screens["sing"]
    room.sing(voices.sing([(0, 30, 60)]))
    app.press_space()
    app.until(lambda: screen.run.position > 1)
    threading.Thread(target=lambda: 1 / 0).start()
    app.until(lambda: screen.run is None and QApplication.activeModalWidget())
    dialog = QApplication.activeModalWidget()
    crashes.remove()
    assert isinstance(dialog, QMessageBox) and LOG_FILE in dialog.text()
    dialog.close()
    assert "ZeroDivisionError" in (home / LOG_FILE).read_text()
    assert len(app.context.store.takes(app.context.singer.id)) == 1


def test_a_notice_that_has_been_read_goes_with_its_screen(context, qtbot, monkeypatch):
    window = Window(context, "settings")
    qtbot.addWidget(window)
    context.announced.emit("Saved.")
    monkeypatch.setattr(messages, "READING_SECONDS", 3600)
    window.rail.buttons["sing"].click()
    assert window.banner.text == "Saved."
    monkeypatch.setattr(messages, "READING_SECONDS", 0)
    window.rail.buttons["settings"].click()
    assert window.banner.text == ""


def test_a_file_dialog_opens_in_the_folder_last_used(qapp, tmp_path, monkeypatch):
    folders = []

    def choose(parent, title, folder, filters):
        folders.append(folder)
        return str(tmp_path / "songs" / "song.abc"), ""

    monkeypatch.setattr(QFileDialog, "getOpenFileName", choose)
    for _ in range(2):
        ask_open_path(None, "Open")
    assert folders[1] == str(tmp_path / "songs") != folders[0]

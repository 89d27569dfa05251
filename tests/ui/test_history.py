import re
import time
from datetime import date

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu

from testing.results import SCALE, add_take
from testing.voices import RATE, ideal_track, sing, tune
from tests.ui.live import PATIENCE_MS
from vocaltrainer.formats.sound.samples import read_audio
from vocaltrainer.scoring.score import score
from vocaltrainer.ui.background import wait_for_jobs
from vocaltrainer.ui.history.screen import HistoryScreen
from vocaltrainer.ui.settings.profile_panel import ProfilesPanel
from vocaltrainer.ui.settings.storage import StoragePanel

DAY = 86400


@pytest.fixture
def takes(context):
    """Newest first: two of one exercise, and between them one of another."""
    now, other = time.time(), tune([67, 69], title="<b>Bold</b>", id="other")
    sung = ((SCALE, 90, 0), (other, 50, DAY), (SCALE.transposed(2), 70, 40 * DAY))
    return [add_take(context.store, ex, mark, created=now - ago) for ex, mark, ago in sung]


@pytest.fixture
def screen(context, takes, qtbot, until):
    screen = HistoryScreen(context)
    qtbot.addWidget(screen)
    screen.resize(1000, 640)
    screen.show()
    screen.activate()
    until(lambda: screen.takes.review.take and screen.exercise.count() == 3)
    return screen


def listed(screen):
    return [take.id for take in screen.takes.takes.takes]


def choose(choice, value):
    choice.select(value)
    choice.activated.emit(choice.currentIndex())


def trigger(widget, text):
    actions = (action for menu in widget.findChildren(QMenu) for action in menu.actions())
    next(action for action in actions if action.text().startswith(text)).trigger()


def test_the_newest_take_opens_and_the_arrow_keys_step_over_headings(screen, takes, qtbot, until):
    review = screen.takes.review
    assert review.view.result == takes[0].result
    qtbot.keyClick(screen.takes.list, Qt.Key.Key_Down)
    until(lambda: review.take.id == takes[1].id)
    assert (review.title.text(), review.title.textFormat()) == (
        "<b>Bold</b>",
        Qt.TextFormat.PlainText,
    )


def test_takes_filter_by_exercise_period_and_a_day_of_the_calendar(screen, takes, qtbot, until):
    choose(screen.exercise, "three")
    until(lambda: listed(screen) == [takes[0].id, takes[2].id])
    choose(screen.period, 30)
    until(lambda: listed(screen) == [takes[0].id])
    choose(screen.exercise, None)
    days = screen.takes.calendar.days
    screen.pick_day(date.fromtimestamp(takes[1].created))
    until(lambda: listed(screen) == [takes[1].id])
    qtbot.mouseClick(
        days, Qt.MouseButton.LeftButton, pos=days.cells()[days.chosen].center().toPoint()
    )
    until(lambda: len(listed(screen)) == 3)


def test_a_stopped_take_is_listed_without_a_score(context, screen, until):
    sung = SCALE.notes[:1]
    track = ideal_track(sung)
    context.store.save_take(1, SCALE, sing(sung), RATE, track, score(SCALE, track, start=0.0))
    context.takes_changed.emit()
    until(lambda: len(listed(screen)) == 4)
    stopped, whole = (screen.takes.takes.index(row).data() for row in (1, 2))
    assert stopped.endswith("Unfinished") and whole.endswith(", 90")


def test_a_long_list_loads_as_it_is_scrolled(context, screen, until, monkeypatch):
    for module in ("takes_page", "listing"):
        monkeypatch.setattr(f"vocaltrainer.ui.history.{module}.PAGE_TAKES", 10)
    for number in range(25):
        add_take(context.store, created=time.time() - 50 * DAY - number)
    choose(screen.exercise, "three")
    until(lambda: screen.takes.list.scrollToBottom() or len(set(listed(screen))) == 27)


def test_another_take_of_the_exercise_overlays(screen, takes, until, monkeypatch):
    review, overlaid = screen.takes.review, []
    monkeypatch.setattr(review.view, "overlay", lambda take, track=None: overlaid.append(take))
    assert review.compare.count() == 2
    choose(review.compare, takes[2].id)
    until(lambda: overlaid[-1] == takes[2])


def test_a_note_stays_with_its_take_when_another_is_chosen(context, screen, takes, qtbot, until):
    qtbot.keyClicks(screen.takes.review.note, "More breath")
    qtbot.keyClick(screen.takes.list, Qt.Key.Key_Down)
    until(
        lambda: screen.takes.takes.takes[0].comment and screen.takes.review.take.id == takes[1].id
    )
    assert [row.comment for row in context.store.takes()] == ["More breath", "", ""]


def test_a_deleted_take_comes_back_on_undo(screen, takes, until):
    trigger(screen.takes.review, "Delete")
    until(lambda: takes[0].id not in listed(screen))
    assert "Three notes" in screen.takes.banner.text
    screen.takes.undo()
    until(lambda: len(listed(screen)) == 3 and screen.takes.review.take.id == takes[0].id)


def test_a_history_damaged_under_the_running_app_is_rebuilt(context, screen, takes, qtbot, until):
    wait_for_jobs(30)
    context.store.database.path.write_bytes(b"scrambled" * 1000)
    with qtbot.waitSignal(context.announced, timeout=PATIENCE_MS) as said:
        screen.activate()
    assert "damaged" in said.args[0] and listed(screen) == [take.id for take in takes]


def test_the_sound_of_a_take_exports(screen, tmp_path, until, monkeypatch):
    path = tmp_path / "take.wav"
    monkeypatch.setattr("vocaltrainer.ui.history.review.ask_save_path", lambda *_: path)
    trigger(screen.takes.review, "Export")
    until(path.exists)
    assert len(read_audio(path)[0]) == RATE // 4


def test_progress_draws_its_charts_and_prints_on_one_page(screen, tmp_path, until, monkeypatch):
    screen.tabs.setCurrentIndex(1)
    until(lambda: screen.progress.progress)
    for view in screen.progress.charts.values():
        view.grab()
    scores, *others = (view.accessibleDescription() for view in screen.progress.charts.values())
    assert re.findall(r"pitch (\d+)", scores) == ["70", "50", "90"] and all(others)
    path = tmp_path / "progress.pdf"
    monkeypatch.setattr("vocaltrainer.ui.progress.progress_page.ask_save_path", lambda *_: path)
    trigger(screen.progress, "One-page")
    until(path.exists)
    assert len(re.findall(rb"/Type /Page\b", path.read_bytes())) == 1


def test_a_new_profile_starts_with_no_history_and_can_be_removed(
    context, screen, qtbot, until, monkeypatch
):
    panel = ProfilesPanel(context)
    qtbot.addWidget(panel)
    panel.add()
    until(lambda: panel.choice.count() == 2 and not listed(screen))
    qtbot.keyClicks(panel.name, "Alto")
    qtbot.keyClick(panel.name, Qt.Key.Key_Return)
    assert [singer.name for singer in context.store.singers()] == ["Me", "Alto"]
    monkeypatch.setattr("vocaltrainer.ui.settings.profile_panel.confirm", lambda *_: True)
    panel.remove()
    until(lambda: panel.choice.count() == 1 and len(listed(screen)) == 3)


def test_dropped_sound_comes_back_from_a_backup(
    context, takes, qtbot, tmp_path, until, monkeypatch
):
    context.store.close()
    path, panel = tmp_path / "all.zip", StoragePanel(context)
    qtbot.addWidget(panel)
    for asked in ("ask_save_path", "ask_open_path", "confirm"):
        monkeypatch.setattr(f"vocaltrainer.ui.settings.storage.{asked}", lambda *_: path)
    with qtbot.waitSignal(context.announced, timeout=PATIENCE_MS):
        panel.back_up()
    panel.age.select(30)
    panel.drop_sound()
    until(lambda: "in use" in panel.usage.text())
    assert [row.has_audio for row in context.store.takes()] == [True, True, False]
    with qtbot.waitSignal(context.announced, timeout=PATIENCE_MS):
        panel.restore()
    assert len(context.store.audio(takes[2].id)[0]) == RATE // 4

"""What the window does about damaged classes."""

import pytest

from testing.results import add_take
from vocaltrainer.classroom.records import Records
from vocaltrainer.ui.classroom.news import News
from vocaltrainer.ui.classroom.reminder import reminder_for
from vocaltrainer.ui.settings.storage import StoragePanel
from vocaltrainer.ui.today.run import homework_steps

TORN = b"torn" * 1000


@pytest.fixture
def said(context, home):
    """All that the window's banner is given, once the classes are damaged."""
    Records(home)
    (home / "class" / "class.sqlite").write_bytes(TORN)
    sentences = []
    context.announced.connect(sentences.append)
    return sentences


@pytest.fixture
def panel(context, said, qtbot):
    panel = StoragePanel(context)
    qtbot.addWidget(panel)
    return panel


def test_the_window_says_so_and_the_plan_and_takes_do_without(context, home, said, until):
    News(context, context)
    until(lambda: said)
    assert "class.sqlite is damaged" in said[0] and "restore a backup" in said[0]
    assert homework_steps(home, context.singer) == []
    assert reminder_for(context.store, add_take(context.store)) == ""
    context.store.close()


def test_settings_start_the_classes_afresh_and_keep_the_file(panel, home, said, until, monkeypatch):
    monkeypatch.setattr("vocaltrainer.ui.settings.storage.confirm", lambda *_: True)
    panel.show()
    until(panel.damage.isVisible)
    panel.start_classes_afresh()
    until(lambda: not panel.damage.isVisible())
    (kept,) = home.glob("set-aside/*/class/class.sqlite")
    assert kept.read_bytes() == TORN and str(kept.parent) in said[-1]
    assert Records(home).query("SELECT * FROM links") == []


def test_settings_say_what_a_backup_lacks(panel, said, tmp_path, until, monkeypatch):
    path, told = tmp_path / "all.zip", []
    monkeypatch.setattr("vocaltrainer.ui.settings.storage.ask_save_path", lambda *_: path)
    monkeypatch.setattr("vocaltrainer.ui.background.tell", lambda _, text: told.append(text))
    panel.back_up()
    until(lambda: told)
    assert "all.zip was written" in told[0] and "class.sqlite is damaged" in told[0]
    assert path.exists() and not said


def test_settings_say_that_a_backup_found_the_history_damaged(
    context, home, qtbot, tmp_path, until, monkeypatch
):
    take, said, panel = add_take(context.store), [], StoragePanel(context)
    context.store.close()
    qtbot.addWidget(panel)
    context.announced.connect(said.append)
    (home / "history.db").write_bytes(TORN)
    path = tmp_path / "all.zip"
    monkeypatch.setattr("vocaltrainer.ui.settings.storage.ask_save_path", lambda *_: path)
    panel.back_up()
    until(lambda: said)
    assert "backed up" in said[0] and "history was damaged" in said[0]
    assert [row.id for row in context.store.takes()] == [take.id]

"""Every screen, in the smallest window and in each language, can be read and worked by keyboard."""

import shutil

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QLineEdit, QPushButton

from tests.ui import reach
from tests.ui.tour import WALKS, fill_home, tour
from vocaltrainer.music.names import Naming
from vocaltrainer.store.settings import Settings, save_settings
from vocaltrainer.ui.background import wait_for_jobs
from vocaltrainer.ui.classroom.desk import class_desk
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.translation import LANGUAGES, use_language, usual_note_names
from vocaltrainer.ui.widgets.controls import Button, Label, named
from vocaltrainer.ui.widgets.layout import boxed, column
from vocaltrainer.ui.window import SCREENS, Window


@pytest.fixture(scope="module")
def full(tmp_path_factory):
    folder = tmp_path_factory.mktemp("full")
    fill_home(folder / "home")
    return folder


@pytest.fixture
def window(qapp, room, home, full, language, filled):
    if filled:
        shutil.copytree(full, home.parent, dirs_exist_ok=True)
    save_settings(home, Settings(guide_seen=True, language=language))
    use_language(language)
    context = Context(home)
    context.change_singer(naming=Naming(usual_note_names(language)))
    window = Window(context)
    window.resize(*reach.SMALLEST)
    window.show()
    yield window
    window.close()
    class_desk(window.context).close(wait=30)
    wait_for_jobs(30)
    window.context.close()
    window.deleteLater()
    use_language("en")


def test_the_tour_leaves_out_no_screen():
    assert set(WALKS) == set(SCREENS)


@pytest.mark.parametrize("filled", [False, True], ids=["empty", "filled"])
@pytest.mark.parametrize("language", LANGUAGES)
def test_everything_fits_has_a_name_and_is_reached_by_tab(window, filled):
    faults = [
        f"{stop}: {fault}"
        for stop, shown in tour(window, filled)
        for check in reach.CHECKS
        for fault in check(shown)
    ]
    assert not faults, "\n".join(faults)


def _changed(widget, change):
    change(widget)
    return widget


@pytest.mark.parametrize(
    ("check", "faulty"),
    [
        (reach.unnamed, QLineEdit),
        (reach.unreachable, lambda: QPushButton("Go", focusPolicy=Qt.FocusPolicy.ClickFocus)),
        (reach.unmarked_focus, lambda: QLabel(focusPolicy=Qt.FocusPolicy.TabFocus)),
        (reach.markup, lambda: QLabel("<b>Bold</b>")),
        (reach.oversized, lambda: Label("Wide " * 100)),
        (reach.clipped, lambda: _changed(Label("A long caption"), lambda w: w.setFixedWidth(20))),
        (reach.overlapping, lambda: _changed(Label("Tall"), lambda w: w.setFixedHeight(500))),
    ],
)
def test_each_check_finds_its_fault(qtbot, context, check, faulty):
    top = boxed(column(faulty(), named(QLineEdit(), "Name"), Button("Save")))
    qtbot.addWidget(top)
    top.setFixedHeight(200)
    top.show()
    assert list(check(top))

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QImage

from testing.voices import tune
from vocaltrainer import load_exercise
from vocaltrainer.formats.engraving.sheet_music import sheet_music
from vocaltrainer.formats.engraving.strips import engrave_staff, with_note_names
from vocaltrainer.music.names import Naming
from vocaltrainer.ui.staff.staff_view import StaffView
from vocaltrainer.ui.theme import theme

SCALE = tune([60, 62, 64, 65, 67])


@pytest.fixture
def staff(qtbot, context):
    staff = StaffView()
    qtbot.addWidget(staff)
    staff.resize(700, 136)
    staff.show()
    return staff


def engrave(qtbot, staff, exercise):
    staff.set_exercise(exercise)
    qtbot.waitUntil(lambda: staff.ready, timeout=60_000)


def pixels(image):
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    return np.array(image.bits()).view(np.uint32).reshape(image.height(), image.width())


def around(staff, index):
    x = round(staff.note_x(index))
    return pixels(staff.grab().toImage())[2:-2, x - 8 : x + 8]


def ink(staff, index, colour):
    return np.count_nonzero(around(staff, index) == QColor(colour).rgb())


@pytest.mark.parametrize("choice", ["light", "dark"])
def test_the_current_note_is_lit_and_graded_notes_are_coloured(qtbot, staff, choice):
    engrave(qtbot, staff, SCALE)
    staff.grab()
    theme().choose(choice)
    staff.set_current(2)
    staff.set_grades(["good", "off"])
    colours = theme().colours
    for index, colour in enumerate((colours.good, colours.off, colours.accent, colours.text)):
        assert ink(staff, index, colour) > 40  # a note head is about 12 by 9 pixels
    assert ink(staff, 3, colours.accent) == 0


def test_each_grade_has_a_shape_of_its_own(qtbot, staff):
    engrave(qtbot, staff, SCALE)
    plain = around(staff, 0) != QColor(theme().colours.surface).rgb()
    shapes = set()
    for grade in ("good", "close", "off", "missed"):
        staff.set_grades([grade])
        marked = around(staff, 0) != QColor(theme().colours.surface).rgb()
        assert (marked & ~plain).sum() > 10
        shapes.add((marked & ~plain).tobytes())
    assert len(shapes) == 4


def test_a_long_song_scrolls_to_its_current_note(qtbot, staff):
    engrave(qtbot, staff, tune([60, 62, 64, 65] * 50))
    assert all(np.diff([staff.note_x(index) for index in range(200)]) > 10)
    staff.set_current(150)
    qtbot.waitUntil(lambda: 0.25 < staff.note_x(150) / staff.width() < 0.35)
    assert ink(staff, 150, theme().colours.accent) > 40


def test_clicking_a_note_names_it(qtbot, staff):
    engrave(qtbot, staff, SCALE)
    with qtbot.waitSignal(staff.note_clicked) as clicked:
        qtbot.mouseClick(staff, Qt.MouseButton.LeftButton, pos=QPoint(round(staff.note_x(3)), 60))
    assert clicked.args == [3]


def test_with_no_exercise_no_note_shows(qtbot, staff):
    engrave(qtbot, staff, SCALE)
    staff.set_exercise(None, message="Hidden")
    assert staff.note_x(0) is None


def test_a_note_tied_across_strips_is_in_both():
    engraving = engrave_staff(load_exercise("steady-breath"))
    assert [index for strip in engraving.strips for index, _ in strip.heads] == [0, 1, 1, 2, 2]


def test_solfege_follows_the_singers_naming_and_words_do_not():
    scale = load_exercise("five-note-scale", transpose=2)
    for system, name in (("movable", "mi"), ("fixed", "fa♯"), ("german", "Fis")):
        assert with_note_names(scale, Naming(system)).notes[2].lyric == name
    song = load_exercise("amazing-grace")
    assert with_note_names(song, Naming("german")) == song


def test_long_sheet_music_runs_to_more_pages(qapp):
    assert sheet_music(SCALE).count(b"/Type /Page\n") == 1
    assert sheet_music(tune([60, 62, 64, 65] * 120)).count(b"/Type /Page\n") >= 2


def test_a_bar_shows_its_printed_number_and_its_mark(qtbot, staff):
    def picture(**second):
        first, bar = SCALE.bars
        engrave(qtbot, staff, replace(SCALE, bars=(first, replace(bar, **second))))
        return pixels(staff.grab().toImage())

    counted = picture()
    assert (picture(number="2") == counted).all()
    rows, columns = np.nonzero(picture(number="17") != counted)
    assert staff.note_x(3) < columns.min() < columns.max() < staff.note_x(4)
    assert rows.max() < staff.height() / 2
    assert (picture(mark="A") != picture(mark="B")).any()

"""Puts the scrolling pictures through their changes, and compares the screen with a fresh painting.

It is a program, since a process has one pixel ratio. It prints that ratio, and for each picture
and kind of change the largest difference of a colour, out of 255.
"""

import json
from collections import defaultdict
from dataclasses import replace

import numpy as np
from PySide6.QtGui import QImage, QPixmap
from PySide6.QtWidgets import QApplication, QWidget

from testing.voices import tune
from testing.waiting import wait_until
from vocaltrainer.music.bar_numbers import signposts
from vocaltrainer.music.note import Note
from vocaltrainer.ui.grid.passage_grid import PassageGrid
from vocaltrainer.ui.practise.overview import PieceOverview
from vocaltrainer.ui.staff.music_pane import MusicPane
from vocaltrainer.ui.staff.staff_view import StaffView
from vocaltrainer.ui.theme import theme

WORDS = ("I", "strengthened", "a", "", "wonderful", "go")
GRADES = ("good", "close", "off", "missed", None)
TIMES = np.arange(2000) / 100
PITCHES = np.where(TIMES % 2 < 1.8, 63 + 3 * np.sin(TIMES) + 0.4 * np.sin(35 * TIMES), np.nan)


def song():
    plain = tune([60, 62, 64, 65, 67, 66, 63] * 8, tempo=200)
    notes = [replace(note, lyric=WORDS[i % len(WORDS)]) for i, note in enumerate(plain.notes)]
    notes[2], notes[5] = replace(notes[2], slurred=True), replace(notes[5], hairpin=1)
    notes[7] = Note(notes[7].onset, notes[7].offset, 60, end_pitch=64)
    bars = [replace(bar, mark="Chorus" * (i % 3 == 1)) for i, bar in enumerate(plain.bars)]
    return replace(plain, notes=tuple(notes), bars=tuple(bars))


def colours(picture):
    image = picture.toImage().convertToFormat(QImage.Format.Format_RGB888)
    rows = np.array(image.constBits(), np.int16).reshape(image.height(), -1)
    return rows[:, : 3 * image.width()]


class Pictures(QWidget):
    """They lie at odd places, which at a ratio of 1.5 are between the screen's pixels."""

    def __init__(self):
        super().__init__()
        self.song, self.now, self.worst = song(), 0.0, defaultdict(int)
        self.grid, self.staff, self.overview = PassageGrid(), StaffView(), PieceOverview()
        for part in (self.grid, self.staff, self.overview):
            part.setParent(self)
        self.resize(520, 400)
        self.lay_out(501, 191, 131)
        self.grid.set_targets(self.song.notes, [note.lyric for note in self.song.notes])
        self.grid.set_beats(self.song.beats())
        self.grid.set_signposts(signposts(self.song))
        self.grid.set_trace(TIMES, PITCHES - 2, "teacher", series=5)
        self.grid.show_pitch(56, 70)
        self.staff.set_exercise(self.song)
        self.overview.set_exercise(self.song, None)
        self.show()
        wait_until(lambda: self.staff.ready and self.windowHandle().isExposed(), 0.01)

    def lay_out(self, width, grid_height, staff_height):
        self.overview.setGeometry(7, 3, width, 44)
        self.staff.setGeometry(7, 51, width, staff_height)
        self.grid.setGeometry(7, 195, width, grid_height)

    def play(self, frames, step=1 / 30):
        """The last 40 ms of the trace are a tip, which the next frame replaces."""
        for _ in range(frames):
            self.now = now = self.now + step
            sung = slice(*TIMES.searchsorted((now - 1.2, now)))
            tip = 1.5 * (TIMES[sung] > now - 0.04)
            self.grid.show_time(now - 1.4, now + 2.6)
            self.grid.set_trace(TIMES[sung], PITCHES[sung] + tip)
            self.grid.set_cursor(now, 63 + 3 * np.sin(now))
            self.overview.set_cursor(now)
            for view in (self.grid, self.staff):
                view.set_current(int(now / 0.3))
            self.staff.keep_step()
            QApplication.sendPostedEvents()  # paints, and lets no timer move anything

    def grade(self, turn):
        grades = [GRADES[(index + turn) % len(GRADES)] for index in range(int(self.now / 0.3) + 1)]
        for view in (self.grid, self.staff):
            view.set_grades(grades[: len(grades) - turn % 3])

    def compare(self, change):
        QApplication.sendPostedEvents()
        shown = colours(QPixmap.fromImage(self.backingStore().paintDevice()))
        self.grid.redraw()
        self.staff.findChild(MusicPane).redraw()
        afresh, ratio = colours(self.grab()), self.devicePixelRatioF()
        for name in ("grid", "staff", "overview"):
            box = getattr(self, name).geometry()
            rows = slice(int((box.top() - 1) * ratio), int((box.bottom() + 3) * ratio))
            assert np.ptp(shown[rows]) > 100, f"the {name} is blank"
            difference = int(np.abs(shown[rows] - afresh[rows]).max())
            self.worst[f"{name}, {change}"] = max(self.worst[f"{name}, {change}"], difference)
        QApplication.sendPostedEvents()


def differences():
    pictures = Pictures()
    grid = pictures.grid
    for _ in range(3):
        pictures.play(23)
        pictures.compare("scrolling")
    for turn in range(4):
        pictures.play(4)
        pictures.grade(turn)
        pictures.compare("marks")
    for view in (grid, pictures.staff):
        view.set_passage(range(9, 19))
    grid.set_aim(68)
    pictures.play(40)
    pictures.compare("a passage and an arrow")
    for step in range(3):
        grid.show_pitch(56.3 + step / 3, 71)
        pictures.play(2)
        pictures.compare("a vertical move")
    pictures.play(14, -0.1)
    pictures.compare("going back")
    times, pitches = grid.trace()
    grid.set_trace(times, pitches - 3)
    pictures.compare("another octave")
    pictures.play(1, 9)
    pictures.play(15)
    pictures.compare("a jump")
    pictures.lay_out(466, 200, 140)
    pictures.play(15)
    pictures.compare("a resize")
    theme().choose("dark")
    pictures.play(3)
    pictures.compare("another theme")
    return {"ratio": pictures.devicePixelRatioF(), "differences": pictures.worst}


if __name__ == "__main__":
    application = QApplication([])
    theme().choose("light")
    print(json.dumps(differences()))

"""Rules that the source and the tests keep."""

import ast
import threading
from collections import Counter

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QLabel

import run
from tests.leaks import leaks


def test_no_two_classes_share_a_name():
    modules = (ast.parse(path.read_bytes()) for path in run.ROOT.glob("vocaltrainer/**/*.py"))
    classes = (node for tree in modules for node in tree.body if isinstance(node, ast.ClassDef))
    counts = Counter(node.name for node in classes if not node.name.startswith("_"))
    assert counts and [name for name, count in counts.items() if count > 1] == []


def test_a_leaked_thread_timer_and_widget_are_each_found():
    before, released = set(threading.enumerate()), threading.Event()
    threading.Thread(target=released.wait, name="stray").start()
    _widget, timer = QLabel(), QTimer(_owner := QObject())
    timer.start(1000)
    found = leaks(before, patience=0)
    released.set()
    assert found == ["the thread stray", "a timer of QObject", "the widget QLabel"]

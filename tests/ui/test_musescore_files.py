from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QLabel

from tests.formats.scores import xml_note, xml_score, zipped
from vocaltrainer.formats.score import load, musescore
from vocaltrainer.ui.library import pickers


def drop_a_score(app, tmp_path):
    path = tmp_path / "carol.mscz"
    path.write_bytes(zipped({"carol.mscx": '<museScore version="4.20"/>'}))
    app.start()
    dragged = QMimeData()
    dragged.setUrls([QUrl.fromLocalFile(path)])
    held = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    app.window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, dragged, *held))


def shows(app, text):
    return any(text in each.text() and each.isVisible() for each in app.window.findChildren(QLabel))


def test_a_dropped_score_joins_the_library(app, tmp_path, monkeypatch):
    converted = xml_score({"Voice": [xml_note("C4", 4)]}, title="A carol")
    monkeypatch.setattr(load, "as_musicxml", lambda _: converted)
    drop_a_score(app, tmp_path)
    app.until(lambda: shows(app, "A carol"))
    assert [entry.title for entry in app.context.library.search("a carol")][:1] == ["A carol"]


def test_without_musescore_the_window_says_how_to_export(app, tmp_path, monkeypatch):
    monkeypatch.setattr(musescore, "find_musescore", lambda: None)
    drop_a_score(app, tmp_path)
    app.until(lambda: shows(app, "File > Export"))
    assert shows(app, "carol.mscz")


def test_the_dialog_lists_them(monkeypatch):
    asked = []
    monkeypatch.setattr(pickers, "ask_open_path", lambda *arguments: asked.append(arguments[-1]))
    pickers.ask_music_path(None)
    assert "*.mscz *.mscx" in asked[0]

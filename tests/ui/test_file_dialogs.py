import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit

from vocaltrainer.ui.widgets import file_dialogs


@pytest.fixture
def save(qapp, tmp_path, monkeypatch):
    """Answers Qt's own Save dialog, which opens in an empty folder."""
    monkeypatch.setattr(file_dialogs._place, "_last", tmp_path)

    def ask(offered, typed=None, kind=0):
        def answer():
            dialog = QApplication.activeModalWidget()
            kinds = dialog.findChild(QComboBox, "fileTypeCombo")
            if kind:
                kinds.setCurrentIndex(kind)
                kinds.activated.emit(kind)
                kinds.textActivated.emit(kinds.currentText())
            if typed:
                dialog.findChild(QLineEdit, "fileNameEdit").setText(typed)
            dialog.accept()

        QTimer.singleShot(0, answer)
        return file_dialogs.ask_save_path(None, "Save", offered, "PDF (*.pdf);;MIDI (*.mid)")

    qapp.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    yield ask
    qapp.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs, False)


@pytest.mark.parametrize(
    ("offered", "typed", "kind", "saved"),
    [
        ("Scale", None, 0, "Scale.pdf"),
        ("Scale.pdf", None, 1, "Scale.mid"),
        ("Up/down?", None, 0, "Up_down_.pdf"),
        ("Op. 12 No. 3", None, 0, "Op. 12 No. 3.pdf"),
        ("Op. 12 No. 3", None, 1, "Op. 12 No. 3.mid"),
        ("Scale", "Mine", 1, "Mine.mid"),
        ("Scale", "Lesson 24.12", 1, "Lesson 24.12.mid"),
        ("Scale", "Mine.MID", 0, "Mine.MID"),
    ],
)
def test_a_saved_file_keeps_its_name_and_gets_one_extension(
    save, tmp_path, offered, typed, kind, saved
):
    assert save(offered, typed, kind) == tmp_path / saved


@pytest.mark.parametrize("agrees", [True, False])
def test_an_added_extension_replaces_no_file_unasked(save, tmp_path, monkeypatch, agrees):
    there = tmp_path / "No. 3.pdf"
    there.touch()
    monkeypatch.setattr(file_dialogs, "confirm", lambda *_: agrees)
    assert save("Scale", "No. 3") == (there if agrees else None)

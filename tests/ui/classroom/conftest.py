import pytest


@pytest.fixture
def saved(tmp_path, monkeypatch):
    """The folder in which each file dialog saves, under the name that it offers."""
    for module in ("teacher_page", "hand_in"):
        name = f"vocaltrainer.ui.classroom.{module}.ask_save_path"
        monkeypatch.setattr(name, lambda _parent, _title, offered, _filters: tmp_path / offered)
    return tmp_path

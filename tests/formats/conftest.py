import pytest


@pytest.fixture
def saved(tmp_path):
    """Write a file whose name says nothing of its kind, and return its path."""

    def save(contents, name="song.dat"):
        path = tmp_path / name
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return path

    return save

import pytest

from vocaltrainer.store.history import Store


@pytest.fixture
def store(home):
    opened = Store(home)
    yield opened
    opened.close()

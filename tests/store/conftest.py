import pytest

from vocaltrainer.store.takes import Store


@pytest.fixture
def store(home):
    opened = Store(home)
    yield opened
    opened.close()

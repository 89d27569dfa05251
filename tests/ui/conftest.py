import pytest

from tests.ui.live import PATIENCE_MS
from vocaltrainer.ui.background import wait_for_jobs
from vocaltrainer.ui.context import Context


@pytest.fixture
def context(qapp, home):
    """A context on an empty home. Its sound has not been started."""
    context = Context(home)
    yield context
    wait_for_jobs(30)
    context.close()
    context.deleteLater()


@pytest.fixture
def until(qtbot):
    return lambda condition: qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

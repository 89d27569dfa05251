import gc

import pytest
from PySide6.QtCore import QEvent

from vocaltrainer.ui.background import wait_for_jobs
from vocaltrainer.ui.context import Context


@pytest.fixture(autouse=True)
def no_leftovers(qapp):
    """Destroy earlier tests' Qt objects now: collected on a job's thread, they crash Qt."""
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()


@pytest.fixture
def context(qapp, home):
    """A context on an empty home. Its listener has not been started."""
    context = Context(home)
    yield context
    wait_for_jobs(30)
    context.close()

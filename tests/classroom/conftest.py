import pytest

from testing.server_process import ServerProcess
from tests.classroom.people import Computer
from tests.classroom.restoring import backed_up, put_back


@pytest.fixture
def teacher(tmp_path):
    return Computer(tmp_path / "teacher")


@pytest.fixture
def ann(tmp_path):
    return Computer(tmp_path / "ann", "Ann")


@pytest.fixture
def boris(tmp_path):
    return Computer(tmp_path / "boris", "Борис")


@pytest.fixture
def server(tmp_path):
    pytest.importorskip("fastapi", reason="needs the server extra")
    with ServerProcess(tmp_path / "school") as process:
        yield process


@pytest.fixture(scope="module")
def _new_school(tmp_path_factory):
    pytest.importorskip("fastapi", reason="needs the server extra")
    folder = tmp_path_factory.mktemp("shared")
    with ServerProcess(folder / "school") as process:
        yield process, backed_up(process, folder / "new")


@pytest.fixture
def shared_server(_new_school):
    """One process for a module, since each takes seconds to start. Every test finds it as new."""
    server, new = _new_school
    put_back(server, new)
    if not server.is_running:
        server.start()
    return server

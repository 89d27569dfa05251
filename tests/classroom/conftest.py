import pytest

from testing.server_process import ServerProcess
from tests.classroom.people import Computer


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

"""A damaged school or class is said to be so, and is never replaced by an empty one."""

import pytest

from tests.store.damage import DAMAGE, contents_of
from vocaltrainer.classroom.records import Records, has_records
from vocaltrainer.classroom.server.school import School
from vocaltrainer.cli.main import main
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.store.backup import restore


@pytest.mark.parametrize("damage", DAMAGE)
def test_serve_refuses_a_damaged_school_until_it_is_restored(home, tmp_path, capsys, damage):
    token = School(home).add_teacher("Ms Ray")
    assert main(["backup", str(tmp_path / "night.zip")]) == 0
    DAMAGE[damage](home / "server" / "server.sqlite")
    before = contents_of(home)
    capsys.readouterr()
    for flags in ("--teachers", "--add-teacher B", "--new-token B", "--revoke B", "--port 0"):
        assert main(["serve", *flags.split()]) == 1
        said = capsys.readouterr()
        assert "server.sqlite" in said.err and "vocaltrainer restore" in said.err and not said.out
    assert contents_of(home) == before
    assert main(["restore", str(tmp_path / "night.zip")]) == 0
    assert School(home).person(token).name == "Ms Ray"


@pytest.mark.parametrize("damage", ["garbage", "emptied", "missing"])
def test_damage_under_a_running_server_disowns_no_token(home, damage):
    testclient = pytest.importorskip("fastapi.testclient", reason="needs the server extra")
    from vocaltrainer.classroom.server.application import create_app

    school = School(home)
    headers = {"Authorization": f"Bearer {school.add_teacher('Ms Ray')}"}
    DAMAGE[damage](school.database.path)
    before = contents_of(home)
    answer = testclient.TestClient(create_app(school)).get("/v1/me", headers=headers)
    assert (answer.status_code, contents_of(home)) == (503, before)


@pytest.mark.parametrize("damage", DAMAGE)
def test_damaged_classes_are_named_and_kept(home, damage):
    Records(home)
    DAMAGE[damage](home / "class" / "class.sqlite")
    before = contents_of(home)
    assert has_records(home)
    with pytest.raises(VocalTrainerError, match=r"restore.*class\.sqlite is (damaged|missing)"):
        Records(home)
    assert contents_of(home) == before


def test_a_school_of_the_first_release_is_missed_by_the_lock_that_it_left(home):
    (home / "server").mkdir(parents=True)
    (home / "server" / "server.lock").touch()
    with pytest.raises(VocalTrainerError, match="is missing"):
        School(home)


def test_a_first_start_that_is_cut_off_is_no_damage(home, monkeypatch):
    def die(*_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("vocaltrainer.store.database.Database._migrate", die)
        School(home)
    assert School(home).teachers() == {}


def test_serve_finishes_a_restore_that_was_cut_off(home, tmp_path, monkeypatch, capsys):
    def die(_):
        raise KeyboardInterrupt

    School(home).add_teacher("Ms Ray")
    main(["backup", str(tmp_path / "night.zip")])
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("vocaltrainer.store.swap._swap", die)
        restore(tmp_path / "new", tmp_path / "night.zip")
    monkeypatch.setenv("VOCALTRAINER_HOME", str(tmp_path / "new"))
    assert main(["serve", "--teachers"]) == 0
    assert "Ms Ray" in capsys.readouterr().out


def test_a_home_is_restored_only_once_its_server_has_ended(server, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("VOCALTRAINER_HOME", str(server.home))
    assert main(["backup", str(tmp_path / "night.zip")]) == 0
    assert main(["serve", "--add-teacher", "Later"]) == 0
    assert main(["restore", str(tmp_path / "night.zip")]) == 1
    assert "server is running" in capsys.readouterr().err
    assert "Later" in School(server.home).teachers()
    server.kill()
    assert main(["restore", str(tmp_path / "night.zip")]) == 0
    assert "Later" not in School(server.home).teachers()

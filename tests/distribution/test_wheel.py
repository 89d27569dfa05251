"""The wheel, built from the source archive as pip would, and run away from the checkout."""

import json
import os
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def build(kind, project, into):
    command = [sys.executable, "-m", "hatchling", "build", "--target", kind, "--directory", into]
    subprocess.run(command, cwd=project, check=True)
    return next(into.glob("*.whl" if kind == "wheel" else "*.tar.gz"))


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    archive = build("sdist", ROOT, folder)
    with tarfile.open(archive) as source:
        source.extraction_filter = getattr(tarfile, "data_filter", None)
        source.extractall(folder)
    wheel = build("wheel", folder / archive.name.removesuffix(".tar.gz"), folder)
    with zipfile.ZipFile(wheel) as contents:
        contents.extractall(folder / "site")
    return folder / "site"


def python(site, folder, *arguments):
    environment = {**os.environ, "PYTHONPATH": str(site)}
    return subprocess.check_output(
        [sys.executable, *arguments], cwd=folder, env=environment, text=True
    )


def files_in(folder):
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("name", ["exercises", "assets"])
def test_the_wheel_finds_its_own_copy_of_every_file(installed, tmp_path, name):
    code = f"from vocaltrainer import resources; print(resources.{name.upper()})"
    found = Path(python(installed, tmp_path, "-c", code).strip())
    assert found.is_relative_to(installed)
    assert files_in(found) == files_in(ROOT / name)


def test_the_wheel_lists_the_whole_course_from_another_folder(installed, tmp_path):
    command = ("-m", "vocaltrainer", "exercises", "--json")
    listed = json.loads(python(installed, tmp_path, *command))
    assert listed
    assert listed == json.loads(python(ROOT, ROOT, *command))


def test_the_wheel_holds_only_the_package_with_its_command_and_licence(installed):
    (details,) = installed.glob("vocaltrainer-*.dist-info")
    assert set(installed.iterdir()) == {installed / "vocaltrainer", details}
    assert "vocaltrainer = vocaltrainer.cli.main:main" in (details / "entry_points.txt").read_text()
    assert (details / "licenses" / "LICENSE").read_text() == (ROOT / "LICENSE").read_text()

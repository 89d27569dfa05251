import time
import zipfile
from contextlib import closing

from vocaltrainer.store import space
from vocaltrainer.store.backup import back_up, restore
from vocaltrainer.store.history import Store
from vocaltrainer.store.home import CACHE


def with_cache(home):
    (home / CACHE).mkdir(parents=True)
    (home / CACHE / "decoded").write_bytes(b"song")
    return closing(Store(home))


def test_the_cache_is_neither_backed_up_nor_set_aside_by_a_restore(home, tmp_path):
    with with_cache(home) as store:
        back_up(store, tmp_path / "backup.zip")
    with zipfile.ZipFile(tmp_path / "backup.zip") as archive:
        assert not any("decoded" in name for name in archive.namelist())
    restore(home, tmp_path / "backup.zip")
    assert not list(home.rglob("decoded"))


def test_dropping_old_sound_empties_the_cache(home):
    with with_cache(home) as store:
        space.drop_audio(store.files, store.database, time.time())
    assert not (home / CACHE).exists()

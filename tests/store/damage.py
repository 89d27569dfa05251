"""The ways in which a database's file goes bad."""

import sqlite3
from contextlib import closing

PAGE = 4096


def _rewritten(change):
    def damage(path):
        """Put a new file in its place, as if the damage had come while the app was closed."""
        spoilt = path.with_name("spoilt")
        spoilt.write_bytes(change(path.read_bytes()))
        spoilt.replace(path)

    return damage


def _bad_page(path):
    """Spoil the last index, which nothing reads on opening."""
    with closing(sqlite3.connect(path)) as connection:
        sql = "SELECT max(rootpage) FROM sqlite_master WHERE type = 'index'"
        start = PAGE * (connection.execute(sql).fetchone()[0] - 1)
    _rewritten(lambda whole: whole[:start] + b"\xa5" * PAGE + whole[start + PAGE :])(path)


DAMAGE = {
    "garbage": _rewritten(lambda whole: b"\xa5" * len(whole)),
    "cut in half": _rewritten(lambda whole: whole[: len(whole) // 2]),
    "a byte short": _rewritten(lambda whole: whole[:-1]),
    "emptied": _rewritten(lambda whole: b""),
    "bad schema": _rewritten(lambda whole: whole.replace(b"CREATE TABLE", b"CREATE \xff\xfeBLE")),
    "bad page": _bad_page,
    "missing": lambda path: path.unlink(),
}


def contents_of(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.suffix != ".lock")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}

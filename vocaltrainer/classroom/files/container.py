"""What the three class files share: a zip archive around one versioned JSON document.

A file is known by the name of that document, never by its own extension.
"""

import codecs
import io
import zipfile
from collections.abc import Callable, Mapping
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.refusals import ImpossibleValueError, limits_named, require
from vocaltrainer.classroom.protocol import Kind
from vocaltrainer.errors import OverLimitError, VocalTrainerError
from vocaltrainer.formats.archive import Archive
from vocaltrainer.formats.documents import from_json, to_json
from vocaltrainer.language import mark, tr

VERSION = 1
ASSIGNMENT: Kind = "assignment"
REPORT: Kind = "report"
COMMENTS: Kind = "comments"
SUFFIXES = {ASSIGNMENT: ".vtassignment", REPORT: ".vtreport", COMMENTS: ".vtcomments"}
DECIMALS = 8  # written notes must meet their bar lines to within music.time.EPSILON

_WRONG_KIND = {
    ASSIGNMENT: mark("This is not an assignment."),
    REPORT: mark("This is not a report."),
    COMMENTS: mark("This is not a file of comments."),
}

Value = TypeVar("Value")


def lean(value: object, decimals: int = DECIMALS) -> Any:
    """Return a value ready for JSON, with numbers rounded and fields at their default left out."""
    if is_dataclass(value):
        given = ((field, getattr(value, field.name)) for field in fields(value))
        return {field.name: lean(each, decimals) for field, each in given if each != field.default}
    if isinstance(value, tuple | list):
        return [lean(each, decimals) for each in value]
    if isinstance(value, float | np.floating):
        rounded = round(float(value), decimals)
        return int(rounded) if rounded.is_integer() else rounded
    return value


def typed(document: dict[str, Any], kind: type[Value]) -> Value:
    with limits_named():
        return from_json(to_json(document), kind)


def is_sound(contents: bytes) -> bool:
    return contents.startswith(b"OggS")


def check_size(size: int, limit: int) -> None:
    if size > limit:
        message = tr("The file is over the limit of {size} MB.", size=limit // bounds.MEGABYTE)
        raise OverLimitError(message)


def pack(kind: Kind, document: dict[str, Any], members: Mapping[str, bytes]) -> bytes:
    """Return the file's bytes, which are the same whenever its contents are."""
    text = to_json({"format": f"vocaltrainer-{kind}", "version": VERSION, **document})
    check_size(len(text), bounds.DOCUMENT_BYTES)
    check_size(len(text) + sum(map(len, members.values())), bounds.FILE_BYTES)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, contents in {f"{kind}.json": text, **members}.items():
            method = zipfile.ZIP_STORED if is_sound(contents) else zipfile.ZIP_DEFLATED
            archive.writestr(zipfile.ZipInfo(name), contents, method, compresslevel=9)
    check_size(packed.tell(), bounds.FILE_BYTES)
    return packed.getvalue()


def readable(contents: bytes, read: Callable[[bytes], object]) -> bytes:
    """Return a file that was just packed, unless its own reader would refuse it."""
    try:
        read(contents)
    except VocalTrainerError as error:
        cause = error.cause if isinstance(error, ImpossibleValueError) else error
        message = tr("Nothing was saved, since nobody could open the file. {cause}", cause=cause)
        raise VocalTrainerError(message) from error
    return contents


def _open(source: Path | bytes) -> Archive:
    return Archive(source, limit=bounds.FILE_BYTES, members=bounds.MEMBERS)


def _kind_in(archive: Archive) -> Kind | None:
    return next((kind for kind in SUFFIXES if f"{kind}.json" in archive.names), None)


def kind_in(contents: bytes) -> Kind:
    """Return what a file holds, or raise with the reason why it is no class file."""
    if contents.startswith(b"PK"):
        with _open(contents) as archive:
            if kind := _kind_in(archive):
                return kind
    raise VocalTrainerError(tr("This is not an assignment, a report or a file of comments."))


def kind_of(path: Path) -> Kind | None:
    """Return what a file holds, if it is a class file. A damaged one is known by its extension."""
    try:
        with _open(path) as archive:
            return _kind_in(archive)
    except VocalTrainerError:
        return next((kind for kind in SUFFIXES if SUFFIXES[kind] == path.suffix.lower()), None)


def unpack(kind: Kind, contents: bytes) -> tuple[dict[str, Any], dict[str, bytes]]:
    """Return the document, and the other members by name."""
    if kind_in(contents) != kind:
        raise VocalTrainerError(tr(_WRONG_KIND[kind]))
    with _open(contents) as archive:
        main = f"{kind}.json"
        text = archive.read(main, limit=bounds.DOCUMENT_BYTES)
        others = [name for name in archive.names if name != main]
        members = {name: archive.read(name, limit=bounds.FILE_BYTES) for name in others}
    document = from_json(text.removeprefix(codecs.BOM_UTF8), dict[str, Any])
    version = document.get("version")
    require(document.get("format") == f"vocaltrainer-{kind}", "format")
    if isinstance(version, int) and version > VERSION:
        raise VocalTrainerError(tr("This file is from a newer version. Update the app to open it."))
    require(version == VERSION, "version")
    return document, members

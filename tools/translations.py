"""Bring Qt's translation files up to date with the source and the course.

    python -m tools.translations

It adds new texts to each `assets/translations/*.ts` as unfinished, drops those no longer used, and
compiles the `.qm` files that the app loads. Translate with Qt Linguist or a text editor, then run
it again. Qt's own `lupdate` cannot be used, since the layers below the window do not import Qt.
"""

import ast
import shutil
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

import vocaltrainer
from vocaltrainer.formats.course import course
from vocaltrainer.resources import ASSETS
from vocaltrainer.ui.translation import CONTEXT

PACKAGE = Path(vocaltrainer.__file__).parent
FOLDER = ASSETS / "translations"
TEXT_ARGUMENT = {"tr": 0, "mark": 0, "tr_count": 1}


@dataclass(frozen=True)
class Text:
    english: str
    place: str  # a hint for the translator
    counted: bool = False


def source_texts() -> Iterator[Text]:
    for path in sorted(PACKAGE.rglob("*.py")):
        calls = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        for call in sorted((n for n in calls if isinstance(n, ast.Call)), key=lambda n: n.lineno):
            name = call.func.id if isinstance(call.func, ast.Name) else ""
            text = call.args[TEXT_ARGUMENT[name]] if name in TEXT_ARGUMENT else None
            if isinstance(text, ast.Constant) and isinstance(text.value, str):
                yield Text(text.value, path.relative_to(PACKAGE).as_posix(), name == "tr_count")


def course_texts() -> Iterator[Text]:
    for unit in course():
        yield Text(unit.title, "course")
        for exercise in map(vocaltrainer.load_exercise, unit.exercises):
            yield from (Text(exercise.title, "course"), Text(exercise.aim, "course"))


def all_texts() -> dict[str, Text]:
    texts: dict[str, Text] = {}
    for text in (*source_texts(), *course_texts()):
        texts.setdefault(text.english, text)
    return texts


def translations_in(path: Path) -> dict[str, list[str]]:
    """Return each finished translation: one form, or one for each of the language's plurals."""
    finished = {}
    for message in ElementTree.parse(path).iter("message"):
        translation = message.find("translation")
        if translation is not None and not translation.get("type"):
            forms = list(translation) or [translation]
            finished[message.findtext("source", "")] = [form.text or "" for form in forms]
    return finished


def write_catalogue(path: Path, texts: dict[str, Text], known: dict[str, list[str]]) -> None:
    root = Element("TS", version="2.1", language=path.stem, sourcelanguage="en")
    context = SubElement(root, "context")
    SubElement(context, "name").text = CONTEXT
    for text in texts.values():
        message = SubElement(context, "message", {"numerus": "yes"} if text.counted else {})
        SubElement(message, "source").text = text.english
        SubElement(message, "extracomment").text = text.place
        forms = known.get(text.english)
        translation = SubElement(message, "translation", {} if forms else {"type": "unfinished"})
        for form in forms or [""]:
            (SubElement(translation, "numerusform") if text.counted else translation).text = form
    ElementTree.indent(root, " ")
    heading = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(heading + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8")


def compile_catalogue(path: Path) -> None:
    program = shutil.which("pyside6-lrelease", path=Path(sys.executable).parent)
    subprocess.run([program or "pyside6-lrelease", "-silent", path], check=True)


def main() -> None:
    texts = all_texts()
    for path in sorted(FOLDER.glob("*.ts")):
        known = translations_in(path)
        write_catalogue(path, texts, known)
        compile_catalogue(path)
        print(f"{path.name}: {len(texts.keys() - known.keys())} of {len(texts)} are unfinished")


if __name__ == "__main__":
    main()

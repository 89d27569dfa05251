"""Every text that is to be translated, and the translations that there are."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

import vocaltrainer
from vocaltrainer.formats.score.course import course
from vocaltrainer.resources import ASSETS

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

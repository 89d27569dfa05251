"""Bring Qt's translation files up to date with the source and the course.

    python -m tools.translations

It adds new texts to each `assets/translations/*.ts` as unfinished, drops those no longer used, and
compiles the `.qm` files that the app loads. Translate with Qt Linguist or a text editor, then run
it again. Qt's own `lupdate` cannot be used, since the layers below the window do not import Qt.
"""

import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from testing.texts import FOLDER, Text, all_texts, translations_in
from vocaltrainer.ui.translation import CONTEXT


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

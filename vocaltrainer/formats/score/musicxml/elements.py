"""What the writers of a melody and of a full score share."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from vocaltrainer.formats.text import plain_line

ACCIDENTALS = {-2: "flat-flat", -1: "flat", 0: "natural", 1: "sharp", 2: "double-sharp"}

_HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n'


def add_element(parent: Element, tag: str, text: object = None, /, **attributes: object) -> Element:
    named = {name.replace("_", "-"): plain_line(str(value)) for name, value in attributes.items()}
    element = SubElement(parent, tag, named)
    if text is not None:
        element.text = plain_line(str(text))
    return element


def as_text(root: Element) -> str:
    indent(root)
    return _HEAD + tostring(root, encoding="unicode") + "\n"

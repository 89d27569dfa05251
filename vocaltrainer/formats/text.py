"""Text in whatever encoding and line ending it was saved with."""

import codecs
import os
import re
import unicodedata
from contextlib import suppress
from itertools import islice, pairwise
from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats import east_asian, limits
from vocaltrainer.formats.files import AnyPath, naming, read_bytes
from vocaltrainer.language import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(
    rb"""(?:abc-charset\s|^#encoding:|<\?xml[^>]{0,40}encoding=["'])\s*([\w-]{3,20})""",
    re.IGNORECASE | re.MULTILINE,
)
_LEGACY_NAME = re.compile(r"(?i)(cp|windows|iso|latin|koi8|mac|shift|euc|gb|big5)")

# Each code page with the letters that are common in its languages. The first wins a tie.
_WESTERN = "àáâãäåæçèéêëíîïñóôõöøùúûüßœ"
_RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщыьэюяіїє"
_CODE_PAGES = {
    "cp1252": _WESTERN,
    "cp1251": _RUSSIAN,
    "cp1250": "áäąćčďéęěíłńňóöőřśšťúůüűýźżž",
    "mac-roman": _WESTERN,
    "cp850": _WESTERN,
    "koi8-r": _RUSSIAN,
    "cp866": _RUSSIAN,
}
_PUNCTUATION = "‘’“”„«»–—…¡¿©°\xa0"
_FOREIGN_WORD = re.compile(rb"[A-Za-z]{0,20}[\x80-\xff][A-Za-z\x80-\xff]{0,40}")
_FOREIGN_RUN = re.compile(rb"[A-Za-z]{0,20}[\x80-\xff][@-~\x80-\xff]{0,399}")
_SAMPLE_WORDS = 2000
_SAMPLE_BYTES = 20_000
_HEAD_BYTES = 2000
_LETTERS_A_STRAY = 4
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_INVISIBLE = re.compile("[\0\ufeff\u200b\x1a]")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_SURROGATE = re.compile("[\ud800-\udfff]")
_UNWRITABLE = re.compile("[\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_LINE_END = re.compile("\r{0,2}\n|[\r\v\f\x85\u2028\u2029]")


def _likelihood(word: str, common: str) -> float:
    """Return how much `word` looks like language rather than a misread code page."""
    points = 0.0
    for letter in word:
        if letter.lower() in common:
            points += 1 if letter.islower() else 0.6
        elif letter in _PUNCTUATION:
            points += 0.9
        elif not letter.isascii():
            points -= 0 if letter.isalpha() else 2
    for first, second in pairwise(word):
        if first.isalpha() and second.isalpha():
            points -= 2 * ((first in _RUSSIAN.upper() + _RUSSIAN) and second.isascii())
            points -= 2 * ((second in _RUSSIAN.upper() + _RUSSIAN) and first.isascii())
            points -= 2 * (first.islower() and second.isupper())
            points -= 0.7 * (common != _RUSSIAN and not first.isascii() and not second.isascii())
    inner = word[1:-1]
    return points - sum(letter in _PUNCTUATION and letter not in "’–—\xa0" for letter in inner)


def _code_page(contents: bytes) -> str:
    """Guess a legacy encoding. Songs have too few words for the usual detectors to go first."""
    runs = islice(_FOREIGN_RUN.finditer(contents), _SAMPLE_WORDS)
    sample = b" ".join(run[0] for run in runs)[:_SAMPLE_BYTES]
    words = _FOREIGN_WORD.findall(sample)
    points = {
        page: sum(_likelihood(word.decode(page, "replace"), common) for word in words)
        for page, common in _CODE_PAGES.items()
    } | {page: east_asian.likelihood(sample, page) for page in east_asian.PAGES}
    best = max(points, key=points.__getitem__)
    if points[best] >= 0:
        return best
    import charset_normalizer

    guess = charset_normalizer.from_bytes(b" ".join(words)).best()
    return guess.encoding if guess else best


def _wide_encoding(head: bytes) -> str | None:
    for bom, encoding in _MARKS:
        if head.startswith(bom):
            return encoding
    for encoding, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) > len(head) / 6 and high_bytes.count(0) > 0.9 * head.count(0):
            return encoding
    return None


def _is_utf8(contents: bytes) -> bool:
    """Return whether the text is UTF-8, even with a stray byte. Code pages never pass for it."""
    text = contents.decode("utf-8", "replace")
    strays = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) >= _LETTERS_A_STRAY * strays


def encoding_of(contents: bytes) -> str:
    head = contents[:_HEAD_BYTES]
    if wide := _wide_encoding(head):
        return wide
    if _is_utf8(contents):
        return "utf-8"
    declared = _DECLARED.search(head)
    if declared and _LEGACY_NAME.match(name := declared[1].decode()):
        with suppress(LookupError, UnicodeError):
            contents.decode(name)
            return "cp1252" if codecs.lookup(name).name == "iso8859-1" else name
    return _code_page(contents.removeprefix(codecs.BOM_UTF8))


def tidy(text: str) -> str:
    """Return `text` with plain line ends and spaces, and each accent joined to its letter."""
    text = _LINE_END.sub("\n", _INVISIBLE.sub("", text)).replace("\xa0", " ")
    return unicodedata.normalize("NFC", text)


def is_text(contents: bytes) -> bool:
    head = contents[:_HEAD_BYTES]
    opening = head.decode(_wide_encoding(head) or "latin-1", "replace").rstrip("\0")
    return len(_CONTROLS.findall(opening)) <= len(opening) / 50


def decode_text(contents: bytes) -> str:
    if not is_text(contents):
        raise VocalTrainerError(tr("This is not a text file."))
    return _decoded(contents)


def _decoded(contents: bytes) -> str:
    encoding, contents = encoding_of(contents), contents.removeprefix(codecs.BOM_UTF8)
    if encoding == "utf-8":
        return tidy(_STRAY_BYTE.sub(_western_letter, contents.decode(errors="surrogateescape")))
    return tidy(contents.decode(encoding, "replace"))


def _western_letter(stray: re.Match[str]) -> str:
    """Return the letter that an older editor left in a UTF-8 file."""
    return stray[0].encode(errors="surrogateescape").decode("cp1252", "replace")


def readable_name(name: str) -> str:
    """Return a file's name as text, though an old archive or disk left it in a code page."""
    if not _SURROGATE.search(name):
        return name
    if os.name == "nt":  # half of a character: names there are UTF-16
        return _SURROGATE.sub("\ufffd", name)
    return _decoded(os.fsencode(name))


def plain_line(text: str) -> str:
    """Return `text` with a space for each control or half character, which XML cannot hold."""
    return _UNWRITABLE.sub(" ", text)


def title_of(path: AnyPath) -> str:
    """Return the title that a file's name gives to what it holds."""
    return plain_line(readable_name(Path(path).stem))


def read_text(path: AnyPath, *, limit: int = limits.TEXT_BYTES) -> str:
    contents = read_bytes(path, limit)
    with naming(path):
        return decode_text(contents)


def line_error(number: int, cause: object) -> VocalTrainerError:
    return VocalTrainerError(tr("Line {number}: {cause}", number=number, cause=cause))

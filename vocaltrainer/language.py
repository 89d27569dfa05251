"""Text for people, in their language, for layers that know nothing of Qt.

Pass a literal to `tr`, `tr_count` or `mark`, so that it can be collected for translation, and put
values in named fields: `tr("Cannot read {name}.", name=path.name)`. Text stays English until the
window installs a translator.
"""

from collections.abc import Callable

Translator = Callable[[str, int], str]  # (English text, count or -1) -> translation, or ""

_translator: Translator | None = None


def install(translator: Translator | None) -> None:
    global _translator
    _translator = translator


def tr(text: str, /, **fields: object) -> str:
    """Return `text` in the user's language, with its named fields filled in."""
    translated = (_translator(text, -1) if _translator else "") or text
    return translated.format(**fields) if fields else translated


def tr_count(one: str, many: str, n: int, /, **fields: object) -> str:
    """Return the form that suits the count, which the texts hold as `{n}`."""
    translated = (_translator(many, n) if _translator else "") or (one if n == 1 else many)
    return translated.format(n=n, **fields)


def mark(text: str) -> str:
    """Mark a constant for translation; pass it through `tr` when it is shown."""
    return text

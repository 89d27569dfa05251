"""Reading a line of ABC music into a voice."""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.score.abc.tokens import Token, multiplier, turns, unreadable
from vocaltrainer.formats.score.abc.voice import Voice
from vocaltrainer.formats.score.written import section_named, sign_named
from vocaltrainer.language import tr

_CHORD_NOTES = 32  # more than any hands could play
_LOOK_AHEAD = 200  # characters, so that a long line of decorations is not read over and over
_NOTE_FOLLOWS = re.compile(r"[uv.(\[]{0,3}[\^_=]?[A-Ga-g]")
_NO_NOTE_FOLLOWS = re.compile(r"(?:![^!\s]+!|\))*(?:[\s|:zx\\]|$)")


def read_symbol(
    token: Token, following: Iterator[Token], voice: Voice, shorthands: Mapping[str, str]
) -> None:
    """Add one symbol to `voice`. A chord takes its notes from `following`."""
    match token.lastgroup:
        case "note":
            voice.sound([(token, False)], Fraction(1))
        case "chord":
            _read_chord(token, following, voice, shorthands)
        case "rest":
            voice.rest(multiplier(token["rest_length"]), hidden=token[0][0] == "x")
        case "bars_rest":
            voice.rest_bars(int(token["count"] or 1))
        case "bar":
            voice.end_bar()
            voice.barring.bar_line(token["lines"])
            if token["bar_turns"]:
                voice.barring.ending(turns(token["bar_turns"]))
        case "ending":
            voice.end_bar()
            voice.barring.ending(turns(token["turns"]))
        case "named_ending":
            voice.end_bar()
            voice.barring.named_ending(token["ending_name"])
        case "tuplet":
            voice.tuplet(*(int(token[name] or 0) for name in ("actual", "normal", "notes")))
        case "tie":
            voice.tie()
        case "broken":
            voice.break_rhythm(token[0])
        case "overlay":
            voice.overlay()
        case "chord_end":
            raise unreadable(token.string, token.start())
        case _:
            _read_mark(token, voice, shorthands)


def _read_mark(token: Token, voice: Voice, shorthands: Mapping[str, str]) -> None:
    """Take in a symbol that has no length. Grace notes are not sung."""
    match token.lastgroup:
        case "slur":
            voice.marks.slurs += 1
        case "slur_end":
            voice.marks.end_slur(voice.last)
        case "text" if sign := sign_named(token[0]):
            voice.sign(sign)
        case "text" if name := section_named(token[0][1:-1].lstrip("^_<>@")):
            voice.barring.route.mark = voice.barring.route.mark or name
        case "text":
            voice.chord.read(token[0])
            voice.read_pace(token[0][1:-1].lstrip("^_<>@"))
        case "decoration":
            _decorate(token[0][1:-1], token, voice)
        case "shorthand" if token[0] in shorthands:
            _decorate(shorthands[token[0]], token, voice)
        case "shorthand" if not _ornaments_a_note(token):
            raise unreadable(token.string, token.start())


def _ornaments_a_note(letter: Token) -> bool:
    """Tell a tune book's own sign for an ornament from a word or a slip of the finger."""
    return "|" in letter.string and bool(_NOTE_FOLLOWS.match(letter.string, letter.end()))


def _decorate(name: str, token: Token, voice: Voice) -> None:
    if sign := sign_named(name):
        voice.sign(sign)
    else:
        stands_alone = _NO_NOTE_FOLLOWS.match(token.string, token.end(), token.end() + _LOOK_AHEAD)
        voice.marks.decorate(name, voice.last if stands_alone else None)


def _read_chord(
    opening: Token, following: Iterator[Token], voice: Voice, shorthands: Mapping[str, str]
) -> None:
    heads: list[tuple[Token, bool]] = []
    for token in following:
        if token.lastgroup == "chord_end" and heads:
            voice.sound(heads, multiplier(token["chord_length"]))
            return
        if token.lastgroup == "note" and len(heads) < _CHORD_NOTES:
            heads.append((token, False))
        elif token.lastgroup == "tie" and heads:
            heads[-1] = heads[-1][0], True
        elif token.lastgroup in ("space", "slur", "slur_end", "text", "decoration", "shorthand"):
            _read_mark(token, voice, shorthands)
        else:
            raise unreadable(opening.string, opening.start())
    raise VocalTrainerError(tr("A chord opens with [ and is not closed."))

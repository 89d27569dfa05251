"""The speed and feel that words over the music ask for. Tempos are in quarters a minute."""

import re

from vocaltrainer.formats.score.written import STRAIGHT, Swing

_TEMPOS = {
    40: "grave|larghissimo",
    50: "largo|adagissimo|very slow(?:ly)?|sehr langsam|très lent|очень медленно|широко",
    55: "lento|lent(?:ement)?",
    60: "larghetto",
    66: "adagio|slow(?:ly)?|langsam|медленно|протяжно",
    72: "adagietto",
    84: "andante|gehend|ruhig|спокойно|не спеша",
    92: "andantino|nicht (?:zu )?(?:schnell|rasch|geschwind)|not (?:too )?fast|не (?:быстро|скоро)",
    104: "moderato|moderate(?:ly)?|mässig|modéré|умеренно",
    112: "allegretto|allegro moderato|moderately fast|bewegt|подвижно|оживл[её]нно",
    132: "allegro|fast|quick(?:ly)?|lively|brightly|briskly|schnell|rasch|lebhaft|vite|animé"
    "|быстро|скоро",
    152: "vivace|vivo|vif|very fast|sehr schnell|живо",
    176: "presto",
    200: "prestissimo",
}
_NAMES = {re.compile(rf"\b(?:{names})\b"): float(tempo) for tempo, names in _TEMPOS.items()}
_COMPARING = re.compile(r"\b(?:pi[uù]|meno|plus|moins|more|less|poco a poco)\b")
# Beside Unicode's notes: those of music fonts, and the letters that older fonts draw as notes.
_BEATS = {
    2.0: "\U0001d15e|\U0001d157\U0001d165|\ueca3|\ue1d3|\\bh|half(?: note)?|minim",
    1.0: "♩|\U0001d15f|\U0001d158\U0001d165|\ueca5|\ue1d5|\\bq|quarter(?: note)?|crotchet",
    0.5: "♪|\U0001d160|\U0001d158\U0001d165\U0001d16e|\ueca7|\ue1d7|\\be|eighth(?: note)?|quaver",
}
_FIGURE = r"(?P<figure>[1-9][0-9]{1,2}(?:[.,][0-9]+)?)(?![0-9])"
_ABOUT = r"(?:ca?\.?|circa|approx\.?|about|~)? ?"
_MARK = re.compile(
    rf"(?P<dotted>dotted )?(?P<beat>{'|'.join(_BEATS.values())}) ?"
    rf"(?P<dot>[.·\U0001d16d\uecb7\ue1e7])? ?[=≈] ?{_ABOUT}{_FIGURE}"
)
_BARE_MARKS = (
    re.compile(rf"(?:\bm\.m\. ?=?|\b(?:mm|bpm|tempo) ?[=:]|(?:^|\() ?=) ?{_ABOUT}{_FIGURE}"),
    re.compile(rf"{_FIGURE} ?bpm\b"),
)
_FEEL = re.compile(
    r"(?:(?:with|a|medium|med|moderate|slow|fast|easy|light|bright|jazz|blues|up) )*"
    r"(?P<feel>swing|swung|shuffle|свинг|straight|even(?= [e8])|no swing)"
    r"(?: (?:feel|tempo|rhythm|the|eighths|8ths|quavers|(?P<short>sixteenths|16ths)))*"
)


def _plain(words: str) -> str:
    return " ".join(words.casefold().split())[:200]


def counted_tempo(words: str) -> float | None:
    """Return the tempo of a metronome mark that is typed as text, such as "♩. = c. 60"."""
    text = _plain(words)
    if mark := _MARK.search(text):
        beat = next(length for length, signs in _BEATS.items() if re.fullmatch(signs, mark["beat"]))
        dotted = mark["dot"] or mark["dotted"]
        return float(mark["figure"].replace(",", ".")) * beat * (1.5 if dotted else 1)
    bare = next(filter(None, (pattern.search(text) for pattern in _BARE_MARKS)), None)
    return float(bare["figure"].replace(",", ".")) if bare else None


def named_tempo(words: str) -> float | None:
    """Return the usual tempo for words such as "Adagio": the first that names one, in full."""
    text = _plain(words)
    found = [
        (match.start(), -match.end(), tempo)
        for name, tempo in _NAMES.items()
        if (match := name.search(text))
    ]
    if not found or _COMPARING.search(text, 0, min(found)[0]):
        return None
    return min(found)[2]


def swing_named(words: str) -> Swing | None:
    """Return the feel that words such as "Medium swing" or "Straight 8ths" ask for."""
    for phrase in re.split(r"[,;(]", _MARK.sub(",", _plain(words))):
        if feel := _FEEL.fullmatch(" ".join(re.findall(r"\w+", phrase))):
            if feel["feel"] in ("straight", "even", "no swing"):
                return STRAIGHT
            return Swing(pair=Swing.pair / 2) if feel["short"] else Swing()
    return None

"""Telling the parts of a piece that people sing from those that instruments play."""

import re
from collections.abc import Sequence

from vocaltrainer.formats.score.lines import ScorePart, top_line

_COMPASS = range(33, 87)  # A1 to D6: a choir's, from its lowest bass to its highest soprano
_MOST_VOICES = 8  # a double choir; more lines with no names or words are a band
_CHORDS_SHARE = 0.2  # of a voice's notes may lie under others, where it divides
_WORDS_SHARE = 0.2  # of its notes have a syllable; fewer are remarks to a player
_VOICE = re.compile(
    r"\b(sopran|mezzo|alt(o|os|us|i)?\b|contralt|t[eé]nor|bar[iy]ton|bass(es|o|i|us)?\b|treble"
    r"|descant|cantus|voice\b(?! \d)|vocal|voix|voce|choir|chor(us)?\b|coro\b|ch(oe|œ)ur"
    r"|сопрано|альт|тенор|баритон|бас\b|голос\b(?! \d)|вокал|хор\b)|^[satb]{1,2}\.? ?[12]?(,|$)",
    re.IGNORECASE,
)
_INSTRUMENT = re.compile(
    r"pian|pno\b|klavier|org(an|el|ue)|keyb|harp|cembal|continuo|guit|gitar|lute|viol|cello"
    r"|string|contrabass|(double|acoustic|electric|finger\w*|pick\w*|fretless|slap) bass|synth"
    r"|fl[uöû]te|recorder|oboe|clarinet|bassoon|sax|horn|trumpet|trombone|tuba|brass|drum|perc"
    r"|timpani|accomp|chords|пиано|ф-но|орган|гитар|скрип|флейт|аккомп",
    re.IGNORECASE,
)


def are_voices(parts: Sequence[ScorePart]) -> list[bool]:
    """Return whether each part is sung: by its words, else by its name, else by how it moves.

    A hymn is often typed in on a piano's staves, so if every part bears an instrument's name, the
    names tell nothing. Nor does "Bass" in a band, where no other part is named for a choir's voice.
    """
    played = [bool(_INSTRUMENT.search(part.name)) for part in parts]
    played = [False] * len(parts) if all(played) else played
    rest = [part for part, instrument in zip(parts, played, strict=True) if not instrument]
    named = [part for part in rest if _VOICE.search(part.name) and _in_compass(part)]
    all_lines = len(rest) <= _MOST_VOICES and all(map(_is_line, rest))

    def is_voice(part: ScorePart) -> bool:
        if part in named:
            return len(named) > 2 or len(rest) == len(parts) or "bass" not in part.name.lower()
        return all_lines and part in rest and (len(rest) > 2 or len(rest) == len(parts))

    return [_has_words(part) or is_voice(part) for part in parts]


def _has_words(part: ScorePart) -> bool:
    syllables = sum(any(map(str.isalpha, note.lyric)) for note in part.notes)
    return syllables > _WORDS_SHARE * len(part.notes)


def _in_compass(part: ScorePart) -> bool:
    pitches = [round(note.pitch) for note in part.notes if note.pitched]
    return bool(pitches) and min(pitches) in _COMPASS and max(pitches) in _COMPASS


def _is_line(part: ScorePart) -> bool:
    return _in_compass(part) and len(top_line(part.notes)[1]) <= _CHORDS_SHARE * len(part.notes)

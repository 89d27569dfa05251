"""Reading ABC: the fields of a tune, its voices, and the choice of what to sing."""

import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats import limits
from vocaltrainer.formats.score.abc import directives, fields
from vocaltrainer.formats.score.abc.chords import chord_names
from vocaltrainer.formats.score.abc.decorations import SHORTHANDS
from vocaltrainer.formats.score.abc.music import read_symbol
from vocaltrainer.formats.score.abc.tokens import tokens
from vocaltrainer.formats.score.abc.tunes import DIRECTIVE, MUSIC, TOO_LARGE, Tune, find_tunes
from vocaltrainer.formats.score.abc.voice import Voice
from vocaltrainer.formats.score.abc.words import unescaped
from vocaltrainer.formats.score.numbering import figure_of
from vocaltrainer.formats.score.perform import perform
from vocaltrainer.formats.score.piece import PartChoice, Piece, chosen, exercise_of, part_choices
from vocaltrainer.formats.score.tempo_words import swing_named
from vocaltrainer.formats.score.written import Staff
from vocaltrainer.formats.text import line_error
from vocaltrainer.language import tr
from vocaltrainer.music.chord_symbols import ChordNames
from vocaltrainer.music.exercise import Exercise

_SHORTHAND = re.compile(r"([~H-Wh-w])\s*=\s*[!+]?([^!+]*)[!+]?")


def read_abc(
    text: str,
    *,
    tune: int | str | None = None,
    part: int | str | None = None,
    folder: Path | None = None,
) -> Exercise:
    """Return a part of a tune, each chosen by number or name: by default the first's melody.

    With no `tune`, `part` is one of `abc_choices`. A backing track is sought in `folder`.
    """
    tunes = find_tunes(text)
    if tune is None and part is not None and len(tunes) > 1:
        listed = _listed(tunes)
        tune, part = listed[chosen(list(listed), part)]
    titles = [PartChoice(n, each.title, default=n == 1) for n, each in enumerate(tunes, 1)]
    return exercise_of(_read_tune(tunes[chosen(titles, tune).number - 1], folder), part)


def abc_choices(text: str) -> list[PartChoice]:
    """Return the parts of a lone tune, or every part of every tune in a book."""
    tunes = find_tunes(text)
    return list(_listed(tunes)) if len(tunes) > 1 else part_choices(_read_tune(tunes[0], None))


def _listed(tunes: list[Tune]) -> dict[PartChoice, tuple[int, int | None]]:
    """Return each choice in a book, with the numbers of its tune and part."""
    listed: dict[PartChoice, tuple[int, int | None]] = {}
    for number, tune in enumerate(tunes, 1):
        title = tune.title or tr("Tune {number}", number=number)
        parts = []
        if tune.may_have_parts:
            with suppress(VocalTrainerError):  # one damaged tune must not close the book
                parts = part_choices(_read_tune(tune, None))
        if len(parts) < 2:
            listed[PartChoice(len(listed) + 1, title, number == 1)] = number, None
            continue
        for part in sorted(parts, key=lambda part: not part.default):
            name = tr("{tune}: {part}", tune=title, part=part.title)
            listed[PartChoice(len(listed) + 1, name, not listed)] = number, part.number
    return listed


def _read_tune(tune: Tune, folder: Path | None) -> Piece:
    if (last := tune.lines[-1]).field == TOO_LARGE:
        raise line_error(last.number, last.text)
    reader = _TuneReader(tune.title, folder, chord_names(tune))
    for line in tune.lines:
        try:
            if line.field == MUSIC:
                reader.read_music(line.text)
            else:
                reader.read_field(line.field, line.text)
        except VocalTrainerError as error:
            raise line_error(line.number, error) from error
    return reader.piece()


class _TuneReader:
    """The state of a tune as its lines go by."""

    def __init__(self, title: str, folder: Path | None, names: ChordNames | None) -> None:
        self._heading = Exercise(title, ())
        self._folder = folder
        self._chord_names = names
        self._in_header = True
        self._header = Voice()  # what the header gives to every voice
        self._declared: dict[str, str] = {}  # the header's V: fields, by the voice's id
        self._voices: dict[str, Voice] = {}
        self._voice = self._header
        self._shorthands = dict(SHORTHANDS)
        self._tempo: float | None = None
        self._form = self._section = self._mode = ""
        self._symbols = 0

    def read_music(self, line: str) -> None:
        if self._in_header and not line.startswith("[K:"):
            raise VocalTrainerError(tr("A key line such as K:C must come before the music."))
        symbols = tokens(line)
        for token in symbols:
            if token.lastgroup == "field":
                self.read_field(token["letter"], token["value"].strip())
                continue
            if self._voice is self._header:
                self._voice = self._add_voice("")
            resting_bars = int(token["count"] or 0)
            self._symbols += 1 if token.lastgroup in ("note", "chord", "rest") else resting_bars
            limits.check_notes(self._symbols)
            read_symbol(token, symbols, self._voice, self._shorthands)
        if not line.endswith("\\"):
            self._voice.verses.end_line()

    def read_field(self, letter: str, text: str) -> None:
        voice = self._voice
        if letter in "QR":
            voice.swing = swing_named(text.split('"')[1] if '"' in text else text) or voice.swing
        match letter:
            case "K":
                self._read_key(text)
            case "M":
                voice.meter = fields.read_meter(text)
            case "L":
                voice.unit = fields.read_length(text)
            case "Q" if voice is self._header:
                self._tempo = fields.read_tempo(text, voice.unit_length)
            case "Q" if tempo := fields.read_tempo(text, voice.unit_length):
                voice.set_tempo(tempo)
            case "P" if self._in_header:
                self._form = fields.read_form(text)
            case "P" if text:
                self._start_section(text)
            case "V":
                self._read_voice(text)
            case "U" if shorthand := _SHORTHAND.match(text):
                self._shorthands[shorthand[1]] = shorthand[2]
            case "w":
                voice.verses.sing(text)
            case _ if letter == DIRECTIVE:
                self._read_directive(text)

    def _read_key(self, text: str) -> None:
        tonality = fields.read_key(text, self._voice.tonality)
        refined = replace(tonality.key, mode=self._mode or tonality.key.mode)
        if directives.plain_key(refined) == tonality.key:
            tonality = replace(tonality, key=refined)
        self._voice.tonality = tonality
        if self._in_header:
            self._in_header = False
            self._header.unit = self._header.unit_length
            for name, declaration in self._declared.items():
                self._read_voice(f"{name} {declaration}")
            self._voice = next(iter(self._voices.values()), self._header)

    def _read_voice(self, text: str) -> None:
        name, _, properties = " ".join(text.split()).partition(" ")
        if self._in_header:
            self._declared[name] = properties
            return
        if name == "1" and "" in self._voices and name not in self._voices:
            self._voices = {key or name: voice for key, voice in self._voices.items()}
        voice = self._voice = self._voices.get(name) or self._add_voice(name)
        voice.name = fields.voice_name(properties) or voice.name
        voice.tonality = fields.read_clef(properties, voice.tonality)

    def _add_voice(self, name: str) -> Voice:
        limits.check_parts(len(self._voices) + 1)
        header = self._header
        title = "" if name.isdigit() else name
        voice = Voice(title, header.tonality, header.meter, header.unit, header.accidentals_reach)
        voice.chord.names, voice.swing = self._chord_names, header.swing
        if self._tempo:
            voice.set_tempo(self._tempo)
        voice.barring.route.section = self._section
        if not self._voices:
            opening = header.barring.route
            voice.barring.route.number, voice.barring.route.mark = opening.number, opening.mark
        self._voices[name] = voice
        return voice

    def _start_section(self, name: str) -> None:
        if self._form:
            self._section = name[0]
            for voice in self._voices.values():
                voice.end_bar()
                voice.barring.route.section = name[0]
        self._voice.barring.route.mark = unescaped(name)

    def _read_directive(self, text: str) -> None:
        voice = self._voice
        match text.split():
            case [directives.PREFIX, *words]:
                ours = " ".join(words)
                self._heading = directives.apply_directive(ours, self._heading, self._folder)
                self._mode = directives.named_mode(ours) or self._mode
            case ["MIDI", "transpose", semitones]:
                voice.tonality = replace(voice.tonality, transpose=fields.read_integer(semitones))
            case ["setbarnb" | "measurefirst", number] if figure_of(number) is not None:
                voice.barring.route.number = number
            case ["propagate-accidentals", reach]:
                voice.accidentals_reach = reach

    def piece(self) -> Piece:
        staves: list[Staff] = []
        for voice in self._voices.values():
            voice.end_bar()
            if bars := voice.barring.end():
                staves.append(
                    Staff(voice.name or tr("Part {number}", number=len(staves) + 1), bars)
                )
        return perform(staves, self._heading, self._form)

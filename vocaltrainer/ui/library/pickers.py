"""The pickers and options that several forms share."""

from pathlib import Path

from PySide6.QtWidgets import QBoxLayout, QSizePolicy, QWidget

from vocaltrainer.formats.score.load import AUDIO_SUFFIXES, SCORE_SUFFIXES
from vocaltrainer.language import tr
from vocaltrainer.music.key import Key
from vocaltrainer.music.names import Naming
from vocaltrainer.music.time import Meter
from vocaltrainer.ui.widgets.controls import Label
from vocaltrainer.ui.widgets.file_dialogs import ask_open_path
from vocaltrainer.ui.widgets.layout import column, row

METERS = (Meter(4, 4), Meter(3, 4), Meter(2, 4), Meter(6, 8))


def captioned(*fields: QWidget) -> QBoxLayout:
    """Return the fields side by side in equal widths, each under its own name."""
    for field in fields:
        field.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    columns = (column(Label(f.accessibleName(), "caption"), f, gap=4) for f in fields)
    return row(*((each, 1) for each in columns))


def key_options(naming: Naming) -> dict[Key | None, str]:
    keys = [Key.on(tonic, mode) for mode in ("major", "minor") for tonic in range(12)]
    return {key: naming.key_name(key) for key in keys}


def meter_options() -> dict[Meter | None, str]:
    return {meter: f"{meter.count}/{meter.unit}" for meter in METERS}


def score_filters() -> dict[str, str]:
    """Return the file dialog's filter for each kind of written music, by extension."""
    return {
        ".pdf": tr("Sheet music (*.pdf)"),
        ".musicxml": tr("MusicXML (*.musicxml)"),
        ".mid": tr("MIDI (*.mid)"),
        ".abc": tr("ABC (*.abc)"),
    }


def ask_music_path(parent: QWidget) -> Path | None:
    kinds = " ".join(f"*{suffix}" for suffix in (*SCORE_SUFFIXES, *AUDIO_SUFFIXES))
    filters = f"{tr('Scores and recordings')} ({kinds});;{tr('All files')} (*)"
    return ask_open_path(parent, tr("Open a score or a recording"), filters)

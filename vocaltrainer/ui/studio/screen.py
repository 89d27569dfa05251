"""The Studio screen: the picture and its transport, with one tool at a time beside them."""

from pathlib import Path

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QComboBox, QLayout, QStackedWidget

from vocaltrainer.language import mark, tr
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.screen import Screen
from vocaltrainer.ui.studio.keys import Keys
from vocaltrainer.ui.studio.legend import Legend
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.studio.opening import OpenButton
from vocaltrainer.ui.studio.pointer import Pointer
from vocaltrainer.ui.studio.subject import take_subject
from vocaltrainer.ui.studio.tools.compare_tool import CompareTool
from vocaltrainer.ui.studio.tools.engine_tool import EnginesTool
from vocaltrainer.ui.studio.tools.note_tool import NotesTool
from vocaltrainer.ui.studio.tools.picture_tool import PictureTool, trace_title
from vocaltrainer.ui.studio.tools.scale_tool import ScaleTool
from vocaltrainer.ui.studio.tools.song_tool import SongTool
from vocaltrainer.ui.studio.tools.tool import Tool
from vocaltrainer.ui.studio.tools.vibrato_tool import VibratoTool
from vocaltrainer.ui.studio.tools.vowel_tool import VowelTool
from vocaltrainer.ui.studio.transport import Transport
from vocaltrainer.ui.studio.waveform import Overview
from vocaltrainer.ui.studio.workbench import Workbench
from vocaltrainer.ui.theme import theme
from vocaltrainer.ui.widgets.controls import Button, Choice, ElidedLabel
from vocaltrainer.ui.widgets.layout import PADDING, Card, boxed, column, row, scrolling
from vocaltrainer.ui.widgets.messages import EmptyState

PANEL_WIDTHS = (330, 460)  # pixels: a large window gives its charts more room
PANEL_SHARE = 0.26
TOOLS = {
    "picture": (mark("Selection and grid"), PictureTool),
    "scale": (mark("Scale and tuning"), ScaleTool),
    "vibrato": (mark("Vibrato"), VibratoTool),
    "vowels": (mark("Vowels"), VowelTool),
    "compare": (mark("Compare two recordings"), CompareTool),
    "notes": (mark("Correct the notes"), NotesTool),
    "engines": (mark("Engines"), EnginesTool),
    "song": (mark("Solo and minus"), SongTool),
}


class StudioScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.bench = Workbench(context, self)
        self.melogram = Melogram(self.bench)
        self._pointer, self._keys = Pointer(self.melogram), Keys(self.melogram)
        self.overview, self.transport = Overview(self.melogram), Transport(self.melogram)
        self.legend = Legend()
        self.tools: dict[str, Tool] = {}  # each is built when it is first shown
        self._active = False
        stage, self._side = self._stage(), self._panel()
        body = row((stage, 1), self._side)
        parts = (self._header(), self.bench.banner, self.bench.progress, (body, 1))
        self.setLayout(column(*parts, margin=PADDING))
        self.bench.opened.connect(self._opened)
        self.bench.changed.connect(self._refresh)
        self.bench.traces_changed.connect(self._show_legend)
        theme().changed.connect(self._show_legend)
        self.show_tool("picture")

    def open_path(self, path: Path) -> None:
        self.bench.open_path(Path(path))

    def open_take(self, take_id: str) -> None:
        store = self.context.store
        self.bench.open(tr("Opening…"), lambda progress: take_subject(store, take_id, progress))

    def show_tool(self, name: str) -> Tool:
        for tool in self.tools.values():
            tool.leave()
        if name not in self.tools:
            kind = TOOLS[name][1]
            tool = NotesTool(self.melogram, self._keys) if name == "notes" else kind(self.melogram)
            for choice in tool.findChildren(QComboBox):
                choice.setMinimumWidth(100)  # a long name must not widen the panel
            self.tools[name] = tool
            self._pages.addWidget(scrolling(column(tool, margin=6)))
        self.choice.select(name)
        self._pages.setCurrentIndex(list(self.tools).index(name))
        self.melogram.show_notes(self.tools[name].shows_notes)
        self._pointer.correcting = name == "notes"
        self._keys.set_correcting(name == "notes")
        self._refresh()
        return self.tools[name]

    def activate(self) -> None:
        self._active = True
        self._refresh()

    def deactivate(self) -> None:
        self._active = False
        self.transport.stop()
        self.tools[self.choice.value].leave()

    def toggle(self) -> None:
        self.transport.toggle()

    def resizeEvent(self, event: QResizeEvent) -> None:
        least, most = PANEL_WIDTHS
        self._side.setFixedWidth(min(max(round(PANEL_SHARE * self.width()), least), most))

    def write_down(self) -> None:
        """Show the notes, or those of the selection, as sheet music."""
        from vocaltrainer.ui.widgets.transcript_dialog import TranscribeDialog

        if subject := self.bench.subject:
            self.transport.stop()
            track = subject.track.between(*self.bench.span)
            notes = list(self.bench.selected_notes.values())
            TranscribeDialog(self.context, track, subject.title, notes, parent=self).open()

    def find_by_singing(self) -> None:
        from vocaltrainer.ui.library.finder import FindBySinging

        self.transport.stop()
        finder = FindBySinging(self.context, self)
        finder.chosen.connect(self._practise)
        finder.open()
        finder.recorder.toggle()

    def _practise(self, exercise_id: str) -> None:
        library = self.context.library
        Job(self, lambda _: library.open(exercise_id), self.context.practise, self.bench.banner.say)

    def _open_button(self, text: str, kind: str = "") -> OpenButton:
        button = OpenButton(self.context, text, kind=kind)
        button.path_chosen.connect(self.open_path)
        button.take_chosen.connect(self.open_take)
        return button

    def _header(self) -> QLayout:
        self.title = ElidedLabel(tr("Studio"), "title")
        self._sheet = Button(tr("Write it down"), "notes", on_click=self.write_down)
        self._sheet.setEnabled(False)
        find = Button(tr("Find by singing"), "search", on_click=self.find_by_singing)
        return row((self.title, 1), find, self._sheet, self._open_button(tr("Open…")))

    def _stage(self) -> QStackedWidget:
        empty = EmptyState(
            "wave",
            tr("Measure any recording"),
            tr("Open a sound file or one of your takes, to see its pitch, scale and vowels."),
            self._open_button(tr("Open a recording"), "primary"),
        )
        picture = Card(self.legend, (self.melogram, 1), self.overview, margin=8)
        self._stages = QStackedWidget()
        self._stages.addWidget(Card(empty))
        self._stages.addWidget(boxed(column((picture, 1), self.transport)))
        return self._stages

    def _panel(self) -> Card:
        self.choice = Choice(tr("Tool"), {name: tr(title) for name, (title, _) in TOOLS.items()})
        self.choice.chosen.connect(self.show_tool)
        self.choice.view().pressed.connect(self._focus_picture)
        self._pages = QStackedWidget()
        panel = Card(column(self.choice, margin=6), (self._pages, 1), margin=8)
        panel.body.setSpacing(0)
        panel.setFixedWidth(PANEL_WIDTHS[0])
        return panel

    def _opened(self) -> None:
        if subject := self.bench.subject:
            self.title.setText(subject.title or tr("Studio"))
            self._stages.setCurrentIndex(1)
            self._sheet.setEnabled(True)
            self._focus_picture()

    def _focus_picture(self) -> None:
        if self._active and self.bench.subject:
            self.melogram.setFocus()

    def _refresh(self) -> None:
        tool, subject = self.tools[self.choice.value], self.bench.subject
        if subject is None:
            tool.setEnabled(not tool.needs_recording)
        else:
            tool.setEnabled(subject.has_sound or not tool.needs_sound)
        if self._active:
            tool.refresh()

    def _show_legend(self) -> None:
        colours = self.melogram.legend
        self.legend.show_colours({trace_title(name): colours[name] for name in colours})

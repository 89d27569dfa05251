"""The Settings screen."""

from dataclasses import replace

from PySide6.QtWidgets import QLayout, QTabWidget

from vocaltrainer.language import tr
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.devices.calibrate import Calibrator
from vocaltrainer.ui.devices.choice import DeviceChoice
from vocaltrainer.ui.devices.range_test import RangeTest
from vocaltrainer.ui.devices.watching import Watching
from vocaltrainer.ui.screen import Screen
from vocaltrainer.ui.settings.profile_panel import ProfilesPanel
from vocaltrainer.ui.settings.storage import StoragePanel
from vocaltrainer.ui.translation import LANGUAGES, usual_note_names
from vocaltrainer.ui.widgets import preferences
from vocaltrainer.ui.widgets.controls import Button, Choice, Label, named
from vocaltrainer.ui.widgets.layout import (
    GAP,
    PADDING,
    STRETCH,
    Card,
    boxed,
    column,
    form,
    row,
    scrolling,
)
from vocaltrainer.ui.widgets.microphone import MicrophoneBanner

PAGE_WIDTH = 760  # pixels: wider forms are hard to read


class DevicePanel(Watching):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.banner = MicrophoneBanner(context, (tr("Look again"), context.live_audio.rescan))
        self.choice = DeviceChoice(context)
        self.calibrator = Calibrator(context)
        self.setLayout(column(self.banner, self.choice, self.calibrator))

    def refresh(self) -> None:
        self.banner.refresh()


class SettingsScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.tabs = QTabWidget()
        named(self.tabs.tabBar(), tr("Settings"))
        singer = Card(ProfilesPanel(context), title=tr("Who is singing"))
        self._add(tr("Singer"), singer, Card(self._notes(), title=tr("Notes and scores")))
        self._range_test = RangeTest(context)
        self._range_tab = self._add(tr("Range"), Card(self._range_test))
        self._add(tr("Sound"), Card(DevicePanel(context), title=tr("Microphone and speakers")))
        storage = Card(StoragePanel(context), title=tr("Storage"))
        self._add(tr("App"), Card(self._look(), title=tr("Look and language")), storage)
        self.setLayout(column(Label(tr("Settings"), "title"), (self.tabs, 1), margin=PADDING))
        context.settings_changed.connect(self._show_settings)
        self._show_settings()

    def toggle(self) -> None:
        if self._range_test.isVisible():
            self._range_test.toggle()

    def show_range(self) -> None:
        self.tabs.setCurrentIndex(self._range_tab)

    def _add(self, title: str, *cards: Card) -> int:
        page = boxed(column(*cards, STRETCH, gap=PADDING))
        page.setMaximumWidth(PAGE_WIDTH)
        layout = row((page, 100), STRETCH)
        layout.setContentsMargins(0, GAP, 0, 0)
        return self.tabs.addTab(scrolling(layout), title)

    def _notes(self) -> QLayout:
        context = self.context
        fields = (
            preferences.note_names(context),
            preferences.minor_keys(context),
            preferences.ConcertPitch(context),
            preferences.temperament(context),
            preferences.level(context),
        )
        hint = tr("The level changes colours and the pass mark, never the measured numbers.")
        captioned = form(*((field.accessibleName(), field) for field in fields))
        return column(captioned, Label(hint, "caption", wrap=True))

    def _look(self) -> QLayout:
        context, system = self.context, tr("As the system")
        themes = {"system": system, "light": tr("Light"), "dark": tr("Dark")}
        self.theme = Choice(tr("Theme"), themes)
        self.language = Choice(tr("Language"), {"": system, **LANGUAGES})
        self._first_language = context.settings.language
        self._later = Label(tr("The language changes when the app next starts."), "caption")
        self.theme.chosen.connect(lambda theme: context.change_settings(theme=theme))
        self.language.chosen.connect(self._choose_language)
        guide = Button(tr("Show the first-minute guide"), on_click=lambda: context.show("guide"))
        fields = form((tr("Theme"), self.theme), (tr("Language"), self.language))
        return column(fields, self._later, row(guide, STRETCH))

    def _choose_language(self, code: str) -> None:
        """Note names follow the language, unless the singer has chosen others."""
        context, naming = self.context, self.context.singer.naming
        if naming.system == usual_note_names(context.settings.language):
            context.change_singer(naming=replace(naming, system=usual_note_names(code)))
        context.change_settings(language=code)

    def _show_settings(self) -> None:
        settings = self.context.settings
        self.theme.select(settings.theme)
        self.language.select(settings.language)
        self._later.setVisible(settings.language != self._first_language)

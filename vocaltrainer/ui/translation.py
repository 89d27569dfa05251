"""Loading a language from Qt's translation files."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from vocaltrainer import language
from vocaltrainer.music.names import Naming
from vocaltrainer.resources import ASSETS

LANGUAGES = {"en": "English", "ru": "Русский"}  # each in its own words
NOTE_NAMES = {"ru": "cyrillic"}  # where a language's teachers do not use the app's default
CONTEXT = "vocaltrainer"

_dialogs = QTranslator()  # for Qt's own buttons, menus and file dialogs


def language_code(choice: str) -> str:
    """Return the chosen language or, for "", the first of the system's that the app speaks."""
    wanted = [choice, *(name.partition("-")[0] for name in QLocale.system().uiLanguages())]
    return next((code for code in wanted if code in LANGUAGES), "en")


def usual_note_names(choice: str) -> str:
    return NOTE_NAMES.get(language_code(choice), Naming().system)


def use_language(choice: str) -> None:
    """Speak the chosen language, in whatever is shown from now on."""
    code = language_code(choice)
    QLocale.setDefault(_locale(code))
    QCoreApplication.removeTranslator(_dialogs)
    qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if _dialogs.load(f"qtbase_{code}", qt_folder):
        QCoreApplication.installTranslator(_dialogs)
    ours = QTranslator()
    if ours.load(str(ASSETS / "translations" / f"{code}.qm")):
        language.install(lambda text, count: ours.translate(CONTEXT, text, None, count) or "")
    else:
        language.install(None)


def _locale(code: str) -> QLocale:
    """Keep the system's way of writing dates, unless its months are in another language."""
    system, spoken = QLocale.system(), QLocale("en_GB" if code == "en" else code)
    return system if system.language() == spoken.language() else spoken

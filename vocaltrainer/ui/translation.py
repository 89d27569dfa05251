"""Loading a language from Qt's translation files."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from vocaltrainer import language
from vocaltrainer.resources import ASSETS

LANGUAGES = {"en": "English", "ru": "Русский"}  # each in its own words
CONTEXT = "vocaltrainer"


def use_language(choice: str) -> None:
    """Speak the language with this code, or the system's if there is none. Call it once."""
    code = choice or QLocale.system().uiLanguages()[0].partition("-")[0]
    app = QCoreApplication.instance()
    ours, dialogs = QTranslator(app), QTranslator(app)
    if not ours.load(str(ASSETS / "translations" / f"{code}.qm")):
        language.install(None)
        return
    if dialogs.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        QCoreApplication.installTranslator(dialogs)
    QLocale.setDefault(QLocale(code))
    language.install(lambda text, count: ours.translate(CONTEXT, text, None, count))

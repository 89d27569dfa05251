import re
from string import Formatter

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QDialogButtonBox

from testing.texts import FOLDER, all_texts, translations_in
from vocaltrainer.formats.engraving.strips import with_note_names
from vocaltrainer.language import tr, tr_count
from vocaltrainer.music.names import Naming
from vocaltrainer.music.typed import read_note_names
from vocaltrainer.store.library import Library
from vocaltrainer.store.settings import Settings, save_settings
from vocaltrainer.ui import translation
from vocaltrainer.ui.library.generator import GeneratorForm
from vocaltrainer.ui.translation import language_code, use_language

A_COUNT_FOR_EACH_FORM = (21, 3, 11)


@pytest.fixture(scope="module")
def texts():
    return all_texts()


@pytest.fixture(scope="module")
def russian():
    return translations_in(FOLDER / "ru.ts")


@pytest.fixture(autouse=True)
def english_afterwards(qapp):
    yield
    use_language("en")


def fields(text):
    return {(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None}


def pretend_system(monkeypatch, name):
    class Locale(QLocale):
        system = staticmethod(lambda: QLocale(name))

    monkeypatch.setattr(translation, "QLocale", Locale)


def test_every_text_is_translated_and_none_is_left_over(texts, russian):
    assert russian.keys() == texts.keys(), "run python -m tools.translations, and translate"


def test_translations_keep_their_fields_and_counts_have_three_forms(texts, russian):
    for english in texts.keys() & russian.keys():
        forms = russian[english]
        assert len(forms) == (3 if texts[english].counted else 1), english
        assert all(form and fields(form) == fields(english) for form in forms), english


def test_translations_keep_the_patterns_of_file_filters(russian):
    for english, forms in russian.items():
        assert re.findall(r"\*\.\w+", forms[0]) == re.findall(r"\*\.\w+", english)


def test_the_compiled_file_says_what_its_source_says(russian):
    use_language("ru")
    for english, forms in russian.items():
        if len(forms) == 1:
            assert tr(english) == forms[0]
            continue
        values = {name: 1 for name, _ in fields(english) if name != "n"}
        for n, form in zip(A_COUNT_FOR_EACH_FORM, forms, strict=True):
            assert tr_count("", english, n, **values) == form.format(n=n, **values)


def test_drills_are_sung_on_russian_syllables_and_songs_keep_their_words(home):
    use_language("ru")
    for exercise in Library(home).exercises():
        shown = with_note_names(exercise, Naming("cyrillic"))
        if "song" not in exercise.skills:
            assert not re.search("[a-z]", "".join(n.lyric for n in shown.notes)), exercise.id
        elif not exercise.solfege:
            assert shown == exercise


def test_the_example_of_typed_notes_is_the_same_tune_in_russian(russian):
    english = next(text for text in russian if text.startswith("do re mi"))
    tunes = [read_note_names(text) for text in (english, *russian[english])]
    assert tunes[0].notes == tunes[1].notes


def test_the_window_and_the_course_come_up_in_russian(room, app):
    save_settings(app.home, Settings(guide_seen=True, language="ru"))
    window = app.start()
    assert window.rail.buttons["settings"].text() == "Настройки"
    library = window.go("practise").library
    lengths = library.findChild(GeneratorForm).bars
    shown = {lengths.itemText(index) for index in range(lengths.count())}
    assert {"4 такта", "8 тактов"} <= shown
    page = app.practise(app.context.library.open("five-note-scale"))
    assert page.title.text() == "Гамма из пяти нот"
    standard = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    assert standard.buttons()[0].text() == "Отмена"


def test_a_new_singer_in_russian_starts_with_russian_note_names(room, app):
    save_settings(app.home, Settings(language="ru"))
    app.start()
    assert app.context.store.singer(app.context.singer.id).naming == Naming("cyrillic")


@pytest.mark.parametrize(("before", "after"), [("movable", "cyrillic"), ("german", "german")])
def test_note_names_follow_the_language_unless_others_were_chosen(room, app, before, after):
    window = app.start()
    app.context.change_singer(naming=Naming(before))
    window.go("settings").language.chosen.emit("ru")
    assert app.context.singer.naming.system == after


@pytest.mark.parametrize(
    ("system", "choice", "code", "january"),
    [
        ("ru_RU", "", "ru", "январь"),
        ("ru_RU", "en", "en", "January"),
        ("de_DE", "", "en", "January"),
        ("en_US", "ru", "ru", "январь"),
        ("en_US", "no such language", "en", "January"),
    ],
)
def test_dates_are_in_the_language_of_the_text(monkeypatch, system, choice, code, january):
    with monkeypatch.context() as patch:
        pretend_system(patch, system)
        use_language(choice)
        assert language_code(choice) == code
    assert QLocale().standaloneMonthName(1) == january

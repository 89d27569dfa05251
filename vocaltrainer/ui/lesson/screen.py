"""Find the note."""

from vocaltrainer.ui.screen import Screen


class LessonScreen(Screen):
    pass

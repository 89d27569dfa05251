"""The ways to edit an exercise that was made from a recording. Each loads when it is asked for."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.ui.context import Context

Then = Callable[[Exercise], object]  # given the exercise once it is saved
Opener = Callable[[QWidget, Context, Then, Exercise], None]


def can_be_mended(exercise: Exercise) -> bool:
    """Whether its notes lie over its recording as that is in the file."""
    teacher = exercise.teacher
    return teacher is not None and exercise.from_recording and teacher == Recording(teacher.path)


def ask_for_words(parent: QWidget, context: Context, then: Then, exercise: Exercise) -> None:
    from vocaltrainer.ui.library.words_dialog import WordsDialog

    dialog = WordsDialog(context, exercise, parent)
    dialog.saved.connect(then)
    dialog.open()


def mend_notes(parent: QWidget, context: Context, then: Then, exercise: Exercise) -> None:
    from vocaltrainer.ui.studio.mending import MendingDialog

    dialog = MendingDialog(context, exercise, parent)
    dialog.saved.connect(then)
    dialog.open()

"""A passage as an exercise of its own, which stays tied to its piece."""

from dataclasses import replace

from vocaltrainer.music.excerpt import excerpt
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.passage import passage_id
from vocaltrainer.scoring.places import passage_name
from vocaltrainer.store.library import shown_title
from vocaltrainer.store.saved_take import exercise_key


def cut_out(whole: Exercise, notes: range, title: str = "") -> Exercise:
    """Return the passage under the piece's title and its bars, and under an id of its own.

    So its takes are found with the piece's, but set no best score for it.
    """
    if len(notes) == len(whole.notes):
        return whole
    return replace(
        excerpt(whole, notes),
        title=f"{title or shown_title(whole)}, {passage_name(whole, notes)}",
        id=passage_id(exercise_key(whole), notes),
    )

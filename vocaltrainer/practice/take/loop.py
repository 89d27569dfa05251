"""Singing one phrase again and again, until it reaches a chosen score."""

from dataclasses import dataclass, replace

from vocaltrainer.language import tr
from vocaltrainer.music.excerpt import excerpt
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.library import shown_title

MOST_TRIES = 10  # a tired voice learns nothing more


@dataclass(frozen=True)
class PhraseLoop:
    whole: Exercise
    indices: range  # of the notes
    goal: float = 85.0  # the overall score to reach
    scores: tuple[float, ...] = ()

    @property
    def exercise(self) -> Exercise:
        """The phrase, under a name of its own so that it sets no best score for the whole."""
        if len(self.indices) == len(self.whole.notes):
            return self.whole
        first, last = self.indices.start + 1, self.indices.stop
        title = tr(
            "{title}, notes {first} to {last}",
            title=shown_title(self.whole),
            first=first,
            last=last,
        )
        return replace(excerpt(self.whole, self.indices), title=title, id="")

    def after(self, result: Result) -> "PhraseLoop":
        return replace(self, scores=(*self.scores, result.overall))

    @property
    def reached(self) -> bool:
        return any(round(score) >= self.goal for score in self.scores)  # as the singer sees it

    @property
    def finished(self) -> bool:
        return self.reached or len(self.scores) >= MOST_TRIES

    @property
    def status(self) -> str:
        goal, tries = round(self.goal), len(self.scores)
        if self.reached:
            return tr("You reached {goal} on try {tries}.", goal=goal, tries=tries)
        if not self.scores:
            return tr("The phrase repeats until you reach {goal}.", goal=goal)
        best = round(max(self.scores))
        if self.finished:
            return tr("Your best was {best}. Rest a moment, then try it slower.", best=best)
        return tr(
            "Try {next}: your best is {best} of the {goal} to reach.",
            next=tries + 1,
            best=best,
            goal=goal,
        )


def weakest_phrase(exercise: Exercise, result: Result) -> range:
    """Return the indices of the phrase that most needs practice."""

    def mean_score(phrase: range) -> float:
        notes = [result.notes[index] for index in phrase]
        scores = [s for n in notes for s in (n.pitch_score, n.rhythm_score) if s is not None]
        return sum(scores) / len(scores)

    return min(exercise.phrases(), key=mean_score)

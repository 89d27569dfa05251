"""A weakness in words."""

from vocaltrainer.language import mark, tr
from vocaltrainer.music.names import Naming
from vocaltrainer.practice.coach.readiness import Readiness
from vocaltrainer.practice.coach.weakness import Weakness
from vocaltrainer.store.statistics import WrongNotes

INTERVALS = {
    2: mark("Rising seconds"),
    3: mark("Rising thirds"),
    4: mark("Rising fourths"),
    5: mark("Rising fifths"),
    6: mark("Rising sixths"),
    7: mark("Rising sevenths"),
    8: mark("Rising octaves"),
    -2: mark("Falling seconds"),
    -3: mark("Falling thirds"),
    -4: mark("Falling fourths"),
    -5: mark("Falling fifths"),
    -6: mark("Falling sixths"),
    -7: mark("Falling sevenths"),
    -8: mark("Falling octaves"),
}

# For each kind, the sentence for an error below zero and the one for an error above it.
_FAULTS = {
    "above": (
        mark("You sing flat above {note}, by about {size} cents."),
        mark("You sing sharp above {note}, by about {size} cents."),
    ),
    "below": (
        mark("You sing flat below {note}, by about {size} cents."),
        mark("You sing sharp below {note}, by about {size} cents."),
    ),
    "interval": (
        mark("{intervals} come out narrow, by about {size} cents."),
        mark("{intervals} come out wide, by about {size} cents."),
    ),
    "degree": (
        mark("You sing degree {degree} of the scale flat, by about {size} cents."),
        mark("You sing degree {degree} of the scale sharp, by about {size} cents."),
    ),
    "pitch": (
        mark("You sing flat throughout, by about {size} cents."),
        mark("You sing sharp throughout, by about {size} cents."),
    ),
    "timing": (
        mark("You are rushing: notes start about {size} ms early."),
        mark("You are dragging: notes start about {size} ms late."),
    ),
}
_TIPS = {
    "above": (
        mark("Keep the breath moving, and let the sound get lighter as it rises."),
        mark("Use less push on the high notes."),
    ),
    "below": (
        mark("Keep low notes bright, and do not press down on them."),
        mark("Let the voice settle all the way down, without forcing."),
    ),
    "interval": (
        mark("Hear the second note before you sing it, and go the whole way."),
        mark("Hear the second note before you sing it, and land gently."),
    ),
    "degree": (mark("Think that note a little higher."), mark("Think that note a little lower.")),
    "pitch": (
        mark("Listen to the starting note, and aim for the top of each pitch."),
        mark("Listen to the starting note, and ease into each pitch."),
    ),
    "timing": (
        mark("Wait for the click, and give long notes their full length."),
        mark("Breathe a beat ahead. If you feel in time, calibrate the delay in Settings."),
    ),
}
FEWEST_WRONG_NOTES, WRONG_SHARE = 3, 0.1
ROUNDING = 5  # cents or milliseconds; any finer would claim more than is known


def describe(weakness: Weakness, naming: Naming) -> str:
    size = abs(weakness.error) * (1000 if weakness.kind == "timing" else 1)
    return tr(
        _FAULTS[weakness.kind][weakness.error > 0],
        size=ROUNDING * round(size / ROUNDING),
        note=naming.with_octave(weakness.where),
        intervals=tr(INTERVALS.get(weakness.where, "")) if weakness.kind == "interval" else "",
        degree=weakness.where,
    )


def tip(weakness: Weakness) -> str:
    return tr(_TIPS[weakness.kind][weakness.error > 0])


def describe_wrong_notes(wrong: WrongNotes) -> str:
    """Return a sentence, or nothing if there are no more wrong notes than anyone sings."""
    if wrong.count < FEWEST_WRONG_NOTES or wrong.share < WRONG_SHARE:
        return ""
    return tr(
        "Wrong notes in your latest takes: {count} of {total}. Listen to each exercise first, "
        "and sing it slowly.",
        count=wrong.count,
        total=wrong.of,
    )


def describe_readiness(ready: Readiness) -> str:
    """Return what comes before leaps for this singer, or nothing."""
    if not ready.matches:
        return tr(
            "Matching a note that you hear is the thing to work on, as it is for many singers. "
            "Find the note teaches it. Your exercises stay small, and leaps can wait."
        )
    if not ready.steps_in_tune:
        return tr(
            "Your steps from note to note are not yet in tune. Leaps can wait until they are."
        )
    return ""

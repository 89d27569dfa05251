"""Holding back on speakers, step by step, until the singer can be scored fairly."""

from enum import IntEnum

from vocaltrainer.language import tr
from vocaltrainer.practice.live.loudness import SOFTER, SpeakerEcho
from vocaltrainer.practice.take.plan import PlayedLine, Role, TakeOptions, TakePlan

APART = 0.4  # of its volume: so much of a sound that is not in unison falls on the voice's partials
SOFTER_CLICK = 0.6
LEAST_CLICK_VOLUME = 0.3  # once the melody is gone, the beat is all there is to go by


class Restraint(IntEnum):
    NONE = 0
    SOFTER = 1
    NO_UNISON = 2
    TURNS = 3  # only the click sounds while they sing

    def volume(self, line: PlayedLine, options: TakeOptions) -> float:
        wanted = options.volume(line.role, line.fader)
        if self == Restraint.NONE or line.before_singing:
            return wanted
        if line.role == Role.CLICK:
            least = LEAST_CLICK_VOLUME if self >= Restraint.NO_UNISON else 0.0
            return max(SOFTER_CLICK * wanted, least)
        dropped = self == Restraint.TURNS or (self == Restraint.NO_UNISON and line.in_unison)
        return 0.0 if dropped else SOFTER * wanted

    def notice(self, *, in_turns: bool) -> str:
        if self == Restraint.SOFTER:
            return tr("Playing more softly, so that you are heard over the speakers.")
        if self == Restraint.NO_UNISON:
            return tr("The speakers are too loud to play your own notes while you sing.")
        if in_turns:
            return tr("The speakers drown your voice, so each phrase plays before you sing it.")
        return tr("The speakers drown your voice, so only the click plays while you sing.")


def restraint_for(
    plan: TakePlan, options: TakeOptions, echo: SpeakerEcho | None, voice_db: float
) -> Restraint:
    """Return the least that leaves a singer of this loudness clear of the echo."""
    lines = [line for line in plan.lines if line.role != Role.CLICK and not line.before_singing]

    def fair(step: Restraint) -> bool:
        # The other parts share one volume, which allows for several notes at once.
        loudest: dict[tuple[Role, bool], float] = {}
        for line in lines:
            volume = step.volume(line, options) * (1 if line.in_unison else APART)
            kind = line.role, line.in_unison
            loudest[kind] = max(volume, loudest.get(kind, 0.0))
        return not (echo and echo.drowns(voice_db, *loudest.values()))

    return next(filter(fair, Restraint))

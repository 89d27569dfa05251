"""The choice of how a take is heard."""

from collections.abc import Sequence

from vocaltrainer.language import mark, tr
from vocaltrainer.practice.take.renditions import Rendition
from vocaltrainer.ui.widgets.controls import Choice

TITLES = {
    Rendition.AS_SUNG: mark("As sung"),
    Rendition.IN_TUNE: mark("Moved into tune"),
    Rendition.ACCOMPANIED: mark("With accompaniment"),
}


class RenditionChoice(Choice):
    def __init__(self) -> None:
        super().__init__(tr("How to hear the take"), {})
        self.setToolTip(tr("Hear the same voice on the right notes, or with the music"))

    def offer(self, renditions: Sequence[Rendition]) -> None:
        """Go back to the take as it was sung, so that a tuned one is never mistaken for it."""
        self.set_options({way: tr(TITLES[way]) for way in renditions})
        self.setVisible(len(renditions) > 1)

"""A screen has one obvious next action, and which one it is can change."""

from vocaltrainer.ui.widgets.controls import Button


class LeadingButton(Button):
    def lead(self, leads: bool) -> None:
        """Become the primary button, or a plain one."""
        kind = "primary" if leads else ""
        if self.property("kind") != kind:
            self.setProperty("kind", kind)
            self.style().unpolish(self)
            self.style().polish(self)
            self._colour()

"""The singer's range: measured by singing, or taken from a voice type."""

from vocaltrainer.language import tr
from vocaltrainer.music.singer import VOICE_TYPES, VoiceRange
from vocaltrainer.practice.live.range_finding import RangeFinder
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.devices.range_keys import RangeKeys
from vocaltrainer.ui.devices.watching import Watching
from vocaltrainer.ui.screen import keep_focus_on
from vocaltrainer.ui.widgets.controls import Button, Choice, Label
from vocaltrainer.ui.widgets.layout import STRETCH, column, row


class RangeTest(Watching):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.finder: RangeFinder | None = None
        self._frames = context.live_audio.named_frames()
        self.heading = Label(role="heading")
        self.instruction = Label(role="muted", wrap=True)
        self.keys = RangeKeys()
        self.go = Button(tr("Find my range"), "microphone", on_click=self.toggle)
        self.cancel = Button(tr("Cancel"), kind="quiet", on_click=self.leave)
        self.voice_type = Choice(tr("Voice type"), {})
        actions = row(self.go, self.cancel, self.voice_type, STRETCH)
        self.setLayout(column(self.heading, self.instruction, self.keys, actions))
        self.voice_type.chosen.connect(self._keep)
        context.singer_changed.connect(self.leave)
        self.leave()

    def toggle(self) -> None:
        """Begin the test, or move on to its next step."""
        keep_focus_on(self)
        if self.finder:
            self.finder.advance()
        elif self._can_listen():
            self.finder, self._frames = RangeFinder(), self.context.live_audio.named_frames()
        self.refresh()

    def leave(self) -> None:
        if self.cancel.hasFocus() or self.go.hasFocus():
            keep_focus_on(self)
        self.finder = None
        voice = self.context.singer.range
        types: dict[VoiceRange | None, str] = {r: tr(name) for name, r in VOICE_TYPES.items()}
        other = {} if voice in types else {None: tr("Choose a voice type")}
        self.voice_type.set_options({**other, **types}, voice)
        self.refresh()

    def refresh(self) -> None:
        finder = self.finder
        self.cancel.setVisible(finder is not None)
        self.voice_type.setVisible(finder is None)
        if finder is None:
            self._show_range()
            return
        finder.push(self._frames.read())
        if finder.step == "done":
            self._keep(finder.range)
        elif not self._can_listen():
            self.leave()
        else:
            self._show_step(finder)

    def _can_listen(self) -> bool:
        return (
            self.context.live_audio.state == "listening"
            and not self.context.live_audio.demonstrating
        )

    def _show_range(self) -> None:
        singer = self.context.singer
        self._offer(tr("Find my range"), "microphone", self._can_listen())
        if voice := singer.range:
            low, high = map(singer.naming.with_octave, (voice.low, voice.high))
            self.heading.setText(tr("{low} to {high}", low=low, high=high))
            self.instruction.setText(tr("Every exercise opens in a key that suits this range."))
            self.keys.show_range(voice.low, voice.high, None, singer.naming)
        else:
            self.heading.setText(tr("No range yet"))
            self.instruction.setText(
                tr("Sing your lowest and highest notes, or choose a voice type.")
            )
            self.keys.show_range(None, None, None, singer.naming)

    def _show_step(self, finder: RangeFinder) -> None:
        if finder.step == "low":
            self.heading.setText(tr("Go down"))
            text = tr(
                "Sing “ah” and step down, holding each note. Stop at the lowest that is easy."
            )
            self._offer(tr("That is my lowest"), "arrow-down", finder.can_advance)
        else:
            self.heading.setText(tr("Now go up"))
            text = tr("Step up, holding each note. Stop at the highest you sing without strain.")
            self._offer(tr("That is my highest"), "arrow-up", finder.can_advance)
        self.instruction.setText(text)
        high = max(finder.high or 0, finder.low or 0) or None
        self.keys.show_range(finder.low, high, finder.pitch, self.context.singer.naming)

    def _offer(self, text: str, icon: str, enabled: bool) -> None:
        if text != self.go.accessibleName():
            self.go.relabel(text, icon)
        self.go.setEnabled(enabled)

    def _keep(self, voice: VoiceRange | None) -> None:
        if voice:
            self.context.change_singer(range=voice)

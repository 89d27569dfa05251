import pytest
from PySide6.QtCore import Qt
from pytest import approx

from testing import voices
from testing.rig.fake import FakeDevice
from tests.ui.live import PATIENCE_MS
from vocaltrainer.music.singer import VOICE_TYPES, VoiceRange
from vocaltrainer.store.settings import load_settings
from vocaltrainer.ui.devices.range_test import RangeTest
from vocaltrainer.ui.guide.screen import FIRST_EXERCISE, STEPS, FirstMinute
from vocaltrainer.ui.settings.screen import DevicePanel


@pytest.fixture
def until(qtbot):
    return lambda condition: qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)


@pytest.fixture
def show(room, context, qtbot, until):
    kept = []  # qtbot holds a widget only weakly

    def shown(kind, state="listening"):
        live_audio = context.live_audio
        room.opened.append(live_audio)
        live_audio.start(context.settings)
        until(lambda: live_audio.state == state and not live_audio.connecting)
        widget = kind(context)
        qtbot.addWidget(widget)
        kept.append(widget)
        widget.show()
        return widget

    return shown


def pick(choice, text):
    choice.setCurrentIndex(choice.findText(text))
    choice.activated.emit(choice.currentIndex())


def test_a_chosen_microphone_and_channel_are_used_and_remembered(room, show, until, context, home):
    room.devices.append(FakeDevice("<b>Interface", inputs=2))
    choice = show(DevicePanel).choice
    pick(choice.input, "<b>Interface")
    until(
        lambda: context.live_audio.device_names[0] == "<b>Interface" and choice.channel.count() == 3
    )
    pick(choice.channel, "Channel 2")
    stored = load_settings(home)
    assert (stored.input_device, stored.input_channel) == ("<b>Interface", 1)


def test_calibrating_shows_and_stores_the_delay_and_a_hand_can_change_it(
    room, show, until, context, home
):
    room.bleed, room.delay = 0.2, 0.21
    calibrator = show(DevicePanel).calibrator
    calibrator.by_loop.click()
    until(lambda: "speakers" in calibrator.status.text())
    assert calibrator.delay.value() == approx(210, abs=2)
    calibrator.delay.setValue(250)
    assert context.live_audio.delay == 0.25
    assert [(c.delay, c.method) for c in load_settings(home).calibrations] == [(0.25, "hand")]


def test_a_failed_calibration_says_why_and_stores_nothing(show, until, context):
    calibrator = show(DevicePanel).calibrator
    calibrator.by_loop.click()
    until(calibrator.failure.isVisible)
    assert "clapping" in calibrator.failure.text() and context.settings.calibrations == ()


def test_the_range_test_runs_hands_free_into_the_profile(room, show, until, context):
    test = show(RangeTest)
    test.go.click()
    room.sing(voices.sing([(0, 1, 50), (1, 2, 45), (5.5, 6.5, 60), (6.5, 7.5, 65)]))
    until(lambda: context.singer.range)
    assert context.store.singer().range == VoiceRange(45, 65)
    assert test.heading.text() == "A2 to F4"


def test_a_voice_type_sets_the_range(show, context):
    pick(show(RangeTest).voice_type, "Child")
    assert context.singer.range == VOICE_TYPES["Child"]


def test_the_guide_hears_the_singer_and_ends_in_a_first_exercise(room, show, until, context, qtbot):
    guide = show(FirstMinute)
    guide.activate()
    room.sing(voices.sing([(0, 2, 57)]))
    until(lambda: "hears you well" in guide.microphone.verdict)
    with qtbot.waitSignal(context.exercise_wanted, timeout=PATIENCE_MS) as request:
        for _ in STEPS:
            guide.toggle()
    assert request.args[0].id == FIRST_EXERCISE
    assert context.settings.guide_seen


def test_enter_goes_to_the_guides_next_step(show, until, qtbot):
    guide = show(FirstMinute)
    guide.activateWindow()
    guide.activate()
    until(guide.hasFocus)
    qtbot.keyClick(guide, Qt.Key.Key_Return)
    assert guide.step == 1


@pytest.mark.parametrize(
    ("step", "button"), [(1, lambda g: g.calibrator.by_loop), (2, lambda g: g.range_test.go)]
)
def test_a_button_that_disables_itself_does_not_pass_the_focus_to_another(
    show, until, step, button
):
    guide = show(FirstMinute)
    guide.activateWindow()
    guide.show_step(step)
    button(guide).setFocus()
    until(button(guide).hasFocus)
    button(guide).click()
    assert not button(guide).isEnabled()
    assert guide.focusWidget() in (guide.calibrator, guide.range_test)  # or Space would press Skip
    guide.hide()


def test_the_guide_can_be_skipped_for_good(show, home):
    show(FirstMinute).skip.click()
    assert load_settings(home).guide_seen


def test_with_no_microphone_the_guide_offers_a_demonstration(room, show, until):
    del room.devices[0]
    guide = show(FirstMinute, "no-input")
    guide.activate()
    until(lambda: "No microphone" in guide.banner.text)
    guide.demonstrate()
    until(lambda: guide.microphone.trace.tuner.name)
    assert "built-in singer" in guide.banner.text

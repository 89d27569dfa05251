"""The Parts control of an exercise's page."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from testing import voices
from testing.chorale import chorale
from tests.ui import reach
from vocaltrainer.formats.engraving.engraver import SPACE
from vocaltrainer.formats.engraving.systems import _parsed, _tops, engrave_system
from vocaltrainer.music.excerpt import excerpt
from vocaltrainer.music.mix import OWN
from vocaltrainer.music.singer import VoiceRange


def opened(app, part=None):
    app.start()
    library = app.context.library
    return app.practise(library.open(library.add(chorale(part))))


def choose(choice, index):
    choice.setCurrentIndex(index)
    choice.activated.emit(index)


def test_two_clicks_silence_a_part_while_the_music_plays_on(room, app, qtbot):
    page = opened(app, "Alto")
    parts = page.controls.parts
    page.controls.tempo.setValue(20)
    app.context.change_settings(click_volume=0)
    page.listen_button.click()

    def sounding():
        return room.played.read(room.played.count - 4800, room.played.count).any()

    app.until(sounding)
    qtbot.mouseClick(parts, Qt.MouseButton.LeftButton)
    qtbot.mouseClick(parts.faders.rows[1].mute, Qt.MouseButton.LeftButton)
    assert page.setup.mix.gain(1) == 0 and parts.property("lit") and sounding()
    assert not list(reach.unnamed(parts.panel))
    for number in (OWN, 3, 4):
        parts.faders.rows[number].volume.setValue(0)
    app.until(lambda: not sounding())
    assert page.performance.state == "listening"
    parts.faders.rows[1].solo.click()
    app.until(sounding)


def test_part_and_verse_change_in_place_and_keep_the_key_tempo_and_mix(room, app):
    page = opened(app)
    app.context.change_singer(range=VoiceRange(43, 62))
    parts, soprano = page.controls.parts, page.setup.written.id
    assert page.setup.semitones == 0
    page.controls.lower_button.click()
    page.controls.tempo.setValue(60)
    for number in (2, 4):
        parts.faders.rows[number].mute.click()
    choose(parts.verse, 1)
    choose(parts.part, 1)
    app.until(lambda: page.title.text() == "Chorale: Alto")
    first = page.setup.exercise.notes[0]
    assert (first.pitch, first.duration, first.lyric) == (61, 1, "Eve")
    muted = [row.name.text() for row in parts.faders.rows.values() if row.mute.isChecked()]
    assert muted == ["Bass"] and page.setup.mix.gain(OWN) == 1
    assert page.setup.written.id != soprano
    choose(parts.part, 0)
    app.until(lambda: page.setup.written.id == soprano)


def test_music_with_no_parts_has_no_control_and_inherits_no_mix(room, app):
    page = opened(app, "Alto")
    assert page.controls.parts.isVisible()
    page.controls.parts.faders.rows[1].solo.click()
    app.practise(voices.tune([60, 62]))
    assert not page.controls.parts.isVisible() and page.setup.mix.gain(OWN) == 1


def test_the_other_staves_come_and_go_on_request(room, app):
    page = opened(app, "Alto")
    staff = page.stage.staff
    app.until(lambda: staff.ready)
    alone = staff.height()
    page.controls.parts.staves.click()
    app.until(lambda: staff.ready and staff.height() > alone)
    assert staff.source.engraving.staves == 4 and staff.note_x(0) < staff.note_x(1)
    page.controls.parts.staves.click()
    app.until(lambda: staff.ready and staff.height() == alone)
    assert staff.source.engraving.staves == 1


@pytest.mark.parametrize(("height", "keeps_grid"), [(640, False), (900, True)])
def test_in_a_short_window_the_staves_take_the_grids_place(room, app, height, keeps_grid):
    page = opened(app, "Alto")
    stage = page.stage
    app.window.resize(1024, height)
    page.controls.parts.staves.click()
    app.until(lambda: stage.staff.ready and stage.staff.height() > 300)
    assert stage.grid.isVisible() == keeps_grid and stage.tuner.isVisible()
    page.controls.parts.staves.click()
    app.until(lambda: stage.grid.isVisible() and stage.staff.width() == stage.width())


def test_the_staves_of_all_strips_meet_and_only_the_singers_notes_are_marked():
    alto = chorale("Alto")
    engraving = engrave_system(alto)

    def places(strip):
        page = _parsed(strip)
        staves = (
            g for g in page.iter("g") if g.get("transform") and g.find("path[@color]") is not None
        )
        moved = {float(g.get("transform").split()[1][:-1]) + _tops(g)[0] for g in staves}
        return tuple(sorted(y - min(moved) for y in moved))

    (shared,) = {places(strip) for strip in (*engraving.strips, *engraving.openings.values())}
    assert len(engraving.strips) > 1 and len(shared) == 4
    assert shared[1] + 4 * SPACE < engraving.box[1] < shared[2]
    heads = [index for strip in engraving.strips for index, _ in strip.heads]
    assert heads == list(range(len(alto.notes)))


def test_a_voice_that_rests_through_a_passage_still_has_its_staff():
    passage = excerpt(chorale("Alto"), range(4))
    resting = tuple(note for note in passage.accompaniment if note.part != 1)
    assert engrave_system(replace(passage, accompaniment=resting)).staves == 4

import pytest
from PySide6.QtCore import Qt
from pytest import approx

from testing.voices import ideal_track
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.note import Note
from vocaltrainer.ui.studio.corrections import SHORTEST_SECONDS, Corrections
from vocaltrainer.ui.studio.drafts import Drafts

NOTES = (Note(0, 1, 60), Note(1, 3, 62), Note(4, 5, 64))


def chosen(index, notes=NOTES):
    corrections = Corrections(notes, ideal_track(NOTES), 5.5)
    corrections.current = index
    return corrections


def spans(corrections):
    return [(note.onset, note.offset) for note in corrections.notes]


def test_a_shared_boundary_moves_for_both_notes():
    corrections = chosen(0)
    corrections.drag("offset", 0.5)
    assert spans(corrections) == [(0, 1.5), (1.5, 3), (4, 5)]


@pytest.mark.parametrize(
    ("part", "seconds", "span"),
    [
        ("onset", -9, (3, 5)),
        ("onset", 9, (5 - SHORTEST_SECONDS, 5)),
        ("offset", 9, (4, 5.5)),
        ("whole", -9, (3, 4)),
        ("whole", 9, (4.5, 5.5)),
    ],
)
def test_a_note_stops_at_its_neighbour_and_at_the_end(part, seconds, span):
    corrections = chosen(2)
    corrections.drag(part, seconds)
    assert spans(corrections) == [(0, 1), (1, 3), span]


def test_merging_keeps_the_longer_pitch_and_splitting_finds_both_again():
    corrections = chosen(0)
    corrections.merge()
    assert corrections.notes[0] == Note(0, 3, 62)
    corrections.split(1.0)
    assert [note.pitch for note in corrections.notes] == approx([60, 62, 64])


def test_a_new_note_fills_only_the_gap_and_needs_singing():
    corrections = chosen(None, NOTES[::2])
    assert corrections.add(0.5, 3)
    assert spans(corrections)[1] == (1, 3)
    assert corrections.notes[1].pitch == approx(62)
    assert not corrections.add(3.1, 3.9)


def test_a_new_change_ends_what_could_be_redone():
    corrections = chosen(2)
    for _ in NOTES:
        corrections.delete()
    assert corrections.note is None
    corrections.undo()
    assert corrections.notes == NOTES[:1]
    corrections.drag("whole", 0, 1)
    assert not corrections.can_redo


@pytest.mark.parametrize("contents", ["{broken", '{"version": 2, "notes": []}'])
def test_a_draft_that_cannot_be_read_is_set_aside(tmp_path, contents):
    (tmp_path / "corrections").mkdir()
    (tmp_path / "corrections" / "key.json").write_text(contents)
    with pytest.raises(VocalTrainerError):
        Drafts(tmp_path).read("key")
    assert (tmp_path / "corrections" / "key.unread").read_text() == contents


def test_arrows_in_the_list_of_tools_pass_the_notes_by_and_change_none(user):
    user.open()
    user.tool("notes")
    user.press("Right")
    before = user.notes
    user.screen.choice.setFocus()
    user.qtbot.keyClick(user.screen.choice, Qt.Key.Key_Down)
    user.settle()
    assert (user.screen.choice.value, user.notes) == ("engines", before)

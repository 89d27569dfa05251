from dataclasses import replace
from pathlib import Path

import pytest

from testing.voices import RATE, sing, tune
from vocaltrainer import language
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Recording
from vocaltrainer.music.melodies import Recipe, generate
from vocaltrainer.store.library import Library, shown_title

SONG = tune([60, 64, 67], title="Moon {and} <b>stars</b>")


@pytest.fixture
def library(home):
    return Library(home)


def found(library, text):
    return [entry.id for entry in library.search(text)]


def test_an_added_exercise_comes_back_and_is_kept_only_once(library):
    song = library.add(SONG)
    assert library.open(song) == replace(SONG, id=song)
    assert library.add(SONG) == song
    assert found(library, "moon stars") == [song]


def test_adding_the_original_again_does_not_undo_an_edit(library):
    song = library.add(SONG)
    library.update(song, replace(SONG, title="Edited"))
    assert library.add(SONG) != song
    assert library.open(song).title == "Edited"


def test_recordings_are_copied_and_move_with_the_home(library, home, tmp_path):
    track = tmp_path / "band.wav"
    write_audio(track, sing(SONG.notes), RATE)
    song = library.add(replace(SONG, backing=Recording(str(track), start=1.5)))
    sound = track.read_bytes()
    track.unlink()
    backing = Library(home.rename(tmp_path / "moved")).open(song).backing
    assert Path(backing.path).read_bytes() == sound and backing.start == 1.5


def test_a_missing_recording_adds_nothing(library):
    with pytest.raises(VocalTrainerError, match="Cannot copy gone"):
        library.add(replace(SONG, backing=Recording("gone.wav")))
    assert found(library, "moon") == []


def test_only_own_exercises_can_be_removed(library):
    song = library.add(SONG)
    library.remove(song)
    for unremovable in (song, "five-note-scale", "..", ""):
        with pytest.raises(VocalTrainerError):
            library.remove(unremovable)
    assert found(library, "moon") == []


@pytest.mark.parametrize(
    ("old", "new", "cause"), [(b'"version":1', b'"version":2', "newer"), (b"]", b"", "damaged")]
)
def test_an_unreadable_exercise_stays_listed_and_says_why(library, home, old, new, cause):
    song = library.add(SONG)
    document = home / "library" / song / "exercise.json"
    document.write_bytes(document.read_bytes().replace(old, new))
    assert song in found(library, "")
    assert song not in [exercise.id for exercise in library.exercises()]
    with pytest.raises(VocalTrainerError, match=cause):
        library.open(song)


def test_search_ignores_case_accents_and_order(library):
    assert found(library, "JACQUES frere") == ["frere-jacques"]
    assert "harmonic-minor" in found(library, "scale min")
    assert found(library, "zebra") == []


def test_bundled_text_is_translated_and_found_in_both_languages(library):
    own = library.open(library.add(replace(SONG, title="Five-note scale")))
    language.install(lambda text, _: "Пентахорд" if text == "Five-note scale" else "")
    try:
        assert found(library, "пента") == ["five-note-scale"]
        assert "five-note-scale" in found(library, "five-note scale")
        assert shown_title(library.open("five-note-scale")) == "Пентахорд"
        assert shown_title(own) == "Five-note scale"
    finally:
        language.install(None)


def test_a_generated_melody_opens_by_its_id(library):
    melody = generate(Recipe())
    assert library.open(melody.id) == melody


def test_the_same_notes_with_another_backing_are_another_exercise(library, tmp_path):
    backings = []
    for name in ("piano", "band"):
        (tmp_path / name).write_text(name)
        backings.append(Recording(str(tmp_path / name)))
    backings.append(replace(backings[0], start=2.0))
    ids = [library.add(replace(SONG, backing=backing)) for backing in backings]
    kept = [library.open(each).backing for each in ids]
    heard = [(Path(backing.path).read_text(), backing.start) for backing in kept]
    assert heard == [("piano", 0), ("band", 0), ("piano", 2)]
    assert library.add(replace(SONG, backing=backings[1])) == ids[1]


def test_a_library_that_cannot_be_written_says_so(library, home):
    home.mkdir()
    (home / "library").write_text("in the way")
    with pytest.raises(VocalTrainerError, match="Cannot store"):
        library.add(SONG)

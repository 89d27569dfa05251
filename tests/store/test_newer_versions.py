"""A later version may lay its files out in any way. They are refused by name, and never changed."""

import numpy as np
import pytest

from testing.results import SCALE, add_take
from testing.voices import RATE
from tests.formats.scores import zipped
from tests.store.recorder import SOUND
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.singer import Singer
from vocaltrainer.store.backup import MANIFEST, restore
from vocaltrainer.store.library import Library
from vocaltrainer.ui.studio.drafts import Drafts

NEWER = '{"version": 2, "layout": "unheard of"}'


def refused():
    return pytest.raises(VocalTrainerError, match="newer version")


def test_an_exercise_is_listed_as_newer_and_not_saved_over(home):
    library = Library(home)
    song = library.add(SCALE)
    document = home / "library" / song / "exercise.json"
    document.write_text(NEWER)
    assert "newer version" in library.entries()[-1].title
    with refused():
        library.open(song)
    with refused():
        library.update(song, SCALE)
    assert document.read_text() == NEWER


def test_an_unfinished_take_waits_for_the_version_that_began_it(store):
    writer = store.begin_take(1, SCALE, RATE)
    writer.write(SOUND)
    writer.abandon()
    marker = store.files.marker(writer.id)
    understood = marker.read_bytes()
    marker.write_text(NEWER)
    assert (store.recover(), marker.read_text()) == ([], NEWER)
    marker.write_bytes(understood)
    assert [take.duration for take in store.recover()] == [len(SOUND) / RATE]


def test_a_track_is_refused(store):
    take = add_take(store)
    np.savez(store.files.analysis(take.id), record=np.frombuffer(NEWER.encode(), np.uint8))
    with refused():
        store.track(take.id)


def test_the_spare_profiles_are_not_saved_over(store, home):
    (home / "profiles.json").write_text(NEWER)
    store.save_singer(Singer(name="Second"))
    assert (home / "profiles.json").read_text() == NEWER


def test_a_backup_is_refused(home, tmp_path):
    (tmp_path / "backup.zip").write_bytes(zipped({MANIFEST: NEWER}))
    with refused():
        restore(home, tmp_path / "backup.zip")


def test_corrected_notes_are_refused(home):
    (home / "corrections").mkdir(parents=True)
    (home / "corrections" / "song.json").write_text(NEWER)
    with refused():
        Drafts(home).read("song")

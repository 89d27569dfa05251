from pytest import approx

from vocaltrainer.music.note import Note
from vocaltrainer.voice.segmentation import rate_segmentation

REFERENCE = [Note(0, 1, 60), Note(1, 2, 62), Note(3, 4, 64)]


def test_a_merge_misses_a_boundary_and_a_split_adds_one():
    rating = rate_segmentation([Note(0.05, 2, 61), Note(3, 3.5, 64), Note(3.5, 4, 64)], REFERENCE)
    assert (rating.found, rating.missed, rating.extra) == ((0, 2, 3, 4), (1,), (3.5,))
    assert rating.f_measure == approx(80)


def test_one_boundary_is_found_only_once():
    rating = rate_segmentation([Note(0, 0.04, 60), Note(0.04, 1, 60)], REFERENCE[:1])
    assert (rating.found, rating.extra) == ((0, 1), (0.04,))


def test_with_no_notes_everything_is_missed():
    assert rate_segmentation([], REFERENCE).missed == (0, 1, 2, 3, 4)

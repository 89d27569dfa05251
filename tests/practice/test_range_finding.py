from testing import voices
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.live.range_finding import RangeFinder


def found(notes, **options):
    finder, track = RangeFinder(), voices.ideal_track(notes, **options)
    finder.push(track)
    finder.push(Track.from_f0([track.times[-1] + 3], [0]))
    return finder


def test_held_notes_count_with_their_vibrato_and_a_rest_ends_each_step():
    finder = found([(0, 1, 52), (1, 2, 48), (2, 3, 45), (6, 7, 60), (7, 8, 67)], vibrato=60)
    assert (finder.step, finder.range) == ("done", VoiceRange(45, 67))


def test_a_squeak_and_a_slide_do_not_count():
    slide = Note(1, 3, 48, end_pitch=36)
    finder = found([(0, 1, 48), slide, (6, 7, 64), (7, 7.3, 79)])
    assert finder.range == VoiceRange(48, 64)


def test_less_than_a_fifth_is_not_taken_for_a_range():
    finder = found([(0, 1, 48), (4, 5, 50)])
    assert (finder.step, finder.range) == ("high", None)

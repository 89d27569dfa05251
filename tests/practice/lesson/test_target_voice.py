import numpy as np
import pytest

from testing import voices
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.practice.lesson.target_voice import TargetVoice, plain_notes, slide_notes

RATE = 48000
HELD = voices.sing([(0, 1.2, 52.4)], tail=0)
NOISE = np.random.default_rng(0).normal(0, 0.1, len(HELD)).astype(np.float32)


def sound(voice, notes):
    playback = voice.arrangement(notes)(RATE)
    mix = np.zeros(playback.length, np.float32)
    playback.add_to(mix, 0)
    return mix


@pytest.mark.parametrize("voice", [TargetVoice(), TargetVoice(HELD, voices.RATE)])
@pytest.mark.parametrize("notes", [plain_notes([52.4, 59.4, 47.4]), slide_notes(52.4, 56.4)])
def test_either_voice_sings_the_very_pitches(voice, notes):
    track = track_pitch(sound(voice, notes), RATE)
    for note in notes:
        middle = (note.pitch + (note.end_pitch or note.pitch)) / 2
        heard = np.nanmedian(track.between(note.onset + 0.1, note.offset - 0.1).pitch)
        assert heard == pytest.approx(middle, abs=0.3 if note.end_pitch else 0.1)


@pytest.mark.parametrize(
    ("recording", "serves"),
    [(HELD, True), (np.clip(30 * HELD, -1, 1), False), (NOISE, False), (0 * HELD, False)],
)
def test_the_model_stands_in_for_a_recording_that_will_not_serve(recording, serves):
    notes = plain_notes([55])
    own, model = sound(TargetVoice(recording, voices.RATE), notes), sound(TargetVoice(), notes)
    assert np.array_equal(own, model) != serves

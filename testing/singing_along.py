"""Handing a finished take to the live marks, as a running one would."""

STEP_FRAMES = 3


def follow_live(follower, track):
    """Yield the time and the marks after each step."""
    for first in range(0, len(track), STEP_FRAMES):
        piece = track[first : first + STEP_FRAMES]
        follower.push(piece)
        yield float(piece.times[-1]), follower.marks

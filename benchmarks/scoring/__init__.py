"""From pitch to notes, scores and advice."""

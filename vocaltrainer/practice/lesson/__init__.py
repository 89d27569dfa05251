"""Find the note: the lesson for someone who cannot yet match a pitch."""

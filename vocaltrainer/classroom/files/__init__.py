"""The three files that pass between a teacher and a pupil."""

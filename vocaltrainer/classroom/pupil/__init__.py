"""A pupil's side: homework, and handing it in."""

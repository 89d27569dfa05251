"""Charts of a singer's progress, on the screen and on paper."""

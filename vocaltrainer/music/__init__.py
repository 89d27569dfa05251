"""Plain values: pitches, names, tunings, notes and exercises."""

"""Measures of a voice: vibrato, formants, range, scales and separation."""

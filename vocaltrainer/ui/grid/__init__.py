"""The note grid: piano keys at the left, the scale shaded, bars for targets, the trace on top."""

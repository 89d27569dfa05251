"""Trains the read-out of the engine `masking`, on generated sound alone: `python -m training`."""

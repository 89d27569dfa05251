"""An exercise as it is written down, for every writer of notation."""

"""Tables of numbers, and scales."""

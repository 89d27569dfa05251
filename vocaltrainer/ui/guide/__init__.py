"""The short guide of a first start."""

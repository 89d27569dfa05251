"""The Studio's measures."""

"""Sound files: reading, writing, tracking and separating them."""

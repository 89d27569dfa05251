"""Sound devices and synthesis."""

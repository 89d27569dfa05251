"""The running app, on the virtual sound card."""

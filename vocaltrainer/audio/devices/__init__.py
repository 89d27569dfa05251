"""Sound devices: finding them, keeping them open, and what comes from the microphone."""

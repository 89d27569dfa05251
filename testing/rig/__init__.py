"""Sound cards to sing into: a fake one, and a virtual one that PortAudio sees."""

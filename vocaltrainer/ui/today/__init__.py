"""The Today screen: the coach's plan, and the voice check."""

"""The Class screen, for pupils and teachers."""

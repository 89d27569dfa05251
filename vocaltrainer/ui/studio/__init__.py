"""The Studio: one picture of a recording, with tools to measure it at the side."""

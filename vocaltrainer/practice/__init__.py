"""Running a take, and choosing what to sing next."""

"""One take: its plan, its clock, and the run that follows them."""

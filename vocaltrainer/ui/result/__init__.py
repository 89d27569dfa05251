"""A scored take: its totals, its trace and staff, each note, and its sound."""

"""Pictures: the staff, sheet music and melograms."""

"""Looking back over past takes."""

"""A teacher's side: setting homework, and reading the results."""

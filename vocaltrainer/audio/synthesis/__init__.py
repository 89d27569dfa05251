"""Making the sounds that the app plays."""

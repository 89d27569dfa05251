"""Other people's files, and the class server."""

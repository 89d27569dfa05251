"""The class server. Only `school`, `shelf` and `throttle` can be imported without FastAPI."""

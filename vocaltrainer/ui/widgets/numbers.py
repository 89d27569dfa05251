"""Numbers as the screens write them."""


def signed(value: float, places: int = 0) -> str:
    """Return the number with a plus or a true minus sign. Zero has neither."""
    if round(value, places) == 0:
        return f"{0:.{places}f}"
    return f"{value:+.{places}f}".replace("-", "−")

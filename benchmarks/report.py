"""Printing figures against their floors."""

from collections.abc import Iterable

Figure = tuple[str, float, str, float]  # name, value, ">=" or "<=", limit


def report(figures: Iterable[Figure]) -> int:
    """Print a line for each figure, and return the exit status: 1 if any falls short."""
    short = 0
    for name, value, sign, limit in figures:
        holds = value >= limit if sign == ">=" else value <= limit
        short += not holds
        verdict = "ok   " if holds else "SHORT"
        print(f"{verdict} {name}: {value:.2f} (needs {sign} {limit:.4g})", flush=True)
    print(f"{short} short" if short else "all hold")
    return int(short > 0)

"""With 20,000 takes: how soon History and Progress open, and whether start-up is any slower."""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from benchmarks.report import report

TAKES = 20_000
RUNS = 5
OPEN_MS = 300
SLOWER_MS = 50  # start-ups differ by about this much on a steady machine
LOOKING_SECONDS = 5  # on the first screen, while the app loads the rest, before History is clicked


def launch(home: Path) -> dict[str, float]:
    """Start the app in this process, open both pages for the first time, and return the ms."""
    began = time.perf_counter()
    from vocaltrainer.ui.app import create_application, open_window

    app = create_application()

    def ms_until(ready: Callable[[], object], since: float) -> float:
        while not ready():
            app.processEvents()
            time.sleep(0.001)
        window.repaint()
        return 1000 * (time.perf_counter() - since)

    window = open_window(home)
    times = {"start-up": ms_until(window.isVisible, began)}
    ms_until(lambda: window.context.live_audio.state in ("listening", "no-input"), began)
    looked = time.perf_counter() + LOOKING_SECONDS
    ms_until(lambda: time.perf_counter() > looked, began)
    if window.context.store.takes(limit=1):
        began = time.perf_counter()
        screen = window.go("history")
        times["History"] = ms_until(lambda: screen.takes.review.take, began)
        began = time.perf_counter()
        screen.tabs.setCurrentIndex(1)
        times["Progress"] = ms_until(lambda: screen.progress.progress, began)
    window.close()
    window.context.close()
    return times


def launch_apart(home: Path) -> dict[str, float]:
    command = [sys.executable, "-m", "benchmarks.app.history", "--launch", str(home)]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--launch", type=Path, help=argparse.SUPPRESS)
    if home := parser.parse_args().launch:
        print(json.dumps(launch(home)))
        return 0
    from testing.long_history import fill
    from vocaltrainer.store.settings import Settings, save_settings

    with tempfile.TemporaryDirectory() as folder:
        empty, full = Path(folder, "empty"), Path(folder, "full")
        fill(full, TAKES)
        for home in (empty, full):
            save_settings(home, Settings(guide_seen=True))
        launch_apart(empty)  # makes its database, and fills the compiler's cache
        runs = [(launch_apart(empty), launch_apart(full)) for _ in range(RUNS)]
    slower = statistics.median(long["start-up"] - new["start-up"] for new, long in runs)
    opening = [
        (f"{page} opens, ms", statistics.median(long[page] for _, long in runs), "<=", OPEN_MS)
        for page in ("History", "Progress")
    ]
    return report(
        [*opening, ("start-up is slower than with no takes by, ms", slower, "<=", SLOWER_MS)]
    )


if __name__ == "__main__":
    sys.exit(main())

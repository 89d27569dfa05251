"""The first code that the packaged app runs."""

import multiprocessing
import os
import sys

from vocaltrainer.cli.main import main

if __name__ == "__main__":
    os.environ["NUMBA_CACHE_LOCATOR_CLASSES"] = "kernel_cache.KernelCache,kernel_cache.PassingCache"
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # Windows gives a program without a console no streams
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
    multiprocessing.freeze_support()
    if sys.argv[1:2] == ["-P"]:  # the app asks itself, as it would ask Python, to compile
        from vocaltrainer.practice.live import compiling

        compiling.compile_group(sys.argv[1 + len(compiling.COMMAND)])
    else:
        sys.exit(main())

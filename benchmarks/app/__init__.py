"""The running app, on the virtual sound card."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as `cli/app` does, before numpy is loaded

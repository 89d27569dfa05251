"""Sound as a phone saves it."""

import av
import numpy as np


def write_m4a(path, samples, rate, *, title=""):
    """Write mono samples, or a row for each of two channels, as AAC."""
    rows = np.atleast_2d(samples).astype(np.float32)
    layout = "mono" if len(rows) == 1 else "stereo"
    with path.open("wb") as file, av.open(file, "w", format="ipod") as container:
        container.metadata["title"] = title
        stream = container.add_stream("aac", rate=rate, layout=layout)
        frame = av.AudioFrame.from_ndarray(rows, "fltp", layout)
        frame.rate = rate
        container.mux(stream.encode(frame) + stream.encode(None))

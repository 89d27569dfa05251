"""What a sound file holds: a lone voice, a song with its band, or one of a song's two stems."""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from vocaltrainer.formats.sound.samples import audio_blocks, is_audio
from vocaltrainer.formats.sound.streams import at_rate
from vocaltrainer.pitch.framing import RATE
from vocaltrainer.progress import Progress
from vocaltrainer.voice.band import has_band

PASSAGES, PASSAGE_SECONDS = 4, 6  # listened to, spread evenly
HEARD_SECONDS = 600  # from the start: any song is shorter

# As stem splitters and record shops name them. "no vocals" must be tried before "vocals".
_STEM_WORDS = re.compile(
    r"(?<![^\W\d_])(?:(?P<band>(?:no|without|off)[ _-]?vocals?|instrumental|instruments|inst"
    r"|accompaniment|backing(?:[ _-]track)?|karaoke|minus|music|band|минус)"
    r"|vocals?|vox|voice|solo|a[ _-]?cap+el+a|вокал)(?![^\W\d_])"
)


@dataclass(frozen=True)
class Stems:
    voice: Path
    band: Path


def holds_band(path: Path, progress: Progress | None = None) -> bool:
    blocks = audio_blocks(path, progress=progress)
    pieces, count = [np.zeros(0, np.float32)], 0
    for block in at_rate(blocks, blocks.rate, RATE):
        pieces.append(block)
        count += len(block)
        if count > HEARD_SECONDS * RATE:
            break
    samples, length = np.concatenate(pieces), PASSAGE_SECONDS * RATE
    if count <= PASSAGES * length:
        return has_band([samples])
    parts = np.array_split(samples, PASSAGES)
    return has_band([part[(len(part) - length) // 2 :][:length] for part in parts])


def stems_beside(path: Path) -> Stems | None:
    """Return this file and its fellow, if their names differ only as a vocal's and a band's do."""
    own = _stem_name(path)
    if own is None:
        return None
    rest, is_band = own
    try:
        others = sorted(path.parent.iterdir(), key=lambda p: (p.suffix != path.suffix, p.name))
    except OSError:
        return None
    for other in others:
        if _stem_name(other) == (rest, not is_band) and other.is_file() and is_audio(other):
            return Stems(other, path) if is_band else Stems(path, other)
    return None


def song_name(stem: Path) -> Path:
    """Return the stem's path without the word for its part; or if that is all, its folder's."""
    words = list(_STEM_WORDS.finditer(stem.stem.lower()))
    if not words:
        return stem
    before, after = stem.stem[: words[-1].start()], stem.stem[words[-1].end() :]
    name = f"{before.rstrip(' _-.([')} {after.lstrip(' _-.)]')}".strip()
    return stem.with_name((name or stem.resolve().parent.name or stem.stem) + stem.suffix)


def _stem_name(path: Path) -> tuple[str, bool] | None:
    """Return the letters of the name apart from the part's, and whether that is the band."""
    name = path.stem.lower()
    words = list(_STEM_WORDS.finditer(name))
    if not words:
        return None
    rest = name[: words[-1].start()] + name[words[-1].end() :]
    return re.sub(r"[\W_]", "", rest), words[-1]["band"] is not None

"""Two voices on one MIDI track: how many come out as whole lines, under their own names.

Usage: python -m benchmarks.files.hymns DATA, where DATA holds hymns/.

A real hymn does not say which voice has which note, so its lower voice is taken to be the lowest
note that sounds. Bach's chorales, from music21's corpus, have a staff for each voice: they are
written here onto two tracks, and must come apart as Bach wrote them.
"""

import io
import sys
from collections.abc import Iterator, Sequence
from importlib.util import find_spec
from pathlib import Path
from statistics import fmean

import mido

from benchmarks.report import Figure, report
from vocaltrainer.formats.score.midi import read_midi
from vocaltrainer.formats.score.musicxml import read_musicxml, unpacked_score
from vocaltrainer.formats.score.piece import exercise_of, part_choices
from vocaltrainer.music.note import Note

VOICES = ("Soprano", "Alto", "Tenor", "Bass")
WHOLE = 0.95  # of the true notes that are offered, and of the offered ones that are true
IN_PAIRS = 0.8  # of a track's onsets at which two notes sound, if it has two voices
CHORALES = 40
TICKS = 480

Line = set[tuple[float, float]]  # onsets in quarters, and pitches


def offered(contents: bytes, voice: str) -> tuple[Line, int]:
    """Return the line of that name, and how many syllables it has."""
    piece = read_midi(contents)
    if voice not in [choice.title for choice in part_choices(piece)]:
        return set(), 0
    exercise = exercise_of(piece, voice)
    line = {(round(exercise.tempos.quarters(n.onset), 2), n.pitch) for n in exercise.notes}
    return line, sum(bool(note.lyric) for note in exercise.notes)


def agreement(truth: Line, line: Line) -> float:
    return len(truth & line) / max(len(truth), len(line))


def lower_voices(contents: bytes) -> Iterator[Line]:
    """Yield the lowest line of each track that has two voices, read with mido alone."""
    file = mido.MidiFile(file=io.BytesIO(contents))
    for track in file.tracks:
        now, sounding, chords, struck = 0, [], {}, set()
        for message in track:
            now += message.time
            if message.type == "note_on" and message.velocity:
                sounding.append(message.note)
                chords[now] = sorted(sounding)
                struck.add((now, message.note))
            elif message.type in ("note_on", "note_off") and message.note in sounding:
                sounding.remove(message.note)
        if chords and fmean(len(chord) == 2 for chord in chords.values()) > IN_PAIRS:
            lowest = struck & {(tick, chord[0]) for tick, chord in chords.items()}
            yield {(round(tick / file.ticks_per_beat, 2), pitch) for tick, pitch in lowest}


def real_hymns(paths: Sequence[Path], half: str) -> Iterator[Figure]:
    whole, worded = [], []
    for contents in map(Path.read_bytes, paths):
        if len(truths := list(lower_voices(contents))) == 2:
            syllables = offered(contents, "Soprano")[1]
            for voice, truth in zip(("Alto", "Bass"), truths, strict=True):
                line, count = offered(contents, voice)
                whole.append(agreement(truth, line) >= WHOLE)
                worded.append(count >= 0.9 * min(syllables, len(line)) > 0)
    yield f"{half}: of {len(whole)} alto and bass lines, whole, %", 100 * fmean(whole), ">=", 95
    yield f"{half}: those with their words, %", 100 * fmean(worded), ">=", 90


def closed_score(voices: Sequence[Sequence[Note]]) -> bytes:
    """Return four voices on two unnamed tracks, with a unison as one note."""
    file = mido.MidiFile(ticks_per_beat=TICKS)
    for upper, lower in (voices[:2], voices[2:]):
        by_length = sorted((*upper, *lower), key=lambda note: note.duration)
        events = [
            (round(TICKS * at), kind, round(note.pitch))
            for note in {(note.onset, note.pitch): note for note in by_length}.values()
            for at, kind in ((note.onset, "note_on"), (note.offset, "note_off"))
        ]
        track, before = file.add_track(), 0
        for tick, kind, pitch in sorted(events):
            track.append(mido.Message(kind, note=pitch, time=tick - before))
            before = tick
    contents = io.BytesIO()
    file.save(file=contents)
    return contents.getvalue()


def chorales() -> Iterator[Figure]:
    package = find_spec("music21")
    assert package
    assert package.origin
    shares: dict[str, list[float]] = {voice: [] for voice in VOICES}
    for path in sorted((Path(package.origin).parent / "corpus/bach").glob("*.mxl"))[::7]:
        parts = read_musicxml(unpacked_score(path.read_bytes())).parts
        if tuple(part.name for part in parts) != VOICES:
            continue
        contents = closed_score([part.notes for part in parts])
        for part in parts:
            truth = {(round(note.onset, 2), note.pitch) for note in part.notes}
            shares[part.name].append(agreement(truth, offered(contents, part.name)[0]))
        if len(shares["Bass"]) == CHORALES:
            break
    for voice, each in shares.items():
        yield f"{len(each)} chorales: {voice} notes right, %", 100 * fmean(each), ">=", 95


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    paths = sorted((Path(sys.argv[1]) / "hymns").glob("*.mid"))
    tuned, unseen = real_hymns(paths[::2], "tuned on"), real_hymns(paths[1::2], "held out")
    return report([*tuned, *unseen, *chorales()])


if __name__ == "__main__":
    sys.exit(main())

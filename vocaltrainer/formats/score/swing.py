"""Playing even notes long and short, where a score asks for swing."""

from collections.abc import Sequence
from fractions import Fraction

from vocaltrainer.formats.score.written import STRAIGHT, Staff, Swing, WrittenBar


def apply_swing(system: Sequence[Staff]) -> None:
    """Move the offbeats of staves that have the same bars."""
    swing, left_over = STRAIGHT, True
    for column in zip(*(staff.bars for staff in system), strict=True):
        swing = next((bar.swing for bar in column if bar.swing), swing)
        odd = -max(bar.length for bar in column) % swing.pair
        for bar in column:
            in_pairs = bar.meter is None or bar.meter.unit * swing.pair <= 4
            if swing.share != STRAIGHT.share and in_pairs:
                _swing_bar(bar, swing, lead=odd if left_over else Fraction(0))
        left_over = bool(odd) and not left_over  # so the next bar is an upbeat


def _swing_bar(bar: WrittenBar, swing: Swing, lead: Fraction) -> None:
    """Delay the middle of each beat. One with triplets or shorter notes stays as written."""
    delay = swing.pair * swing.share - swing.pair / 2
    uneven = {
        (note.layer, (at + lead) // swing.pair)
        for note in bar.notes
        for at in (note.start, note.end)
        if (at + lead) % (swing.pair / 2)
    }

    def moved(at: Fraction, layer: int) -> Fraction:
        beat, within = divmod(at + lead, swing.pair)
        return at + delay if within == swing.pair / 2 and (layer, beat) not in uneven else at

    for note in bar.notes:
        start, end = moved(note.start, note.layer), moved(note.end, note.layer)
        note.start, note.length = start, end - start
    bar.chords = {moved(at, 0): chord for at, chord in bar.chords.items()}

"""Where in the bar each sung note was meant to start, and at what tempo.

The cheapest path is found through places in the bar and tempos, for each meter. It pays for timing
that misses the grid, for a tempo that wanders, and for notation that is hard to read, so a singer
who slows down or stops for breath still gets plain note values. Places are counted in ticks.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Meter

TICKS = 12  # in a quarter: holds sixteenths and triplets
SIXTEENTH, TRIPLET, EIGHTH = 3, 4, 6  # ticks
TEMPO_STEP = 1.03
USUAL_TEMPO = 90.0
TEMPOS = USUAL_TEMPO * TEMPO_STEP ** np.arange(-23, 23)  # 46 to 172 quarters a minute
GIVEN_TEMPOS = TEMPO_STEP ** np.arange(-6, 7)  # of a stated tempo, which is kept only roughly
JITTER_SECONDS = 0.025
JITTER_SHARE = 0.05  # of the time between two notes
BREATH_SHARE = 0.2  # of a silence: a breath takes the time that it needs

# Costs are negative log likelihoods.
METER_COSTS = {Meter(4, 4): 0.0, Meter(3, 4): 1.5, Meter(6, 8): 3.0}
TEMPO_CHANGE_COST = 0.45  # for each step
ODD_TEMPO_COST = 1.0  # for each note, an octave from the usual tempo
GIVEN_TEMPO_COST = 20.0  # likewise, from a stated one
ODD_LENGTH_COST = 3.0
LENGTH_COSTS = {3: 1.2, 4: 1.2, 6: 0.3, 9: 1.6, 12: 0.0, 18: 0.9, 24: 0.6, 36: 1.0, 48: 1.0}
COMPOUND_LENGTH_COSTS = {3: 1.5, 6: 0.3, 9: 1.8, 12: 0.3, 18: 0.5, 30: 1.4, 36: 1.0}
# By the weakness of the place where a note starts:
START_COSTS = (0.0, 0.0, 0.0, 0.0, 0.3)
LONG_NOTE_COSTS = (0.0, 0.25, 0.7, 0.7, 1.0)
SYNCOPATION_COSTS = (0.0, 0.7, 0.7, 2.0, 3.5)
FIRST_NOTE_COSTS = (0.0, 2.0, 2.0, 3.0, 4.0)
LAST_NOTE_COSTS = (0.0, 0.3, 0.6, 2.0, 3.5)


@dataclass(frozen=True)
class Rhythm:
    meter: Meter
    starts: list[int]  # ticks from the first bar line, which a pickup lies well after
    tempos: list[float]  # the singer's own, at each note
    cost: float


def find_rhythm(
    notes: Sequence[Note], *, tempo: float | None = None, meter: Meter | None = None
) -> Rhythm:
    tempos = TEMPOS if tempo is None else tempo * GIVEN_TEMPOS
    oddness = np.log2(tempos / (tempo or USUAL_TEMPO)) ** 2
    oddness *= ODD_TEMPO_COST if tempo is None else GIVEN_TEMPO_COST
    found = [
        _in_meter(notes, each, tempos, oddness) for each in ([meter] if meter else METER_COSTS)
    ]
    return min(found, key=lambda rhythm: rhythm.cost + METER_COSTS.get(rhythm.meter, 0))


def _weakness(tick: int, meter: Meter) -> int:
    """Return 0 on a bar line, 1 in mid-bar, 2 on a beat, 3 on an eighth and 4 elsewhere."""
    bar, beat = round(meter.length * TICKS), round(meter.beat * TICKS)
    middle = bar // 2 if bar % (2 * beat) == 0 else bar
    return next((i for i, unit in enumerate((bar, middle, beat, EIGHTH)) if tick % unit == 0), 4)


def _places(meter: Meter) -> list[int]:
    units = (
        (SIXTEENTH, TRIPLET) if meter.beat >= 1 and not meter.in_dotted_quarters else (SIXTEENTH,)
    )
    ticks = range(max(1, round(meter.length * TICKS)))
    return [tick for tick in ticks if any(tick % unit == 0 for unit in units)]


def _reading_cost(start: int, length: int, meter: Meter) -> float:
    """Return how hard it is to read a note that starts there and is that far from the next."""
    end = start + length
    ends = ((start, end), (end, start))
    if any(a % SIXTEENTH and (b % TRIPLET or length > 2 * TRIPLET) for a, b in ends):
        return np.inf  # a triplet keeps to its beat
    lengths = COMPOUND_LENGTH_COSTS if meter.in_dotted_quarters else LENGTH_COSTS
    beats = length % round(meter.beat * TICKS) == 0
    cost = lengths.get(length, 1.5 if beats else ODD_LENGTH_COST)
    weakness = _weakness(start, meter)
    crossed = (tick for tick in range(start + 1, end) if length != TRIPLET)
    if any(_weakness(tick, meter) < weakness for tick in crossed):
        cost += SYNCOPATION_COSTS[weakness]
    return cost + (LONG_NOTE_COSTS if length > meter.beat * TICKS else START_COSTS)[weakness]


@cache
def _moves(meter: Meter) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Return the places, the ticks between each two, and the cost of that and of a bar more."""
    places = np.array(_places(meter))
    bar = max(1, round(meter.length * TICKS))
    gaps = (places[None, :] - places[:, None] - 1) % bar + 1
    costs = np.vectorize(_reading_cost, otypes=[float])
    near, far = (costs(places[:, None], gaps + more, meter)[..., None] for more in (0, bar))
    return places, gaps, near, far


def _timing_costs(note: Note, following: Note, seconds: np.ndarray) -> np.ndarray:
    """Return the cost of the time between two notes having been meant as each of `seconds`."""
    taken = following.onset - note.onset
    silence = max(0.0, following.onset - note.offset)
    spread = JITTER_SECONDS + JITTER_SHARE * taken + BREATH_SHARE * min(silence, 1.0)
    return 3 * np.log1p(((taken - seconds) / spread) ** 2 / 5)  # a Student's t, for stumbles


def _in_meter(
    notes: Sequence[Note], meter: Meter, tempos: np.ndarray, oddness: np.ndarray
) -> Rhythm:
    """Arrays run over the place of a note, the place of the next, and the tempo."""
    places, gaps, near, far = _moves(meter)
    bar = max(1, round(meter.length * TICKS))
    tick_seconds = 60 / tempos / TICKS
    order = np.arange(len(tempos))
    changes = TEMPO_CHANGE_COST * np.abs(order[:, None] - order[None, :])
    weakness = np.array([_weakness(place, meter) for place in places])
    costs = np.add.outer(np.array(FIRST_NOTE_COSTS)[weakness], oddness)

    def extra_bars(index: int, gap: np.ndarray, tick: np.ndarray) -> np.ndarray:
        taken = notes[index + 1].onset - notes[index].onset
        return np.maximum(np.rint((taken / tick - gap) / bar), 0)

    trail = []
    for index in range(len(notes) - 1):
        eased = costs[:, :, None] + changes
        extra = extra_bars(index, gaps[..., None], tick_seconds)
        meant = (gaps[..., None] + bar * extra) * tick_seconds
        options = eased.min(axis=1)[:, None, :] + np.where(extra > 0, far, near)
        options += _timing_costs(notes[index], notes[index + 1], meant)
        trail.append(
            (options.argmin(axis=0).astype(np.uint8), eased.argmin(axis=1).astype(np.uint8))
        )
        costs = options.min(axis=0) + oddness
    costs += np.array(LAST_NOTE_COSTS)[weakness, None]

    place, speed = divmod(int(costs.argmin()), len(tempos))
    lengths, speeds = [], [speed]
    for index, (places_before, speeds_before) in reversed(list(enumerate(trail))):
        before = places_before[place, speed]
        gap = gaps[before, place]
        lengths.append(int(gap + bar * extra_bars(index, gap, tick_seconds[speed])))
        speeds.append(speed)
        place, speed = before, speeds_before[before, speed]
    starts = np.cumsum([places[place], *reversed(lengths)])
    return Rhythm(meter, starts.tolist(), tempos[speeds[::-1]].tolist(), float(costs.min()))

"""The search for the likeliest way in which a take's frames lie on its written notes.

A path divides the frames into stretches, each a written note or an extra sound, running from its
onset to the next. Paths are kept in a beam, and grow at each frame where a note may begin. Each
knows the key and the time that its singer keeps, and how closely: so a drifting voice is still
understood, and pitch counts for little with a singer whose pitch says little. Every step costs the
same work however long the tune. Costs are in nats, as are the odds of an onset.

numba's cache notices changes to this file only, so the search and its costs stay together in it.
After changing a kernel of `notes.heard`, delete this folder's `__pycache__`.
"""

from typing import NamedTuple

import numpy as np
from numba import njit

from vocaltrainer.notes.heard import NOISE, PITCH, describe
from vocaltrainer.pitch.track import FRAME_SECONDS

BEAM_PATHS, PATHS_AT_A_PLACE, BEAM_COST = 200, 8, 25.0
PARENTS, PARENTS_AT_A_PLACE = 36, 3  # of the cheapest paths, which alone may begin something new
PLACES = 256  # told apart at one time: more than a leap can span
SKIP_NOTES = 4  # a step may pass over fewer targets than this
LEAP_NOTES = 48  # how far back or on a singer may leap; the very start is always in reach
MOST_CHILDREN = PARENTS * (SKIP_NOTES + 8) + 2 * LEAP_NOTES + 1  # at one frame

SHORTEST_SECONDS = 0.05  # of a stretch
PAUSE_SECONDS = 0.3
EARLIEST, LATEST = -0.5, 0.6  # seconds from its written onset, within which a note in time begins
LEEWAY_SECONDS = 0.05
OTHER_NOTE = 1.5  # semitones
OTHER_PACE = 0.4  # paths whose paces differ by this much are both kept
OPENING_NOTES = 3  # after these, a singer in another key is taken to mean it

# The columns of a table of targets.
WRITTEN_ONSET, WRITTEN_OFFSET, WRITTEN_PITCH, SLIDE, PITCHED = range(5)
# The columns of a path. The first five are of its open stretch, and the rest of the notes before.
COST, NODE, FIRST, SINGING, ODDS = range(5)  # SINGING is its target, or -1 for an extra
PLACE, BEGAN, ENDED, ERROR, COUNT, KEY, KEY_SPREAD, PACE, PACE_SPREAD, STEPS = range(5, 15)
COLUMNS = 15


class Costs(NamedTuple):
    onset: float = 1.0  # is earned for each nat by which an onset is likely
    unheard: float = 0.2  # and paid for each by which it is not
    onset_bias: float = 1.0
    unproven: float = 0.7  # is expected of a new note, before its pitch is known
    astray: float = 0.18  # for each frame of a note that is a semitone off its own pitch
    silent: float = 0.1  # for each silent frame within a note
    overrun: float = 0.15  # for each frame that a note in time sounds into the next
    thin: float = 8.0  # for a note of which nearly nothing is sung
    held_over: float = 3.0  # for a new pitch that is only the last one's tone going on
    missed: float = 3.5
    extra: float = 2.0
    extra_frame: float = 0.1
    extra_most: float = 4.5
    pitch: float = 0.6  # for each spread by which a note is out of the singer's key
    wrong: float = 2.0  # the most for that
    trust: float = 2.0  # times those, for a note that is long enough to be sure of
    new_key: float = 1.2  # for a note that is in tune only with the one before it
    other_key: float = 1.2  # for a first note that is not in the written key
    off_key: float = 0.8  # for any note far from its written pitch: that key is the likeliest
    key_following: float = 0.5  # share of each note's error by which the key moves
    spread_following: float = 0.15
    key_spread: float = 0.5  # semitones: the least, and the first guess
    late: float = 1.2  # for each 0.1 s that a note in time is from where the last one puts it
    lag: float = 0.2  # and from its written time
    pace: float = 0.4  # for each spread by which a free note comes sooner or later than it should
    pace_most: float = 2.5
    pace_spread: float = 0.45  # octaves of time: the least
    pace_following: float = 0.25
    onward: float = 0.8  # is earned by each step, or the path that lags most would be cheapest
    again: float = 2.0  # for another try at a note, after a pause
    hasty: float = 12.0  # for going on after a pause from a first note that was not found
    leap: float = 14.0
    leap_after_pause: float = 6.0
    leap_note: float = 0.1  # for each note leapt, unless to the start
    unfinished: float = 2.0  # the most for stopping before the end
    unfinished_unsure: float = 16.0  # and more, if the singer's pitch says little


def opening(costs: Costs) -> np.ndarray:
    """Return the one path before any sound: an extra stretch of silence."""
    paths = np.zeros((1, COLUMNS))
    paths[0, NODE] = paths[0, SINGING] = paths[0, PLACE] = -1
    paths[0, KEY_SPREAD], paths[0, PACE_SPREAD] = costs.key_spread, 2 * costs.pace_spread
    return paths


@njit(inline="always")
def _folded(semitones: float) -> float:
    return (semitones + 6) % 12 - 6


@njit(nogil=True, cache=True, error_model="numpy")
def _hear_pitch(path: np.ndarray, error: float, sung: float, costs: Costs) -> float:
    """Return the cost of a note that is `error` semitones off, and follow the singer's key."""
    off_key = costs.off_key * min(abs(_folded(error)) / 2, 1.0)
    from_key, spread = _folded(error - path[KEY]), path[KEY_SPREAD]
    in_key = costs.pitch * abs(from_key) / spread
    in_step = costs.pitch * abs(_folded(error - path[ERROR])) / spread + costs.new_key
    most = costs.wrong if path[COUNT] else costs.other_key
    if not path[COUNT] or in_step < min(in_key, most):
        path[KEY] = error
    elif in_key < most:
        path[KEY] += max(costs.key_following, 1 / (path[COUNT] + 1)) * from_key
    if path[COUNT]:
        wider = costs.spread_following * (min(abs(from_key), 3.0) - spread)
        path[KEY_SPREAD] = max(costs.key_spread, spread + wider)
    path[ERROR] = error
    path[COUNT] += 1
    trust = min(costs.trust, 0.4 + sung / 25)  # the pitch of a brief note is a guess
    vague = costs.pitch * np.log(spread / costs.key_spread)
    return trust * (min(in_key, in_step, most) + off_key) + vague


@njit(nogil=True, cache=True, error_model="numpy")
def _falling_back(rows: np.ndarray, first: int, last: int, direction: float) -> tuple[float, float]:
    """Return the pitch at which a slide begins, and the frames in which it falls back."""
    start, furthest, back = np.nan, -np.inf, 0.0
    for frame in range(first, last):
        pitch = rows[frame, PITCH]
        if not np.isnan(pitch):
            start = pitch if np.isnan(start) else start
            furthest = max(furthest, direction * pitch)
            back += min(max(furthest - direction * pitch - 0.8, 0.0), 1.0)
    return start, back


@njit(nogil=True, cache=True, error_model="numpy")
def _close(
    path: np.ndarray,
    stretch: np.ndarray,
    end: int,
    rows: np.ndarray,
    times: np.ndarray,
    targets: np.ndarray,
    in_time: bool,
    costs: Costs,
) -> float:
    """End the open stretch of `path`. Return the part of its cost that more sound would mend."""
    first, index = int(path[FIRST]), int(path[SINGING])
    doubt = min(max(-path[ODDS] / 3, 0.0), 1.0)  # that anything began there
    last, pitch = int(stretch[0]), stretch[1]
    sung, astray, silent = stretch[2], stretch[3], stretch[4]
    if index < 0:
        opened = path[COST]
        path[COST] += min(costs.extra_frame * sung, costs.extra_most) + costs.astray * astray
        path[COST] += costs.silent * silent + costs.held_over * doubt
        if path[PLACE] == len(targets) - 1:  # whatever follows the end is no matter
            path[COST] = min(path[COST], opened + costs.extra)
        path[ENDED] = times[last - 1] if sung else path[ENDED]
        return 0.0
    target = targets[index]
    if not target[PITCHED]:
        sung = silent = astray = 0.0
        for frame in range(first, end):
            if rows[frame, NOISE] or not np.isnan(rows[frame, PITCH]):
                sung, last = sung + 1, frame + 1
        silent = last - first - sung
    elif sung and target[SLIDE]:
        pitch, astray = _falling_back(rows, first, last, np.sign(target[SLIDE]))
    path[COST] += costs.astray * astray + costs.silent * silent
    if sung and target[PITCHED]:
        before = targets[max(0, int(path[PLACE]))]
        moved = abs(pitch - before[WRITTEN_PITCH] - path[ERROR])
        unmoved = moved < abs(target[WRITTEN_PITCH] - before[WRITTEN_PITCH]) / 2 and moved < 0.5
        if (
            path[COUNT]
            and unmoved
            and not before[SLIDE]
            and times[first] - path[ENDED] < PAUSE_SECONDS
        ):
            path[COST] += costs.held_over * doubt
        path[COST] += _hear_pitch(path, pitch - target[WRITTEN_PITCH], sung, costs)
    path[PLACE], path[BEGAN], path[ENDED] = index, times[first], times[max(first, last - 1)]
    written = target[WRITTEN_OFFSET] - target[WRITTEN_ONSET]
    if in_time and index + 1 < len(targets):
        over = path[ENDED] - targets[index + 1, WRITTEN_ONSET] - path[PACE] - 0.1
        path[COST] += costs.overrun * max(0.0, over) / FRAME_SECONDS
    elif not in_time:
        written *= 2 ** path[PACE]
    if in_time:  # what sounds well outside its time is a scrap of its neighbour
        due, leeway = target[WRITTEN_ONSET] + path[PACE], LEEWAY_SECONDS * (1 - doubt)
        within = min(path[ENDED], due + written + LEEWAY_SECONDS) - max(path[BEGAN], due - leeway)
        sung = min(sung, max(0.0, within / FRAME_SECONDS + 1))
    enough = max(0.4 * min(written, 0.4), SHORTEST_SECONDS) / FRAME_SECONDS
    thin = costs.thin * max(0.0, 1 - sung / enough)
    path[COST] += thin
    return thin


@njit(nogil=True, cache=True)
def close_all(
    paths: np.ndarray,
    end: int,
    rows: np.ndarray,
    times: np.ndarray,
    targets: np.ndarray,
    in_time: bool,
    costs: Costs,
) -> tuple[np.ndarray, np.ndarray]:
    """Return each path as it would be if its stretch ended there, and its cost if it goes on."""
    closed, going_on = paths.copy(), np.empty(len(paths))
    stretch, described = np.empty(5), -1
    for n in range(len(paths)):  # those that began together lie together
        if paths[n, FIRST] != described:
            described = int(paths[n, FIRST])
            last, stretch[1], stretch[2], stretch[3], stretch[4] = describe(rows, described, end)
            stretch[0] = last
        mendable = _close(closed[n], stretch, end, rows, times, targets, in_time, costs)
        going_on[n] = closed[n, COST] - mendable
    return closed, going_on


@njit(nogil=True, cache=True, error_model="numpy")
def _step_in_time(path: np.ndarray, late: float, costs: Costs) -> None:
    """PACE is the singer's lag, in seconds. A note that is sung saves the cost of missing it."""
    surprise = late - path[PACE]
    weight = 1.0 if path[STEPS] else 0.3
    path[COST] += weight * costs.late * min(abs(surprise), 0.4) / 0.1 + costs.lag * abs(late) / 0.1
    path[COST] -= costs.missed
    path[PACE] += max(costs.pace_following, 1 / (path[STEPS] + 2)) * surprise
    path[STEPS] += 1


@njit(nogil=True, cache=True)
def _haste(path: np.ndarray, now: float, targets: np.ndarray, costs: Costs) -> float:
    """Return the cost of going on, after a pause, from an opening that was not found."""
    place = int(path[PLACE])
    if path[COUNT] >= OPENING_NOTES or abs(_folded(path[ERROR])) <= OTHER_NOTE:
        return 0.0
    rest = targets[min(place + 1, len(targets) - 1), WRITTEN_ONSET] - targets[place, WRITTEN_OFFSET]
    pause = now - path[ENDED] - 2 * max(0.0, rest)
    return costs.hasty * min(max(pause / PAUSE_SECONDS - 1, 0.0), 1.0)


@njit(nogil=True, cache=True, error_model="numpy")
def _step_freely(
    path: np.ndarray, index: int, now: float, targets: np.ndarray, costs: Costs
) -> None:
    """PACE is the log2 of the seconds sung for each second written."""
    place = int(path[PLACE])
    path[COST] += costs.missed * (index - place - 1) - costs.onward
    if place < 0:
        path[COST] += costs.missed * index  # nearly everyone begins at the beginning
        return
    written = max(targets[index, WRITTEN_ONSET] - targets[place, WRITTEN_ONSET], FRAME_SECONDS)
    surprise = np.log2(max(now - path[BEGAN], FRAME_SECONDS) / written) - path[PACE]
    spread = path[PACE_SPREAD] if path[STEPS] else 1.0
    path[COST] += min(costs.pace * abs(surprise) / spread, costs.pace_most)
    path[COST] += costs.pace * np.log(path[PACE_SPREAD] / costs.pace_spread)
    if path[STEPS]:
        wider = costs.spread_following * (min(abs(surprise), 1.5) - spread)
        path[PACE_SPREAD] = max(costs.pace_spread, spread + wider)
        surprise = min(max(surprise, -1.0), 1.0)
    path[PACE] += max(costs.pace_following, 1 / (path[STEPS] + 1)) * surprise
    path[STEPS] += 1
    path[COST] += _haste(path, now, targets, costs)


@njit(nogil=True, cache=True)
def _offer(children: np.ndarray, count: int, child: np.ndarray) -> int:
    """Keep the cheapest child on each target and the cheapest extra after it. Return the count."""
    for n in range(count):
        extra = child[SINGING] < 0 and children[n, PLACE] == child[PLACE]
        alike = abs(children[n, PACE] - child[PACE]) < OTHER_PACE
        if children[n, SINGING] == child[SINGING] and (extra or child[SINGING] >= 0) and alike:
            if child[COST] < children[n, COST]:
                for column in range(COLUMNS):
                    children[n, column] = child[column]
            return count
    if count == len(children):
        return count
    for column in range(COLUMNS):
        children[count, column] = child[column]
    return count + 1


@njit(nogil=True, cache=True)
def _survivors(ranks: np.ndarray, places: np.ndarray, most: int, alike: int) -> np.ndarray:
    """Return which to keep: the `most` cheapest, but only `alike` at any one place in the tune.

    Without that limit, small variants of the likeliest path would crowd out every restart.
    """
    kept, counts = np.zeros(len(ranks), np.bool_), np.zeros(PLACES, np.int64)
    order = np.argsort(ranks)
    for n in order:
        if not most or not ranks[n] < ranks[order[0]] + BEAM_COST:
            break
        slot = int(places[n] + 1) % PLACES
        if counts[slot] < alike:
            kept[n], counts[slot], most = True, counts[slot] + 1, most - 1
    return kept


@njit(nogil=True, cache=True)
def _children(
    closed: np.ndarray,
    now: float,
    times: np.ndarray,
    targets: np.ndarray,
    in_time: bool,
    costs: Costs,
) -> np.ndarray:
    """Return the paths that begin something at `now`, before the cost of the onset itself."""
    children, count, best = np.empty((MOST_CHILDREN, COLUMNS)), 0, -1
    ripe = np.empty(len(closed))
    for n in range(len(closed)):
        brief = (
            closed[n, NODE] >= 0 and now - times[int(closed[n, FIRST])] < SHORTEST_SECONDS - 1e-6
        )
        ripe[n] = np.inf if brief else closed[n, COST]
        best = n if not brief and (best < 0 or ripe[n] < ripe[best]) else best
    if best < 0:
        return children[:0]
    parents = _survivors(ripe, closed[:, PLACE].copy(), PARENTS, PARENTS_AT_A_PLACE)
    for n in range(len(closed)):
        if not parents[n]:
            continue
        parent, place = closed[n], int(closed[n, PLACE])
        child = parent.copy()
        child[SINGING], child[COST] = -1, parent[COST] + costs.extra
        count = _offer(children, count, child)
        reach = len(targets) if in_time else min(place + 1 + SKIP_NOTES, len(targets))
        for index in range(place + 1, reach):
            late = now - targets[index, WRITTEN_ONSET]
            if in_time and late < EARLIEST:
                break
            if in_time and late > LATEST and now > targets[index, WRITTEN_OFFSET] - 0.2:
                continue
            child = parent.copy()
            child[SINGING] = index
            if in_time:
                _step_in_time(child, late, costs)
            else:
                _step_freely(child, index, now, targets, costs)
            count = _offer(children, count, child)
        if not in_time and place >= 0 and now - parent[ENDED] >= PAUSE_SECONDS:
            child = parent.copy()
            child[SINGING], child[COST] = place, parent[COST] + costs.again * (place > 0)
            child[COUNT] *= place > 0
            count = _offer(children, count, child)
    if not in_time:
        parent, place = closed[best], int(closed[best, PLACE])
        paused = place < 0 or now - parent[ENDED] >= PAUSE_SECONDS
        for index in range(max(-1, place - LEAP_NOTES), min(place + LEAP_NOTES, len(targets))):
            child = parent.copy()
            child[SINGING] = index if index > max(-1, place - LEAP_NOTES) else 0
            child[COST] += costs.leap_after_pause if paused else costs.leap
            child[COST] += _haste(parent, now, targets, costs) * (child[SINGING] > 0)
            child[COST] += costs.leap_note * abs(child[SINGING] - place) * (child[SINGING] > 0)
            child[COST] += costs.missed * min(max(child[SINGING] - place, 0), SKIP_NOTES)
            count = _offer(children, count, child)
    return children[:count]


@njit(inline="always")
def _onset_cost(odds: float, costs: Costs) -> float:
    return -costs.onset_bias - (costs.onset if odds > 0 else costs.unheard) * odds


@njit(nogil=True, cache=True)
def grow(
    paths: np.ndarray,
    nodes: np.ndarray,
    count: int,
    frames: np.ndarray,
    odds: np.ndarray,
    rows: np.ndarray,
    times: np.ndarray,
    targets: np.ndarray,
    in_time: bool,
    costs: Costs,
) -> tuple[np.ndarray, int]:
    """Take the paths through these possible onsets. Return them, and the new count of `nodes`.

    A node is a stretch: the node before it, its target and its first frame. There must be room
    for BEAM_PATHS more at each onset.
    """
    for step in range(len(frames)):
        frame = frames[step]
        closed, going_on = close_all(paths, frame, rows, times, targets, in_time, costs)
        children = _children(closed, times[frame], times, targets, in_time, costs)
        ranks, places = np.empty(len(paths) + len(children)), np.empty(len(paths) + len(children))
        for n in range(len(paths)):
            ranks[n], places[n] = going_on[n], closed[n, PLACE]
        for n in range(len(children)):
            children[n, COST] += _onset_cost(odds[step], costs)
            ranks[len(paths) + n] = children[n, COST] + costs.unproven * (children[n, SINGING] >= 0)
            places[len(paths) + n] = children[n, SINGING if children[n, SINGING] >= 0 else PLACE]
        surviving = _survivors(ranks, places, BEAM_PATHS, PATHS_AT_A_PLACE)
        kept, size = np.empty((BEAM_PATHS, COLUMNS)), 0
        for n in range(len(ranks)):
            if not surviving[n]:
                continue
            path = paths[n] if n < len(paths) else children[n - len(paths)]
            if n >= len(paths):
                nodes[count, 0], nodes[count, 1], nodes[count, 2] = path[NODE], path[SINGING], frame
                path[NODE], path[FIRST], path[ODDS] = count, frame, odds[step]
                count += 1
            for column in range(COLUMNS):
                kept[size, column] = path[column]
            size += 1
        paths = kept[:size].copy()
    return paths, count


@njit(nogil=True, cache=True)
def trace_back(nodes: np.ndarray, node: int, end: int) -> np.ndarray:
    """Return the target, first frame and end of each stretch that leads to `node`."""
    length, at = 0, node
    while at >= 0:
        length, at = length + 1, nodes[at, 0]
    stretches = np.empty((length, 3), np.int64)
    for n in range(length - 1, -1, -1):
        stretches[n, 0], stretches[n, 1], stretches[n, 2] = nodes[node, 1], nodes[node, 2], end
        node, end = nodes[node, 0], nodes[node, 2]
    return stretches

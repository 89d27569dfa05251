"""The order in which written bars are played: repeats, endings, D.C., D.S. and sections."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, islice, pairwise

from vocaltrainer.formats import limits
from vocaltrainer.formats.score.written import Route, Sign

Visit = tuple[int, int]  # a bar's index, and which turn of its repeat this is


def playing_order(routes: Sequence[Route], form: str = "") -> list[Visit]:
    """Return the bars as they are played. `form` names the sections in order, such as "AABA"."""
    starts = [index for index, route in enumerate(routes) if route.section]
    sections = {
        routes[start].section: (start, end)
        for start, end in zip(starts, [*starts[1:], len(routes)], strict=False)
    }
    spans = [(0, len(routes))]
    if form and set(form) <= set(sections):
        spans = [(0, starts[0]), *(sections[letter] for letter in form)]
    visits = (
        (start + index, turn)
        for start, end in spans
        for index, turn in _walk(_bridged(routes[start:end]))
    )
    order = list(islice(visits, limits.BARS + 1))
    limits.check_bars(len(order))
    return order


def _ending_groups(routes: Sequence[Route]) -> list[range]:
    """Return the runs of bars that lie under endings."""
    runs = groupby(range(len(routes)), key=lambda index: bool(routes[index].endings))
    groups = [list(indices) for is_ending, indices in runs if is_ending]
    return [range(group[0], group[-1] + 1) for group in groups]


def _turns_in(routes: Sequence[Route], group: range) -> frozenset[int]:
    return frozenset().union(*(routes[index].endings for index in group))


def _bridged(routes: Sequence[Route]) -> list[Route]:
    """Join endings that have no way back to the later ones that have, as a refrain to couplets.

    The bars between are played on every turn, unless they close the piece after the last ending.
    """
    joined, jumps, fines = list(routes), _jumps(routes), _places(routes, Sign.FINE)
    for first, second in pairwise(_ending_groups(routes)):
        apart = any(routes[i].times or i + 1 in jumps for i in range(first.start, second.start))
        apart |= any(routes[index].opens for index in range(first.stop, second.start + 1))
        if apart or not any(routes[index].times for index in second):
            continue
        last, later = routes[first[-1]].endings, _turns_in(routes, second)
        closes = any(first.stop < place <= second.start for place in fines)
        closes |= second.stop == len(routes) and last.isdisjoint(later)
        turns = last if closes else _turns_in(routes, first) | later
        for index in range(first.stop, second.start):
            joined[index] = replace(routes[index], endings=turns)
    return joined


def _later_endings(routes: Sequence[Route]) -> dict[int, int]:
    """Return where endings start whose last fellow stands after a D.C. or D.S., and its place."""
    jumps = _jumps(routes)
    return {
        first.start: second.start
        for first, second in pairwise(_ending_groups(routes))
        if second.start in jumps and min(_turns_in(routes, second)) > max(_turns_in(routes, first))
    }


def _endings(routes: Sequence[Route]) -> tuple[list[frozenset[int]], list[int]]:
    """Return the turns on which each bar is played, and the last turn among its fellow endings.

    Endings are renumbered without gaps, so that a misnumbered one is still played.
    """
    turns: list[frozenset[int]] = []
    last: list[int] = []
    for _, group in groupby(routes, key=lambda route: bool(route.endings)):
        fellows = [route.endings for route in group]
        numbers = sorted(frozenset().union(*fellows))
        ranks = {number: rank for rank, number in enumerate(numbers, 1)}
        turns += [frozenset(ranks[number] for number in endings) for endings in fellows]
        last += [len(numbers)] * len(fellows)
    return turns, last


def _places(routes: Sequence[Route], sign: Sign) -> list[int]:
    """Return the bar lines that carry `sign`, each as the index of the bar after it."""
    before = {index for index, route in enumerate(routes) if sign in route.signs_before}
    after = {index for index, route in enumerate(routes, 1) if sign in route.signs_after}
    return sorted(before | after)


def _coda_leap(routes: Sequence[Route]) -> dict[int, int]:
    """Return where to leave for the coda, and where it starts. The first coda sign means leave."""
    places = sorted({*_places(routes, Sign.TO_CODA), *_places(routes, Sign.CODA)})
    if len(places) == 1 and _places(routes, Sign.TO_CODA):
        places += (_places(routes, Sign.DA_CAPO) + _places(routes, Sign.DAL_SEGNO))[-1:]
    return {places[0]: places[-1]} if places and places[0] < places[-1] else {}


def _jumps(routes: Sequence[Route]) -> dict[int, int]:
    segnos = _places(routes, Sign.SEGNO)
    jumps = dict.fromkeys(_places(routes, Sign.DA_CAPO), 0)
    for place in _places(routes, Sign.DAL_SEGNO):
        jumps[place] = max((segno for segno in segnos if segno < place), default=0)
    return jumps


def _walk(routes: Sequence[Route]) -> Iterator[Visit]:
    """Yield the bars in order. After a D.C. or D.S., repeats are left out, as is the custom."""
    endings, last_turns = _endings(routes)
    jumps, leap, fines = _jumps(routes), _coda_leap(routes), _places(routes, Sign.FINE)
    onward = _later_endings(routes)
    stops = set() if jumps else {f for f in fines if 0 < f < len(routes) and endings[f]}
    index, start, turn = 0, 0, 1
    retraced = 0  # bars before this one are being played again after a jump
    while index < len(routes):
        if index < retraced and index in onward:
            index, start, turn = onward[index], onward[index], 1
        route = routes[index]
        after_endings = index > 0 and endings[index - 1] and not endings[index]
        if index > start and (route.opens or after_endings):
            start, turn = index, 1
        again = index < retraced
        last_turn = max(2, last_turns[index])  # a first ending implies a second turn
        if endings[index] and (last_turn if again else turn) not in endings[index]:
            index += 1
            continue
        yield index, turn
        turns = last_turn if route.endings and route.times else route.times
        index += 1
        if turn < turns and not again:
            index, turn = start, turn + 1
        elif index in fines and (again or (index in stops and route.endings and turn == last_turn)):
            return
        elif again and index in leap:
            index = start = leap[index]
        elif index in jumps:
            retraced = index
            index = start = jumps.pop(index)
            turn = 1
        elif route.times:
            start, turn = index, 1

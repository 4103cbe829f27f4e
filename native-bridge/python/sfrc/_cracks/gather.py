"""A crack's width is the opening gathered along the line across it, which no single point knows.

Each point's own widths say over what lengths: its spacing, and that times its widest crack over its
mean. Nothing counts with more than the point's own opening, so a crack lends none to its neighbours.
"""

import bisect
import itertools
import math
from collections.abc import Iterable

from . import lines
from .element import Bending, Crack, Part, Sizes
from .lines import Cell, Stretch

_ROUNDING = 1e-9

# The mean opening is sought so often, up to ten spacings away, until it falls by no more than this.
_WIDENINGS, _LEAST_SHARE, _SETTLED = 4, 0.1, 0.9


def rows(cell: Cell) -> Part:
    """Returns a part with the rows of the table: for each point, the widest of its cracks."""
    found = []
    for cracks in cell.points.values():
        if cracks[0].normal:
            found += [_row(cell, [crack], _is_spread(cell, cracks[0].sizes)) for crack in cracks]
        elif wanted := [one for one in cracks if _is_wanted(cell, one)]:
            found.append(_row(cell, wanted))
    return cell.part._replace(cracks=found)


def _is_wanted(cell: Cell, crack: Crack) -> bool:
    return cell.element.layout != "shell" or cell.element.layer in (None, crack.fiber)


def _is_spread(cell: Cell, own: Sizes) -> bool:
    """A single crack is its own widest, and its element's band holds all of it."""
    is_one_of_many = (own.max_width or 0.0) > (1 + _ROUNDING) * own.width
    return is_one_of_many and own.opening > 0 and cell.is_strained


def _row(cell: Cell, cracks: list[Crack], is_spread: bool = False) -> Crack:
    """Takes cracks whose own widths fall, and gathers only those that could still be the widest."""
    best, mean, widest, code = cracks[0], -math.inf, None, None
    for crack in cracks:
        own = crack.sizes
        if not (crack.ask_code or own.width > mean or (own.max_width or 0.0) > (widest or 0.0)):
            continue
        sizes = own
        if _is_spread(cell, own) or (is_spread and own.opening > 0):
            sizes = _gathered(cell, crack)
        if sizes.width > mean:
            best, mean = crack, sizes.width
        widest = _larger(widest, sizes.max_width)
        code = _larger(code, _code_width(cell, crack, sizes))
    return best._replace(sizes=best.sizes._replace(width=mean, max_width=widest, code_width=code))


def _larger(one: float | None, other: float | None) -> float | None:
    return other if one is None else one if other is None else max(one, other)


def _gathered(cell: Cell, crack: Crack) -> Sizes:
    own = crack.sizes
    spacing = own.width / own.opening
    longest = (own.max_width or own.width) / own.opening
    ahead, behind = _shares_round(cell, crack, longest)
    start, mean = _best_window(ahead, behind, spacing)
    further = _beyond(ahead, start + spacing) + _beyond(behind, -start)
    spread = 1 - max(_largest_rise(ahead), _largest_rise(behind))
    more = min(_largest(further, longest - spacing), spread * (longest - spacing))
    if mean + more > (1 - _ROUNDING) * longest:
        return own
    width = own.width if mean > (1 - _ROUNDING) * spacing else mean * own.opening
    return own._replace(width=width, max_width=own.max_width and width + more * own.opening)


def _shares_round(
    cell: Cell, crack: Crack, reach: float, slides: bool = False
) -> list[list[Stretch]]:
    return [
        _shares(lines.openings(cell, crack, way, slides), crack.sizes.opening, reach)
        for way in lines.ways_across(cell, crack)
    ]


def _shares(stretches: Iterable[Stretch], own: float, reach: float) -> list[Stretch]:
    """Returns the stretches within reach, with their openings as shares of a point's own."""
    found = []
    for length, opening in stretches:
        found.append((min(length, reach), min(1.0, opening / own)))
        reach -= length
        if reach <= 0:
            break
    return found


def _best_window(ahead: list[Stretch], behind: list[Stretch], size: float) -> tuple[float, float]:
    """Returns where the window round the point starts that holds the most, and how much that is."""
    stretches = [*reversed(behind), *ahead]
    ends = list(itertools.accumulate((one[0] for one in stretches), initial=0.0))
    sums = list(itertools.accumulate((a * b for a, b in stretches), initial=0.0))
    point = ends[len(behind)]

    def up_to(place: float) -> float:
        at = bisect.bisect_right(ends, place) - 1
        if not 0 <= at < len(stretches):
            return sums[max(0, at)]
        return sums[at] + stretches[at][1] * (place - ends[at])

    starts = {point - size / 2, point, point - size, *ends, *(end - size for end in ends)}
    held = {at: up_to(at + size) - up_to(at) for at in starts if point - size <= at <= point}
    most = max(held.values())
    best = [at for at, amount in held.items() if amount >= (1 - _ROUNDING) * most]
    return min(best, key=lambda at: abs(at + size / 2 - point)) - point, most


def _beyond(stretches: list[Stretch], distance: float) -> list[Stretch]:
    """Returns those past a distance, each no more open than the least on the way there.

    So the widest crack draws on cracks that are spread, and not on one that has opened by itself.
    """
    found, least = [], 1.0
    for length, share in stretches:
        least = min(least, share)
        if length > distance:
            found.append((length - max(0.0, distance), least))
        distance -= length
    return found


def _largest_rise(stretches: list[Stretch]) -> float:
    """Returns how much more open the line gets again, past its deepest valley: the next crack."""
    shares = [share for _, share in stretches]
    return max(
        (a - b for a, b in zip(shares, itertools.accumulate(shares, min), strict=True)), default=0.0
    )


def _largest(stretches: list[Stretch], length: float) -> float:
    """Returns what the most open of them hold over so much length."""
    total = 0.0
    for own, share in sorted(stretches, key=lambda one: -one[1]):
        total += share * max(0.0, min(own, length))
        length -= own
    return total


def _mean_round(cell: Cell, crack: Crack, reach: float) -> float:
    """Returns the mean share round a crack, with a weight that falls to zero at this distance."""
    total = weights = 0.0
    for stretches in _shares_round(cell, crack, reach, slides=True):
        left = reach
        for length, share in stretches:
            weight = left**2 - max(0.0, left - length) ** 2
            total, weights = total + weight * share, weights + weight
            left = max(0.0, left - length)
    return total / weights if weights else 1.0


def _code_width(cell: Cell, crack: Crack, gathered: Sizes) -> float | None:
    """The code starts from the mean strain. A mesh's own cracks lie further apart, the more each holds."""
    if not crack.ask_code:
        return None
    if not _is_spread(cell, crack.sizes) and not crack.bending:
        return crack.ask_code()
    own, bending = crack.sizes, crack.bending
    share = gathered.width / own.width if own.width else 1.0
    if not cell.is_member and own.spacing and own.opening:
        if not bending and not (alone := crack.ask_code()):
            return alone
        share = 1.0
        for _ in range(_WIDENINGS):
            last, share = share, _mean_round(cell, crack, own.spacing / max(share, _LEAST_SHARE))
            if share > _SETTLED * last:
                break
        bending = bending or lines.bending(cell, crack, share)
    with cell.element.model.adapter.within((share, *(bending or Bending()))):
        return crack.ask_code()

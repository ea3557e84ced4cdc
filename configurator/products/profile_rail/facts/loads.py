"""Facts about loads that lie where the maker's method changes."""

import numpy as np

from configurator.arrays import Array, Mask
from configurator.engine.facts import FactBook
from configurator.mechanics.equivalent_load import radial_equivalents_n
from configurator.products.common.blocks.facts import every_sense
from configurator.products.common.blocks.sizing import Sized
from configurator.products.profile_rail.case import Case, Guides

facts = FactBook[Case]()

_LIFTS_PRELOAD = 2.8  # times the preload force
_NEARLY_EQUAL = 0.8  # the smaller load over the larger; the bound is ours
_MANY_LOADS = 10_000  # with more, each set of directions goes by itself, to bound the memory


@facts.add("flag", needs=["block", "preload"])
def preload_lifted(rows: Guides) -> Mask:
    """A load in motion exceeds 2.8 times the preload force, where the maker's life counts that."""
    products = rows.case.products
    peak_n = rows.need("peak_load_ratio") * products.dynamic_n[rows.model]
    return peak_n > _LIFTS_PRELOAD * products.least_counted_preload_n[rows.model]


@facts.add("number", needs=["block"])
def life_left_past_jump(rows: Guides) -> Array:
    """The share of the life that is left if nearly equal loads along y and z change places.

    The larger of the two picks the rating, so the life jumps where they are equal.
    """
    rows.need("life_km")
    products = rows.case.products
    weights, senses = products.load_weights[0], every_sense(rows)
    if not _nearly_equal(*np.hstack([(s.loads.radial_n, s.loads.lateral_n) for s in senses])).any():
        return np.ones(len(rows))
    parts = weights[:, None] if senses[0].loads.radial_n.size > _MANY_LOADS else [weights]
    before, after = np.max([np.hstack([_fatigue(one, w) for w in parts]) for one in senses], 0)
    left = np.divide(before, after, out=np.ones(len(after)), where=after > 0)
    return left[products.directions_of[rows.model]]


def _nearly_equal(radial_n: Array, lateral_n: Array) -> Mask:
    smaller, larger = np.sort(np.abs([radial_n, lateral_n]), axis=0)
    return (smaller > 0) & (smaller >= _NEARLY_EQUAL * larger)


def _fatigue(sized: Sized, weights: Array) -> list[Array]:
    """Of the hardest-worked block, as it is rated and with the nearly equal loads swapped."""
    radial, lateral = sized.loads.radial_n, sized.loads.lateral_n
    near = _nearly_equal(radial, lateral)
    rated, swapped = (
        radial_equivalents_n(radial, lateral, one).max(axis=1)
        for one in (weights, weights[..., ::-1, :])
    )
    distance = np.array([segment.distance_mm for segment in sized.cycle.segments])[:, None]
    return [
        (load**3 * distance).sum(axis=1).max(axis=1)
        for load in (rated, np.where(near, np.maximum(rated, swapped), rated))
    ]

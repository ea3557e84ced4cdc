"""Facts about the deflection."""

import numpy as np

from configurator.arrays import Array, Index, Mask
from configurator.engine.facts import FactBook
from configurator.products.common.axis_facts import axis_of
from configurator.products.profile_rail.case import Case, Guides
from configurator.products.profile_rail.stiffness.elastic_axis import ElasticAxis

facts = FactBook[Case]()
FAR_BEYOND = 2  # times the advised deflection
_SHOWN = 50  # rows: so few are always solved exactly
_OF_A_BLOCK = ("block", "preload")


def elastic_of(rows: Guides) -> tuple[ElasticAxis, Index]:
    """The axis, and each row's block in it."""
    blocks = rows.case.products.elastic
    return axis_of(rows).once(ElasticAxis, blocks), blocks.block_of[
        rows.model, rows.options["preload"]
    ]


def deflections_um(rows: Guides, wanted: Mask, best_only: bool = False) -> Array:
    elastic, block = elastic_of(rows)
    at = np.flatnonzero(wanted & elastic.rated[block])
    if best_only and len(at):
        least, most = elastic.bounds_um(block[at])
        at = at[least <= most.min()]
    found = np.full(len(rows), np.nan)
    found[at] = elastic.worst_um(block[at])
    return found


@facts.add("flag", "preload", needs=_OF_A_BLOCK)
def deflection_rated(rows: Guides) -> Mask:
    """We hold the preload and the moments that its deflection needs."""
    elastic, block = elastic_of(rows)
    return elastic.rated[block]


@facts.add("number", "preload", needs=_OF_A_BLOCK)
def most_deflection_um(rows: Guides) -> Array:
    """The soft end of our estimate. In a search it is a bound, where that settles the limits."""
    elastic, block = elastic_of(rows)
    rated, found = elastic.rated[block] & rows.wanted, np.full(len(rows), np.nan)
    at, limit, advised = block[rated], rows["max_deflection_um"], rows["advised_deflection_um"]
    exact = len(at) <= _SHOWN or axis_of(rows).thorough or elastic.is_solved(at)
    if exact or not (limit or advised):
        found[rated] = elastic.worst_um(at) * elastic.blocks.soft[at]
        return found
    strong = (rows["safety_reserve"] >= 1) & (
        rows["life_km"] >= (rows["required_distance_km"] or 0) * 0.999
    )
    limits = [limit] if limit else [advised, FAR_BEYOND * advised]
    found[rated] = elastic.most_um(at, limits, strong[rated])
    return found


@facts.add("number", "preload", needs=_OF_A_BLOCK)
def unbound_sag_um(rows: Guides) -> Array | None:
    """The soft end of the sag, where a limit binds only what the inertia adds to it."""
    rows.need("max_deflection_um")
    elastic, block = elastic_of(rows)
    if axis_of(rows).draft.all_forces or not elastic.working:
        return None
    rated, found = elastic.rated[block], np.full(len(rows), np.nan)
    if rated.any():
        found[rated] = elastic.sag_um(block[rated]) * elastic.blocks.soft[block[rated]]
    return found


@facts.add("number")
def far_deflection_um(rows: Guides) -> float:
    """Twice the deflection that the use advises."""
    return FAR_BEYOND * rows.need("advised_deflection_um")

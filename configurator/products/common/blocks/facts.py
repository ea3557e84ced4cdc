"""Facts about a guide in the application. Without one, none is known."""

from collections.abc import Callable
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from configurator.arrays import Array, Mask
from configurator.engine.facts import Fact, FactBook, FactType, Rows
from configurator.mechanics.axis import Axis
from configurator.products.common.blocks.sizing import Sized
from configurator.products.common.blocks.tables import BLOCK_LENGTH

Guides = Rows[Any]
_STAINLESS = "M"  # a kind whose makers write it otherwise has facts of its own
facts = FactBook[Any]()


def _add(name: str, type: FactType, doc: str, of: Callable[[Guides, Axis], Any], *on: str) -> None:
    def compute(rows: Guides) -> Any:
        return None if rows.case.axis is None else of(rows, rows.case.axis)

    needs = ["block"] if name in _OF_THE_BLOCK else None
    facts[name] = Fact(compute, type, doc, frozenset(on), False, None, needs)


def _fact(type: FactType, *on: str) -> Callable[[Callable[[Guides, Axis], Any]], None]:
    return lambda of: _add(of.__name__, type, of.__doc__ or "", of, *on)


def every_sense(rows: Guides) -> list[Sized]:
    """The sizing for each way in which the forces can be turned."""
    senses = rows.case.axis.senses if rows["rates_varying_forces"] else ()
    return [replace(rows.case, axis=one).sized for one in senses] or [rows.case.sized]


def preloaded_lives_km(rows: Guides, sized: Sized, weakest: bool = False) -> Array:
    """By row and block, or for just the weakest block."""
    preload_n = rows.case.products.life_preload_n(rows.model, rows.options.get("preload"))
    return sized.life_with_preload_km(rows.model, np.where(rows.wanted, preload_n, np.nan), weakest)


def _sized(name: str, doc: str, worse: np.ufunc = np.minimum) -> None:
    def of(rows: Guides, axis: Axis) -> Array | None:
        by_sense = [getattr(sized, name) for sized in every_sense(rows)]
        return None if by_sense[0] is None else reduce(worse, by_sense)[rows.model]

    _add(name, "number", doc, of)


def _factor(name: str, doc: str) -> None:
    def of(rows: Guides, axis: Axis) -> Array:
        by_maker = np.array([getattr(factors, name) for factors in rows.case.sized.factors])
        return by_maker[rows.case.products.maker_of[rows.model]]

    _add(name, "number", doc, of)


_OF_THE_BLOCK = {
    "life_km",
    "life_h",
    "load_ratio",
    "static_safety",
    "peak_load_ratio",
    "rated",
    "moment_on_blocks",
    "roll_on_blocks",
    "load_shares_added",
    "lateral_sense_matters",
}

_sized("life_km", "Life of the block that fails first.")
_sized("life_h", "That life in hours.")
_sized("static_safety", "The least of any block and phase.")
_sized("peak_load_ratio", "The highest load in motion, over the dynamic rating.", np.maximum)

_factor("load_factor", "The load factor in use.")
_factor("least_load_factor", "The bottom of the maker's band.")
_factor("least_static_safety", "The maker's minimum.")
_factor("required_static_safety", "The application's, or else the maker's minimum.")


@_fact("number", "preload")
def life_with_preload_km(rows: Guides, axis: Axis) -> Array:
    """The life by the two-row rule, with the most preload of the class. NaN if that isn't known."""
    rows.need("life_km")
    return reduce(np.minimum, (preloaded_lives_km(rows, s, True)[:, 0] for s in every_sense(rows)))


@_fact("flag", "preload")
def preload_known(rows: Guides, axis: Axis) -> Mask:
    """We hold the preload's force, or an estimate of it."""
    return ~np.isnan(rows.case.products.life_preload_n(rows.model, rows.options.get("preload")))


@_fact("number", "preload")
def life_reserve(rows: Guides, axis: Axis) -> Array:
    """The life with its preload, over the required life."""
    return rows.need("life_with_preload_km") / rows.need("required_distance_km")


@_fact("number")
def safety_reserve(rows: Guides, axis: Axis) -> Array:
    """The static safety over the required one."""
    return rows.need("static_safety") / rows.need("required_static_safety")


@_fact("number")
def load_ratio(rows: Guides, axis: Axis) -> Array:
    """The dynamic rating for 100 km, over the highest load in motion."""
    products = rows.case.products
    to_100_km = ((products.basis_km / 100) ** (1 / products.life_exponent))[rows.model]
    with np.errstate(divide="ignore"):
        return to_100_km / rows.need("peak_load_ratio")


@_fact("flag")
def rated(rows: Guides, axis: Axis) -> Mask:
    """The catalogue has every figure that the loads call for."""
    return ~np.isnan(rows.need("static_safety"))


@_fact("flag")
def moment_on_blocks(rows: Guides, axis: Axis) -> bool:
    """Blocks take a moment themselves, since the layout has no lever for it."""
    return any(sized.loads.moment_nm.any() for sized in every_sense(rows))


@_fact("flag")
def roll_on_blocks(rows: Guides, axis: Axis) -> bool:
    """That moment includes roll."""
    return any(sized.loads.moment_nm[:, 0].any() for sized in every_sense(rows))


@_fact("flag")
def moment_along_rail(rows: Guides, axis: Axis) -> bool:
    """That moment includes pitch or yaw."""
    return any(sized.loads.moment_nm[:, 1:].any() for sized in every_sense(rows))


@_fact("flag")
def load_shares_added(rows: Guides, axis: Axis) -> Mask:
    """A block has two loads for which the maker prints no equivalent."""
    products, loads = rows.case.products, (sized.loads for sized in every_sense(rows))
    pushed = np.concatenate([one.radial_n[one.lateral_n != 0] for one in loads])
    pressed, pulled = (pushed > 0).any(), (pushed < 0).any()
    silent = [
        not one.smaller_share
        and (
            (pressed and one.radial_xy is None)
            or (pulled and (one.reverse_xy is None or one.compression_dynamic is not None))
        )
        for one in products.directions
    ]
    return np.array(silent)[products.directions_of[rows.model]]


@_fact("flag")
def lateral_sense_matters(rows: Guides, axis: Axis) -> Mask:
    """There is a lateral load, and the model has a rating for each of its senses."""
    products = rows.case.products
    two = np.array([one.compression_dynamic is not None for one in products.directions])
    lateral = any(sized.loads.lateral_n.any() for sized in every_sense(rows))
    return two[products.directions_of[rows.model]] & lateral


@_fact("number", *BLOCK_LENGTH)
def stroke_in_blocks(rows: Guides, axis: Axis) -> Array:
    """The stroke that the cycle uses, over the block length."""
    return rows.need("swept_mm") / rows["block_length_mm"]


@_fact("number", *BLOCK_LENGTH)
def spacing_in_blocks(rows: Guides, axis: Axis) -> Array | None:
    """The block spacing over the block length."""
    layout = axis.layout
    if layout.block_count == 1 or layout.block_spacing_mm is None:
        return None
    return layout.block_spacing_mm / rows["block_length_mm"]


@_fact("number")
def least_rail_needed_mm(rows: Guides, axis: Axis) -> Array:
    """For a rail alone: what the axis needs with the shortest block of the maker's in that size."""
    products, layout = rows.case.products, axis.layout
    sizes = np.array([model.size for model in products.models])
    alike = (sizes == sizes[rows.model, None]) & (
        products.maker_of == products.maker_of[rows.model, None]
    )
    own = np.fmin.reduce(products.block_length_mm.reshape(len(sizes), -1), axis=1)
    block = np.fmin.reduce(np.where(alike, own, np.nan), axis=1)
    between = (layout.block_count - 1) * (layout.block_spacing_mm or block)
    return np.round(rows.need("travel_mm") + between + block, 6)


@facts.add("number", "preload", fixed=True)
def preload_level(rows: Guides) -> Array:
    """0 is none, 1 like THK's C1, 2 like its C0, and 3 above that."""
    if "preload" not in rows.options:
        return np.zeros(len(rows))
    products = rows.case.products
    symbols = products.options["preload"]
    levels = np.array([[m.preload_levels.get(s, 0) for s in symbols] for m in products.makers])
    return levels[products.maker_of[rows.model], rows.options["preload"]].astype(float)


@facts.add("flag", "material", fixed=True)
def stainless(rows: Guides) -> Mask:
    """The block is of stainless steel."""
    return rows["material"].among([_STAINLESS])


@facts.add("flag", "rail_material", fixed=True)
def rail_stainless(rows: Guides) -> Mask:
    """So is the rail."""
    return rows["rail_material"].among([_STAINLESS])

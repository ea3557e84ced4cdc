"""The cost index: an estimate to rank by, since the catalogues have no prices."""

from collections.abc import Callable, Hashable, Mapping
from functools import partial, reduce
from typing import Literal

import numpy as np
from pydantic import Field

from configurator.arrays import Array
from configurator.engine.facts import NORMAL, Fact
from configurator.products.common.blocks.maker import THK_CLASSES, THK_PRELOADS
from configurator.products.common.blocks.tables import RAIL_TYPES
from configurator.products.common.cost import Amount, ByMass, Surcharged
from configurator.products.profile_rail.case import Case, Guides
from configurator.products.profile_rail.facts.order import RAIL_LENGTH, idle_accuracy
from configurator.products.profile_rail.loaded_series import Series
from configurator.products.profile_rail.model import Model
from configurator.products.profile_rail.product_range import ProductRange
from configurator.reading.validation import Strict

COST_FACTS = ("set_cost", "preload_cost", "cover_cost")
Surcharges = dict[str, Array]
"""For each option, by model and value."""
_KG_PER_MM3 = 3.3e-6
_THK_SYMBOLS = {"lubrication": "QZ", "cover": "Z", "rail_fixing": "K"}
_SIDES = frozenset(["end", "side"])
_THK_SEALS = {
    "UU": frozenset(["end"]),
    "SS": _SIDES,
    "ZZ": _SIDES | {"metal_scraper"},
    "DD": _SIDES | {"double"},
    "KK": _SIDES | {"metal_scraper", "double"},
    "ZZHH": _SIDES | {"metal_scraper", "laminated_scraper"},
    "KKHH": _SIDES | {"metal_scraper", "laminated_scraper", "double"},
}


class CostIndex(Strict):
    block: ByMass
    rail_per_m: ByMass
    series: dict[str, Amount] = Field(default_factory=dict)
    surcharges: dict[Surcharged, dict[str, Amount]] = Field(default_factory=dict)
    rail_type_surcharges: dict[Literal["special", "jointed"], Amount] = Field(default_factory=dict)
    per_m_of_stroke: dict[Literal["cover", "rail_fixing"], dict[str, Amount]] = Field(
        default_factory=dict
    )


def _surcharge(
    listed: Mapping[str, float], option: str, series: Series, model: Model, value: str
) -> float:
    """The index has THK's symbols. Any other costs what THK's nearest does, to favour no maker."""
    if not series.since or (value in listed and not series.maker.since):
        return listed.get(value, 0)
    if option == "seal":
        parts = series.seals.get(value, frozenset())
        value = next((s for s, own in _THK_SEALS.items() if parts - {"top"} <= own), value)
        return listed.get(value, 0) + listed.get("DD", 0) * ("top" in parts)
    if option == "preload":
        value = THK_PRELOADS[min(model.preloads[value].level, 2) if value in model.preloads else 0]
    elif option == "accuracy":
        value = THK_CLASSES[series.accuracy_level(value)]
    elif option in ("material", "rail_material"):
        value = "M" if value == series.symbols.stainless else NORMAL
    elif value != NORMAL or (option == "lubrication" and model.options.self_lubricating):
        value = _THK_SYMBOLS[option]
    return listed.get(value, 0)


def _of_the_model(model: Model) -> Hashable:
    """What `_surcharge` reads."""
    return model.options.self_lubricating, *((s, one.level) for s, one in model.preloads.items())


def cut_premium(index: CostIndex, products: ProductRange) -> Array:
    """By rail material: what a metre of a special length costs over one of a standard length."""
    listed = index.surcharges.get("rail_material", {})
    plain = 1 + np.array([listed.get(name, 0) for name in products.options["rail_material"]])
    return 1 + index.rail_type_surcharges.get("special", 0) / plain


def surcharges(index: CostIndex, products: ProductRange) -> Surcharges:
    listed: dict[str, dict[str, float]] = {
        str(name): v
        for table in (index.surcharges, index.per_m_of_stroke)
        for name, v in table.items()
    }
    return {
        name: products.grid(
            name, partial(_surcharge, listed.get(name, {}), name), float, _of_the_model
        )
        for name in products.options
    }


def cost_facts(
    index: CostIndex, products: ProductRange, by_option: Surcharges
) -> dict[str, Fact[Case]]:
    """Parts of the cost of all sets. Preload and cover stand apart, to keep their tables apart."""
    series = np.array([index.series.get(one.name, 1) for one in products.series], dtype=float)
    # A block whose mass isn't printed counts as a box of its size at a typical density.
    box_kg = products.box_mm3 * _KG_PER_MM3
    block_kg = np.where(np.isnan(products.block_kg), box_kg, products.block_kg)
    block = series * (index.block.base + index.block.per_kg * block_kg)
    metre = series * (index.rail_per_m.base + index.rail_per_m.per_kg * products.rail_kg_m)
    by_type: dict[str, float] = {str(name): v for name, v in index.rail_type_surcharges.items()}
    by_rail_type = np.array([by_type.get(name, 0) for name in RAIL_TYPES], dtype=float)

    def extra(rows: Guides, *names: str) -> Array:
        return reduce(np.add, (by_option[name][rows.model, rows.options[name]] for name in names))

    def block_cost(rows: Guides) -> Array:
        return block[rows.model] * (1 + extra(rows, "seal", "lubrication", "material"))

    def rail_cost(rows: Guides) -> Array:
        on_rail = 1 + extra(rows, "rail_material") + by_rail_type[rows.need("rail_type").codes]
        return rows["rail_length_mm"] / 1000 * metre[rows.model] * on_rail

    def accuracy_factor(rows: Guides) -> Array:
        return 1 + extra(rows, "accuracy")

    def blocks_and_rail(rows: Guides) -> Array:
        cost = rows["layout_blocks_per_rail"] * rows["block_cost"]
        cost += rows["rail_cost"]  # in place, since this is the largest table
        cost *= rows["accuracy_cost_factor"]
        return cost

    def preload(rows: Guides) -> Array:
        blocks = rows["layout_blocks_per_rail"] * block[rows.model]
        return blocks * extra(rows, "preload")

    def cover(rows: Guides) -> Array:
        return rows["stroke_mm"] / 1000 * extra(rows, "cover", "rail_fixing")

    of_block, of_rail = frozenset(("seal", "lubrication", "material")), frozenset(RAIL_LENGTH)
    return {
        "block_cost": Fact(block_cost, "number", "Index of one block.", of_block, True),
        "rail_cost": Fact(
            rail_cost, "number", "Index of one rail.", of_rail, False, idle=idle_accuracy
        ),
        "accuracy_cost_factor": Fact(
            accuracy_factor, "number", "On both.", frozenset(["accuracy"]), True
        ),
        "set_cost": _part(blocks_and_rail, *RAIL_LENGTH, "material"),
        "preload_cost": _part(preload, "preload"),
        "cover_cost": _part(cover, "cover", "rail_fixing"),
    }


def _part(per_set: Callable[[Guides], Array], *options: str) -> Fact[Case]:
    def compute(rows: Guides) -> Array:
        rows.need("stroke_mm")
        cost = per_set(rows)
        cost *= 100 * rows["layout_rails"]
        return np.rint(cost, out=cost)

    doc = "Part of the estimated cost index, in hundredths."
    return Fact(compute, "number", doc, frozenset(options), False)

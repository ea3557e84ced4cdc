"""Life and static safety of every model in one application."""

from dataclasses import dataclass

import numpy as np

from configurator.application import Application
from configurator.arrays import Array
from configurator.mechanics.axis import Axis
from configurator.mechanics.cycle import Cycle
from configurator.mechanics.table_loads import TableLoads
from configurator.profile_rail import formulas
from configurator.profile_rail.block_loads import BlockLoads, block_loads
from configurator.profile_rail.factors import Factors, factors_for
from configurator.profile_rail.rated_blocks import RatedBlocks


@dataclass(frozen=True)
class Sized:
    """Arrays by model, segment and block, as far as they vary. Loads are radial equivalents.

    A model that can't be rated has NaN.
    """

    cycle: Cycle
    table: TableLoads
    loads: BlockLoads
    factors: list[Factors]  # by maker
    moment_load_n: Array  # model, segment
    dynamic_load_n: Array  # model, segment, block
    static_load_n: Array  # model, segment, block
    fatigue: Array  # model, segment, block
    mean_load_n: Array  # model, block
    block_life_km: Array  # model, block
    block_safety: Array  # model, block
    life_km: Array
    life_h: Array | None
    static_safety: Array
    peak_load_ratio: Array  # the highest load in motion, over the dynamic rating


def size_models(products: RatedBlocks, axis: Axis) -> Sized:
    """On straight rails, under the loads of the axis as they stand."""
    return size_blocks(products, axis, axis.cycle, axis.table, block_loads(axis.layout, axis.table))


def size_blocks(
    products: RatedBlocks, axis: Axis, cycle: Cycle, table: TableLoads, loads: BlockLoads
) -> Sized:
    """Under loads that have a row for each segment of `cycle`, however they came about."""
    application = axis.application
    factors = [factors_for(maker, axis) for maker in products.makers]
    load_factor, contact, reliability = np.array(
        [(f.load_factor, f.contact_factor, f.reliability_factor) for f in factors]
    )[products.maker_of].T[:, :, None]

    of_moments = _moment_loads_n(products, application, loads)
    of_forces = formulas.radial_equivalent_n(loads.radial_n, loads.lateral_n, products.load_weights)
    dynamic, static = of_forces[:, products.directions_of] + of_moments[:, :, None]
    distance = np.array([segment.distance_mm for segment in cycle.segments])
    exponent, basis_km = products.life_exponent[:, None], products.basis_km[:, None]
    rating = contact * products.dynamic_n[:, None]

    fatigue = dynamic ** exponent[:, :, None] * (distance / distance.sum())[:, None]
    mean = formulas.mean_load_n(fatigue.sum(axis=1), exponent)
    life = reliability * formulas.rated_life_km(rating, load_factor * mean, basis_km, exponent)
    safety = formulas.static_safety(contact * products.static_n[:, None], static.max(axis=1))
    shortest, rate = life.min(axis=1), application.motion.cycles_per_min
    return Sized(
        cycle=cycle,
        table=table,
        loads=loads,
        factors=factors,
        moment_load_n=of_moments,
        dynamic_load_n=dynamic,
        static_load_n=static,
        fatigue=fatigue,
        mean_load_n=mean,
        block_life_km=life,
        block_safety=safety,
        life_km=shortest,
        life_h=formulas.life_hours(shortest, cycle.distance_mm, rate) if rate else None,
        static_safety=safety.min(axis=1),
        peak_load_ratio=dynamic[:, distance > 0].max(axis=(1, 2)) / rating[:, 0],
    )


def _moment_loads_n(products: RatedBlocks, application: Application, loads: BlockLoads) -> Array:
    """Blocks that touch take the pitch and yaw of their rail together, rated as a pair."""
    if not loads.moment_nm.any():
        return np.zeros((len(products.static_n), len(loads.moment_nm)))
    layout = application.layout
    together = layout.block_count if layout.blocks_touching else 1
    moment = loads.moment_nm * (1, together, together)
    permissible = products.moments_nm[:, int(together > 1), None, :]
    by_axis = formulas.moment_load_n(products.static_n[:, None, None], moment, permissible)
    return by_axis.sum(axis=2)

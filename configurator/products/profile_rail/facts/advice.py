"""Facts that only the advice on profile rails needs."""

from configurator.arrays import Array, Mask
from configurator.engine.facts import NORMAL, FactBook
from configurator.products.common.axis_facts import axis_of
from configurator.products.common.lookups import constant
from configurator.products.profile_rail.case import Case, Guides

facts = FactBook[Case]()
facts["rates_varying_forces"] = constant("It is rated for `either_way` and `travel_share`.", True)


@facts.add("number", fixed=True)
def rating_for_100_km_n(rows: Guides) -> Array:
    """The dynamic rating, on one basis for every maker."""
    products = rows.case.products
    return (products.dynamic_n * (products.basis_km / 100) ** (1 / products.life_exponent))[
        rows.model
    ]


@facts.add("flag", "seal", "lubrication")
def can_be_lubricated(rows: Guides) -> Mask:
    """It has a nipple or a hole for grease, or a lubricator."""
    own = rows["oil_hole"] | rows["self_lubricating"] | ~rows["lubrication"].among([NORMAL])
    return own | rows["nipple_fits_seal"]


@facts.add("number")
def blocks_mass_percent(rows: Guides) -> Array:
    """The blocks' own mass, over the masses that they move."""
    count = rows.need("layout_rails") * rows["layout_blocks_per_rail"]
    return 100 * count * rows.need("block_mass_kg") / rows.need("moving_mass_kg")


@facts.add("flag")
def size_stated(rows: Guides) -> bool:
    """The application chooses or prefers a size."""
    draft = axis_of(rows).draft
    return bool(draft.choices.size or draft.preferences.size)

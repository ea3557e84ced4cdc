"""The facts that rules on profile rails may name."""

from configurator.engine.facts import Fact
from configurator.kinds.facts import REQUIRED, all_facts
from configurator.kinds.lookups import constant
from configurator.profile_rail.case import Case
from configurator.profile_rail.facts import accessories, axis, order, product
from configurator.profile_rail.product_range import ProductRange

_STRONGER = "Use a larger size or a longer block, more blocks, or wider spacings."


def profile_rail_facts(products: ProductRange) -> dict[str, Fact[Case]]:
    own = (
        {"stronger_by": constant(REQUIRED["stronger_by"], _STRONGER)}
        | product.names_and_options(products)
        | product.facts
        | order.facts
        | axis.facts
        | accessories.facts
    )
    return all_facts("profile_rail", own, reads=["requirements.contact_factor"])

"""The facts that rules on profile rails may name."""

from configurator.engine.facts import Fact
from configurator.products.common.blocks import facts as axis
from configurator.products.common.facts import REQUIRED, all_facts
from configurator.products.common.lookups import constant
from configurator.products.profile_rail.case import Case
from configurator.products.profile_rail.facts import accessories, advice, loads, order, product

_STRONGER = "Use a larger size or a longer block, more blocks, or wider spacings."


def profile_rail_facts(looked_up: dict[str, Fact[Case]]) -> dict[str, Fact[Case]]:
    own = (
        {"stronger_by": constant(REQUIRED["stronger_by"], _STRONGER)}
        | axis.facts
        | looked_up
        | {"model": product.model_fact(looked_up)}
        | product.facts
        | order.facts
        | loads.facts
        | accessories.facts
        | advice.facts
    )
    return all_facts("profile_rail", own, reads=["requirements.contact_factor"])

"""The facts that rules on profile rails may name."""

from configurator.engine.facts import Fact
from configurator.kinds.facts import REQUIRED, all_facts
from configurator.kinds.lookups import constant
from configurator.profile_rail.case import Case
from configurator.profile_rail.facts import accessories, axis, order, product
from configurator.profile_rail.product_range import ProductRange

_WORDS = {
    "life_source": "THK Caged Ball LM Guides, 2011, nominal life",
    "safety_source": "THK's web selection guide, LM Guide, static safety factor",
    "stronger_by": "Use a larger size or a longer block, more blocks, or wider spacings.",
}


def profile_rail_facts(products: ProductRange) -> dict[str, Fact[Case]]:
    own = (
        {name: constant(REQUIRED[name], words) for name, words in _WORDS.items()}
        | product.names_and_options(products)
        | product.facts
        | order.facts
        | axis.facts
        | accessories.facts
    )
    return all_facts("profile_rail", own, reads=["requirements.contact_factor"])

"""A series once its file is read. A start from the cache needs this, and not the file's format."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from configurator.engine.facts import NORMAL
from configurator.products.common.blocks.maker import Maker, RatingBasis, SealPart, Symbols
from configurator.products.profile_rail.code_layout import OrderKey
from configurator.products.profile_rail.model import Model


@dataclass(frozen=True)
class Series:
    name: str
    maker: Maker
    life: RatingBasis
    seals: Mapping[str, frozenset[SealPart]]
    symbols: Symbols
    """These three are the maker's, unless the series has its own."""
    key: OrderKey
    code_source: str
    since: str | None
    models: Sequence[Model]

    def offered(self, model: Model) -> dict[str, list[str]]:
        """The values of each option variable that the model's tables list."""
        listed = {name: seals for name, seals in model.block_lengths_mm.items() if seals}
        tapped = model.tapped_rail and self.symbols.tapped_rail
        return {
            "seal": list(dict.fromkeys(seal for seals in listed.values() for seal in seals)),
            "lubrication": list(listed),
            "preload": list(model.clearances_um),
            "accuracy": list(model.accuracy),
            "material": list(model.options.materials),
            "rail_material": list(model.options.rail_materials or model.options.materials),
            "rail_fixing": [NORMAL, tapped] if tapped else [NORMAL],
            "cover": list(model.options.covers),
        }

    def accuracy_level(self, symbol: str) -> int:
        return self.maker.accuracy_levels.get(symbol, 0)

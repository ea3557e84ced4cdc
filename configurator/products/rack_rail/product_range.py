"""The range of rack rails, and what their facts are worked out from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from configurator.answers import Configuration
from configurator.engine.facts import Rows
from configurator.mechanics.axis import Axis
from configurator.products.common.blocks.sizing import Sized
from configurator.products.common.product_range import RangeCase
from configurator.products.common.special_rails.product_range import BlockRange
from configurator.products.rack_rail.lengths import RackLengths
from configurator.products.rack_rail.model import Model
from configurator.products.rack_rail.sizing import Driven, size_racks


class RackRange(BlockRange[Model]):
    def __init__(self, models: Sequence[Model]) -> None:
        super().__init__(models)
        self.lengths = RackLengths(models)
        self.pinions = {n: one for m in models for n, one in m.file.pinions.rows.items()}


def on_two_rails(products: RackRange, axis: Axis) -> Axis:
    """The maker rules out one rail. A layout that is silent gets two, as close as blocks allow."""
    layout = axis.draft.layout
    if layout.rails or layout.rail_spacing_mm:
        return axis
    widest_mm = max(model.body.width_mm for model in products.models)
    return axis.changed(layout=layout.model_copy(update={"rail_spacing_mm": widest_mm}))


@dataclass(frozen=True)
class Case(RangeCase[RackRange, Configuration]):
    model: int | None = None  # set where the block loads of this one model are wanted

    @property
    def driven(self) -> Driven:
        return self.once(size_racks)

    @property
    def sized(self) -> Sized:
        driven = self.driven
        return driven.sized if self.model is None else driven.meshed[self.model].sized


Racks: TypeAlias = Rows[Case]


def meshed_row(rows: Racks, row: int) -> Racks:
    """One row with its own block loads. They vary by model, as the drive force does."""
    return replace(rows.only(row), case=replace(rows.case, model=int(rows.model[row])))

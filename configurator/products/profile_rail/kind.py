"""Profile rails behind the engine's interface."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import permutations
from typing import TYPE_CHECKING

import numpy as np

from configurator.answers import (
    Assumption,
    Change,
    CodeSegment,
    Finding,
    Guide,
    ModelSummary,
    Step,
    StiffnessOption,
)
from configurator.arrays import Array, Mask, occurring
from configurator.disk_cache import Packed
from configurator.engine.facts import Fact, Rows
from configurator.engine.kind import Anomaly, Fitting, Kind, PricedPart, UnreadableCodeError
from configurator.mechanics.axis import Axis
from configurator.products.common.assumptions import (
    end_margin_assumptions,
    general_assumptions,
    layout_assumptions,
)
from configurator.products.common.blocks.factors import factor_assumptions
from configurator.products.common.blocks.lubricants import LubricantChooser
from configurator.products.common.blocks.maker import Maker
from configurator.products.common.blocks.workings import straight_workings
from configurator.products.common.sources import Formats, Sources
from configurator.products.profile_rail.case import Case, Guides
from configurator.products.profile_rail.code_layout import literal_head
from configurator.products.profile_rail.codes.bellows import check_bellows
from configurator.products.profile_rail.codes.segments import code_segments
from configurator.products.profile_rail.comparison import differences
from configurator.products.profile_rail.cost import (
    COST_FACTS,
    CostIndex,
    Surcharges,
    cost_facts,
    cut_premium,
    surcharges,
)
from configurator.products.profile_rail.describe import describe_guides
from configurator.products.profile_rail.facts import profile_rail_facts
from configurator.products.profile_rail.facts.product import names_and_options
from configurator.products.profile_rail.interchange import interchangeable_codes
from configurator.products.profile_rail.loaded_series import Series
from configurator.products.profile_rail.model import Model
from configurator.products.profile_rail.product_range import ProductRange
from configurator.products.profile_rail.purposes import product_named
from configurator.products.profile_rail.stiffness import facts as elastic
from configurator.products.profile_rail.stiffness.describe import (
    add_stiffness,
    stiffness_options,
    stiffness_workings,
)
from configurator.products.profile_rail.validation import anomalies
from configurator.reading.tables import Difference
from configurator.reading.validation import validate

if TYPE_CHECKING:  # a search doesn't need it
    from configurator.products.profile_rail.codes.reader import CodeReader


def formats() -> Formats:
    from configurator.products.profile_rail.series import SeriesFile

    return Formats([SeriesFile], CostIndex, [Maker])


def load_kind(sources: Sources) -> "ProfileRails":
    def read() -> tuple[ProductRange, CostIndex, Surcharges, dict[str, Fact[Case]]]:
        from configurator.products.profile_rail.series import load_series

        makers, later = (
            sources.read_makers(Maker, ProfileRails.name, one) for one in (False, True)
        )
        series = _without_doubles([load_series(file, makers, later) for file in sources.series])
        products, costs = (
            ProductRange(series, sources.on_request),
            validate(CostIndex, sources.costs),
        )
        return products, costs, surcharges(costs, products), names_and_options(products)

    products, costs, extras, looked_up = sources.remembered(read)
    return ProfileRails(products, costs, extras, looked_up, sources.priced_by_length)


def _without_doubles(series: Sequence[Series]) -> list[Series]:
    """A company's own model keeps its name, where we have added one of that name since."""
    taken = {model.model for one in series if not one.since for model in one.models}
    kept = (
        replace(one, models=Packed(m for m in one.models if not one.since or m.model not in taken))
        for one in series
    )
    return [one for one in kept if one.models]


class ProfileRails(Kind[Case]):
    name = "profile_rail"
    priced_parts = (
        PricedPart(
            "block",
            "block_item",
            "block_quantity",
            options=("seal", "lubrication", "preload", "accuracy", "material"),
        ),
        PricedPart(
            "rail",
            "rail_item",
            "rail_quantity",
            "rail_length_mm",
            options=("rail_material", "rail_fixing", "cover"),
        ),
    )

    def __init__(
        self,
        products: ProductRange,
        costs: CostIndex,
        extras: Surcharges,
        looked_up: dict[str, Fact[Case]],
        priced_by_length: bool,
    ) -> None:
        self.products = products
        series = list({one.name: one for one in products.series}.values())
        self.model_count = len(self.products.models)
        self.options = self.products.options
        self.first_row = products.first_row
        makers = ("maker",) if products.on_request else ()
        self.variables = (*makers, "series", "size", "block", *self.options)
        self._cut_premium = None if priced_by_length else cut_premium(costs, products)
        cost = cost_facts(costs, products, extras)
        facts = profile_rail_facts(looked_up) | elastic.facts | cost
        self._lubricants = LubricantChooser(self.products, facts)
        self.facts = facts | self._lubricants.facts()
        self._series = series
        self.cost_facts = COST_FACTS

    @cached_property
    def misprints(self) -> Mapping[str, Sequence[Difference]]:  # type: ignore[override]
        return {
            **{one.name: one.models[0].differences for one in self._series},
            **{f"{one.maker}, all series": one.differences for one in self.products.makers},
        }

    @cached_property
    def _reader(self) -> "CodeReader":
        from configurator.products.profile_rail.codes.reader import CodeReader

        return CodeReader(self._series)

    def case(self, axis: Axis | None) -> Case:
        return Case(self.products, axis, cut_premium=self._cut_premium)

    def assumptions(self, axis: Axis) -> list[Assumption]:
        return self.assumptions_of(axis, None)

    def assumptions_of(self, axis: Axis, rows: Guides | None) -> list[Assumption]:
        found = [*layout_assumptions(axis.layout), *general_assumptions(axis.application)]
        makers = self.products.makers
        if rows is not None:
            makers = [makers[at] for at in occurring(self.products.maker_of[rows.model])]
        for maker in makers:
            said = {(one.field, one.value) for one in found}
            found += [a for a in factor_assumptions(maker, axis) if (a.field, a.value) not in said]
        return found + end_margin_assumptions(axis.requirements)

    def claims(self, code: str) -> bool:
        return self._reader.claims(code)

    def read_code(self, code: str, axis: Axis | None) -> Guides:
        read = self._reader.read(code)
        order = read.configuration
        model = self.products.row_of(read.model, order.preload)
        options = {
            name: np.array([values.index(value)])
            for name, values in self.options.items()
            if (value := getattr(order, name)) is not None
        }
        unstated = frozenset(name for name, value in order if value is None)
        case = Case(self.products, axis, order)
        return Rows(self.facts, case, np.array([model]), options, unstated=unstated)

    def in_form_of(self, code: str, rows: Guides) -> str:
        if rows.case.order is None or rows.case.order.block:
            return code
        near = self._reader.read(code)
        key = self.products.series[self.products.index[near.model.model]].key
        values = dict(near.configuration) | {"block": None, "rails": rows.case.order.rails}
        return key.write(values, near.model.rail.suffix)

    def check_accessory(self, code: str, axis: Axis | None) -> tuple[str, list[Finding]] | None:
        return check_bellows(self._reader.cleaned(code).text, self.products.models, axis)

    def describe(self, rows: Guides, findings: list[list[Finding]]) -> list[Guide]:
        return describe_guides(rows, findings, self._lubricants)

    def segments(self, rows: Guides, guide: Guide) -> list[CodeSegment]:
        at = int(rows.model[0])
        key, model = self.products.series[at].key, self.products.models[at]
        return code_segments(key, model, guide.configuration)

    def workings(self, rows: Guides, guide: Guide) -> list[Step]:
        steps, found = straight_workings(rows, guide), guide.sizing and guide.sizing.stiffness
        return [*steps, *stiffness_workings(rows, found)] if found else steps

    def add_stiffness(self, rows: Guides, guides: Sequence[Guide]) -> None:
        add_stiffness(rows, guides)

    def stiffness_options(self, rows: Guides) -> list[StiffnessOption]:
        return stiffness_options(rows)

    def deflections_um(self, rows: Guides, wanted: Mask, best_only: bool) -> Array:
        return elastic.deflections_um(rows, wanted, best_only)

    def summaries(self) -> list[ModelSummary]:
        fields = ModelSummary.model_fields
        models = (model for series in self._series for model in series.models)
        return [ModelSummary(**{f: getattr(model, f) for f in fields}) for model in models]

    def datasheet(self, name: str) -> Model | None:
        try:
            read = self._reader.read(name)
        except UnreadableCodeError:
            return None
        order, model = read.configuration, read.model
        numbered = not self.products.series[self.products.index[model.model]].key.set
        bare = order.block is not None and (order.seal is None or numbered)
        made = order.material is None or order.material in model.options.materials
        return model.model_copy(deep=True) if bare and made else None

    def fitting(self, rows: Guides) -> Fitting:
        model, series = (one[rows.model[0]] for one in (self.products.models, self.products.series))
        head = literal_head(series.key.rail, series.name)  # some run on another series' rail
        rail = (head or series.name, model.size, model.rail.width_mm)
        whole = rows["names_rail"] and rows["names_block"]
        axis, order, needed = rows.case.axis, rows.case.order, None
        if axis and order and not rows["names_rail"]:
            blocks = axis.layout.rail_count * axis.layout.block_count
            needed = math.ceil(blocks / (order.blocks_per_rail or 1))
        return Fitting(rows["names_rail"], frozenset([rail]), whole, rows["rails"] or 1, needed)

    def assemblies(
        self, loose: Sequence[str], axis: Axis | None
    ) -> Iterator[tuple[str, Sequence[str]]]:
        """Each block on each rail of its size, as many to a rail as the axis has."""
        parts = [(code, self.read_code(code, None)) for code in loose if self.claims(code)]
        for (block, on), (rail, under) in permutations(parts, 2):
            own, its = on.case.order, under.case.order
            if not (own and its and own.block and its.rail_length_mm):
                continue
            key = self.products.series[int(on.model[0])].key
            if (own.seal or not key.split) and self.fitting(on).keys == self.fitting(under).keys:
                values = its.model_dump() | own.model_dump(exclude_none=True)
                values["blocks_per_rail"] = axis.layout.block_count if axis else 1
                values["interchangeable"] = False
                yield key.write(values), (block, rail)

    def interchangeable(self, rows: Guides) -> Iterable[list[str]]:
        order = rows.case.order
        if order is None or order.block is None:
            return ()
        return interchangeable_codes(self.products, int(rows.model[0]), order)

    def differences(self, old: Guide, new: Guide) -> list[Change]:
        before, after = (product_named(self.products, one.model) for one in (old, new))
        return differences((before, old), (after, new))

    def anomalies(self) -> Iterable[Anomaly]:
        return (found for one in self._series for found in anomalies(one))

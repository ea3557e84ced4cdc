"""Precision rails behind the engine's interface."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from configurator.answers import Assumption, Change, CodeSegment, Finding, Guide, Step
from configurator.engine.kind import Anomaly, Fitting, UnreadableCodeError
from configurator.mechanics.axis import Axis
from configurator.products.common.assumptions import general_assumptions
from configurator.products.common.cages.assumptions import method_assumptions
from configurator.products.common.cages.maker import Maker
from configurator.products.common.cages.tables import Cage
from configurator.products.common.codes.errors import MisreadError
from configurator.products.common.kind import RangeKind
from configurator.products.common.sources import Formats, Sources
from configurator.products.precision_rail.codes.orders import Order, interpret
from configurator.products.precision_rail.codes.parts import (
    CagePart,
    EndPart,
    RailPart,
    code_of,
    order_pieces,
)
from configurator.products.precision_rail.codes.reader import CodeReader, claims
from configurator.products.precision_rail.cost import (
    PRICED_PARTS,
    CostIndex,
    cost_facts,
    price_list_facts,
)
from configurator.products.precision_rail.datasheet import sheet_of
from configurator.products.precision_rail.describe import VARIABLES, describe_guides
from configurator.products.precision_rail.facts import precision_rail_facts
from configurator.products.precision_rail.interchange import differences, interchangeable, rails_for
from configurator.products.precision_rail.model import Model, load_models
from configurator.products.precision_rail.product_range import Case, Guides, ProductRange, places
from configurator.products.precision_rail.series import Series
from configurator.products.precision_rail.validation import anomalies
from configurator.products.precision_rail.workings import workings
from configurator.reading.validation import validate


def formats() -> Formats:
    return Formats([Series], CostIndex, [Maker])


def load_kind(sources: Sources) -> "PrecisionRails":
    def read() -> tuple[ProductRange, CostIndex]:
        makers = sources.read_makers(Maker, PrecisionRails.name)
        products = ProductRange(
            [one for file in sources.series for one in load_models(file, makers)]
        )
        _ = products.listed  # so that it is kept too
        return products, validate(CostIndex, sources.costs)

    return PrecisionRails(*sources.remembered(read))


class PrecisionRails(RangeKind[Case, Model]):
    name = "precision_rail"
    variables = VARIABLES
    priced_parts = PRICED_PARTS
    claims = staticmethod(claims)
    describe = staticmethod(describe_guides)
    sheet_of = staticmethod(sheet_of)
    interchangeable = staticmethod(interchangeable)

    def __init__(self, products: ProductRange, costs: CostIndex) -> None:
        facts = precision_rail_facts(products) | price_list_facts(products)
        super().__init__(products, facts, cost_facts(costs, products))
        self.products, self.maker, self._reader = products, products.maker, CodeReader(self.models)
        self.misprints = {
            **self.misprints,
            f"{self.maker.maker}, all series": self.maker.differences,
        }

    def usual_cage(self, model: str) -> tuple[Cage, str] | None:
        at = self.products.index.get(model)
        if at is None or not (rail := self.models[at]).cages:
            return None
        return next(iter(rail.cages.values())), rail.file.rolling

    def case(self, axis: Axis | None) -> Case:
        return Case(self.products, axis)

    def assumptions(self, axis: Axis) -> list[Assumption]:
        return [
            *_layout_assumptions(axis),
            *general_assumptions(axis.application),
            *method_assumptions(self.products.maker, axis),
        ]

    def read_code(self, code: str, axis: Axis | None) -> Guides:
        order = self._order(code, axis)
        symbols = dict(order.options)
        if order.rail_mm:
            listed = self.products.lengths_mm
            symbols["rail_length_mm"] = str(listed[np.argmin(np.abs(listed - order.rail_mm))])
        case, at = Case(self.products, axis, order), self.products.index[order.model.name]
        return self.row(case, at, symbols, self.options.keys() - symbols)

    def _order(self, code: str, axis: Axis | None) -> Order:
        order = interpret(self._reader.read(code), self.products.index, axis)
        if order is None:
            message = "The code names neither a rail nor a cage."
            raise self._reader.unreadable(MisreadError("code-unreadable", message))
        return order

    def check_accessory(self, code: str, axis: Axis | None) -> tuple[str, list[Finding]] | None:
        try:
            (_, part), *others = self._reader.read(code)
        except UnreadableCodeError:
            return None
        if others or (models := list(rails_for(part, self.products.models))) == []:
            return None
        source = self.products.maker.section("4.1.4" if isinstance(part, EndPart) else "4.1.8")
        message = f"{part.description} for {', '.join(models)}. Alone, it has nothing to size."
        found = Finding(rule="precision-accessory", severity="info", message=message, source=source)
        if not (axis and axis.environment.corrosive and isinstance(part, EndPart) and part.blued):
            return code_of(part), [found]
        rusts = Finding(
            rule="precision-end-pieces-blued",
            severity="warning",
            message="This end piece is only blued, and the surroundings are corrosive.",
            source=self.products.maker.section("2.1.1"),
            fix="Order it chromed, with /HV.",
        )
        return code_of(part), [rusts, found]

    def model_row(self, at: int) -> Guides:
        return self.read_code(self.models[at].name, None)

    def segments(self, rows: Guides, guide: Guide) -> list[CodeSegment]:
        order = rows.case.order or self._order(guide.order_code, None)
        stated = guide.configuration.model_dump()
        found = []
        for text, variable, meaning in order_pieces(order.lines):
            other_rail = variable == "rail_length_mm" and int(text) != stated[variable]
            variable = "long_rail_length_mm" if other_rail else variable
            found.append(CodeSegment(text=text, meaning=meaning, variable=variable))
        return found

    def workings(self, rows: Guides, guide: Guide) -> list[Step]:
        case = rows.case
        return workings(case, int(places(rows)[0]), case.axis) if case.axis else []

    def priced_as(self, rows: Guides) -> tuple[str, int] | None:
        match rows.case.order and [line.part for line in rows.case.order.lines]:
            case [CagePart(cage=cage, figure=int(figure), fine_needles=False)]:
                return cage.name, figure
            case [RailPart(model=model, length_mm=int(length), mate=mate) as rail]:
                bare = RailPart(model, None, model.file.accuracy[0], model.materials[0], mate)
                if replace(rail, length_mm=None) == bare:
                    return code_of(bare), length
        return None

    def fitting(self, rows: Guides) -> Fitting | None:
        """A cage fits the rails that take its type and size, with the same anti-creep."""
        order = rows.case.order
        if order is None or not (part := order.rail or order.cage):
            return None
        cages = [part.cage] if isinstance(part, CagePart) else order.model.cages.values()
        keys = frozenset(one.name for one in cages)
        whole = len(order.lines) > 1 or bool(order.rail and order.rail.kit)
        return Fitting(part is order.rail, keys, whole, 1 if whole or not order.rail else 2)

    def assemblies(
        self, loose: Sequence[str], axis: Axis | None
    ) -> Iterator[tuple[str, Sequence[str]]]:
        parts = [line.part for code in loose for line in self._reader.read(code)]
        if len(parts) > 1 and any(isinstance(one, RailPart) and one.length_mm for one in parts):
            yield " + ".join(loose), loose

    def differences(self, old: Guide, new: Guide) -> list[Change]:
        return differences(self.products, old, new)

    def anomalies(self) -> Iterable[Anomaly]:
        return dict.fromkeys(anomalies(self.products.models))


def _layout_assumptions(axis: Axis) -> Iterator[Assumption]:
    layout = axis.layout
    yield Assumption(
        field="layout.rails",
        value=2,
        message="The table runs on two pairs of precision rails, clamped against each other. "
        "The layout's numbers of rails and blocks and its block spacing play no part.",
    )
    if layout.rail_spacing_mm is None:
        yield Assumption(
            field="layout.rail_spacing_mm",
            value=None,
            message="No rail spacing is given, so the two pairs stand side by side: the cages are "
            "one pair's width apart, which is the worst case for a moment about x.",
        )

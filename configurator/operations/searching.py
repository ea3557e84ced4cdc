"""One application against the kinds of product that it names."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from configurator.answers import Assumption, Finding
from configurator.application import Draft
from configurator.catalog import Catalog, Offering
from configurator.engine.choices import choice_rules, spelt_choices
from configurator.engine.selection import Selection, select
from configurator.mechanics.axis import Axis


class KindSearch:
    """What is left of one kind."""

    def __init__(self, offering: Offering, axis: Axis, chosen: Mapping[str, Any]) -> None:
        self.offering, self.kind = offering, offering.kind
        self.case = self.kind.case(axis)
        self.demands = [*offering.errors(fixed=False), *choice_rules(chosen, self.kind)]
        self.selection = select(self.kind, offering.tables, self.demands, self.case)
        self.masks, self.counts = self.selection.remaining(self.selection.cuts)
        self.total, self.total_models = int(self.counts.sum()), int((self.counts > 0).sum())

    @cached_property
    def whole(self) -> Selection:
        """The selection with its refused rows too, to explain them."""
        return Selection(self.kind, self.offering.tables, self.demands, self.case)


class Search:
    def __init__(self, draft: Draft, catalog: Catalog) -> None:
        """Raises InputError for a choice that the catalogue lacks."""
        self.catalog, self.axis = catalog, Axis(draft)
        offerings = [catalog.offerings[name] for name in draft.kinds]
        self.findings: list[Finding]
        self.chosen, self.findings = spelt_choices(draft.choices, [one.kind for one in offerings])
        self.kinds = [KindSearch(one, self.axis, self.chosen) for one in offerings]
        self.total = sum(one.total for one in self.kinds)
        self.total_models = sum(one.total_models for one in self.kinds)

    def assumptions(self) -> list[Assumption]:
        """Each once, with the kinds that it holds for if those are not all."""
        if len(self.kinds) == 1:
            return self.kinds[0].kind.assumptions(self.axis)
        found: dict[str, tuple[Assumption, list[str]]] = {}
        for one in self.kinds:
            for assumption in one.kind.assumptions(self.axis):
                found.setdefault(assumption.message, (assumption, []))[1].append(one.kind.name)
        return [
            one if len(kinds) == len(self.kinds) else one.model_copy(update={"kinds": kinds})
            for one, kinds in found.values()
        ]

"""One application against the kinds of product that it names."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from configurator.answers import Assumption
from configurator.application import patched
from configurator.arrays import Array, Index, Mask
from configurator.catalog import Catalog, Offering
from configurator.engine.choices import choice_rules, spelt_choices
from configurator.engine.conditions import Join
from configurator.engine.ranking import Ranking
from configurator.engine.rules import Rule, RuleText
from configurator.engine.selection import Cut, Selection
from configurator.mechanics.axis import Axis


@dataclass(frozen=True)
class Some:
    """Some models of one kind, to which a search is confined."""

    kind: str
    models: Mask


_OTHER_MODEL = RuleText(
    id="other-model", severity="error", when={}, reason="Not asked for.", source="-"
)


class KindSearch:
    """What is left of one kind."""

    def __init__(
        self, offering: Offering, axis: Axis, chosen: Mapping[str, Any], only: Some | None
    ) -> None:
        self.offering, self.kind = offering, offering.kind
        demands = [*offering.errors(fixed=False), *choice_rules(chosen, self.kind)]
        self.selection = Selection(self.kind, offering.tables, demands, self.kind.case(axis))
        if only:
            rule = Rule(_OTHER_MODEL, Join(()), None, None, frozenset(), True)
            self.selection.cuts.append(Cut(rule, 0, ~only.models[offering.tables[0].model]))
        self.masks, self.counts = self.selection.remaining(self.selection.cuts)
        self.total, self.total_models = int(self.counts.sum()), int((self.counts > 0).sum())

    @cached_property
    def costs(self) -> list[Array] | None:
        """By table and row, in hundredths. None without a stroke."""
        return self.selection.summed(self.kind.cost_facts)

    def rankings(self, penalties: Sequence[Index] | None = None) -> list[Ranking]:
        return [Ranking(self.selection, self.masks, self.costs, penalties)] if self.total else []


class Search:
    def __init__(self, axis: Axis, catalog: Catalog, only: Some | None = None) -> None:
        """Raises InputError for a choice that the catalogue lacks."""
        self.catalog, self.axis, self.only = catalog, axis, only
        names = dict.fromkeys([*axis.draft.kinds, *([only.kind] if only else [])])
        kinds = [catalog.offerings[name].kind for name in names]
        self.chosen, self.findings = spelt_choices(axis.choices, kinds)
        self.preferred, remarks = spelt_choices(axis.draft.preferences, kinds)
        self.findings += remarks
        self.kinds = [
            KindSearch(catalog.offerings[name], axis, self.chosen, only)
            for name in ([only.kind] if only else names)
        ]
        self.total = sum(one.total for one in self.kinds)
        self.total_models = sum(one.total_models for one in self.kinds)

    def after(self, patch: Mapping[str, Any]) -> "Search":
        """The same search in a changed application. Raises InputError if that can't be used."""
        return Search(Axis(patched(self.axis.draft, patch)), self.catalog, self.only)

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

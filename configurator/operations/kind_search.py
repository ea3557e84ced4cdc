"""What is left of one kind of product, in one layout."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from configurator.answers import Assumption, Rank
from configurator.arrays import Array, Index, Mask
from configurator.catalog import Offering
from configurator.engine.advice import Fit, fit_of
from configurator.engine.choices import choice_rules
from configurator.engine.conditions import Join
from configurator.engine.facts import Rows
from configurator.engine.ranking import Ranking
from configurator.engine.rules import Rule, RuleText
from configurator.engine.selection import Cut, Selection
from configurator.engine.tables import Table, table_for
from configurator.mechanics.axis import Axis

PREFERENCE = 1000
"""The weight of one that gives way, which is more than that of all advice."""


class Some(NamedTuple):
    """Some models of one kind, to which a search is confined."""

    kind: str
    models: Collection[str]


_OTHER_MODEL = RuleText(
    id="other-model", severity="error", when={}, reason="Not asked for.", source="-"
)


_USUAL_MAKERS = Assumption(
    field="choices.maker",
    value=None,
    message="Only THK's and a company's own series are searched. Set choices.maker to any for all.",
    matters=True,
)


class KindSearch:
    """What is left of one kind."""

    def __init__(
        self,
        offering: Offering,
        axis: Axis,
        chosen: Mapping[str, Any],
        only: Some | None,
        tables: Sequence[Table] = (),
        trial: bool = False,
    ) -> None:
        """No answer is made from a `trial`, nor from `tables`: parts of the offering's."""
        self.offering, self.kind, self.axis = offering, offering.kind, axis
        demands = [*offering.errors(fixed=False), *choice_rules(chosen, self.kind)]
        self._select(tables or offering.tables, demands, only)
        explained = not (self.total or tables or trial)
        if explained and axis.requirements.max_deflection_um and not axis.thorough:
            axis.thorough = True  # a conflict quotes the nearest figure
            self._select(offering.tables, demands, only)

    def _select(self, tables: Sequence[Table], demands: Sequence[Rule], only: Some | None) -> None:
        self.selection = Selection(self.kind, tables, demands, self.kind.case(self.axis))
        if only:
            rule = Rule(_OTHER_MODEL, Join(()), None, None, frozenset(), True)
            others = ~self.selection.rows[0]["model"].among(only.models)
            self.selection.cuts.append(Cut(rule, 0, others))
        self.masks, self.counts = self.selection.remaining(self.selection.cuts)
        self.total = int(self.counts.sum())

    @property
    def models(self) -> Index:
        """A number for each model that is left."""
        return self.selection.models_of(np.flatnonzero(self.masks[0]))

    def assumptions(self, axis: Axis) -> list[Assumption]:
        rows = self.selection.rows[0]
        if "searched" not in rows.facts:
            return self.kind.assumptions(axis)
        meant = rows["searched"].copy()
        for cut in (
            c for c in self.selection.cuts if c.field in ("choices.maker", "choices.series")
        ):
            meant &= ~cut.refused
        found = self.kind.assumptions_of(axis, Rows(rows.facts, rows.case, rows.model[meant], {}))
        if not (axis.choices.maker or axis.choices.series):
            found.append(_USUAL_MAKERS)
        return found

    @cached_property
    def costs(self) -> list[Array] | None:
        """By table and row, in hundredths: prices if there is a list, and otherwise the index.

        A row that has no price is infinite. None without a stroke.
        """
        pricing = self.offering.pricing
        costs = self.selection.summed(pricing.facts if pricing else self.kind.cost_facts)
        return (
            [np.where(np.isnan(one), np.inf, one) for one in costs] if pricing and costs else costs
        )

    @cached_property
    def advice(self) -> list[Cut]:
        self.selection.care_only_for(self.counts > 0)
        return self.selection.cuts_of(self.offering.advice)

    @cached_property
    def fit(self) -> Fit:
        fit = fit_of(self.selection, self.advice, self.costs or self._nothing)
        self.selection.lighten()  # the rules have all been tried
        return fit

    @property
    def _nothing(self) -> list[Array]:
        return [np.zeros(len(table.model)) for table in self.selection.tables]

    def _merit(self, by: Rank, masks: Sequence[Mask], best_only: bool) -> tuple[int, Array] | None:
        """What isn't known comes last."""
        if by not in ("size", "stiffness"):
            return None
        facts, tables = self.kind.facts, self.selection.tables
        if by == "size":
            table = table_for(tables, facts["height_mm"].options | facts["width_mm"].options)
            rows = self.selection.rows[table]
            less = np.broadcast_to(1e4 * rows["height_mm"] + rows["width_mm"], len(rows))
        else:
            table = table_for(tables, facts["most_deflection_um"].options)
            less = self.kind.deflections_um(self.selection.rows[table], masks[table], best_only)
        return table, -np.nan_to_num(less, nan=np.inf)

    def rankings(
        self,
        penalties: Sequence[Index] | None = None,
        by: Rank = "cost",
        within: Sequence[Mask] | None = None,
    ) -> list[Ranking]:
        """`within` narrows it to some rows, of which only the best has to come out right."""
        left, narrowed = self.masks, within is not None and within is not self.masks
        if within and narrowed:
            left, _ = self.selection.joined([a & b for a, b in zip(left, within, strict=True)])
        if not left[0].any():
            return []
        merit, surcharges = self._merit(by, left, bool(within)), None
        if by == "fit":
            weights, surcharges = self.fit.weights, self.fit.surcharges()
            penalties = [*map(np.add, penalties, weights)] if penalties else weights
        return [
            one.reordered(penalties, merit, None if one.tier else surcharges)
            for one in (self._by_cost(left) if narrowed else self._all_by_cost)
        ]

    @cached_property
    def _all_by_cost(self) -> list[Ranking]:
        return self._by_cost(self.masks)

    def _by_cost(self, left: Sequence[Mask]) -> list[Ranking]:
        """With a price list: what has a price, then the rest in the order of the index.

        The rest is split by the first table whose row has no price, so that no two parts overlap.
        """
        selection, costs = self.selection, self.costs
        if not (self.offering.pricing and costs):
            return [Ranking(selection, left, costs)]
        index, priced = selection.summed(self.kind.cost_facts), [np.isfinite(one) for one in costs]
        parts = [(priced, costs, 0)]
        parts += [
            ([*priced[:at], ~priced[at], *left[at + 1 :]], index or costs, 1)
            for at in range(len(priced))
        ]
        rankings = []
        for wanted, scale, tier in parts:
            masks, counts = selection.joined([a & b for a, b in zip(left, wanted, strict=True)])
            if counts.any():
                rankings.append(Ranking(selection, masks, scale, tier))
        return rankings

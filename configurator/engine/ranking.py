"""The order of valid configurations, and the front of life against cost.

By cost, equal costs go to the longer life. By life, equal lives go to the lower cost. What is
still tied keeps the order of the kinds and of the catalogue, so pages never overlap.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from configurator.answers import Rank
from configurator.arrays import Array, Index, Mask
from configurator.engine.selection import Selection
from configurator.engine.tables import table_for

UNRATED = -1.0
"""Stands for a life that the method doesn't give, which ranks below every other."""


@dataclass(frozen=True)
class Ranked:
    """Configurations of one kind, the best first."""

    picks: list[Index]  # a row of each table, for each configuration
    cost: Array  # in hundredths
    life: Array


@dataclass(frozen=True)
class Page:
    """The part of a page that one kind fills."""

    picks: list[Index]
    place: list[int]  # in the whole ranking, from 0
    cost: list[float]
    pareto: list[bool]


@dataclass(frozen=True)
class _Offers:
    """The remaining rows of one table, which are sorted by model."""

    row: Index
    cost: Array
    first: Index  # for each model that remains, where its rows start
    count: Index
    least: Array


class Ranking:
    """One kind's configurations, seen from the rows of the table that life depends on.

    Each of those rows is a lead: it has one life, and a cheapest completion from the other tables.
    """

    def __init__(self, selection: Selection, masks: Sequence[Mask], by: Rank) -> None:
        """`masks` must leave at least one configuration."""
        self._by = by
        costs = selection.summed(selection.kind.cost_facts)
        self._offers = [
            _offers(table.model, mask, cost)
            for table, mask, cost in zip(selection.tables, masks, costs, strict=True)
        ]
        self._leading = table_for(selection.tables, selection.kind.facts["life_km"].options)
        leads = self._offers[self._leading]
        self._model = np.repeat(np.arange(len(leads.count)), leads.count)
        of_model = np.sum([offers.least for offers in self._offers], axis=0)
        self.least = leads.cost + (of_model - leads.least)[self._model]
        life = selection.rows[self._leading]["life_km"][leads.row]
        self.life = np.where(np.isnan(life), UNRATED, life)

    def shortlist(self, count: int) -> Ranked:
        """Each model once, with the options that rank best."""
        lead = self._order(np.arange(len(self.least)), self.least)
        _, first = np.unique(self._model[lead], return_index=True)
        lead = lead[np.sort(first)[:count]]
        picks = []
        for offers in self._offers:
            cheapest = np.flatnonzero(offers.cost == np.repeat(offers.least, offers.count))
            at = np.searchsorted(cheapest, offers.first[self._model[lead]])
            picks.append(offers.row[cheapest[at]])
        picks[self._leading] = self._offers[self._leading].row[lead]
        return Ranked(picks, self.least[lead], self.life[lead])

    def everything(self, count: int) -> Ranked:
        """Every configuration.

        The tables are joined one by one. A part-built configuration counts at the cost of its
        cheapest completion, so those beyond the page can be dropped after each join.
        """
        lead = self._order(np.arange(len(self.least)), self.least)[:count]
        cost = self.least[lead]
        picks: list[Index] = []
        for offers in (o for at, o in enumerate(self._offers) if at != self._leading):
            rows = offers.count[self._model[lead]]
            parent = np.repeat(np.arange(len(lead)), rows)
            lead = lead[parent]
            model = self._model[lead]
            at = offers.first[model] + np.arange(len(parent)) - (np.cumsum(rows) - rows)[parent]
            cost = cost[parent] + offers.cost[at] - offers.least[model]
            picks = [*(picked[parent] for picked in picks), offers.row[at]]
            kept = self._order(lead, cost, picks)[:count]
            lead, cost, picks = lead[kept], cost[kept], [picked[kept] for picked in picks]
        picks.insert(self._leading, self._offers[self._leading].row[lead])
        return Ranked(picks, cost, self.life[lead])

    def _order(self, lead: Index, cost: Array, picks: Sequence[Index] = ()) -> Index:
        return _best_first(self._by, cost, self.life[lead], [lead, *picks])


def merged(
    rankings: Sequence[Ranking], by: Rank, offset: int, limit: int, everything: bool
) -> list[Page]:
    """One page over all these kinds. Lives are compared, which each maker's basis has given."""
    tops = [(r.everything if everything else r.shortlist)(offset + limit) for r in rankings]
    cost, life = (
        np.concatenate(parts) for parts in zip(*((t.cost, t.life) for t in tops), strict=True)
    )
    place = np.argsort(_best_first(by, cost, life, [np.arange(len(cost))]))
    front = pareto_front(
        np.concatenate([cost, *(r.least for r in rankings)]),
        np.concatenate([life, *(r.life for r in rankings)]),
    )
    pages, start = [], 0
    for top in tops:
        own = place[start : start + len(top.cost)]
        at = np.flatnonzero((own >= offset) & (own < offset + limit))
        figures = (own[at].tolist(), (top.cost[at] / 100).tolist(), front[start + at].tolist())
        pages.append(Page([picked[at] for picked in top.picks], *figures))
        start += len(top.cost)
    return pages


def _best_first(by: Rank, cost: Array, life: Array, ties: Sequence[Index]) -> Index:
    keys = [cost, -life] if by == "cost" else [-life, cost]
    return np.lexsort([*keys, *ties][::-1])


def _offers(model: Index, mask: Mask, cost: Array) -> _Offers:
    row = np.flatnonzero(mask)
    count = np.bincount(model[row])
    count = count[count > 0]
    first = np.cumsum(count) - count
    return _Offers(row, cost[row], first, count, np.minimum.reduceat(cost[row], first))


def pareto_front(cost: Array, life: Array) -> Mask:
    """Those that no other beats in life or cost without losing in the other."""
    order = np.lexsort([-life, cost])
    cost, life = cost[order], life[order]
    best_so_far = np.maximum.accumulate(life)
    same_cost_from = np.searchsorted(cost, cost)
    best_if_cheaper = np.concatenate([[-np.inf], best_so_far])[same_cost_from]
    front = np.empty(len(order), dtype=bool)
    front[order] = (life == best_so_far) & (life > best_if_cheaper)
    return front

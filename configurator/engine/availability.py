"""What each value of each variable leaves, for one kind of product.

A variable's own choice is set aside for its values, so that a user sees what else it could be.
Rows are summed up once for each combination of their table's options. A choice only switches
combinations on and off.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

import numpy as np

from configurator.arrays import Array, Index, Mask
from configurator.engine.facts import NORMAL, Labels, Rows
from configurator.engine.kind import Kind
from configurator.engine.ranking import lives
from configurator.engine.selection import Cut, Selection
from configurator.engine.tables import Table, table_for


@dataclass(frozen=True)
class Domain:
    """The values of a variable, and which of them each combination of its table has."""

    table: int
    values: Sequence[int | str]
    codes: Index


def domain_of(kind: Kind[Any], tables: Sequence[Table], name: str) -> Domain | None:
    """None if the kind works it out for each request, as it may a rail's length."""
    fact, models = kind.facts.get(name), tables[0]
    if name in kind.options:
        at = table_for(tables, frozenset([name]))
        values = [int(v) if fact and fact.type == "number" else v for v in kind.options[name]]
        return Domain(at, values, tables[at].options[name][tables[at].combinations[0]])
    if fact and (fact.options or not fact.fixed):
        return None
    value = Rows(kind.facts, kind.case(None), models.model, {})[name] if fact else NORMAL
    if isinstance(value, Labels):
        return Domain(0, value.names, value.codes)
    if isinstance(value, str):
        return Domain(0, [value], np.zeros(len(models.model), dtype=np.intp))
    numbers, codes = np.unique(value, return_inverse=True)
    return Domain(0, numbers.astype(int).tolist(), codes)


@dataclass(frozen=True)
class Outlook:
    """By model, combination or value: the count, the least cost and the best life."""

    count: Array
    cost: Array
    life: Array

    def only(self, at: Index | Mask) -> "Outlook":
        return Outlook(self.count[at], self.cost[at], self.life[at])

    def joined(self, other: "Outlook") -> "Outlook":
        return Outlook(
            self.count * other.count, self.cost + other.cost, np.minimum(self.life, other.life)
        )

    def grouped(self, group: Index, groups: int) -> "Outlook":
        cost, life = np.full(groups, np.inf), np.full(groups, -np.inf)
        np.minimum.at(cost, group, self.cost)
        np.maximum.at(life, group, self.life)
        return Outlook(np.bincount(group, self.count, groups).astype(float), cost, life)


class Availability:
    def __init__(
        self, selection: Selection, domains: Mapping[str, Domain], costs: Sequence[Array] | None
    ) -> None:
        self.selection, self.domains, self._costs = selection, domains, costs
        self.own: dict[str, Cut] = {
            name: cut
            for cut in selection.cuts
            for name in domains
            if cut.field == f"choices.{name}" and cut.rule.text.id.startswith("chosen-")
        }
        """The cut of each variable that has a choice."""
        hard = selection.passing(cut for cut in selection.cuts if cut not in self.own.values())
        tables = selection.tables
        self._rows = [np.flatnonzero(mask) for mask in selection.joined(hard)[0]]
        self._model = [table.model.take(row) for table, row in zip(tables, self._rows, strict=True)]
        self._combination = [
            t.combinations[1].take(r) for t, r in zip(tables, self._rows, strict=True)
        ]
        self._allowed = {
            name: ~cut.refused[tables[cut.table].combinations[0]] for name, cut in self.own.items()
        }
        self._present: dict[tuple[int, str | None], Mask] = {}
        self._alive: dict[tuple[int, str | None], Mask] = {}

    def outlook(self, name: str) -> Outlook:
        """By value."""
        domain = self.domains[name]
        allowed = self._switched_on(domain.table, [name])
        by_combination = self._by_combination[domain.table].only(allowed)
        return by_combination.grouped(domain.codes[allowed], len(domain.values))

    def available(self, name: str, without: str | None = None) -> Mask:
        """By value, with one more choice dropped."""
        domain = self.domains[name]
        at, dropped = domain.table, self._elsewhere(domain.table, without)
        if (at, dropped) not in self._present:
            others = [self._models(t, without) for t in range(len(self._rows)) if t != at]
            alive = reduce(np.logical_and, others, np.ones(self.selection.kind.model_count, bool))
            present = np.zeros(len(domain.codes), dtype=bool)
            present[self._combination[at][alive.take(self._model[at])]] = True
            self._present[at, dropped] = present
        found = np.zeros(len(domain.values), dtype=bool)
        found[domain.codes[self._present[at, dropped] & self._switched_on(at, [name, without])]] = (
            True
        )
        return found

    def _elsewhere(self, table: int, name: str | None) -> str | None:
        return name if name in self.own and self.own[name].table != table else None

    def _switched_on(self, table: int, dropped: Collection[str | None]) -> Mask:
        """The combinations that the choices on this table allow."""
        allowed = np.ones(len(self.selection.tables[table].combinations[0]), dtype=bool)
        for name, cut in self.own.items():
            if cut.table == table and name not in dropped:
                allowed &= self._allowed[name]
        return allowed

    def _models(self, table: int, without: str | None) -> Mask:
        """Those that have a row left in this table."""
        key = table, without if without in self.own and self.own[without].table == table else None
        if key not in self._alive:
            alive = np.zeros(self.selection.kind.model_count, dtype=bool)
            chosen = self._switched_on(table, [without]).take(self._combination[table])
            alive[self._model[table][chosen]] = True
            self._alive[key] = alive
        return self._alive[key]

    @cached_property
    def _by_combination(self) -> list[Outlook]:
        """For each table, with the choices on all the others."""
        leading, life = lives(self.selection)
        models, of_rows, of_models = self.selection.kind.model_count, [], []
        for at, row in enumerate(self._rows):
            cost = self._costs[at].take(row) if self._costs else np.zeros(len(row))
            best = life.take(row) if at == leading else np.full(len(row), np.inf)
            rows, model = Outlook(np.ones(len(row)), cost, best), self._model[at]
            of_rows.append(rows)
            if not (allowed := self._switched_on(at, [])).all():
                chosen = np.flatnonzero(allowed.take(self._combination[at]))
                rows, model = rows.only(chosen), model[chosen]
            of_models.append(_by_sorted(rows, model, models))
        found = []
        for at, rows in enumerate(of_rows):
            others = [one for other, one in enumerate(of_models) if other != at]
            if others:
                rows = rows.joined(reduce(Outlook.joined, others).only(self._model[at]))
            size = len(self.selection.tables[at].combinations[0])
            found.append(rows.grouped(self._combination[at], size))
        return found


def _by_sorted(rows: Outlook, model: Index, models: int) -> Outlook:
    """`Outlook.grouped`, faster for rows that are sorted and count one each."""
    edges = model.searchsorted(np.arange(models + 1))
    count = np.diff(edges)
    cost, life = np.full(models, np.inf), np.full(models, -np.inf)
    if len(start := edges[:-1][count > 0]):
        cost[count > 0] = np.minimum.reduceat(rows.cost, start)
        life[count > 0] = np.maximum.reduceat(rows.life, start)
    return Outlook(count.astype(float), cost, life)

"""One request: the tables, masked by its requirements and choices."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

import numpy as np

from configurator.arrays import Array, Index, Mask
from configurator.engine.facts import Rows
from configurator.engine.kind import Kind
from configurator.engine.rules import Rule
from configurator.engine.tables import Seen, Table, table_for


@dataclass(frozen=True, eq=False)
class Cut:
    """The rows of one table that a rule refuses."""

    rule: Rule
    table: int
    broken: Mask
    """By row, or by row of the projection `on`, to which `places` leads."""
    places: Index | None = None
    on: Table | None = None

    @property
    def field(self) -> str | None:
        return self.rule.text.field

    @cached_property
    def refused(self) -> Mask:
        return self.broken if self.places is None else self.broken.take(self.places)

    def refuses(self, rows: Index) -> Mask:
        return self.broken[rows if self.places is None else self.places[rows]]


class Selection:
    def __init__(
        self, kind: Kind[Any], tables: Sequence[Table], rules: Iterable[Rule], case: Any
    ) -> None:
        """`rules` are the errors that the tables don't already obey."""
        self.kind = kind
        self.case = case
        self.tables = tables
        self._made = Seen()
        self.rows: list[Rows[Any]] = [table.rows(kind, case, self._made) for table in tables]
        self.cuts = self.cuts_of(rules)

    def cuts_of(self, rules: Iterable[Rule]) -> list[Cut]:
        """Those of the rules that refuse anything."""
        cuts, seen = [], {}
        for rule in rules:
            scope = rule.scope(self.kind.facts, self.case)
            if (rule.options, scope) not in seen:
                seen[rule.options, scope] = self._fewest(rule.options, scope)
            table, rows, places, on = seen[rule.options, scope]
            if (broken := rule.broken(rows)) is not None:
                cuts.append(Cut(rule, table, broken, places, on))
        return cuts

    def _fewest(
        self, options: frozenset[str], scope: frozenset[str]
    ) -> tuple[int, Rows[Any], Index | None, Table | None]:
        """The table that holds these options, and its fewest rows that tell `scope` apart."""
        rows = self.rows[table := table_for(self.tables, options)]
        if fewer := rows.coarser and rows.coarser(scope):
            return table, *fewer, self.tables[table].onto(scope)[0]
        return table, rows, None, None

    def passing(self, cuts: Iterable[Cut]) -> list[Mask]:
        """For each table, the rows that none of these cuts refuses."""
        return [~refused for refused in self._added(((c, c.broken) for c in cuts), np.bool_)]

    def _added(self, figures: Iterable[tuple[Cut, Any]], type: Any) -> list[Any]:
        """For each table, the sum of figures that have the shapes of their cuts."""
        sums: list[dict[Table, Any]] = [{} for _ in self.tables]
        for cut, figure in figures:
            own, on = sums[cut.table], cut.on or self.tables[cut.table]
            own[on] = own[on] + figure if on in own else figure
        return [table.spread(own, type) for table, own in zip(self.tables, sums, strict=True)]

    def remaining(self, cuts: Iterable[Cut]) -> tuple[list[Mask], Index]:
        """After these cuts: the rows that are part of a configuration, and each model's count."""
        return self.joined(self.passing(cuts))

    def joined(self, masks: Sequence[Mask]) -> tuple[list[Mask], Index]:
        """Of these rows, those whose model has some in every table, and each model's count."""
        counts = np.ones(self.kind.model_count, dtype=np.intp)
        for table, mask in zip(self.tables, masks, strict=True):
            counts *= table.per_model(np.add, mask, 0, self.kind.model_count)
        alive = counts > 0
        return [m & t.of_model(alive) for t, m in zip(self.tables, masks, strict=True)], counts

    def summed(self, facts: Iterable[str]) -> list[Array] | None:
        """For each table, the sum of those of these facts that it decides, if all are known."""
        parts: list[list[Array]] = [[] for _ in self.tables]
        for name in facts:
            table = table_for(self.tables, self.kind.facts[name].options)
            if (value := self.rows[table][name]) is None:
                return None
            parts[table].append(value)
        return [
            np.broadcast_to(reduce(np.add, own or [np.zeros(1)]), len(table.model))
            for own, table in zip(parts, self.tables, strict=True)
        ]

    def counted(self, cuts: Iterable[Cut], weight: Callable[[Cut], int]) -> list[Index]:
        """For each table, the summed weights of the cuts that refuse each row."""
        return self._added(((cut, cut.broken * np.int32(weight(cut))) for cut in cuts), np.int32)

    def care_only_for(self, models: Mask) -> None:
        for rows in self.rows:
            rows.cared_for = models

    def lighten(self) -> None:
        """Drops the facts of the large tables, where many selections are held side by side."""
        for rows in (rows for rows in self._made.values() if len(rows.options) > 1):
            rows.forget()

    def models_of(self, rows: Index) -> Index:
        """A number for each of these rows of the first table, the same for those of one model."""
        model, first_row = self.tables[0].model[rows], self.kind.first_row
        return model if first_row is None else first_row[model]

    def configurations(self, picks: Sequence[Index]) -> Rows[Any]:
        """Whole configurations, from a row of each table."""
        options = {
            name: column[picked]
            for table, picked in zip(self.tables, picks, strict=True)
            for name, column in table.options.items()
        }
        return Rows(self.kind.facts, self.case, self.tables[0].model[picks[0]], options)

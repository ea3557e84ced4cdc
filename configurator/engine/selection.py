"""One request: the tables, masked by its requirements and choices."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from configurator.arrays import Array, Index, Mask
from configurator.engine.facts import Rows
from configurator.engine.kind import Kind
from configurator.engine.rules import Rule
from configurator.engine.tables import Table, table_for


@dataclass(frozen=True, eq=False)
class Cut:
    """The rows of one table that a rule refuses."""

    rule: Rule
    table: int
    refused: Mask


class Selection:
    def __init__(
        self, kind: Kind[Any], tables: Sequence[Table], rules: Iterable[Rule], case: Any
    ) -> None:
        """`rules` are the errors that the tables don't already obey."""
        self.kind = kind
        self.case = case
        self.tables = tables
        self.rows: list[Rows[Any]] = [table.rows(kind, case) for table in tables]
        self.cuts: list[Cut] = []
        for rule in rules:
            table = table_for(tables, rule.options)
            if (refused := rule.broken(self.rows[table])) is not None:
                self.cuts.append(Cut(rule, table, refused))

    def remaining(self, cuts: Iterable[Cut]) -> tuple[list[Mask], Index]:
        """After these cuts: the rows that are part of a configuration, and each model's count."""
        masks = [np.ones(len(table.model), dtype=bool) for table in self.tables]
        for cut in cuts:
            masks[cut.table] &= ~cut.refused
        counts = np.ones(self.kind.model_count, dtype=np.intp)
        for table, mask in zip(self.tables, masks, strict=True):
            counts *= np.bincount(table.model[mask], minlength=len(counts))
        alive = counts > 0
        for table, mask in zip(self.tables, masks, strict=True):
            mask &= alive[table.model]
        return masks, counts

    def summed(self, facts: Iterable[str]) -> list[Array]:
        """For each table, the sum of those of these facts that it decides."""
        sums = [np.zeros(len(table.model)) for table in self.tables]
        for name in facts:
            table = table_for(self.tables, self.kind.facts[name].options)
            sums[table] += self.rows[table][name]
        return sums

    def configurations(self, picks: Sequence[Index]) -> Rows[Any]:
        """Whole configurations, from a row of each table."""
        options = {
            name: column[picked]
            for table, picked in zip(self.tables, picks, strict=True)
            for name, column in table.options.items()
        }
        return Rows(self.kind.facts, self.case, self.tables[0].model[picks[0]], options)


def select(kind: Kind[Any], tables: Sequence[Table], rules: Sequence[Rule], case: Any) -> Selection:
    """A selection with the same configurations as the plain one, found faster.

    Rules on at most one option are quick, and refuse most rows. The others see only what they
    leave. The result has forgotten those rows, so it can't explain a conflict.
    """
    first = Selection(kind, tables, (rule for rule in rules if len(rule.options) <= 1), case)
    masks, _ = first.remaining(first.cuts)
    narrowed = [table.only(mask) for table, mask in zip(tables, masks, strict=True)]
    return Selection(kind, narrowed, (rule for rule in rules if len(rule.options) > 1), case)

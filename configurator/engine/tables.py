"""The valid combinations of a catalogue, found once by python-constraint.

Options that no rule or cost ties together get separate tables, each keyed by model, so that they
don't multiply out. A configuration is a model with one of its rows from every table.
"""

import weakref
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.arrays import Index, Mask
from configurator.engine.facts import Rows
from configurator.engine.kind import Kind
from configurator.engine.rules import Rule

_COMPARED = ("life_km", "life_h", "static_safety", "height_mm", "width_mm", "rail_length_mm")
"""Facts that rankings and preferences read, each of which must lie in one table."""

WORTH_PROJECTING = 2000  # rows; in a smaller table, finding the distinct ones saves nothing


@dataclass(frozen=True, eq=False)
class Table:
    """Rows in the order of the catalogue: by model, then by each option."""

    model: Index
    options: dict[str, Index]
    fixed_facts: dict[str, Any] = field(default_factory=dict)
    _projections: dict[frozenset[str], "Table"] = field(default_factory=dict)
    """Shared by a table and its projections."""
    _places: dict[frozenset[str], Index] = field(default_factory=dict)

    def rows(self, kind: Kind[Any], case: Any, made: "Seen") -> Rows[Any]:
        """The table as one request sees it. `made` keeps what the request has seen so far."""
        if self in made:
            return made[self]
        seen = weakref.ref(made)  # a cycle would leave the arrays to the garbage collector

        def coarser(scope: frozenset[str]) -> tuple[Rows[Any], Index] | None:
            if len(scope) >= len(self.options) or (so_far := seen()) is None:
                return None
            table, places = self.onto(scope)
            return table.rows(kind, case, so_far), places

        large = coarser if len(self.model) >= WORTH_PROJECTING else None
        made[self] = Rows(
            kind.facts, case, self.model, self.options, self.fixed_facts, coarser=large
        )
        return made[self]

    def onto(self, scope: frozenset[str]) -> tuple["Table", Index]:
        """The distinct rows of the model and these options, and which of them each row is."""
        if scope not in self._places:
            kept = {name: column for name, column in self.options.items() if name in scope}
            first, places = distinct([self.model, *kept.values()])
            columns = {name: column[first] for name, column in kept.items()}
            self._projections.setdefault(
                scope, Table(self.model[first], columns, {}, self._projections)
            )
            self._places[scope] = _narrow(places)
        return self._projections[scope], self._places[scope]

    def spread(self, parts: dict["Table", Any], type: Any) -> Any:
        """By row, the sum of figures by row of itself or its projections. It empties `parts`.

        Each goes into the next larger part that has its options, so few are spread over all rows.
        """
        rising = sorted(parts.keys() - {self}, key=lambda one: (len(one.options), len(one.model)))
        for at, part in enumerate(rising):
            scope = frozenset(part.options)
            into = next((one for one in rising[at + 1 :] if scope in one._places), self)
            figures = parts.pop(part).take(into.onto(scope)[1])
            parts[into] = np.add(figures, parts[into], out=figures) if into in parts else figures
        return parts.pop(self) if parts else np.zeros(len(self.model), dtype=type)

    def only(self, rows: Index) -> "Table":
        return Table(self.model[rows], {name: one[rows] for name, one in self.options.items()})

    def project(self, scopes: Collection[frozenset[str]]) -> None:
        """Ahead of any request, so that the cache keeps the projections, and theirs in turn."""
        for scope in scopes if len(self.model) >= WORTH_PROJECTING else ():
            if scope < self.options.keys() and scope not in self._places:
                self.onto(scope)[0].project(scopes)

    @cached_property
    def _runs(self) -> tuple[Index, Index, Index]:
        """The models that have rows, where each one's start, and how many they are."""
        return np.unique(self.model, return_index=True, return_counts=True)

    @cached_property
    def edges(self) -> Index:
        """Where each model's rows start, and where the last one's end."""
        return np.append(self._runs[1], len(self.model))

    def per_model(self, how: np.ufunc, values: NDArray[Any], empty: float, models: int) -> Any:
        """`how` over each model's rows. Flags are counted."""
        present, start, _ = self._runs
        kind = np.intp if values.dtype == bool else values.dtype
        result = np.full(models, empty, dtype=kind)
        if len(start):
            result[present] = how.reduceat(values, start, dtype=kind)
        return result

    def of_model(self, by_model: NDArray[Any]) -> Any:
        """For each row, its model's entry."""
        present, _, count = self._runs
        return by_model[present].repeat(count)

    @cached_property
    def combinations(self) -> tuple[Index, Index]:
        """A row for each distinct combination of options, and which of them each row is.

        In the table of models, each model is one.
        """
        return distinct(list(self.options.values()) or [self.model])


class Seen(dict[Table, Rows[Any]]):
    """The tables and projections that one request has looked at."""


def _narrow(positions: Index) -> Any:
    """Positions are most of a table's memory."""
    return positions.astype(np.int16 if positions.max(initial=0) < 2**15 else np.int32, order="C")


def distinct(columns: Sequence[Index]) -> tuple[Index, Index]:
    """The first of each distinct row, in sorted order, and which of those each row is."""
    key = np.ravel_multi_index(tuple(columns), [int(one.max(initial=0)) + 1 for one in columns])
    _, first, places = np.unique(key, return_index=True, return_inverse=True)
    return first, places


def build_tables(kind: Kind[Any], rules: Sequence[Rule], summed: Sequence[str]) -> list[Table]:
    """The table of models, which has no options, then one for each group of options.

    `summed` are the facts that add up to a cost or a price.
    """
    errors = [rule for rule in rules if rule.text.severity == "error"]
    ties = [rule.options for rule in errors] + [
        kind.facts[name].options for name in (*_COMPARED, *summed)
    ]
    groups = [[], *_groups(list(kind.options), ties)]
    tables = [
        _solve(kind, group, [r for r in errors if r.fixed and r.options <= set(group)])
        for group in groups
    ]
    case = kind.case(None)
    scopes = {rule.scope(kind.facts, case) for rule in rules} | {
        fact.scope(case) for fact in kind.facts.values()
    }
    for table in tables:
        table.project(scopes)
    _look_up_fixed_facts(
        kind, tables, [r for r in rules if not (r.fixed and r.text.severity == "error")]
    )
    return tables


def _look_up_fixed_facts(kind: Kind[Any], tables: Sequence[Table], rules: Sequence[Rule]) -> None:
    """Those that each request reads, so that the cache keeps them with the tables."""
    made = Seen()
    for name in {name for rule in rules for name in rule.broken_if.names()}:
        if (fact := kind.facts[name]).fixed:
            for table in (table for table in tables if fact.options <= table.options.keys()):
                rows = table.rows(kind, kind.case(None), made)
                fewer = rows.coarser and rows.coarser(fact.options)
                (fewer[0] if fewer else rows)[name]


def table_for(tables: Sequence[Table], options: frozenset[str]) -> int:
    """The position of the table that holds these options."""
    for index, table in enumerate(tables):
        if options <= table.options.keys():
            return index
    raise LookupError(f"No table holds {', '.join(options)} together.")


def every_combination(kind: Kind[Any], case: Any, options: Sequence[str]) -> Rows[Any]:
    """Each model with each value of these options, valid or not."""
    shape = [kind.model_count, *(len(kind.options[option]) for option in options)]
    grid = np.indices(shape, dtype=np.intp).reshape(len(shape), -1)
    return Rows(kind.facts, case, grid[0], dict(zip(options, grid[1:], strict=True)))


def _groups(options: list[str], ties: Iterable[frozenset[str]]) -> list[list[str]]:
    groups = [{option} for option in options]
    for tie in filter(None, ties):
        tied = set().union(*(group for group in groups if group & tie))
        groups = [group for group in groups if not group & tie] + [tied]
    ordered = [[option for option in options if option in group] for group in groups]
    return sorted(ordered, key=lambda group: options.index(group[0]))


def _solve(kind: Kind[Any], options: list[str], rules: Sequence[Rule]) -> Table:
    """Models that the rules treat alike have the same solutions, so one stands for them all."""
    from constraint import Problem  # not needed where the tables come from the cache

    scopes = [[option for option in options if option in rule.options] for rule in rules]
    obeyed = [_obeyed(kind, rule, scope) for rule, scope in zip(rules, scopes, strict=True)]
    alike: dict[bytes, int] = {}
    stands_for = [
        alike.setdefault(b"".join(grid[model].tobytes() for grid in obeyed), model)
        for model in range(kind.model_count)
    ]
    problem = Problem()
    problem.addVariable("model", list(alike.values()))
    for option in options:
        problem.addVariable(option, range(len(kind.options[option])))
    for grid, scope in zip(obeyed, scopes, strict=True):
        problem.addConstraint(lambda *values, grid=grid: grid.item(values), ["model", *scope])
    variables = ["model", *options]
    solutions = sorted([found[name] for name in variables] for found in problem.getSolutions())
    solved = np.array(solutions, dtype=np.intp).reshape(-1, len(variables))
    by_model = {model: solved[solved[:, 0] == model, 1:] for model in alike.values()}
    blocks = [by_model[model] for model in stands_for]
    model = np.repeat(np.arange(kind.model_count), [len(block) for block in blocks])
    columns: Any = _narrow(np.concatenate(blocks).T)
    return Table(model, dict(zip(options, columns, strict=True)))


def _obeyed(kind: Kind[Any], rule: Rule, scope: list[str]) -> Mask:
    """Whether the rule holds, by model and by each option in scope."""
    rows = every_combination(kind, kind.case(None), scope)
    broken = rule.broken(rows)
    shape = [kind.model_count, *(len(kind.options[option]) for option in scope)]
    return np.ones(shape, dtype=bool) if broken is None else ~broken.reshape(shape)

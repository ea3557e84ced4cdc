"""The valid combinations of a catalogue, found once by python-constraint.

Options that no rule or cost ties together get separate tables, each keyed by model, so that they
don't multiply out. A configuration is a model with one of its rows from every table.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from constraint import Problem

from configurator.arrays import Index, Mask
from configurator.engine.facts import Rows
from configurator.engine.kind import Kind
from configurator.engine.rules import Rule


@dataclass(frozen=True)
class Table:
    """Rows in the order of the catalogue: by model, then by each option."""

    model: Index
    options: dict[str, Index]
    fixed_facts: dict[str, Any] = field(default_factory=dict)

    def rows(self, kind: Kind[Any], case: Any) -> Rows[Any]:
        return Rows(kind.facts, case, self.model, self.options, self.fixed_facts)

    def only(self, mask: Mask) -> "Table":
        if mask.all():
            return self
        kept = np.flatnonzero(mask)
        return Table(
            self.model[kept], {name: column[kept] for name, column in self.options.items()}
        )


def build_tables(kind: Kind[Any], rules: Sequence[Rule]) -> list[Table]:
    """The table of models, which has no options, then one for each group of options."""
    errors = [rule for rule in rules if rule.text.severity == "error"]
    ties = [rule.options for rule in errors] + [
        kind.facts[name].options for name in ("life_km", *kind.cost_facts)
    ]
    groups = [[], *_groups(list(kind.options), ties)]
    return [
        _solve(kind, group, [r for r in errors if r.fixed and r.options <= set(group)])
        for group in groups
    ]


def table_for(tables: Sequence[Table], options: frozenset[str]) -> int:
    """The position of the table that holds these options."""
    return next(index for index, table in enumerate(tables) if options <= table.options.keys())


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
    return Table(model, dict(zip(options, np.concatenate(blocks).T.copy(), strict=True)))


def _obeyed(kind: Kind[Any], rule: Rule, scope: list[str]) -> Mask:
    """Whether the rule holds, by model and by each option in scope."""
    rows = every_combination(kind, kind.case(None), scope)
    broken = rule.broken(rows)
    shape = [kind.model_count, *(len(kind.options[option]) for option in scope)]
    return np.ones(shape, dtype=bool) if broken is None else ~broken.reshape(shape)

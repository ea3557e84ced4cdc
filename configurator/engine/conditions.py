"""Conditions: structured YAML over named facts, true or false for each row."""

import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any, TypeAlias

import numpy as np

from configurator.arrays import Mask
from configurator.engine.facts import Fact, Labels, Rows
from configurator.errors import did_you_mean, quoted

Truth: TypeAlias = Mask | bool | None
"""For each row, for all rows alike, or not known."""

_COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "at_least": operator.ge,
    "at_most": operator.le,
    "above": operator.gt,
    "below": operator.lt,
    "equals": operator.eq,
}


@dataclass(frozen=True)
class Compare:
    """A number against a limit, which is a figure or the name of another fact."""

    fact: str
    how: str
    limit: float | str

    def bound(self, rows: Rows[Any]) -> Any:
        return rows[self.limit] if isinstance(self.limit, str) else self.limit

    def test(self, rows: Rows[Any]) -> Truth:
        bound = self.bound(rows)  # first, since most limits are not set
        value = None if bound is None else rows[self.fact]
        if value is None:
            return None
        truth = self.holds(value, bound)
        return truth if isinstance(truth, np.ndarray) else bool(truth)

    def holds(self, value: Any, bound: Any) -> Any:
        return _COMPARISONS[self.how](value, bound)

    def names(self) -> Iterator[str]:
        yield self.fact
        if isinstance(self.limit, str):
            yield self.limit


@dataclass(frozen=True)
class OneOf:
    """A flag or a text that has one of these values."""

    fact: str
    values: frozenset[Any]

    def test(self, rows: Rows[Any]) -> Truth:
        value = rows[self.fact]
        if value is None:
            return None
        if isinstance(value, Labels):
            return value.among(self.values)
        if isinstance(value, np.ndarray):
            return value if True in self.values else ~value
        return (
            not self.values.isdisjoint(value) if isinstance(value, tuple) else value in self.values
        )

    def names(self) -> Iterator[str]:
        yield self.fact


@dataclass(frozen=True)
class Join:
    """All of its parts, or any of them."""

    parts: tuple["Condition", ...]
    any: bool = False

    def test(self, rows: Rows[Any]) -> Truth:
        truths = []
        for part in self.parts:
            truth = part.test(rows)
            if truth is None:
                return None
            if isinstance(truth, np.ndarray):
                truths.append(truth)
            elif truth == self.any:  # settled for every row, so the rest needn't be worked out
                return truth
        if not truths:
            return not self.any
        return reduce(operator.or_ if self.any else operator.and_, truths)

    def names(self) -> Iterator[str]:
        for part in self.parts:
            yield from part.names()


@dataclass(frozen=True)
class Not:
    part: "Condition"

    def test(self, rows: Rows[Any]) -> Truth:
        truth = self.part.test(rows)
        if truth is None:
            return None
        return ~truth if isinstance(truth, np.ndarray) else not truth

    def names(self) -> Iterator[str]:
        return self.part.names()


Condition: TypeAlias = Compare | OneOf | Join | Not


def parse_condition(data: Any, facts: Mapping[str, Fact[Any]]) -> Condition:
    """Raises ValueError, which names the part at fault."""
    if not isinstance(data, Mapping) or not data:
        raise ValueError(f"A condition maps facts to values, unlike {quoted(data)}.")
    parts = [part for key, value in data.items() for part in _parse_entry(str(key), value, facts)]
    return parts[0] if len(parts) == 1 else Join(tuple(parts))


class UnknownFactError(ValueError):
    """A condition names a fact that this kind of product doesn't have."""


def known_fact(name: str, facts: Mapping[str, Fact[Any]]) -> Fact[Any]:
    if name not in facts:
        raise UnknownFactError(
            f"There is no fact {quoted(name)}. {did_you_mean(name, facts)}".strip()
        )
    return facts[name]


def _parse_entry(key: str, value: Any, facts: Mapping[str, Fact[Any]]) -> list[Condition]:
    if key == "not":
        return [Not(parse_condition(value, facts))]
    if key == "any":
        if not isinstance(value, list) or not value:
            raise ValueError("'any' takes a list of conditions.")
        return [Join(tuple(parse_condition(item, facts) for item in value), any=True)]
    fact = known_fact(key, facts)
    if fact.type == "number":
        limits = value if isinstance(value, Mapping) and value else {"equals": value}
        return [_parse_comparison(key, str(how), limit, facts) for how, limit in limits.items()]
    if fact.type == "flag":
        if not isinstance(value, bool):
            raise ValueError(f"{key} is true or false, not {quoted(value)}.")
        return [OneOf(key, frozenset([value]))]
    values = value if isinstance(value, list) else [value]
    for item in values:
        if isinstance(item, bool) or not isinstance(item, str | int):
            raise ValueError(f"{key} takes a symbol or a list of symbols, not {quoted(item)}.")
        if fact.values is not None and str(item) not in fact.values:
            hint = did_you_mean(str(item), fact.values)
            raise ValueError(f"{key} is never {quoted(item)}. {hint}")
    return [OneOf(key, frozenset(map(str, values)))]


def _parse_comparison(key: str, how: str, limit: Any, facts: Mapping[str, Fact[Any]]) -> Compare:
    if how not in _COMPARISONS:
        raise ValueError(f"{quoted(how)} is no comparison. {did_you_mean(how, _COMPARISONS)}")
    if isinstance(limit, str):
        usable = known_fact(limit, facts).type == "number"
    else:
        usable = isinstance(limit, int | float) and not isinstance(limit, bool) and limit == limit
    if not usable:
        raise ValueError(f"{key} compares with a number, not {quoted(limit)}.")
    return Compare(key, how, limit)

"""Named attributes of configurations, worked out for many rows at once and only when asked."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, Literal, TypeVar

import numpy as np

from configurator.arrays import Index, Mask
from configurator.errors import NotKnownError

C = TypeVar("C")
T = TypeVar("T")
_NEW = object()
NORMAL = "normal"
"""The value of a variable that has no symbol in a code."""
FactType = Literal["number", "flag", "text"]


@dataclass(frozen=True)
class Labels:
    """A column of text, as positions in a short list of names."""

    codes: Index
    names: Sequence[str]

    def among(self, wanted: Collection[str]) -> Mask:
        if len(self.codes) < len(self.names):
            return np.array(
                [self.names[code] in wanted for code in self.codes.tolist()], dtype=bool
            )
        return np.array([name in wanted for name in self.names]).take(self.codes)


@dataclass(frozen=True)
class Fact(Generic[C]):
    """How to work out one attribute.

    `compute` returns an array or `Labels` with an entry per row, one value for all rows (a tuple
    for text with several), or None if it isn't known, for which it may also raise NotKnownError.
    NaN is a number that no source gives.
    """

    compute: Callable[["Rows[C]"], Any]
    type: FactType
    doc: str
    options: frozenset[str]
    """The option variables that it depends on. Every fact may depend on the model."""
    fixed: bool
    """It follows from the catalogue alone, whatever the request."""
    values: Collection[str] | None = None
    """Its vocabulary, where that is closed."""
    needs: Collection[str] | None = None
    """The variables that a code must state for it to be known, if they are not `options`."""
    idle: Callable[[C], Collection[str]] | None = None
    """Those of its options that make no difference in a case, and that it then doesn't read."""
    plain: bool = False
    """It is one value for all rows."""

    def scope(self, case: C) -> frozenset[str]:
        """The options that make a difference to it in this case."""
        return self.options.difference(self.idle(case)) if self.idle else self.options


class FactBook(dict[str, Fact[C]]):
    """The facts of one kind of product, by name."""

    def add(
        self,
        type: FactType,
        *options: str,
        fixed: bool = False,
        values: Collection[str] | None = None,
        needs: Collection[str] | None = None,
        idle: Callable[[C], Collection[str]] | None = None,
    ) -> Callable[[Callable[["Rows[C]"], Any]], Callable[["Rows[C]"], Any]]:
        """Register a function as the fact of its name."""

        def register(compute: Callable[["Rows[C]"], Any]) -> Callable[["Rows[C]"], Any]:
            doc = compute.__doc__ or ""
            self[compute.__name__] = Fact(
                compute, type, doc, frozenset(options), fixed, values, needs, idle
            )
            return compute

        return register


@dataclass
class Rows(Generic[C]):
    """Configurations in columns, seen from one request: its `case`."""

    facts: Mapping[str, Fact[C]]
    case: C
    model: Index
    options: Mapping[str, Index]
    fixed: dict[str, Any] = field(default_factory=dict)
    """Fixed facts already worked out. Requests on the same columns share it."""
    unstated: frozenset[str] = frozenset()
    """Variables that a code leaves open. Facts that need them are not known."""
    coarser: Callable[[frozenset[str]], "tuple[Rows[C], Index] | None"] | None = None
    """Where it pays: the distinct rows of fewer options, and which of them each row here is."""
    cared_for: Mask | None = None
    """By model. A costly fact may be NaN for the others, which are refused already."""
    _known: dict[Any, Any] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.model)

    def __getitem__(self, name: str) -> Any:
        if (value := self._known.get(name, _NEW)) is not _NEW:
            return value
        if name in self.fixed:
            value = self.fixed[name]
        else:
            value = self._work_out(name, fact := self.facts[name])
            if fact.fixed:
                self.fixed[name] = value
        self._known[name] = value
        return value

    def _work_out(self, name: str, fact: Fact[C]) -> Any:
        if self.coarser and not fact.plain and (fewer := self.coarser(fact.scope(self.case))):
            return _spread(fewer[0][name], fewer[1])
        if not self.unstated.isdisjoint(fact.options if fact.needs is None else fact.needs):
            return None
        try:
            return fact.compute(self)
        except NotKnownError:
            return None

    @property
    def wanted(self) -> Mask:
        """The rows for which a costly fact must be right."""
        return np.ones(len(self), bool) if self.cared_for is None else self.cared_for[self.model]

    def need(self, name: str) -> Any:
        """A fact without which the caller's own can't be known."""
        if (value := self[name]) is None:
            raise NotKnownError
        return value

    def once(self, work: Callable[["Rows[C]"], T]) -> T:
        """`work(self)`, done once for all the facts that share it."""
        if work not in self._known:
            self._known[work] = work(self)
        return self._known[work]

    def forget(self) -> None:
        """What was worked out for this request. It is worked out again if it is asked for."""
        self._known.clear()

    def only(self, row: int) -> "Rows[C]":
        options = {name: column[row : row + 1] for name, column in self.options.items()}
        return Rows(
            self.facts, self.case, self.model[row : row + 1], options, unstated=self.unstated
        )

    def column(self, name: str) -> list[Any]:
        """A fact of each row, as plain Python values."""
        value = self[name]
        if isinstance(value, np.ndarray):
            return value.tolist()
        if isinstance(value, Labels):
            return [value.names[code] for code in value.codes.tolist()]
        return [value] * len(self)


def _spread(value: Any, at: Index) -> Any:
    if isinstance(value, Labels):
        return Labels(value.codes.take(at), value.names)
    return value.take(at, axis=0) if isinstance(value, np.ndarray) else value

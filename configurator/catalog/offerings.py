"""Each kind of product with its rules and tables, built when it is first needed."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from importlib import import_module
from typing import TYPE_CHECKING, Any, TypeVar

from configurator import disk_cache
from configurator.catalog.files import CatalogFiles
from configurator.engine.advice import advice_of
from configurator.engine.kind import Kind
from configurator.engine.margins import sets_a_limit
from configurator.engine.rules import Rule, gravest_first, load_rules
from configurator.engine.tables import Table, build_tables
from configurator.products.common.sources import Sources
from configurator.reading.documents import Document

if TYPE_CHECKING:  # each is imported where it is first needed, for a quick start
    from configurator.catalog.company.pricing import Pricing
    from configurator.catalog.labels import Labeller
    from configurator.engine.availability import Domain

T = TypeVar("T")


@dataclass(frozen=True)
class Offering:
    """One kind of product with its rules."""

    kind: Kind[Any]
    rules: Sequence[Rule]
    solve: Callable[[], list[Table]]
    label_file: Document | None = None
    pricing: Pricing | None = None
    _domains: dict[str, Domain | None] = field(default_factory=dict)

    @cached_property
    def labels(self) -> Labeller:
        from configurator.catalog.labels import Labeller

        return Labeller(self.kind, self.label_file)

    @cached_property
    def limits(self) -> list[Rule]:
        """The rules that have a margin."""
        return [rule for rule in self.rules if sets_a_limit(rule)]

    @cached_property
    def advice(self) -> list[Rule]:
        return advice_of(self.rules, [frozenset(table.options) for table in self.tables])

    def domain(self, variable: str) -> Domain | None:
        if variable not in self._domains:
            from configurator.engine.availability import domain_of

            self._domains[variable] = domain_of(self.kind, self.tables, variable)
        return self._domains[variable]

    @cached_property
    def tables(self) -> list[Table]:
        return self.solve()

    @cached_property
    def remarks(self) -> list[Rule]:
        """The rules that refuse nothing."""
        return [rule for rule in self.rules if rule.text.severity != "error"]

    @cached_property
    def _errors(self) -> list[Rule]:
        return [rule for rule in self.rules if rule.text.severity == "error"]

    def errors(self, *, fixed: bool) -> list[Rule]:
        """The rules that refuse: those that the tables obey, or those that a request decides."""
        return [rule for rule in self._errors if rule.fixed == fixed]


class Offerings(Mapping[str, Offering]):
    """By kind of product. Each is built when it is first asked for."""

    def __init__(self, files: CatalogFiles, whole: Offerings | None = None) -> None:
        """With `whole`, these are the offerings without the series that have to be asked for."""
        self._files, self._whole = files, whole
        self._kinds: dict[str, Kind[Any]] = {}
        self._built: dict[str, Offering] = {}

    @cached_property
    def usual(self) -> Offerings:
        """What an application gets that asks for no other maker."""
        return Offerings(self._files, self)

    def _series(self, name: str) -> list[Document]:
        left_out = self._files.on_request if self._whole is not None else ()
        return [file for file in self._files.series[name] if file.data["series"] not in left_out]

    def kind(self, name: str) -> Kind[Any]:
        if name not in self._kinds:
            files = self._files
            remembered = partial(self._remembered, f"{name} products")
            sources = Sources(
                self._series(name),
                files.makers,
                files.costs[name],
                (self if self._whole is not None else self.usual).kind,
                remembered,
                sorted(files.on_request) if self._whole is None else (),
                any(row.size for row in files.prices.rows) if files.prices else False,
            )
            self._kinds.setdefault(
                name, import_module(f"configurator.products.{name}.kind").load_kind(sources)
            )
        return self._kinds[name]

    def __getitem__(self, name: str) -> Offering:
        if name not in self._built:
            if self._whole is not None and len(self._series(name)) == len(self._files.series[name]):
                return self._built.setdefault(name, self._whole[name])
            files, kind, pricing = self._files, self.kind(name), None
            if files.prices:
                from configurator.catalog.company.pricing import Pricing

                pricing = Pricing(kind, files.prices)
                kind.facts = {**kind.facts, **pricing.facts}
            # Our rules may name a series or a symbol that is left out here, or replaced.
            facts = {key: replace(fact, values=None) for key, fact in kind.facts.items()}
            ours = self._remembered(
                f"{name} rules", lambda: load_rules(files.rules, {name: facts})[name]
            )
            rules = gravest_first([*ours, *self._house_rules.get(name, ())])
            summed = [*kind.cost_facts, *(pricing.facts if pricing else ())]
            solve = partial(
                self._remembered, f"{name} tables", partial(build_tables, kind, rules, summed)
            )
            self._built.setdefault(
                name, Offering(kind, rules, solve, files.labels.get(name), pricing)
            )
        return self._built[name]

    def _remembered(self, what: str, work: Callable[[], T]) -> T:
        digest = self._files.digests.get(what, self._files.version)
        return disk_cache.remembered(f"{digest} {self._whole is None} {what}", work)

    @cached_property
    def _house_rules(self) -> dict[str, list[Rule]]:
        if not self._files.house_rules:
            return {}
        if self._whole is not None:
            return self._whole._house_rules
        from configurator.catalog.company.house_rules import house_rules

        ours = {rule["id"] for file in self._files.rules for rule in file.data["rules"]}
        return house_rules(self._files.house_rules, {n: self.kind(n).facts for n in self}, ours)

    def __iter__(self) -> Iterator[str]:
        return iter(self._files.series)

    def __len__(self) -> int:
        return len(self._files.series)

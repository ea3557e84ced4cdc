"""The series, rules and cost index, loaded and solved once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import astuple, dataclass, field
from functools import cache, cached_property, partial
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from configurator import disk_cache
from configurator.answers import Finding
from configurator.application import DEFAULT_KIND
from configurator.catalog_files import DATA, CatalogFiles, read_catalog_files
from configurator.company.settings import OwnFiles, Paths, own_files
from configurator.engine.kind import Kind
from configurator.engine.margins import sets_a_limit
from configurator.engine.rules import Rule, gravest_first, load_rules
from configurator.engine.tables import Table, build_tables
from configurator.kinds.sources import Sources
from configurator.reading.documents import Document

if TYPE_CHECKING:  # each is imported where it is first needed, for a quick start
    from configurator.company.price_list import PriceList, PriceRow
    from configurator.company.pricing import Pricing
    from configurator.engine.availability import Domain
    from configurator.labels import Labeller

T = TypeVar("T")
_NO_FILES = OwnFiles((), (), None, None)

__all__ = ["DATA", "Catalog", "Offering", "catalog_of", "default_catalog", "load_catalog"]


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
        from configurator.labels import Labeller

        return Labeller(self.kind, self.label_file)

    @cached_property
    def limits(self) -> list[Rule]:
        """The rules that have a margin."""
        return [rule for rule in self.rules if sets_a_limit(rule)]

    def domain(self, variable: str) -> Domain | None:
        if variable not in self._domains:
            from configurator.engine.availability import domain_of

            self._domains[variable] = domain_of(self.kind, self.tables, variable)
        return self._domains[variable]

    @cached_property
    def tables(self) -> list[Table]:
        return self.solve()

    def errors(self, *, fixed: bool) -> list[Rule]:
        """The rules that refuse: those that the tables obey, or those that a request decides."""
        return [r for r in self.rules if r.text.severity == "error" and r.fixed == fixed]


class Offerings(Mapping[str, Offering]):
    """By kind of product. Each is built when it is first asked for."""

    def __init__(self, files: CatalogFiles) -> None:
        self._files = files
        self._kinds: dict[str, Kind[Any]] = {}
        self._built: dict[str, Offering] = {}

    def kind(self, name: str) -> Kind[Any]:
        if name not in self._kinds:
            files = self._files
            remembered = partial(self._remembered, f"{name} products")
            sources = Sources(
                files.series[name], files.makers, files.costs[name], self.kind, remembered
            )
            self._kinds.setdefault(
                name, import_module(f"configurator.{name}.kind").load_kind(sources)
            )
        return self._kinds[name]

    def __getitem__(self, name: str) -> Offering:
        if name not in self._built:
            files, kind, pricing = self._files, self.kind(name), None
            if files.prices:
                from configurator.company.pricing import Pricing

                pricing = Pricing(kind, files.prices)
                kind.facts = {**kind.facts, **pricing.facts}
            # House rules name their file, which the version doesn't cover.
            ours = self._remembered(
                f"{name} rules", lambda: load_rules(files.rules, {name: kind.facts})[name]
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
        return disk_cache.remembered(f"{self._files.version} {what}", work)

    @cached_property
    def _house_rules(self) -> dict[str, list[Rule]]:
        if not self._files.house_rules:
            return {}
        from configurator.company.house_rules import house_rules

        ours = {rule["id"] for file in self._files.rules for rule in file.data["rules"]}
        return house_rules(self._files.house_rules, {n: self.kind(n).facts for n in self}, ours)

    def __iter__(self) -> Iterator[str]:
        return iter(self._files.series)

    def __len__(self) -> int:
        return len(self._files.series)


@dataclass(frozen=True)
class Catalog:
    offerings: Mapping[str, Offering]
    version: str
    """A digest of the content, which changes with any figure, rule, cost or price."""
    prices: PriceList | None = None
    own: OwnFiles = _NO_FILES
    """The company's files that it was loaded with."""

    @cached_property
    def unknown_prices(self) -> list[PriceRow]:
        """Rows of the price list that name no part or option of ours, though they seem meant to.

        Others may be accessories, or no guides at all.
        """
        if not self.prices:
            return []
        used = set().union(*(one.pricing.used for one in self.offerings.values() if one.pricing))
        rows = (row for row in self.prices.rows if row not in used)
        return [row for row in rows if row.option or self.claimant(row.item)]

    @cached_property
    def price_findings(self) -> list[Finding]:
        """What an answer says of rows in the price list that were meant to count, and don't."""
        if not (lost := self.unknown_prices):
            return []
        message = f"Rows that name nothing in the catalogue: {len(lost)}, from line {lost[0].line}."
        fix = "Run `configurator lint` with the list."
        return [
            Finding(
                rule="price-of-unknown-item",
                severity="warning",
                message=message,
                source="The price list",
                fix=fix,
            )
        ]

    def claimant(self, code: str) -> Offering | None:
        """The kind that a code is meant to be of. The default kind is asked last."""
        names = sorted(self.offerings, key=lambda name: name == DEFAULT_KIND)
        return next(
            (one for name in names if (one := self.offerings[name]).kind.claims(code)), None
        )

    def offering_of(self, code: str) -> Offering:
        """The same, or the default kind for a code that none claims."""
        return self.claimant(code) or self.offerings[DEFAULT_KIND]


def load_catalog(
    *,
    catalog: Paths | None = None,
    rules: Paths | None = None,
    prices: str | Path | None = None,
    extra_series: Iterable[str | Path] = (),
    cost_index: str | Path | None = None,
) -> Catalog:
    """The built-in catalogue, with a company's own files. Raises InputError if one is faulty.

    `catalog` and `rules` take files or folders. What is left out comes from the environment:
    CONFIGURATOR_CATALOG, CONFIGURATOR_RULES, CONFIGURATOR_PRICES and CONFIGURATOR_COST_INDEX.
    `extra_series` are series files that can only add to ours.
    """
    return catalog_of(own_files(catalog, rules, prices, cost_index, extra_series))


def catalog_of(own: OwnFiles) -> Catalog:
    files = read_catalog_files(own)
    offerings = Offerings(files)
    if any(astuple(own)):
        list(offerings.values())  # a fault in a company's file shows now, and not in some request
    return Catalog(offerings, files.version, files.prices, own)


def default_catalog() -> Catalog:
    """That of the environment, loaded once."""
    return _loaded(own_files())


_loaded = cache(catalog_of)

"""The series, rules and cost index, loaded and solved once."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib import import_module
from pathlib import Path
from typing import Any

from configurator.application import DEFAULT_KIND
from configurator.catalog_files import DATA, CatalogFiles, read_catalog_files
from configurator.engine.availability import Domain, domain_of
from configurator.engine.kind import Kind
from configurator.engine.margins import sets_a_limit
from configurator.engine.rules import Rule, load_rules
from configurator.engine.tables import Table, build_tables
from configurator.kinds.sources import Sources
from configurator.labels import Labeller
from configurator.reading.documents import Document

__all__ = ["DATA", "Catalog", "Offering", "default_catalog", "load_catalog"]


@dataclass(frozen=True)
class Offering:
    """One kind of product with its rules."""

    kind: Kind[Any]
    rules: Sequence[Rule]
    label_file: Document | None = None
    _domains: dict[str, Domain | None] = field(default_factory=dict)

    @cached_property
    def labels(self) -> Labeller:
        return Labeller(self.kind, self.label_file)

    @cached_property
    def limits(self) -> list[Rule]:
        """The rules that have a margin."""
        return [rule for rule in self.rules if sets_a_limit(rule)]

    def domain(self, variable: str) -> Domain | None:
        if variable not in self._domains:
            self._domains[variable] = domain_of(self.kind, self.tables, variable)
        return self._domains[variable]

    @cached_property
    def tables(self) -> list[Table]:
        return build_tables(self.kind, self.rules)

    def errors(self, *, fixed: bool) -> list[Rule]:
        """The rules that refuse: those that the tables obey, or those that a request decides."""
        return [r for r in self.rules if r.text.severity == "error" and r.fixed == fixed]


class Offerings(Mapping[str, Offering]):
    """By kind of product. Each is built when it is first asked for."""

    def __init__(self, files: CatalogFiles) -> None:
        self._files = files
        self._built: dict[str, Offering] = {}

    def __getitem__(self, name: str) -> Offering:
        if name not in self._built:
            files = self._files
            sources = Sources(
                files.series[name], files.makers, files.costs[name], lambda other: self[other].kind
            )
            kind = import_module(f"configurator.{name}.kind").load_kind(sources)
            self._built[name] = Offering(
                kind, load_rules(files.rules, {name: kind.facts})[name], files.labels.get(name)
            )
        return self._built[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._files.series)

    def __len__(self) -> int:
        return len(self._files.series)


@dataclass(frozen=True)
class Catalog:
    offerings: Mapping[str, Offering]
    version: str
    """A digest of the content, which changes with any figure, rule or cost."""

    def offering_of(self, code: str) -> Offering:
        """The kind that a code is meant to be of. One that none claims is read as the default."""
        others = (one for name, one in self.offerings.items() if name != DEFAULT_KIND)
        return next((one for one in others if one.kind.claims(code)), self.offerings[DEFAULT_KIND])


def load_catalog(
    *, extra_series: Iterable[str | Path] = (), cost_index: str | Path | None = None
) -> Catalog:
    """The built-in catalogue, with further series files and another cost index if given."""
    files = read_catalog_files(extra_series, cost_index)
    offerings = Offerings(files)
    for name in files.changed:  # a fault in a user's file shows now
        offerings[name]
    return Catalog(offerings, files.version)


@cache
def default_catalog() -> Catalog:
    return load_catalog()

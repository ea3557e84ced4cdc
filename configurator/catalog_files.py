"""The data files, sorted by the kind of product that they are for."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import BaseModel, create_model

from configurator.application import DEFAULT_KIND, KIND_NAMES, KindName
from configurator.errors import InputError, Problem
from configurator.reading.documents import Document, read_file
from configurator.reading.validation import FormatVersion, Strict, validate

_PACKAGE = Path(__file__).parent
# A wheel carries the data inside the package. In a checkout it stands beside it.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

_SECTIONS: dict[str, Any] = dict.fromkeys(KIND_NAMES, (dict[str, Any] | None, None))
_CostFile = create_model(
    "CostFile", __base__=Strict, format_version=(FormatVersion, 1), **_SECTIONS
)


class _SeriesHead(BaseModel):
    kind: KindName
    series: str


class _MakerHead(BaseModel):
    kind: KindName = DEFAULT_KIND


@dataclass(frozen=True)
class CatalogFiles:
    series: dict[str, list[Document]]
    makers: dict[str, list[Document]]
    costs: dict[str, Document]
    rules: list[Document]
    labels: dict[str, Document]
    changed: set[str]
    """The kinds that a user's files touch."""
    version: str


def read_catalog_files(
    extra_series: Iterable[str | Path], cost_index: str | Path | None
) -> CatalogFiles:
    maker_files, rule_files = _read_all("catalog/makers"), _read_all("rules")
    own_series = [read_file(path) for path in extra_series]
    own_costs = [read_file(cost_index)] if cost_index else []
    series_files = [*_read_all("catalog"), *own_series]
    cost_files = [*_read_all("catalog/costs"), *own_costs]

    series: dict[str, list[Document]] = {name: [] for name in KIND_NAMES}
    makers: dict[str, list[Document]] = {name: [] for name in KIND_NAMES}
    costs: dict[str, Document] = {}
    names, changed = set(), set()
    for file in maker_files:
        makers[validate(_MakerHead, file).kind].append(file)
    for file in series_files:
        head = validate(_SeriesHead, file)
        if head.series in names:
            raise InputError([Problem("series", f"{head.series} is loaded already.")], file.origin)
        names.add(head.series)
        series[head.kind].append(file)
    for file in cost_files:  # a kind that a user's index leaves out keeps ours
        validate(_CostFile, file)
        costs |= {name: file.part(name) for name in KIND_NAMES if file.data.get(name) is not None}
    changed = {file.data["kind"] for file in own_series}
    changed |= {name for file in own_costs for name in KIND_NAMES if name in file.data}

    content = [file.data for file in (*maker_files, *series_files, *rule_files, *cost_files)]
    version = hashlib.sha256(json.dumps(content).encode()).hexdigest()[:12]
    labels = {file.data["kind"]: file for file in _read_all("catalog/labels")}
    held = {name: files for name, files in series.items() if files}
    return CatalogFiles(held, makers, costs, rule_files, labels, changed & held.keys(), version)


def _read_all(folder: str) -> list[Document]:
    return [read_file(path) for path in sorted((DATA / folder).glob("*.yaml"))]

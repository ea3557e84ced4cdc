"""The data files, sorted by the kind of product that they are for."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from itertools import chain
from pathlib import Path
from typing import Any

from pydantic import BaseModel, create_model

from configurator.application import DEFAULT_KIND, KIND_NAMES, KindName
from configurator.company.corrections import borrowing, corrected
from configurator.company.price_list import PriceList, read_price_list
from configurator.company.settings import OwnFiles
from configurator.errors import InputError, Problem, did_you_mean
from configurator.reading.documents import Document, read_file
from configurator.reading.validation import FormatVersion, Strict, validate

_PACKAGE = Path(__file__).parent
# A wheel carries the data inside the package. In a checkout it stands beside it.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

_SECTIONS: dict[str, Any] = dict.fromkeys(KIND_NAMES, (dict[str, Any] | None, None))
CostFile = create_model("CostFile", __base__=Strict, format_version=(FormatVersion, 1), **_SECTIONS)


class _SeriesHead(BaseModel):
    kind: KindName
    series: str


class _MakerHead(BaseModel):
    kind: KindName = DEFAULT_KIND
    maker: str
    like: str | None = None


@dataclass(frozen=True)
class CatalogFiles:
    series: dict[str, list[Document]]
    makers: dict[str, list[Document]]
    costs: dict[str, Document]
    rules: list[Document]
    labels: dict[str, Document]
    house_rules: list[Document]
    prices: PriceList | None
    version: str


def read_catalog_files(own: OwnFiles) -> CatalogFiles:
    """Ours, with a company's on top. Raises InputError."""
    given = [file for path in own.catalog for file in _own(path)]
    for file in given:
        if not isinstance(file.data, dict) or not file.data.keys() & {
            "series",
            "maker",
            "corrects",
        }:
            message = "A catalogue file needs the key series, corrects or maker."
            raise InputError([Problem("", message)], file.origin)
    series = _series(given, own.extra_series)
    makers = _makers([file for file in given if not file.data.keys() & {"series", "corrects"}])
    for file in (file for file in given if "series" in file.data):
        _lend_a_method(file, makers[DEFAULT_KIND])
    costs: dict[str, Document] = {}
    for file in (*_ours("catalog/costs"), *map(read_file, filter(None, [own.cost_index]))):
        validate(CostFile, file)  # a kind that a user's index leaves out keeps ours
        costs |= {name: file.part(name) for name in KIND_NAMES if file.data.get(name) is not None}
    rules, house = _ours("rules"), [file for path in own.rules for file in _own(path)]
    prices = read_price_list(own.prices) if own.prices else None

    files = [*chain(*series.values(), *makers.values()), *costs.values(), *rules, *house]
    content = [
        [file.data for file in files],
        prices and [prices.currency, *(astuple(row)[1:] for row in prices.rows)],
    ]
    version = hashlib.sha256(json.dumps(content).encode()).hexdigest()[:12]
    labels = {file.data["kind"]: file for file in _ours("catalog/labels")}
    return CatalogFiles(series, makers, costs, rules, labels, house, prices, version)


def _series(given: Sequence[Document], extra: Sequence[str]) -> dict[str, list[Document]]:
    """A company's series replaces ours of the same name. Its corrections come last."""
    by_name = {file.data["series"]: file for file in _ours("catalog")}
    replaceable = set(by_name)
    added = [(read_file(path), False) for path in extra] + [
        (f, True) for f in given if "series" in f.data and "corrects" not in f.data
    ]
    for file, may_replace in added:
        name = validate(_SeriesHead, file).series
        if name in by_name and not (may_replace and name in replaceable):
            raise InputError([Problem("series", f"{name} is loaded already.")], file.origin)
        replaceable.discard(name)
        by_name[name] = file
    for file in (file for file in given if "corrects" in file.data):
        name, by_name[name] = corrected(by_name, file)
    by_kind = {kind: [f for f in by_name.values() if f.data["kind"] == kind] for kind in KIND_NAMES}
    return {kind: files for kind, files in by_kind.items() if files}


def _makers(given: Sequence[Document]) -> dict[str, list[Document]]:
    makers: dict[str, list[Document]] = {name: [] for name in KIND_NAMES}
    for file in (*_ours("catalog/makers"), *given):
        head = validate(_MakerHead, file)
        known = {one.data["maker"]: one for one in makers[head.kind]}
        if head.like and head.like not in known:
            message = f"There is no such maker. {did_you_mean(head.like, known)}"
            raise InputError([Problem("like", message, file.line_of(["like"]))], file.origin)
        makers[head.kind].append(borrowing(file, known[head.like]) if head.like else file)
    return makers


def _lend_a_method(series: Document, makers: list[Document]) -> None:
    """A maker of profile rails that has no file is rated as the first of ours, with a warning."""
    name, known = series.data.get("maker"), [str(one.data["maker"]).casefold() for one in makers]
    if (
        series.data.get("kind") == DEFAULT_KIND
        and isinstance(name, str)
        and name.casefold() not in known
    ):
        stub = Document({"maker": name, "like": makers[0].data["maker"]}, series.origin)
        makers.append(borrowing(stub, makers[0]))


def _ours(folder: str) -> list[Document]:
    return [read_file(path) for path in sorted((DATA / folder).glob("*.yaml"))]


def _own(given: str) -> list[Document]:
    """A file, or those in a folder and below it."""
    if not Path(given).is_dir():
        return [read_file(given)]
    paths = [
        p for p in Path(given).rglob("[!.~]*") if p.suffix.lower() in (".yaml", ".yml", ".json")
    ]
    if not paths:
        raise InputError([Problem("", "The folder has no YAML or JSON files.")], given)
    return [read_file(path) for path in sorted(paths)]

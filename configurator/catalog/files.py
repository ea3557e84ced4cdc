"""The data files, sorted by the kind of product that they are for."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import astuple, replace
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from pydantic import create_model

from configurator import disk_cache
from configurator.application import DEFAULT_KIND, KIND_NAMES, KindName
from configurator.catalog.company.corrections import borrowing, brought_up_to_date, corrected
from configurator.catalog.company.settings import OwnFiles
from configurator.described import Described
from configurator.errors import InputError, Problem, did_you_mean
from configurator.reading.documents import Document, read_file
from configurator.reading.validation import FormatVersion, Strict, validate

if TYPE_CHECKING:
    from configurator.catalog.company.price_list import PriceList

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the data inside the package. In a checkout it stands beside it.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent


class _SeriesHead(Described):
    kind: KindName
    series: str


class _MakerHead(Described):
    kind: KindName = DEFAULT_KIND
    maker: str
    like: str | None = None


class CatalogFiles(NamedTuple):
    series: dict[str, list[Document]]
    makers: dict[str, list[Document]]
    costs: dict[str, Document]
    rules: list[Document]
    labels: dict[str, Document]
    house_rules: list[Document]
    prices: "PriceList | None"
    version: str
    uses: list[Document]
    on_request: frozenset[str]
    """Our series whose makers came after the first release, which stored applications don't get."""
    digests: dict[str, str]
    """Of all that a cache entry depends on, by its name, where that is less than `version`."""


def read_catalog_files(own: OwnFiles) -> CatalogFiles:
    """Ours, with a company's on top. Raises InputError."""
    ours = disk_cache.remembered(
        disk_cache.digest_of([DATA / "catalog", DATA / "rules"], ".yaml"), _read_ours
    )
    given = [file for path in own.catalog for file in _own(path)]
    for file in given:
        if not isinstance(file.data, dict) or not file.data.keys() & {
            "series",
            "maker",
            "corrects",
            "use",
        }:
            message = "A catalogue file needs the key series, corrects, maker or use."
            raise InputError([Problem("", message)], file.origin)
    series = _series(ours.files["series"], given, extra := [*map(read_file, own.extra_series)])
    later = {file.data["maker"] for file in ours.files["maker"] if "since" in file.data}
    on_request = {f.data["series"] for f in ours.files["series"] if f.data["maker"] in later}
    on_request -= {file.data.get("series") for file in (*given, *extra)}
    makers = _makers(
        ours.files["maker"],
        [file for file in given if not file.data.keys() & {"series", "corrects", "use"}],
    )
    for file in (file for file in given if "series" in file.data):
        _lend_a_method(file, makers[DEFAULT_KIND])
    own_costs = [read_file(own.cost_index)] if own.cost_index else []
    for file in own_costs:
        sections: dict[str, Any] = dict.fromkeys(KIND_NAMES, (dict[str, Any] | None, None))
        validate(
            create_model(
                "CostFile", __base__=Strict, format_version=(FormatVersion, 1), **sections
            ),
            file,
        )
    costs: dict[str, Document] = {  # a kind that a user's index leaves out keeps ours
        name: file.part(name)
        for file in (*ours.files["costs"], *own_costs)
        for name in KIND_NAMES
        if file.data.get(name) is not None
    }
    costs[DEFAULT_KIND] = _with_new_series(costs[DEFAULT_KIND], ours, series[DEFAULT_KIND])
    house, prices = [file for path in own.rules for file in _own(path)], None
    terms: list[Any] = [[file.data for file in house]]
    if own.prices:
        from configurator.catalog.company.price_list import read_price_list

        prices = read_price_list(own.prices)
        terms += [prices.currency, *(astuple(row)[1:] for row in prices.rows)]
    labels = {file.data["kind"]: file for file in ours.files["labels"]}
    theirs = [[file.data for file in files] for files in (given, extra, own_costs)]
    version = _digest([ours.digest, theirs + terms])[:12]
    rules, uses = ours.files["rules"], ours.files["uses"] + [f for f in given if "use" in f.data]
    # Profile rails take seconds to build, which a change to another kind needn't repeat.
    rails = [*series[DEFAULT_KIND], *makers[DEFAULT_KIND], costs[DEFAULT_KIND]]
    built_in = {id(file) for files in ours.files.values() for file in files}
    each = [file.origin if id(file) in built_in else file.data for file in rails]
    products = _digest([ours.digest, each, sorted(on_request)])
    digests = {
        f"{DEFAULT_KIND} products": products,
        f"{DEFAULT_KIND} tables": _digest([products, terms]),
    }
    return CatalogFiles(
        series,
        makers,
        costs,
        rules,
        labels,
        house,
        prices,
        version,
        uses,
        frozenset(on_request),
        digests,
    )


def _with_new_series(costs: Document, ours: "_Ours", series: Sequence[Document]) -> Document:
    """Our factors for the series that we have added hold for just those, in any index.

    A copy of an earlier index can't know them, and a company's own series of that name had none.
    """
    [index] = ours.files["costs"]
    factors, theirs = index.data[DEFAULT_KIND]["series"], costs.data.get("series", {})
    added = {file.data["series"] for file in ours.files["series"] if "since" in file.data}
    if costs.origin == index.origin:
        theirs = {name: factor for name, factor in factors.items() if name not in added}
    held = {file.data["series"] for file in series if "since" in file.data} & factors.keys()
    if not isinstance(theirs, dict):
        return costs
    return replace(
        costs, data=costs.data | {"series": {n: factors[n] for n in sorted(held)} | theirs}
    )


def _series(
    ours: Sequence[Document], given: Sequence[Document], extra: Sequence[Document]
) -> dict[str, list[Document]]:
    """A company's series replaces ours of the same name. Its corrections come last."""
    by_name = {file.data["series"]: file for file in ours}
    replaceable = set(by_name)
    added = [(file, False) for file in extra] + [
        (f, True) for f in given if "series" in f.data and "corrects" not in f.data
    ]
    for file, may_replace in added:
        name = validate(_SeriesHead, file).series
        may_replace = may_replace or (name in by_name and "since" in by_name[name].data)
        if name in by_name and not (may_replace and name in replaceable):
            raise InputError([Problem("series", f"{name} is loaded already.")], file.origin)
        replaceable.discard(name)
        by_name[name] = file
    for file in (file for file in given if "corrects" in file.data):
        name, by_name[name] = corrected(by_name, file)
    by_kind = {kind: [f for f in by_name.values() if f.data["kind"] == kind] for kind in KIND_NAMES}
    return {kind: files for kind, files in by_kind.items() if files}


def _makers(ours: Sequence[Document], given: Sequence[Document]) -> dict[str, list[Document]]:
    makers: dict[str, list[Document]] = {name: [] for name in KIND_NAMES}
    for file in (*sorted(ours, key=lambda file: "since" in file.data), *given):
        head = validate(_MakerHead, file)
        known = {one.data["maker"]: one for one in makers[head.kind]}
        if head.like and head.like not in known:
            message = f"There is no such maker. {did_you_mean(head.like, known)}"
            raise InputError([Problem("like", message, file.line_of(["like"]))], file.origin)
        if head.like:
            file = borrowing(file, known[head.like])
        elif head.kind == DEFAULT_KIND and head.maker in known:
            file = brought_up_to_date(file, known[head.maker])
        makers[head.kind].append(file)
    return makers


def _lend_a_method(series: Document, makers: list[Document]) -> None:
    """A maker of profile rails that has no file is rated as the first of ours, with a warning."""
    name, serving = series.data.get("maker"), {"since"} - series.data.keys()
    known = [str(one.data["maker"]).casefold() for one in makers if serving.isdisjoint(one.data)]
    if (
        series.data.get("kind") == DEFAULT_KIND
        and isinstance(name, str)
        and name.casefold() not in known
    ):
        stub = Document({"maker": name, "like": makers[0].data["maker"]}, series.origin)
        makers.append(borrowing(stub, makers[0]))


class _Ours(NamedTuple):
    """The built-in files, by what they hold."""

    files: dict[str, list[Document]]
    digest: str


def _read_ours() -> _Ours:
    """They don't keep their lines: a fault in one is named by its keys."""
    files: dict[str, list[Document]] = {
        role: [] for role in ("series", "maker", "costs", "labels", "uses", "rules")
    }
    for path in sorted([*DATA.glob("catalog/*/*.yaml"), *DATA.glob("rules/*/*.yaml")]):
        names = (path.parent.parent.name, path.parent.name, path.stem, "series")
        role = next(name for name in names if name in files)
        files[role].append(Document(read_file(path).data, f"{path.parent.name}/{path.name}"))
    files["series"].sort(key=lambda file: "since" in file.data)  # so that ties fall as they did
    return _Ours(files, _digest([file.data for file in chain(*files.values())]))


def _digest(content: object) -> str:
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()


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

"""Catalogue files that change or borrow from ours, turned into whole files."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from math import ceil
from typing import Any

from pydantic import ConfigDict

from configurator.errors import InputError, Problem, did_you_mean, quoted
from configurator.reading.documents import Document
from configurator.reading.tables import Source
from configurator.reading.validation import FormatVersion, Strict, validate

_NEWER = {"loose_balls": False, "oil_hole": False}
"""Columns that a row written for 0.1.0 lacks, with their value in a row that is added."""


class Correction(Strict):
    """Changes to a series. Its other keys are those of the series file, as far as they change."""

    model_config = ConfigDict(extra="allow")

    format_version: FormatVersion = 1
    corrects: str
    source: Source


def corrected(series: Mapping[str, Document], correction: Document) -> tuple[str, Document]:
    """The name of the series, and its file after the correction. Raises InputError."""
    keys = Correction.model_fields
    head = validate(
        Correction,
        replace(correction, data={k: v for k, v in correction.data.items() if k in keys}),
    )
    changes = {k: v for k, v in correction.data.items() if k not in keys}
    try:
        if head.corrects not in series:
            raise _NoSuchError(
                ["corrects"], f"There is no such series. {did_you_mean(head.corrects, series)}"
            )
        if fixed := changes.keys() & {"series", "kind"}:
            raise _NoSuchError(
                [fixed.pop()], "A correction can't change it. Write a whole series file."
            )
        ours = series[head.corrects].data
        data = _merged(ours, _for_today(ours, changes, head.source), head.source, [])
    except _NoSuchError as error:
        problem = Problem(".".join(error.path), error.message, correction.line_of(error.path))
        raise InputError([problem], correction.origin) from None
    return head.corrects, replace(correction, data=data)


def _for_today(ours: dict[str, Any], changes: dict[str, Any], source: str) -> dict[str, Any]:
    """With what a correction that was written for an earlier release can't have stated."""
    added = {name for words in ours.get("added", {}).values() for name in " ".join(words).split()}
    changes = dict(changes)
    for name, change in changes.items():
        with suppress(AttributeError, KeyError, TypeError):  # it is no such table, or is faulty
            if name == "strokes":  # ours once had rows, each with its source
                changes[name] = {key: {"source": source} | row for key, row in change.items()}
                continue
            if name == "estimates" and name not in ours:
                changes[name] = _estimates(ours["travel"], change, source)
                continue
            table, columns = ours[name], change["columns"]
            kept = {
                key: [*map(dict(zip(table["columns"], row, strict=True)).get, columns)]
                for key, row in table["rows"].items()
                if key in added
            }
            changes[name] = change | {"rows": kept | change["rows"]}
    return changes


def _estimates(travel: dict[str, Any], change: dict[str, Any], source: str) -> Any:
    """The changed rows of a table that `travel` has replaced, which gives any cells left out."""
    columns, rows = change.get("columns", ["lost", "block_length"]), {}
    for key, row in change.get("rows", {}).items():
        for name in key.split() if row is not None else ():
            if isinstance(row, dict):
                printed = dict(zip(travel["columns"], travel["rows"][name], strict=True))
                cells = {column: ceil(printed[column]) for column in columns} | row
                rows[name] = [*cells.values()]
            else:
                rows[name] = row
    source += ", whose correction of `estimates` goes before the printed strokes"
    return {"source": source, "columns": columns, "rows": rows} if rows else None


class _NoSuchError(Exception):
    def __init__(self, path: list[str], message: str) -> None:
        self.path, self.message = path, message


def _merged(ours: Any, change: Any, source: str, path: list[str]) -> Any:
    if not (isinstance(ours, dict) and isinstance(change, dict)):
        return change
    merged = {str(key): value for key, value in ours.items()}
    is_table = isinstance(ours.get("rows"), dict) and "source" in ours
    if is_table:
        merged["source"] = f"{ours['source']}, corrected from {source}"
    for key, value in ((str(key), value) for key, value in change.items()):
        if is_table and key == "rows" and isinstance(value, dict) and "columns" not in change:
            merged[key] = _rows(ours, value, source, [*path, key])
        elif is_table and key == "rows":
            merged[key] = value
        else:
            merged[key] = _merged(merged.get(key), value, source, [*path, key])
    return merged


def _rows(
    table: dict[str, Any], changes: dict[Any, Any], source: str, path: list[str]
) -> dict[str, Any]:
    """A mapping changes the cells that it names, a list sets a row, and null removes one."""
    rows = {str(key): row for key, row in table["rows"].items()}
    columns = [str(column) for column in table.get("columns") or ()]
    for key, change in ((k, v) for given, v in changes.items() for k in _keys(str(given), rows)):
        if key not in rows and (change is None or (columns and isinstance(change, dict))):
            raise _NoSuchError(
                [*path, key], f"The table has no such row. Its rows are: {', '.join(rows)}."
            )
        if change is None:
            del rows[key]
        elif columns and isinstance(change, dict):
            cells = {str(name): cell for name, cell in change.items()}
            for name in cells.keys() - set(columns):
                raise _NoSuchError(
                    [*path, key, name],
                    f"There is no column {quoted(name)}. {did_you_mean(name, columns)}",
                )
            rows[key] = [
                cells.get(name, cell) for name, cell in zip(columns, rows[key], strict=True)
            ]
        elif isinstance(change, list) and len(change) == sum(c not in _NEWER for c in columns):
            cells = dict(zip((c for c in columns if c not in _NEWER), change, strict=True))
            ours = dict(zip(columns, rows.get(key, ()), strict=False))
            rows[key] = [(_NEWER | ours | cells)[name] for name in columns]
        else:
            rows[key] = _merged(rows.get(key), change, source, [*path, key])
    return rows


def _keys(key: str, rows: Mapping[str, Any]) -> list[str]:
    """The key, or those into which we have split its row since: 9GM/XGM into 9GM and 9XGM."""
    parts = [row for row in rows if _names(row) <= _names(key)]
    whole = set().union(*map(_names, parts)) == _names(key)
    return parts if key not in rows and parts and whole else [key]


def _names(key: str) -> set[str]:
    words = re.findall(r"([0-9]*)(\S*)", key)
    return {size + block for size, blocks in words for block in blocks.split("/")} - {""}


def borrowing(maker: Document, lender: Document) -> Document:
    """A maker file that takes the sections that it leaves out from another maker's."""
    own = ("differences", "not_held", "since", "like", "borrowed", *maker.data)
    lent = {key: value for key, value in lender.data.items() if key not in own}
    borrowed = {"basis_assumed": "life" not in maker.data, "borrowed": list(lent)}
    return replace(maker, data=lent | borrowed | maker.data)


def brought_up_to_date(copy: Document, ours: Document) -> Document:
    """An edited copy of our maker file, with what the series that we have added since need."""
    if "since" in ours.data:  # a company's file of that maker serves its own series, and not ours
        return copy
    data = {key: ours.data[key] for key in ours.data.keys() & {"preload_estimate"}} | copy.data
    with suppress(KeyError, TypeError):  # the file's own validation says what is wrong
        data["seals"] = data["seals"] | {
            "parts": ours.data["seals"]["parts"] | data["seals"]["parts"]
        }
        name = "running_parallelism_um"
        data[name] = ours.data[name] | data[name]
    return replace(copy, data=data)

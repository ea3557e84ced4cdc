"""CSV, TSV, xlsx and plain lines, as CAD, ERP and spreadsheets save them."""

import csv
import io
import re
import sys
import unicodedata
import warnings
import zipfile
from bisect import bisect
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, TypeAlias

from configurator.errors import InputError, Problem
from configurator.reading.text import decoded

MAX_SHEET_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 100_000_000
MAX_STYLE_ELEMENTS = 100_000
MAX_ROWS = 100_000
MAX_COLUMNS = 256
MAX_CELLS = 3_000_000

_HEADER_WITHIN = 50  # rows that are not empty
_LOADED_WHOLE = re.compile(r"(?:styles|workbook|Content_Types\]|externalLink[0-9]*)\.xml$|\.rels$")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,2})([0-9]{1,7}):[A-Z]+([0-9]{1,7})"')
_DELIMITERS = "\t;,|"

Cell: TypeAlias = str | float
"""Empty text is an empty cell. Only a workbook has numbers."""


class Unsaved(str):
    """A formula whose value the workbook doesn't hold."""


@dataclass(frozen=True)
class Sheet:
    rows: dict[int, tuple[Cell, ...]]
    """Those that aren't empty, by the number that an editor shows. In text, that is the line."""
    name: str | None = None
    """In its workbook."""
    delimiter: str | None = None
    encoding: str | None = None
    merged: Mapping[int, list[tuple[int, int]]] = field(default_factory=dict)
    """By column: the first and last row of each cell that spans several, in order."""

    def shown(self, row: int, column: int | None) -> Cell:
        """A merged cell counts in each of its rows."""
        spans = [] if column is None else self.merged.get(column, [])
        if (at := bisect(spans, (row, sys.maxsize))) and row <= spans[at - 1][1]:
            row = spans[at - 1][0]
        return cell_at(self.rows.get(row, ()), column)

    def header(self, names: Mapping[str, Collection[str]]) -> tuple[int, dict[str, int]]:
        """The first of the rows with most known headings, or 0, and where each stands in it.

        Case, accents and punctuation don't count, nor does what follows in brackets. Of two
        headings for one name, the one that is listed earlier wins.
        """
        known = {
            key: (rank, name)
            for name, headings in names.items()
            for rank, heading in enumerate(headings)
            for key in _keys(heading)
        }
        best: tuple[int, dict[str, int]] = (0, {})
        for number, cells in islice(self.rows.items(), _HEADER_WITHIN):
            hits = sorted(
                (known[key], at)
                for at, cell in enumerate(cells)
                for key in _keys(cell)
                if key in known
            )
            if len(found := {name: at for (_, name), at in reversed(hits)}) > len(best[1]):
                best = number, found
        return best


def _keys(heading: Cell) -> set[str]:
    """With its accents taken off, and with accented letters left out, as any code page reads."""
    text = re.sub(r"(?<=.)[(\[].*", "", str(heading)[:100].replace("ß", "ẞ"), flags=re.S)
    forms = (text, unicodedata.normalize("NFKD", text))
    return {re.sub(r"[^a-z0-9]", "", form.lower()) for form in forms} - {""}


def cell_at(cells: tuple[Cell, ...], column: int | None) -> Cell:
    return cells[column] if column is not None and column < len(cells) else ""


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def read_sheets(content: bytes, origin: str | None) -> list[Sheet]:
    """A workbook's visible sheets, or the one sheet of a text. Raises InputError."""
    try:
        if len(content) > MAX_SHEET_BYTES:
            raise ValueError(f"Larger than the limit of {MAX_SHEET_BYTES:,} bytes.")
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            raise ValueError("This is an old or locked Excel file. Save it as xlsx or CSV.")
        sheets = _of_workbook(content) if is_workbook(content) else [_of_text(content, origin)]
        if not any(sheet.rows for sheet in sheets):
            raise ValueError("It is empty.")
    except InputError:
        raise
    except ValueError as error:
        raise InputError([Problem("", str(error))], origin) from None
    return sheets


def _kept(rows: Iterable[tuple[int, Iterable[Cell]]]) -> dict[int, tuple[Cell, ...]]:
    kept, count = {}, 0
    for number, given in rows:
        cells = list(given)
        while cells and cells[-1] == "":
            cells.pop()
        if len(cells) > MAX_COLUMNS:
            raise ValueError(f"Row {number} has more than the limit of {MAX_COLUMNS} columns.")
        if cells:
            kept[number] = tuple(cells)
        if len(kept) > MAX_ROWS or (count := count + len(cells) + 1) > MAX_CELLS:
            raise ValueError(f"More than the limit of {MAX_ROWS:,} rows or {MAX_CELLS:,} cells.")
    return kept


def _trimmed(text: str) -> str:
    return text.strip().strip("\u200b\ufeff").strip()


def _of_text(content: bytes, origin: str | None) -> Sheet:
    text, encoding = decoded(content)
    if "\0" in text or text.startswith("%PDF"):
        raise ValueError("Not a text file or a workbook. Save it as CSV or xlsx.")
    text = re.sub(r"\r\r?\n?", "\n", text)
    if stated := re.match(r'"?sep=(.)"?[^\w\n]*\n', text, re.I):  # Excel's hint
        text, delimiter = "\n" + text[stated.end() :], stated[1]
    else:
        delimiter = _delimiter(text)
    return Sheet(_kept(_records(text, delimiter, origin)), None, delimiter, encoding)


def _delimiter(text: str) -> str:
    """The one that cuts most lines into equally many cells. A comma may be a decimal mark."""

    def lines_alike(delimiter: str) -> int:
        try:
            rows = csv.reader(
                io.StringIO(text[:100_000]), delimiter=delimiter, skipinitialspace=True
            )
            widths = Counter(len(row) for row in islice(filter(any, rows), 200) if len(row) > 1)
        except csv.Error:
            return 0
        return widths.total() + max(widths.values(), default=0)

    scores = {delimiter: lines_alike(delimiter) for delimiter in _DELIMITERS}
    best = max(scores.values())
    return next(d for d, score in scores.items() if score >= 0.8 * best) if best else ","


def _records(text: str, delimiter: str, origin: str | None) -> Iterator[tuple[int, list[Cell]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            if reader.line_num > line:  # it may be a stray quote that swallows the rows below
                lines = text.split("\n", reader.line_num)[line - 1 : reader.line_num]
                list(
                    csv.reader(
                        [one.rstrip() + "\n" for one in lines],
                        delimiter=delimiter,
                        skipinitialspace=True,
                        strict=True,
                    )
                )
            yield line, [_plain(cell) for cell in row]
            line = reader.line_num + 1
    except csv.Error:
        problem = Problem("", "A quotation mark opens a cell here, and none closes it.", line)
        raise InputError([problem], origin) from None


def _plain(cell: str) -> str:
    """Exports write ="0815" to keep a cell text."""
    cell = _trimmed(cell)
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell


def open_workbook(content: bytes, **how: bool) -> Any:
    """Raises ValueError for a file that is too large unpacked, or is no xlsx."""
    import openpyxl  # slow to load, and most runs don't need it

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if not (excess := _excess(archive)):
                with warnings.catch_warnings(action="ignore"):  # about styles and extensions
                    return openpyxl.load_workbook(io.BytesIO(content), **how)
    except Exception as error:  # a damaged archive raises many kinds
        raise ValueError(_DAMAGED) from error
    raise ValueError(excess)


def _excess(archive: zipfile.ZipFile) -> str | None:
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
        return f"Unpacked, it is larger than the limit of {MAX_UNPACKED_BYTES:,} bytes."
    parts = map(archive.read, filter(_LOADED_WHOLE.search, archive.namelist()))
    if sum(part.count(b"<") - part.count(b"</") for part in parts) > MAX_STYLE_ELEMENTS:
        limit = f"{MAX_STYLE_ELEMENTS:,} elements"
        return f"Its styles, names and links are past the limit of {limit}. Save it as CSV."
    return None


_DAMAGED = "Not an xlsx workbook, or a damaged one. Save it again as xlsx or CSV."


def _of_workbook(content: bytes) -> list[Sheet]:
    values = open_workbook(content, read_only=True, data_only=True)
    formulas = open_workbook(content, read_only=True)
    with closing(values), closing(formulas):
        sheets = []
        for sheet in (one for one in values.worksheets if one.sheet_state == "visible"):
            rows = _kept(_workbook_rows(sheet, formulas[sheet.title]))
            sheets.append(Sheet(rows, sheet.title, merged=_merged(sheet)))
            if sum(len(one.rows) for one in sheets) > MAX_ROWS:
                raise ValueError(f"More than the limit of {MAX_ROWS:,} rows.")
        return sheets


def _merged(sheet: Any) -> dict[int, list[tuple[int, int]]]:
    """In its streaming mode, openpyxl doesn't tell them."""
    from openpyxl.utils import column_index_from_string

    with sheet._get_source() as source:
        found = _MERGED.finditer(source.read())
    spans: dict[int, list[tuple[int, int]]] = {}
    for letters, first, last in (one.groups() for one in islice(found, MAX_ROWS)):
        column = column_index_from_string(letters.decode()) - 1
        spans.setdefault(column, []).append((int(first), int(last)))
    return {column: sorted(own) for column, own in spans.items()}


def _workbook_rows(values: Any, formulas: Any) -> Iterator[tuple[int, list[Cell]]]:
    try:
        for sheet in (values, formulas):
            sheet.reset_dimensions()  # some exporters state a wrong extent
        rows = zip(
            values.iter_rows(values_only=True), formulas.iter_rows(values_only=True), strict=True
        )
        for number, (saved, written) in enumerate(rows, 1):
            yield (
                number,
                [_cell(*pair) for pair in zip(saved[: 2 * MAX_COLUMNS], written, strict=False)],
            )
    except Exception as error:
        raise ValueError(_DAMAGED) from error


def _cell(saved: Any, written: Any) -> Cell:
    if saved is None:
        return Unsaved(written) if isinstance(written, str) and written.startswith("=") else ""
    is_number = isinstance(saved, int | float) and not isinstance(saved, bool)
    return float(saved) if is_number else _trimmed(str(saved))

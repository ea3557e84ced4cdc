"""Sheets from any file: workbooks, pages, and text as CAD, ERP and spreadsheets save it."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice, pairwise

from configurator.errors import InputError, Problem
from configurator.reading.cells import Budget, Sheet, text_cell
from configurator.reading.markup import is_html, is_markdown, page_sheets
from configurator.reading.ods import ods_sheets
from configurator.reading.text import decoded
from configurator.reading.workbook_parts import DAMAGED, Archive, DamagedError, xml_events
from configurator.reading.xlsx import Xlsx

MAX_SHEET_BYTES = 20_000_000

_ZIP = b"PK\x03\x04"
_DELIMITERS = "\t;,|"
_DECIMAL_METRES = re.compile(r"\b[0-9],[0-9]{1,2} ?m\b")
_HINT = re.compile(r'"?sep=(.)"?[^\w\n]*\n', re.I)  # Excel's


def is_xlsx(content: bytes) -> bool:
    return content.startswith(_ZIP) and b"_rels/.rels" in content.replace(b"\\", b"/")


def read_sheets(
    content: bytes, origin: str | None, pause: Callable[[], None] | None = None
) -> list[Sheet]:
    """A workbook's visible sheets, a page's text and tables, or the one sheet of a text.

    `pause` is called now and then, and may raise to stop the reading. Raises InputError.
    """
    try:
        if len(content) > MAX_SHEET_BYTES:
            raise ValueError(f"Larger than the limit of {MAX_SHEET_BYTES:,} bytes.")
        sheets = list(_sheets(content, origin, Budget(pause)))
        if not any(sheet.rows for sheet in sheets):
            raise ValueError("It is empty.")
    except InputError:
        raise
    except DamagedError:
        raise InputError([Problem("", DAMAGED)], origin) from None
    except ValueError as error:
        raise InputError([Problem("", str(error))], origin) from None
    return sheets


def _sheets(content: bytes, origin: str | None, budget: Budget) -> Iterator[Sheet]:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        from configurator.reading.xls import xls_sheets  # most runs needn't load xlrd

        yield from xls_sheets(content, budget)
    elif is_xlsx(content):
        yield from Xlsx(Archive(content, budget)).sheets(budget)
    elif content.startswith(_ZIP):
        yield from ods_sheets(Archive(content, budget).events("content.xml"), budget)
    else:
        yield from _of_text(content, origin, budget)


def _of_text(content: bytes, origin: str | None, budget: Budget) -> list[Sheet]:
    text, encoding = lines_of(content)
    if "\0" in text or text.startswith("%PDF"):
        raise ValueError("Not a text file or a workbook. Save it as CSV or xlsx.")
    if text.startswith("<?xml") and "<office:spreadsheet" in text:
        return list(ods_sheets(xml_events(content, budget), budget))
    if text.startswith("<?xml") and re.search(r"<(?:ss:)?Workbook\b", text):
        raise ValueError("This is Excel's XML of 2003. Save it as xlsx or CSV.")
    ending = (origin or "").lower().rpartition(".")[2]
    named_otherwise = ending in ("html", "htm", "csv", "tsv")
    marked = ending in ("md", "markdown") or (not named_otherwise and is_markdown(text))
    if marked or ending in ("html", "htm") or is_html(text):
        return page_sheets(text, budget, marked)
    if aligned := _aligned(text):
        return [budget.sheet(None, aligned)]
    delimiter = stated[1] if (stated := _HINT.match(text)) else _delimiter(text)
    rows = (
        (line, dict(enumerate(map(_plain, cells))))
        for line, cells, written in islice(records(text, delimiter, origin), bool(stated), None)
        if not re.fullmatch("```[a-z]*", written)  # around text that was copied from a chat
    )
    return [replace(budget.sheet(None, rows), delimiter=delimiter, encoding=encoding)]


def _aligned(text: str) -> Iterator[tuple[int, dict[int, str]]] | None:
    """The rows of a table whose columns are lined up with spaces below a header."""
    lines = [line for line in text[:100_000].split("\n")[:200] if line.strip()]
    spaced = [line for line in lines if "  " in line.strip()]
    if len(spaced) < max(2, len(lines) / 2) or re.search(f"[0-9{_DELIMITERS}]", spaced[0]):
        return None
    filled = "".join(" x"[any(line[at : at + 1].strip() for line in spaced)] for at in range(500))
    cuts = [gap.end() - 1 for gap in re.finditer("x  +(?=x)", filled)]
    width = len(re.split("  +", spaced[0].strip()))

    def cells(line: str) -> list[str]:
        """Only a line with an empty cell needs to be cut by position."""
        if len(pieces := re.split("  +", line.strip())) == width:
            return pieces
        if len(cuts) + 1 != width or any(line[at - 1 : at + 1].strip() for at in cuts):
            return [line]
        return [line[start:end] for start, end in pairwise([0, *cuts, len(line)])]

    numbered = enumerate(text.split("\n"), 1)
    return ((n, dict(enumerate(map(text_cell, cells(line))))) for n, line in numbered if line)


def lines_of(content: bytes) -> tuple[str, str]:
    """The text with one kind of line end, and its encoding."""
    text, encoding = decoded(content)
    if "\0" in text and not re.search("[\x01-\x08\x0e-\x1a]", text):
        text = text.replace("\0", "")  # an export's padding, since nothing else in it is binary
    return re.sub(r"\r\r?\n?", "\n", text), encoding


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

    head = text[:100_000]
    if "," in head and not re.search(f"[{_DELIMITERS}]", _DECIMAL_METRES.sub("", head)):
        return _DELIMITERS[0]  # there is none
    scores = {delimiter: lines_alike(delimiter) for delimiter in _DELIMITERS}
    best = max(scores.values())
    return next(d for d, score in scores.items() if score >= 0.8 * best) if best else ","


def records(text: str, delimiter: str, origin: str | None) -> Iterator[tuple[int, list[str], str]]:
    """The line on which each starts, its cells, and its text as it was written."""
    lines = text.removesuffix("\n").split("\n")
    reader = csv.reader((f"{one}\n" for one in lines), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            own = lines[line - 1 : reader.line_num]
            if len(own) > 1:  # it may be a stray quote that swallows the rows below
                again = [one.rstrip() + "\n" for one in own]
                list(csv.reader(again, delimiter=delimiter, skipinitialspace=True, strict=True))
            yield line, cells, "\n".join(own)
            line = reader.line_num + 1
    except csv.Error:
        problem = Problem("", "A quotation mark opens a cell here, and none closes it.", line)
        raise InputError([problem], origin) from None


def _plain(cell: str) -> str:
    """Exports write ="0815" to keep a cell text."""
    cell = text_cell(cell)
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell

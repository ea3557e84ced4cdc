"""A copy of a parts list, with each row's status and findings beside it."""

import csv
import io
from collections.abc import Iterator
from typing import Any

from configurator.answers import PartRow, PartsReport
from configurator.errors import InputError, Problem, printable
from configurator.figures import rounded_down
from configurator.parts_list.gate import said
from configurator.reading.numbers import NumberReader
from configurator.reading.sheets import (
    Cell,
    Sheet,
    cell_text,
    is_workbook,
    open_workbook,
    read_sheets,
)

_HEADINGS = ("Guide check", "Order code", "Life (km)", "Findings", "Nearest valid codes")
_FILLS = {"ok": "C6EFCE", "warning": "FFEB9C", "error": "FFC7CE"}
_LONGEST_CELL = 32_767


def marked_up(content: bytes, report: PartsReport, as_workbook: bool) -> bytes:
    """`content` is the list that was checked. A workbook keeps its sheets, formulas and styles."""
    sheets = read_sheets(content, report.file)
    if as_workbook:
        return _workbook(content, sheets, report)
    checked = [sheet for sheet in sheets if any(row.sheet == sheet.name for row in report.rows)]
    if len(checked) > 1:
        raise InputError(
            [Problem("", "Several sheets don't fit in one text file. Use xlsx.")], report.file
        )
    return _text((checked or sheets)[0], report)


def _marks(sheet: Sheet, report: PartsReport) -> dict[int, tuple[str, ...]]:
    """By row. The headings go beside the last row that stands above the entries."""
    marks = {row.row: tuple(_cells(row)) for row in report.rows if row.sheet == sheet.name}
    first = min(marks, default=0)
    above = [number for number in sheet.rows if number < first]
    return marks | dict.fromkeys(above[-1:], _HEADINGS)


def _cells(row: PartRow) -> Iterator[str]:
    findings = " | ".join(f"{one.severity} {one.rule}: {said(one)}" for one in row.findings)
    life = "" if row.life_km is None else rounded_down(row.life_km).replace(",", "")
    for text in (row.status, row.order_code or "", life, findings, " | ".join(row.suggestions)):
        yield printable(text)[:_LONGEST_CELL]


def _text(sheet: Sheet, report: PartsReport) -> bytes:
    """With a byte-order mark, by which Excel knows UTF-8."""
    marks, width = _marks(sheet, report), max(map(len, sheet.rows.values()))
    out = io.StringIO()
    writer = csv.writer(out, delimiter=sheet.delimiter or ",")
    for number in range(1, max(sheet.rows) + 1):
        cells = sheet.rows.get(number, ())
        padded = (
            (*cells, *[""] * (width - len(cells)), *marks[number]) if number in marks else cells
        )
        writer.writerow(map(_no_formula, padded))
    return out.getvalue().encode("utf-8-sig", errors="replace")


def _no_formula(cell: Cell) -> str:
    """A spreadsheet would run text that starts like a formula. A signed number stays a number."""
    text = cell_text(cell)
    if text.startswith(("=", "+", "-", "@")):
        try:
            return text if NumberReader(["0.5"]).read(text)[1] == "" else f"'{text}"
        except ValueError:
            return f"'{text}"
    return text


def _workbook(content: bytes, sheets: list[Sheet], report: PartsReport) -> bytes:
    import openpyxl
    from openpyxl.styles import Font, PatternFill

    kept = is_workbook(content)
    book: Any = open_workbook(content) if kept else openpyxl.Workbook()
    for sheet in sheets:
        page = book[sheet.name] if kept else book.active
        if not kept:
            for number, cells in sheet.rows.items():
                for at, cell in enumerate(cells, 1):
                    _write(page, number, at, printable(cell_text(cell))[:_LONGEST_CELL])
        first = page.max_column + 1
        for number, marks in _marks(sheet, report).items():
            written = [_write(page, number, at, text) for at, text in enumerate(marks, first)]
            if marks is _HEADINGS:
                for head, width in zip(written, (13, 32, 12, 90, 50), strict=True):
                    head.font = Font(bold=True)
                    page.column_dimensions[head.column_letter].width = width
            elif marks[0] in _FILLS:
                written[0].fill = PatternFill("solid", fgColor=_FILLS[marks[0]])
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def _write(page: Any, row: int, column: int, text: str) -> Any:
    cell = page.cell(row, column, text or None)
    if text:
        cell.data_type = "s"  # and no formula, whatever it starts with
        cell.quotePrefix = text.startswith(("=", "+", "-", "@"))
    return cell

"""From the sheets of a parts list to its entries."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from configurator.errors import InputError, Problem, did_you_mean, quoted
from configurator.parts_list.recognising import Recogniser
from configurator.reading.numbers import NumberReader
from configurator.reading.sheets import Cell, Sheet, Unsaved, cell_at, cell_text

_HEADINGS = {
    "code": (
        "order code", "ordering code", "code", "type", "model", "manufacturer part number", "MPN",
        "part number", "part no", "part", "designation", "article", "Bestellcode", "Typ",
        "Bestellnummer", "Bestellbezeichnung", "Bezeichnung", "Teilenummer", "Artikelnummer",
        "Artikel", "objednací kód", "objednací číslo", "kód", "označení", "číslo dílu",
        "description", "name", "Benennung", "Beschreibung", "název", "popis", "item",
    ),
    "quantity": (
        "quantity", "qty", "count", "pcs", "pieces", "amount", "Menge", "Anzahl", "Stück",
        "Stückzahl", "Stk", "množství", "počet", "počet kusů", "ks",
    ),
    "axis": ("axis", "Achse", "osa"),
    "application": (
        "application", "application file", "app", "Anwendung", "Anwendungsdatei", "aplikace",
    ),
}  # fmt: skip
_SAMPLE = 300  # rows in which to look for the column of codes, before all the rest


@dataclass(frozen=True, slots=True)
class Entry:
    sheet: str | None
    row: int
    text: str
    code: str | None = None
    """None if it is no guide."""
    quantity: float | None = None
    axis: str | None = None
    application: str | None = None
    fault: tuple[str, str] | None = None
    """The id and the message of a finding about its cells."""


class SheetEntries:
    def __init__(self, sheet: Sheet, column: str | None, recogniser: Recogniser) -> None:
        self.sheet, self._recogniser = sheet, recogniser
        headings = {**_HEADINGS, **({"named": (column,)} if column else {})}
        self.top, self.columns = sheet.header(headings)
        if self.top and any(self._is_code(cell) for cell in sheet.rows[self.top]):
            self.top, self.columns = 0, {}  # it only has a cell that reads like a heading
        first = min(sheet.rows)
        words = [cell_text(cell) for cell in sheet.rows[first]]
        if not self.top and len(words) > 1 and not re.search("[0-9]", "".join(words)):
            self.top = first  # headings that we don't know
        self._heading = sheet.rows.get(self.top, ())
        named = self.columns.pop("named", None)
        self.code_column = (
            (_position(column) if named is None else named) if column else self._find()
        )

    def _is_code(self, cell: Cell) -> bool:
        return isinstance(cell, str) and bool(cell) and self._recogniser.code_in(cell) is not None

    def _find(self) -> int | None:
        """The column with most guides. A cell that is a code and no more counts double."""
        rows, score = iter(self.sheet.rows.values()), Counter[int]()
        elsewhere = {self.columns.get(name) for name in ("axis", "application")}
        while not score and (sample := list(islice(rows, _SAMPLE))):
            for at, cell in (pair for row in sample for pair in enumerate(row)):
                if at not in elsewhere and self._is_code(cell):
                    score[at] += 1 + self._recogniser.readable(str(cell))
        headed = self.columns.get("code")
        if score:
            return max(score, key=lambda at: (score[at], at == headed, -at))
        return 0 if max(map(len, self.sheet.rows.values()), default=0) == 1 else headed

    def described(self) -> Iterator[str]:
        for name, at in {**self.columns, "code": self.code_column}.items():
            if at is not None:
                heading = cell_text(cell_at(self._heading, at))
                where = f"column {at + 1}" + (f" ({heading})" if heading else "")
                yield f"{self.sheet.name}: " * bool(self.sheet.name) + f"{name} in {where}"

    def entries(self) -> Iterator[Entry]:
        """A title above the header and a header that repeats are no entries."""
        rows = self.sheet.rows
        numbers = NumberReader(
            cell
            for cells in rows.values()
            for cell in cells
            if "quantity" in self.columns
            and isinstance(cell, str)
            and re.fullmatch(r"[0-9]+[.,][0-9.,]+", cell)
        )
        for row, cells in rows.items():
            if (row > self.top and cells != self._heading) or (
                row < self.top
                and self._recogniser.readable(cell_text(cell_at(cells, self.code_column)))
            ):
                yield self._entry(row, cells, numbers)

    def _entry(self, row: int, cells: tuple[Cell, ...], numbers: NumberReader) -> Entry:
        cell, name = cell_at(cells, self.code_column), self.sheet.name
        text = cell_text(cell)
        if isinstance(cell, Unsaved):
            message = "The workbook holds no value for this formula. Open it and save it again."
            return Entry(name, row, text, fault=("cell-not-saved", message))
        found = self._recogniser.code_in(text) or self._elsewhere(cells)
        if found is None:
            return Entry(name, row, text)
        code, fault = found[0], None
        quantity: float | None = found[1]
        if (stated := cell_at(cells, self.columns.get("quantity"))) != "":
            try:
                quantity = numbers.read(stated)[0]
                if not (0 <= quantity <= 1e9 and quantity.is_integer()):
                    raise ValueError(f"{quoted(stated)} is not a whole number of parts.")
            except ValueError as error:
                quantity, fault = None, ("quantity-unreadable", f"The quantity {error}")
        axis, application = (
            cell_text(cell_at(cells, self.columns.get(key))) or None
            for key in ("axis", "application")
        )
        return Entry(name, row, text or code, code, quantity, axis, application, fault)

    def _elsewhere(self, cells: tuple[Cell, ...]) -> tuple[str, None] | None:
        """A guide must not pass unseen because its code stands in another column."""
        known = self._recogniser
        texts = (cell for cell in cells if isinstance(cell, str) and len(cell) > 4)
        return next(
            ((t, None) for t in texts if known.looks_like_a_guide(t) and known.readable(t)), None
        )


def _position(column: str) -> int | None:
    """A column by its number from 1, or by its letters."""
    if re.fullmatch("[1-9][0-9]{0,2}", column):
        return int(column) - 1
    if re.fullmatch("[A-Za-z]{1,2}", column):
        first, last = (ord(letter) - ord("@") for letter in column.upper().rjust(2, "@"))
        return 26 * first + last - 1
    return None


def sheets_with_codes(
    sheets: list[Sheet], column: str | None, recogniser: Recogniser, origin: str
) -> list[SheetEntries]:
    """Raises InputError if no sheet has a column of codes."""
    every = [SheetEntries(sheet, column, recogniser) for sheet in sheets if sheet.rows]
    found = [
        one
        for one in every
        if one.code_column is not None and one.code_column < max(map(len, one.sheet.rows.values()))
    ]
    if found:
        return found
    first = every[0].sheet
    headings = [
        cell_text(cell) for cell in first.rows[every[0].top or min(first.rows)] if cell != ""
    ]
    message = "No column has guides or a heading that is known. Name the column of codes."
    if column:
        message = f"There is no column {quoted(column)}. {did_you_mean(column, headings)}"
    raise InputError([Problem("column", message.strip())], origin)

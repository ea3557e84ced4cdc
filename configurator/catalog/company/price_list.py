"""Reading a price list."""

import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from configurator.errors import InputError, Problem, quoted
from configurator.figures import listing
from configurator.reading.cells import Cell, Sheet, Unusable, cell_at, cell_text
from configurator.reading.numbers import NumberReader
from configurator.reading.sheets import MAX_SHEET_BYTES, read_sheets
from configurator.reading.text import file_bytes
from configurator.reading.validation import MAX_PROBLEMS

_HEADINGS = {
    "item": ("item", "code", "order code", "model", "part", "part number",
             "Artikel", "Bezeichnung", "Bestellnummer", "položka", "kód", "označení"),
    "option": ("option", "options", "surcharge for", "Zusatz", "volba", "provedení"),
    "length": ("length_mm", "length", "rail_length_mm", "Länge", "Länge mm", "délka", "délka mm"),
    "count": ("count", "rolling elements"),
    "price": ("price", "unit price", "net price", "Preis", "Einzelpreis", "cena"),
    "per": ("per", "unit", "pro", "je", "Einheit", "za", "jednotka", "MJ"),
    "price_unit": ("price unit", "Preiseinheit", "PE", "cenová jednotka"),
    "currency": ("currency", "Währung", "měna"),
    "stock": ("stock", "in stock", "Bestand", "Lager", "Lagerbestand", "sklad", "skladem"),
    "lead_time": ("lead_time_days", "lead time", "Lieferzeit", "dodací lhůta"),
}  # fmt: skip
_SIGNS = {
    "€": "EUR",
    "EURO": "EUR",
    "KČ": "CZK",
    "KÈ": "CZK",
    "KC": "CZK",
    "£": "GBP",
    "ZŁ": "PLN",
    "US$": "USD",
    "FR": "CHF",
    "FT": "HUF",
    "₹": "INR",
    "$": "$",
    "¥": "¥",
    "KR": "kr",
}
# Signs that several currencies share. A code elsewhere in the list says which.
_SHARED = {
    "$": {"USD", "CAD", "AUD", "NZD", "SGD", "HKD", "TWD", "MXN"},
    "¥": {"JPY", "CNY"},
    "kr": {"SEK", "NOK", "DKK", "ISK"},
}
_PIECE = {"", "piece", "pieces", "pc", "pcs", "each", "ea", "stück", "stk", "st", "ks", "kus"}
_METRE = {"m", "metre", "meter", "metr", "lfm", "bm"}
_WORKING_DAYS = ("wor", "wer", "wd", "wt")
# By the start of the unit's name.
_DAYS = dict.fromkeys(("", "d", "t", *_WORKING_DAYS), 1) | dict.fromkeys(("w", "tý", "ty"), 7)
_MM = {"": 1, "mm": 1, "cm": 10, "m": 1000}
_NO_PRICE = {"", "-", "on request", "auf anfrage", "na dotaz"}
_ABOUT_PRICES = re.compile(r"price|preis|cena|discount|rabat|sleva|netto", re.I)
MOST_PRICE = 1e9


@dataclass(frozen=True)
class PriceRow:
    line: int
    item: str
    option: str
    """Empty for the part itself. Otherwise the price is a surcharge for this symbol."""
    size: int | None
    """Its length in mm, or its number of rolling elements."""
    per_metre: bool
    price: float | None
    stock: float | None
    lead_time_days: float | None


@dataclass(frozen=True)
class PriceList:
    origin: str
    currency: str
    rows: tuple[PriceRow, ...]
    ignored: tuple[str, ...] = ()
    """Headings of columns that seem to bear on the price, and are not read."""


class _CellError(ValueError):
    def __init__(self, column: str, message: str) -> None:
        self.column, self.message = column, message


def read_price_list(path: str | Path) -> PriceList:
    """Raises InputError, which names each faulty row."""
    origin, rows, problems = str(path), list[PriceRow](), list[Problem]()
    currencies: dict[str, int] = {}
    seen, ignored = list[str](), list[str]()
    for sheet in read_sheets(file_bytes(path, MAX_SHEET_BYTES), origin):
        headings = {**_HEADINGS, "price": (*_HEADINGS["price"], *_priced_headings(sheet))}
        top, columns = sheet.header(headings)
        heading = [
            cell_text(cell) for cell in sheet.rows.get(top or min(sheet.rows, default=0), ())
        ]
        seen += filter(None, heading)
        if {"item", "price"} <= columns.keys():
            unread = (text for at, text in enumerate(heading) if at not in columns.values())
            ignored += filter(_ABOUT_PRICES.search, unread)
            reader = _SheetReader(sheet, top, columns, currencies, problems)
            rows += reader.rows()
    for sign, codes in _SHARED.items():
        if codes & currencies.keys():
            currencies.pop(sign, None)
    if not rows and not problems:
        message = "It needs a header with the columns item and price, and rows below it."
        problems.append(Problem("", f"{message} It has {listing([*map(quoted, seen[:12])])}."))
    elif len(currencies) > 1:
        (first, _), (second, line), *_ = currencies.items()
        problems.append(
            Problem("currency", f"{second} here, but {first} above. Use one currency.", line)
        )
    elif not currencies and not problems:
        problems.append(
            Problem("currency", "None is stated. Add a column, or write 'price (EUR)'.")
        )
    if problems:
        raise InputError(problems[:MAX_PROBLEMS], origin)
    return PriceList(origin, next(iter(currencies)), tuple(rows), tuple(ignored))


def _priced_headings(sheet: Sheet) -> set[str]:
    """Such as "price_eur" or "Cena v Kč"."""
    pattern = re.compile(r"(?:unit |net )?(?:price|preis|cena)[ _]+(?:in |v )?(\S{1,4})", re.I)
    cells = (cell_text(cell) for row in list(sheet.rows.values())[:50] for cell in row)
    return {cell for cell in cells if (match := pattern.fullmatch(cell)) and _currency(match[1])}


def _currency(text: str) -> str | None:
    word = unicodedata.normalize("NFKC", text).strip(" .()[]").upper()
    return _SIGNS.get(word) or (word if re.fullmatch("[A-Z]{3}", word) and word != "NET" else None)


class _SheetReader:
    def __init__(
        self,
        sheet: Sheet,
        top: int,
        columns: dict[str, int],
        currencies: dict[str, int],
        problems: list[Problem],
    ) -> None:
        self._sheet, self._top, self._columns = sheet, top, columns
        self._currencies, self._problems = currencies, problems
        self._body = {
            line: cells
            for line, cells in sheet.rows.items()
            if line > top
            and cells != sheet.rows[top]
            and not sheet.continues(line, columns.values())
        }
        figures = [columns.get(name) for name in ("price", "length", "stock", "lead_time")]
        self._numbers = NumberReader(
            cell_at(row, at) for row in self._body.values() for at in figures
        )

    def rows(self) -> list[PriceRow]:
        self._read_title()
        found = []
        for line, cells in self._body.items():
            try:
                found += self._row(line, cells)
            except _CellError as error:
                where = f"{self._sheet.name}: " * bool(self._sheet.name) + error.column
                self._problems.append(Problem(where, error.message, line))
        return found

    def _read_title(self) -> None:
        """Rows above the header may state the format version and the currency."""
        heading = cell_text(self._sheet.rows[self._top][self._columns["price"]])
        if (last := re.search(r"[ _(（\[]([^ _(（\[]+)$", heading)) and (
            currency := _currency(last[1])
        ):
            self._currencies.setdefault(currency, self._top)
        for line, cells in self._sheet.rows.items():
            if line >= self._top:
                break
            text = " ".join(map(cell_text, cells)).lstrip("# ")
            version = re.fullmatch(r"format[ _]version[:= ]+(.*)", text, re.I)
            if version and version[1] != "1":
                self._problems.append(
                    Problem("format_version", f"Must be 1, not {quoted(version[1])}.", line)
                )
            if (stated := re.fullmatch(r"currency[:= ]+(.*)", text, re.I)) and (
                currency := _currency(stated[1])
            ):
                self._currencies.setdefault(currency, line)

    def _row(self, line: int, cells: tuple[Cell, ...]) -> list[PriceRow]:
        cell = {name: cell_at(cells, self._columns.get(name)) for name in _HEADINGS}
        for name, one in cell.items():
            if isinstance(one, Unusable):
                if name != "stock":
                    raise _CellError(name, one.cause)
                cell[name] = ""  # not known
        item, option = cell_text(cell["item"]), cell_text(cell["option"])
        priced = cell_text(cell["price"]).lower() not in _NO_PRICE
        if self._sheet.delimiter == "," and len(cells) > len(self._sheet.rows[self._top]):
            raise _CellError(
                "price",
                "The row has more cells than the header. Put quotes around a decimal comma.",
            )
        if not (item or option):
            if priced:
                raise _CellError("item", "The row has a price, but names no item.")
            return []
        price, sign = self._number("price", cell) if priced else (None, "")
        if "%" in sign:
            shown = quoted(cell_text(cell["price"]))
            raise _CellError("price", f"{shown} is a percentage. Give an amount of money.")
        sign, _, each = (part.strip() for part in sign.partition("/"))  # as in €/m
        if price and cell["price_unit"] != "":  # an ERP's price for 10 or 100 of them
            price /= self._number("price_unit", cell)[0] or 1
        for text in filter(None, (sign, cell_text(cell["currency"]))):
            if not (currency := _currency(text)):
                raise _CellError("currency", f"{quoted(text)} is no currency. Write it like EUR.")
            self._currencies.setdefault(currency, line)
        per = (cell_text(cell["per"]) or each).lower().strip(". /")
        if each and (each.lower() in _METRE) != (per in _METRE):
            raise _CellError("per", f"{quoted(per)} here, but the price is per {quoted(each)}.")
        if per not in _PIECE | _METRE:
            raise _CellError("per", f"Must be piece or m, not {quoted(per)}.")
        size = self._scaled("length", cell, _MM) or self._scaled("count", cell, {"": 1})
        if size is not None and (per in _METRE or not round(size, 6).is_integer()):
            raise _CellError("length", "Give whole millimetres, and none with a price per m.")
        counted = re.search("[0-9]", cell_text(cell["stock"]))  # and not "yes"
        stock = self._number("stock", cell)[0] if counted else None
        days = self._scaled("lead_time", cell, _DAYS)
        return [
            PriceRow(
                line, item, option, round(size) if size else None, per in _METRE, price, stock, days
            )
        ]

    def _number(self, column: str, cell: dict[str, Cell]) -> tuple[float, str]:
        try:
            value, unit = self._numbers.read(cell[column])
        except ValueError as error:
            raise _CellError(column, str(error)) from None
        if not 0 <= value <= MOST_PRICE:
            raise _CellError(
                column, f"Must be from 0 to {MOST_PRICE:,.0f}, not {quoted(cell[column])}."
            )
        return value, unit

    def _scaled(self, column: str, cell: dict[str, Cell], units: dict[str, int]) -> float | None:
        if cell[column] == "":
            return None
        value, unit = self._number(column, cell)
        if not unit:  # the heading may have it, as in "Lead time (weeks)"
            heading = re.search(
                r"[(\[](\w+)", cell_text(self._sheet.rows[self._top][self._columns[column]])
            )
            unit = heading[1] if heading else ""
        unit = unit.lower()
        for start in (unit[:3], unit[:2], unit[:1]) if units is _DAYS else (unit,):
            if start in units:
                return value * units[start]
        raise _CellError(column, f"The unit {quoted(unit)} is not known.")

"""From the sheets of a parts list to its entries."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from configurator.answers import Finding, Severity
from configurator.errors import InputError, Problem, did_you_mean, quoted
from configurator.parts_list.findings import about_the_list
from configurator.parts_list.lengths import is_unit, with_unit
from configurator.parts_list.recognising import NO_CODE, Found, Recogniser
from configurator.parts_list.split_codes import joined
from configurator.parts_list.vocabulary import vocabulary
from configurator.reading.cells import Cell, Sheet, Unusable, cell_at, cell_text
from configurator.reading.numbers import NumberReader

_LENGTHS = (
    "length", "rail length", "cut length", "Länge", "Schienenlänge", "délka", "longueur",
    "longitud", "lunghezza", "comprimento", "lengte", "długość",
)  # fmt: skip
_HEADINGS = {
    "code": (
        "order code", "ordering code", "code", "type", "model", "manufacturer part number", "MPN",
        "part number", "part no", "part", "designation", "article", "Bestellcode", "Typ",
        "Bestellnummer", "Bestellbezeichnung", "Bezeichnung", "Teilenummer", "Artikelnummer",
        "Artikel", "objednací kód", "objednací číslo", "kód", "označení", "číslo dílu",
        "référence", "referencia", "código", "codice", "modelo", "обозначение", "артикул", "型号",
        "型號", "型式", "型番", "description", "name", "Benennung", "Beschreibung", "název",
        "popis", "descripción", "descrizione", "nazwa", "наименование", "名称", "品名",
        "품명", "item",
    ),
    "quantity": (
        "quantity", "qty", "count", "pcs", "pieces", "amount", "Menge", "Anzahl", "Stück",
        "Stückzahl", "Stk", "množství", "počet", "počet kusů", "ks", "quantité", "Qte", "cantidad",
        "cant", "quantità", "Qta", "quantidade", "Qtd", "aantal", "antal", "ilość", "adet",
        "количество", "кол-во", "кол", "数量", "數量", "個数", "수량",
    ),
    "length": (
        *_LENGTHS, *(f"{name} {unit}" for name in _LENGTHS for unit in ("mm", "in mm", "cm", "m")),
        "длина", "длина мм", "длина м", "长度", "長度", "長さ", "길이", "L mm", "L",
    ),
    "maker": (
        "maker", "manufacturer", "brand", "mfr", "mfg", "Hersteller", "Fabrikat", "výrobce",
        "fabricant", "marque", "fabricante", "marca", "produttore", "fabrikant", "producent",
        "производитель", "品牌", "メーカー", "제조사",
    ),
    "unit": ("unit", "UOM", "Einheit", "ME", "MJ", "unité", "unidad", "ед изм", "单位", "単位"),
    "size": ("size", "Größe", "Groesse", "Baugröße", "velikost", "taille"),
    "seal": ("seal", "seals", "Dichtung", "Abdichtung", "těsnění"),
    "preload": ("preload", "preload class", "Vorspannung", "předpětí", "précharge", "预压", "予圧"),
    "accuracy": ("accuracy", "accuracy class", "precision", "Genauigkeit", "přesnost", "精度"),
    "axis": ("axis", "Achse", "osa", "axe", "eje", "asse", "eixo", "ось", "轴", "軸"),
    "application": (
        "application", "application file", "app", "Anwendung", "Anwendungsdatei", "aplikace",
    ),
}  # fmt: skip
_SOME_QUANTITY = re.compile(r"qty|quantity|menge|anzahl|^mn\b", re.I)  # such as "Default/QTY."
_MOST_WORDS = 12  # of an item in a list that is no table


@dataclass(frozen=True, slots=True)
class Entry:
    sheet: str | None
    row: int
    text: str
    code: str | None = None
    """None if it is no guide. A row with several guides has an entry for each."""
    quantity: float | None = None
    axis: str | None = None
    application: str | None = None
    faults: tuple[Finding, ...] = ()
    """About its cells."""
    lacking: str | None = None
    """Why it can't be judged, where no reader has to be asked."""


class SheetEntries:
    def __init__(self, sheet: Sheet, column: str | None, recogniser: Recogniser) -> None:
        self.sheet, self._recogniser = sheet, recogniser
        headings = {**_HEADINGS, **({"named": (column,)} if column else {})}
        self.top, self.columns = sheet.header(headings)
        if self.top and self._has_code(sheet.rows[self.top]):
            self.top, self.columns = 0, {}  # it only has a cell that reads like a heading
        first = min(sheet.rows)
        words = [cell_text(cell) for cell in sheet.rows[first]]
        if not self.top and len(words) > 1 and not re.search("[0-9]", "".join(words)):
            self.top = first  # headings that we don't know
        self._heading = sheet.rows.get(self.top, ())
        for at, cell in enumerate(self._heading):
            if _SOME_QUANTITY.search(cell_text(cell)) and at not in self.columns.values():
                self.columns.setdefault("quantity", at)
        if self.columns.get("unit") == self.columns.get("length", -2) + 1:
            self.columns["unit of length"] = self.columns.pop("unit")
        named = self.columns.pop("named", None)
        self._named = (_position(column) if named is None else named) if column else None
        self._guides = {row: self._guides_in(row, cells) for row, cells in sheet.rows.items()}
        self.code_column = self._named if column else self._find()

    @property
    def has_guides(self) -> bool:
        return any(self._guides.values())

    def _has_code(self, cells: tuple[Cell, ...]) -> bool:
        guides = self._recogniser.guides([*map(cell_text, cells)])
        return any(not one.lacking for one in guides)

    def _guides_in(self, row: int, cells: tuple[Cell, ...]) -> list[Found]:
        """A column that the user names has the row to itself, if it holds a guide."""
        texts, below = [*map(cell_text, cells)], row > self.top
        if (at := self.columns.get("application")) is not None and at < len(texts):
            texts[at] = re.sub(r"^.*\.(?:ya?ml|json)$", "", texts[at])  # it may be named after one
        under = {name: cell_text(cell_at(cells, at)) for name, at in self.columns.items() if below}
        heading = cell_text(cell_at(self._heading, self.columns.get("length")))
        found = self._recogniser.guides(
            joined(texts, self._recogniser.mentions, self.columns.get("size")),
            with_unit(under.get("length", ""), under.get("unit of length") or heading),
            [under[name] for name in ("seal", "preload", "accuracy") if name in under],
        )
        if found and found[0].lacking == NO_CODE and self._is_no_item(row, texts):
            return []
        return [one for one in found if one.cell == self._named] or found

    def _is_no_item(self, row: int, texts: list[str]) -> bool:
        """A title or a sentence may speak of guides, and orders none."""
        text, prose = " ".join(texts).strip(), self.sheet.name == "text"
        if re.search("[0-9]", text):
            return prose and len(text.split()) > _MOST_WORDS
        alone = text in texts and bool(self._heading or prose)
        return alone or row == self.top or self.sheet.rows[row] == self._heading

    def _find(self) -> int | None:
        """The column with most guides, which a row shows as its text."""
        score = Counter[int]()
        for one in (one for found in self._guides.values() for one in found):
            score[one.cell] += 1 if one.lacking == NO_CODE else 10
        headed = self.columns.get("code")
        if score and (headed is None or max(score.values()) > 9):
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
            if self._guides[row] or (row > self.top and cells != self._heading):
                yield from self._entries(row, cells, numbers)

    def _entries(self, row: int, cells: tuple[Cell, ...], numbers: NumberReader) -> Iterator[Entry]:
        cell, name = cell_at(cells, self.code_column), self.sheet.name
        guides = self._guides[row]
        columns = self.columns if row > self.top else {}  # above, it is another table's
        read = [columns.get(key) for key in ("quantity", "axis", "application")]
        if self.sheet.continues(row, (self.code_column, columns.get("length"), *read)):
            # It would be counted twice.
            cell, guides = "", [one for one in guides if one.cell not in self.sheet.carried[row]]
        stated, axis, application = (cell_at(cells, at) for at in read)
        unusable = isinstance(cell, Unusable) or (cell == 0 and stated not in ("", 0))
        if unusable:
            zero = "The cell shows 0, as a formula does that finds nothing. Type the code."
            fault = about_the_list("cell-not-saved", getattr(cell, "cause", zero))
            yield Entry(name, row, cell_text(cell), faults=(fault,))
        elif not guides:
            yield Entry(name, row, cell_text(cell))
        unit = cell_text(cell_at(cells, columns.get("unit")))
        if stated != "" and is_unit(unit) and not isinstance(stated, Unusable):
            stated = f"{cell_text(stated)} {unit}"
        shown = cell_text(cell) if row > self.top else ""
        for at, one in enumerate(sorted(guides, key=lambda one: one.cell != self.code_column)):
            faults = []
            quantity: float | None = one.quantity
            if stated != "" and not at:
                try:
                    quantity = _quantity(stated, numbers)
                except ValueError as error:
                    quantity = None
                    faults.append(_unreadable(stated, error))
            if one.unread:
                message = f"Only {quoted(one.code)} is checked, and not {quoted(one.unread)}."
                fix = "Write the length and each option into the code."
                faults.append(about_the_list("text-not-read", message, fix, "warning"))
            maker = cell_text(cell_at(cells, columns.get("maker")))
            if not maker and len(guides) == 1:
                maker = vocabulary().leading_brand(cell_text(cells[one.cell]))
            faults += self._other_maker(one, maker)
            yield Entry(
                name,
                row,
                shown or cell_text(cells[one.cell]),
                one.code,
                quantity,
                cell_text(axis) or None,
                cell_text(application) or None,
                tuple(faults),
                one.lacking,
            )

    def _other_maker(self, guide: Found, stated: str) -> Iterator[Finding]:
        if (
            stated
            and not guide.lacking
            and (own := self._recogniser.true_maker(guide.code, stated))
        ):
            message = f"The row's maker is {quoted(stated)}, but the code is checked as {own}'s."
            fix = "Correct the maker or the code. Another maker's part has its own ratings."
            yield about_the_list("maker-differs", message, fix, "warning")


def _quantity(stated: Cell, numbers: NumberReader) -> float:
    quantity, unit = numbers.read(stated)
    if is_unit(unit):
        raise ValueError(f"{quoted(cell_text(stated))} is a length, and counts no parts.")
    if "%" in unit or not (0 <= quantity <= 1e9 and quantity.is_integer()):
        raise ValueError(f"{quoted(cell_text(stated))} is not a whole number of parts.")
    return quantity


def _unreadable(stated: Cell, error: ValueError) -> Finding:
    """A wrong number is an error. Words such as "as needed" or "2 + 4" only can't be counted."""
    wordy = not isinstance(stated, Unusable) and re.search(r"[^\W\d]|.[-+–]|\?", cell_text(stated))
    severity: Severity = "warning" if wordy else "error"
    return about_the_list("quantity-unreadable", f"The quantity {error}", None, severity)


def _position(column: str) -> int | None:
    """A column by its number from 1, or by its letters."""
    if re.fullmatch("[1-9][0-9]{0,2}", column):
        return int(column) - 1
    if re.fullmatch("[A-Za-z]{1,2}", column):
        first, last = (ord(letter) - ord("@") for letter in column.upper().rjust(2, "@"))
        return 26 * first + last - 1
    return None


def _is_a_header(names: Collection[str]) -> bool:
    return "code" in names and ("quantity" in names or "length" in names)


def sheets_with_codes(
    sheets: list[Sheet], column: str | None, recogniser: Recogniser, origin: str
) -> list[SheetEntries]:
    """Raises InputError if no sheet has a column of codes."""
    tables = (table for sheet in sheets for table in sheet.tables(_HEADINGS, _is_a_header))
    every = [SheetEntries(table, column, recogniser) for table in tables]
    found = [
        one
        for one in every
        if one.code_column is not None and one.code_column < max(map(len, one.sheet.rows.values()))
    ]
    if found:
        return [one for one in every if one in found or one.has_guides]
    first = every[0].sheet
    headings = [
        cell_text(cell) for cell in first.rows[every[0].top or min(first.rows)] if cell != ""
    ]
    message = "No column has guides or a heading that is known. Name the column of codes."
    if column:
        message = f"There is no column {quoted(column)}. {did_you_mean(column, headings)}"
    raise InputError([Problem("column", message.strip())], origin)

"""A sheet and its cells, whichever file they come from."""

import re
import unicodedata
from bisect import bisect
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import islice
from typing import TypeAlias

MAX_ROWS = 100_000
MAX_COLUMNS = 256
MAX_CELLS = 3_000_000
MAX_CHARACTERS = 50_000_000

_HEADER_WITHIN = 50  # rows that are not empty
_DIGIT = re.compile("[0-9]")
_ERROR = re.compile(
    r"#(?:N/?[AVD]|NENÍ_K_DISPOZICI|GETTING_DATA|(?:DIV/0|[^\W\d]{3,16})[!?])|Err:5[0-9]{2}"
)

Cell: TypeAlias = str | float
"""Empty text is an empty cell. Only a workbook has numbers."""
Merge: TypeAlias = tuple[int, int, int]
"""The column from 0, and the first and last row."""


class Unusable(str):
    """A cell that isn't empty, and yet has no value."""

    @property
    def cause(self) -> str:
        return f"The cell shows the error {self[:30]}. Mend its formula, or type the value."


class Unsaved(Unusable):
    """A formula whose value the workbook doesn't hold."""

    @property
    def cause(self) -> str:
        return "The workbook holds no value for this formula. Open it and save it again."


class Figure(float):
    """A number as its format shows it: 15 with the unit %, or 48 with €."""

    unit = ""


def figure(value: float, unit: str) -> float:
    if not unit:
        return value
    shown = Figure(f"{value * 100:.15g}" if "%" in unit else value)
    shown.unit = unit
    return shown


@dataclass(frozen=True)
class Sheet:
    rows: dict[int, tuple[Cell, ...]]
    """Those that aren't empty, by the number that an editor shows. In text, that is the line.

    A merged cell stands in its first column, in each of these rows that it spans.
    """
    name: str | None = None
    """In its workbook. A page has "table 1" and so on, and "text" for all that is outside them."""
    delimiter: str | None = None
    encoding: str | None = None
    lines: Mapping[int, int] = field(default_factory=dict)
    """HTML may have several rows on a line. They take the next free numbers; here is their line."""
    carried: Mapping[int, set[int]] = field(default_factory=dict)
    """By row: the columns that have their cell from a merge that begins above."""

    def continues(self, row: int, columns: Iterable[int | None]) -> bool:
        """Whether in these columns it is only the lower part of the row above, and no new one."""
        filled = {at for at in columns if cell_at(self.rows[row], at) != ""}
        return bool(filled) and filled <= self.carried.get(row, set())

    def header(self, names: Mapping[str, Collection[str]]) -> tuple[int, dict[str, int]]:
        """The first of the rows with most known headings, or 0, and where each stands in it.

        Case, accents and punctuation don't count, nor does what follows in brackets. Of two
        headings for one name, the one that is listed earlier wins.
        """
        columns_in = _column_finder(names)
        best: tuple[int, dict[str, int]] = (0, {})
        for number, cells in islice(self.rows.items(), _HEADER_WITHIN):
            if len(found := columns_in(cells)) > len(best[1]):
                best = number, found
        return best

    def tables(
        self, names: Mapping[str, Collection[str]], heads: Callable[[Collection[str]], bool]
    ) -> Iterator["Sheet"]:
        """Cut at each header with other columns. `heads` says which of the names make a header."""
        columns_in, columns, rows = _column_finder(names), None, dict[int, tuple[Cell, ...]]()
        for number, cells in self.rows.items():
            wordy = all(isinstance(cell, str) and not _DIGIT.search(cell) for cell in cells)
            if wordy and heads(found := columns_in(cells)) and found != columns:
                if columns or len(rows) >= _HEADER_WITHIN:
                    yield replace(self, rows=rows)
                    rows = {}
                columns = found
            rows[number] = cells
        if rows:
            yield replace(self, rows=rows)


def _column_finder(
    names: Mapping[str, Collection[str]],
) -> Callable[[tuple[Cell, ...]], dict[str, int]]:
    known = {
        key: (rank, name)
        for name, headings in names.items()
        for rank, heading in enumerate(headings)
        for key in _keys(heading)
    }

    def columns_in(cells: tuple[Cell, ...]) -> dict[str, int]:
        keys = ((key, at) for at, cell in enumerate(cells) for key in _keys(str(cell)[:100]))
        hits = sorted(((known[key], at) for key, at in keys if key in known), reverse=True)
        return {name: at for (_, name), at in hits}

    return columns_in


@lru_cache(maxsize=2048)
def _keys(heading: str) -> frozenset[str]:
    """With its accents taken off, and with accented letters left out, as any code page reads."""
    text = re.sub(r"(?<=.)[(\[（［].*", "", heading.replace("ß", "ẞ"), flags=re.S)
    plain = unicodedata.normalize("NFKD", text).lower()
    latin = (re.sub(r"[^a-z0-9]", "", form) for form in (text.lower(), plain))
    return frozenset([*latin, re.sub(r"[\W_]", "", plain)]) - {""}


def cell_at(cells: tuple[Cell, ...], column: int | None) -> Cell:
    return cells[column] if column is not None and column < len(cells) else ""


def cell_text(cell: Cell) -> str:
    if isinstance(cell, Figure):
        return f"{cell:.15g} {cell.unit}"
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def text_cell(text: str) -> str:
    """An export has its errors as text."""
    text = text.strip().strip("\u200b\ufeff").strip()
    return Unusable(text) if _ERROR.fullmatch(text) else text


class Budget:
    """Holds all sheets of a file to the limits, which count what repeats and merges unfold to."""

    def __init__(self, pause: Callable[[], None] | None = None) -> None:
        self.pause = pause or (lambda: None)
        """Called now and then. It may raise to stop the reading."""
        self._rows = self._cells = self._characters = 0

    def spend(self, cells: Collection[Cell], rows: int = 0) -> None:
        self._rows += rows
        self._cells += len(cells)
        self._characters += sum(len(cell) for cell in cells if isinstance(cell, str))
        if self._rows > MAX_ROWS or self._cells > MAX_CELLS:
            raise ValueError(f"More than the limit of {MAX_ROWS:,} rows or {MAX_CELLS:,} cells.")
        if self._characters > MAX_CHARACTERS:
            raise ValueError(f"More than the limit of {MAX_CHARACTERS:,} characters.")
        if rows and self._rows % 500 == 0:
            self.pause()

    def sheet(
        self,
        name: str | None,
        rows: Iterable[tuple[int, Mapping[int, Cell]]],
        merges: Iterable[Merge] = (),
    ) -> Sheet:
        """From the cells of each row by their column. `merges` is read after `rows`."""
        kept: dict[int, tuple[Cell, ...]] = {}
        for number, cells in rows:
            if not (width := max((at + 1 for at, cell in cells.items() if cell != ""), default=0)):
                continue
            if width > MAX_COLUMNS:
                raise too_wide(number)
            if number in kept:
                raise ValueError(f"Row {number} appears twice. Save the file again.")
            kept[number] = tuple(cells.get(at, "") for at in range(width))
            self.spend(kept[number], rows=1)
        numbers, carried = sorted(kept), dict[int, set[int]]()
        for at, first, last in merges:
            if (cell := cell_at(kept.get(first, ()), at)) != "":
                for number in numbers[bisect(numbers, first) : bisect(numbers, last)]:
                    row = kept[number]
                    self.spend([cell, *[""] * (at - len(row))])
                    if cell_at(row, at) == "":  # a value hidden under a merge is still looked at
                        kept[number] = (*row[:at], *[""] * (at - len(row)), cell, *row[at + 1 :])
                        carried.setdefault(number, set()).add(at)
        return Sheet({number: kept[number] for number in numbers}, name, carried=carried)


def too_wide(row: int) -> ValueError:
    return ValueError(f"Row {row} has more than the limit of {MAX_COLUMNS} columns.")

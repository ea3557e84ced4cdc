"""The tables of an HTML or Markdown page, and its text outside them."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from html.parser import HTMLParser
from typing import Any

from configurator.reading.cells import MAX_COLUMNS, Budget, Cell, Merge, Sheet, text_cell, too_wide

_BLOCKS = frozenset(
    """
    address article aside blockquote br caption dd details div dl dt figcaption footer h1 h2 h3
    h4 h5 h6 header hr li main nav ol option p pre section summary title ul
    """.split()  # noqa: SIM905
)
_RULE = re.compile(r"(?=[^|]*\|)(?=[^-]*-)[-|:+ \t]+")
_MARKER = re.compile(r"\A(?:#{1,6} +|[-*+] +(?:\[[ xX]\] +)?|[0-9]{1,3}[.)] +){0,9}")
_FENCE = re.compile(r"(?:```|~~~)[`~]* ?[a-z]*")
_LONGEST_MARKED = 5000  # characters in which Markdown's inline marks are read
_CHUNK = 1 << 18


def is_html(text: str) -> bool:
    return text.lstrip().startswith("<") and bool(
        re.search(r"<(?:!doctype html|html|body|table|p|ul|ol|div)[\s>]", text, re.I)
    )


def is_markdown(text: str) -> bool:
    lines = (line.lstrip("> ") for line in text.split("\n") if "-" in line and "|" in line)
    return any(_RULE.fullmatch(line) and re.search("--|-:|:-|\\| ?- ?\\|", line) for line in lines)


def page_sheets(text: str, budget: Budget, markdown: bool) -> list[Sheet]:
    if markdown:
        text = "\n".join(_as_html(text.split("\n"), budget))
    # What is never closed stays text. The parser would drop it, or search on from each again.
    text = re.sub(r"<!--.*?(?:-->|\Z)", _without_comment, text, flags=re.S)
    text = re.sub(r"<(?![^<>]*>)", "&lt;", text).replace("<![", "<!-[")
    page = _Page(budget, markdown)
    for at in range(0, len(text), _CHUNK):
        if at:
            budget.pause()
        page.feed(text[at : at + _CHUNK])
    return page.sheets()


def _without_comment(match: re.Match[str]) -> str:
    if not match[0].endswith("-->"):
        return match[0].replace("<!--", "&lt;!--")
    return "<!" + "\n" * match[0].count("\n") + ">"


def _as_html(lines: list[str], budget: Budget) -> Iterator[str]:
    """Line for line. A Markdown parser would drop the cells that a row has beyond its header."""
    lines = [line.lstrip("> \t").rstrip() for line in lines]
    in_table = fenced = False
    for at, (line, below) in enumerate(zip(lines, [*lines[1:], ""], strict=True)):
        if at % 1000 == 999:
            budget.pause()
        heads = "|" in line and _RULE.fullmatch(below)
        is_row = bool(heads or line.startswith("|") or (in_table and "|" in line))
        start = "</table>" * (in_table and not is_row) + "<table>" * (is_row and not in_table)
        in_table = is_row
        if _FENCE.fullmatch(line):
            fenced = not fenced
            yield start
        elif _RULE.fullmatch(line) or not line.strip("-=*_ "):
            yield start
        elif is_row:
            cells = re.split(r"(?<!\\)\|", line.removeprefix("|"), maxsplit=MAX_COLUMNS)
            yield f"{start}<tr>" + "".join(f"<td>{_inline(cell)}" for cell in cells)
        else:
            yield start + (html.escape(line) if fenced else _inline(_MARKER.sub("", line)))


def _inline(text: str) -> str:
    if len(text) > _LONGEST_MARKED or not re.search(r"[*_`~\[\\<]", text):
        return text
    text = re.sub(r"\[([^\[\]]+)\]\[[^\[\]]*\]", r"\1", text.replace("\\|", "|"))
    if "`" not in text:
        text = re.sub(r"(?<=[^\W_])\*(?=[^\W_])", r"\\*", text)  # 2*HSR25*400 has no emphasis
    return str(_markdown().renderInline(text)).replace("\n", " ")


@cache
def _markdown() -> Any:
    from markdown_it import MarkdownIt

    return MarkdownIt("commonmark").enable("strikethrough")


@dataclass
class _Table:
    rows: list[tuple[int, dict[int, Cell]]] = field(default_factory=list)
    """Each with its line."""
    merges: list[Merge] = field(default_factory=list)
    """With rows counted from 0."""
    taken: dict[int, int] = field(default_factory=dict)
    """By column: the last row that a cell from above reaches."""
    column: int = 0
    in_row: bool = False
    cell: list[str] | None = None
    size: tuple[int, int] = (1, 1)


class _Page(HTMLParser):
    def __init__(self, budget: Budget, by_line: bool) -> None:
        super().__init__()
        self._budget, self._by_line = budget, by_line
        self._early = Budget()  # refuses too many rows before the whole page is parsed
        self._outside, self._tables, self._open = _Table(), list[_Table](), list[_Table]()
        self._words, self._line, self._hidden, self._pre = list[str](), 0, False, False

    def sheets(self) -> list[Sheet]:
        self.close()
        if self._hidden:
            raise ValueError("A script or style is never closed, and hides the rest of the page.")
        while self._open:
            self.handle_endtag("table")
        self._break()
        named = {f"table {n}": table for n, table in enumerate(self._tables, 1)}
        sheets = []
        for name, table in {"text": self._outside, **named}.items():
            rows, lines, number = [], {}, 0
            for line, cells in table.rows:
                rows.append((number := max(line, number + 1), cells))
                if number != line:
                    lines[number] = line
            merges = [
                (at, rows[first][0], rows[min(last, len(rows) - 1)][0])
                for at, first, last in table.merges
            ]
            if (sheet := self._budget.sheet(name, rows, merges)).rows:
                sheets.append(replace(sheet, lines=lines))
        return sheets

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        has = dict(attrs)
        if tag in ("script", "style"):
            self._hidden = True
        elif tag == "table" or (tag in ("tr", "td", "th") and not self._open):
            self._break()
            self._budget.spend([""] * 30)  # an empty table takes memory too
            self._open.append(_Table())
            self._tables.append(self._open[-1])
        if tag in ("tr", "td", "th"):
            self._begin(self._open[-1], tag, has)
        elif tag in _BLOCKS:
            self._pre |= tag == "pre"
            self._break()
        elif tag in ("img", "input"):
            self.handle_data(f" {has.get('alt') or has.get('value') or ''} ")
        elif re.search("[0-9]", tag):  # no tag, but a code in angle brackets
            self.handle_data(self.get_starttag_text() or "")

    def _begin(self, table: _Table, tag: str, has: dict[str, str | None]) -> None:
        self._end_cell(table)
        self._break()
        if tag == "tr" or not table.in_row:
            table.taken = {at: last for at, last in table.taken.items() if last >= len(table.rows)}
            cells: dict[int, Cell] = dict.fromkeys(table.taken, "")
            self._budget.spend([""] * (1 + len(cells)))
            table.rows.append((self.getpos()[0], cells))
            table.column, table.in_row = 0, True
        if tag != "tr":
            while table.column in table.rows[-1][1]:
                table.column += 1
            down, across = ((has.get(key) or "").strip() for key in ("rowspan", "colspan"))
            table.cell, table.size = [], (_span(down) or 1, _span(across) or 1)

    def _end_cell(self, table: _Table) -> None:
        if table.cell is None:
            return
        lines = (" ".join(line.split()) for line in "".join(table.cell).split("\n"))
        cell, (down, across) = text_cell("\n".join(filter(None, lines))), table.size
        if cell and table.column >= MAX_COLUMNS:
            raise too_wide(table.rows[-1][0])
        self._budget.spend([""])
        if cell and not any(table.rows[-1][1].values()):
            self._early.spend((), rows=1)
        table.rows[-1][1][table.column] = cell
        if down > 1:
            first, end = len(table.rows) - 1, min(table.column + across, MAX_COLUMNS)
            table.merges.append((table.column, first, first + down - 1))
            table.taken |= dict.fromkeys(range(table.column, end), first + down - 1)
        table.column, table.cell = table.column + across, None

    def handle_endtag(self, tag: str) -> None:
        if tag in ("script", "style"):
            self._hidden = False
        elif tag in _BLOCKS:
            self._pre &= tag != "pre"
            self._break()
        elif self._open and tag in ("td", "th", "tr", "table"):
            self._end_cell(table := self._open[-1])
            table.in_row &= tag in ("td", "th")
            if tag == "table":
                self._break()
                self._open.pop()

    def handle_data(self, data: str) -> None:
        if self._hidden:
            return
        if self._open and (cell := self._open[-1].cell) is not None:
            cell.append(data if self._pre else data.replace("\n", " "))
            return
        for below, words in enumerate(data.split("\n")):
            if below and (self._by_line or self._pre):
                self._break()
            if words.strip() and not self._line:
                self._line = self.getpos()[0] + below
            self._words.append(" " * bool(below) + words)

    def _break(self) -> None:
        if self._open and (cell := self._open[-1].cell) is not None:
            cell.append("\n")
        elif self._line:
            self._budget.spend([""] * 10)
            self._early.spend((), rows=1)
            text = text_cell(" ".join("".join(self._words).split()))
            self._outside.rows.append((self._line, {0: text}))
        self._words, self._line = [], 0


def _span(text: str) -> int:
    return int(text) if re.fullmatch("[0-9]{1,9}", text) else 1

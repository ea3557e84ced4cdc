"""Tables and paragraphs for a terminal."""

import textwrap
from collections.abc import Iterable, Sequence

from tabulate import tabulate

from configurator.errors import printable

WIDTH = 100


def table(headers: Sequence[str], rows: Iterable[Sequence[str]], text_columns: set[int]) -> str:
    """Columns are aligned to the right, except those of text."""
    align = ["left" if index in text_columns else "right" for index in range(len(headers))]
    cells = [[printable(cell) for cell in row] for row in rows]
    return tabulate(cells, headers, colalign=align, disable_numparse=True)


def paragraph(text: str, first: str = "", rest: str | None = None) -> str:
    return textwrap.fill(
        printable(text).replace(" %", "\0%").replace(" µm", "\0µm"),  # kept with their figures
        WIDTH,
        initial_indent=first,
        subsequent_indent=" " * len(first) if rest is None else rest,
        break_on_hyphens=False,
    ).replace("\0", " ")


def section(title: str, lines: Iterable[str]) -> str:
    """Nothing if there are no lines."""
    body = "\n".join(lines)
    return body and f"{title}\n{body}"


def stacked(*parts: str) -> str:
    return "\n\n".join(filter(None, parts))

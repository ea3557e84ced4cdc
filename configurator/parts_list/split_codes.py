"""Codes that a list spreads over neighbouring cells, such as series, size and block."""

import re
from collections.abc import Sequence
from itertools import pairwise

from configurator.parts_list.mentions import Mentions

_SERIES, _SIZE = re.compile("[A-Z]{2,4}"), re.compile("[0-9]{1,2}")
_BLOCK = re.compile("[A-Z]{1,3}(?<!PC)(?<!PCS)(?<!EA)(?<!STK)(?<!KS)")
_BLOCK_AND_OPTIONS = re.compile(r"[A-Z]{1,3}[0-9][A-Z]{2}\S*")
_RAIL = re.compile(r"\+ ?[0-9O]{2,5}L\S*|[0-9]?R[0-9]{3,5}Z\S*")

# Pasted text is taken for a CSV, and cut at the comma of "1,5 m" or "1,500 mm".
_WHOLE_METRES, _FRACTION = (
    re.compile(r"[0-9].{0,60}[ =][0-9]$"),
    re.compile(r"[0-9]{1,2} ?m\b|[0-9]{3} ?mm?\b"),
)


def joined(cells: Sequence[str], mentions: Mentions, size_column: int | None) -> list[str]:
    """With each such code whole in its first cell.

    A letter or a figure beside a code is left alone: it may be a revision or a quantity. Two
    letters may be anything, so they are a series only before the column of sizes.
    """
    found, start, was_series = list(cells), 0, False
    filled = [at for at, cell in enumerate(cells) if cell]
    for before, at in pairwise(filled):
        start = before if found[before] else start
        code, piece = found[start], cells[at]
        if _SERIES.fullmatch(code):
            sized = bool(_SIZE.fullmatch(piece)) and (len(code) > 2 or at == size_column)
            goes_on = was_series = sized and mentions.is_series(code)
        elif _FRACTION.match(piece) and _WHOLE_METRES.search(code):
            goes_on, was_series, piece = True, False, f",{piece}"
        else:
            block = (was_series and _BLOCK.fullmatch(piece)) or _BLOCK_AND_OPTIONS.fullmatch(piece)
            names = mentions.within(code) if block or _RAIL.fullmatch(piece) else ()
            goes_on = any(one.code == code and one.bare == bool(block) for one in names)
            was_series = False
        if goes_on:
            found[start], found[at] = code + piece, ""
    return found

"""Rows of a price list that look wrong."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from configurator.answers import Finding
from configurator.catalog import Catalog
from configurator.catalog.company.price_index import plain
from configurator.catalog.company.price_list import PriceRow
from configurator.errors import quoted


def price_anomalies(catalog: Catalog) -> Iterator[Finding]:
    if not (prices := catalog.prices):
        return

    def warning(rule: str, row: PriceRow, message: str, fix: str) -> Finding:
        source = f"{prices.origin}, line {row.line}"
        return Finding(rule=rule, severity="warning", message=message, source=source, fix=fix)

    for row in catalog.unknown_prices:
        message = (
            f"{quoted(f'{row.item} {row.option}'.strip())} is no part or option in the catalogue."
        )
        fix = "Give blocks by model, rails by size and length, and options in rows of their own."
        yield warning("price-of-unknown-item", row, message, fix)
    by_item = defaultdict(list)
    for row in (row for row in prices.rows if not row.option):
        if row.price == 0:
            yield warning(
                "price-is-zero",
                row,
                f"{quoted(row.item)} costs nothing.",
                "Leave an unknown price empty.",
            )
        elif row.size and row.price:
            by_item[plain(row.item)].append((row.size, row.price, row.line, row))
    for rows in by_item.values():
        for (short, more, *_), (long, less, _, row) in pairwise(sorted(rows)):
            if less < more:
                message = f"{quoted(row.item)} costs {less:g} at {long}, and {more:g} at {short}."
                yield warning("price-falls", row, message, "Check both prices.")

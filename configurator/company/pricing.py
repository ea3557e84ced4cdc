"""The prices of one kind's configurations, as facts, and the quote of each.

A part costs its own row's price, and a surcharge for each of its options. A part or a surcharge
that the list lacks has no price, and nothing stands in for it.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from configurator.answers import Guide, Quote, QuoteLine, further_parts
from configurator.arrays import Array
from configurator.company.price_list import PriceList, PriceRow
from configurator.engine.facts import NORMAL, Fact, Labels, Rows
from configurator.engine.kind import Kind, PricedPart, UnreadableCodeError
from configurator.engine.tables import every_combination
from configurator.errors import InputError, Problem
from configurator.figures import figure

_SPAN = 1e10  # more than any length, so that an item and a length make one number
_ANY = ("", "*", "ALL")


def plain(name: str) -> str:
    return re.sub(r"[\s\-–_]+", "", name.upper())


class Pricing:
    def __init__(self, kind: Kind[Any], prices: PriceList) -> None:
        self._kind, self.list = kind, prices
        self.used: set[PriceRow] = set()
        """The rows that name something of this kind."""
        self._items = {part: kind.facts[part.item].values or () for part in kind.priced_parts}
        self._own: dict[tuple[str, bool], dict[int | None, PriceRow]] = defaultdict(dict)
        """By item and whether it is sold by size; then by size. None is per metre or piece."""
        self._extra: dict[tuple[str, str, str], PriceRow] = {}
        """By item or group, variable and symbol."""
        self._by_code = {plain(row.item): row for row in prices.rows if not row.option}
        models = Rows(kind.facts, kind.case(None), np.arange(kind.model_count), {})
        named = zip(*map(models.column, ("model", "series", "size")), strict=True)
        self._groups = [
            [plain(m), plain(series + size), plain(series), *_ANY] for m, series, size in named
        ]
        known = {plain(item) for items in self._items.values() for item in items}
        groups = known.union(*self._groups)
        for row in prices.rows:
            if not row.option:
                self._add_part(row, known)
            elif plain(row.item) in groups:
                self._add_option(row)
        self.facts = {f"price_of_{name}": fact for name, fact in self._facts()}
        """Parts of the price of the whole axis, in hundredths. NaN has no price."""

    def _add_part(self, row: PriceRow, known: set[str]) -> None:
        item, size = plain(row.item), row.size
        if item not in known:
            if size or not (read := self._read(row.item)):
                return
            item, size = read
        self._keep(self._own[item, bool(size) or row.per_metre], size, row)

    def _read(self, code: str) -> tuple[str, int] | None:
        """The item and the size of a part that is named by its code, such as SHS25-1000L."""
        with suppress(UnreadableCodeError):
            rows = self._kind.read_code(code, None) if self._kind.claims(code) else None
            named = [] if rows is None else [p for p in self._items if _first(rows, p.quantity)]
            if (
                rows is not None
                and len(named) == 1
                and (size := named[0].length_mm or named[0].count)
            ):
                bare = all(
                    _first(rows, name) in (None, self._kind.options[name][0])
                    for name in named[0].options
                )
                if bare and _first(rows, size):
                    return plain(_first(rows, named[0].item)), int(_first(rows, size))
        return None

    def _add_option(self, row: PriceRow) -> None:
        *words, symbol = re.split(r"[\s=:]+", row.option)
        for name in dict.fromkeys(name for part in self._items for name in part.options):
            for value in self._kind.options[name]:
                if value.upper() == symbol.upper() and "_".join(words).lower() in ("", name):
                    self._keep(self._extra, (plain(row.item), name, value), row)

    def _keep(self, table: dict[Any, PriceRow], key: Any, row: PriceRow) -> None:
        other = table.setdefault(key, row)
        if replace(other, line=row.line, item=row.item, option=row.option, size=row.size) != row:
            message = (
                f"{row.item} {row.option}".strip()
                + f" is in line {other.line} too, with other figures."
            )
            raise InputError([Problem("item", message, row.line)], self.list.origin)
        self.used.add(row)

    def _own_row(self, part: PricedPart, item: str, size: float | None) -> PriceRow | None:
        sized = bool(part.length_mm or part.count)
        rows = self._own.get((plain(item), sized), {})
        return rows.get(int(size or 0) or None) or (None if part.count else rows.get(None))

    def _extra_row(self, model: int, item: str, name: str, value: str) -> PriceRow | None:
        """The most specific row: of the item, the model, its size, its series, or all."""
        keys = ((group, name, value) for group in (plain(item), *self._groups[model]))
        return next(filter(None, map(self._extra.get, keys)), None)

    def _facts(self) -> Iterator[tuple[str, Fact[Any]]]:
        for at, part in enumerate(self._items):
            yield f"part_{at}", self._part_fact(part)
            for name in part.options:
                yield f"part_{at}_{name}", self._option_fact(part, name)

    def _scope(self, *names: str | None) -> frozenset[str]:
        return frozenset(
            option for name in names if name for option in self._kind.facts[name].options
        )

    def _part_fact(self, part: PricedPart) -> Fact[Any]:
        items, size = list(self._items[part]), part.length_mm or part.count
        by_item = [self._own.get((plain(item), bool(size)), {}) for item in items]
        each = np.array([_price(None if part.count else rows.get(None)) for rows in by_item])
        listed = {
            at * _SPAN + n: _price(row)
            for at, rows in enumerate(by_item)
            for n, row in rows.items()
            if n
        }
        keys = np.array([*sorted(listed), np.inf])
        prices = np.array([*(listed[key] for key in keys[:-1]), np.nan])

        def compute(rows: Rows[Any]) -> Array:
            item = _positions(rows, part.item, items)
            unit = each[item]
            if size:
                key = item * _SPAN + np.nan_to_num(rows.need(size))
                at = np.searchsorted(keys, key)
                unit = np.where(keys[at] == key, prices[at], unit * rows[size] / 1000)
            return _hundredths(unit, rows.need(part.quantity))

        doc = f"Price of the {part.part}, in hundredths."
        return Fact(compute, "number", doc, self._scope(part.item, part.quantity, size), False)

    def _included(self, name: str) -> Any:
        """By model and value, what needs no row: the plainest value, and a model's only one."""
        values, rows = (
            self._kind.options[name],
            every_combination(self._kind, self._kind.case(None), [name]),
        )
        offered = np.broadcast_to(rows[f"{name}_offered"], len(rows)).reshape(-1, len(values))
        plainest = np.array([value in (NORMAL, values[0]) for value in values])
        return plainest | (offered & (offered.sum(axis=1, keepdims=True) == 1))

    def _option_fact(self, part: PricedPart, name: str) -> Fact[Any]:
        items, values, included = (
            list(self._items[part]),
            self._kind.options[name],
            self._included(name),
        )
        by_length = any(row.per_metre for key, row in self._extra.items() if key[1] == name)
        length = part.length_mm if by_length else None
        known: dict[int, tuple[float, bool]] = {}

        def look_up(key: int) -> tuple[float, bool]:
            if key not in known:
                model, rest = divmod(key, len(items) * len(values))
                item, value = divmod(rest, len(values))
                row = self._extra_row(model, items[item], name, values[value])
                free = row is None and included[model, value]
                known[key] = 0.0 if free else _price(row), bool(row and row.per_metre)
            return known[key]

        def compute(rows: Rows[Any]) -> Array:
            rows.need(name)
            key = (rows.model * len(items) + _positions(rows, part.item, items)) * len(values)
            keys, at = np.unique(key + rows.options[name], return_inverse=True)
            unit, per_metre = np.array([look_up(one) for one in keys.tolist()]).reshape(-1, 2)[at].T
            metres = rows.need(length) / 1000 if length else np.nan
            return _hundredths(
                np.where(per_metre > 0, unit * metres, unit), rows.need(part.quantity)
            )

        scope = self._scope(part.item, part.quantity, length) | {name}
        return Fact(compute, "number", f"Surcharge for the {name}, in hundredths.", scope, False)

    def quotes(self, rows: Rows[Any], guides: Sequence[Guide]) -> list[Quote]:
        amounts = {name: rows.column(name) for name in self.facts}
        return [
            self._quote(list(self._lines(rows, at, amounts)), guide)
            for at, guide in enumerate(guides)
        ]

    def _lines(
        self, rows: Rows[Any], at: int, amounts: dict[str, list[Any]]
    ) -> Iterator[QuoteLine]:
        for index, part in enumerate(self._items):
            if not (quantity := rows.column(part.quantity)[at]) or math.isnan(quantity):
                continue
            item, sized = rows.column(part.item)[at], part.length_mm or part.count
            size = rows.column(sized)[at] if sized else None
            what = part.part.capitalize() + (
                f", {figure(size)}{' mm' * bool(part.length_mm)}" if size else ""
            )
            amount = amounts[f"price_of_part_{index}"][at]
            yield _line(item, what, quantity, amount, self._own_row(part, item, size))
            for name in part.options:
                value, amount = rows.column(name)[at], amounts[f"price_of_part_{index}_{name}"][at]
                row = value and self._extra_row(int(rows.model[at]), item, name, value)
                if value is not None and (row or amount != 0):
                    what = f"{name.replace('_', ' ').capitalize()} {value}, for each {part.part}"
                    yield _line(item, what, quantity, amount, row)

    def _quote(self, lines: list[QuoteLine], guide: Guide) -> Quote:
        priced = bool(lines) and all(line.amount is not None for line in lines)
        quoted = [plain(line.item) for line in lines]
        extras = []
        for part in further_parts(guide.order_code, guide.parts):
            if not (code := plain(part.code or "")).startswith(tuple(quoted)):
                row = self._by_code.get(code)
                amount = round(100 * _price(row), 0) * part.quantity
                extras.append(_line(part.code or "", part.description, part.quantity, amount, row))
        waits = [line.lead_time_days for line in lines if line.lead_time_days is not None]
        return Quote(
            currency=self.list.currency,
            total=round(sum(line.amount or 0 for line in lines), 2) if priced else None,
            lines=lines,
            accessories=extras,
            lead_time_days=max(waits, default=None),
        )


def _first(rows: Rows[Any], name: str) -> Any:
    value = rows.column(name)[0]
    return None if value != value else value


def _price(row: PriceRow | None) -> float:
    return math.nan if row is None or row.price is None else row.price


def _positions(rows: Rows[Any], name: str, items: list[str]) -> Any:
    value = rows.need(name)
    if not isinstance(value, Labels):
        return np.full(len(rows), items.index(value))
    return (
        value.codes
        if value.names == items
        else np.array([items.index(n) for n in value.names])[value.codes]
    )


def _hundredths(unit: Array, quantity: Any) -> Array:
    """A unit price is rounded to the hundredth first, as on an invoice."""
    return np.where(quantity > 0, np.rint(100 * unit) * quantity, 0.0)


def _line(
    item: str, what: str, quantity: float, hundredths: float | None, row: PriceRow | None
) -> QuoteLine:
    amount = None if hundredths is None or math.isnan(hundredths) else hundredths / 100
    return QuoteLine(
        item=item,
        description=what,
        quantity=int(quantity),
        unit_price=None if amount is None else round(amount / quantity, 2),
        amount=amount,
        stock=row.stock if row else None,
        lead_time_days=row.lead_time_days if row else None,
    )

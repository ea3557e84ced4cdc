"""A page of results, each with its margins and the reason for its place."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from typing import Any

import numpy as np

from configurator.answers import Margin, Quote, Rank, Result
from configurator.application.labels import field_label
from configurator.arrays import Index, Mask
from configurator.engine.choices import choice_rules
from configurator.engine.margins import margins_by_row
from configurator.engine.ranking import UNRATED, Page, merged
from configurator.engine.rules import findings_by_row
from configurator.engine.selection import Cut
from configurator.figures import (
    LONGEST_LIFE_KM,
    figure,
    life_text,
    listing,
    rounded_down,
    rounded_up,
    words_and_unit,
)
from configurator.operations.folding import the_same
from configurator.operations.kind_search import PREFERENCE, KindSearch
from configurator.operations.search import Search

_BEST = {
    "cost": "is the cheapest",
    "life": "lasts longest",
    "fit": "follows the advice best, at the least cost,",
    "size": "is the smallest",
    "stiffness": "is the stiffest",
}
_OF_THE_SIZING = ("life", "static_safety", "most_deflection")

Found = tuple[KindSearch, list[Cut], Page]
"""Part of a page, with its search and the cuts of the preferences."""


class Ranked:
    """The order of a search that leaves something."""

    def __init__(
        self,
        search: Search,
        by: Rank,
        everything: bool = False,
        within: Mapping[KindSearch, Sequence[Mask]] | None = None,
    ) -> None:
        """`within` narrows it to some rows of some layouts."""
        self._search, self._by, self._everything = search, by, everything
        self._parts = []
        searches: Iterable[KindSearch] = search.kinds if within is None else within
        if within is None and by == "fit" and not everything:
            searches = search.narrowed_down(by)
        for one in searches:
            wishes = one.selection.cuts_of(choice_rules(search.preferred, one.kind, "preferences"))
            penalties = one.selection.counted(wishes, lambda _: PREFERENCE) if wishes else None
            rankings = one.rankings(penalties, by, within[one] if within else None)
            self._parts += [(one, wishes, ranking) for ranking in rankings]

    def pages(self, count: int) -> Iterator[Found]:
        """The first `count` places, by the kind that fills them."""
        rankings = [part[2] for part in self._parts]
        pages = merged(rankings, self._by, count, self._everything) if rankings else []
        return (
            (one, wishes, page) for (one, wishes, _), page in zip(self._parts, pages, strict=True)
        )

    def results(
        self, offset: int, limit: int, others: Sequence[Found] = (), at_once: int | None = None
    ) -> tuple[Iterator[Result], list[str], list[Result]]:
        """The results, the preferences that the very first doesn't meet, and `others` described.

        Results after the first `at_once` are described as they are read, that many at a time.
        """
        pages = list(self.pages(offset + limit))
        wishes, first = next((wishes, page) for _, wishes, page in pages if 0 in page.place[:1])
        same = {} if self._everything else the_same([(one, page) for one, _, page in pages])
        step = at_once or limit

        def batch(start: int, also: Sequence[Found]) -> tuple[list[Result], list[Result]]:
            shown = [(one, own, page.between(start, start + step)) for one, own, page in pages]
            found, results = _described([*shown, *also]), []
            for _, _, page in shown:
                for at, result in enumerate(islice(found, len(page.place))):
                    standing = self._standing(result, page, at, first)
                    result.why = " ".join([standing, *_remarks(result, self._by)])
                    result.same_as = same.get(result.rank)
                    results.append(result)
            return sorted(results, key=lambda result: result.rank), list(found)

        leading, described = batch(offset, others)
        rest = (r for at in range(offset + step, offset + limit, step) for r in batch(at, ())[0])
        return chain(leading, rest), given_way(wishes, first.picks)[0], described

    def _standing(self, result: Result, page: Page, at: int, first: Page) -> str:
        if not page.place[at]:
            among = " and meet the most preferences" if self._search.preferred else ""
            if self._by == "cost" and page.cost[at] is None:
                return (
                    f"None of those that fit{among} has a price. By estimate, it is the cheapest."
                )
            if self._by == "stiffness" and not (result.sizing and result.sizing.stiffness):
                return f"We can rate none that fit{among} for stiffness. It is the cheapest."
            priced = " and have a price" * bool(self._search.catalog.prices and self._by == "cost")
            return f"It {_BEST[self._by]} of all that fit{priced}{among}."
        behind = ""
        if page.penalty[at] > first.penalty[0]:
            fewer = page.penalty[at] // PREFERENCE > first.penalty[0] // PREFERENCE
            behind = (
                f"{'meets fewer preferences' if fewer else 'follows less advice'} than the first, "
            )
        cost = compared_cost(page.cost[at], first.cost[0])
        return f"It {behind}{cost}, and {_compared_life(page.life[at], first.life[0])}."


def _described(found: Sequence[Found]) -> Iterator[Result]:
    """In turn, without their `why`. Those of one layout go together, which is far quicker."""
    alike: dict[KindSearch, list[Found]] = {}
    for part in (part for part in found if part[2].place):
        alike.setdefault(part[0], []).append(part)
    results = {
        one: iter(_results(one, own[0][1], Page.joined([page for _, _, page in own])))
        for one, own in alike.items()
    }
    return (next(results[one]) for one, _, page in found for _ in page.place)


def _results(one: KindSearch, wishes: Sequence[Cut], page: Page) -> list[Result]:
    rows = one.selection.configurations(page.picks)
    guides = one.kind.guides(rows, [[] for _ in page.place])
    one.kind.add_stiffness(rows, guides)  # first, so that the rules find the deflections solved
    for guide, findings in zip(guides, findings_by_row(one.offering.remarks, rows), strict=True):
        guide.findings = findings
    margins, gave_way = margins_by_row(one.offering.limits, rows), given_way(wishes, page.picks)
    quotes = one.offering.pricing.quotes(rows, guides) if one.offering.pricing else None
    return [
        Result.model_construct(
            **vars(guide),
            rank=page.place[at] + 1,
            cost=page.cost[at],
            **_priced(quotes[at]) if quotes else {},
            pareto=page.pareto[at],
            margins=margins[at],
            gave_way=gave_way[at],
        )
        for at, guide in enumerate(guides)
    ]


def _remarks(result: Result, by: Rank) -> Iterator[str]:
    if by == "stiffness" and result.rank > 1 and not (result.sizing and result.sizing.stiffness):
        yield "We can't rate its stiffness, so it stands behind any that we can."
    yield from _tightest(result.margins)
    if result.gave_way:
        yield f"It doesn't meet {listing([*map(field_label, result.gave_way)])}."


def _priced(quote: Quote) -> dict[str, Any]:
    lacking = [f"{one.item} ({one.description})" for one in quote.lines if one.amount is None]
    note = (
        f"no price for {listing(lacking)}"
        if lacking
        else f"price in {quote.currency}, from the list"
    )
    return {"quote": quote, "currency": quote.currency, "cost_note": note}


def compared_cost(cost: float | None, other: float | None, name: str = "the first") -> str:
    if cost is None or other is None:
        return "has no price" if cost is None else f"has a price, unlike {name}"
    if cost == other or not other:
        return f"costs the same as {name}" if cost == other else f"costs more than {name}"
    percent = abs(cost / other - 1) * 100
    way = "more" if cost > other else "less"
    return f"costs {percent:,.{int(percent < 10)}f} % {way} than {name}"


def _compared_life(life: float, first: float) -> str:
    if life == UNRATED:
        return "has no rated life"
    if life == first:
        return "lasts as long"
    if first <= 0 or max(life, first) > LONGEST_LIFE_KM:
        return "has an unlimited life" if math.isinf(life) else f"lasts {life_text(life)}"
    return f"lasts {rounded_down(life / first)} times as long"


def _tightest(margins: Sequence[Margin]) -> Iterator[str]:
    """Of the sizing: a block that just fits its space is no nearer to failing for that."""
    margin = next((one for one in margins if one.name.startswith(_OF_THE_SIZING)), None)
    if margin and margin.reserve_percent is not None and margin.value is not None:
        words, unit = words_and_unit(margin.name.removeprefix("most_"))
        if margin.reserve_percent > 1000:
            yield f"Even its {words} has over ten times what is asked."
            return
        value = rounded_down(margin.value) if margin.at_least else rounded_up(margin.value)
        against = f"{value} against {figure(margin.limit)} {unit}".strip()
        percent = figure(math.floor(margin.reserve_percent))
        yield f"Its tightest margin is {percent} %, in {words}: {against}."


def given_way(wishes: Sequence[Cut], picks: Sequence[Index]) -> list[list[str]]:
    found: list[list[str]] = [[] for _ in picks[0]]
    for cut in wishes:
        for at in np.flatnonzero(cut.refuses(picks[cut.table])):
            found[at].append(cut.field or "")
    return found

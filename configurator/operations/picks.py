"""The few results that a recommendation leads with."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from configurator.answers import Assumption, Finding, Pick, PickLabel, Rank, Result
from configurator.application import Draft
from configurator.arrays import Mask
from configurator.engine.ranking import Page
from configurator.engine.selection import Cut
from configurator.figures import (
    LONGEST_LIFE_KM,
    figure,
    life_text,
    listing,
    rounded_down,
    rounded_up,
)
from configurator.operations.kind_search import KindSearch
from configurator.operations.realistic_case import with_a_layout, with_positions
from configurator.operations.results import Found, Ranked, compared_cost
from configurator.operations.search import Search

STIFFEST_COST = 2
"""Times the recommended one's. Without a bound, the stiffest would always be the largest."""

_NOTICED_UM = 1  # less is lost in what table and bed give way
_Within = dict[KindSearch, list[Mask]]


def candidates(search: Search) -> tuple[list[Found], list[Assumption]]:
    """The best by fit, cost, size and stiffness, with what they assume.

    A realistic case that nothing meets is dropped.
    """
    others = ((search.on(axis), [assumed]) for axis, assumed in with_a_layout(search.axis))
    for own, assumed in (*others, (search, [])):
        if not own.total:
            continue
        if placed := with_positions(own.axis):
            real = own.on(placed[0])
            if found := _best(real, _also_as_stated(real, own)):
                return found, [*assumed, placed[1]]
        else:
            return _best(own, None), assumed
    return _best(search, None) if search.total else [], []


def _also_as_stated(real: Search, stated: Search) -> dict[KindSearch, KindSearch]:
    """For each layout of the realistic case, the same layout under the stated loads."""
    known = {(one.kind.name, one.axis.layout): one for one in stated.kinds}
    return {
        one: known.get((one.kind.name, one.axis.layout))
        or KindSearch(
            one.offering, stated.axis.changed(layout=one.axis.layout), stated.chosen, None
        )
        for one in real.narrowed_down("fit")
        if one.total
    }


def _best(search: Search, stated: dict[KindSearch, KindSearch] | None) -> list[Found]:
    searches = search.narrowed_down("fit") if stated is None else stated
    within = {one: (stated[one] if stated else one).masks for one in searches}

    def best(by: Rank, within: _Within) -> Iterator[Found]:
        return (found for found in Ranked(search, by, within=within).pages(1) if found[2].place)

    found = list(best("fit", within))
    if not found:
        return []
    found += [*best("cost", within), *best("size", within)]
    found += best("stiffness", _as_sensible(within, *found[0]))
    return [(stated[one] if stated else one, wishes, page) for one, wishes, page in found]


def picks_of(results: list[Result], search: Search) -> list[Pick]:
    """From the candidates, once they are described. Those that are as good become one."""
    measures: dict[PickLabel, Callable[[Result], object]] = {
        "recommended": lambda one: one.order_code,
        "cheapest": lambda one: one.cost,
        "smallest": lambda one: (
            one.dimensions and (one.dimensions.height_mm, one.dimensions.width_mm)
        ),
        "stiffest": _deflection,
    }
    picks: list[Pick] = []
    for (label, measure), result in zip(measures.items(), results, strict=False):
        if label == "cheapest" and result.cost is None:
            continue
        if label == "stiffest":
            rated = [one for one in (*picks, result) if _deflection(one)]
            if not rated or picks[0].cost is None:  # without a price, no cost bounds it
                continue
            if (_deflection(picks[0]) or math.inf) < _NOTICED_UM:  # more would be of no use
                rated = [one for one in rated if one is not result]
            result = min(rated, key=lambda one: _deflection(one) or 0)
        same = (p for p in picks if measure(p) == measure(result) and p.gave_way == result.gave_way)
        if pick := next(same, None):
            pick.labels.append(label)
        else:
            result = result.model_copy(update={"rank": len(picks) + 1})
            picks.append(Pick.model_construct(**vars(result), labels=[label]))
    texts = (rule.text for one in search.kinds for rule in one.offering.advice)
    advice = {text.id for text in texts if text.weight or text.id.startswith("advice-")}
    for pick in picks:
        pick.why = (
            _in_its_favour(pick, picks, advice, search.axis.draft)
            if pick is picks[0]
            else _gains_and_losses(pick, picks[0], advice, search.axis.draft)
        )
    return picks


def _as_sensible(within: _Within, search: KindSearch, _: list[Cut], page: Page) -> _Within:
    """The rows that keep the advice which this pick keeps, and can stay within the cost."""
    [cost], cuts = page.cost, search.advice
    missed = {cut.rule.text.id for cut in cuts if cut.refuses(page.picks[cut.table])[0]}
    found = {}
    for one, masks in within.items():
        tables, costs, most = (
            one.selection.tables,
            one.costs,
            100 * STIFFEST_COST * (cost or math.inf),
        )
        left = [a & b for a, b in zip(one.masks, masks, strict=True)]
        kept = (c for c in one.advice if c.rule.text.weight and c.rule.text.id not in missed)
        left = [a & b for a, b in zip(left, one.selection.passing(kept), strict=True)]
        if costs and cost:
            least = [
                table.per_model(
                    np.minimum, np.where(mask, own, np.inf), np.inf, one.kind.model_count
                )
                for table, mask, own in zip(tables, left, costs, strict=True)
            ]
            total = np.sum(least, axis=0)
            for at, table in enumerate(tables):
                room = most - np.where(total < np.inf, total - np.nan_to_num(least[at]), np.inf)
                left[at] &= costs[at] <= table.of_model(room)
        found[one] = left
    return found


def _deflection(result: Result) -> float | None:
    stiffness = result.sizing and result.sizing.stiffness
    return stiffness.deflection_um if stiffness else None


def _in_its_favour(pick: Pick, picks: list[Pick], advice: set[str], draft: Draft) -> str:
    """Of the recommended one."""
    cheapest = next((one for one in picks if "cheapest" in one.labels), pick)
    cost = compared_cost(pick.cost, cheapest.cost, "the cheapest")
    cost = "is the cheapest too" if "cheapest" in pick.labels else cost
    rules = {one.rule for one in pick.findings}
    follows = "comes nearest to" if rules & advice else "follows"
    follows += " the advice for such a machine" if draft.use else " the general advice"
    follows = "meets the requirements" if "use-not-weighed" in rules else follows
    return f"It {follows}, {_lasting(pick, draft)}, and {cost}."


def _gains_and_losses(pick: Pick, first: Pick, advice: set[str], draft: Draft) -> str:
    gains, losses = list[str](), list[str]()
    cost = compared_cost(pick.cost, first.cost, "the recommended one")
    (gains if (pick.cost or math.inf) < (first.cost or math.inf) else losses).append(cost)
    if "smallest" in pick.labels and (size := pick.dimensions) and size.height_mm:
        gains.append(f"is the smallest at {figure(size.height_mm)} x {figure(size.width_mm)} mm")
    own, other = _deflection(pick), _deflection(first)
    if own and other and ("stiffest" in pick.labels or own > max(1.2 * other, _NOTICED_UM)):
        words = f"deflects about {rounded_up(own)} µm instead of {rounded_up(other)}"
        (gains if "stiffest" in pick.labels else losses).append(words)
    if (km := _life_km(pick)) and km < min((_life_km(first) or 0) / 2, LONGEST_LIFE_KM) and gains:
        losses.append("lasts less than half as long")
    had = {one.rule for one in first.findings}
    new = [one for one in pick.findings if one.rule not in had]
    if missed := [_subject(one) for one in new if one.rule in advice and one.severity == "info"]:
        losses.append(f"misses the advice on {listing(list(dict.fromkeys(missed)))}")
    told = f"{listing(gains)}, but {listing(losses)}"
    told = told if gains and losses else listing([*gains, *losses, _lasting(pick, draft)])
    warnings = (f"Warning: {one.message}" for one in new if one.severity == "warning")
    return " ".join([f"It {told}.", *warnings])


def _subject(finding: Finding) -> str:
    """Advice is named for its subject: advice-preload-high is on preload."""
    if not finding.rule.startswith(("advice-", "preload-")):
        return finding.rule
    word = finding.rule.removeprefix("advice-").split("-")[0]
    return {
        "directions": "load directions",
        "load": "load rating",
        "mass": "moving mass",
        "reserve": "reserves",
        "shape": "block shape",
        "supply": "availability",
    }.get(word, word)


def _life_km(pick: Pick) -> float | None:
    """With the preload, where we know it."""
    return (pick.sizing.life_with_preload_km or pick.sizing.life_km) if pick.sizing else None


def _lasting(pick: Pick, draft: Draft) -> str:
    sizing, asked = pick.sizing, draft.requirements
    if not (sizing and sizing.life_rated):
        return "has no rated life"
    if any(one.rule == "load-position-unknown" for one in pick.findings):
        return "rests on an assumed position of the load"
    life = life_text(km := _life_km(pick))
    if km and km <= LONGEST_LIFE_KM and sizing.life_h and sizing.life_km:
        hours = sizing.life_h * km / sizing.life_km
        years = hours / (asked.hours_per_day * asked.days_per_year)
        life += (
            f" ({rounded_down(years)} years)" if asked.life_years else f" ({rounded_down(hours)} h)"
        )
    life += " with its preload" * bool(
        sizing.life_with_preload_km and pick.configuration.preload_level
    )
    return f"lasts {life} at a static safety of {rounded_down(sizing.static_safety)}"

"""How far configurations are from the limits that rules set."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from configurator.answers import Margin
from configurator.engine.conditions import Compare
from configurator.engine.facts import Rows
from configurator.engine.rules import Rule
from configurator.figures import finite

_NO_MARGIN = (None, "layout", "layout.rails", "layout.blocks_touching", "layout.drive_at_mm")
"""Rules on these say whether a layout can be rated at all."""


def sets_a_limit(rule: Rule) -> bool:
    text, test = rule.text, rule.test
    required = text.severity == "error" and text.require and text.field not in _NO_MARGIN
    return bool(required) and isinstance(test, Compare) and test.how != "equals"


def margins_by_row(limits: Iterable[Rule], rows: Rows[Any]) -> list[list[Margin]]:
    """For the rules that set a limit, where they apply. The tightest come first."""
    found: list[list[Margin]] = [[] for _ in range(len(rows))]
    for rule in limits:
        test, text = rule.test, rule.text
        if not isinstance(test, Compare) or (bound := test.bound(rows)) is None:
            continue
        applies = rule.when.test(rows) if rule.when else True
        if applies is None or applies is False or (value := rows[test.fact]) is None:
            continue
        at_least = test.how in ("at_least", "above")
        each = (
            one.tolist() if isinstance(one, np.ndarray) else [one] * len(rows)
            for one in (applies, value, bound)
        )
        for margins, holds, has, limit in zip(found, *each, strict=True):
            if holds and math.isfinite(limit) and not math.isnan(has):
                scale = limit > 0 and not test.fact.endswith("_c")  # °C have no zero
                reserve = (
                    finite(100 * (has - limit) / limit * (1 if at_least else -1) + 0.0)
                    if scale
                    else None
                )
                margins.append(
                    Margin(
                        rule=text.id,
                        field=text.field or "",
                        name=test.fact,
                        value=finite(has),
                        limit=limit,
                        at_least=at_least,
                        reserve_percent=reserve,
                    )
                )
    for margins in found:
        margins.sort(key=lambda m: math.inf if m.reserve_percent is None else m.reserve_percent)
    return found

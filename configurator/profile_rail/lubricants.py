"""Which grease or oil suits an application, by the advice in the maker file."""

from collections.abc import Mapping

import numpy as np

from configurator.arrays import Index, Mask
from configurator.engine.conditions import parse_condition
from configurator.engine.facts import Fact, Labels
from configurator.errors import InputError, Problem
from configurator.profile_rail.case import Case, Guides
from configurator.profile_rail.facts.accessories import NIPPLE
from configurator.profile_rail.maker import Advice, Lubricant, Maker
from configurator.profile_rail.product_range import ProductRange

NONE = "none"


class LubricantChooser:
    """Takes the first advice that applies, is allowed and stands the temperatures.

    If the application allows only lubricants that no advice leads to, it takes the first of those.
    """

    def __init__(self, products: ProductRange, facts: Mapping[str, Fact[Case]]) -> None:
        self._products = products
        self.advice: list[tuple[Maker, Advice]] = [
            (maker, advice) for maker in products.makers for advice in maker.lubricants.advice
        ]
        self._advised = len(self.advice)
        self.advice += [
            (maker, Advice(use=name, reason="The application chooses it."))
            for maker in products.makers
            for name in maker.lubricants.products
        ]
        try:
            self._conditions = [a.when and parse_condition(a.when, facts) for _, a in self.advice]
        except ValueError as error:
            raise InputError([Problem("lubricants.advice", str(error))]) from None
        self._names = [*(advice.use for _, advice in self.advice), NONE]
        self._makers = [products.makers.index(maker) for maker, _ in self.advice]
        self._oil = np.array([*(self._product(at).oil for at in range(len(self.advice))), False])

    def facts(self) -> dict[str, Fact[Case]]:
        def lubricant(rows: Guides) -> Labels | None:
            return None if rows.case.axis is None else Labels(self._choose(rows), self._names)

        def oil(rows: Guides) -> Mask | None:
            return None if rows["lubricant"] is None else self._oil[rows["lubricant"].codes]

        scope, names = frozenset(NIPPLE), list(dict.fromkeys(self._names))
        return {
            "lubricant": Fact(
                lubricant, "text", "The grease or oil, or `none`.", scope, False, names
            ),
            "oil": Fact(oil, "flag", "The lubricant is an oil.", scope, False),
        }

    def _product(self, at: int) -> Lubricant:
        maker, advice = self.advice[at]
        return maker.lubricants.products[advice.use]

    def _choose(self, rows: Guides) -> Index:
        """Positions in `advice`. One past its end is no lubricant."""
        given = rows.case.axis.choices.lubricant if rows.case.axis else None
        allowed = given and {name.strip().casefold() for name in given}
        chosen = np.full(len(rows), len(self.advice))
        still_open = np.ones(len(rows), dtype=bool)
        maker_of = self._products.maker_of[rows.model]
        for at in range(len(self.advice) if allowed else self._advised):
            if allowed and self._names[at].casefold() not in allowed:
                continue
            if not self._product(at).stands(rows["coldest_c"], rows["hottest_c"]):
                continue
            condition = self._conditions[at]
            applies = condition.test(rows) if condition else True
            if applies is not None and applies is not False:
                taken = still_open & applies & (maker_of == self._makers[at])
                chosen[taken] = at
                still_open &= ~taken
        return chosen

"""One application against the kinds of product that it names."""

from collections.abc import Collection, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from configurator.answers import Assumption, Rank
from configurator.application import ANY_MAKER, patched
from configurator.arrays import occurring
from configurator.catalog import Catalog
from configurator.engine.choices import spelt_choices
from configurator.errors import InputError, Problem
from configurator.mechanics.axis import Axis
from configurator.operations.kind_search import KindSearch, Some
from configurator.operations.layouts import Layouts
from configurator.operations.plausibility import input_findings
from configurator.products.common.assumptions import weightiest_first


class Search:
    def __init__(
        self,
        axis: Axis,
        catalog: Catalog,
        only: Some | None = None,
        every_maker: bool = False,
        trial: bool = False,
    ) -> None:
        """Raises InputError for a choice that the catalogue lacks."""
        asked = [*axis.named_series, *[ANY_MAKER] * every_maker]
        for part in (axis.choices, axis.draft.preferences):
            asked += [*(part.maker or ()), *(part.series or ())]
        offerings = catalog.offerings_for(asked)
        axis = catalog.with_use(axis)
        self.catalog, self.axis, self.only, self._every_maker = catalog, axis, only, every_maker
        names = dict.fromkeys([*axis.draft.kinds, *([only.kind] if only else [])])
        kinds = [offerings[name].kind for name in names]
        try:
            self.chosen, self.findings = spelt_choices(axis.choices, kinds)
        except InputError as error:
            other = _of_another_kind(axis.choices.series or (), names, catalog)
            if not other and (axis.choices.maker or axis.choices.series):
                # Its complaint should know every maker.
                spelt_choices(axis.choices, [catalog.offerings[name].kind for name in names])
            raise other or error from None
        self.preferred, remarks = spelt_choices(axis.draft.preferences, kinds)
        self.findings = [*input_findings(axis.draft), *self.findings, *remarks, *catalog.findings]
        search = partial(KindSearch, chosen=self.chosen, only=only, trial=trial)
        self.layouts = [
            Layouts(axis, partial(search, offerings[name]))
            for name in ([only.kind] if only else names)
        ]
        """For each kind."""
        self.kinds = self.narrowed_down("cost")
        """Each kind in each layout that was tried."""
        self.total = sum(one.total for one in self.kinds)
        self.total_models = sum(count_models(own) for own in self.by_kind().values())

    def narrowed_down(self, by: Rank) -> list[KindSearch]:
        """With every layout that the best guide in this order may have."""
        return [one for layouts in self.layouts for one in layouts.narrowed_down(by == "fit")]

    def by_kind(self) -> dict[str, list[KindSearch]]:
        found: dict[str, list[KindSearch]] = {}
        for one in self.kinds:
            found.setdefault(one.kind.name, []).append(one)
        return found

    def after(self, patch: Mapping[str, Any], trial: bool = False) -> "Search":
        """The same search in a changed application. Raises InputError if that can't be used."""
        axis = Axis(patched(self.axis.draft, patch), self.axis.named_series)
        return self.on(axis, trial)

    def on(self, axis: Axis, trial: bool = False) -> "Search":
        return Search(axis, self.catalog, self.only, self._every_maker, trial)

    def assumptions(self) -> list[Assumption]:
        """Each once, with the kinds that it holds for if those are not all."""
        found: dict[str, tuple[Assumption, list[str]]] = {}
        for one, *_ in (kinds_asked := self.by_kind()).values():
            for assumption in one.assumptions(self.axis):
                found.setdefault(assumption.message, (assumption, []))[1].append(one.kind.name)
        return weightiest_first(
            self.axis,
            (
                one if len(kinds) == len(kinds_asked) else one.model_copy(update={"kinds": kinds})
                for one, kinds in found.values()
            ),
        )


def count_models(searches: Sequence[KindSearch]) -> int:
    """Those of one kind that are left in any layout."""
    return len(occurring(np.concatenate([one.models for one in searches])))


def _of_another_kind(
    series: Sequence[str], asked: Collection[str], catalog: Catalog
) -> InputError | None:
    """The error for chosen series that are held, but not under the kinds that were asked for."""
    for name in (name for name in catalog.offerings if series and name not in asked):
        for held in catalog.offerings[name].kind.facts["series"].values or ():
            if {one.strip().casefold() for one in series} == {held.casefold()}:
                message = f"{held} is of the kind {name}. Set `kind: {name}`."
                return InputError([Problem("choices.series", message)])
    return None

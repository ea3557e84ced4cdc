"""From a search that leaves nothing to a conflict, with repairs that are known to work."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice

import numpy as np

from configurator.answers import Conflict, Repair
from configurator.application import Draft, DraftLike, load_application, load_draft, patched
from configurator.engine.explaining.layout_changes import (
    Proposal,
    may_yield_to_layout,
    stronger_layouts,
    wider_layouts,
)
from configurator.engine.explaining.obstacles import explain_conflict
from configurator.engine.explaining.relaxation import relaxed
from configurator.engine.explaining.smallest_conflict import Clash
from configurator.errors import InputError
from configurator.figures import figure
from configurator.mechanics.table_loads import body_side_mm
from configurator.operations.kind_search import KindSearch
from configurator.operations.search import Search

# Each trial is a search of its own.
_RELAXATIONS, _LAYOUTS, _LAST_RESORTS = 4, 2, 8


def repaired(application: DraftLike, repair: Repair) -> Draft:
    """The application after a repair: an Application if it is whole, and otherwise a Draft."""
    draft = patched(load_draft(application), repair.patch)
    if draft.has_loads and draft.motion.stroke_mm:
        return load_application(draft.model_dump(exclude_unset=True))
    return draft


def conflict_of(kinds: Sequence[KindSearch], clash: Clash | None = None) -> Conflict:
    """Why these kinds leave nothing."""
    clash = clash or Clash([one.selection for one in kinds])
    fixed = {one.selection: one.offering.errors(fixed=True) for one in kinds}
    conflict = explain_conflict(list(clash.clashes()), fixed)
    conflict.findings = [one for one in conflict.findings if one.rule != "other-model"]
    return conflict


def conflict_with_repairs(search: Search) -> Conflict:
    clash, draft = Clash([one.selection for one in search.kinds]), search.axis.draft
    ways, least_safety = clash.ways_out(), _least_safety(search)
    eased = filter(
        None, (relaxed(draft, one, fields, least_safety) for fields, one in ways if fields)
    )
    # A change of layout can help only where nothing but the load and the spacings is in the way.
    of_layout = [field for fields, _ in ways if may_yield_to_layout(fields) for field in fields]
    layouts, repairs = stronger_layouts(draft.layout, of_layout), list[Repair]()
    for wider in wider_layouts(draft.layout, of_layout):
        if len(repairs) < _LAYOUTS:
            repairs += _least_that_works(search, list(wider))
    repairs += _that_work(search, islice(layouts, 1 if repairs else _LAYOUTS))
    larger = chain(islice(layouts, _LAST_RESORTS), _stances(draft, of_layout))
    repairs = repairs or list(islice(_that_work(search, larger), 1))
    if repairs:  # these would only say the same in odd figures
        eased = filter(lambda one: not all(f.startswith("layout.") for f in one.values), eased)
    repairs += _that_work(search, islice(eased, _RELAXATIONS))
    for rest in (eased, _other_kinds(search)):
        repairs = repairs or list(islice(_that_work(search, islice(rest, _LAST_RESORTS)), 1))
    conflict = conflict_of(search.kinds, clash)
    conflict.repairs = repairs
    return conflict


def _that_work(search: Search, proposals: Iterable[Proposal]) -> Iterator[Repair]:
    for proposal in proposals:
        with suppress(InputError):
            if total := search.after(proposal.patch, trial=True).total:
                yield Repair(message=proposal.message, patch=proposal.patch, total=total)


def _least_that_works(search: Search, rising: Sequence[Proposal]) -> list[Repair]:
    """The last is tried first: if that fails, the others need no search."""
    last = list(_that_work(search, rising[-1:]))
    return last and [next(_that_work(search, rising[:-1]), last[0])]


def _least_safety(search: Search) -> float:
    """The highest of the makers' minimums, since one requirement holds for every kind."""
    least = [1.0]
    for one in search.kinds:
        for rows in one.selection.rows:
            if rows.facts["least_static_safety"].options <= rows.options.keys():
                if (value := rows["least_static_safety"]) is not None:
                    least.append(float(np.nanmax(value, initial=1)))
                break
    return max(least)


def _stances(draft: Draft, fields: Sequence[str]) -> Iterator[Proposal]:
    """Four blocks under a body of that mass, where small steps from the layout don't get there."""
    side = body_side_mm(sum(mass.mass_kg for mass in draft.all_masses))
    for times in (0.5, 1, 2) if fields and side else ():
        mm = float(f"{times * side:.1g}")
        figures = {"rails": 2, "blocks_per_rail": 2, "rail_spacing_mm": mm, "block_spacing_mm": mm}
        yield Proposal(
            [f"use 2 rails with 2 blocks each, {figure(mm)} mm apart both ways"],
            {"layout": figures | {"blocks_touching": None}},
        )


def _other_kinds(search: Search) -> Iterator[Proposal]:
    for name in () if search.only else search.catalog.offerings:
        if name not in search.axis.draft.kinds:
            yield Proposal([f"use the kind {name}"], {"kind": name})

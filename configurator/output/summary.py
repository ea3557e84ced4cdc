"""What an answer says first, in the same words for the text, the report and the chatbots."""

import math
from collections.abc import Iterable, Iterator, Sequence

from configurator.answers import (
    Assumption,
    Finding,
    Guide,
    Pick,
    Result,
    Sizing,
    Stiffness,
    StiffnessOption,
    Verdict,
    further_parts,
)
from configurator.answers.sizing import Deflection
from configurator.application import Draft
from configurator.figures import (
    LONGEST_LIFE_KM,
    figure,
    floored,
    life_text,
    listing,
    rounded_down,
    rounded_up,
    significant,
)

ORDERS = {
    "cost": "cheapest first",
    "life": "longest life first",
    "fit": "best fit to the advice first",
    "size": "smallest first",
    "stiffness": "stiffest first",
}
_OF_THE_INPUT = (
    "cutting-force-left-out",
    "load-position-unknown",
    "unit-ambiguous",
    "unit-suspect",
)
_OF_THE_LAYOUT = ("layout", "layout.rails", "layout.blocks_per_rail")


def input_warnings(*findings: Iterable[Finding]) -> list[Finding]:
    """The warnings that put the whole result in doubt, and so stand beside it."""
    found = {one.message: one for some in findings for one in some if one.rule in _OF_THE_INPUT}
    return list(found.values())


def advice(findings: Iterable[Finding]) -> list[Finding]:
    """What speaks for another guide, though this one is valid. Warnings come first."""
    found = [
        one
        for one in findings
        if one.rule not in _OF_THE_INPUT
        and (one.severity == "warning" or (one.severity == "info" and "advice-" in one.rule))
    ]
    return sorted(found, key=lambda one: one.severity != "warning")


def assumed(assumptions: Sequence[Assumption]) -> tuple[list[str], list[str]]:
    """Those that may decide the answer, and the others.

    Where the picks have a layout of their own, that is what counts, and not the default counts.
    """
    outdone = _OF_THE_LAYOUT[1:] if any(one.field == "layout" for one in assumptions) else ()

    def said(matters: bool) -> list[str]:
        return [
            f"{listing(one.kinds).replace('_', ' ')}: {one.message}" if one.kinds else one.message
            for one in assumptions
            if (one.matters and one.field not in outdone) == matters
        ]

    return said(True), said(False)


def title(pick: Pick) -> str:
    return listing([*pick.labels]).capitalize()


def quantity(guide: Guide | Verdict) -> int:
    """Of the order code. That of a block alone is ordered for each block."""
    own = (one.quantity for one in guide.parts if one.code == guide.order_code)
    return guide.sets or next(own, 1)


def order(guide: Guide | Verdict) -> str:
    return f"{quantity(guide)} x {guide.order_code}" if quantity(guide) > 1 else guide.order_code


def also_order(guide: Guide | Verdict) -> list[str]:
    """What needs a line of its own on the order, and what that is."""
    uncoded = [one for one in guide.parts if not (one.code or one.included)]
    lines = []
    for one in (*further_parts(guide.order_code, guide.parts), *uncoded):
        what = one.description[:1].lower() + one.description[1:]
        lines.append(f"{one.quantity} x {f'{one.code} ({what})' if one.code else what}")
    return lines


def state_on_order(guide: Guide | Verdict) -> list[str]:
    """Each note once. One that isn't on the first part names its own."""
    notes: dict[str, str] = {}
    for at, part in enumerate(guide.parts):
        for note in part.state_on_order:
            notes.setdefault(note, f"{note}, for {part.code}" if at and part.code else note)
    return list(notes.values())


def layout_was_ours(application: Draft, assumptions: Iterable[Assumption]) -> bool:
    """It was left to the solver, or left out."""
    return application.layout.is_open or any(one.field in _OF_THE_LAYOUT for one in assumptions)


def layout(guide: Guide | Verdict) -> str:
    """Nothing for a kind without blocks on rails."""
    own = guide.layout
    if own is None or guide.kind not in ("profile_rail", "rack_rail", "curved_rail"):
        return ""
    rails = f"{own.rails} rails {figure(own.rail_spacing_mm)} mm apart, each"
    apart = f"{figure(own.block_spacing_mm)} mm apart"
    blocks = f"{own.blocks_per_rail} blocks {'that touch' if own.blocks_touching else apart}"
    return (
        f"{rails if own.rails > 1 else '1 rail'} with "
        f"{blocks if own.blocks_per_rail > 1 else '1 block'}"
    )


def folded(results: Sequence[Result]) -> list[tuple[Result, list[Result]]]:
    """Each result with those that are the same guide in all but name."""
    rows: dict[int, tuple[Result, list[Result]]] = {}
    for one in results:
        if one.same_as in rows:
            rows[one.same_as][1].append(one)
        else:
            rows[one.rank] = one, []
    return list(rows.values())


def cost(result: Result) -> str:
    digits = 2 if result.currency else 1
    return "no price" if result.cost is None else f"{result.cost:,.{digits}f}"


def cost_note(results: Sequence[Result]) -> str:
    if any(one.currency for one in results):
        return "Prices are for the whole axis. What has none follows, by estimate."
    several = len({one.configuration.maker for one in results}) > 1
    fair = " We know no maker's prices, so it favours none."
    return f"Cost is an estimate: a relative index, not a price.{fair * several}"


def hours(sizing: Sizing) -> str:
    """Without the unit. They end where the kilometres do."""
    if sizing.life_h and sizing.life_km and sizing.life_km > LONGEST_LIFE_KM:
        return f"over {rounded_down(sizing.life_h * LONGEST_LIFE_KM / sizing.life_km)}"
    return rounded_down(sizing.life_h)


def further_lives(sizing: Sizing) -> Iterator[tuple[str, str, str]]:
    """Each with its name, and what it means."""
    if km := sizing.life_with_preload_km:
        yield "With preload", life_text(km), "by one rule for every maker"
    if km := sizing.axis_life_km:
        yield "Whole axis", life_text(km), "what 90 % of axes reach, with the preload"


def deflection(found: Stiffness | StiffnessOption) -> str:
    """The range is rounded outwards."""
    least, most = found.deflection_range_um
    if most < 0.01:
        return "under 0.01 µm"
    between = f"{figure(floored(least, 2))} to {rounded_up(most)}"
    return f"{rounded_up(found.deflection_um)} µm ({between})"


def cause(stiffness: Stiffness) -> str:
    return "working forces and inertia" if stiffness.binds == "working" else "the weight"


def stiffness_figures(stiffness: Stiffness) -> Iterator[tuple[str, str]]:
    at = ", ".join(f"{n} {mm + 0.0:,.0f}" for n, mm in zip("xyz", stiffness.at_mm, strict=True))
    yield "Deflection", f"{deflection(stiffness)} under {cause(stiffness)}, at {at} mm"
    if stiffness.binds == "working":
        yield "Sag", f"{movement(stiffness.sag)[-1]} µm under the weight, which no limit counts"
    if hertz := stiffness.natural_frequency_hz:
        yield "Frequency", f"about {figure(floored(hertz, 2))} Hz, the lowest natural one"
    play = stiffness.play_um
    yield "Play", "not printed" if play is None else f"up to {play:g} µm" if play else "none"
    yield "One block", f"{significant(stiffness.block_n_um, 2)} N/µm, radial, at the working load"


def movement(one: Deflection) -> list[str]:
    """In µm: along x, y and z, and the whole."""
    along = [round(um, 2) for um in (one.x_um, one.y_um, one.z_um)]
    whole = math.hypot(one.x_um, one.y_um, one.z_um)
    return [*(significant(um, 2) for um in along), rounded_up(whole) if whole >= 0.005 else "0"]

"""A recommendation as text: what to order, the other picks, and then the ranking."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from configurator.answers import Finding, Pick, Recommendation, Result
from configurator.application import Application
from configurator.application.labels import field_label
from configurator.cli.layout import paragraph, section, stacked, table
from configurator.cli.particulars import quote_text
from configurator.cli.remarks import (
    assumed_text,
    conflict_text,
    finding_text,
    findings_text,
    input_warnings_text,
)
from configurator.cli.text import result_text
from configurator.figures import figure, listing, rounded_down, rounded_up
from configurator.output import summary
from configurator.output.report import wording

_NOTES = 2  # beside the recommended pick; the findings have the rest


def recommendation(
    answer: Recommendation, application: Application, details: bool, every_assumption: bool
) -> str:
    doubts = summary.input_warnings(answer.findings)
    assumed = assumed_text(answer.assumptions, details or every_assumption)
    failing = [
        conflict_text(f"The kind {one.kind.replace('_', ' ')} can't do the job.", one.conflict)
        for one in answer.kinds
        if one.conflict and len(answer.kinds) > 1
    ]
    others = findings_text([one for one in answer.findings if one not in doubts])
    if not answer.results:
        lead = f"{_count(answer)}, but none from offset {answer.offset:,}."
        lead = conflict_text("Nothing fits.", answer.conflict) if answer.conflict else lead
        return stacked(lead, input_warnings_text(doubts), *failing, others, assumed)
    laid_out = summary.layout_was_ours(application, answer.assumptions)
    chosen = application.layout.is_open or any(one.field == "layout" for one in answer.assumptions)
    picks = [_pick(one, laid_out, chosen, doubts) for one in answer.picks[:1]]
    picks += [_pick(one, one.layout != answer.picks[0].layout) for one in answer.picks[1:]]
    own = [one for one in summary.input_warnings(answer.results[0].findings) if one not in doubts]
    named: list[tuple[str, Result]] = [(one.labels[0], one) for one in answer.picks]
    first = (answer.picks or answer.results)[0]
    named += [(f"#{one.rank}", one) for one in answer.results]
    if details:
        codes = [(one.order_code, one.layout) for one in answer.results]
        below = [
            result_text(one, name.capitalize() + ":" * isinstance(one, Pick))
            for name, one in named
            if not (isinstance(one, Pick) and (one.order_code, one.layout) in codes)
        ]
    else:
        quote = first.quote and f"Quote for {first.order_code}\n{quote_text(first.quote)}"
        below = [quote or "", _shared_findings(named, [*doubts, *own])]
    return stacked(
        picks[0] if picks else input_warnings_text(doubts),
        "\n".join(picks[1:]),
        others,
        assumed,
        _ranking(answer, application.layout.is_open),
        input_warnings_text(own),
        *below,
        *failing,
    )


def _pick(pick: Pick, laid_out: bool, chosen: bool = False, doubts: Sequence[Finding] = ()) -> str:
    """The recommended one has all that goes on the order, and what speaks against it."""
    size, leads = pick.dimensions, "recommended" in pick.labels
    facts = [pick.configuration.maker or ""]
    if size and size.height_mm:
        facts += [f"{figure(size.height_mm)} mm high", f"{figure(size.width_mm)} mm wide"]
    cost = summary.cost(pick)
    cost = f"{cost} {pick.currency}" if pick.currency else f"cost index {cost}"
    facts += ["no price" if pick.cost is None else cost]
    title = f"{summary.title(pick)}: {'order ' * leads}{summary.order(pick)}"
    lines = [pick.why]
    if laid_out and (layout := summary.layout(pick)):
        lines.append(f"Layout: {layout}.")
        if chosen:  # neither the code nor the application holds it
            lines.append("Put this layout into the application before you check or export it.")
    elif leads and pick.kind == "profile_rail" and pick.rail and pick.layout:
        blocks = f"{pick.layout.blocks_per_rail} block{'s' * (pick.layout.blocks_per_rail > 1)}"
        lines.append(f"The code is for one rail of {pick.rail.length_mm:,} mm with {blocks}.")
    if more := summary.also_order(pick):
        lines.append(f"Also order {listing(more)}.")
    if leads and (stated := summary.state_on_order(pick)):
        lines.append(f"State on the order: {'; '.join(stated)}.")
    if pick.gave_way:
        lines.append(f"It doesn't meet {listing([*map(field_label, pick.gave_way)])}.")
    against = [
        f"{'Warning' if one.severity == 'warning' else 'Note'}: {one.message}"
        for at, one in enumerate(summary.advice(pick.findings) if leads else ())
        if one.severity == "warning" or at < _NOTES
    ]
    head = paragraph(f"{title}  ({', '.join(filter(None, facts))})", "", "    ")
    told = [paragraph(line, "  ") for line in lines]
    told += [
        input_warnings_text(doubts, "  "),
        *(paragraph(line, "  ", "    ") for line in against),
    ]
    return "\n".join([head, *filter(None, told)])


def _count(answer: Recommendation) -> str:
    models = "1 model fits" if answer.total_models == 1 else f"{answer.total_models} models fit"
    return f"{models}, in {answer.total:,} configuration{'s' * (answer.total != 1)}"


def _ranking(answer: Recommendation, open_layout: bool) -> str:
    results, rows = answer.results, summary.folded(answer.results)
    currency = results[0].currency
    columns: dict[str, Callable[[Any], str] | None] = {
        "#": lambda one: str(one.rank),
        "Order code": lambda one: one.order_code,
        "Sets": lambda one: str(summary.quantity(one)),
        "Layout\nmm": _layout if open_layout else None,
        "Life\nkm": lambda one: wording.life(one.sizing.life_km, one.sizing.life_rated),
        "Life\nh": (lambda one: summary.hours(one.sizing) if one.sizing.life_h else "-")
        if any(one.sizing and one.sizing.life_h for one in results)
        else None,
        "With\npreload, km": _life_with_preload
        if any(one.configuration.preload_level for one in results)
        else None,
        "Static\nsafety": lambda one: rounded_down(one.sizing.static_safety),
        "Deflection\nµm": _deflection if answer.rank in ("stiffness", "fit") else None,
        "H x W\nmm": _outline,
        "Rail": lambda one: one.rail.type if one.rail else "",
        f"Price\n{currency}" if currency else "Cost\nindex": lambda one: (
            f"{'* ' * (one.pareto and one.cost is not None)}{summary.cost(one)}"
        ),
    }
    shown = {head: cell for head, cell in columns.items() if cell}
    words = {at for at, head in enumerate(shown) if head.startswith(("Order", "Layout", "Rail"))}
    cells = [[cell(one) for cell in shown.values()] for one, _ in rows]
    lines = table([*shown], cells, words).splitlines()
    body = lines[: -len(rows)]
    for line, (_, same) in zip(lines[-len(rows) :], rows, strict=True):
        body.append(line)
        if same:
            codes = listing([f"{one.order_code} (#{one.rank})" for one in same])
            body.append(paragraph(codes, "       much the same: "))
    order = summary.ORDERS[answer.rank].capitalize()
    order += ", after the preferences" * any(one.gave_way for one in results)
    return stacked(f"{_count(answer)}. {order}.", "\n".join(body), "\n".join(_legend(answer)))


def _legend(answer: Recommendation) -> Iterator[str]:
    note = summary.cost_note([*answer.picks, *answer.results])
    yield paragraph(f"{note} Sets: how many of the code to order.")
    yield "* On the Pareto front: nothing lasts longer at this cost, or as long for less."
    first = answer.results[0]
    if more := summary.also_order(first):
        yield paragraph(f"With #{first.rank}, also order {listing(more)}.")
    ranks: dict[str, list[str]] = defaultdict(list)
    for result in answer.results:
        for preference in result.gave_way:
            ranks[field_label(preference)].append(f"#{result.rank}")
    for name, at in ranks.items():
        yield paragraph(f"{name.capitalize()} gave way for {listing(at)}.")
    more_results = f"More with --offset {answer.next_offset}. " * (answer.next_offset is not None)
    yield f"{more_results}Calculations, parts and all notes with --details."


def _outline(result: Result) -> str:
    size = result.dimensions
    return f"{figure(size.height_mm)} x {figure(size.width_mm)}" if size and size.height_mm else ""


def _layout(result: Result) -> str:
    if (own := result.layout) is None:
        return ""
    spacings = " x ".join(figure(mm) for mm in (own.rail_spacing_mm, own.block_spacing_mm) if mm)
    return f"{own.rails} x {own.blocks_per_rail}{f' at {spacings}' * bool(spacings)}"


def _life_with_preload(result: Result) -> str:
    km = result.sizing and result.sizing.life_with_preload_km
    return wording.life(km) if km else "-"


def _deflection(result: Result) -> str:
    stiffness = result.sizing and result.sizing.stiffness
    return rounded_up(stiffness.deflection_um) if stiffness else "not rated"


def _shared_findings(named: Sequence[tuple[str, Result]], said: Sequence[Finding]) -> str:
    """Every warning, and the notes of the first guide.

    Each rule comes once, in the words it has for the first that it applies to.
    """
    by_rule: dict[str, list[tuple[str, Finding]]] = defaultdict(list)
    for at, (name, result) in enumerate(named):
        for finding in result.findings:
            if finding.severity != "info" or not at or finding.rule in by_rule:
                by_rule[finding.rule].append((name, finding))
    lines = []
    for found in sorted(by_rule.values(), key=lambda found: found[0][1].severity == "info"):
        found = [(name, one) for name, one in found if one not in said]
        if not found:
            continue
        (first, finding), names = found[0], [name for name, _ in found]
        where = "all" if len(found) == len(named) else ", ".join(names)
        if any(other.message != finding.message for _, other in found):
            where += f"; shown for {first}"
        lines.append(finding_text(finding, f" ({where})"))
    return section("Findings", lines)

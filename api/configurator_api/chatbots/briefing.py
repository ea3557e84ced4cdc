"""From the library's answers to briefs."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from configurator import (
    Application,
    DataSheet,
    Explanation,
    InputError,
    Model,
    Options,
    Recommendation,
    Replacements,
    Result,
    Verdict,
)
from configurator.answers import (
    Assumption,
    Conflict,
    Finding,
    Guide,
    ModelSummary,
    OptionValue,
    Pick,
    Replacement,
    Sizing,
)
from configurator.application.layout import LAYOUT_FIGURES
from configurator.errors import Problem, did_you_mean, quoted
from configurator.figures import figure, floored, life_text, listing, rounded_down
from configurator.output import summary as say
from configurator_api.chatbots.briefs import (
    Checked,
    Choices,
    Offer,
    Picked,
    Ranking,
    Recommended,
    Replaced,
    Sheet,
    Value,
)

_REPLACEMENTS = 3
_MATCHES = 8
_ADVICE = 2  # findings of one guide that reach the summary
_VALUES = 14  # of one variable, with their labels and figures
_REASONS = 3  # blocked values whose reasons are given

# What is worth asking, if it was assumed: what most changes an answer comes first.
_QUESTIONS = {
    "motion.stroke_mm": "How long is the stroke?",
    "masses": "What mass does the axis move, and where is its centre of gravity?",
    "motion.cycles_per_min": "How many cycles does it make in a minute?",
    "layout.radius_mm": "What is the radius of the path?",
    "layout.mounting": "Is the axis horizontal, vertical, on a wall or overhead?",
    "layout.rails": "How many rails and blocks are there, and how far apart?",
    "masses[0].at_mm": "Where is the load's centre of gravity, from the centre of the guide?",
    "motion.acceleration_m_s2": "How fast does it move and accelerate?",
    "requirements.life_km": "How long must it last, in kilometres or hours?",
    "environment.contamination": "Do dust, chips or liquids reach the guide?",
    "environment.vibration": "Is there vibration or impact?",
    "environment.temperature_max_c": "How hot does it get?",
}
_NOTES = ("often-copied", "second-hand")  # they say how far the ratings can be trusted
_FOR_THE_BLOCK = (
    "Could you measure the block's height on its rail, its width and hole spacings, and the "
    "rail's width and hole pitch? Given as dimensions, they show what bolts on."
)
_FOR_THE_USE = "What are you building?"
_FOR_THE_AXIS = "What does the axis carry, and over what stroke? With that it can be sized."


def of_recommendation(answer: Recommendation, application: Application) -> Recommended:
    laid_out = say.layout_was_ours(application, answer.assumptions)
    if answer.conflict:
        summary = [_told(answer.conflict), *_input_warnings(answer.findings)]
    elif answer.picks:
        summary = [*_of_the_picks(answer, laid_out)]
    elif answer.results:
        first = answer.results[0]
        summary = [f"Number {first.rank} is {first.order_code}{_performs(first.sizing)}."]
        summary += _input_warnings(answer.findings)
    else:
        summary = [f"There are no more than {answer.total_models} results."]
    others = [
        f"{one.kind}: {_told(one.conflict)}"
        for one in answer.kinds
        if one.conflict and answer.total
    ]
    shared = _shared(answer, " ".join(summary), answer.assumptions, answer.conflict)
    if application.use is None and not answer.conflict:
        shared["ask_next"].insert(0, _FOR_THE_USE)
    return Recommended(
        **shared,
        warnings=[*_warnings([*answer.picks, *answer.results], answer.findings), *others],
        total=answer.total,
        picks=[_picked(one, laid_out) for one in answer.picks],
        results=[_ranked(one) for one in answer.results],
        much_the_same=[
            [one.order_code for one in (first, *same)]
            for first, same in say.folded(answer.results)
            if same
        ],
        next_offset=answer.next_offset,
    )


def _of_the_picks(answer: Recommendation, laid_out: bool) -> Iterator[str]:
    first, *others = answer.picks
    layout = say.layout(first) if laid_out else ""
    yield f"We recommend {say.order(first)}{f', as {layout}' * bool(layout)}. {first.why}"
    yield from (f"Also order {one}." for one in say.also_order(first))
    yield from _input_warnings(answer.findings)
    yield from (one.message for one in say.advice(first.findings)[:_ADVICE])
    had = {one.rule for one in first.findings}
    for pick in others:
        yield f"The {listing([*pick.labels])} is {say.order(pick)}."
        if "cheapest" in pick.labels:
            missed = [one for one in say.advice(pick.findings) if one.rule not in had]
            yield from ["Against it:"] * bool(missed) + [one.message for one in missed[:_ADVICE]]
    yield f"{answer.total_models} {'model fits' if answer.total_models == 1 else 'models fit'}."
    if answer.rank != "cost":
        yield f"By {answer.rank}, the first is {answer.results[0].order_code}."
    shown = [*answer.picks, *answer.results]
    if len({one.configuration.maker for one in shown}) > 1 and not first.currency:
        yield say.cost_note(shown)


def of_explanation(answer: Explanation) -> Ranking:
    results = [answer.result] if answer.result else []
    summary = answer.message
    if answer.conflict:
        summary = _told(answer.conflict, f"{answer.model} doesn't fit.")
    summary = " ".join(
        [summary, *_input_warnings(answer.findings, *(one.findings for one in results))]
    )
    return Ranking(
        **_shared(answer, summary, answer.assumptions, answer.conflict),
        warnings=_warnings(results, answer.findings),
        total=len(results),
        results=[_ranked(one) for one in results],
    )


def of_verdict(answer: Verdict) -> Checked:
    summary = [f"{answer.order_code} is valid{_performs(answer.sizing)}."]
    if answer.valid:
        summary += _input_warnings(answer.findings)
        summary += [one.message for one in say.advice(answer.findings)[:_ADVICE]]
        summary += _notes(answer.findings)
    else:
        causes = _lines(answer.findings, "error") or _lines(answer.findings, "warning")
        verdict = "can't be judged" if _not_judged(answer) else "is not valid"
        summary = [f"{answer.order_code[:200]} {verdict}.", *causes[:1]]
        summary += [f"The nearest that passes is {code}." for code in answer.suggestions[:1]]
        summary += _input_warnings(answer.findings)
    offer = _offer(answer)
    if stiffness := answer.sizing and answer.sizing.stiffness:
        offer.deflection = f"About {say.deflection(stiffness)} under {say.cause(stiffness)}."
    if quote := answer.quote:
        offer.cost = quote.total
        offer.cost_note = (
            "No price for every part" if quote.total is None else f"In {quote.currency}"
        )
    return Checked(
        **_shared(answer, " ".join(summary), answer.assumptions),
        valid=answer.valid,
        errors=_lines(answer.findings, "error"),
        warnings=_lines(answer.findings, "warning"),
        guide=offer,
        suggestions=answer.suggestions,
    )


def of_replacements(answer: Replacements) -> Replaced:
    offered = [*answer.results, *answer.blocks_only]
    valid = [one for one in offered if one.valid]
    shown, same = (valid or offered)[:_REPLACEMENTS], [*filter(None, [answer.same])]
    summary = " ".join(_of_the_replacements(answer, valid))
    own = [one.model_copy(update={"matters": True}) for one in answer.assumptions]
    shared = _shared(answer, summary, [*own, *answer.original.assumptions])
    if not answer.original.sizing:
        further = [f"Could you measure this too? {one.message}" for one in answer.measure_next]
        shared["ask_next"] = [*further[:2], _FOR_THE_AXIS]
    if _not_judged(answer.original):
        shared["ask_next"] = [_FOR_THE_BLOCK]
    return Replaced(
        **shared,
        warnings=_warnings([*same, *shown], answer.findings),
        total=len(valid),
        same=answer.same.order_code if answer.same else None,
        results=[*map(_replacement, shown)],
        matches=[f"{one.maker} {one.model}" for one in answer.matches[:_MATCHES]],
    )


def _of_the_replacements(answer: Replacements, valid: Sequence[Replacement]) -> Iterator[str]:
    code = answer.original.order_code[:200] or "the measured block"
    if same := answer.same:
        yield f"The same part again is {same.order_code}."
        yield from (f"It is not valid: {one}" for one in _lines(same.findings, "error")[:1])
    if answer.matches:
        yield f"The old block may be {_some([one.model for one in answer.matches])}."
    if valid:
        yield f"{_some([one.order_code for one in valid])} can replace {code}."
        if less := valid[0].weaker:
            yield f"The first is weaker: {listing(less)}."
    else:
        if not answer.measure_next:
            yield f"No {'other ' * bool(same)}valid replacement for {code} was found."
        yield from _lines(answer.findings, "error")[:1] or _lines(answer.findings, "warning")[:1]
    yield from _input_warnings(answer.findings, answer.original.findings)
    yield from _notes(answer.original.findings)


def _some(names: list[str]) -> str:
    more = len(names) - _REPLACEMENTS
    return listing([*names[:_REPLACEMENTS], *[f"{more} more"] * (more > 0)], "or")


def _replacement(one: Replacement) -> Offer:
    offer = _offer(one)
    offer.differences = _lines(one.findings, "error")
    offer.differences += [c.message for c in one.differences if c.severity != "info"]
    offer.differences += ["Its blocks run on the old rail."] * bool(one.rail_stays)
    return offer


def of_options(answer: Options, variable: str | None) -> Choices:
    if variable is not None and variable not in answer.options:
        message = f"There is no {quoted(variable)} here. {did_you_mean(variable, answer.options)}"
        raise InputError([Problem("variable", message)])
    machine, question = answer.machine_question, answer.next_question
    summary = f"{answer.total:,} configurations are possible."
    if answer.conflict:
        summary = _told(answer.conflict)
    elif answer.order_code:
        summary = f"One configuration is left: {answer.order_code}."
    if answer.missing:
        summary += " Nothing is sized yet, so life and safety are not checked."
    summary = " ".join([summary, *_input_warnings(answer.findings)])
    shared = _shared(answer, summary, answer.assumptions, answer.conflict)
    if not answer.conflict:
        asked = (
            [_QUESTIONS[field] for field in answer.missing]
            if answer.missing
            else shared["ask_next"][:1]
        )
        of_the_guide = [question.question] if question else []
        shared["ask_next"] = [*of_the_guide, *asked]
        if machine:
            asked = [one for one in asked if one != _QUESTIONS.get(machine.field)]
            shared["ask_next"] = [machine.question, *asked, *of_the_guide]
    name = variable or (question and question.name)
    values = answer.options[name] if name else []
    left = [one for one in values if one.available]
    blocked = sorted((one for one in values if not one.available), key=lambda one: not one.chosen)
    if variable is None:
        left, blocked = (
            sorted(left, key=lambda one: one.least_cost or 0)[:_VALUES],
            blocked[:_REASONS],
        )
    return Choices(
        **shared,
        warnings=_lines(answer.findings, "warning"),
        total=answer.total,
        order_code=answer.order_code,
        chosen={
            one.name: [value.value for value in answer.options[one.name] if value.chosen]
            for one in answer.variables
            if one.state == "chosen"
        },
        forced={one.name: one.value for one in answer.variables if one.state == "forced"},
        available={
            one.name: [value.value for value in answer.options[one.name] if value.available]
            for one in answer.variables
            if one.value is None
        },
        machine_field=machine.field if machine else None,
        machine_values={one.value: one.label for one in machine.values} if machine else {},
        variable=name,
        values=[
            _value(one, explained=bool(variable) or len(left) <= 6) for one in (*left, *blocked)
        ],
    )


def of_model(model: Model | DataSheet, catalog_version: str) -> Sheet:
    summary = f"{model.maker} {model.model}: {model.title}."
    if model.dynamic_rating_n and model.static_rating_n:
        summary += (
            f" Its dynamic rating is {figure(model.dynamic_rating_n)} N for "
            f"{figure(model.rating_distance_km)} km, and its static rating "
            f"{figure(model.static_rating_n)} N."
        )
    return Sheet(
        summary=summary,
        assumptions=[],
        ask_next=[_FOR_THE_AXIS],
        warnings=model.as_data_sheet().notes,
        model=ModelSummary(**{name: getattr(model, name) for name in ModelSummary.model_fields}),
        catalog_version=catalog_version,
        full=model,
    )


def _shared(
    answer: Recommendation | Explanation | Verdict | Replacements | Options,
    summary: str,
    assumptions: Sequence[Assumption],
    conflict: Conflict | None = None,
) -> dict[str, Any]:
    assumed = {one.field for one in assumptions} - {"motion.cycles_per_min", "masses"}
    asked = [question for field, question in _QUESTIONS.items() if field in assumed][:3]
    if any(one.rule == "cutting-force-left-out" for one in answer.findings):
        asked.insert(0, "How large is the cutting force, and where does it act?")
    if conflict:
        asked = [
            f"Could you {one.message[0].lower()}{one.message[1:-1]}?" for one in conflict.repairs
        ]
    decisive, others = say.assumed(assumptions)
    return {
        "summary": summary,
        "assumptions": [*decisive, *others],
        "decisive_assumptions": len(decisive),
        "ask_next": asked if assumptions or conflict else [_FOR_THE_AXIS],
        "repairs": conflict.repairs if conflict else [],
        "catalog_version": answer.catalog_version,
        "full": answer,
    }


def _told(conflict: Conflict, lead: str = "Nothing fits.") -> str:
    reasons = [one.message for one in conflict.findings[:1]] or [
        one.message for one in conflict.obstacles
    ]
    further = listing(list(dict.fromkeys(one.label for one in conflict.further)))
    after = [f"If that gave way, {further} would still leave nothing."] * bool(further)
    return " ".join([lead, *(reasons or [conflict.message]), *after])


def _input_warnings(*findings: Iterable[Finding]) -> list[str]:
    return [f"Warning: {one.message}" for one in say.input_warnings(*findings)]


def _notes(findings: Iterable[Finding]) -> list[str]:
    return [one.message for one in findings if one.rule in _NOTES]


def _not_judged(answer: Verdict) -> bool:
    return any(one.rule == "not-judged" for one in answer.findings)


def _performs(sizing: Sizing | None) -> str:
    if sizing is None:
        return ""
    life = f"a life of {life_text(sizing.life_km)}" if sizing.life_km else "an unlimited life"
    life = life if sizing.life_rated else "no rated life"
    if km := _less_with_preload(sizing):
        life += f" ({life_text(km)} once its preload is counted)"
    return f", with {life} and a static safety of {rounded_down(sizing.static_safety)}"


def _less_with_preload(sizing: Sizing) -> float | None:
    km = sizing.life_with_preload_km
    return km if km and life_text(km) != life_text(sizing.life_km) else None


def _lines(findings: Iterable[Finding], severity: str) -> list[str]:
    return [
        f"{one.message} {one.fix or ''}".strip() for one in findings if one.severity == severity
    ]


def _warnings(guides: Sequence[Guide], shared: Sequence[Finding]) -> list[str]:
    """Those of the whole answer, and each further rule in its words for the first guide it hits."""
    by_rule: dict[str, dict[str, Finding]] = {}
    for guide in guides:
        for finding in guide.findings:
            if finding.severity == "warning" and finding not in shared:
                by_rule.setdefault(finding.rule, {}).setdefault(guide.model, finding)
    told = _lines(shared, "warning")
    for found in by_rule.values():
        first, *others = _lines(found.values(), "warning")
        differ = " (the figures are the first's)" * any(one != first for one in others)
        told.append(f"{listing([*found])}{differ}: {first}")
    return told


def _offer(guide: Guide | Verdict) -> Offer:
    offer = Offer(order_code=guide.order_code[:200], sets=guide.sets)
    offer.state_on_order = say.state_on_order(guide)
    offer.also_order = say.also_order(guide)
    if guide.dimensions:
        offer.height_mm, offer.width_mm = guide.dimensions.height_mm, guide.dimensions.width_mm
    if sizing := guide.sizing:
        life, safety = sizing.life_km, sizing.static_safety
        offer.life_km = (
            floored(life) if life is not None else "unlimited" if sizing.life_rated else "not rated"
        )
        offer.life_with_preload_km = (km := _less_with_preload(sizing)) and floored(km)
        offer.life_h = sizing.life_h and floored(sizing.life_h)
        offer.static_safety = "unlimited" if safety is None else floored(safety)
    return offer


def _picked(pick: Pick, laid_out: bool) -> Picked:
    order = _offer(pick).model_dump(include=set(Picked.model_fields))
    layout = None
    if laid_out and pick.layout and say.layout(pick):
        layout = pick.layout.model_dump(include=LAYOUT_FIGURES, exclude_none=True)
    return Picked(
        **order | {"cost": pick.cost, "why": pick.why}, labels=[*pick.labels], layout=layout
    )


def _ranked(result: Result) -> Offer:
    more = {"cost": result.cost, "cost_note": result.cost_note, "why": result.why}
    return _offer(result).model_copy(update=more)


def _value(one: OptionValue, explained: bool) -> Value:
    if not one.available:
        return Value(value=one.value, blocked_because=one.reasons[0].message, freed_by=one.freed_by)
    return Value(
        value=one.value,
        label=one.label,
        count=one.count,
        least_cost=one.least_cost,
        best_life_km=one.best_life_km and floored(one.best_life_km),
        explanation=one.explanation if explained else None,
    )

"""From the library's answers to briefs."""

from collections.abc import Iterable, Sequence
from typing import Any

from configurator import (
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
    Sizing,
    further_parts,
)
from configurator.errors import Problem, did_you_mean, quoted
from configurator.figures import figure, floored, listing, rounded_down
from configurator_api.chatbots.briefs import Checked, Choices, Offer, Ranking, Sheet, Value

_REPLACEMENTS = 3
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
_FOR_THE_AXIS = "What does the axis carry, and over what stroke? With that it can be sized."


def of_recommendation(answer: Recommendation) -> Ranking:
    if answer.conflict:
        summary = _told(answer.conflict)
    elif answer.results:
        first = answer.results[0]
        best = "The cheapest" if answer.rank == "cost" else "The longest-lived"
        lead = (
            f"Number {first.rank}"
            if answer.offset
            else "The best match"
            if answer.gave_way
            else best
        )
        fit = "model fits" if answer.total_models == 1 else "models fit"
        summary = (
            f"{answer.total_models} {fit}. {lead} is {first.order_code}{_performs(first.sizing)}."
        )
    else:
        summary = f"There are no more than {answer.total_models} results."
    others = [
        f"{one.kind}: {_told(one.conflict)}"
        for one in answer.kinds
        if one.conflict and answer.total
    ]
    return Ranking(
        **_shared(answer, summary, answer.assumptions, answer.conflict),
        warnings=[*_lines(answer.findings, "warning"), *_warnings(answer.results), *others],
        total=answer.total,
        results=[_ranked(one) for one in answer.results],
        next_offset=answer.next_offset,
    )


def of_explanation(answer: Explanation) -> Ranking:
    results = [answer.result] if answer.result else []
    summary = answer.message
    if answer.conflict:
        summary = _told(answer.conflict, f"{answer.model} doesn't fit.")
    return Ranking(
        **_shared(answer, summary, answer.assumptions, answer.conflict),
        warnings=[*_lines(answer.findings, "warning"), *_warnings(results)],
        total=len(results),
        results=[_ranked(one) for one in results],
    )


def of_verdict(answer: Verdict) -> Checked:
    errors = [one.message for one in answer.findings if one.severity == "error"]
    summary = f"{answer.order_code} is valid{_performs(answer.sizing)}."
    if errors:
        summary = f"{answer.order_code[:200]} is not valid. {errors[0]}"
        summary += (
            f" The nearest that passes is {answer.suggestions[0]}." if answer.suggestions else ""
        )
    offer = _offer(answer)
    if quote := answer.quote:
        offer.cost = quote.total
        offer.cost_note = (
            "No price for every part" if quote.total is None else f"In {quote.currency}"
        )
    return Checked(
        **_shared(answer, summary, answer.assumptions),
        valid=answer.valid,
        errors=_lines(answer.findings, "error"),
        warnings=_lines(answer.findings, "warning"),
        guide=offer,
        suggestions=answer.suggestions,
    )


def of_replacements(answer: Replacements) -> Ranking:
    code, valid = answer.original.order_code[:200], [one for one in answer.results if one.valid]
    summary = " ".join(
        [f"No valid replacement for {code} was found.", *_lines(answer.findings, "error")]
    )
    if valid:
        summary = f"{listing([one.order_code for one in valid], 'or')} can replace {code}."
    shown = (valid or answer.results)[:_REPLACEMENTS]
    offers = [_offer(one) for one in shown]
    for offer, one in zip(offers, shown, strict=True):
        offer.differences = _lines(one.findings, "error")
        offer.differences += [c.message for c in one.differences if c.severity != "info"]
    shared = _shared(answer, summary, answer.original.assumptions)
    return Ranking(**shared, warnings=_warnings(shown), total=len(valid), results=offers)


def of_options(answer: Options, variable: str | None) -> Choices:
    if variable is not None and variable not in answer.options:
        message = f"There is no {quoted(variable)} here. {did_you_mean(variable, answer.options)}"
        raise InputError([Problem("variable", message)])
    question = answer.next_question
    summary = f"{answer.total:,} configurations are possible."
    if answer.conflict:
        summary = _told(answer.conflict)
    elif answer.order_code:
        summary = f"One configuration is left: {answer.order_code}."
    if answer.missing:
        summary += " Nothing is sized yet, so life and safety are not checked."
    shared = _shared(answer, summary, answer.assumptions, answer.conflict)
    if not answer.conflict:
        asked = (
            [_QUESTIONS[field] for field in answer.missing]
            if answer.missing
            else shared["ask_next"][:1]
        )
        shared["ask_next"] = [question.question, *asked] if question else asked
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
    if conflict:
        asked = [
            f"Could you {one.message[0].lower()}{one.message[1:-1]}?" for one in conflict.repairs
        ]
    return {
        "summary": summary,
        "assumptions": [
            f"{listing(a.kinds)}: {a.message}" if a.kinds else a.message for a in assumptions
        ],
        "ask_next": asked if assumptions or conflict else [_FOR_THE_AXIS],
        "repairs": conflict.repairs if conflict else [],
        "catalog_version": answer.catalog_version,
        "full": answer,
    }


def _told(conflict: Conflict, lead: str = "Nothing fits.") -> str:
    reasons = [one.message for one in conflict.findings[:1]] or [
        one.message for one in conflict.obstacles
    ]
    return " ".join([lead, *(reasons or [conflict.message])])


def _performs(sizing: Sizing | None) -> str:
    if sizing is None:
        return ""
    life = f"a life of {rounded_down(sizing.life_km)} km" if sizing.life_km else "an unlimited life"
    life = life if sizing.life_rated else "no rated life"
    return f", with {life} and a static safety of {rounded_down(sizing.static_safety)}"


def _lines(findings: Iterable[Finding], severity: str) -> list[str]:
    return [
        f"{one.message} {one.fix or ''}".strip() for one in findings if one.severity == severity
    ]


def _warnings(guides: Sequence[Guide]) -> list[str]:
    """Each rule once, in the words that it has for the first guide that it concerns."""
    by_rule: dict[str, tuple[Finding, list[str]]] = {}
    for guide in guides:
        for finding in (one for one in guide.findings if one.severity == "warning"):
            by_rule.setdefault(finding.rule, (finding, []))[1].append(guide.model)
    return [f"{listing(models)}: {_lines([one], 'warning')[0]}" for one, models in by_rule.values()]


def _offer(guide: Guide | Verdict) -> Offer:
    offer = Offer(order_code=guide.order_code[:200], sets=guide.sets)
    offer.state_on_order = [note for part in guide.parts for note in part.state_on_order]
    offer.also_order = [
        f"{p.quantity} x {p.code}" for p in further_parts(guide.order_code, guide.parts)
    ]
    if guide.dimensions:
        offer.height_mm, offer.width_mm = guide.dimensions.height_mm, guide.dimensions.width_mm
    if sizing := guide.sizing:
        life, safety = sizing.life_km, sizing.static_safety
        offer.life_km = (
            floored(life) if life is not None else "unlimited" if sizing.life_rated else "not rated"
        )
        offer.life_h = sizing.life_h and floored(sizing.life_h)
        offer.static_safety = "unlimited" if safety is None else floored(safety)
    return offer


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

"""The state of the options, and a model's standing, as text."""

from collections.abc import Iterator, Sequence

from configurator.answers import Explanation, MachineQuestion, Options, OptionValue, Variable
from configurator.application.labels import field_label
from configurator.cli.layout import paragraph, stacked, table
from configurator.cli.remarks import assumed_text, conflict_text, findings_text, input_warnings_text
from configurator.cli.text import result_text
from configurator.figures import listing
from configurator.output import summary
from configurator.output.report.wording import life

_TOLD = 4  # blocked values of a variable whose reasons are printed unasked


def options(answer: Options, details: bool, every_assumption: bool) -> str:
    head = [f"{answer.total:,} configuration{'s are' if answer.total != 1 else ' is'} left."]
    if answer.order_code:
        head.append(f"Order code: {answer.order_code}")
    if answer.machine_question:
        head += _about_the_machine(answer.machine_question)
    if question := answer.next_question:
        when = "Then" if answer.machine_question else "Next"
        head.append(f"{when}: {question.question} (choices.{question.name})")
    if answer.missing:
        head.append(f"Nothing is sized without {listing([*map(field_label, answer.missing)])}.")
    cost = (
        f"in {answer.currency}" if answer.currency else "an estimate: a relative index, not a price"
    )
    return stacked(
        conflict_text("Nothing fits.", answer.conflict) if answer.conflict else "\n".join(head),
        *(_variable(one, answer.options[one.name], details) for one in answer.variables),
        f"* is chosen. A value's figures hold if it replaces that choice.\nCost is {cost}.",
        findings_text(answer.findings),
        assumed_text(answer.assumptions, details or every_assumption),
    )


def _about_the_machine(question: MachineQuestion) -> Iterator[str]:
    yield f"Next: {question.question} ({question.field})"
    width = max((len(one.value) for one in question.values), default=0)
    for one in question.values:
        yield paragraph(f"{one.label}. {one.explanation}", f"  {one.value:<{width}}  ")


def explanation(answer: Explanation, every_assumption: bool) -> str:
    result = answer.result
    doubts = summary.input_warnings(answer.findings, result.findings if result else ())
    told = paragraph(answer.message.removesuffix(result.why if result else ""))
    if result:
        rest = [one for one in result.findings if one not in doubts]
        result = result.model_copy(update={"findings": rest})
    return stacked(
        conflict_text("Not listed.", answer.conflict) if answer.conflict else told,
        input_warnings_text(doubts),
        result_text(result, f"#{result.rank}") if result else "",
        findings_text([one for one in answer.findings if one not in doubts]),
        assumed_text(answer.assumptions, every_assumption),
    )


def _variable(variable: Variable, values: Sequence[OptionValue], details: bool) -> str:
    title = f"{variable.label} (choices.{variable.name}): {variable.state}"
    rows = [
        [f"{'* ' * one.chosen}{one.value}", one.label * (one.label != one.value), f"{one.count:,}"]
        + ["-" if one.least_cost is None else f"{one.least_cost:,.1f}"]
        + ["-" if one.best_life_km is None else life(one.best_life_km)]
        for one in values
        if one.available
    ]
    headers = ["Value", "", "Configurations", "Least cost", "Best life, km"]
    blocked = [one for one in values if not one.available]
    lines = [title, *([table(headers, rows, {0, 1})] if rows else []), *_blocked(blocked, details)]
    return "\n".join(lines)


def _blocked(values: Sequence[OptionValue], details: bool) -> Iterator[str]:
    if len(values) > _TOLD and not details:
        names = ", ".join(str(one.value) for one in values)
        yield paragraph(f"{names}. Reasons with --details.", "  Blocked: ")
        return
    for one in values:
        freed = [f"Dropping {listing(one.freed_by, 'or')} frees it."] if one.freed_by else []
        text = " ".join([*(reason.message for reason in one.reasons), *freed])
        yield paragraph(text, f"  {one.value} is blocked: ", "    ")

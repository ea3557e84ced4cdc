"""An application's choices, as rules like any other."""

from collections.abc import Mapping, Sequence
from typing import Any

from configurator.answers import Finding
from configurator.application import Choices
from configurator.engine.facts import NORMAL
from configurator.engine.kind import Kind
from configurator.engine.rules import Rule, RuleText, make_rule
from configurator.errors import InputError, Problem, did_you_mean, quoted
from configurator.figures import listing

SOURCE = "The application"


def spelt_choices(
    choices: Choices, kinds: Sequence[Kind[Any]]
) -> tuple[dict[str, Any], list[Finding]]:
    """The choices in the catalogue's spelling, and a warning for each value that it lacks.

    A list may name such values beside known ones. A choice with no known value is an error.
    """
    chosen: dict[str, Any] = {}
    findings, problems = [], []
    for variable, given in choices:
        if isinstance(given, tuple):
            chosen[variable], complaints = _symbols(variable, given, kinds)
            if not chosen[variable]:
                problems += [Problem(f"choices.{variable}", text) for text in complaints]
            findings += [
                Finding(rule="choice-unknown", severity="warning", message=text, source=SOURCE)
                for text in complaints
            ]
        elif given is not None:
            chosen[variable] = given
    if problems:
        raise InputError(problems)
    return chosen, findings


def choice_rules(chosen: Mapping[str, Any], kind: Kind[Any]) -> list[Rule]:
    """A rule for each choice that binds this kind. A variable that it lacks counts as "normal"."""
    rules = []
    for variable, wanted in chosen.items():
        field = variable if variable == "kind" else f"choices.{variable}"
        fact = kind.facts.get(variable)
        test: dict[str, Any]
        if fact is None:
            if wanted is False or (isinstance(wanted, list) and NORMAL in wanted):
                continue
            test = {
                "forbid": {"kind": kind.name},
                "detail": f"The kind {{kind}} has no {variable}.",
            }
        elif isinstance(wanted, bool):  # accessories have rules of their own
            continue
        else:
            held = (
                [v for v in wanted if v in (fact.values or ())]
                if isinstance(wanted, list)
                else wanted
            )
            test = {"require": {variable: held}, "detail": f"The {variable} is {{{variable}}}."}
        text = RuleText(
            id=f"chosen-{variable.replace('_', '-')}",
            severity="error",
            reason=f"The application chooses {variable} {shown(wanted)}.",
            fix=f"Change the code, or {field}.",
            source=SOURCE,
            field=field,
            **test,
        )
        rules.append(make_rule(text, kind.facts))
    return rules


def shown(wanted: list[str] | float | bool) -> str:
    if isinstance(wanted, list):
        return listing(wanted, "or")
    return str(wanted).lower() if isinstance(wanted, bool) else f"{wanted:.0f}"


def _symbols(
    variable: str, given: tuple[str, ...], kinds: Sequence[Kind[Any]]
) -> tuple[list[str], list[str]]:
    """The given values in the catalogue's spelling, and a sentence on each that it lacks."""
    spelling = {
        value.casefold(): value
        for kind in kinds
        for value in (kind.facts[variable].values or () if variable in kind.facts else [NORMAL])
    }
    known, complaints = [], []
    for value in given:
        if symbol := spelling.get(value.strip().casefold()):
            known.append(symbol)
        else:
            hint = did_you_mean(value, spelling.values())
            of = f"For the kind {listing([kind.name for kind in kinds], 'or')}"
            complaints.append(
                f"{of}, the catalogue has no {variable} {quoted(value)}. {hint}".strip()
            )
    return known, complaints

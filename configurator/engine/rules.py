"""Rules: their file format, the rows that break them, and the findings that say so."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Self

import numpy as np
from pydantic import BeforeValidator, Field, model_validator

from configurator.answers import SEVERITIES, Finding, Severity
from configurator.application import KIND_NAMES
from configurator.application.fields import listed
from configurator.arrays import Mask
from configurator.engine.conditions import Condition, Join, Not, known_fact, parse_condition
from configurator.engine.facts import Fact, Rows
from configurator.errors import InputError, Problem
from configurator.figures import figure, life_text, rounded_down, rounded_up
from configurator.reading.documents import Document
from configurator.reading.validation import FormatVersion, Strict, refusal, validate

_PLACEHOLDER = re.compile(r"\{(\w+)(:down|:up|:life)?\}")

_FORMS: dict[str | None, Callable[[float], str]] = {
    None: figure,
    ":down": rounded_down,
    ":up": rounded_up,
    ":life": life_text,
}
_WORTH_OF_A_WARNING = 5  # percent of the cost
Text = Annotated[str, Field(min_length=1)]


class RuleText(Strict):
    """A rule as it is written. Its texts may name facts, as in "{model}" or "{life_km:down}"."""

    id: Annotated[str, Field(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$")]
    severity: Severity
    when: dict[str, Any] | None = None
    require: dict[str, Any] | None = None
    forbid: dict[str, Any] | None = None
    detail: Text | None = None
    """What is wrong with one configuration, with its figures."""
    reason: Text
    """Why the rule exists. It reads by itself, and names no facts."""
    fix: Text | None = None
    source: Text
    field: Text | None = None
    """The part of the application that brings the rule into play."""
    weight: Annotated[int, Field(ge=0, le=100)] = 0
    """Makes it advice: a guide that breaks less weight fits better, whatever it costs."""
    worth_percent: Annotated[float, Field(ge=0, le=1000)] | None = None
    """What it is worth paying to keep it. Left out: 5 for a warning, and otherwise 0."""

    @property
    def worth(self) -> float:
        """As a share of the cost."""
        usual = _WORTH_OF_A_WARNING * (self.severity == "warning")
        return (usual if self.worth_percent is None else self.worth_percent) / 100

    @model_validator(mode="after")
    def _has_one_test(self) -> Self:
        if self.require is not None and self.forbid is not None:
            raise refusal(("forbid", "Give this or require, not both."))
        if self.when is None and self.require is None and self.forbid is None:
            raise refusal(("when", "A rule needs when, require or forbid."))
        if _PLACEHOLDER.search(self.reason):
            raise refusal(("reason", "It can't name facts. Put the figures in detail."))
        return self


class RuleFile(Strict):
    format_version: FormatVersion = 1
    kind: (
        Annotated[tuple[str, ...], BeforeValidator(listed, json_schema_input_type=str | list[str])]
        | None
    ) = None
    """The kinds of product that the rules hold for, or `all`."""
    rules: tuple[RuleText, ...]


@dataclass(frozen=True)
class Rule:
    text: RuleText
    broken_if: Condition
    when: Condition | None
    test: Condition | None
    """What it requires or forbids."""
    options: frozenset[str]
    """The option variables that it ties together."""
    fixed: bool
    """The catalogue alone decides it."""

    def scope(self, facts: Mapping[str, Fact[Any]], case: Any) -> frozenset[str]:
        """Those of its options that make a difference in this case."""
        if len(self.options) < 2:
            return self.options
        return frozenset().union(*(facts[name].scope(case) for name in self.broken_if.names()))

    def broken(self, rows: Rows[Any]) -> Mask | None:
        """The rows that break it, or None if there are none or it can't be told."""
        truth = self.broken_if.test(rows)
        if isinstance(truth, np.ndarray):
            return truth if np.count_nonzero(truth) else None
        return np.ones(len(rows), dtype=bool) if truth else None

    def may_apply(self, rows: Rows[Any]) -> bool:
        """False where the application alone shows that no row breaks it."""
        return all(part.test(rows) for part in _plain_parts(self.broken_if, rows.facts))

    def findings(self, rows: Rows[Any], at: Sequence[int]) -> list[Finding]:
        """What the rule has to say about each of these rows."""
        text = self.text
        message = f"{text.detail} {text.reason}" if text.detail else text.reason
        texts = (fill(template, rows, at) for template in (message, text.source, text.fix or ""))
        return [
            Finding(rule=text.id, severity=text.severity, message=m, source=s, fix=fix or None)
            for m, s, fix in zip(*texts, strict=True)
        ]


def _plain_parts(condition: Condition, facts: Mapping[str, Fact[Any]]) -> Iterator[Condition]:
    """Those that must hold for the condition to hold, and are the same for all rows."""
    if isinstance(condition, Join) and not condition.any:
        for part in condition.parts:
            yield from _plain_parts(part, facts)
    elif all(facts[name].plain for name in condition.names()):
        yield condition


def fill(template: str, rows: Rows[Any], at: Sequence[int]) -> list[str]:
    """The template for each of these rows, with its facts in the placeholders."""
    if "{" not in template:
        return [template] * len(at)
    first, *rest = _PLACEHOLDER.split(template)
    texts = [first] * len(at)
    for name, form, after in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        values = rows.column(name)
        texts = [t + _shown(values[row], form) + after for t, row in zip(texts, at, strict=True)]
    return texts


def _shown(value: Any, form: str | None) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, tuple):
        return ", ".join(value)
    if value is None or math.isnan(value):
        return "(not known)"
    return _FORMS[form](value)


def findings_by_row(rules: Iterable[Rule], rows: Rows[Any]) -> list[list[Finding]]:
    found: list[list[Finding]] = [[] for _ in range(len(rows))]
    for rule in rules:
        if (broken := rule.broken(rows)) is not None:
            at = broken.nonzero()[0].tolist()
            for row, finding in zip(at, rule.findings(rows, at), strict=True):
                found[row].append(finding)
    return found


def make_rule(text: RuleText, facts: Mapping[str, Fact[Any]]) -> Rule:
    """Raises ValueError if the rule names a fact or a value that doesn't exist."""
    when, require, forbid = (
        None if part is None else parse_condition(part, facts)
        for part in (text.when, text.require, text.forbid)
    )
    for template in (text.detail, text.fix, text.source):
        for name, _ in _PLACEHOLDER.findall(template or ""):
            known_fact(name, facts)
    broken_if = Join(tuple(part for part in (when, require and Not(require), forbid) if part))
    used = [facts[name] for name in broken_if.names()]
    options = frozenset(option for fact in used for option in fact.options)
    return Rule(text, broken_if, when, require or forbid, options, all(fact.fixed for fact in used))


def on_thks_scale(text: RuleText, facts: Mapping[str, Fact[Any]]) -> RuleText:
    """The rule with THK's preload and accuracy symbols standing for every maker's like classes.

    Rexroth's C0 is no preload, and HIWIN's like class is ZB. A rule that was written with THK in
    mind must take neither for what it isn't. One that names its maker or series is left as it is.
    """

    def widened(condition: Any) -> Any:
        if not isinstance(condition, dict):
            return [*map(widened, condition)] if isinstance(condition, list) else condition
        found, more = {}, []
        for key, value in condition.items():
            if (fact := facts.get(f"{key}_as_thk")) and not isinstance(value, dict):
                own = [v for v in listed(value) if v not in (fact.values or ())]
                like = [v for v in listed(value) if v not in own]
                parts = [{name: v} for name, v in ((key, own), (f"{key}_as_thk", like)) if v]
                more.append({"not": {"any": parts}})
            else:
                found[key] = widened(value) if key in ("any", "not") else value
        return {"not": {"any": [*more, *[{"not": found}] * bool(found)]}} if more else found

    if (text.when or {}).keys() & {"maker", "series"}:
        return text
    parts = {name: widened(getattr(text, name)) for name in ("when", "require", "forbid")}
    return text.model_copy(update=parts)


def rule_texts(document: Document) -> Iterator[tuple[Sequence[str] | None, RuleText, int | None]]:
    """Each rule of a file, with the kinds that the file names, if any, and its line."""
    bare = isinstance(document.data, list)
    whole = document.under("rules") if bare else document
    file = validate(RuleFile, whole)
    kinds = KIND_NAMES if file.kind == ("all",) else file.kind
    if not set(kinds or ()) <= set(KIND_NAMES):
        message = f"Must be all, or some of: {', '.join(KIND_NAMES)}."
        raise InputError([Problem("kind", message, whole.line_of(["kind"]))], document.origin)
    for index, text in enumerate(file.rules):
        yield kinds, text, whole.line_of(["rules", index])


def load_rules(
    documents: Sequence[Document], facts_by_kind: Mapping[str, Mapping[str, Fact[Any]]]
) -> dict[str, list[Rule]]:
    """The rules of each of these kinds of product, errors first."""
    rules: dict[str, list[Rule]] = {kind: [] for kind in facts_by_kind}
    ids: set[str] = set()
    for document in documents:
        for kinds, text, line in rule_texts(document):
            try:
                if text.id in ids:
                    raise ValueError("Another rule has this id.")
                for kind in rules.keys() & (kinds or rules):
                    rules[kind].append(make_rule(text, facts_by_kind[kind]))
            except ValueError as error:
                raise InputError([Problem(text.id, str(error), line)], document.origin) from None
            ids.add(text.id)
    return {kind: gravest_first(found) for kind, found in rules.items()}


def gravest_first(rules: Iterable[Rule]) -> list[Rule]:
    return sorted(rules, key=lambda rule: SEVERITIES.index(rule.text.severity))

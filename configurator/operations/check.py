"""From an order code to a verdict."""

from collections.abc import Iterable
from typing import Any

from configurator.answers import SEVERITIES, CodeSegment, Finding, Guide, Verdict, no_errors
from configurator.application import ApplicationLike, load_application
from configurator.application.open_figures import allowed
from configurator.catalog import Catalog, Offering, default_catalog
from configurator.engine.choices import choice_rules, spelt_choices
from configurator.engine.facts import Rows
from configurator.engine.kind import UnreadableCodeError
from configurator.engine.margins import margins_by_row
from configurator.engine.rules import findings_by_row, make_rule, on_thks_scale
from configurator.errors import require_text
from configurator.figures import listing
from configurator.mechanics.axis import Axis
from configurator.operations.nearest_codes import nearest_codes
from configurator.operations.plausibility import input_findings
from configurator.parts_list.vocabulary import vocabulary
from configurator.products.common.assumptions import weightiest_first

MAX_SUGGESTIONS = 5
NEAREST = 3
_WORTH_SIFTING = 3  # codes, from which on the rules that the application leaves idle are dropped
NOT_JUDGED = Finding(
    rule="not-judged",
    severity="warning",
    message="The code may well be right, but we hold no figures for it, so nothing is confirmed.",
    source="The catalogue",
    fix="Check it in the maker's catalogue, add the series to your own data, or give its "
    "dimensions to `replace` to find a guide that bolts on.",
)


def check(
    order_code: str, application: ApplicationLike | None = None, *, catalog: Catalog | None = None
) -> Verdict:
    """Every rule that an order code breaks, and its sizing if there is an application.

    A code that can't be read is a finding. Raises InputError if the application can't be used.
    """
    require_text("order_code", order_code)
    catalog = catalog or default_catalog()
    offering = catalog.offering_of(order_code)
    axis = None if application is None else Axis(load_application(application))
    code, suggestions = order_code.encode(errors="replace").decode(), list[str]()
    if accessory := offering.kind.check_accessory(order_code, axis):
        code, findings = accessory
    else:
        examiner = Examiner(offering, axis, catalog)
        try:
            return _verdict(examiner, order_code)
        except UnreadableCodeError as error:
            finding, suggestions = examiner.unreadable(error)
            foreign = not catalog.claimant(order_code) and vocabulary().lacking(order_code)
            if foreign:
                said = {"rule": "series-unknown", "message": foreign, "fix": None}
                finding, suggestions = finding.model_copy(update=said), []
            findings = [finding, *[NOT_JUDGED] * bool(foreign or not error.judged)]
    return Verdict(
        valid=no_errors(findings),
        order_code=code,
        findings=findings,
        suggestions=suggestions,
        catalog_version=catalog.version,
    )


class Examiner:
    """Checks codes of one kind, against one axis or none.

    An application that names no kind takes that of the code.
    """

    def __init__(self, offering: Offering, axis: Axis | None, catalog: Catalog) -> None:
        axis = axis and catalog.with_use(axis)
        self.offering, self.kind, self.axis, self.catalog = offering, offering.kind, axis, catalog
        self._rules = list(offering.rules)
        self._remarks: list[Finding] = []
        self._examined = 0
        if axis:
            draft = axis.draft
            kinds = [self.kind, *(catalog.offerings[name].kind for name in draft.kinds)]
            chosen, self._remarks = spelt_choices(axis.choices, list(dict.fromkeys(kinds)))
            self._remarks[:0] = input_findings(draft)
            rules = choice_rules(chosen, self.kind)
            if not (axis.choices.maker or axis.choices.series):  # it was written with THK in mind
                facts = self.kind.facts
                rules = [make_rule(on_thks_scale(rule.text, facts), facts) for rule in rules]
            self._rules[:0] = rules
            if "kind" in draft.model_fields_set:
                self._rules[:0] = choice_rules({"kind": list(draft.kinds)}, self.kind, section="")

    def read(self, code: str) -> Rows[Any]:
        """In its best layout, where that is left open. Raises UnreadableCodeError."""
        if not (self.axis and self.axis.layout.is_open):
            return self.kind.read_code(code, self.axis)
        found = (self._widest(code, self.axis, *counts) for counts in self.axis.layout.arrangements)
        return min(found, key=lambda rows: self._faults(rows))

    def _faults(self, rows: Rows[Any]) -> list[int]:
        [findings] = findings_by_row(self._rules, rows)
        return [sum(one.severity == severity for one in findings) for severity in SEVERITIES]

    def _widest(self, code: str, axis: Axis, rails: int, blocks: int) -> Rows[Any]:
        """With the longest block spacing that the code's rail has room for."""

        def at(spacing: float | None) -> Rows[Any]:
            return self.kind.read_code(
                code, axis.changed(layout=axis.layout.settled(rails, blocks, spacing))
            )

        spacings = allowed(axis.layout.block_spacing_mm)
        rows = at(spacings[-1])
        if blocks == 1 or len(spacings) == 1:
            return rows
        if "rail_needed_mm" not in rows.facts:  # on an arc, the room is no plain difference
            return next((one for one in map(at, spacings[::-1]) if not self._faults(one)[0]), rows)
        [needed], [length] = rows.column("rail_needed_mm"), rows.column("rail_length_mm")
        room = (
            spacings[-1] - (needed - length) / (blocks - 1) if needed and length else spacings[-1]
        )
        return at(max((one for one in spacings if one <= room), default=spacings[0]))

    def guide(self, rows: Rows[Any]) -> Guide:
        """The row of a code, with all its findings."""
        self._examined += 1
        if self._examined == _WORTH_SIFTING and not (self.axis and self.axis.layout.is_open):
            self._rules = [rule for rule in self._rules if rule.may_apply(rows)]
        [findings] = findings_by_row(self._rules, rows)
        return self.kind.guides(rows, [findings + self._remarks])[0]

    def examine(self, code: str) -> Guide:
        return self.guide(self.read(code))

    def unreadable(self, error: UnreadableCodeError) -> tuple[Finding, list[str]]:
        """The finding on a code that can't be read, and the valid codes that it may have meant."""
        suggestions = _nearest_valid(Examiner(self.offering, None, self.catalog), error.nearby)
        return _with_suggestions(error.finding, suggestions), suggestions

    def nearest(self, rows: Rows[Any], guide: Guide) -> list[str]:
        """The codes that pass and differ least from one that doesn't."""
        draft = self.axis.draft if self.axis else None
        near = nearest_codes(guide, draft, self.catalog, 2 * NEAREST)
        return [*filter(self._passes, dict.fromkeys(self._like(code, rows) for code in near))][
            :NEAREST
        ]

    def _like(self, code: str, rows: Rows[Any]) -> str:
        return self.kind.in_form_of(code, rows) if self.kind.claims(code) else code

    def _passes(self, code: str) -> bool:
        """By itself: the search has held it against the application, but not as a loose part."""
        return no_errors(
            Examiner(self.catalog.offering_of(code), None, self.catalog).examine(code).findings
        )


def _verdict(examiner: Examiner, code: str) -> Verdict:
    kind, axis, rows = examiner.kind, examiner.axis, examiner.read(code)
    guide, pricing = examiner.guide(rows), examiner.offering.pricing
    kind.add_stiffness(rows, [guide])
    guide.findings = sorted([*guide.findings, *examiner.catalog.findings], key=_gravity)
    return Verdict(
        **vars(guide),
        valid=no_errors(guide.findings),
        suggestions=[] if no_errors(guide.findings) else examiner.nearest(rows, guide),
        quote=pricing.quotes(rows, [guide])[0] if pricing else None,
        margins=margins_by_row(examiner.offering.limits, rows)[0],
        segments=[_labelled(one, guide, examiner.offering) for one in kind.segments(rows, guide)],
        workings=kind.workings(rows, guide) if guide.sizing else [],
        stiffness_options=kind.stiffness_options(rows),
        assumptions=weightiest_first(axis, kind.assumptions_of(axis, rows)) if axis else [],
        catalog_version=examiner.catalog.version,
    )


def _gravity(finding: Finding) -> int:
    return SEVERITIES.index(finding.severity)


def _labelled(segment: CodeSegment, guide: Guide, offering: Offering) -> CodeSegment:
    value = getattr(guide.configuration, segment.variable or "", None)
    if segment.variable and not segment.meaning and value is not None:
        series = guide.configuration.series
        label, explanation = offering.labels.value(segment.variable, value, series)
        segment.meaning = (
            f"{offering.labels.variable(segment.variable).label}: {label}. {explanation}".strip()
        )
    return segment


def _nearest_valid(examiner: Examiner, tiers: Iterable[list[str]]) -> list[str]:
    """From the first tier that has any, those with the fewest warnings first."""
    for tier in tiers:
        guides = map(examiner.examine, tier)
        warnings = {
            guide.order_code: sum(finding.severity == "warning" for finding in guide.findings)
            for guide in guides
            if no_errors(guide.findings)
        }
        if warnings:
            return sorted(warnings, key=warnings.__getitem__)[:MAX_SUGGESTIONS]
    return []


def _with_suggestions(finding: Finding, suggestions: list[str]) -> Finding:
    if not suggestions:
        return finding
    fix = f"Did you mean {listing(suggestions, 'or')}? {finding.fix or ''}".strip()
    return finding.model_copy(update={"fix": fix})

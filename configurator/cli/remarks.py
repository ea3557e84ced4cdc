"""Conflicts, findings, margins and assumptions as text."""

from collections.abc import Sequence

from configurator.answers import Assumption, Conflict, Finding, Margin, Obstacle
from configurator.application.labels import field_label
from configurator.cli.layout import paragraph, section, stacked, table
from configurator.output import summary
from configurator.output.report.wording import margin_row, obstacle_name


def conflict_text(lead: str, conflict: Conflict) -> str:
    def line(one: Obstacle) -> str:
        return paragraph(f"{obstacle_name(one)}: {one.message} {one.fix or ''}", "  - ")

    repairs = (paragraph(one.message, "  - ") for one in conflict.repairs)
    return stacked(
        "\n".join([paragraph(f"{lead} {conflict.message}"), *map(line, conflict.obstacles)]),
        section("If that gave way, these would still leave nothing", map(line, conflict.further)),
        findings_text(conflict.findings),
        section("Any one of these repairs gives results", repairs),
    )


def input_warnings_text(doubts: Sequence[Finding], indent: str = "") -> str:
    return "\n".join(
        paragraph(f"{one.message} {one.fix or ''}", f"{indent}Warning {one.rule}: ", f"{indent}  ")
        for one in doubts
    )


def findings_text(findings: Sequence[Finding]) -> str:
    return section("Findings", (finding_text(finding, "") for finding in findings))


def finding_text(finding: Finding, where: str) -> str:
    head = paragraph(f"{finding.severity} {finding.rule}{where}", "  ", "      ")
    lines = [head, paragraph(finding.message, "    ")]
    if finding.fix:
        lines.append(paragraph(finding.fix, "    Fix: "))
    return "\n".join([*lines, paragraph(finding.source, "    Source: ")])


def assumed_text(assumptions: Sequence[Assumption], everything: bool) -> str:
    """Those that may decide the answer. The others are one line, unless all are asked for."""
    decisive, others = summary.assumed(assumptions)
    if not everything and len(others) > 1:
        others = [f"{len(others)} {'more' if decisive else 'defaults'}: see --assumptions."]
    return section("Assumed", (paragraph(line, "  - ") for line in (*decisive, *others)))


def margins_text(margins: Sequence[Margin]) -> str:
    rows = ([*margin_row(one), field_label(one.field)] for one in margins)
    return table(["Margin", "Value", "Limit", "Reserve", "For"], rows, {0, 4}) if margins else ""

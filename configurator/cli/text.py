"""Answers as text."""

from configurator.answers import LintReport, Result, Verdict
from configurator.cli.calculation import calculation, stiffness_options, workings
from configurator.cli.layout import paragraph, section, stacked
from configurator.cli.particulars import particulars, quote_text
from configurator.cli.remarks import assumed_text, findings_text, input_warnings_text, margins_text
from configurator.output import summary


def verdict(answer: Verdict, every_assumption: bool) -> str:
    title = paragraph(f"{answer.order_code}: {'valid' if answer.valid else 'NOT valid'}")
    doubts = summary.input_warnings(answer.findings)
    return stacked(
        "\n".join(
            [title, *filter(None, [input_warnings_text(doubts, "  ")]), *particulars(answer)]
        ),
        findings_text([one for one in answer.findings if one not in doubts]),
        section(
            "The nearest codes that pass",
            (f"  {code}" for code in (answer.configuration and answer.suggestions) or ()),
        ),
        assumed_text(answer.assumptions, every_assumption),
        quote_text(answer.quote),
        margins_text(answer.margins),
        calculation(answer.sizing) if answer.sizing else "",
        stiffness_options(answer.stiffness_options),
        workings(answer.workings),
    )


def lint_report(answer: LintReport) -> str:
    anomalies = [finding for finding in answer.findings if finding.severity != "info"]
    return stacked(
        findings_text(anomalies),
        f"{answer.models} models and {answer.rules} rules: {len(anomalies)} to look at, "
        f"{len(answer.findings) - len(anomalies)} explained in the data files.",
    )


def result_text(result: Result, name: str) -> str:
    return stacked(
        "\n".join(
            [
                f"{name} {result.order_code}",
                paragraph(result.why, "  "),
                *particulars(result),
            ]
        ),
        findings_text(result.findings),
        quote_text(result.quote),
        margins_text(result.margins),
        calculation(result.sizing) if result.sizing else "",
    )

"""Findings that come from the list itself, and from no maker's rule."""

from configurator.answers import Finding, Severity


def about_the_list(
    rule: str, message: str, fix: str | None = None, severity: Severity = "error"
) -> Finding:
    return Finding(rule=rule, severity=severity, message=message, source="The parts list", fix=fix)

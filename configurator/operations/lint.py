"""Checking a catalogue for anomalies of transcription."""

from configurator.answers import SEVERITIES, Finding, LintReport, no_errors
from configurator.catalog import Catalog, default_catalog
from configurator.catalog.company.price_validation import price_anomalies
from configurator.engine.validation import idle_rules, unreachable_options


def lint(*, catalog: Catalog | None = None) -> LintReport:
    """Figures that look mistyped, options that can't be had, idle rules and doubtful prices."""
    catalog = catalog or default_catalog()
    findings = []
    offerings = catalog.offerings.values()
    idle = [
        {anomaly.subject: anomaly for anomaly in idle_rules(one.kind, one.rules)}
        for one in offerings
    ]
    ids = [{rule.text.id for rule in one.rules} for one in offerings]
    # A rule for several kinds needs to apply to only one of them.
    seen = {rule for own, unused in zip(ids, idle, strict=True) for rule in own - unused.keys()}
    for offering, unused in zip(offerings, idle, strict=True):
        kind = offering.kind
        never = [anomaly for rule, anomaly in unused.items() if rule not in seen]
        seen |= unused.keys()
        for anomaly in (
            *kind.anomalies(),
            *unreachable_options(kind, offering.tables),
            *never,
        ):
            accepted = kind.accepts(anomaly)
            fix = "Check it against the source. If it is right, record it under `differences`."
            if anomaly.rule == "rule-never-applies":
                fix = "Mend its condition, or remove it."
            findings.append(
                Finding(
                    rule=anomaly.rule,
                    severity="info" if accepted else "error",
                    message=anomaly.message,
                    source=anomaly.source,
                    fix=None if accepted else fix,
                )
            )
    findings += price_anomalies(catalog)
    findings += [one for one in catalog.findings if one.rule == "price-column-ignored"]
    return LintReport(
        passed=no_errors(findings),
        findings=sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity)),
        models=sum(len(offering.kind.summaries()) for offering in catalog.offerings.values()),
        rules=len(seen),
        catalog_version=catalog.version,
    )

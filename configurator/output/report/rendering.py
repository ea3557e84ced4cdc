"""Filling the report's template."""

import re
from collections.abc import Sequence
from functools import cache
from importlib.metadata import version

from jinja2 import Environment, PackageLoader, StrictUndefined

from configurator.answers import SEVERITIES, Assumption, Pick, Recommendation, Verdict
from configurator.application import Application
from configurator.application.labels import field_label
from configurator.catalog import Catalog
from configurator.figures import figure, rounded_down, words_and_unit
from configurator.mechanics.table_loads import gravity_m_s2
from configurator.output import summary
from configurator.output.drawing.plots import hardest_worked
from configurator.output.drawing.scene import load_holders
from configurator.output.drawing.sheet import Dimensioned, drawing_of
from configurator.output.report import wording

MAX_LOAD_ROWS = 3000  # blocks times parts of the cycle: some 60 pages


def render(
    application: Application,
    guide: Verdict | None,
    ranking: Recommendation | None,
    picks: Sequence[Pick],
    catalog: Catalog,
    head: dict[str, str],
    dimensioned: Dimensioned | None,
) -> str:
    """`ranking` is where the guide came from, if its code wasn't given.

    With `picks`, the guide is the first of them.
    """
    sizing = guide.sizing if guide else None
    findings = list(guide.findings) if guide else []
    if ranking:
        more = [*ranking.findings, *(ranking.conflict.findings if ranking.conflict else ())]
        others = {one.rule for one in findings if one.rule == "load-position-unknown"}
        findings += [one for one in more if one not in findings and one.rule not in others]
    assumptions = guide.assumptions if guide else ranking.assumptions if ranking else []
    if ranking and picks:
        assumptions = [*filter(_of_the_search, ranking.assumptions), *assumptions]
        assumptions = list({one.message: one for one in assumptions}.values())
    html = (
        _templates()
        .get_template("report.html")
        .render(
            application=application,
            guide=guide,
            sizing=sizing,
            ranking=ranking,
            findings=sorted(findings, key=lambda one: SEVERITIES.index(one.severity)),
            doubts=summary.input_warnings(findings),
            picks=picks,
            assumed=summary.assumed(assumptions),
            laid_out=summary.layout_was_ours(application, assumptions),
            use=catalog.uses[application.use].label if application.use else None,
            drawing=drawing_of(application, guide),
            head=head,
            dimensioned=dimensioned,
            holders=list(load_holders(application)),
            gravity=gravity_m_s2(application.layout),
            listed=hardest_worked(sizing, MAX_LOAD_ROWS // len(sizing.phases)) if sizing else [],
            sources=_sources(guide, catalog),
            catalog_version=catalog.version,
            version=version("linear-guide-configurator"),
        )
    )
    return html.encode(errors="replace").decode()


def _of_the_search(one: Assumption) -> bool:
    """The realistic case and the makers searched, which a check of the pick knows nothing of."""
    return one.field in ("layout", "masses", "choices.maker")


def _sources(guide: Verdict | None, catalog: Catalog) -> list[str]:
    """Where the ratings and dimensions of its model are printed."""
    if not (guide and guide.kind and guide.model):
        return []
    sheet = catalog.offerings[guide.kind].kind.datasheet(guide.model)
    places: dict[str, list[str]] = {}
    for table, source in getattr(sheet, "sources", {}).items():
        name = words_and_unit(table.partition(".")[0])[0]
        book = re.match(r".*?, [0-9]{4}(?=, )|", source)
        place = source[book.end() :].strip(", .") if book else source
        places.setdefault(book[0] if book else "", []).append(f"{name}: {place}")
    return [f"{book}{'. ' * bool(book)}{'; '.join(own)}." for book, own in places.items()]


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=PackageLoader("configurator.output.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals |= {"say": wording, "summary": summary}
    templates.filters |= {
        "figure": figure,
        "down": rounded_down,
        "load": wording.load,
        "label": field_label,
        "exact": wording.exact,
    }
    return templates

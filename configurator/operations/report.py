"""From an application to a calculation report."""

import datetime
from dataclasses import dataclass

from configurator.answers import Rank, Result
from configurator.application import Application, ApplicationLike, load_application
from configurator.application.layout import LAYOUT_FIGURES
from configurator.catalog import Catalog, default_catalog
from configurator.errors import InputError, Problem, printable, require_text
from configurator.operations.check import check
from configurator.operations.export import dimensioned_drawing
from configurator.operations.recommend import check_page, recommend

LONGEST_NAME = 200


@dataclass(frozen=True)
class Report:
    html: str
    passed: bool
    """There is a guide, and it breaks no rule."""


def report(
    application: ApplicationLike,
    order_code: str | None = None,
    rank: Rank | None = None,
    *,
    project: str = "",
    author: str = "",
    date: datetime.date | None = None,
    catalog: Catalog | None = None,
) -> str:
    """The calculation of one guide, as an HTML document that needs no other file.

    Without a code it is of the recommended pick, or with a rank of the first result by that rank.
    If the guide fails, or nothing fits, the report says so and why. Its date is today unless one is
    given, and a project or author that is left out is a line to write on. Raises InputError if an
    argument can't be used.
    """
    catalog = catalog or default_catalog()
    return written_report(application, order_code, rank, catalog, project, author, date).html


def written_report(
    application: ApplicationLike,
    order_code: str | None,
    rank: Rank | None,
    catalog: Catalog,
    project: str = "",
    author: str = "",
    date: datetime.date | None = None,
) -> Report:
    from configurator.output.report.rendering import (
        render,  # other commands start faster without it
    )

    check_page("cost" if rank is None else rank, 1, 0)
    if not isinstance(date, datetime.date | None):
        raise InputError([Problem("date", "Must be a datetime.date.")])
    head = {"Project": _name("project", project), "Author": _name("author", author)}
    head["Date"] = (date or datetime.date.today()).isoformat()[:10]
    application = load_application(application)
    ranking, picks, sized = None, [], application
    if order_code is None:
        ranking = recommend(application, rank or "cost", 1, catalog=catalog)
        picks = [] if rank else ranking.picks
        for first in (picks or ranking.results)[:1]:
            order_code, sized = first.order_code, _laid_out_for(first, application)
    verdict = None if order_code is None else check(order_code, sized, catalog=catalog)
    dimensioned = dimensioned_drawing(verdict, catalog) if verdict else None
    html = render(application, verdict, ranking, picks, catalog, head, dimensioned)
    return Report(html, passed=bool(verdict and verdict.valid))


def _laid_out_for(result: Result, application: Application) -> Application:
    """With the layout that the search chose, or took for granted."""
    own, given = result.layout, application.layout
    if own is None or not (
        given.is_open or (own.rails, own.blocks_per_rail) != (given.rail_count, given.block_count)
    ):
        return application
    figures = own.model_dump(include=LAYOUT_FIGURES)
    return application.model_copy(update={"layout": given.model_copy(update=figures)})


def _name(field: str, text: str) -> str:
    if len(require_text(field, text)) > LONGEST_NAME:
        raise InputError([Problem(field, f"Longer than {LONGEST_NAME} characters.")])
    return printable(" ".join(text.split()))

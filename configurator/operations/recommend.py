"""From an application to ranked guides."""

from collections.abc import Iterator
from itertools import islice
from typing import get_args

from configurator.answers import (
    Assumption,
    Conflict,
    KindOutcome,
    Pick,
    Rank,
    Recommendation,
    Result,
)
from configurator.application import Application, ApplicationLike, load_application
from configurator.catalog import Catalog, default_catalog
from configurator.errors import InputError, Problem, quoted
from configurator.figures import listing
from configurator.mechanics.axis import Axis
from configurator.operations.picks import candidates, picks_of
from configurator.operations.results import Ranked
from configurator.operations.search import Search, count_models

DEFAULT_LIMIT = 10
_POSITION = "load-position-unknown"
MAX_LIMIT = 1000
MAX_PAGE_LOADS = 400_000  # results times blocks times phases
_BATCHES = 20  # of such a page


def recommend(
    application: ApplicationLike,
    rank: Rank = "cost",
    limit: int = DEFAULT_LIMIT,
    *,
    offset: int = 0,
    all_configurations: bool = False,
    catalog: Catalog | None = None,
) -> Recommendation:
    """The guides that suit an application, best first, and the few that stand out.

    Each model appears once, with its cheapest suitable options, unless `all_configurations`.
    Raises InputError if the application or an argument can't be used.
    """
    answer, rest = recommend_in_parts(application, rank, limit, offset, all_configurations, catalog)
    answer.results += rest
    return answer


def recommend_in_parts(
    application: ApplicationLike,
    rank: Rank,
    limit: int,
    offset: int,
    all_configurations: bool,
    catalog: Catalog | None,
) -> tuple[Recommendation, Iterator[Result]]:
    """The answer with its first result, and the others, of which only a few are held at a time."""
    check_page(rank, limit, offset)
    catalog = catalog or default_catalog()
    application = load_application(application)
    search = Search(Axis(application), catalog)
    listed = search.total if all_configurations else search.total_models
    rest: Iterator[Result] = iter(())
    gave_way: list[str] = []
    picks: list[Pick] = []
    assumed: list[Assumption] = []
    if offset < listed:
        at_once = _results_at_once(application, min(limit, listed - offset))
        ranked = Ranked(search, rank, all_configurations)
        found, assumed = ([], []) if offset else candidates(search)
        rest, gave_way, standing_out = ranked.results(offset, limit, found, at_once)
        picks = picks_of(standing_out, search)
    results = [*islice(rest, 1)]
    conflict, outcomes = _outcomes(search)
    leading = [f for one in (picks or results)[:1] for f in one.findings if f.rule == _POSITION]
    answer = Recommendation.model_construct(
        total=search.total,
        total_models=search.total_models,
        rank=rank,
        offset=offset,
        next_offset=offset + limit if offset + limit < listed else None,
        picks=picks,
        results=results,
        conflict=conflict,
        gave_way=gave_way,
        kinds=outcomes,
        findings=[*leading, *search.findings],
        assumptions=[*assumed, *search.assumptions()],
        catalog_version=catalog.version,
    )
    return answer, rest


def _outcomes(search: Search) -> tuple[Conflict | None, list[KindOutcome]]:
    """Why nothing fits, if so, and how each kind fares."""
    conflict, own, kinds = None, {}, search.by_kind()
    totals = {name: sum(one.total for one in layouts) for name, layouts in kinds.items()}
    if failing := [name for name in kinds if not totals[name]]:
        from configurator.operations.repair import conflict_of, conflict_with_repairs

        conflict = None if search.total else conflict_with_repairs(search)
        own = {name: conflict if len(kinds) == 1 else conflict_of(kinds[name]) for name in failing}
    return conflict, [
        KindOutcome(
            kind=name,
            total=totals[name],
            total_models=count_models(layouts),
            conflict=own.get(name),
        )
        for name, layouts in kinds.items()
    ]


def check_page(rank: str, limit: int, offset: int) -> None:
    problems = []
    if rank not in get_args(Rank):
        problems.append(
            Problem(
                "rank",
                f"Must be {listing([*map(repr, get_args(Rank))], 'or')}, not {quoted(rank)}.",
            )
        )
    if not isinstance(limit, int) or not 1 <= limit <= MAX_LIMIT:
        problems.append(Problem("limit", f"Must be from 1 to {MAX_LIMIT}, not {quoted(limit)}."))
    if not isinstance(offset, int) or offset < 0:
        problems.append(Problem("offset", f"Must be 0 or more, not {quoted(offset)}."))
    if problems:
        raise InputError(problems)


def _results_at_once(application: Application, results: int) -> int:
    """Raises InputError if they are too many altogether."""
    blocks = application.layout.rail_count * application.layout.block_count
    cases = 2 ** sum(len(one.components) for one in application.all_forces if one.either_way)
    most = max(MAX_PAGE_LOADS // (cases * blocks * (len(application.motion.phases) or 2)), 1)
    if results > most:
        message = f"At most {most} with so many blocks and phases. Page through the rest."
        raise InputError([Problem("limit", message)])
    return max(most // _BATCHES, 1)

"""Where one model stands in an application's ranking, or why it isn't there."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import chain
from operator import add

from configurator.answers import Explanation, Rank
from configurator.application import ApplicationLike, load_application
from configurator.catalog import Catalog, default_catalog
from configurator.engine.facts import Rows
from configurator.engine.kind import UnreadableCodeError
from configurator.engine.tables import every_combination
from configurator.errors import require_text
from configurator.mechanics.axis import Axis
from configurator.operations.kind_search import Some
from configurator.operations.recommend import check_page
from configurator.operations.repair import conflict_with_repairs
from configurator.operations.results import Ranked
from configurator.operations.search import Search
from configurator.operations.show import unknown_model


def why(
    model: str, application: ApplicationLike, rank: Rank = "cost", *, catalog: Catalog | None = None
) -> Explanation:
    """A model's place among the results, or what keeps it out and how to let it in.

    `model` may also be a series, or a series and a size: the best of those models then counts.
    Raises UnknownModelError, or InputError if the application can't be used.
    """
    check_page(rank, 1, 0)
    catalog = catalog or default_catalog()
    application = load_application(application)
    name, some, series = _named(require_text("model", model), application.kinds, catalog)
    axis = Axis(application, series)
    own, result, conflict = Search(axis, catalog, some), None, None
    if not own.total:
        conflict = conflict_with_repairs(own)
        conflict.message = conflict.message.replace(
            "No guide meets", f"{name} doesn't meet"
        ).replace("does any", "does it")
        message = " ".join([conflict.message, *(one.message for one in conflict.obstacles)])
    elif some.kind not in axis.draft.kinds:
        message = f"{name} fits, but it is of the kind {some.kind}. Add that to `kind`."
    else:
        search = Search(axis, catalog)
        search.kinds += (one for one in own.kinds if axis.layout.is_open)  # it may need its own
        ranked = Ranked(search, rank)
        place = min(
            place
            for one, _, page in ranked.pages(search.total_models + own.total_models)
            if one.kind.name == some.kind
            for place, row in zip(page.place, page.picks[0], strict=True)
            if one.selection.rows[0].only(row).column("model")[0] in some.models
        )
        [result], *_ = ranked.results(place, 1)
        standing = f"in place {place + 1} of {search.total_models} by {rank}"
        message = f"{result.model} fits, {standing}. {result.why}"
    return Explanation(
        model=name,
        fits=bool(own.total),
        message=message,
        result=result,
        conflict=conflict,
        findings=own.findings,
        assumptions=own.assumptions(),
        catalog_version=catalog.version,
    )


def _named(name: str, kinds: Sequence[str], catalog: Catalog) -> tuple[str, Some, list[str]]:
    """The catalogue's spelling of a name, the models that it stands for, and their series."""

    def plain(text: str) -> str:
        return "".join(text.upper().replace("-", "").split())

    claiming, wanted = catalog.offering_of(name), plain(name)
    asked = [catalog.offerings[one] for one in kinds if one in catalog.offerings]
    for kind in (one.kind for one in chain(asked, [claiming], catalog.offerings.values())):
        rows = every_combination(kind, kind.case(None), [])
        series, sizes = rows.column("series"), rows.column("size")
        stems = [one.partition("-")[0] for one in series]  # GSR-R is ordered as GSR
        for names in (
            rows.column("model"),
            series,
            *(list(map(add, first, sizes)) for first in (series, stems)),
            [re.sub(r"(?<=\d)[A-Z]+$", "", one) for one in rows.column("model")],  # HGH35
        ):
            if found := [at for at, one in enumerate(names) if plain(one) == wanted]:
                models = rows.column("model")
                some = Some(kind.name, {models[at] for at in found})
                return names[found[0]], some, [series[at] for at in found]
    with suppress(UnreadableCodeError):
        kind, rows = claiming.kind, claiming.kind.read_code(name, None)
        [model] = Rows(rows.facts, kind.case(None), rows.model, {}).column("model")
        return rows.column("model")[0], Some(kind.name, {model}), rows.column("series")
    raise unknown_model(name, catalog)

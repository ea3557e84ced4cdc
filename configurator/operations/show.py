"""Looking at the catalogue."""

from typing import cast

from configurator.answers import DataSheet, ModelList
from configurator.application import DEFAULT_KIND
from configurator.catalog import Catalog, default_catalog
from configurator.errors import InputError, Problem, UnknownModelError, did_you_mean, quoted
from configurator.figures import listing
from configurator.operations.check import NOT_JUDGED, check
from configurator.products.profile_rail.model import Model

ALL_KINDS = "all"


def show(model: str, *, catalog: Catalog | None = None) -> Model | DataSheet:
    """The data sheet of a model, such as "SHS25C" or "KR5520A". Raises UnknownModelError."""
    catalog = catalog or default_catalog()
    if sheet := catalog.offering_of(model).kind.datasheet(model):
        return cast(Model | DataSheet, sheet)
    raise unknown_model(model, catalog)


def _hint(code: str, catalog: Catalog) -> str:
    """A series that we lack must not be taken for a typo of one that we hold."""
    verdict = check(code, catalog=catalog)
    if {"not-judged", "series-unknown"} <= {one.rule for one in verdict.findings}:
        return NOT_JUDGED.fix or ""
    every = models(ALL_KINDS, catalog=catalog).models
    order = verdict.configuration
    if order and order.block:
        return f"It is an order code of the model {verdict.model}."
    if order and (
        own := [m.model for m in every if (m.series, m.size) == (order.series, order.size)]
    ):
        return f"Its series and size have {listing(own)}."
    return did_you_mean(code, (one.model for one in every))


def unknown_model(model: str, catalog: Catalog) -> UnknownModelError:
    hint = _hint(model, catalog)
    message = f"{quoted(model)} is not a model in the catalogue. {hint}".strip()
    return UnknownModelError([Problem("model", message)])


def models(kind: str = DEFAULT_KIND, *, catalog: Catalog | None = None) -> ModelList:
    """Every model of a kind, or of "all" kinds, with its ratings and outer dimensions."""
    catalog = catalog or default_catalog()
    known = [*catalog.offerings, ALL_KINDS]
    if kind not in known:
        raise InputError(
            [Problem("kind", f"{quoted(kind)} is no kind. {did_you_mean(str(kind), known)}")]
        )
    names = catalog.offerings if kind == ALL_KINDS else [kind]
    found = [one for name in names for one in catalog.offerings[name].kind.summaries()]
    return ModelList(total=len(found), models=found, catalog_version=catalog.version)

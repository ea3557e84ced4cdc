"""What is wrong with a company's files, and shows only once they are loaded with ours."""

from collections.abc import Iterator

from configurator.answers import Finding
from configurator.catalog import Catalog, Offering
from configurator.engine.tables import every_combination
from configurator.errors import InputError, Problem, quoted
from configurator.figures import listing

_RUN_LINT = "Run `configurator lint` with the same files."


def require_own_names(catalog: Catalog) -> None:
    """Raises InputError if a model's code would be read as another's."""
    for offering in catalog.offerings.values():
        kind, owners, first = offering.kind, dict[str, str](), dict[str, str]()
        rows = every_combination(kind, kind.case(None), [])
        for model, series in zip(rows.column("model"), rows.column("series"), strict=True):
            if (owner := owners.setdefault(model, series)) != series:
                message = f"{owner} and {series} both have a model {model}. Give each its prefix."
            elif (
                first.setdefault(series, model) == model and catalog.claimant(model) is not offering
            ):
                message = f"{model} can't be read as a code of the kind {kind.name}. Rename it."
            else:
                continue
            raise InputError([Problem(f"series {series}", message)], ", ".join(catalog.own.catalog))


def data_findings(catalog: Catalog) -> Iterator[Finding]:
    if catalog.own.catalog:
        for offering in catalog.offerings.values():
            yield from _unexplained_anomalies(offering)
    if lost := catalog.unknown_prices:
        message = f"Rows that name nothing in the catalogue: {len(lost)}, from line {lost[0].line}."
        yield _warning("price-of-unknown-item", message, "The price list", _RUN_LINT)
    if catalog.prices and (ignored := catalog.prices.ignored):
        message = f"Prices are taken without regard to {listing([*map(quoted, ignored)])}."
        fix = "Put what you pay in the column `price`, and remove the others."
        yield _warning("price-column-ignored", message, "The price list", fix)


def _unexplained_anomalies(offering: Offering) -> Iterator[Finding]:
    kind = offering.kind
    if anomalies := [anomaly for anomaly in kind.anomalies() if not kind.accepts(anomaly)]:
        more = f" {len(anomalies) - 1} more look wrong." * (len(anomalies) > 1)
        message = f"A figure in the company's catalogue looks wrong. {anomalies[0].message}{more}"
        yield _warning("catalog-in-doubt", message, anomalies[0].source, _RUN_LINT)


def _warning(rule: str, message: str, source: str, fix: str) -> Finding:
    return Finding(rule=rule, severity="warning", message=message, source=source, fix=fix)

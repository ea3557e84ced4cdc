"""From an order code, or from measured dimensions, to what bolts on in its place."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from configurator.answers import (
    SEVERITIES,
    Assumption,
    Change,
    Configuration,
    Finding,
    Guide,
    Replacement,
    Replacements,
    Severity,
    Verdict,
    no_errors,
)
from configurator.answers.replacement import Match
from configurator.application import Application, ApplicationLike, load_application
from configurator.application.measured import Measured, MeasuredLike, load_measured
from configurator.catalog import Catalog, Offering, default_catalog
from configurator.engine.kind import UnreadableCodeError
from configurator.errors import InputError, Problem, quoted
from configurator.figures import figure, listing, words_and_unit
from configurator.mechanics.axis import Axis
from configurator.operations.check import Examiner, check
from configurator.products.profile_rail import identifying
from configurator.products.profile_rail.comparison import fit_depends, unmeasured
from configurator.products.profile_rail.interchange import codes_like
from configurator.products.profile_rail.kind import ProfileRails
from configurator.products.profile_rail.purposes import Product, every_product, product_named

_MODEL = ("series", "size", "block")
_SOUND_RAIL = Assumption(
    field="rail_stays",
    value=True,
    message="A rail that stays is taken to be sound, the maker's own, and not ground to match its "
    "old blocks. Otherwise replace the set.",
)


def replace(
    order_code: str | None = None,
    application: ApplicationLike | None = None,
    *,
    dimensions: MeasuredLike | None = None,
    catalog: Catalog | None = None,
) -> Replacements:
    """The guides of all makers that bolt on in place of a code, each with all its differences.

    `dimensions` stand in for the code of a profile rail's block whose label is gone.
    With an application each is sized. Its choice of maker narrows the offer, and its choices of
    series, size and block are set aside. Raises InputError if an argument can't be used.
    """
    if (order_code is None) == (dimensions is None):
        message = "Give either an order code or measured dimensions."
        raise InputError([Problem("order_code", message)])
    catalog = catalog or default_catalog()
    axis = None if application is None else _without(load_application(application), *_MODEL)
    if order_code is not None:
        return _of_a_code(order_code, axis, catalog)
    offers = _Offers(catalog.offerings[ProfileRails.name], axis, catalog)
    return _of_dimensions(load_measured(dimensions or {}), offers, catalog)


def _without(application: Application, *names: str) -> Application:
    choices = application.choices.model_copy(update=dict.fromkeys(names))
    return application.model_copy(update={"choices": choices})


class _Offers:
    """Picks codes that can be ordered, and keeps a note of the models that have none."""

    def __init__(self, offering: Offering, axis: Application | None, catalog: Catalog) -> None:
        self.kind, self.refused = offering.kind, list[Finding]()
        self.alone = Examiner(offering, None, catalog)
        self.in_use = Examiner(offering, Axis(axis), catalog) if axis else self.alone
        self.other_makers = False
        """The application's choice of maker has left some out."""

    def product(self, guide: Guide) -> Product | None:
        """Of a profile rail's block or set."""
        if isinstance(self.kind, ProfileRails) and guide.configuration.block:
            return product_named(self.kind.products, guide.model)
        return None

    def of_the_size(self, code: str) -> list[Match]:
        """The models that a marking may mean which has only a series and a size, such as HG20."""
        if not isinstance(self.kind, ProfileRails):
            return []
        for name in (code, f"{code} rail"):
            with suppress(UnreadableCodeError):
                order = self.kind.read_code(name, None).case.order
                if order is None or order.block or order.rail_length_mm:
                    return []
                return [
                    identifying.as_match(one)
                    for one in every_product(self.kind.products)
                    if (one.model.series, one.model.size) == (order.series, order.size)
                ]
        return []

    def guide(self, codes: Sequence[str]) -> Guide | None:
        """The first code that passes by itself, held against the application."""
        if not codes:
            return None
        passing = (one for one in map(self.alone.examine, codes) if no_errors(one.findings))
        found = next(passing, None)
        guide = found or self.alone.examine(codes[0])
        used = guide if self.in_use is self.alone else self.in_use.examine(guide.order_code)
        if any(one.rule == "chosen-maker" for one in used.findings):
            self.other_makers = True
            return None
        if not found:
            why = next(one.message for one in guide.findings if one.severity == "error")
            message = f"{guide.model} is left out, since {guide.order_code} fails its check. {why}"
            self.refused.append(_finding("replacement-not-orderable", "info", message))
        return found and used

    def instead_of(self, old: Guide, codes: Sequence[str]) -> Replacement | None:
        if not (new := self.guide(codes)):
            return None
        changes = [] if new.order_code == old.order_code else self.kind.differences(old, new)
        errors = [one for one in changes if one.severity == "error"]
        certain = any(None not in (one.original, one.replacement) for one in errors)
        before, after = self.product(old), self.product(new)
        return _replacement(
            new,
            changes,
            bolts_on=False if certain else None if errors or fit_depends(changes, new) else True,
            rail_stays=before.runs_on == after.runs_on if before and after else None,
        )


def _of_a_code(code: str, axis: Application | None, catalog: Catalog) -> Replacements:
    original = check(code, axis and _without(axis, "maker"), catalog=catalog)
    answer = Replacements(
        original=original, results=[], near_misses=[], findings=[], catalog_version=catalog.version
    )
    offers = _Offers(catalog.offering_of(code), axis, catalog)
    if matches := offers.of_the_size(code):
        answer.matches, answer.measure_next = matches, identifying.distinctions(matches, {}, 0)
        message = f"{quoted(code)} names a series and a size, but no type of block."
        fix = "Measure the block to find it among the models of that size, and give its model."
        answer.findings = [_finding("no-replacement", "error", message, fix)]
        return answer
    try:
        old = offers.in_use.examine(code)
    except UnreadableCodeError:
        answer.findings = [_nothing(False, None, False)] if original.valid else original.findings
        return answer
    product, order = offers.product(old), old.configuration
    if product:
        answer.assumptions = product.assumptions(order)
    answer.same = offers.instead_of(old, _own_codes(old, product, bool(answer.assumptions)))
    found = (
        offers.instead_of(old, c) for c in offers.kind.interchangeable(offers.alone.read(code))
    )
    for one in _ranked(filter(None, found)):
        whole = not (product and order.rail_length_mm) or one.configuration.rail_length_mm
        fitting = answer.results if whole else answer.blocks_only
        stopped = any(change.severity == "error" for change in one.differences)
        (answer.near_misses if stopped else fitting).append(one)
    if any(one and one.rail_stays for one in (answer.same, *answer.results)):
        answer.assumptions.append(_SOUND_RAIL)
    if not answer.results:
        answer.findings = [_nothing(old.dimensions is not None, product, offers.other_makers)]
    answer.findings += offers.refused
    return answer


def _own_codes(old: Guide, product: Product | None, assumed: bool) -> list[str]:
    """The code as it is, if it says all. Then the nearest ones of the same model."""
    order = old.configuration
    if any(one.rule == "superseded" for one in old.findings):
        return []
    if not product:
        return [old.order_code] if old.kind != ProfileRails.name or order.rail_length_mm else []
    nearest = codes_like(product, order, product)
    whole = order.seal and (product.series.key.split or not assumed)
    return [old.order_code, *nearest] if whole else nearest


def _of_dimensions(measured: Measured, offers: _Offers, catalog: Catalog) -> Replacements:
    assert isinstance(offers.kind, ProfileRails)
    products = {one.model.model: one for one in every_product(offers.kind.products)}
    readings, tolerance = measured.readings, measured.tolerance_mm
    matches = identifying.matching([*products.values()], readings, tolerance)
    message = f"A reading may be off by {figure(tolerance)} mm."
    if "block_length_mm" in readings:
        message += f" The block's length may be off by {identifying.LENGTH_ALLOWANCE_MM} mm more."
    answer = Replacements(
        original=Verdict(
            valid=bool(matches), order_code="", findings=[], catalog_version=catalog.version
        ),
        results=[],
        near_misses=[],
        matches=matches,
        measure_next=identifying.distinctions(matches, readings, tolerance) if matches else [],
        findings=[],
        assumptions=[Assumption(field="dimensions.tolerance_mm", value=tolerance, message=message)],
        catalog_version=catalog.version,
    )
    sure = [one for one in matches if not one.unconfirmed and products[one.model].outline]
    open_ = [name for name in identifying.FIT if len({one.dimensions[name] for one in sure}) != 1]
    if not sure:
        doubts = " ".join(identifying.doubts([*products.values()], readings, tolerance))
        message = f"No model is known to have all these dimensions. {doubts}".strip()
        fix = "Measure again, leave out what is in doubt, or raise tolerance_mm."
        answer.findings = [_finding("no-match", "error", message, fix)]
    elif open_:
        words = listing([words_and_unit(name)[0] for name in open_])
        message = f"The models that match differ in {words}, so none is offered or sized yet."
        fix = "Measure these, to a smaller tolerance_mm if need be, or give a model to `replace`."
        answer.findings = [_finding("several-outlines", "warning", message, fix)]
    else:
        current = (products[one.model] for one in sure if not one.superseded)
        answer.results = _ranked(filter(None, (_as_measured(one, offers) for one in current)))
        message = "The offered blocks have the usual seal, and the lowest preload and accuracy."
        answer.assumptions.append(Assumption(field="order_code", value=None, message=message))
        if not answer.results:
            answer.findings = [_nothing(True, None, offers.other_makers)]
    return answer


def _as_measured(product: Product, offers: _Offers) -> Replacement | None:
    model = product.model
    bare = Configuration(series=model.series, size=model.size, block=model.block)
    guide = offers.guide(codes_like(product, bare, product))
    return _replacement(guide, unmeasured(product, guide)) if guide else None


def _replacement(guide: Guide, changes: list[Change], **summary: Any) -> Replacement:
    shares: dict[str, list[float]] = {}
    for one in changes:
        if one.weakens:
            was, now, own = one.original, one.replacement, shares.setdefault(one.weakens, [])
            if isinstance(was, float) and isinstance(now, float) and 0 <= now < was:
                own.append(now / was)
    return Replacement(
        **vars(guide),
        **summary,
        valid=no_errors(guide.findings),
        differences=sorted(changes, key=lambda change: SEVERITIES.index(change.severity)),
        weaker=[f"{name} {int(100 * min(own))} %" if own else name for name, own in shares.items()],
    )


def _ranked(found: Iterable[Replacement]) -> list[Replacement]:
    def standing(one: Replacement) -> tuple[int, ...]:
        warnings = sum(change.severity == "warning" for change in one.differences)
        return not one.valid, not one.bolts_on, warnings, len(one.differences)

    return sorted(found, key=standing)


def _nothing(names_block: bool, product: Product | None, other_makers: bool) -> Finding:
    message, fix = "No other model is known to have the same outline, holes and rail.", None
    if not names_block:
        message = "A rail or an accessory has no replacement by itself."
        fix = "Give the code of the set, or of its block."
    elif product and not product.outline:
        model = product.model
        message = f"Our sources lack the width and holes of {model.model}, so no fit is known."
        fix = (
            "Measure them, and give them as dimensions, with a height of "
            f"{figure(model.height_mm)} mm and a rail width of {figure(model.rail.width_mm)} mm."
        )
    elif other_makers:
        message = "No model of the chosen maker is known to have the same outline, holes and rail."
        fix = "Drop choices.maker to see those of other makers."
    return _finding("no-replacement", "error", message, fix)


def _finding(rule: str, severity: Severity, message: str, fix: str | None = None) -> Finding:
    return Finding(rule=rule, severity=severity, message=message, source="The catalogue", fix=fix)

"""Facts that follow from the catalogue alone."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from operator import attrgetter
from typing import Any, get_args

import numpy as np

from configurator.answers import Configuration
from configurator.arrays import Array, Mask
from configurator.engine.facts import NORMAL, Fact, FactBook, FactType, Labels
from configurator.figures import listing
from configurator.products.common.blocks.maker import THK_CLASSES, THK_PRELOADS, SealPart
from configurator.products.common.lookups import (
    LookUp,
    model_flag,
    model_number,
    model_text,
    option_facts,
)
from configurator.products.profile_rail.case import Case, Guides
from configurator.products.profile_rail.code_layout import literal_head
from configurator.products.profile_rail.loaded_series import Series
from configurator.products.profile_rail.model import Model
from configurator.products.profile_rail.product_range import ProductRange

facts = FactBook[Case]()
_ANY_MAKERS_LEAST_C = 80
_OF_ARTICLES = ("seal", "accuracy")
_HOLE_SPACINGS = attrgetter("hole_spacing_across_mm", "hole_spacing_along_mm")
_FLAGS: dict[str, tuple[str, Callable[[Model], object]]] = {
    "miniature": ("It is of a miniature series.", lambda m: m.miniature),
    "superseded": ("Its maker has replaced the series.", lambda m: m.superseded),
    "often_copied": ("Copies are sold under its name.", lambda m: m.often_copied),
    "second_hand": ("Some of its figures come from a third party.", lambda m: m.second_hand),
    "temperature_printed": ("We hold its highest temperature.", lambda m: m.max_temperature_c),
    "oil_hole": ("The block has a hole for lubricant.", lambda m: m.options.oil_hole),
    "self_lubricating": ("A lubricator is built in.", lambda m: m.options.self_lubricating),
    "loose_balls": ("They fall out off the rail.", lambda m: m.options.loose_balls),
    "cover_is_caps": ("Its cover symbol orders hole caps.", lambda m: m.options.cover_is_caps),
    "speed_printed": (
        "We hold a top speed for it.",
        lambda m: m.limits.speed_m_s or m.limits.advised_speed_m_s,
    ),
    "pair_moments_printed": ("For two blocks that touch.", lambda m: m.ratings.pitch_pair_nm),
    "side_mounted": ("Its holes are in its side.", lambda m: m.block_dimensions.side_holes),
    "two_bolts": (
        "The block is held by one row of bolts.",
        lambda m: None in _HOLE_SPACINGS(m.block_dimensions),
    ),
    "four_way": (
        "It is about as strong in every direction.",
        lambda m: min(m.directions.reverse_dynamic, m.directions.lateral_dynamic) > 0.75,
    ),
}


def names_and_options(products: ProductRange) -> dict[str, Fact[Case]]:
    """The facts that are a plain look-up in this catalogue. The cache keeps them."""
    found = dict(_of_models(products)) | dict(_of_options(products))
    for name, values in products.options.items():
        found |= option_facts(name, values, products.offers[name])
    return found


def model_fact(looked_up: dict[str, Fact[Case]]) -> Fact[Case]:
    """The rail's name, for a code without a block."""
    whole, rail = looked_up["model"], looked_up["rail_item"]
    return replace(whole, compute=lambda rows: (whole if rows["block"] else rail).compute(rows))


def _of_models(products: ProductRange) -> Iterator[tuple[str, Fact[Case]]]:
    def text(doc: str, of: Callable[[Model], str]) -> Fact[Case]:
        return model_text(doc, [of(model) for model in products.models])

    def number(doc: str, of: Callable[[Model], float | None]) -> Fact[Case]:
        return model_number(doc, [of(model) for model in products.models])

    def of_block(fact: Fact[Case]) -> Fact[Case]:
        return replace(fact, needs=["block"])

    whole = text("Series, size and block together.", lambda m: m.model)
    named = zip(products.series, products.models, strict=True)
    rail = model_text("", [rail_name(series, model) for series, model in named])
    yield "model", whole
    yield "maker", text("The maker.", lambda m: m.maker)
    yield "title", text("What the series is, in a line.", lambda m: m.title)
    yield "series", text("The series.", lambda m: m.series)
    yield "size", text("The size.", lambda m: m.size)
    yield "block", of_block(text("The block type.", lambda m: m.block))
    yield (
        "standard_holes",
        text("Symbol of the standard rail holes.", lambda m: m.rail.holes_symbol or NORMAL),
    )
    yield "height_mm", of_block(number("Height over rail and block.", lambda m: m.height_mm))
    yield "width_mm", of_block(number("Width of the block.", lambda m: m.width_mm))
    yield "dynamic_rating_n", of_block(number("Radial rating C.", lambda m: m.dynamic_rating_n))
    yield "static_rating_n", of_block(number("Radial rating C0.", lambda m: m.static_rating_n))
    yield "block_mass_kg", of_block(number("Of one block.", lambda m: m.block_dimensions.mass_kg))
    yield "size_mm", number("The size, as a figure.", lambda m: int(m.size))
    yield "rolling_element", text("`ball` or `roller`.", lambda m: m.rolling_element)
    yield (
        "max_temperature_c",
        number("Hottest allowed.", lambda m: m.max_temperature_c or _ANY_MAKERS_LEAST_C),
    )
    yield "min_temperature_c", number("Coldest allowed.", lambda m: m.min_temperature_c)
    yield "max_speed_m_s", of_block(number("Top speed.", lambda m: m.limits.speed_m_s))
    yield "advised_speed_m_s", number("From experience.", lambda m: m.limits.advised_speed_m_s)
    yield (
        "max_acceleration_m_s2",
        of_block(number("Top acceleration.", lambda m: m.limits.acceleration_m_s2)),
    )
    yield (
        "lifted_acceleration_m_s2",
        number("That with the preload lifted.", lambda m: m.limits.lifted_acceleration_m_s2),
    )
    yield "second_hand_tables", text("Which.", lambda m: listing([*m.second_hand[:3]]))
    for name, (doc, holds) in _FLAGS.items():
        yield name, model_flag(doc, [bool(holds(model)) for model in products.models])
    yield (
        "nipples_held",
        model_flag(
            "We know whether it takes a grease nipple.",
            ["nipples" in s.models[0].sources or not s.since for s in products.series],
        ),
    )
    yield (
        "lubricants_held",
        model_flag("We hold its maker's.", [bool(s.maker.lubricants) for s in products.series]),
    )
    outline = model_flag("Its width is printed.", [bool(m.width_mm) for m in products.models])
    yield "outline_printed", of_block(outline)
    yield "rail_held", model_flag("We know its rail.", [bool(s.key.set) for s in products.series])
    yield (
        "standard_seal",
        model_flag(
            "Its end seals have no symbol.",
            ["end" in s.seals.get(NORMAL, ()) for s in products.series],
        ),
    )
    yield "standard_end_mm", number("Standard end distance G.", lambda m: m.rail.end_distance_mm)
    yield (
        "longest_end_mm",
        number("The most that is advised.", lambda m: m.rail.most_end_mm or m.rail.end_distance_mm),
    )
    for name, table in (
        ("preload", "clearances_um"),
        ("accuracy", "accuracy"),
        ("options", "options"),
        ("ratings", "ratings"),
        ("blocks", "blocks"),
        ("rail", "rails"),
        ("drag", "seal_drag_n"),
        ("nipple", "nipples"),
        ("bellows", "bellows"),
        ("directions", "directions"),
        ("limits", "limits"),
        ("parallelism", "rail_parallelism_um"),
    ):
        sources = [model.sources.get(table, model.sources["blocks"]) for model in products.models]
        yield f"{name}_source", model_text(f"Source of the table `{table}`.", sources)
    makers = [one.maker for one in products.series]
    yield (
        "life_source",
        model_text("Source of the life formula.", [s.source for s in products.lives]),
    )
    yield (
        "safety_source",
        model_text("Source of the least safety.", [m.least_static_safety.source for m in makers]),
    )
    assumed = model_flag("The maker's file has no rating basis.", [m.basis_assumed for m in makers])
    yield "basis_assumed", replace(assumed, fixed=False)  # or `lint` would find its rule idle
    yield "rail_item", replace(rail, doc="The rail's name in a price list.")
    yield "block_item", of_block(replace(whole, doc="The block's name in a price list."))
    yield (
        "code_source",
        model_text("Source of the code.", [one.code_source for one in products.series]),
    )


def rail_name(series: Series, model: Model) -> str:
    head = literal_head(series.key.rail, series.name) or series.name
    return head + model.size + (model.rail.suffix or "")


def _of_options(products: ProductRange) -> Iterator[tuple[str, Fact[Case]]]:
    """What each maker's symbols mean, so that a rule needn't name them."""

    def looked_up(option: str, table: Any, doc: str, names: Sequence[str] = ()) -> Fact[Case]:
        compute = LookUp(table, option, names or None)
        type: FactType = "text" if names else "flag" if table.dtype == bool else "number"
        return Fact(compute, type, doc, frozenset([option]), True, names or None)

    series = {id(one): one for one in products.series}
    places = {key: at for at, key in enumerate(series)}
    series_of, seals = [places[id(one)] for one in products.series], products.options["seal"]
    for part in get_args(SealPart):
        has = np.array([[part in one.seals.get(s, ()) for s in seals] for one in series.values()])
        has = has[series_of]
        for at, model in enumerate(products.models if part == "side" else ()):
            if (only := model.options.side_seals_only_with) is not None:
                has[at] &= np.isin(seals, only)
        yield f"seal_has_{part}", looked_up("seal", has, f"The seal has a `{part}`.")
    tolerances = [model.rail_parallelism_um for model in products.models]
    left_out = [[bool(t) and v not in t for v in products.options["preload"]] for t in tolerances]
    doc = "The model's table of parallelism between rails leaves out this preload."
    yield "preload_lacks_tolerance", looked_up("preload", np.array(left_out), doc)
    for option, name, table in (
        ("material", "stainless", products.stainless),
        ("rail_material", "rail_stainless", products.rail_stainless),
    ):
        yield name, looked_up(option, table, f"`{option}` is stainless steel.")
    later = np.array([[bool(one.maker.since)] for one in products.series])
    for option, levels, scale in (
        ("preload", products.preload_level, THK_PRELOADS),
        ("accuracy", products.accuracy_level, THK_CLASSES),
    ):
        yield f"{option}_level", looked_up(option, levels, f"0 is like THK's normal {option}.")
        names = [*products.options[option], *scale]
        own = np.arange(len(products.options[option]))
        like = len(own) + np.nan_to_num(levels).clip(0, len(scale) - 1).astype(np.intp)
        doc = f"THK's symbol for an {option} of that level."
        fact = looked_up(option, np.where(later, like, own), doc, names)
        yield f"{option}_as_thk", replace(fact, values=scale)
    doc = "The {} is one of a group of classes that the model has together."
    yield "preload_in_group", looked_up("preload", products.in_group, doc.format("preload"))
    yield "accuracy_in_group", looked_up("accuracy", products.goes_with_group, doc.format("class"))


@facts.add("flag", "seal", "accuracy", fixed=True)
def article_listed(rows: Guides) -> Mask:
    """Our sources list the material number, or the maker has none."""
    products, listed = rows.case.products, np.ones(len(rows), dtype=bool)
    unlisted: dict[str, Any] = dict.fromkeys(Configuration.model_fields)
    for row in np.flatnonzero(~rows["rail_held"]).tolist():
        model, key = products.models[at := rows.model[row]], products.series[at].key
        if not products.offers["seal"][at, rows.options["seal"][row]]:
            continue  # another rule refuses it
        values = {name: products.options[name][rows.options[name][row]] for name in _OF_ARTICLES}
        values |= {"size": model.size, "block": model.block, "preload": products.preloads[at][0]}
        listed[row] = not model.articles or key.write(unlisted | values) in model.articles
    return listed


@facts.add("flag")
def searched(rows: Guides) -> Mask | bool:
    """A search may offer it: it is current and of a maker that is searched, or it is named."""
    axis = rows.case.axis
    if rows.case.order or axis is None:
        return True

    def named(variable: str, *more: str) -> Mask:
        given = (getattr(part, variable) or () for part in (axis.choices, axis.draft.preferences))
        wanted = {name.strip().casefold() for name in chain(*given, more)}
        names = rows[variable].names
        return rows[variable].among([name for name in names if name.casefold() in wanted])

    if axis.choices.maker:
        usual = rows["rail_held"] | named("maker")
    else:
        usual = ~rows["series"].among(rows.case.products.on_request) | named("maker")
    return (usual & ~rows["superseded"]) | named("series", *axis.named_series)


@facts.add("flag", "seal", "lubrication", fixed=True)
def seal_listed(rows: Guides) -> Mask:
    """The model's tables list this seal with this lubrication."""
    at = rows.model, rows.options["seal"], rows.options["lubrication"]
    return rows.case.products.seal_listed[at]


@facts.add("text", "lubrication", fixed=True)
def seal_source(rows: Guides) -> Labels:
    """Source of the block lengths."""
    models = [rows.case.products.models[index] for index in rows.model]
    tables = [f"block_lengths_mm.{name}" for name in rows.column("lubrication")]
    sources = [m.sources.get(t, m.sources["blocks"]) for m, t in zip(models, tables, strict=True)]
    return Labels(np.arange(len(rows)), sources)


@facts.add("number", "seal", "lubrication", fixed=True)
def block_length_mm(rows: Guides) -> Array:
    """Length of the block with its seals and lubricator."""
    at = rows.model, rows.options["seal"], rows.options["lubrication"]
    return rows.case.products.block_length_mm[at]


@facts.add("flag", "seal", "lubrication", fixed=True)
def block_length_printed(rows: Guides) -> Mask:
    """The catalogue gives that length."""
    return ~np.isnan(rows["block_length_mm"])


@facts.add("flag", "seal", fixed=True)
def seal_drag_complete(rows: Guides) -> Mask:
    """The printed drag covers every part of the seal."""
    products = rows.case.products
    of_ends = products.drag_of_end_seals[rows.model]
    complete = products.drag_complete[rows.model, rows.options["seal"]]
    return complete & ~(of_ends & rows["seal_has_side"])


@facts.add("flag", fixed=True)
def joints_offered(rows: Guides) -> Mask:
    """The rail can be ordered in several pieces."""
    return rows.case.products.joints_offered[rows.model]


@facts.add("number", "rail_material", fixed=True)
def longest_rail_mm(rows: Guides) -> Array:
    """The longest rail in one piece."""
    return rows.case.products.longest_mm[rows.model, rows.options["rail_material"]]

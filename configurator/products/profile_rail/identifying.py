"""From measured dimensions to the models that have them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from configurator.answers.replacement import Distinction, Match
from configurator.figures import figure, listing, words_and_unit
from configurator.products.profile_rail.purposes import Product

FIT = (
    "height_mm",
    "width_mm",
    "hole_spacing_across_mm",
    "hole_spacing_along_mm",
    "rail_width_mm",
    "rail_pitch_mm",
)
"""The measurements that decide whether a guide fits the machine."""
LENGTH_ALLOWANCE_MM = 1
"""Ours, on top of the tolerance: seals give, and screw heads stand out."""


def dimensions(one: Product) -> dict[str, float | None]:
    block, rail, one_row = one.model.block_dimensions, one.model.rail, 0 if one.outline else None
    return {
        "height_mm": block.height_mm,
        "width_mm": block.width_mm,
        "hole_spacing_across_mm": block.hole_spacing_across_mm or one_row,
        "hole_spacing_along_mm": block.hole_spacing_along_mm or one_row,
        "rail_width_mm": rail.width_mm,
        "rail_pitch_mm": rail.pitch_mm,
        "rail_height_mm": rail.height_mm,
        "block_length_mm": block.length_mm,
    }


def as_match(one: Product, unconfirmed: Sequence[str] = ()) -> Match:
    return Match(
        model=one.model.model,
        maker=one.model.maker,
        superseded=one.model.superseded,
        dimensions=dimensions(one),
        unconfirmed=[*unconfirmed],
    )


def matching(
    products: Sequence[Product], readings: Mapping[str, float], tolerance_mm: float
) -> list[Match]:
    """The closest first, and last those of which a measured dimension isn't known."""
    found = []
    for one in products:
        model, own = one.model, dimensions(one)
        off = {n: abs(size - mm) for n, mm in readings.items() if (size := own[n]) is not None}
        if length := readings.get("block_length_mm"):
            cells = (mm for seals in model.block_lengths_mm.values() for mm in seals.values())
            lengths = [model.length_mm, *(mm for mm in cells if not isinstance(mm, str))]
            nearest = min(abs(mm - length) for mm in lengths)
            off["block_length_mm"] = max(nearest - LENGTH_ALLOWANCE_MM, 0)
        if off and round(max(off.values()), 6) <= tolerance_mm:
            match = as_match(one, [name for name in readings if name not in off])
            found.append((len(match.unconfirmed), sum(off.values()), match))
    return [match for *_, match in sorted(found, key=lambda one: one[:2])]


def distinctions(
    matches: Sequence[Match], readings: Mapping[str, float], tolerance_mm: float
) -> list[Distinction]:
    """Those that decide the fit come first, and among them what leaves the fewest models."""
    found = []
    for name in (name for name in matches[0].dimensions if name not in readings):
        groups: dict[float, list[str]] = defaultdict(list)
        for match in matches:
            if (size := match.dimensions[name]) is not None:
                groups[size].append(match.model)
        if groups and max(groups) - min(groups) > tolerance_mm:
            models = {figure(size): groups[size] for size in sorted(groups)}
            message = f"The {words_and_unit(name)[0]} is {listing([*models], 'or')} mm."
            message += " Other seals change it." * (name == "block_length_mm")
            message += " 0 is one row of holes." * (0 in groups)
            found.append(Distinction(field=name, message=message, models=models))
    return sorted(found, key=lambda d: (d.field not in FIT, max(map(len, d.models.values()))))


def doubts(
    products: Sequence[Product], readings: Mapping[str, float], tolerance_mm: float
) -> Iterator[str]:
    """Where nothing matches: a sentence on each reading without which something would."""
    for name, reading in readings.items():
        others = {other: mm for other, mm in readings.items() if other != name}
        near = [
            (abs(size - reading), size, match.model)
            for match in matching(products, others, tolerance_mm)
            if not match.unconfirmed and (size := match.dimensions[name]) is not None
        ]
        if near:
            _, size, model = min(near)
            yield f"{model} matches but for its {words_and_unit(name)[0]} of {figure(size)} mm."

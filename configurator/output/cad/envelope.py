"""Where the catalogue puts the faces and holes of a guide, in millimetres.

x runs from the rails' first end, y from the reference side of the first rail, and z from the bed.
"""

import re
from dataclasses import dataclass

from configurator.answers import Verdict
from configurator.engine.facts import NORMAL
from configurator.products.profile_rail.model import Model

Spot = tuple[float, float]


def mm(value: float) -> str:
    return f"{round(value, 3) + 0.0:.10g}"


@dataclass(frozen=True)
class Arrangement:
    rails: int
    blocks_per_rail: int
    rail_spacing_mm: float | None
    block_spacing_mm: float | None


@dataclass(frozen=True)
class Hole:
    """What is None isn't held."""

    diameter: float | None
    thread: str | None = None
    depth: float | None = None
    counterbore: tuple[float, float] | None = None
    """Its diameter and depth."""

    def __str__(self) -> str:
        if self.thread:
            bore = f", bore Ø{mm(self.diameter)}" if self.diameter and not self.depth else ""
            bore *= self.diameter != thread_mm(self.thread)
            return self.thread + (f", {mm(self.depth)} deep" if self.depth else bore)
        if not self.diameter:
            return "holes, size not held"
        wide = self.counterbore and ", counterbore Ø{} × {} deep".format(*map(mm, self.counterbore))
        return f"Ø{mm(self.diameter)} through{wide or ''}"


def thread_mm(thread: str | None) -> float | None:
    """The nominal diameter of a metric thread."""
    found = re.match(r"M([0-9]+(?:\.[0-9]+)?)", thread or "")
    return float(found[1]) if found else None


def _about(count: int, spacing: float) -> list[float]:
    return [(at - (count - 1) / 2) * spacing for at in range(count)]


class Envelope:
    """Without an arrangement it is the set of the code alone."""

    def __init__(self, model: Model, guide: Verdict, arrangement: Arrangement | None) -> None:
        assert guide.configuration
        assert guide.mounting
        self.model, self.guide, self.code = model, guide, guide.configuration
        self.mounting, self.arrangement = guide.mounting, arrangement
        self.rail, self.block = model.rail, model.block_dimensions
        self.length = guide.rail.length_mm if guide.rail else None
        self.from_below = self.code.rail_fixing not in (None, NORMAL)
        self.rows = _about(self.rail.hole_rows, self.rail.hole_row_spacing_mm or 0)
        """Of the rail's holes, from its middle."""
        own = guide.dimensions.block_length_mm if guide.dimensions else None
        self.block_length = own or self.block.length_mm
        seated = self.code.block and self.block.centred
        self.block_width = self.block.width_mm if seated else None
        """None if the block can't be put on its rail."""

    @property
    def rail_ys(self) -> list[float]:
        """The middle of each rail."""
        given = self.arrangement
        count, spacing = (given.rails, given.rail_spacing_mm or 0) if given else (1, 0)
        return [self.rail.width_mm / 2 + at * spacing for at in range(count)]

    @property
    def block_spacing(self) -> float | None:
        return self.arrangement.block_spacing_mm if self.arrangement else None

    @property
    def block_xs(self) -> list[float]:
        """The middle of each block, from the middle of them all."""
        count = self.code.blocks_per_rail or 1
        count = self.arrangement.blocks_per_rail if self.arrangement else count
        apart = min(2 * self.block_length, (self.length or 1e9) / count)
        return _about(count, self.block_spacing or max(apart, self.block_length))

    @property
    def hole_count(self) -> int:
        """In each row of a rail."""
        return self.guide.rail.holes if self.guide.rail else 0

    @property
    def first_hole(self) -> float:
        assert self.guide.rail
        return (self.code.end_distances_mm or [self.guide.rail.end_distance_mm])[0]

    @property
    def hole_xs(self) -> list[float]:
        return [self.first_hole + at * self.rail.pitch_mm for at in range(self.hole_count)]

    @property
    def rail_hole(self) -> Hole:
        rail, tapped = self.rail, self.model.tapped_rail
        if self.from_below and tapped:
            return Hole(thread_mm(tapped.thread), tapped.thread, tapped.depth_mm)
        if self.from_below or (rail.holes_symbol and self.code.rail_holes == NORMAL):
            return Hole(None)  # the figures are those of another pattern
        wide, deep = rail.counterbore_mm, rail.counterbore_depth_mm
        return Hole(rail.hole_mm, counterbore=(wide, deep) if wide and deep else None)

    @property
    def block_hole(self) -> Hole:
        written = re.fullmatch(r"(M[0-9.]+)(?:x([0-9]+(?:\.[0-9]+)?))?", self.block.thread or "")
        if not written:
            return Hole(self.block.through_hole_mm, self.block.thread)
        if written[2]:
            return Hole(thread_mm(written[1]), written[1], float(written[2]))
        return Hole(self.block.through_hole_mm or thread_mm(written[1]), written[1])

    @property
    def block_holes(self) -> list[Spot]:
        """From the middle of the block: the corners of its pattern, or its one pair."""
        block = self.block
        along, across = block.hole_spacing_along_mm, block.hole_spacing_across_mm
        xs, ys = (_about(2 if one else 1, one or 0) for one in (along, across))
        spots = [(x, y) for x in xs for y in ys]
        agrees = (block.holes or 4) >= 4 if along and across else block.holes in (None, 2)
        placed = self.block_width and not block.side_holes and len(spots) > 1
        return spots if placed and agrees else []

    @property
    def underside(self) -> float | None:
        """Of the block, above the bed."""
        block = self.block
        body = block.body_height_mm
        return block.ground_clearance_mm or (block.height_mm - body if body else None)

    @property
    def block_outline(self) -> list[Spot]:
        """Its section as y from the middle of the rail, and z."""
        assert self.block_width
        side, top, crown = self.block_width / 2, self.block.height_mm, self.rail.height_mm
        half = [(side, top), (side, crown)]
        if self.underside and self.underside < crown:
            flank = self.rail.width_mm / 2
            half[1:] = [(side, self.underside), (flank, self.underside), (flank, crown)]
        return half + [(-y, z) for y, z in reversed(half)]

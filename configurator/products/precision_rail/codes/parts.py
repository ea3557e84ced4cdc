"""The parts that an order can name, and how each is spelt."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from configurator.engine.facts import NORMAL
from configurator.products.common.cages.tables import Cage
from configurator.products.common.codes.pieces import Piece, written
from configurator.products.precision_rail.model import COATED, STAINLESS, EndPiece, Model

SCREW = "LWGD"
NO_END_HOLES, END_HOLES = "E1", "E7"
_MATERIALS = {STAINLESS: "Stainless steel", COATED: "Thin dense chrome coating"}
HOLE_TYPES = {
    "03": "Threaded mounting holes",
    "10": "Plain through holes",
    "13": "Threaded inserts in the mounting holes",
    "15": "Counterbored through holes",
}
_SPACE, _SLASH, _DASH, _TIMES, _PLUS = ((sign, None, None) for sign in (*" /-x", " + "))


def _system(anti_creep: str) -> Iterator[Piece]:
    if anti_creep != NORMAL:
        yield _SPACE
        yield anti_creep, "anti_creep", "Anti-creep: a gear keeps the cage in its place"


@dataclass(frozen=True)
class RailPart:
    """A rail, the name of its model if it has no length, or a kit."""

    model: Model
    length_mm: int | None
    accuracy: str
    material: str
    mate: bool = False
    """The V rail of a pair."""
    lead_in: bool = False
    toothed_mm: int | None = None
    end_holes: str | None = None
    hole_type: str | None = None
    first_hole_mm: float | None = None
    kit: bool = False

    @property
    def takes_end_pieces(self) -> bool:
        return self.end_holes == END_HOLES if self.end_holes else self.model.has_end_holes

    @property
    def description(self) -> str:
        if self.kit:
            return f"Kit with rails of {self.length_mm} mm"
        shape = ("V rail" if self.mate else "M rail") if self.model.file.mate else "Rail"
        return f"{shape}, {self.length_mm} mm" + ", with lead-in radius" * self.lead_in

    def pieces(self) -> Iterator[Piece]:
        model, series = self.model, self.model.file
        if self.mate and series.mate:
            yield series.mate, "series", f"The V rail to {series.series}"
        else:
            yield series.series, "series", series.title
        section = f"{model.rail.width_mm:g} x {model.rail.height_mm:g} mm"
        yield from (_SPACE, (model.size, "size", f"Size: a pair of rails is {section}"))
        if self.length_mm is not None:
            digits = f"{self.length_mm:0{model.rail.digits}}"
            yield digits, "rail_length_mm", f"Rail length, {self.length_mm} mm"
        yield from _system(model.anti_creep)
        if self.toothed_mm:
            meaning = f"Toothed for a stroke of {self.toothed_mm} mm only"
            yield from (_SPACE, (str(self.toothed_mm), None, meaning))
        if self.kit:
            yield from (_DASH, ("KIT", "packaging", "All parts for one table"))
        for suffix in self._suffixes():
            yield from (_SLASH, suffix)

    def _suffixes(self) -> Iterator[Piece]:
        if self.accuracy != self.model.file.accuracy[0]:
            yield self.accuracy, "accuracy", "Accuracy class"
        if self.lead_in:
            yield "EG", None, "Lead-in radius at both ends"
        if self.material != self.model.materials[0]:
            yield self.material, "material", _MATERIALS[self.material]
        if self.end_holes:
            having = "With" if self.end_holes == END_HOLES else "Without"
            yield self.end_holes, None, f"{having} holes for end pieces"
        if self.hole_type:
            yield self.hole_type, None, HOLE_TYPES[self.hole_type]
        if self.first_hole_mm is not None:
            yield f"J1={self.first_hole_mm:g}", None, "From the end to the first hole, in mm"


@dataclass(frozen=True)
class CagePart:
    model: Model
    """A rail that takes it."""
    cage: Cage
    figure: int | None
    """Its number of elements, or for needles its length in mm."""
    fine_needles: bool = False

    @property
    def description(self) -> str:
        if self.model.needles:
            return f"Needle roller cage, {self.figure} mm"
        return f"Cage with {self.figure} {self.model.file.rolling}s"

    def pieces(self) -> Iterator[Piece]:
        cage, rolling = self.cage, self.model.file.rolling
        made_of = "plastic" if cage.row.plastic else "aluminium"
        yield cage.type, "cage", f"Cage of {made_of}, with {rolling}s"
        yield from (_SPACE, (cage.size, None, "Size of the cage"))
        if self.figure is not None:
            meaning = "Cage length in mm" if self.model.needles else f"Number of {rolling}s"
            yield from (_TIMES, (str(self.figure), None, meaning))
        yield from _system(cage.anti_creep)
        if self.fine_needles:
            yield from (_SLASH, ("G1", None, "Needles of the higher grade"))


@dataclass(frozen=True)
class EndPart:
    piece: EndPiece
    chromed: bool = False

    @property
    def blued(self) -> bool:
        return not (self.chromed or self.piece.row.wiper)

    @property
    def description(self) -> str:
        return f"End piece{' with wiper' * self.piece.row.wiper}{', chromed' * self.chromed}"

    def pieces(self) -> Iterator[Piece]:
        yield self.piece.type, "end_pieces", "End piece" + " with wiper" * self.piece.row.wiper
        yield from (_SPACE, (self.piece.size, None, "Size of the end piece"))
        if self.chromed:
            yield from (_SLASH, (STAINLESS, None, "Chromed"))


@dataclass(frozen=True)
class ScrewPart:
    size: str

    @property
    def description(self) -> str:
        return "Special mounting screw"

    def pieces(self) -> Iterator[Piece]:
        yield from ((SCREW, None, self.description), _SPACE, (self.size, None, "Size of the rail"))


AnyPart: TypeAlias = RailPart | CagePart | EndPart | ScrewPart


class Line(NamedTuple):
    quantity: int | None
    part: AnyPart


def code_of(part: AnyPart) -> str:
    return written(part.pieces())


def order_pieces(lines: Sequence[Line]) -> Iterator[Piece]:
    """One line is its part's code. Several are joined, each with its quantity."""
    for at, (quantity, part) in enumerate(lines):
        if at:
            yield _PLUS
        if len(lines) > 1 and quantity is not None:
            yield from ((f"{quantity}x", None, "Quantity"), _SPACE)
        yield from part.pieces()


def order_code(lines: Sequence[Line]) -> str:
    return written(order_pieces(lines))

"""How the guides are arranged."""

from itertools import product
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from configurator.application.fields import Angle, Keyword, Length, Number, Section
from configurator.application.loads import DrivePoint
from configurator.application.open_figures import Open, OpenCount, OpenLength, allowed, left_open
from configurator.reading.validation import refusal

MAX_RAILS = 8
MAX_BLOCKS_PER_RAIL = 20
MAX_ARRANGEMENTS = 12  # counts of rails times counts of blocks, where they are left open
LAYOUT_FIGURES = {"rails", "blocks_per_rail", "rail_spacing_mm", "block_spacing_mm"}
"""What a search may choose, and so what `check` must be told to repeat a result."""

_Rails = Annotated[int, Field(ge=1, le=MAX_RAILS), Number]
_Blocks = Annotated[int, Field(ge=1, le=MAX_BLOCKS_PER_RAIL), Number]
_Spacing = Annotated[Length | None, *left_open(Length, OpenLength)]
Mounting = Literal["horizontal", "inverted", "wall", "vertical"]


class Layout(Section):
    """How the rails and blocks are arranged."""

    mounting: Annotated[Mounting, Keyword] = "horizontal"
    """inverted hangs overhead, wall travels level on an upright face, vertical travels up."""
    incline_deg: Angle = 0
    """Raises the +x end. 90 turns horizontal into vertical."""
    roll_deg: Angle = 0
    """Turns the axis about x, raising the +y side. 90 turns horizontal into wall."""
    rails: Annotated[_Rails | None, *left_open(_Rails, OpenCount, MAX_RAILS)] = None
    """Left out: 2 if there is a rail spacing, otherwise 1. A list or a range, here and in the next
    three, leaves it to the solver."""
    blocks_per_rail: Annotated[
        _Blocks | None, *left_open(_Blocks, OpenCount, MAX_BLOCKS_PER_RAIL)
    ] = None
    """Left out: 2 if the blocks have a spacing or touch, otherwise 1."""
    rail_spacing_mm: _Spacing = None
    """Between neighbouring rails, centre to centre."""
    block_spacing_mm: _Spacing = None
    """Between neighbouring blocks on a rail, centre to centre."""
    blocks_touching: bool = False
    drive_at_mm: DrivePoint = DrivePoint.model_construct()
    radius_mm: Length | None = None
    """Of a curved path, at the middle of the rail. Its centre lies towards +y."""

    @property
    def rail_count(self) -> int:
        return self.rails or (2 if self.rail_spacing_mm else 1)

    @property
    def block_count(self) -> int:
        """Blocks on each rail."""
        return self.blocks_per_rail or (2 if self.block_spacing_mm or self.blocks_touching else 1)

    @property
    def is_open(self) -> bool:
        return any(isinstance(value, Open) for value in vars(self).values())

    @property
    def arrangements(self) -> list[tuple[int, int]]:
        """Each count of rails with each count of blocks on a rail."""
        return list(product(allowed(self.rail_count), allowed(self.block_count)))

    def settled(self, rails: int, blocks: int, block_spacing_mm: float | None) -> "Layout":
        """With these figures, and the widest rail spacing: that costs nothing and only helps."""
        across = self.rail_spacing_mm if rails > 1 else None
        along = block_spacing_mm if blocks > 1 else None
        figures = {
            "rails": int(rails),
            "blocks_per_rail": int(blocks),
            "rail_spacing_mm": across and float(across),
            "block_spacing_mm": along and float(along),
        }
        return self.model_copy(update=figures)

    @model_validator(mode="after")
    def _spacings_given(self) -> Self:
        problems = []
        if self.rail_count > 1 and not self.rail_spacing_mm:
            problems.append(("rail_spacing_mm", f"Required for {self.rails} rails."))
        if self.blocks_touching and self.block_spacing_mm:
            problems.append(("block_spacing_mm", "Give this or blocks_touching: true, not both."))
        elif self.block_count > 1 and not (self.block_spacing_mm or self.blocks_touching):
            blocks = f"{self.blocks_per_rail} blocks per rail"
            problems.append(("block_spacing_mm", f"Required for {blocks}, unless blocks_touching."))
        if (count := len(self.arrangements)) > MAX_ARRANGEMENTS:
            message = (
                f"With the rails, that makes {count} layouts. At most {MAX_ARRANGEMENTS} are tried."
            )
            problems.append(("blocks_per_rail", message))
        if problems:
            raise refusal(*problems)
        return self

"""How the guides are arranged."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from configurator.application.fields import Angle, Keyword, Length, Number, Section
from configurator.application.loads import DrivePoint
from configurator.reading.validation import refusal

MAX_RAILS = 8
MAX_BLOCKS_PER_RAIL = 20

Mounting = Literal["horizontal", "inverted", "wall", "vertical"]


class Layout(Section):
    """How the rails and blocks are arranged."""

    mounting: Annotated[Mounting, Keyword] = "horizontal"
    incline_deg: Angle = 0
    """Raises the +x end. 90 turns horizontal into vertical."""
    roll_deg: Angle = 0
    """Turns the axis about x, raising the +y side. 90 turns horizontal into wall."""
    rails: Annotated[int, Field(ge=1, le=MAX_RAILS), Number] | None = None
    """Left out: 2 if there is a rail spacing, otherwise 1."""
    blocks_per_rail: Annotated[int, Field(ge=1, le=MAX_BLOCKS_PER_RAIL), Number] | None = None
    """Left out: 2 if the blocks have a spacing or touch, otherwise 1."""
    rail_spacing_mm: Length | None = None
    """Between neighbouring rails, centre to centre."""
    block_spacing_mm: Length | None = None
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
        if problems:
            raise refusal(*problems)
        return self

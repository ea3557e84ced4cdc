"""What the tools answer: about 4 kB, with every error and warning kept."""

from pydantic import BaseModel, Field, SerializeAsAny

from configurator import (
    Repair,
)
from configurator.answers import (
    ModelSummary,
)
from configurator.described import Described


class _Part(Described):
    """A field that is empty or not known is left out."""


class Brief(_Part):
    summary: str
    """To show to a customer."""
    assumptions: list[str]
    decisive_assumptions: int = 0
    """So many of them, from the first, may decide the answer."""
    ask_next: list[str]
    """Questions for the customer, the most useful first."""
    warnings: list[str] = Field(default_factory=list)
    repairs: list[Repair] = Field(default_factory=list)
    """If nothing fits: merge a repair's patch into the application, and call again."""
    catalog_version: str
    full: SerializeAsAny[BaseModel] | None = None


class Offer(_Part):
    order_code: str
    sets: int | None = None
    """How many of the code to order."""
    also_order: list[str] = Field(default_factory=list)
    state_on_order: list[str] = Field(default_factory=list)
    life_km: float | str | None = None
    """Rounded down, or "unlimited", or "not rated"."""
    life_with_preload_km: float | None = None
    life_h: float | None = None
    static_safety: float | str | None = None
    height_mm: float | None = None
    width_mm: float | None = None
    cost: float | None = None
    cost_note: str | None = None
    why: str | None = None
    differences: list[str] = Field(default_factory=list)
    deflection: str | None = None


class Ranking(Brief):
    total: int
    results: list[Offer]
    next_offset: int | None = None


class Picked(_Part):
    labels: list[str]
    order_code: str
    sets: int | None = None
    also_order: list[str] = Field(default_factory=list)
    state_on_order: list[str] = Field(default_factory=list)
    layout: dict[str, int | float] | None = None
    """If it was open or left out: put this into the application to check the pick."""
    cost: float | None = None
    why: str


class Recommended(Ranking):
    picks: list[Picked] = Field(default_factory=list)
    much_the_same: list[list[str]] = Field(default_factory=list)
    """Results that are one guide in all but shape or maker, and so are best told as one."""


class Replaced(Ranking):
    same: str | None = None
    """The same part again, as a code to order."""
    matches: list[str] = Field(default_factory=list)
    """For measured dimensions: what the old block may be, the closest first."""


class Checked(Brief):
    valid: bool
    errors: list[str] = Field(default_factory=list)
    guide: Offer
    suggestions: list[str] = Field(default_factory=list)
    """The nearest codes that pass."""


class Value(_Part):
    value: int | str
    label: str | None = None
    count: int | None = None
    least_cost: float | None = None
    best_life_km: float | None = None
    explanation: str | None = None
    blocked_because: str | None = None
    freed_by: list[str] = Field(default_factory=list)


class Choices(Brief):
    total: int
    order_code: str | None = None
    chosen: dict[str, list[int | str]] = Field(default_factory=dict)
    forced: dict[str, int | str | None] = Field(default_factory=dict)
    available: dict[str, list[int | str]] = Field(default_factory=dict)
    """Every value that can be completed, of each variable that is not settled."""
    machine_field: str | None = None
    """Where the answer to the first question goes, if that is about the machine."""
    machine_values: dict[str, str] = Field(default_factory=dict)
    variable: str | None = None
    values: list[Value] = Field(default_factory=list)
    """More on that variable's values."""


class Sheet(Brief):
    model: ModelSummary

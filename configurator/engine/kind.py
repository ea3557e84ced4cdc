"""What a kind of product gives the engine and the interfaces."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from configurator.answers import (
    Assumption,
    Change,
    CodeSegment,
    Finding,
    Guide,
    ModelSummary,
    SizedLayout,
    Step,
    StiffnessOption,
)
from configurator.application import Layout
from configurator.arrays import Array, Index, Mask
from configurator.engine.facts import Fact, Rows
from configurator.mechanics.axis import Axis
from configurator.reading.tables import Difference

C = TypeVar("C")


class UnreadableCodeError(ValueError):
    """An order code that follows no layout. The finding says where it goes wrong."""

    def __init__(
        self, finding: Finding, nearby: Iterable[list[str]] = (), judged: bool = True
    ) -> None:
        super().__init__(finding.message)
        self.finding, self.judged = finding, judged
        """It isn't `judged` if it may well be right, but is of a product that we don't hold."""
        self.nearby = nearby
        """Codes that can be read and differ little from it, in tiers, the nearest first."""


class Anomaly(NamedTuple):
    """Something in a catalogue that looks wrong."""

    rule: str
    subject: str
    message: str
    source: str


@dataclass(frozen=True)
class PricedPart:
    """A line of an order that a price list can name. Each field but `part` names a fact."""

    part: str
    """What it is, such as "block", "rail" or "cage"."""
    item: str
    """Text: its name in the price list, without its length and options."""
    quantity: str
    """How many the whole axis takes. 0 where a configuration has no such part."""
    length_mm: str | None = None
    """For a part that is sold by length."""
    count: str | None = None
    """For a part that is sold by its number of rolling elements."""
    options: tuple[str, ...] = ()
    """Variables whose symbols cost extra on this part, where they are not "normal"."""


@dataclass(frozen=True)
class Fitting:
    """What a line of a parts list goes with. A part that runs needs a rail with one of its keys."""

    is_rail: bool
    keys: frozenset[Hashable]
    complete: bool = False
    """A rail that comes with what runs on it."""
    matched: int = 1
    """How many of it are made to go together, so that a quantity must be a multiple."""
    needed: int | None = None
    """How many of it the axis takes, where its own list of parts doesn't say."""


class Kind(ABC, Generic[C]):
    """A family of products with its own variables, sizing and order codes.

    A configuration is a model and a value for each option. `C` is the case: what facts are worked
    out from. `configurator.products.common.facts` lists the facts that every kind must have.
    """

    name: str
    model_count: int
    first_row: Index | None = None
    """Where a model takes several rows of the engine: for each, the first one of its model."""
    options: Mapping[str, Sequence[str]]
    """The values of each option, the plainest first. Each has a fact of its name, and the flag
    `<option>_offered`, which tells whether a model's tables list a value."""
    variables: Sequence[str]
    """What a user chooses, in the order to ask it: what names the model, then every option.

    Each is a field of `Choices`, a key of `configuration` and a fixed fact. Together they leave
    at most one configuration.
    """
    facts: Mapping[str, Fact[C]]
    cost_facts: Sequence[str]
    """Facts that add up to the cost, in whole hundredths so that ties are exact."""
    priced_parts: Sequence[PricedPart]
    needs: Sequence[str] = ()
    """Fields of the application without which it sizes nothing, beside the loads and stroke."""
    companions: Sequence[str] = ()
    """Other kinds whose codes are among its parts."""
    misprints: Mapping[str, Sequence[Difference]]
    """By series: where the sources disagree, and how that was settled."""

    @abstractmethod
    def case(self, axis: Axis | None) -> C:
        """Cheap to make: the sizing waits until a fact asks for it."""

    @abstractmethod
    def assumptions(self, axis: Axis) -> list[Assumption]:
        """Every default that stands in for something that a whole application leaves out."""

    @abstractmethod
    def claims(self, code: str) -> bool:
        """Whether a code or a model's name, however faulty, is meant to be of this kind."""

    @abstractmethod
    def read_code(self, code: str, axis: Axis | None) -> Rows[C]:
        """The one row that a code names. Raises UnreadableCodeError."""

    @abstractmethod
    def describe(self, rows: Rows[C], findings: list[list[Finding]]) -> list[Guide]:
        """For a draft without a stroke, the codes say as much as is known, and pass a check."""

    @abstractmethod
    def segments(self, rows: Rows[C], guide: Guide) -> list[CodeSegment]:
        """The order code of one row, piece by piece."""

    @abstractmethod
    def workings(self, rows: Rows[C], guide: Guide) -> list[Step]:
        """Each formula behind the sizing of one row, which has one."""

    @abstractmethod
    def summaries(self) -> list[ModelSummary]: ...

    @abstractmethod
    def datasheet(self, name: str) -> ModelSummary | None:
        """All that the catalogue holds on a model, or None if it has none of that name."""

    @abstractmethod
    def anomalies(self) -> Iterable[Anomaly]:
        """Figures that look mistyped."""

    def guides(self, rows: Rows[C], findings: list[list[Finding]]) -> list[Guide]:
        """`describe`, with what every kind's configurations say alike."""
        guides = self.describe(rows, findings)
        axis: Axis | None = getattr(rows.case, "axis", None)
        layout = _sized_layout(axis.layout) if axis else None
        for guide, maker in zip(guides, rows.column("maker"), strict=True):
            guide.configuration.maker = maker
            guide.layout = SizedLayout(**layout) if layout else None
        return guides

    def add_stiffness(self, rows: Rows[C], guides: Sequence[Guide]) -> None:
        """For a kind that can be rated for it. It is costly, and so done only for what is shown."""
        return None

    def stiffness_options(self, rows: Rows[C]) -> list[StiffnessOption]:
        """For one row."""
        return []

    def deflections_um(self, rows: Rows[C], wanted: Mask, best_only: bool) -> Array:
        """For the wanted rows, or at least for the stiffest of them. Otherwise NaN."""
        return np.full(len(rows), np.nan)

    def assumptions_of(self, axis: Axis, rows: Rows[C] | None) -> list[Assumption]:
        """Those that bear on these rows, where they differ by maker."""
        return self.assumptions(axis)

    def in_form_of(self, code: str, rows: Rows[C]) -> str:
        """A suggested code, cut down to the part that the code of this row names."""
        return code

    def accepts(self, anomaly: Anomaly) -> bool:
        """Whether the data files explain an anomaly."""
        patterns = (p for found in self.misprints.values() for one in found for p in one.accepts)
        return any(
            fnmatchcase(f"{anomaly.rule} {anomaly.subject}", pattern) for pattern in patterns
        )

    def check_accessory(self, code: str, axis: Axis | None) -> tuple[str, list[Finding]] | None:
        """A part with a code of its own: its spelling and findings. None if it is no such part."""
        return None

    def priced_as(self, rows: Rows[C]) -> tuple[str, int] | None:
        """For the code of one part that is sold by size: its item in a price list, and its size.

        None if it has an option that costs extra, or if `priced_parts` tell it anyway.
        """
        return None

    def fitting(self, rows: Rows[C]) -> Fitting | None:
        """For the row of a code. None for a unit that needs no other line of a parts list."""
        return None

    def assemblies(
        self, loose: Sequence[str], axis: Axis | None
    ) -> Iterable[tuple[str, Sequence[str]]]:
        """Each whole code that the loose parts of one axis make, and which of them it takes."""
        return ()

    def interchangeable(self, rows: Rows[C]) -> Iterable[list[str]]:
        """For each model that might replace a code's row, its codes, the closest first."""
        return ()

    def differences(self, old: Guide, new: Guide) -> list[Change]:
        return []


def _sized_layout(layout: Layout) -> dict[str, Any]:
    settled = layout.settled(layout.rail_count, layout.block_count, layout.block_spacing_mm)
    return vars(settled) | {"drive_at_mm": dict(layout.drive_at_mm)}

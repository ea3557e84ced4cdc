"""The answers of the public functions."""

from typing import Literal

from pydantic import Field

from configurator.answers.base import COST_NOTE, Answer, Assumption, Finding, Rank
from configurator.answers.conflict import Conflict
from configurator.answers.guide import (
    CodeSegment,
    Configuration,
    Dimensions,
    Guide,
    Lubricant,
    Mounting,
    Part,
    Rail,
    SizedLayout,
)
from configurator.answers.quote import Quote
from configurator.answers.sizing import Sizing, Step, StiffnessOption


class Margin(Answer):
    """How far a guide is from one of its limits."""

    rule: str
    field: str
    name: str
    """What is measured, with its unit at the end."""
    value: float | None
    """Null is unlimited."""
    limit: float
    at_least: bool
    """The limit is the least allowed. Otherwise it is the most."""
    reserve_percent: float | None
    """Of the limit, and negative if it is missed. Null if unlimited, and for temperatures."""


class Result(Guide):
    """A recommended configuration."""

    rank: int
    cost: float | None
    """For the whole axis: an estimated index, or the listed price, null if it has none."""
    currency: str | None = None
    """Null without a price list."""
    quote: Quote | None = None
    cost_note: str = COST_NOTE
    pareto: bool
    """No valid guide beats it in life or cost without losing in the other."""
    why: str = ""
    """Why it ranks here."""
    margins: list[Margin] = Field(default_factory=list)
    """The tightest first."""
    gave_way: list[str] = Field(default_factory=list)
    """The preferences that it doesn't meet."""
    same_as: int | None = None
    """The rank of an earlier result that is the same but for its shape or maker."""


PickLabel = Literal["recommended", "cheapest", "smallest", "stiffest"]


class Pick(Result):
    """A result that stands out. Its `why` says what it gains and gives up."""

    labels: list[PickLabel]


class KindOutcome(Answer):
    """How one kind of product fares."""

    kind: str
    total: int
    total_models: int
    conflict: Conflict | None
    """Why it can't do the job."""


class Recommendation(Answer):
    total: int
    """Valid configurations."""
    total_models: int
    """Models that have at least one."""
    rank: Rank
    offset: int
    next_offset: int | None
    """Where the next page starts, if there is one."""
    picks: list[Pick] = Field(default_factory=list)
    """Up to four that really differ, the recommended one first. Only the first page has them."""
    results: list[Result]
    conflict: Conflict | None
    kinds: list[KindOutcome] = Field(default_factory=list)
    """Each kind that was asked for."""
    gave_way: list[str] = Field(default_factory=list)
    """The preferences that the first result of the ranking doesn't meet."""
    findings: list[Finding]
    """About the application itself."""
    assumptions: list[Assumption]
    catalog_version: str


class Verdict(Answer):
    """The check of one order code. What the code or the application can't tell is null."""

    valid: bool
    order_code: str
    """In the maker's spelling, or as given if it can't be read."""
    kind: str | None = None
    model: str | None = None
    sets: int | None = None
    configuration: Configuration | None = None
    layout: SizedLayout | None = None
    dimensions: Dimensions | None = None
    rail: Rail | None = None
    sizing: Sizing | None = None
    parts: list[Part] = Field(default_factory=list)
    lubricant: Lubricant | None = None
    mounting: Mounting | None = None
    figures: dict[str, float | None] = Field(default_factory=dict)
    segments: list[CodeSegment] = Field(default_factory=list)
    """The code, piece by piece."""
    workings: list[Step] = Field(default_factory=list)
    """Each formula of the sizing with its figures."""
    stiffness_options: list[StiffnessOption] = Field(default_factory=list)
    """How the deflection changes with the preload, and with the next sizes."""
    findings: list[Finding]
    suggestions: list[str] = Field(default_factory=list)
    """If it is not valid: the nearest codes that are."""
    margins: list[Margin] = Field(default_factory=list)
    quote: Quote | None = None
    """With a price list."""
    assumptions: list[Assumption] = Field(default_factory=list)
    catalog_version: str


class Explanation(Answer):
    """Where a model stands in an application's ranking, or why it isn't there."""

    model: str
    fits: bool
    message: str
    result: Result | None
    """Its best configuration, with its rank."""
    conflict: Conflict | None
    findings: list[Finding]
    assumptions: list[Assumption]
    catalog_version: str


class LintReport(Answer):
    passed: bool
    findings: list[Finding]
    """An anomaly that the data file explains is info."""
    models: int
    rules: int
    catalog_version: str

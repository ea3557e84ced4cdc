"""What can stand in for a guide."""

from pydantic import Field

from configurator.answers.base import Answer, Assumption, Finding, Severity
from configurator.answers.guide import Guide
from configurator.answers.results import Verdict


class Change(Answer):
    """One way in which a replacement differs. An error keeps it from bolting on."""

    item: str
    original: bool | float | str | None
    replacement: bool | float | str | None
    """Null on either side is not known, and is never taken as equal."""
    severity: Severity
    message: str
    weakens: str | None = None
    """What the replacement has less of by this, in a word or two."""


class Replacement(Guide):
    valid: bool
    """It breaks no rule, and meets the application if there is one."""
    differences: list[Change]
    bolts_on: bool | None = None
    """It fits the holes of the table and the bed. Null: a dimension that decides it isn't known."""
    rail_stays: bool | None = None
    """Its blocks run on the old rail. Null: not known, or not a profile rail."""
    weaker: list[str] = Field(default_factory=list)
    """What it has less of. A figure is its least share of the original's."""


class Match(Answer):
    """A model that has the measured dimensions."""

    model: str
    maker: str
    superseded: bool
    dimensions: dict[str, float | None]
    """By the names of the measurements. A hole spacing of 0 is one row, and null is not known."""
    unconfirmed: list[str]
    """The measurements for which we hold no figure of it."""


class Distinction(Answer):
    """A further measurement that tells matches apart."""

    field: str
    message: str
    models: dict[str, list[str]]
    """By what it would read, in mm."""


class Replacements(Answer):
    original: Verdict
    """For measured dimensions it has no code, and is valid if a model matches."""
    same: Replacement | None = None
    """The same part again, as a code to order. Null if it is superseded, or can't be ordered."""
    results: list[Replacement]
    """What bolts on: the valid ones first, then by fewest warnings."""
    blocks_only: list[Replacement] = Field(default_factory=list)
    """What bolts on in place of a set, but lacks a code for its rail."""
    near_misses: list[Replacement]
    """Blocks of the same outline that need other holes in the table or the bed, or may."""
    matches: list[Match] = Field(default_factory=list)
    """For dimensions, or a series and size: what the old block may be, the closest first."""
    measure_next: list[Distinction] = Field(default_factory=list)
    """The most telling first."""
    findings: list[Finding]
    assumptions: list[Assumption] = Field(default_factory=list)
    """What stood in for options that the code doesn't state, and the measuring tolerance."""
    catalog_version: str

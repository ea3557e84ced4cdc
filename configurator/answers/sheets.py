"""What the catalogue holds on its models."""

from typing import Any

from pydantic import Field

from configurator.answers.base import Answer


class ModelSummary(Answer):
    """Null is not printed, or doesn't apply."""

    kind: str = "profile_rail"
    model: str
    maker: str
    series: str
    size: str
    block: str | None
    dynamic_rating_n: float | None
    static_rating_n: float | None
    rating_distance_km: float | None
    """The life at a load of the dynamic rating. Ratings on different bases don't compare."""
    height_mm: float | None
    width_mm: float | None
    length_mm: float | None


class DataSheet(ModelSummary):
    """The data sheet of a product that is no profile rail."""

    title: str
    tables: dict[str, dict[str, Any]]
    """By heading: figures with their units in their names."""
    notes: list[str] = Field(default_factory=list)
    sources: dict[str, str]
    """By table."""

    def as_data_sheet(self) -> "DataSheet":
        return self


class ModelList(Answer):
    total: int
    models: list[ModelSummary]
    catalog_version: str

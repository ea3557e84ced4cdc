"""Why nothing fits."""

from configurator.answers.base import Answer, Finding


class Obstacle(Answer):
    """One of the requirements, choices or rules that leave nothing."""

    field: str
    """Where the application sets it."""
    rule: str
    message: str
    source: str
    required: float | None = None
    nearest: float | None = None
    """The best figure that a guide reaches, of those that meet the other obstacles."""


class Conflict(Answer):
    """Why nothing fits: obstacles that no guide clears together, none of them spare."""

    message: str
    obstacles: list[Obstacle]
    findings: list[Finding]
    """Where choices clash: the maker's rules that keep them apart."""

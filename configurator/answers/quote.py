"""A configuration at a company's own prices."""

from configurator.answers.base import Answer


class QuoteLine(Answer):
    item: str
    description: str
    quantity: int
    unit_price: float | None
    """Null: the list has no price for it."""
    amount: float | None
    stock: float | None
    """As the list gives it: pieces, or metres for a price per metre."""
    lead_time_days: float | None


class Quote(Answer):
    currency: str
    total: float | None
    """Of `lines`, for the whole axis. Null if any of them has no price."""
    lines: list[QuoteLine]
    accessories: list[QuoteLine]
    """Caps, bellows and the like. They are not in the total, and don't affect the ranking."""
    lead_time_days: float | None
    """The longest that a line states."""

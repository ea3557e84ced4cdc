"""Quantities: a bare number in the field's unit, or a string that brings its own."""

import re
import threading
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from configurator import disk_cache
from configurator.errors import quoted

LONGEST_QUANTITY = 40

_QUANTITY = re.compile(r"([-+]?(?:[0-9]+(?:[.,][0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?) *(.*)")
# Up to three unit names with one-digit powers. Pint's own parser would also do arithmetic.
_NAME = r"[A-Za-zμ°%_]+(?:(?:\^|\*\*)-?[1-3])?"
_UNIT = re.compile(rf"{_NAME}(?:[ */]{_NAME}){{0,2}}")
# What engineers mean by these symbols, where Pint means something else.
_SHORTHAND = {
    "mm": {'"': "inch"},
    "m/s^2": {"g": "standard_gravity", "G": "standard_gravity"},
    "N*m": {"Nm": "N*m", "kNm": "kN*m", "Nmm": "N*mm"},
    "degC": {"C": "degC", "F": "degF"},
    "1/min": {"rpm": "min^-1", "/min": "min^-1", "/s": "s^-1", "/h": "hour^-1"},
}

_COMMON = {
    "mm": 'm cm in inch " ft',
    "kg": "g t lb",
    "N": "kN lbf kgf",
    "N*m": "Nm kNm Nmm N·m",
    "m/s": "mm/s m/min mm/min in/s",
    "m/s^2": "g G m/s2 mm/s2",
    "degree": "° deg rad",
    "degC": "°C °F C F K",
    "hour": "h hours day days year years",
    "um": "μm mm",
    "percent": "%",
    "1/min": "/min /s /h rpm",
}
_ONE_AT_A_TIME = threading.Lock()

_IN_THOUSANDS = {
    "mm": ("mm",),
    "kg": ("kg", "lb"),
    "N": ("N", "lbf"),
    "N*m": ("Nm", "N*m", "N·m"),
    "km": ("km",),
    "hour": ("h", "hour", "hours"),
}


@dataclass(frozen=True)
class Unit:
    """Marks a float field as a quantity in this unit. Put it after the field's bounds."""

    name: str

    def __get_pydantic_core_schema__(
        self, source: Any, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self._read, handler(source))

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        text = {"type": "string", "description": "A number with its unit, such as '24 in'"}
        return {"anyOf": [handler(schema), text]}

    def _read(self, value: Any) -> Any:
        if isinstance(value, bool):
            raise ValueError(f"Must be a number in {self.name}, not true or false.")
        return read_quantity(value, self.name) if isinstance(value, str) else value


def read_quantity(text: str, unit: str) -> float:
    """The value of `text` in `unit`. Raises ValueError with a message for the writer."""
    clean = unicodedata.normalize("NFKC", text).replace("−", "-").strip()
    if len(clean) > LONGEST_QUANTITY:
        raise ValueError(f"Must be a number in {unit}, of at most {LONGEST_QUANTITY} characters.")
    if not (match := _QUANTITY.fullmatch(clean)):
        raise ValueError(f"Must be a number in {unit} or with its own unit, not {quoted(text)}.")
    digits, given = match.groups()
    # A dot is in doubt only where thousands are usual: 1.450 mm is, but 1.450 m is not.
    marks = ".," if given in _IN_THOUSANDS.get(unit, ()) else ","
    if parts := re.fullmatch(rf"([-+]?[1-9][0-9]{{0,2}})[{marks}]([0-9]{{3}})", digits):
        whole, rest = parts.groups()
        raise ValueError(f"{quoted(text)} is ambiguous: write {whole}{rest} or {whole}.{rest}0.")
    number = float(digits.replace(",", "."))
    if not given or given == unit:
        return number
    if re.match(r"[.,'_]?[0-9]{3}", given):
        raise ValueError(f"Write {quoted(text)} without separators between the thousands.")
    try:
        return _converted(number, given, unit)
    except ValueError:
        raise ValueError(f"In {quoted(text)}, {quoted(given)} isn't a unit like {unit}.") from None


def _converted(number: float, given: str, unit: str) -> float:
    scale, offset = _common().get((given, unit)) or _conversion(given, unit)
    value = round(number * scale + offset, 10) if offset else number * scale
    return float(f"{value:.12g}")  # 24 in is 609.6 mm, not 609.5999999999999


@cache
def _common() -> dict[tuple[str, str], tuple[float, float]]:
    """Pint's answers for the usual units, kept on disk so that a short command needn't load it."""
    pairs = [(given, unit) for unit, names in _COMMON.items() for given in names.split()]
    return disk_cache.remembered("units", lambda: {pair: _conversion(*pair) for pair in pairs})


@lru_cache(maxsize=1024)
def _conversion(given: str, unit: str) -> tuple[float, float]:
    """What one of the given unit adds, and what none of it is."""
    name = re.sub(r" *([*/]) *", r"\1", given.replace("·", "*")).removeprefix("1")
    name = _SHORTHAND.get(unit, {}).get(name) or re.sub(r"(?<=[a-z])(-?[1-3])\b", r"^\1", name)
    if not _UNIT.fullmatch(name):
        raise ValueError(given)
    try:
        with _ONE_AT_A_TIME:
            quantity = _registry().Quantity
            # To Pint, angles and percentages are both plain numbers.
            if quantity(1, name).to_root_units().units != quantity(1, unit).to_root_units().units:
                raise ValueError(given)
            offset, far = (float(quantity(x, name).to(unit).magnitude) for x in (0.0, 2.0**30))
    except Exception as error:  # Pint's parser raises many kinds
        raise ValueError(given) from error
    return (far - offset) / 2**30, offset


@cache
def _registry() -> Any:
    import pint  # takes longer to load than all the rest, and most documents don't need it

    return pint.UnitRegistry()

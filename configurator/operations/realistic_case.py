"""What the picks assume where an application leaves out the layout, or where its masses sit."""

from collections.abc import Iterator
from typing import Any

from configurator.answers import Assumption
from configurator.application import Mass, Point
from configurator.application.layout import LAYOUT_FIGURES
from configurator.figures import figure
from configurator.mechanics.axis import Axis
from configurator.mechanics.table_loads import BODY_KG_M3, body_side_mm

# These figures are ours.
_OFF_CENTRE = 0.1  # of a body's side, along and across
_STANCE = 0.6  # both spacings, of the side of all masses together
_LEAST_STANCE_MM = 100
_ONE_BLOCK_KG = 2


def with_a_layout(axis: Axis) -> Iterator[tuple[Axis, Assumption]]:
    """Four blocks under a body of that mass, if the application says nothing of its layout."""
    layout, kg = axis.layout, sum(mass.mass_kg for mass in axis.draft.all_masses)
    stated = any(getattr(layout, name) for name in (*LAYOUT_FIGURES, "blocks_touching"))
    if kg > _ONE_BLOCK_KG and not stated and axis.draft.kinds == ("profile_rail",):
        mm = max(float(f"{_STANCE * body_side_mm(kg):.2g}") // 10 * 10, _LEAST_STANCE_MM)
        wide = layout.model_copy(update={"rail_spacing_mm": mm}).settled(2, 2, mm)
        message = (
            f"No layout is given, so the picks stand on two rails with two blocks each, "
            f"{figure(mm)} mm apart both ways. The other results stand on one block."
        )
        yield axis.changed(layout=wide), _assumed("layout", message)


def with_positions(axis: Axis) -> tuple[Axis, Assumption] | None:
    """Each mass without a position as a body that sits on the blocks, a little off their centre."""
    loose = [mass for mass in axis.draft.all_masses if _is_loose(mass)]
    if not loose:
        return None

    def placed(load: Any) -> Any:
        return load.model_copy(update={"at_mm": _place(load)}) if _is_loose(load) else load

    at = _place(max(loose, key=lambda mass: mass.mass_kg))
    message = (
        f"The picks also carry each mass without a position as a cube of {BODY_KG_M3:,} kg/m³ on "
        f"the blocks, the heaviest with its centre {figure(at.z)} mm out and {figure(at.x)} mm off "
        "both ways. That is our estimate, and their figures are for the application as it is. "
        "A cheaper or smaller result than the picks may not carry that."
    )
    return axis.with_loads(placed), _assumed("masses", message)


def _is_loose(load: Any) -> bool:
    return isinstance(load, Mass) and load.mass_kg > 0 and "at_mm" not in load.model_fields_set


def _place(mass: Mass) -> Point:
    side = body_side_mm(mass.mass_kg)
    return Point(x=round(_OFF_CENTRE * side), y=round(_OFF_CENTRE * side), z=round(side / 2))


def _assumed(field: str, message: str) -> Assumption:
    return Assumption(field=field, value=None, message=message, matters=True)

"""What goes with a set of either kind: small parts, lubricant and mounting data."""

from collections.abc import Iterator, Mapping
from typing import Any

from configurator.block_guides.series import BlockModel
from configurator.mechanics.axis import Axis
from configurator.profile_rail.fitting import mounting_position
from configurator.profile_rail.maker import Advice

Record = dict[str, Any]


def dimensions(model: BlockModel, row: Mapping[str, Any]) -> Record:
    """The shape of `answers.Dimensions`."""
    outline = {"height_mm": model.body.height_mm, "width_mm": model.body.width_mm}
    return outline | {"block_length_mm": row["block_length_mm"]}


def mounting(model: BlockModel) -> Record:
    """The shape of `answers.Mounting`, for one rail."""
    shoulders, bolts = model.shoulders, model.maker.bolts
    bolt = bolts.by_hole_mm.get(model.profile.hole_mm)
    unknown = ("parallelism_um", "height_error_um", "at_rail_spacing_mm", "flatness_mm_per_200")
    return dict.fromkeys(unknown) | {
        "rail_shoulder_mm": shoulders.rail_height_mm,
        "block_shoulder_mm": shoulders.block_height_mm,
        "rail_corner_radius_mm": shoulders.rail_radius_mm,
        "block_corner_radius_mm": shoulders.block_radius_mm,
        "rail_bolt": bolt,
        "bolt_torque_nm": bolts.torque_nm.get(bolt or ""),
    }


def lubricant(model: BlockModel, advice: Advice, axis: Axis) -> Record:
    """The shape of `answers.Lubricant`, for a block without a ball cage."""
    table, motion = model.maker.lubricants, axis.draft.motion
    record: Record = {"name": advice.use, "reason": advice.reason, "source": table.source}
    if table.products[advice.use].oil:
        return record | {"oil": True} | mounting_position(axis.layout)
    record |= {"oil": False, "interval_km": table.interval.km}
    if motion.stroke_mm and motion.cycles_per_min:
        km_per_h = motion.cycles_per_min * 60 * axis.cycle.distance_mm / 1e6
        record["interval_h"] = table.interval.km / km_per_h
    return record | {"interval_months": table.interval.months}


def lubricant_notes(model: BlockModel, chosen: Record | None) -> list[str]:
    """What an order for blocks must state about it."""
    if chosen is None or chosen["name"] == model.maker.lubricants.standard:
        return []
    if not chosen["oil"]:
        return [f"filled with {chosen['name']} grease"]
    position = chosen.get("mounting_symbol", "to be agreed with the maker")
    if angle := chosen.get("mounting_angle_deg"):
        position += f" at {angle:g}°"
    return [f"for oil, mounting position {position}"]


def small_parts(model: BlockModel, row: Mapping[str, Any], holes: int) -> Iterator[Record]:
    """Caps for the holes of all rails, and the blocks' nipples."""
    bolts, nipple = model.maker.bolts, model.body.nipple
    cap = bolts.caps.get(bolts.by_hole_mm.get(model.profile.hole_mm, ""))
    if row["has_caps"] and cap and holes:
        yield {"code": cap, "quantity": holes, "description": "Cap for a rail hole"}
    if row["block_quantity"] and row["nipple_possible"]:
        what = "Grease nipple" if nipple else "Grease nipple; its type isn't printed"
        yield {
            "code": nipple,
            "quantity": row["block_quantity"],
            "description": what,
            "included": True,
        }

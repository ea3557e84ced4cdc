"""The blocks by the block method, and the force on the pinion."""

import math
from dataclasses import dataclass

import numpy as np

from configurator.application import DrivePoint
from configurator.arrays import Array
from configurator.block_guides.block_range import BlockRange
from configurator.mechanics.axis import Axis
from configurator.mechanics.table_loads import TableLoads
from configurator.profile_rail.block_loads import block_loads
from configurator.profile_rail.calculation import drive_force_n
from configurator.profile_rail.sizing import Sized, size_blocks
from configurator.rack_rail.series import Model, Pinion

USUAL_PRESSURE_ANGLE_DEG = 20


@dataclass(frozen=True)
class Driven:
    sized: Sized
    drive_n: Array  # by model and segment
    force_n: Array  # by model: the largest on the pinion
    load_n: Array  # by model: the part of it that is no friction or seal drag


def size_racks(products: BlockRange[Model], axis: Axis) -> Driven:
    moved_mm = drive_point(axis).y - axis.layout.drive_at_mm.y
    force = axis.table.force_n
    table = TableLoads(force, axis.table.moment_nmm + moved_mm * force[:, [0]] * (0, 0, 1))
    sized = size_blocks(products, axis, axis.cycle, table, block_loads(axis.layout, table))
    drive = drive_force_n(products, sized, np.arange(len(products.models)), products.drag_n)
    hardest = np.abs(drive).argmax(axis=1)
    return Driven(sized, drive, np.abs(drive).max(axis=1), np.abs(force[hardest, 0]))


def drive_point(axis: Axis) -> DrivePoint:
    """As given, or else on the centre line of the outer rail that yaws the table more.

    The pinion can only push where the rack is, and the sources don't say which rail has it.
    """
    layout = axis.layout
    if "drive_at_mm" in layout.model_fields_set or layout.rail_count == 1:
        return layout.drive_at_mm
    outer = (layout.rail_count - 1) * (layout.rail_spacing_mm or 0) / 2
    along, yaw = axis.table.force_n[:, 0], axis.table.moment_nmm[:, 2]
    distance = np.array([segment.distance_mm for segment in axis.cycle.segments])

    def yawing(y: float) -> tuple[float, float]:
        moment = np.abs(yaw + y * along)
        return float(moment**3 @ distance), float(moment.max())

    return DrivePoint.model_construct(y=max((outer, -outer), key=yawing))


def allowed_force_n(permissible_n: Array, shock_factor: Array) -> Array:
    """THK Linear Guides, 2012, GSR-R pinion strength, as its example divides them."""
    return permissible_n / shock_factor


def torque_nm(force_n: float, pinion: Pinion) -> float:
    """On the printed pitch diameter, which is never below the one that the travel implies."""
    return force_n * pinion.pitch_diameter_mm / 2000


def speed_per_min(speed_m_s: float, pinion: Pinion) -> float:
    return 60_000 * speed_m_s / pinion.travel_per_turn_mm


def separating_force_n(force_n: Array) -> Array:
    """What would push involute teeth apart at the usual pressure angle, which THK doesn't print."""
    return force_n * math.tan(math.radians(USUAL_PRESSURE_ANGLE_DEG))

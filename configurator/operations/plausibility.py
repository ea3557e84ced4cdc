"""Figures of an application that may not say what their writer meant, or that are missing.

The bounds are our own estimates of where real axes end. They only ever give a warning.
"""

from collections.abc import Iterator

from pydantic import BaseModel

from configurator.answers import Finding
from configurator.application.document import Draft
from configurator.reading.units import Doubted

_MOST = 10  # findings of each rule
_CUTTING_STEEL = ("machining_centre", "lathe")
# By field: the usual range, its unit, and the units that a figure outside it may be in.
_LENGTH = (("m", 1000), ("in", 25.4))
_RAMP = (0, 300, "m/s²", (("mm/s²", 1e-3),))
_USUAL: dict[str, tuple[float, float, str, tuple[tuple[str, float], ...]]] = {
    "speed_m_s": (0, 15, "m/s", (("mm/s", 1e-3), ("m/min", 1 / 60), ("mm/min", 1 / 60_000))),
    "acceleration_m_s2": _RAMP,
    "deceleration_m_s2": _RAMP,
    "uniform_acceleration_m_s2": _RAMP,
    "rail_spacing_mm": (8, 20_000, "mm", (*_LENGTH, ("µm", 1e-3))),
    "block_spacing_mm": (8, 20_000, "mm", (*_LENGTH, ("µm", 1e-3))),
    "radius_mm": (20, 1e9, "mm", _LENGTH),
    "max_height_mm": (3, 1e9, "mm", _LENGTH),
    "max_width_mm": (3, 1e9, "mm", _LENGTH),
    "max_rail_length_mm": (15, 1e9, "mm", _LENGTH),
    "stroke_mm": (0, 200_000, "mm", (("µm", 1e-3),)),
    "mass_kg": (0, 200_000, "kg", (("g", 1e-3),)),
    "life_km": (0, 5e6, "km", (("m", 1e-3),)),
    "life_h": (30, 1e6, "h", (("years", 8766), ("min", 1 / 60), ("s", 1 / 3600))),
    "running_parallelism_um": (0.2, 1e9, "µm", (("mm", 1000),)),
    "repeatability_um": (0.1, 1e9, "µm", (("mm", 1000),)),
    "positioning_accuracy_um": (0.2, 1e9, "µm", (("mm", 1000),)),
    "backlash_um": (0.2, 1e9, "µm", (("mm", 1000),)),
}


def input_findings(draft: Draft) -> list[Finding]:
    """Units that have two meanings, figures that look like another unit, and a missing cut."""
    figures = dict(_figures(draft, ""))
    doubts = [
        _warning("unit-ambiguous", f"{path}: {value.doubt}", value.fix)
        for path, value in figures.items()
        if isinstance(value, Doubted)
    ]
    suspects = dict(_outside_the_usual(figures))
    suspects = dict(_out_of_proportion(draft, figures, bool(suspects))) | suspects
    fix = "If so, write the unit after the number. If not, the figure stands."
    return (
        doubts[:_MOST]
        + [
            _warning("unit-suspect", f"{path}: {message}", fix)
            for path, message in suspects.items()
            if not isinstance(figures[path], Doubted)
        ][:_MOST]
        + list(_cut_left_out(draft))
    )


def _cut_left_out(draft: Draft) -> Iterator[Finding]:
    if draft.use in ("router", *_CUTTING_STEEL) and draft.has_loads and not draft.all_forces:
        message = (
            "No cutting force is stated. Life, safety and deflection are those of an idle run."
        )
        fix = "Add the tool's force, with its position, acting either way."
        yield _warning("cutting-force-left-out", message, fix)


def _warning(rule: str, message: str, fix: str) -> Finding:
    source = "Our own check of the application's figures"
    return Finding(rule=rule, severity="warning", message=message, source=source, fix=fix)


def _figures(value: object, path: str) -> Iterator[tuple[str, float]]:
    if isinstance(value, BaseModel):
        for name, one in value:
            yield from _figures(one, f"{path}.{name}".lstrip("."))
    elif isinstance(value, tuple):
        for at, one in enumerate(value):
            yield from _figures(one, f"{path}[{at}]")
    elif isinstance(value, float) and value:
        yield path, value


def _asked(value: float, unit: str, cause: str, *others: str) -> str:
    meant = " or ".join(f"{value:.10g} {other}" for other in others)
    return f"{value:.10g} {unit} {cause}. Did you mean {meant}?"


def _outside_the_usual(figures: dict[str, float]) -> Iterator[tuple[str, str]]:
    for path, value in figures.items():
        if usual := _USUAL.get(path.rpartition(".")[2]):
            low, high, unit, others = usual
            if not low <= abs(value) <= high:
                large = abs(value) > high
                fit = [name for name, scale in others if (scale < 1) == large]
                cause = f"is unusually {'large' if large else 'small'} for a linear guide"
                yield path, _asked(value, unit, cause, *fit[:2])


def _out_of_proportion(
    draft: Draft, figures: dict[str, float], others_too: bool
) -> Iterator[tuple[str, str]]:
    """Figures that could be right by themselves, but hardly beside the others."""
    layout, motion = draft.layout, draft.motion
    stroke, speed, cycles = motion.stroke_mm, motion.speed_m_s, motion.cycles_per_min
    way = sum(abs(phase.travel_mm) for phase in motion.phases) / 2 or stroke or 0
    spacings = [one for one in (layout.rail_spacing_mm, layout.block_spacing_mm) if one]
    in_metres = bool(spacings) and max(spacings) < 8
    if stroke and stroke < 5 and (in_metres or (speed or 0) >= 0.3 or (stroke < 1 and others_too)):
        cause = "is very short beside the other figures"
        yield "motion.stroke_mm", _asked(stroke, "mm", cause, "m")
    elif stroke and speed and cycles and 2 * way / 1000 / speed > 5 * 60 / cycles:
        cause = f"cycles a minute can't be run at {speed:g} m/s over {way:g} mm"
        yield "motion.cycles_per_min", f"{cycles:g} {cause}. Did you mean {cycles:g} /h?"
    arms = {path: value for path, value in figures.items() if "at_mm." in path}
    far = max(arms, key=lambda path: abs(arms[path]), default=None)
    if far and abs(arms[far]) < 1 and (in_metres or max([stroke or 0, *spacings]) >= 100):
        yield far, _asked(arms[far], "mm", "is the longest lever arm", "m")
    # More than half a tonne on a footprint that a hand covers.
    small = len(spacings) == 2 and not in_metres and max(spacings) <= 100
    for path, value in figures.items():
        if path.endswith("mass_kg") and small and value > 500:
            yield path, _asked(value, "kg", "is very heavy for these spacings", "g")
        elif path.endswith("mass_kg") and draft.use == "printer" and value > 50:
            yield path, _asked(value, "kg", "is very heavy for a printer", "g")
    forces = {path: value for path, value in figures.items() if "force_n." in path}
    most = max(forces, key=lambda path: abs(forces[path]), default=None)
    if most and abs(forces[most]) < 50 and draft.use in _CUTTING_STEEL:
        yield most, _asked(forces[most], "N", "is very little for a cut in steel", "kN")

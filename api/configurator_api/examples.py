"""Requests shown in the OpenAPI description. The tests send each one."""

from fastapi.openapi.models import Example

_TABLE = {
    "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing_mm": 400, "block_spacing_mm": 600},
    "masses": [{"name": "workpiece", "mass_kg": 800, "at_mm": {"x": 120, "y": 50, "z": 350}}],
    "motion": {"stroke_mm": 1450, "speed_m_s": 0.5, "acceleration_m_s2": 10, "cycles_per_min": 8},
    "requirements": {"life_km": 20000, "static_safety": 3, "max_height_mm": 60},
    "environment": {"contamination": "chips"},
}

RECOMMEND = {
    "table": Example(summary="A table on four blocks", value=_TABLE),
    "least": Example(
        summary="The least that can be sized",
        value={"masses": [{"mass_kg": 20}], "motion": {"stroke_mm": "24 in"}},
    ),
}

CHECK = {
    "code": Example(
        summary="A code alone", value={"order_code": "SHS25 LC 2 QZ KKHH C0 +1200L P Z -II"}
    ),
    "sized": Example(
        summary="A code in an application",
        value={"order_code": "SHS35LC2ZZ+2360L-II", "application": _TABLE},
    ),
}

REPLACE = {
    "code": Example(summary="A code alone", value={"order_code": "HSR25A2SS+1000L"}),
    "sized": Example(
        summary="A code in an application",
        value={"order_code": "HSR35LA2ZZ+2360L-II", "application": _TABLE},
    ),
}

OPTIONS = {
    "choices": Example(
        summary="Choices alone", value={"choices": {"series": "SHS", "preload": "C0"}}
    ),
    "sized": Example(summary="With loads", value=_TABLE | {"choices": {"series": "HSR"}}),
}

WHY = {
    "model": Example(
        summary="A model that is too small", value={"model": "SHS15C", "application": _TABLE}
    )
}

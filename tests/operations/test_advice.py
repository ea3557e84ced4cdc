"""Each point of advice, on a guide that breaks it and one that keeps it."""

import pytest

from configurator import check, recommend
from tests.helpers import rules_of

WALL = {"mounting": "wall", "rail_spacing_mm": 300, "block_spacing_mm": 300}


def table(kg, stroke_mm=300, **more):
    return {
        "layout": {"rail_spacing_mm": 300, "block_spacing_mm": 300},
        "masses": [{"mass_kg": kg, "at_mm": {"z": 100}}],
        "motion": {"stroke_mm": stroke_mm},
    } | more


POINTS = [
    ("size-for-mass", table(500), "SHS20V", "SHS25V"),
    ("size-for-mass", table(20), "MGN15H", "HGH15CA"),
    ("size-for-cutting", table(800, use="machining_centre"), "SHS30V", "SHS35V"),
    ("size-for-stroke", table(1, 800), "MGN9C", "MGN12C"),
    ("size-tiny", table(0.1), "SRS5M", "SRS7M"),
    ("size-large", table(30), "SHS35V", "SHS20V"),
    ("rollers", table(30), "SRG15V", "SHS15V"),
    ("directions-of-load", table(30, layout=WALL), "SR15W", "HSR15R"),
    ("shape-for-moments", table(5, layout={"mounting": "wall"}), "SSR15XV", "SSR15XW"),
    ("mass", table(0.2), "HSR15R", "MGN7C"),
    ("mass-of-blocks", table(3), "HSR15R", "MGN12C"),
    ("series-compact", table(30, use="router"), "EGH15CA", "HGH15CA"),
    ("preload-high", table(30, use="lift"), "SHS20V2UUC0+760L-II", "SHS20V2UUC1+760L-II"),
]


@pytest.mark.parametrize(("rule", "application", "breaks", "keeps"), POINTS)
def test_a_point_of_advice(rule, application, breaks, keeps):
    assert f"advice-{rule}" in rules_of(check(breaks, application))
    assert f"advice-{rule}" not in rules_of(check(keeps, application))


def test_a_chosen_size_is_not_questioned():
    verdict = check("SHS20V", table(500, 3000, use="lathe", choices={"size": 20}))
    assert not [rule for rule in rules_of(verdict) if rule.startswith("advice-size")]


@pytest.mark.parametrize("choices", [{}, {"maker": "any"}], ids=["THK", "any"])
def test_a_life_that_preload_would_cut_short_brings_no_machine_tool_guide(choices):
    """30 kg over 216,000 km: the preload, and not the load, is what tires these blocks."""
    lift = table(30, 1500, use="lift", choices=choices, requirements={"life_km": 216_000})
    lift["layout"] = WALL | {"mounting": "vertical"}
    pick = recommend(lift).picks[0]
    assert pick.configuration.size in ("15", "20")
    assert not pick.model.startswith(("SRG", "SRN", "RG", "QR"))
    assert pick.sizing.life_with_preload_km >= 216_000

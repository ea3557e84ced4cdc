"""What a use, a preload level, years and an open layout mean for the other kinds."""

import pytest

from configurator import check, recommend
from tests.helpers import rules_of

LAYOUTS = {
    "actuator": {},
    "slide": {},
    "precision_rail": {"rail_spacing_mm": 60},
    "rack_rail": {"rail_spacing_mm": 300, "block_spacing_mm": 200},
    "curved_rail": {"radius_mm": 1000},
}
KINDS = pytest.mark.parametrize("kind", LAYOUTS)


def stage(kind, **more):
    masses, motion = [{"mass_kg": 2, "at_mm": {"z": 20}}], {"stroke_mm": 40, "cycles_per_min": 5}
    return {"kind": kind, "layout": LAYOUTS[kind], "masses": masses, "motion": motion} | more


@KINDS
def test_the_use_brings_its_safety_and_says_what_is_not_weighed(kind):
    answer = recommend(stage(kind, use="grinder"))
    [assumed] = [one for one in answer.assumptions if one.field == "requirements.static_safety"]
    [margin] = [one for one in answer.results[0].margins if one.rule == "static-safety"]
    assert assumed.value == margin.limit == 4
    assert "use-not-weighed" in rules_of(answer.picks[0], "warning")
    assert "use-not-weighed" not in rules_of(recommend(stage(kind, use="handling")).picks[0])


def test_a_rack_without_a_layout_keeps_its_use():
    """A lift is vertical, and has a static safety of 4 and 50 mm of spare rail at each end."""
    bare = stage("rack_rail", layout={})
    level, lift = (check("GSR25T1SS+1500LR", bare | use) for use in ({}, {"use": "lift"}))
    [margin] = [one for one in lift.margins if one.rule == "static-safety"]
    assert (margin.limit, lift.rail.needed_mm) == (4, pytest.approx(level.rail.needed_mm + 100))
    assert lift.sizing.drive_force_n > 2 * 9.8 > level.sizing.drive_force_n


@KINDS
def test_a_preload_level_can_be_asked_of_any_kind(kind):
    assert recommend(stage(kind, choices={"preload_level": 0})).results
    assert recommend(stage(kind, choices={"preload_level": 3})).conflict


def test_years_are_not_promised_of_a_liner():
    verdict = check("LWRPM 6200", stage("precision_rail", requirements={"life_years": 5}))
    assert {"life-years", "life-years-not-rated"} & rules_of(verdict) == {"life-years-not-rated"}


def test_a_code_on_an_arc_is_checked_at_a_spacing_that_its_rail_has_room_for():
    layout = {"radius_mm": 1000, "blocks_per_rail": 2, "block_spacing_mm": {"max": 900}}
    arc = stage("curved_rail", layout=layout, motion={"stroke_mm": 400})
    verdict = check("HCR35A2UU+60/1000R", arc)
    assert verdict.valid
    assert verdict.layout.block_spacing_mm + 400 < 1047  # 60° at a radius of 1,000 mm


def test_a_rack_alone_must_be_long_enough_for_some_block():
    feeder = stage("rack_rail", motion={"stroke_mm": 1280})  # and 200 mm between the blocks
    assert "rail-too-short-for-any-block" in rules_of(check("GSR25-1500LR", feeder), "error")
    assert check("GSR25-2004LR", feeder).valid

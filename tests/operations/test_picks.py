"""The picks of a recommendation, on machines whose right answer an engineer knows."""

import re

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import configurator
from configurator import InputError, check, recommend
from tests.helpers import DATA, ROOT, rules_of
from tests.products.profile_rail import strategies

MAKERS = pytest.mark.parametrize("choices", [{}, {"maker": "any"}], ids=["THK", "any"])
USES = sorted(configurator.load_catalog().uses)


def machine(name, **more):
    return yaml.safe_load((DATA / f"machines/{name}.yaml").read_text()) | more


def recommended(name, **more):
    pick = recommend(machine(name, **more)).picks[0]
    assert "recommended" in pick.labels
    return pick, configurator.show(pick.model)


def in_its_layout(application, result):
    return application | {"layout": result.layout.model_dump()}


@MAKERS
@pytest.mark.parametrize("name", ["machining-centre", "machining-centre-phases"])
def test_a_machining_centre_is_preloaded_precise_and_stiff(name, choices):
    pick, _ = recommended(name, use="machining_centre", choices=choices)
    own = pick.configuration
    assert (own.preload_level, own.accuracy) == (2, "P")
    assert own.size in ("45", "55")  # THK's own example has size 45
    assert pick.sizing.stiffness.deflection_range_um[1] <= 20


@MAKERS
@pytest.mark.parametrize("use", ["printer", None])
def test_a_printer_gets_a_miniature(use, choices):
    _, sheet = recommended("printer-x", use=use, choices=choices)
    assert sheet.miniature
    assert sheet.block_dimensions.mass_kg <= 0.06


@MAKERS
@pytest.mark.parametrize("name", ["router-y", "router-z"])
def test_a_router_gets_preloaded_four_way_blocks_that_can_be_greased(name, choices):
    pick, sheet = recommended(name, use="router", choices=choices)
    assert (sheet.size in ("15", "20"), sheet.directions.lateral_dynamic) == (True, 1)
    assert pick.configuration.preload_level == 1
    assert any("nipple" in part.description for part in pick.parts)


@MAKERS
def test_a_lift_gets_a_reserve_and_overtravel(choices):
    pick, _ = recommended("lift", use="lift", choices=choices)
    assert pick.sizing.life_with_preload_km >= 1.5 * 20_000 * 60 * 3 * 0.005
    assert pick.rail.length_mm >= 2500 + 350 + pick.dimensions.block_length_mm + 2 * 50


def test_a_lift_told_by_its_mass_alone_gets_a_warning_and_a_pick_for_a_real_load():
    answer = recommend(machine("two-tonne-lift"))
    pick = answer.picks[0]
    for one in (answer, pick, answer.results[0]):
        assert "load-position-unknown" in rules_of(one, "warning")
    assert answer.assumptions[0].matters
    real = machine("two-tonne-lift", masses=[{"mass_kg": 2000, "at_mm": {"z": 500}}])
    assert check(pick.order_code, in_its_layout(real, pick)).valid


def test_the_warning_says_how_far_off_the_load_may_lie():
    """One SHS15C: 160 N·m of roll and 175 of pitch, at a safety of 2 under 19,600 N."""
    [warning] = [
        one
        for one in check("SHS15C1UU+1000L", machine("two-tonne-lift")).findings
        if one.rule == "load-position-unknown"
    ]
    assert f"within {175_000 / 2 / 19_600:.2f} mm" in warning.message


def test_what_the_user_states_wins():
    stated = {"choices": {"preload_level": 0, "accuracy": "H"}, "use": "machining_centre"}
    asked = {"life_h": 20_000, "end_margin_mm": 0, "static_safety": 3}
    pick, _ = recommended("machining-centre", **stated, requirements=asked)
    assert (pick.configuration.preload_level, pick.configuration.accuracy) == (0, "H")
    assert not rules_of(pick) & {"advice-preload-low", "advice-accuracy"}
    assert pick.rail.needed_mm == pytest.approx(1100 + 700 + pick.dimensions.block_length_mm)


def test_a_company_adds_a_use_and_weighs_its_own_advice(tmp_path):
    (tmp_path / "press.yaml").write_text(
        "use: press\nlabel: Press\npreload_level: {value: 2, source: Our standard 12}\n"
    )
    (rules := tmp_path / "house.txt").write_text(
        "- {id: we-stock-shs, severity: info, require: {series: SHS}, reason: In stock., weight: 9}"
    )
    catalog = configurator.load_catalog(catalog=tmp_path / "press.yaml", rules=rules)
    own = recommend(machine("router-y", use="Press"), catalog=catalog).picks[0].configuration
    assert (own.series, own.preload) == ("SHS", "C0")


def test_an_unknown_use_is_refused_with_the_nearest():
    with pytest.raises(InputError, match="Did you mean 'machining_centre'"):
        recommend(machine("lift", use="machining center"))


def test_the_cheapest_has_no_needless_standard_rail():
    answer = recommend(machine("machining-centre", choices={"size": 65}))
    assert answer.results[0].rail.length_mm < answer.results[0].rail.needed_mm + 150


def test_the_ranks_order_by_what_they_name():
    router = machine("router-y", use="router", choices={"maker": "any"})
    by = {rank: recommend(router, rank, 30) for rank in ("cost", "fit", "size", "stiffness")}
    assert by["fit"].results[0].order_code == by["cost"].picks[0].order_code
    heights = [one.dimensions.height_mm for one in by["size"].results]
    deflections = [one.sizing.stiffness.deflection_um for one in by["stiffness"].results]
    assert heights == sorted(heights)
    assert deflections == pytest.approx(sorted(deflections))


def test_other_shapes_of_a_block_fold_into_its_row():
    results = recommend(machine("lift", choices={"series": "SHS", "size": 25})).results
    folded = {one.model: results[one.same_as - 1].model for one in results if one.same_as}
    assert folded == {
        "SHS25R": "SHS25V",
        "SHS25C": "SHS25V",
        "SHS25LR": "SHS25LV",
        "SHS25LC": "SHS25LV",
    }


def test_repairs_keep_the_requirements_first():
    repairs = recommend(machine("blocks-too-close")).conflict.repairs
    assert list(repairs[0].patch["layout"]) == ["block_spacing_mm"]
    assert not any("requirements" in one.patch for one in repairs)


def test_every_hard_obstacle_is_named_by_guides_that_can_be_built_in():
    conflict = recommend(machine("impossible")).conflict
    named = {one.field: one for one in (*conflict.obstacles, *conflict.further)}
    assert {"environment.temperature_max_c", "requirements.life_km"} <= named.keys()
    assert "requirements.max_height_mm" in named
    assert named["requirements.life_km"].nearest < 1000  # blocks shorter than 150 mm
    assert "requirements." not in conflict.message


def test_the_machine_is_asked_about_before_the_guide():
    known, asked = {}, []
    answers = machine("lift", use="lift")
    while question := configurator.options(known).machine_question:
        asked.append(question.field)
        section, _, key = question.field.partition(".")
        known[section] = {**known.get(section, {}), key: 9} if key else answers[section]
    assert asked[:3] == ["use", "masses", "motion.stroke_mm"]
    assert len(asked) == len(set(asked))


@settings(max_examples=25)
@given(strategies.loaded_axes, st.sampled_from([None, *USES]), st.booleans(), st.booleans())
def test_every_pick_passes_its_check_with_the_same_figures(axis, use, placed, free):
    application = axis | {"use": use, "choices": {"maker": "any"}}
    if not placed:
        application["masses"] = [{"mass_kg": one["mass_kg"]} for one in axis["masses"]]
    if free and "block_spacing_mm" in axis["layout"]:
        application["layout"] = axis["layout"] | {"block_spacing_mm": [100, 200, 300, 500]}
    answer = recommend(application, limit=1)
    assert bool(answer.picks) == bool(answer.total)
    labels = [label for pick in answer.picks for label in pick.labels]
    assert len(labels) == len(set(labels))
    assert len({(one.order_code, str(one.layout)) for one in answer.picks}) == len(answer.picks)
    for pick in answer.picks:
        verdict = check(pick.order_code, in_its_layout(application, pick))
        assert verdict.valid
        for name in ("life_km", "life_with_preload_km", "static_safety"):
            assert getattr(verdict.sizing, name) == pytest.approx(getattr(pick.sizing, name))
        if own := pick.sizing.stiffness:
            assert verdict.sizing.stiffness.deflection_um == pytest.approx(own.deflection_um, 1e-3)


def test_a_lift_is_vertical_unless_it_says_otherwise():
    layout = {"rail_spacing_mm": 400, "block_spacing_mm": 350}
    answer = recommend(machine("lift", use="lift", layout=layout))
    assert answer.picks[0].layout.mounting == "vertical"
    assert "layout.mounting" in {one.field for one in answer.assumptions if one.matters}
    level = machine("lift", use="lift", layout=layout | {"mounting": "horizontal"})
    assert recommend(level).picks[0].layout.mounting == "horizontal"


def test_a_guide_without_a_price_is_not_called_the_cheapest(tmp_path):
    (prices := tmp_path / "prices.csv").write_text("item,price,currency\nSHS65C,900,EUR\n")
    picks = recommend(machine("printer-x"), catalog=configurator.load_catalog(prices=prices)).picks
    assert {label for one in picks for label in one.labels} == {"recommended", "smallest"}


def test_an_unknown_maker_is_refused_with_all_that_we_hold():
    with pytest.raises(InputError, match="HIWIN"):
        recommend(machine("lift", choices={"maker": "NSK"}))


def test_a_pick_names_its_own_warning_and_tells_its_life_as_it_was_asked():
    first, cheapest, _, stiffest = recommend(ROOT / "examples/router.yaml").picks
    assert "less than half as long" in stiffest.why  # its heavier preload tires it
    [warning] = [one for one in cheapest.findings if one.severity == "warning"]
    assert cheapest.why.endswith(f"Warning: {warning.message}")
    km_a_year = 2 * 0.001 * 3 * 60 * 8 * 250  # out and back over a metre, 3 times a minute
    years = float(re.search(r"\(([0-9.]+) years\)", first.why)[1])
    assert 0.99 < years * km_a_year / first.sizing.life_with_preload_km <= 1


def test_a_lone_block_under_a_moment_has_four_bolts():
    head = {
        "use": "laser",
        "layout": {"rails": 1, "mounting": "wall"},
        "masses": [{"mass_kg": 1.2, "at_mm": {"y": -20, "z": 45}}],
        "motion": {"stroke_mm": 1300, "speed_m_s": 1, "acceleration_m_s2": 10},
        "choices": {"series": "SSR", "size": 15},
    }
    assert recommend(head, limit=1).picks[0].model == "SSR15XW"  # XV is lighter, on two bolts


def test_four_blocks_are_offered_before_a_limit_gives_way():
    overloaded = {
        "masses": [{"mass_kg": 900, "at_mm": {"y": 50, "z": 800}}],
        "motion": {"stroke_mm": 2000},
        "requirements": {"life_km": 48_000, "max_height_mm": 30},
    }
    patch = recommend(overloaded).conflict.repairs[0].patch
    assert list(patch) == ["layout"]
    assert (patch["layout"]["rails"], patch["layout"]["blocks_per_rail"]) == (2, 2)

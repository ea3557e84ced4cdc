"""Replacements, against the pairs that the catalogues call compatible."""

import re

import pytest

from configurator import InputError, check, replace
from configurator.cli.main import main
from configurator.cli.replacement import replacements
from tests.helpers import ROOT, axis, rules_of


def found(code, application=None):
    return {one.order_code: one for one in replace(code, application).results}


def changes(replacement):
    return {c.item: (c.original, c.replacement, c.severity) for c in replacement.differences}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("HSR25A2SSC1+1000LH-II", "SHS25C2SSC1+1000LH-II"),
        ("HSR25B2SS+1000L", "SHS25C2SS+1000L"),  # its flange can be bolted from below too
        ("HSR30R1UU", "SHS30R1UU"),
        ("HRW21CA", "SHW21CA1UU"),
        ("SHW14CRM", "1SRS12WMSS"),
        ("SR25W2SS+1000LY", "SSR25XW2SS+1000LY"),
        ("SR15W2SS+1000L", "SSR15XW2SS+1000L"),  # M3 bolts stay M3
        ("NR45A2SS+1200L", "NRS45A2SS+1200L"),
        ("SHS15V2SS+1000L", "SSR15XW2SS+1000LY"),
        ("SHS25C2QZKKHH+1000LZ", "HSR25A2KK+1000L"),
        ("HSR25A2SSM+1000LM", "SHS25C2SSF+1000LF"),
        ("HRW17CA2UU+550L", "SHW17CA2UUM+550LM"),
        ("SHS45C2SS+3090L", "HSR45A2SS+3090L"),
    ],
)
def test_compatible_models_keep_the_options_as_far_as_they_can(old, new):
    assert found(old)[new].valid


def test_the_same_holes_can_hide_half_the_capacity():
    """SHS15V has 14.2 kN in every direction. SSR15XW has 14.7 kN, and half of it in reverse."""
    one = found("SHS15V2SS+1000L")["SSR15XW2SS+1000LY"]
    assert changes(one)["dynamic rating, radial"] == (14_200, 14_700, "info")
    assert changes(one)["dynamic rating, reverse radial"] == (14_200, 7350, "warning")
    assert "only 51 % of the capacity, which is 13 % of the life" in one.differences[0].message


def test_lost_options_and_added_length_are_warnings():
    lost = changes(found("SHS25C2QZKKHH+1000LZ")["HSR25A2KK+1000L"])
    assert [lost[item] for item in ("seal", "lubrication", "cover")] == [
        ("KKHH", "KK", "warning"),
        ("QZ", "normal", "warning"),
        ("Z", "normal", "warning"),
    ]
    longer = changes(found("HSR25A2SS+1000L")["SHS25C2SS+1000L"])
    assert longer["block length"] == (83.1, 92, "warning")


def test_a_block_of_another_series_needs_its_own_rail():
    assert changes(found("HSR30R1UU")["SHS30R1UU"])["series"] == ("HSR", "SHS", "warning")


def test_other_bolts_make_a_near_miss():
    answer = replace("SHS30V2SS+1000L")
    assert "SSR30XW" not in {one.model for one in answer.results}
    assert {one.bolts_on for one in answer.near_misses} == {False}
    misses = {one.model: changes(one) for one in answer.near_misses}
    assert misses["SSR30XW"]["rail bolt"] == ("M8", "M6", "error")
    assert "HSR25B" in {one.model for one in replace("HSR25A").near_misses}


def test_with_an_application_each_is_sized():
    hanging = axis(
        layout={"mounting": "inverted"},
        requirements={"life_km": 100_000},
        choices={"series": "SHS"},
    )
    answer = replace("SHS15V1SS+1000L", hanging)
    ssr = found("SHS15V1SS+1000L", hanging)["SSR15XW1SS+1000LY"]
    assert answer.original.valid
    assert ssr.sizing.life_km == pytest.approx(50 * (7350 / 980) ** 3)
    assert (ssr.valid, rules_of(ssr, "error")) == (False, {"life-km"})


@pytest.mark.parametrize(
    ("code", "rule"),
    [
        ("SR25-1000LY", "no-replacement"),
        ("JSH35-60/420", "no-replacement"),
        ("HGR20", "no-replacement"),
        ("HSR25LC", "no-replacement"),  # our sources lack its width and holes
        ("XYZ9M", "series-unknown"),
    ],
)
def test_what_has_no_replacement_says_why(code, rule):
    answer = replace(code)
    assert (answer.results, rules_of(answer)) == ([], {rule})


def test_rails_bolted_from_below_are_compared_by_their_threads():
    one = changes(found("SR45W2SS+1200LK")["SHS45V2SS+1200LK"])
    assert one["thread depth in the rail"] == (20, 24, "warning")
    assert "rail under the bolt head" not in one


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("HGW25CC2R1600ZAPII", "HSR25A2SSC1+1600LP-II"),
        ("HSR25A2SSC1+1240LP-II", "HGW25CA2R1240ZAPII"),
        ("HSR25A2SSC1+1240LP-II", "MSA25A2SSF0+R1240-20/20PII"),
        ("HSR25A2SSC1+1240LP-II", "MHT25C2R1240T1P/W2"),
        ("HGW25CA2R1600ZBH+KK/E2", "SHS25C2QZKKC0+1600LH"),
        ("SHS25C2SS+1000LK", "HGW25CA2T1000Z0C"),  # bolted from below
        ("2SRS12NUU+220L", "MGN12H2R220Z0CM"),  # stainless
        ("MLG12C2R200H", "MGN12H2R200Z0HM"),  # stainless, without a symbol for it
        ("R1651 294 20", "HSR25A1SS"),  # Rexroth's C0 is no preload
        ("HSR25A1SSC0", "R165123120"),  # and THK's is Rexroth's C3
        ("MGN12H", "1SRS12NUU"),
        ("RSR12VM", "MGN12CZ0CM"),
    ],
)
def test_options_carry_over_between_makers_by_what_they_do(old, new):
    assert new in found(old)


@pytest.mark.parametrize(
    "code", ["MGN12H", "HGH20CA", "HGW25CC2R1600ZAPII", "R1651 214 20", "RSR12VM", "1SRS12MUU"]
)
def test_every_offer_is_current_whole_and_passes_its_check(code):
    answer = replace(code)
    assert len({one.configuration.maker for one in answer.results}) > 1
    for one in answer.results:
        verdict = check(one.order_code)
        order = verdict.configuration
        assert (verdict.valid, verdict.model) == (True, one.model)
        assert None not in (order.seal, order.preload)
        assert order.rail_length_mm == answer.original.configuration.rail_length_mm
        assert order.series != "RSR"


def test_the_same_part_comes_as_a_whole_code_with_what_was_assumed():
    answer = replace("MGN12H")
    assert answer.same.order_code == "MGN12HZ0C"
    assert {("preload", "Z0"), ("accuracy", "C")} <= {
        (a.field, a.value) for a in answer.assumptions
    }
    assert "MGN12H" not in {one.model for one in answer.results}
    assert replace("HSR25A2SSC1+1240LP-II").same.order_code == "HSR25A2SSC1+1240LP-II"
    assert replace("RSR12VM").same is None


def test_ratings_are_compared_for_one_distance():
    """Rexroth's 28.6 kN are for 100 km, and so are the rollers', whose exponent is 10/3."""
    one = found("HSR25A1SS")["R165129420"]
    assert changes(one)["dynamic rating, radial"][1] == round(28_600 * 2 ** (1 / 3))
    roller = next(one for one in replace("HSR35A").near_misses if one.model == "SRG35C")
    assert changes(roller)["dynamic rating, radial"][1] == round(59_100 * 2**0.3)


def test_the_summary_tells_the_fit_the_rail_and_what_is_weaker():
    offers = {one.model: one for one in replace("HGH20CA").results}
    assert {model for model, one in offers.items() if one.rail_stays} == {"QHH20CA"}
    assert offers["HSR20R"].bolts_on
    assert found("SHS15V2SS+1000L")["SSR15XW2SS+1000LY"].weaker[0] == "dynamic rating 51 %"
    assert "rust protection" in found("HSR25A2SSM+1000LM")["HGW25CA2R1000Z0C"].weaker
    assert found("SHS25C1SS")["HSR25A1SS"].bolts_on is None  # unless it was bolted from below


@pytest.mark.parametrize(
    ("old", "new", "bolts_on"),
    [
        ("HGW25CC", "HGW25CA", None),  # not if it was bolted from below
        ("HGW25CA", "HGW25CC", True),
        ("HGW25CB", "HGW25CC", None),  # HIWIN prints no size for the bolts from below
        ("HGW25CC", "HGW25CB", None),
        ("MSA25E", "MSA25A", None),
    ],
)
def test_a_block_that_bolts_from_above_or_below(old, new, bolts_on):
    assert {one.model: one.bolts_on for one in replace(old).results}[new] is bolts_on


def test_what_is_not_known_is_not_equal():
    assert changes(found("HGW25CAZAH")["QHW25CAZAH"])["thread depth"] == (None, None, "warning")
    answer = replace("HSR20C")  # of which HSR20LC has the height, and no known width either
    assert answer.results == answer.near_misses == []
    assert "Measure" in answer.findings[0].fix


def test_a_block_without_a_rail_is_not_passed_off_as_a_set():
    answer = replace("HSR25A2SS+1000L")
    assert {one.configuration.maker for one in answer.blocks_only} == {"Rexroth"}
    assert changes(answer.blocks_only[0])["rail length"] == (1000, None, "warning")


def test_the_choice_of_maker_narrows_the_offer():
    answer = replace("HSR25A1SS+1000L", axis(choices={"maker": "HIWIN"}))
    assert answer.original.valid
    assert {one.configuration.maker for one in answer.results + answer.near_misses} == {"HIWIN"}
    assert answer.same is None
    assert "chosen maker" in replace("MGN12H", axis(choices={"maker": "PMI"})).findings[0].message


def test_measurements_name_the_models_and_what_tells_them_apart():
    answer = replace(dimensions={"height_mm": "0.51 in", "width_mm": 27.2, "rail_width_mm": 12})
    assert {"MGN12C", "MGN12H", "SRS12M", "RSR12VM"} <= {one.model for one in answer.matches}
    along = answer.measure_next[0]
    assert along.field == "hole_spacing_along_mm"
    assert ("MGN12C" in along.models["15"], "MGN12H" in along.models["20"]) == (True, True)
    assert (answer.results, rules_of(answer)) == ([], {"several-outlines"})


def test_measurements_of_one_outline_get_sized_offers():
    measured = {"height_mm": 13, "width_mm": 27, "hole_spacing_along_mm": 20}
    [one] = replace(None, axis(choices={"maker": "HIWIN"}), dimensions=measured).results
    assert (one.order_code, one.bolts_on, one.rail_stays) == ("MGN12HZ0C", None, None)
    assert one.sizing


def test_a_reading_beyond_the_tolerance_is_pointed_out():
    measured = {"height_mm": 13.4, "width_mm": 27, "hole_spacing_along_mm": 20}
    assert replace(dimensions=measured).matches
    answer = replace(dimensions=measured | {"tolerance_mm": 0.1})
    assert (answer.matches, rules_of(answer)) == ([], {"no-match"})
    assert "but for its height of 13 mm" in answer.findings[0].message


def test_a_model_of_unknown_width_is_not_confirmed_by_a_measured_one():
    answer = replace(dimensions={"height_mm": 36, "width_mm": 70, "rail_pitch_mm": 60})
    assert {one.model: one.unconfirmed for one in answer.matches}["HSR25LC"] == ["width_mm"]
    assert "HSR25LC" not in {one.model for one in answer.results}


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        ({}, "order_code"),
        ({"order_code": "MGN12H", "dimensions": {"height_mm": 13}}, "order_code"),
        ({"dimensions": {}}, "dimensions"),
        ({"dimensions": "13 x 27"}, "dimensions"),
        ({"dimensions": {"height_mm": "13 kg"}}, "dimensions.height_mm"),
        ({"dimensions": {"hieght_mm": 13}}, "dimensions.hieght_mm"),
    ],
)
def test_bad_arguments_are_named(arguments, field):
    with pytest.raises(InputError) as error:
        replace(**arguments)
    assert [problem.field for problem in error.value.problems] == [field]


def test_the_manuals_examples_come_out(capsys):
    page = (ROOT / "docs/tasks/replace-a-guide.md").read_text(encoding="utf-8")
    shown, program = (
        re.search(rf"```{name}\n(.*?)```", page, re.S)[1] for name in ("text", "python")
    )
    assert main(["replace", "MGN12H"]) == 0
    assert capsys.readouterr().out.startswith(shown)
    names = {}
    exec(program, names)
    assert "The hole spacing along is 0, 15, 20 or 30 mm." in replacements(names["answer"])


def test_a_sure_fit_comes_before_one_to_check():
    fits = [one.bolts_on for one in replace("HRW21CA").results]
    assert fits == [True, None, None]


@pytest.mark.parametrize(
    ("marking", "models"),
    [("MGN12", {"MGN12C", "MGN12H"}), ("THK SR20", {"SR20V", "SR20W", "SR20SB", "SR20TB"})],
)
def test_a_series_and_size_lead_to_their_models(marking, models):
    answer = replace(marking)
    assert {one.model for one in answer.matches} == models
    assert "hole_spacing_along_mm" in [one.field for one in answer.measure_next]


def test_a_marking_without_classes_is_not_taken_for_a_block_without_seals():
    assert replace("MSA25S-N").same.order_code == "MSA25SSSFCN"
    assert replace("MSA25SFCN").same.order_code == "MSA25SFCN"


def test_what_else_stands_on_a_block():
    assert replace("MNR: R1622 814 20").same.order_code == "R162281420"
    assert replace("STAR 1651-214-20").same.order_code == "R165121420"
    assert replace("HGH25CA 140B3N-1").original.suggestions == ["HGH25CA"]
    assert replace("CNA MGN12H").original.suggestions == ["MGN12H"]

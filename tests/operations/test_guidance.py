"""Options, conflicts, repairs, reasons and preferences, on profile rails."""

import json

import pytest
import yaml

from configurator import InputError, UnknownModelError, check, options, recommend, repaired, why
from configurator.cli.main import main
from tests.helpers import FOUR_BLOCKS, GANTRY, ROOT, assert_same_results, axis, push
from tests.products.guided import Guided
from tests.products.profile_rail import strategies


class TestProfileRails(Guided):
    kind = "profile_rail"
    applications = strategies.applications


def value(state, name, symbol):
    [found] = [one for one in state.options[name] if one.value == symbol]
    return found


def variable(state, name):
    [found] = [one for one in state.variables if one.name == name]
    return found


def repairs(data):
    return {one.message: one.patch for one in recommend(data).conflict.repairs}


def test_options_need_nothing_at_all():
    state = options()
    assert state.missing == ["motion.stroke_mm", "masses"]
    for values in state.options.values():
        assert sum(one.count for one in values) == state.total
        assert all(one.label and one.explanation for one in values)
        assert {rule.rule for one in values for rule in one.reasons} <= {"not-searched"}
        assert all(one.least_cost is None and one.best_life_km is None for one in values)


def test_a_blocked_value_gives_the_makers_rule_and_the_choice_that_would_free_it():
    state = options({"choices": {"series": "SHS", "size": 15}})
    blocked = value(state, "preload", "C0")
    assert (blocked.available, blocked.count, blocked.freed_by) == (False, 0, ["series", "size"])
    assert blocked.reasons[0].message.startswith("SHS15 has no C0 preload.")


def test_the_order_of_choices_makes_no_difference():
    state = options({"choices": {"preload": "C0", "series": "SHS"}})
    assert value(state, "size", "15").reasons[0].rule == "preload-not-offered"
    assert state == options({"choices": {"series": "SHS", "preload": "C0"}})


def test_a_value_that_the_surroundings_block_is_freed_by_no_choice():
    state = options({"environment": {"contamination": "chips"}, "choices": {"series": "SHS"}})
    blocked = value(state, "seal", "UU")
    assert ([one.rule for one in blocked.reasons], blocked.freed_by) == (
        ["chips-need-heavy-seals"],
        [],
    )


def test_an_accessory_counts_as_a_choice():
    state = options({"choices": {"grease_nipple": True}})
    assert value(state, "lubrication", "QZ").freed_by == ["grease_nipple"]


def test_a_size_that_is_too_small_is_told_by_its_best_model():
    # SHS15's long blocks have 17.2 kN: 50 * (17,200 / 2,000)^3 = 31,802 km.
    data = axis(forces=push(z=-2000), requirements={"life_km": 40_000}, choices={"series": "SHS"})
    [reason] = value(options(data), "size", "15").reasons
    assert reason.message.startswith("The nearest is SHS15LC. The life is 31,800 km, and 40,000")


def test_chosen_and_forced_values_are_told_apart():
    state = options({"choices": {"series": "SRS"}})
    assert (variable(state, "series").state, value(state, "series", "SRS").chosen) == (
        "chosen",
        True,
    )
    assert (variable(state, "material").state, variable(state, "material").value) == ("forced", "M")
    assert (value(state, "material", "M").forced, value(state, "material", "M").chosen) == (
        True,
        False,
    )
    assert variable(state, "size").state == "open"
    assert value(state, "series", "SHS").available  # an answer can be changed


def test_the_next_question_leaves_the_fewest_on_average():
    state = options(GANTRY)
    left = {name: sum(v.count**2 for v in values) for name, values in state.options.items()}
    assert state.next_question.name == min(left, key=left.get)
    assert state.next_question.question.endswith("?")


def test_options_with_a_stroke_alone_have_costs_but_no_lives():
    state = options({"motion": {"stroke_mm": 500}})
    assert state.missing == ["masses"]
    assert value(state, "size", "15").least_cost < value(state, "size", "45").least_cost
    assert value(state, "size", "15").best_life_km is None


def test_options_ask_for_the_cycle_rate_that_a_life_in_hours_needs():
    assert options(axis(requirements={"life_h": 5000})).missing == ["motion.cycles_per_min"]


def test_clashing_choices_are_repaired_without_loads():
    draft = {"choices": {"series": "SHS", "size": 15, "preload": "C0"}}
    conflict = options(draft).conflict
    assert {one.field for one in conflict.obstacles} == {f"choices.{c}" for c in draft["choices"]}
    [drop] = [one for one in conflict.repairs if one.message == "Drop the C0 preload."]
    assert options(repaired(draft, drop)).total == drop.total


def test_repairs_have_figures():
    # SHS25's lowest blocks are 36 mm high, and the long ones last 50 * (36,800 / 5,000)^3 km.
    shs25 = {"series": "SHS", "size": 25}
    found = repairs(axis(requirements={"max_height_mm": 30}, choices=shs25))
    assert found["Allow 36 mm of height."] == {"requirements": {"max_height_mm": 36}}
    found = repairs(axis(forces=push(z=-5000), requirements={"life_km": 25_000}, choices=shs25))
    assert found["Accept a life of 19,900 km."] == {"requirements": {"life_km": 19_900}}


def test_more_blocks_are_a_repair():
    data = axis(layout=FOUR_BLOCKS, forces=push(z=-20_000), requirements={"life_km": 25_000})
    found = repairs(data | {"choices": {"series": "SHS", "size": 25}})
    assert found["Use 3 blocks per rail."] == {"layout": {"blocks_per_rail": 3}}


def test_no_repair_goes_below_the_makers_least_safety():
    def offered(newtons):  # SHS25LC has a static rating of 64,700 N, and THK asks for 2
        data = axis(forces=push(z=-newtons), requirements={"static_safety": 4})
        found = repairs(data | {"choices": {"series": "SHS", "size": 25}})
        return [patch["requirements"] for patch in found.values() if "requirements" in patch]

    assert offered(30_000) == [{"static_safety": 2.15}]
    assert offered(33_000) == []


def test_surroundings_can_be_repaired_but_never_the_vibration():
    data = axis(environment={"temperature_max_c": 95, "vibration": "strong"})
    assert repairs(data) == {
        "Keep the guide at 80 °C or less.": {"environment": {"temperature_max_c": 80}}
    }


def test_a_result_says_why_it_ranks_there_and_its_margins():
    data = axis(requirements={"life_km": 1e6, "max_height_mm": 40}, choices={"series": "SHS"})
    first, *rest = recommend(data).results
    assert first.why.startswith("It is the cheapest of all that fit.")
    assert all("the first" in one.why for one in rest)
    margins = {one.field: one for one in first.margins}
    life, height = margins["requirements.life_km"], margins["requirements.max_height_mm"]
    assert life.reserve_percent == pytest.approx(first.sizing.life_km / 1e4 - 100)
    assert height.reserve_percent == pytest.approx(100 - 2.5 * first.dimensions.height_mm)
    assert check(first.order_code, data).margins == first.margins
    assert_same_results(recommend(data, offset=3, limit=1).results, rest[2:3])


def test_why_a_model_is_not_on_the_list():
    answer = why("shs 15 c", axis(forces=push(z=-2000), requirements={"life_km": 40_000}))
    assert (answer.model, answer.fits, answer.result) == ("SHS15C", False, None)
    assert "The life is 17,800 km" in answer.message  # 50 * (14,200 / 2,000)^3
    assert "requirements" not in answer.conflict.repairs[0].patch  # first, what keeps the life
    assert {"requirements": {"life_km": 17_800}} in [one.patch for one in answer.conflict.repairs]


def test_why_a_model_is_further_down():
    everything = recommend(GANTRY, limit=1000).results
    best = next(one for one in everything if one.model.startswith("NR30"))
    assert best.rank > 10
    assert_same_results([why("NR30", GANTRY).result], [best])


def test_why_takes_a_shape_and_a_size():
    answer = why("hgh 20", GANTRY)
    assert (answer.model, answer.result.model[:5]) == ("HGH20", "HGH20")
    assert " by cost. " in answer.message


def test_no_guide_is_called_the_stiffest_where_none_is_rated():
    [first] = recommend(ROOT / "examples/dispenser.yaml", "stiffness", 1).results
    assert first.why.startswith("We can rate none that fit for stiffness.")


def test_a_misspelt_series_of_another_maker_gets_its_hint():
    with pytest.raises(InputError, match="Did you mean 'HG'"):
        recommend(axis(choices={"series": "HGR"}))


def test_why_needs_a_known_model():
    with pytest.raises(UnknownModelError, match="Did you mean 'SHS"):
        why("SHS26C", GANTRY)


def test_a_failed_check_offers_the_least_changes():
    assert check("SHS15C2SSC0+1000L").suggestions == [
        "SHS15C2SS+1000L",
        "SHS15C2SSC1+1000L",
        "SHS20C2SSC0+1000L",
    ]
    assert check("SHS25C2SS+4000L").suggestions[0] == "SHS25C2SS+4000LT"
    assert check("SHS25C2SS+1000L").suggestions == []


def test_preferences_order_the_results_and_remove_none():
    plain = recommend(GANTRY)
    data = yaml.safe_load(GANTRY.read_text()) | {"preferences": {"series": "SHS", "preload": "C1"}}
    answer = recommend(data, limit=1000)
    assert (answer.total, answer.gave_way) == (plain.total, [])
    first = answer.results[0].configuration
    assert (first.series, first.preload) == ("SHS", "C1")
    order = [(len(one.gave_way), one.cost) for one in answer.results]
    assert order == sorted(order)
    assert all(check(one.order_code, data).valid for one in answer.results[::20])
    assert not answer.results[0].pareto


def test_the_answer_says_which_preference_gave_way():
    data = axis(
        preferences={"max_height_mm": 20, "series": "SHS", "life_km": 1e3}, choices={"size": 25}
    )
    answer = recommend(data)
    assert answer.gave_way == answer.results[0].gave_way == ["preferences.max_height_mm"]
    assert answer.results[0].why.endswith("It doesn't meet the limit on height.")


def test_a_misspelt_preference_is_an_error():
    with pytest.raises(InputError, match=r"preferences\.series: .*Did you mean 'SHS'"):
        recommend(axis(preferences={"series": "SHSS"}))


def test_the_commands(capsys, tmp_path):
    path = tmp_path / "draft.yaml"
    path.write_text("choices: {series: SHS, size: 15}")
    assert main(["options", str(path)]) == 0
    assert "C0 is blocked: SHS15 has no C0 preload." in capsys.readouterr().out
    assert main(["options", str(path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == options(path).model_dump(mode="json")
    path.write_text("choices: {series: SHS, size: 15, preload: C0}")
    assert main(["options", str(path)]) == 1
    assert "Drop the C0 preload." in capsys.readouterr().out
    assert main(["why", "SHS15C", "--application", str(GANTRY)]) == 1
    assert "Use 3 blocks per rail." in capsys.readouterr().out
    assert main(["why", "SHS25C", "--application", str(GANTRY)]) == 0


def test_a_curved_rail_asks_for_its_radius():
    assert "layout.radius_mm" in options({"kind": "curved_rail"}).missing
    assert "layout.radius_mm" not in options({"kind": ["curved_rail", "slide"]}).missing


def test_why_takes_a_shared_name_as_of_the_applications_kind():
    assert why("GSR25", ROOT / "examples/rack-feeder.yaml").result.kind == "rack_rail"

"""Several kinds of product in one ranking."""

import pytest
import yaml
from hypothesis import strategies as st

from configurator import InputError, check, check_parts, models, options, recommend
from configurator.application import KIND_NAMES
from configurator.cli.main import main
from tests.helpers import ROOT, assert_same_results, axis, rules_of
from tests.products.guided import Guided
from tests.products.slide.strategies import applications as short_strokes

EXAMPLE = ROOT / "examples/short-stroke.yaml"
STAGE = yaml.safe_load(EXAMPLE.read_text())


class TestAListOfKinds(Guided):
    kind = ("profile_rail", "precision_rail", "slide", "actuator")
    applications = st.builds(lambda data: data | {"choices": {}}, short_strokes)


@pytest.mark.parametrize("rank", ["cost", "life"])
def test_one_ranking_is_the_kinds_own_rankings_merged(rank):
    together = recommend(STAGE, rank, 1000)
    apart = [recommend(STAGE | {"kind": kind}, rank, 1000) for kind in STAGE["kind"]]
    assert [one.total for one in together.kinds] == [one.total for one in apart]
    assert all(one.total for one in apart)

    def key(result):
        life = result.sizing.life_km
        return (result.cost, -life) if rank == "cost" else (-life, result.cost)

    expected = sorted((result for one in apart for result in one.results), key=key)
    assert [r.order_code for r in together.results] == [r.order_code for r in expected]
    page = recommend(STAGE, rank, 7, offset=5).results
    assert_same_results(page, together.results[5:12])
    assert all(check(one.order_code, STAGE).valid for one in together.results[::15])


def test_lives_are_compared_and_not_ratings():
    results = recommend(STAGE, "life", 1000).results
    assert {one.sizing.rating_distance_km for one in results} == {50, 100}
    for one in results:
        beaten = any(
            (other.cost, -other.sizing.life_km) != (one.cost, -one.sizing.life_km)
            and other.cost <= one.cost
            and other.sizing.life_km >= one.sizing.life_km
            for other in results
        )
        assert not (one.pareto and beaten)


def test_a_kind_that_cannot_do_the_job_says_why():
    answer = recommend(axis(kind=list(KIND_NAMES), motion={"stroke_mm": 2500}))
    failing = {one.kind: one.conflict for one in answer.kinds if not one.total}
    assert answer.conflict is None
    assert set(failing) == {"actuator", "precision_rail", "slide", "curved_rail"}
    assert [one.field for one in failing["slide"].obstacles] == ["motion.stroke_mm"]
    assert [one.field for one in failing["curved_rail"].obstacles] == ["layout.radius_mm"]


def test_assumptions_name_the_kinds_that_they_hold_for():
    found = recommend(STAGE).assumptions
    assert {tuple(one.kinds or ()) for one in found} >= {(), ("slide",), ("profile_rail",)}


def test_a_choice_binds_every_kind():
    answer = recommend(STAGE | {"choices": {"seal": "SS"}})
    assert [bool(one.total) for one in answer.kinds] == [True, False, False]
    assert all(
        one.total for one in recommend(STAGE | {"choices": {"seal": ["SS", "normal"]}}).kinds
    )
    assert [one.value for one in options(STAGE).options["kind"]] == STAGE["kind"]


def test_a_series_of_another_kind_says_which():
    with pytest.raises(InputError, match="KR is of the kind actuator"):
        recommend(axis(choices={"series": "KR"}))
    with pytest.raises(InputError, match="Did you mean 'slide'"):
        recommend(axis(kind=["profile_rail", "slides"]))


def test_a_code_is_sized_as_its_own_kind_unless_the_application_names_others():
    light = {"masses": [{"mass_kg": 2}], "motion": {"stroke_mm": 50}}
    assert check("GCL 3100", light).valid
    assert rules_of(check("GCL 3100", light | {"kind": "profile_rail"}), "error") == {"chosen-kind"}


def test_models_lists_profile_rails_unless_asked_for_more():
    assert {one.kind for one in models().models} == {"profile_rail"}
    assert {one.kind for one in models("all").models} == set(KIND_NAMES)


@pytest.mark.parametrize("path", sorted(ROOT.glob("examples/*.yaml")), ids=lambda path: path.stem)
def test_the_parts_of_a_result_pass_as_a_parts_list(path):
    best = recommend(path).results[0]
    lines = [
        f"{part.code};{part.quantity};X" for part in best.parts if part.code and not part.included
    ]
    report = check_parts("\n".join(["Code;Qty;Axis", *lines]).encode(), application=path)
    assert report.passed
    assert report.rows[0].status != "skipped"


def test_a_cage_must_fit_the_rails_of_its_axis():
    def errors(cage):
        report = check_parts(f"Code;Qty;Axis\nLWRE 6200 ACS;4;X\n{cage};2;X".encode())
        return {f.rule for row in report.rows for f in row.findings if f.severity == "error"}

    assert errors("LWAKE 6x12 ACS") == set()
    assert "parts-mismatch" in errors("LWAKE 6x12") & errors("LWAKE 3x12 ACS")


def test_the_command_tells_of_each_kind_that_fails(capsys, tmp_path):
    (tmp_path / "long.yaml").write_text(yaml.safe_dump(STAGE | {"motion": {"stroke_mm": 900}}))
    assert main(["recommend", str(tmp_path / "long.yaml")]) == 0
    assert "The kind slide can't do the job." in capsys.readouterr().out


@pytest.mark.parametrize(
    ("sections", "repair"),
    [
        (
            {"kind": "precision_rail", "environment": {"temperature_max_c": 150}},
            "Keep the guide at 120 °C or less.",
        ),
        (
            {"kind": "rack_rail", "layout": {"rails": 1}},
            "Use 2 rails, 200 mm apart.",
        ),
        ({"kind": "curved_rail", "layout": {"radius_mm": 560}}, "Use a radius of 600 mm."),
        ({"kind": "profile_rail", "layout": {"radius_mm": 600}}, "Use the kind curved_rail."),
    ],
)
def test_other_kinds_have_repairs_of_their_own(sections, repair):
    light = {"masses": [{"mass_kg": 10}], "motion": {"stroke_mm": 100}}
    assert repair in [one.message for one in recommend(light | sections).conflict.repairs]

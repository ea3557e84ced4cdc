import json
import re

import jsonschema
import pytest
import yaml

import configurator
from configurator.cli.main import main
from tests.cli.machines import HEAVY_LIFT, IMPOSSIBLE, ROUTER
from tests.helpers import GANTRY, ROOT, axis


@pytest.fixture
def run(capsys, tmp_path):
    """Run the command. A mapping among the arguments becomes a file."""

    def as_argument(value):
        if not isinstance(value, dict):
            return str(value)
        (tmp_path / "axis.yaml").write_text(yaml.safe_dump(value))
        return str(tmp_path / "axis.yaml")

    def command(*arguments):
        status = main([as_argument(value) for value in arguments])
        return (status, *capsys.readouterr())

    return command


@pytest.mark.parametrize("name", ["gantry", "lift", "pick-and-place", "dispenser", "focus-slide"])
def test_each_example_gets_a_table_of_ten(run, name):
    example = ROOT / "examples" / f"{name}.yaml"
    status, out, _ = run("recommend", example)
    codes = [result.order_code for result in configurator.recommend(example).results]
    assert (status, len(codes)) == (0, 10)
    assert all(code in out for code in codes)
    assert "Cost is an estimate" in out
    assert max(map(len, out.splitlines())) <= 110


def test_json_is_what_the_library_returns(run):
    _, out, _ = run("recommend", GANTRY, "--json", "--rank", "life", "--limit", 3, "--all")
    expected = configurator.recommend(GANTRY, "life", 3, all_configurations=True)
    assert json.loads(out) == expected.model_dump(mode="json")


def test_details_show_the_formula_with_its_numbers(run):
    application = axis(choices={"series": "SHS", "size": 25, "block": "C"})
    _, out, _ = run("recommend", application, "--details")
    assert "over 1,000,000 km, at block 1" in out
    assert "50 km x (contact 1 x 31,700 N / (load factor 1 x 980 N))^3" in out
    assert "The max load is rated against C0" in " ".join(out.split())


def test_nothing_fitting_is_status_1_with_the_reason(run):
    status, out, _ = run("recommend", axis(requirements={"max_height_mm": 5}))
    assert status == 1
    assert out.startswith("Nothing fits. No guide meets the limit on height.")


def test_check(run):
    assert run("check", "SHS25", "C", "2", "SS", "+1000L")[0] == 0
    status, out, _ = run("check", "SHS15C1SSC0+1000L", "--application", axis())
    assert status == 1
    assert "SHS15 has no C0 preload" in out
    assert "Static safety  24.6" in out  # 24,200 / 980, rounded down
    assert run("check", "nonsense")[0] == 1


def test_show_and_models(run):
    assert json.loads(run("show", "SHS25C", "--json")[1])["dynamic_rating_n"] == 31_700
    assert "31700" in run("show", "SHS25C")[1]
    assert "SRS25GM" in run("models")[1]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["recommend", "absent.yaml"], "absent.yaml: Can't be read"),
        (["recommend", axis(masses=[{"mass_kg": -1}])], "masses[0].mass_kg: Must be at least 0"),
        (["recommend", GANTRY, "--limit", 0], "limit: Must be from 1"),
        (["recommend", GANTRY, "--cost-index", GANTRY], "name: Unknown key"),
        (["check", "nonsense", "--application", axis(layout={"rails": 2})], "rail_spacing_mm"),
        (["replace"], "either an order code or --dimensions"),
        (["replace", "SHS25C", "--dimensions", "height=36"], "either an order code"),
        (["replace", "--dimensions", "height"], "'height' has no value"),
        (["replace", "--dimensions", "height=36", "height_mm=30"], "given twice"),
        (["replace", "--dimensions", "hieght=36"], "Did you mean 'height_mm'?"),
        (["show", "SHS25X"], "Did you mean 'SHS25"),
        (["serve", "--port", 70_000], "Can't listen on 127.0.0.1, port 70000"),
    ],
)
def test_unusable_input_is_status_2_with_a_message(run, arguments, message):
    status, out, err = run(*arguments)
    assert (status, out) == (2, "")
    assert message in err


def test_a_name_cannot_drive_the_terminal(run):
    phases = [{"name": "a\x1b[2Jb\n", "travel_mm": 500}, {"travel_mm": -500}]
    _, out, _ = run("check", "SHS25C", "--application", axis(motion={"phases": phases}))
    assert "\x1b" not in out
    assert "a\\x1b[2Jb" in out


def test_replace(run):
    status, out, _ = run("replace", "SHS15V2SS+1000L")
    assert status == 0
    assert "SSR15XW2SS+1000LY" in out
    assert "only 51 % of the capacity" in " ".join(out.split())
    assert run("replace", "GSR20V")[0] == run("replace", "nonsense")[0] == 1


def test_lint(run, tmp_path):
    status, out, _ = run("lint")
    assert (status, "0 to look at" in out) == (0, True)
    slipped = (ROOT / "catalog/thk/ssr.yaml").read_text(encoding="utf-8")
    slipped = slipped.replace("series: SSR", "series: TEST").replace("[46.5,", "[4.65,")
    (tmp_path / "mine.yaml").write_text(slipped, encoding="utf-8")
    status, out, _ = run("lint", tmp_path / "mine.yaml")
    assert (status, "TEST30XW: C is 4,650" in out) == (1, True)


def words(text):
    return " ".join(text.split())


def test_the_first_screen_says_what_to_order(run):
    answer, out = configurator.recommend(ROUTER), run("recommend", ROUTER)[1]
    first, screen = answer.picks[0], words("\n".join(out.splitlines()[:24]))
    assert f"order 2 x {first.order_code}" in out.splitlines()[0]
    assert all(pick.order_code in screen and pick.why in screen for pick in answer.picks)
    assert (
        f"Layout: 2 rails 600 mm apart, each with {first.layout.blocks_per_rail} blocks" in screen
    )
    assert "Put this layout into the application" in screen
    assert out.count("favours none") == 1
    assert "favours none" not in run("recommend", GANTRY)[1]


def test_further_parts_say_what_they_are_and_notes_whom_they_concern(run):
    router = words(run("recommend", ROOT / "examples/router.yaml", "--limit", "1")[1])
    assert "Also order 46 x C5 (cap for a rail hole)." in router  # 2 rails of 23 holes
    rack = words(run("recommend", ROOT / "examples/rack-feeder.yaml", "--limit", "1")[1])
    assert "order: filled with AFC grease; end distance G of 42 mm at both ends, for GSR25V" in rack


def test_blocks_without_a_set_are_counted_and_their_rails_named(run):
    layout = {"rail_spacing_mm": 600, "block_spacing_mm": 200}
    axis = ROUTER | {"layout": layout, "environment": {}, "choices": {"maker": "Rexroth"}}
    out = words(run("recommend", axis, "--limit", "1")[1])
    assert re.search(r"order 4 x R16.* Also order 2 x rail of size", out)
    assert "None" not in out


def test_the_ranking_shows_what_a_preload_leaves_of_the_life(run):
    axis = ROUTER | {"choices": {"series": "SHS", "preload": "C0"}}
    sizing = configurator.recommend(axis, limit=1).results[0].sizing
    [row] = [line for line in run("recommend", axis)[1].splitlines() if line.startswith("  1  ")]
    figures = [int(cell.replace(",", "")) for cell in re.findall(r"[0-9]+,[0-9]{3}\b", row)]
    assert any(0.99 < km / sizing.life_with_preload_km <= 1 for km in figures)


def test_results_that_are_one_guide_share_a_row(run):
    results, out = configurator.recommend(ROUTER).results, run("recommend", ROUTER)[1]
    rows = [line.split()[:2] for line in out.splitlines()]
    assert any(one.same_as for one in results)
    for one in results:
        assert ([str(one.rank), one.order_code] in rows) == (one.same_as is None)
        assert one.order_code in out


@pytest.mark.parametrize(
    ("application", "rule"),
    [
        (HEAVY_LIFT, "load-position-unknown"),
        (ROUTER | {"forces": []}, "cutting-force-left-out"),
        (ROUTER | {"motion": {"stroke_mm": 500, "acceleration_m_s2": 400}}, "unit-suspect"),
    ],
)
def test_a_doubt_stands_beside_the_result(run, application, rule):
    for command in (["recommend"], ["check", "SHS25C", "--application"]):
        assert f"Warning {rule}" in "\n".join(run(*command, application)[1].splitlines()[:12])


def test_harmless_assumptions_are_folded_until_asked_for(run):
    short, whole = (
        words(run("recommend", HEAVY_LIFT, *flag)[1]) for flag in ([], ["--assumptions"])
    )
    assert "the picks stand on two rails" in short
    assert "see --assumptions" in short
    assert "clean room" not in short
    assert all(one.message in whole for one in configurator.recommend(HEAVY_LIFT).assumptions)


def test_a_conflict_names_what_lies_behind_it_in_words(run):
    out = run("recommend", IMPOSSIBLE)[1]
    assert "would still leave nothing" in out
    assert "- The limit on height:" in out
    assert "- The highest temperature:" in out
    assert "max_height_mm" not in out


@pytest.mark.parametrize("rank", ["fit", "size", "stiffness"])
def test_every_rank(run, rank):
    first = configurator.recommend(GANTRY, rank, 1).results[0]
    out = run("recommend", GANTRY, "--rank", rank, "--limit", 1)[1]
    assert f" 1 {first.order_code} " in words(out)


def test_a_check_shows_the_stiffness_and_the_lives(run):
    out = run("check", "HGH20CAZAH", "--application", ROUTER)[1]
    for name in ("With preload", "Whole axis", "Deflection", "Sag", "Frequency", "Play"):
        assert f"\n  {name}  " in out
    assert all(model in out for model in ("HGH15CA", "* HGH20CA", "HGH25CA"))


@pytest.mark.parametrize("code", ["R1651 214 20", "MGN12H", "MSA25A", "ML12", "SRG25C"])
def test_what_a_maker_leaves_out_is_not_printed_as_none(run, code):
    for command in (["check", code], ["check", code, "--application", ROUTER], ["replace", code]):
        status, out, _ = run(*command)
        assert status < 2
        assert "None" not in out.replace("None of", "")


def test_replace_by_dimensions(run):
    """Those of SHS25C."""
    measured = ["height=36", "width_mm=7cm", "hole-spacing-across=57", "hole_spacing_along=45"]
    status, out, _ = run("replace", "--dimensions", *measured, "rail_width=23", "rail_pitch=60")
    assert (status, "SHS25C" in out) == (0, True)


def test_options_ask_about_the_machine_first(run):
    out = run("options")[1]
    assert out.splitlines()[1] == "Next: What are you building? (use)"
    assert "router Router or hobby mill." in words(out)


def test_the_schemas_take_what_the_reader_takes(run):
    uses, applications = (json.loads(run("schema", name)[1]) for name in ("use", "application"))
    for path in ROOT.glob("catalog/uses/*.yaml"):
        jsonschema.validate(yaml.safe_load(path.read_text(encoding="utf-8")), uses)
    swivel = yaml.safe_load((ROOT / "examples/swivel-table.yaml").read_text(encoding="utf-8"))
    for one in (ROUTER, swivel):
        jsonschema.validate(one, applications)


def test_a_broken_pint_is_told_without_a_traceback(run, monkeypatch):
    def broken(*_, **__):
        raise ImportError("Install a newer pint.", name="pint")

    monkeypatch.setattr(configurator, "check", broken)
    assert run("check", "SHS25C") == (2, "", "Install a newer pint.\n")

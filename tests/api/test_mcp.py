"""The chatbot server, driven by the SDK's own client."""

import asyncio
import functools
import json
import re
import subprocess
import sys

import jsonschema
import pytest
import yaml
from mcp import Client, StdioServerParameters

import configurator
from configurator.catalog import default_catalog
from configurator_api.chatbots import briefing
from configurator_api.chatbots.server import create_server
from tests.cli.machines import HEAVY_LIFT, IMPOSSIBLE, ROUTER
from tests.helpers import GANTRY, ROOT
from tests.products.guided import merge_patch

AXIS = yaml.safe_load(GANTRY.read_text())
LEAST = {"masses": [{"mass_kg": 50}], "motion": {"stroke_mm": 500}}
COMMAND = [sys.executable, "-m", "configurator", "mcp"]
EXAMPLES = [yaml.safe_load(path.read_text()) for path in sorted(ROOT.glob("examples/*.yaml"))]


@functools.cache
def usual_server():
    return create_server(default_catalog())


def calls(*requests, server=None):
    async def run():
        async with Client(server or usual_server()) as client:
            return [await client.call_tool(name, arguments) for name, arguments in requests]

    return asyncio.run(run())


def answer(name, **arguments):
    [result] = calls((name, arguments))
    assert not result.is_error, result.content[0].text
    return result.structured_content


def best_code():
    return configurator.recommend(AXIS).results[0].order_code


def test_over_stdio():
    server = StdioServerParameters(command=COMMAND[0], args=COMMAND[1:], cwd=ROOT)
    [result] = calls(("recommend", {"application": AXIS}), server=server)
    assert result.structured_content["results"][0]["order_code"] == best_code()


def test_over_streamable_http():
    command = [*COMMAND, "--http", "--port", "0"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as process:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+/mcp", process.stdout.readline())[0]
            [result] = calls(
                ("check", {"order_code": best_code(), "application": AXIS}), server=url
            )
        finally:
            process.terminate()
    assert result.structured_content["valid"]


def test_a_check_tells_the_price_and_no_tool_asks_for_what_it_was_given():
    catalog = configurator.load_catalog(prices=ROOT / "examples/company/prices.csv")
    verdict = configurator.check("SHS20C2UU+1000L", catalog=catalog)
    assert briefing.of_verdict(verdict).guide.cost == verdict.quote.total > 0
    axis = configurator.load_application(ROOT / "examples/dispenser.yaml")
    brief = briefing.of_recommendation(configurator.recommend(axis), axis)
    assert not [question for question in brief.ask_next if "What mass" in question]


@pytest.fixture(scope="module")
def tools():
    async def listed():
        async with Client(create_server(default_catalog())) as client:
            return (await client.list_tools()).tools

    return {tool.name: tool for tool in asyncio.run(listed())}


def test_the_list_of_tools_leaves_room_in_a_small_context(tools):
    assert tools.keys() >= {"recommend", "options", "check", "replace", "show", "why"}
    sent = [one.model_dump_json(by_alias=True, exclude_none=True) for one in tools.values()]
    assert len(",".join(sent).encode()) < 25_000


def test_each_argument_states_its_type(tools):
    for tool in tools.values():
        jsonschema.Draft202012Validator.check_schema(tool.input_schema)
        assert "$ref" not in json.dumps(tool.input_schema)
        assert all("type" in one for one in tool.input_schema["properties"].values())


def test_every_field_and_keyword_of_an_application_is_listed(tools):
    listed = json.dumps(tools["recommend"].input_schema)
    own = configurator.Application.model_json_schema()
    for model in (own, *own["$defs"].values()):
        for name in model.get("properties", {}).keys() - {"format_version"}:
            assert re.search(rf"\b{name}\b", listed), name
    for keywords in re.findall(r'"enum": (\[.*?\])', json.dumps(own)):
        assert keywords in listed
    assert "K: From below" in listed
    assert "router: Router or hobby mill" in listed
    assert "slide: A ready-made table" in listed


@pytest.mark.parametrize(
    "application", [LEAST | {"motion": {"stroke_mm": "24 in"}}, ROUTER, *EXAMPLES]
)
def test_a_client_that_checks_its_calls_lets_the_examples_through(tools, application):
    for name in ("recommend", "options"):
        jsonschema.validate({"application": application}, tools[name].input_schema)


@pytest.mark.parametrize(
    ("name", "others"),
    [
        ("recommend", {}),
        ("options", {}),
        ("check", {"order_code": "SHS25C2SS+1000L"}),
        ("replace", {"order_code": "HSR25A2SS+1000L"}),
        ("why", {"model": "SHS25C"}),
    ],
)
def test_an_application_may_come_as_json_text(name, others):
    expected = answer(name, application=LEAST, **others)
    assert answer(name, application=json.dumps(LEAST), **others) == expected


@pytest.mark.parametrize("nothing", [None, "", "null"])
def test_an_empty_application_is_one_left_out(nothing):
    code = "SHS25C2SS+1000L"
    assert answer("check", order_code=code, application=nothing) == answer("check", order_code=code)


def test_answers_are_compact_and_speak_to_a_customer():
    requests = [
        *(
            (name, {"application": one})
            for name in ("recommend", "options")
            for one in (LEAST, *EXAMPLES)
        ),
        ("recommend", {"application": merge_patch(AXIS, {"requirements": {"max_height_mm": 9}})}),
        ("options", {}),
        ("check", {"order_code": "SHS15C2UUC0+500L", "application": AXIS}),
        ("check", {"order_code": "nonsense"}),
        ("replace", {"order_code": "HSR25A2SS+1000L"}),
        ("why", {"model": "SHS15C", "application": AXIS}),
        ("show", {"model": "SHS25C"}),
    ]
    sizes = []
    for result in calls(*requests):
        found = result.structured_content
        assert json.loads(result.content[0].text) == found
        assert found["summary"].endswith(".")
        assert found["catalog_version"] == default_catalog().version
        assert {"assumptions", "ask_next"} <= found.keys()
        sizes.append(len(result.content[0].text.encode()))
    assert sorted(sizes)[len(sizes) * 3 // 4] < 4200
    assert max(sizes) < 6000


def test_no_warning_is_dropped_and_no_life_rounded_up():
    short = LEAST | {"motion": {"stroke_mm": 10}}
    brief, whole = answer("recommend", application=short), configurator.recommend(short, limit=3)
    assert any("short stroke" in line for line in brief["warnings"])
    for offer, result in zip(brief["results"], whole.results, strict=True):
        assert 0.99 * result.sizing.life_km < offer["life_km"] <= result.sizing.life_km


def test_a_check_tells_what_the_preload_leaves_of_the_life():
    found = answer("check", order_code="SHS25C1UUC0+1000L", application=LEAST | {"use": "lathe"})
    km = found["guide"]["life_with_preload_km"]
    assert km < found["guide"]["life_km"] / 2  # 490 N of load, and a preload of about 5 % of C
    assert f"({km:,.0f} km once its preload is counted)" in found["summary"]
    assert "cutting force" in found["ask_next"][0]


def test_the_whole_answer_comes_on_request():
    found = answer("recommend", application=AXIS, full=True)["full"]
    assert found == configurator.recommend(AXIS, limit=3).model_dump(mode="json")


def test_a_conflict_asks_for_its_repairs():
    tight = merge_patch(AXIS, {"requirements": {"max_height_mm": 9}})
    found = answer("recommend", application=tight)
    assert found["ask_next"][0].startswith("Could you allow")
    assert answer("recommend", application=merge_patch(tight, found["repairs"][0]["patch"]))[
        "results"
    ]


def test_one_variable_is_explained_on_request():
    found = answer(
        "options", application={"choices": {"series": "SHS", "size": 15}}, variable="preload"
    )
    assert [one["value"] for one in found["values"]] == ["normal", "C1", "C0"]
    assert found["values"][2]["blocked_because"].startswith("SHS15 has no C0 preload.")


@pytest.mark.parametrize(
    ("name", "arguments", "said"),
    [
        ("recommend", {"application": {"masses": [{"mass": 5}]}}, "Did you mean 'mass_kg'?"),
        ("recommend", LEAST, 'A call that works: {"application": {"masses"'),
        ("recommend", {"application": "/etc/hostname"}, "application: Must be a mapping"),
        ("recommend", {"application": '{"masses": [{"mass_kg": 5'}, "application: "),
        ("recommend", {"application": '{"masses": [{"mass": 5}]}'}, "Did you mean 'mass_kg'?"),
        ("show", {"model": "SHS26C"}, "Did you mean 'SHS"),
        ("options", {"variable": "colour"}, "Known: series, size"),
        ("recomend", {}, "Did you mean 'recommend'?"),
    ],
)
def test_an_error_tells_how_to_mend_the_call(name, arguments, said):
    [result] = calls((name, arguments))
    assert result.is_error
    assert said in result.content[0].text


@pytest.mark.parametrize("application", [ROUTER, HEAVY_LIFT])
def test_the_summary_leads_with_a_pick_that_passes_its_check(application):
    found = answer("recommend", application=application)
    pick = found["picks"][0]
    assert pick["labels"][0] == "recommended"
    assert found["summary"].startswith(f"We recommend 2 x {pick['order_code']}, as 2 rails")
    laid_out = application | {"layout": application["layout"] | pick["layout"]}
    assert answer("check", order_code=pick["order_code"], application=laid_out)["valid"]


def test_doubts_and_advice_reach_the_summary():
    lift = answer("recommend", application=HEAVY_LIFT)
    assert "centre of gravity lies within" in lift["summary"]
    assert lift["assumptions"][0].startswith("No layout is given")
    assert 0 < lift["decisive_assumptions"] < len(lift["assumptions"])
    hasty = LEAST | {"motion": {"stroke_mm": 500, "acceleration_m_s2": 1000}}
    assert "Did you mean 1000 mm/s²?" in answer("recommend", application=hasty)["summary"]
    router = answer("recommend", application=ROUTER)["summary"]
    [cheapest] = [one for one in configurator.recommend(ROUTER).picks if "cheapest" in one.labels]
    assert "Against it:" in router
    assert any(one.message in router for one in cheapest.findings)
    assert "favours none" in router
    assert "would still leave nothing" in answer("recommend", application=IMPOSSIBLE)["summary"]


def test_replace_leads_with_the_same_part_and_stays_short():
    found = answer("replace", order_code="HSR25A2SS+1000L")
    assert found["summary"].startswith("The same part again is HSR25A2SS+1000L.")
    assert found["same"] == "HSR25A2SS+1000L"
    assert found["total"] > 3
    assert len(found["summary"]) < 300


def test_replace_takes_measured_dimensions():
    """Those of MGN12H."""
    measured = {"height_mm": 13, "width_mm": 27, "hole_spacing_along_mm": 20}
    found = answer("replace", dimensions=measured)
    assert "HIWIN MGN12H" in found["matches"]
    assert answer("replace", dimensions=json.dumps(measured)) == found


def test_options_ask_about_the_machine_first():
    found = answer("options")
    assert (found["ask_next"][0], found["machine_field"]) == ("What are you building?", "use")
    assert "router" in found["machine_values"]
    asked = answer("options", application={"use": "router"})["ask_next"]
    assert len([one for one in asked if "centre of gravity" in one]) == 1


def test_the_summary_says_how_far_the_ratings_hold():
    assert "often a copy" in answer("check", order_code="MGN12H")["summary"]
    assert "second-hand" in answer("replace", order_code="R1622 714 20")["summary"]


def test_a_guide_that_we_lack_is_not_called_wrong_but_measured():
    assert "can't be judged" in answer("check", order_code="NAH25ANZ")["summary"]
    assert "Could you measure" in answer("replace", order_code="NAH25ANZ")["ask_next"][0]

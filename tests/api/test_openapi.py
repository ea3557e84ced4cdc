"""Schemathesis against the OpenAPI description, in the process and seeded."""

import base64
import json

import pytest
import schemathesis
from hypothesis import given, settings
from hypothesis import strategies as st
from schemathesis.checks import CHECKS, load_all_checks

from configurator_api import create_app, examples
from tests.helpers import ROOT

load_all_checks()
SCHEMA = schemathesis.openapi.from_asgi("/openapi.json", create_app())
# A schema can't say that two rails need a spacing, or that a unit suits its field, so it allows
# bodies that are rightly refused. The readers also take more than it shows, such as "Fine dust".
_NOT_PROMISED = CHECKS.get_by_names(["positive_data_acceptance", "negative_data_rejection"])


def _no_constant(name):
    raise AssertionError(f"{name} is no JSON")


@SCHEMA.parametrize()
@settings(max_examples=settings.default.max_examples // 3)
def test_no_request_breaks_the_description(case):
    response = case.call_and_validate(excluded_checks=_NOT_PROMISED)
    assert response.status_code < 500
    if "json" in response.headers.get("content-type", [""])[0]:
        json.loads(response.text, parse_constant=_no_constant)


def _open(figures):
    ranges = st.lists(figures, min_size=2, max_size=2).map(
        lambda two: dict(zip(("min", "max"), sorted(two), strict=True))
    )
    return figures | st.lists(figures, min_size=1, max_size=3) | ranges


# Bodies made from the schema alone are nearly all refused, so these reach the solver.
@settings(max_examples=settings.default.max_examples // 5 + 1)
@given(
    _open(st.integers(1, 3)), _open(st.integers(80, 400)), st.sampled_from(["recommend", "options"])
)
def test_an_open_layout_is_answered_as_described(blocks, spacing, route):
    body = examples.RECOMMEND["open"]["value"] | {
        "layout": {"rail_spacing_mm": 500, "blocks_per_rail": blocks, "block_spacing_mm": spacing},
        "choices": {"series": "HG", "preload_level": [1, 2]},
    }
    case = SCHEMA[f"/v1/{route}"]["POST"].Case(body=body, media_type="application/json")
    assert case.call_and_validate(excluded_checks=_NOT_PROMISED).status_code == 200


@settings(max_examples=settings.default.max_examples // 5 + 1)
@given(
    st.integers(6, 60),
    st.sampled_from(["width_mm", "rail_width_mm", "rail_pitch_mm"]),
    st.integers(7, 80),
)
def test_measured_dimensions_are_answered_as_described(height, name, mm):
    body = {"dimensions": {"height_mm": height, name: mm, "tolerance_mm": 2}}
    case = SCHEMA["/v1/replace"]["POST"].Case(body=body, media_type="application/json")
    assert case.call_and_validate(excluded_checks=_NOT_PROMISED).status_code == 200


@settings(max_examples=settings.default.max_examples // 5 + 1)
@given(
    st.integers(0, 3),
    st.sampled_from([0.2, 1]),
    st.sampled_from(["svg", "dxf"]),
    st.sampled_from([2000, 900_000]),
)
def test_an_export_under_varying_forces_is_answered_as_described(forces, share, format, length):
    force = {"force_n": {"x": 50, "y": 50, "z": 50}, "either_way": True, "travel_share": share}
    body = {
        "order_code": f"HGH20CA2R{length}ZAC",
        "application": examples.RECOMMEND["open"]["value"]
        | {"forces": [force] * forces, "layout": {"rail_spacing_mm": 500, "block_spacing_mm": 200}},
    }
    case = SCHEMA["/v1/export"]["POST"].Case(
        body=body, query={"format": format}, media_type="application/json"
    )
    too_much = forces > 2 or length > 2000  # see the limits
    response = case.call_and_validate(excluded_checks=_NOT_PROMISED)
    assert response.status_code == (422 if too_much else 200)


@pytest.mark.parametrize("route", ["/v1/check-parts", "/v1/check-parts/marked-up"])
@pytest.mark.parametrize("name", ["strict.xlsx", "list.ods", "list.xls"])
def test_a_workbook_and_its_stump_are_answered_as_described(route, name):
    whole = (ROOT / "tests/data/workbooks" / name).read_bytes()
    for content, status in ((whole, 200), (whole[:700], 422)):
        body = {"content_base64": base64.b64encode(content).decode()}
        case = SCHEMA[route]["POST"].Case(body=body, media_type="application/json")
        assert case.call_and_validate(excluded_checks=_NOT_PROMISED).status_code == status

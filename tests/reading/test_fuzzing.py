"""The readers of codes, units, numbers and sheets, and the sizing, under odd input."""

import contextlib
import json
import math
from typing import get_args
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator import (
    InputError,
    check,
    check_parts,
    load_application,
    options,
    recommend,
    replace,
    show,
)
from configurator.answers import Rank
from configurator.application import KIND_NAMES
from configurator.catalog import DATA
from configurator.parts_list.marking import marked_up
from configurator.reading.numbers import NumberReader
from configurator.reading.units import read_quantity
from tests.helpers import ROOT

many = settings(max_examples=4 * settings.default.max_examples)
EXAMPLES = [load_application(path) for path in sorted(ROOT.glob("examples/*.yaml"))]
SEEDS = [(one, result.order_code) for one in EXAMPLES for result in recommend(one, limit=4).results]
PIECES = [
    *[
        "0",
        "1",
        "9",
        "00",
        "999999999999",
        "L",
        "R",
        "T",
        "x",
        "X",
        "+",
        "-",
        "/",
        ".",
        ",",
        "(",
        ")",
        "=",
        "-II",
        "KIT",
        "ACS",
        "GP6-20A",
        "4x",
        "é",
        "²",
        "٣",
        "ß",
        "ſ",
    ],
    " ",
    "\n",
    "\0",
    "\ud800",
]
UNITS = [
    "mm",
    "kg",
    "N",
    "N*m",
    "m/s",
    "m/s^2",
    "degree",
    "degC",
    "km",
    "hour",
    "um",
    "percent",
    "1/min",
]


def as_json(answer):
    text = answer.model_dump_json()
    json.dumps(answer.model_dump(), allow_nan=False)
    return json.loads(text)


@st.composite
def mangled(draw):
    application, code = draw(st.sampled_from(SEEDS))
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(code)))
        piece = draw(st.sampled_from(["", *PIECES, *draw(st.sampled_from(SEEDS))[1].split()]))
        code = code[:start] + piece + code[start + draw(st.integers(0, 5)) :]
    return draw(st.sampled_from([None, application])), code


@settings(max_examples=2 * settings.default.max_examples)
@given(mangled())
def test_any_code_gets_a_verdict_whose_spelling_reads_back(case):
    application, code = case
    verdict = check(code, application)
    assert verdict.valid == all(one["severity"] != "error" for one in as_json(verdict)["findings"])
    if verdict.valid:
        again = check(verdict.order_code, application)
        assert (again.valid, again.order_code) == (True, verdict.order_code)
    assert all(check(one).valid for one in verdict.suggestions)


@settings(max_examples=settings.default.max_examples // 2)
@given(mangled())
def test_any_code_can_be_shown_or_replaced_or_is_refused(case):
    assert as_json(replace(case[1], case[0]))["original"]["valid"] in (True, False)
    with contextlib.suppress(InputError):
        assert as_json(show(case[1]))["model"]


unit_texts = st.lists(
    st.sampled_from(
        [
            *[
                "m",
                "mm",
                "in",
                "kg",
                "g",
                "N",
                "s",
                "min",
                "h",
                "deg",
                "rad",
                "°",
                "C",
                "F",
                "K",
                "%",
                "dB",
                "octave",
                "Np",
                "pi",
                "nan",
                "inf",
                "e",
                "/",
                "*",
                "^",
                "**",
                "2",
                "3",
                "-1",
                "1",
                "µ",
                "delta_degC",
            ],
            " ",
        ]
    ),
    max_size=5,
).map("".join)
figures = st.sampled_from(["1", "0", "-3,5", "1e308", "1e999", ".5", "1.200", "1 000", "١٢", ""])


@settings(max_examples=20 * settings.default.max_examples)
@given(figures, unit_texts | st.text(max_size=6), st.sampled_from(UNITS))
def test_any_quantity_is_a_number_or_a_complaint(figure, given_unit, unit):
    try:
        outcome = read_quantity(f"{figure} {given_unit}", unit)
    except ValueError as error:
        outcome = str(error)
    assert outcome.endswith(".") if isinstance(outcome, str) else not math.isnan(outcome)


@many
@given(st.integers(0, 10**11), st.sampled_from([",.", ".,", " ,", "\xa0,", "'."]), st.booleans())
def test_a_number_is_read_in_every_countrys_writing(cents, marks, grouped):
    text = f"{cents / 100:,.2f}" if grouped else f"{cents / 100:.2f}"
    assert NumberReader([]).read(text.translate(str.maketrans(",.", marks)))[0] == cents / 100


@given(
    st.binary(max_size=60)
    | st.lists(st.sampled_from([*PIECES[:-1], "SHS25C", "Qty", '"', ";", "\t", "\r"]))
    .map("".join)
    .map(str.encode)
)
def test_any_bytes_are_a_parts_list_or_a_complaint(content):
    try:
        outcome = as_json(check_parts(content))["file"]
    except InputError as error:
        outcome = error.origin
    assert outcome == "parts list"


MARKUP = [
    *'|-:`*[]<>&"\n',
    "<table>",
    "</table>",
    "<tr>",
    "<td>",
    "<td rowspan=9 colspan=0>",
    "<!--",
]
HEADERS = [
    "Part;Length (m);Unit;Qty;Preload;Size;Maker\n",
    "Part   L   Qty\n",
    "Part|L\n-|-\n",
    "<p>",
]
CELLS = ["HGR20", "HGH20CA", "SR", "МSА25А", "ZA", "1,5", "9E+99", "#N/A", ";", ";", "   ", " m"]


@mock.patch("configurator.operations.check_rows.MAX_SUGGESTED", 0)  # they are slow
@given(
    st.lists(st.sampled_from([*HEADERS, *CELLS, *CELLS, *MARKUP, *PIECES[:-1]]), max_size=30),
    st.sampled_from(HEADERS),
)
def test_any_table_or_page_is_refused_or_keeps_its_fault_in_a_copy(pieces, header):
    content = "".join([header, *pieces]).encode()
    try:
        report = check_parts(content)
        copy = marked_up(content, report, False)
    except InputError:
        return
    assert report.passed or not check_parts(copy).passed


extreme = st.sampled_from([1e-6, 1e-3, 1, 50, 1e4, 1e9])
signed = st.sampled_from([0, 1e-300, -1, 30, 1e9, -1e9])
point = st.fixed_dictionaries({}, optional=dict.fromkeys("xyz", signed))
extreme_axes = st.fixed_dictionaries(
    {
        "masses": st.tuples(
            st.fixed_dictionaries({"mass_kg": extreme | st.just(0), "at_mm": point})
        ),
        "forces": st.lists(
            st.fixed_dictionaries({"force_n": point, "moment_nm": point}), max_size=1
        ),
        "motion": st.fixed_dictionaries(
            {"stroke_mm": extreme},
            optional=dict.fromkeys(("speed_m_s", "acceleration_m_s2", "cycles_per_min"), extreme),
        ),
        "layout": st.fixed_dictionaries(
            {}, optional=dict.fromkeys(("rail_spacing_mm", "block_spacing_mm"), extreme)
        ),
        "requirements": st.fixed_dictionaries(
            {},
            optional=dict.fromkeys(
                ("life_km", "static_safety", "end_margin_mm", "max_rail_length_mm"), extreme
            ),
        ),
    }
)


def left_open(figures):
    ends = st.fixed_dictionaries({}, optional={"min": figures, "max": figures})
    return figures | st.lists(figures, max_size=2) | ends


spacing = st.sampled_from([1e-6, 1, 50, 300, 300, 1e4, 1e9])
load = st.sampled_from([0, 1e-300, 1e-6, -1, 30, 30, -2000, 1e9])
vector = st.fixed_dictionaries({}, optional=dict.fromkeys("xyz", load))
machines = st.fixed_dictionaries(
    {
        "masses": st.tuples(
            st.fixed_dictionaries({"mass_kg": extreme | st.just(5)}, optional={"at_mm": vector})
        ),
        "forces": st.lists(
            st.fixed_dictionaries(
                {"force_n": vector},
                optional={
                    "at_mm": vector,
                    "either_way": st.booleans(),
                    "travel_share": st.sampled_from([1e-9, 0.3, 1 - 1e-12, 1]),
                },
            ),
            max_size=1,
        ),
        "motion": st.fixed_dictionaries(
            {"stroke_mm": spacing, "cycles_per_min": extreme},
            optional={"acceleration_m_s2": extreme},
        ),
        "layout": st.one_of(
            st.fixed_dictionaries({}, optional={"rail_spacing_mm": left_open(spacing)}),
            st.fixed_dictionaries(
                dict.fromkeys(("rail_spacing_mm", "block_spacing_mm"), left_open(spacing)),
                optional=dict.fromkeys(("rails", "blocks_per_rail"), left_open(st.integers(1, 2))),
            ),
        ),
        "requirements": st.fixed_dictionaries(
            {},
            optional={
                "life_years": extreme,
                "hours_per_day": st.sampled_from([1e-6, 8, 24]),
                "max_deflection_um": extreme,
                "deflection_at_mm": vector,
            },
        ),
    },
    optional={"use": st.sampled_from([path.stem for path in sorted(DATA.glob("catalog/uses/*"))])},
)


@given(
    machines,
    st.sampled_from(["profile_rail"] * 12 + [*KIND_NAMES]),
    st.sampled_from(get_args(Rank)),
)
def test_any_machine_gets_an_answer_or_a_clear_refusal(data, kind, rank):
    try:
        application, refusals = load_application(data | {"kind": kind}), ()
    except InputError as error:
        refusals = error.problems
    if refusals:
        assert all(one.field and one.message.endswith(".") for one in refusals)
        return
    answer = recommend(application, rank, limit=2)
    assert as_json(answer)["total"] == as_json(options(application))["total"]
    assert bool(answer.results) == bool(answer.picks) != bool(answer.conflict)
    code = next(code for one, code in SEEDS if one.kind == kind)
    assert as_json(check(code, application))["kind"] == kind
    assert all(check(one.order_code, application).valid for one in answer.results)


@pytest.mark.parametrize("kind", KIND_NAMES)
@settings(max_examples=settings.default.max_examples // 3)
@given(extreme_axes, st.sampled_from([1e-6, 1000, 1000, 1e9]))
def test_extreme_figures_give_finite_answers(kind, data, radius_mm):
    data["kind"] = kind
    data["layout"] |= {"radius_mm": radius_mm} if kind == "curved_rail" else {}
    answer = recommend(data, limit=2)
    assert as_json(answer)["total"] == as_json(options(data))["total"]
    code = next(code for one, code in SEEDS if one.kind == kind)
    assert as_json(check(code, data))["kind"] == kind
    assert all(check(one.order_code, data).valid for one in answer.results)

"""Files stored with release 0.1.0 keep their meaning. Those in `files/` are never edited.

Every expected code and figure is the release's own answer. The lives under `weight.yaml` also
follow by hand: (C / (1.5 * 1960 N))^3 times the rating distance. Searches name their series where
a new one could change the answer.
"""

from functools import cache
from pathlib import Path

import pytest
import yaml

import configurator
from tests.helpers import ROOT

FILES = Path(__file__).parent / "files"
HG, HGH, HIWIN = "hiwin/hg.yaml", "hiwin/hgh.yaml", "hiwin/maker.yaml"
SSR, THK = "copied/ssr.yaml", "copied/thk.yaml"


def near(figure):
    return pytest.approx(figure, rel=1e-3)


@cache
def company(*catalog, extra=None, **others):
    return configurator.load_catalog(
        catalog=[FILES / name for name in catalog],
        extra_series=[FILES / extra] if extra else [],
        **{key: FILES / name for key, name in others.items()},
    )


def application(name, **choices):
    return yaml.safe_load((FILES / name).read_text()) | ({"choices": choices} if choices else {})


def ranked(name, catalog, **choices):
    return configurator.recommend(application(name, **choices), catalog=catalog).results


def errors(code, catalog, axis=None):
    findings = configurator.check(code, axis, catalog=catalog).findings
    return {one.rule for one in findings if one.severity == "error"}


def test_an_application():
    best = configurator.recommend(FILES / "gantry.yaml").results[0]
    assert (best.order_code, best.sets, best.cost) == ("SR25V2ZZ+1960LY-II", 2, near(104.51))
    assert (best.sizing.life_km, best.sizing.static_safety) == (near(35237), near(10.362))


def test_an_application_that_names_no_maker_gets_thk_and_its_symbols():
    found = configurator.recommend(application("weight.yaml", preload="C0"), limit=40).results
    assert {configurator.show(one.model).maker for one in found} == {"THK"}
    assert {one.configuration.preload for one in found} == {"C0"}


@pytest.mark.parametrize(
    ("series", "files", "extra", "dynamic_n", "life_km"),
    [
        pytest.param("HG", (HG, HIWIN), None, 19000, 26991, id="HG"),
        pytest.param("HGH", (HGH, HIWIN), None, 17000, 19333, id="HGH"),
        pytest.param("HG", (HIWIN,), HG, 19000, 26991, id="HG as an extra series"),
        pytest.param("HGH", (HIWIN,), HGH, 17000, 19333, id="HGH as an extra series"),
        pytest.param("HG", (HG,), None, 19000, 13495, id="HG without a maker file"),
        pytest.param("HGH", (HGH,), None, 17000, 9666.6, id="HGH without a maker file"),
    ],
)
def test_a_companys_own_hiwin_series(series, files, extra, dynamic_n, life_km):
    catalog, model = company(*files, extra=extra), f"{series}20CA"
    best, _ = found = ranked("weight.yaml", catalog, series=series, rail_length_mm=1000)
    assert [one.order_code for one in found] == [f"{series}{n}CA2UU+1000L-II" for n in (20, 25)]
    assert (best.sizing.life_km, best.sizing.static_safety) == (near(life_km), near(16.327))
    assert best.cost == near(89.36)

    sheet = configurator.show(model, catalog=catalog)
    assert (sheet.maker, sheet.series, sheet.dynamic_rating_n) == ("HIWIN", series, dynamic_n)
    for code in (model, best.order_code):
        verdict = configurator.check(code, application("weight.yaml"), catalog=catalog)
        assert (verdict.valid, verdict.order_code, verdict.model) == (True, code, model)
        assert verdict.sizing.life_km == near(life_km)
    assert errors(f"{series}20-1000L", catalog) == set()
    assert errors(f"{model}2SSC1+1000L-II", catalog) == set()
    assert errors(f"{model}2SSC0+1000L-II", catalog) == {"preload-not-offered"}


def test_a_companys_own_series_are_searched_without_being_named():
    found = ranked("weight.yaml", company("hiwin"), size=20, block="CA")
    lives = {one.model: one.sizing.life_km for one in found}
    assert (lives["HG20CA"], lives["HGH20CA"]) == (near(26991), near(19333))


def test_a_copy_of_the_cost_index():
    catalog = company(cost_index="copied/costs.yaml")
    best = ranked("gantry.yaml", catalog)[0]
    assert (best.order_code, best.cost) == ("SHS20V2ZZ+1960L-II", near(60.44))
    slide = ranked("slide.yaml", catalog, series="LZM")[0]
    assert (slide.order_code, slide.cost) == ("LZMHS 9-55", near(29.41))


@pytest.mark.parametrize(
    ("files", "series", "block", "code", "life_km"),
    [
        ((SSR,), "SSR", "XW", "SSR25XW2UU+940LY-II", 53124),  # their 30 kN
        ((SSR, THK), "SSR", "XW", "SSR25XW2UU+940LY-II", 65340),  # and their load factor of 1.4
        ((SSR, THK), "SHS", "C", "SHS25C2UU+940L-II", 77090),  # which holds for our series too
    ],
)
def test_edited_copies_of_our_series_and_maker(files, series, block, code, life_km):
    [only] = ranked("weight.yaml", company(*files), series=series, size=25, block=block)
    assert (only.order_code, only.sizing.life_km) == (code, near(life_km))


def test_house_rules():
    catalog = company(rules="company/rules.yaml")
    found = ranked("gantry.yaml", catalog)
    assert {one.configuration.series for one in found} == {"SHS", "SR"}
    assert "house-scraper" in {one.rule for one in found[0].findings}
    assert errors("SHS25C2SSC1+1000L", catalog) == set()
    assert errors("SHS25C2SSC0+1000L", catalog) == {"house-preload"}
    assert errors("SSR25XW2UU+1000LY", catalog) == {"house-series"}
    assert "house-series" in errors("KR30H06C+400LH0-0000", catalog)

    lift = application("weight.yaml") | {"masses": [{"mass_kg": 800, "at_mm": {"z": 600}}]}
    assert "house-vertical-safety" not in errors("SHS15C2UU+1000L-II", catalog, lift)
    lift["layout"]["mounting"] = "vertical"
    assert "house-vertical-safety" in errors("SHS15C2UU+1000L-II", catalog, lift)


def test_a_price_list():
    catalog = company(HGH, HIWIN, prices="company/prices.csv")
    assert [(one.order_code, one.cost) for one in ranked("gantry.yaml", catalog)[:2]] == [
        ("SR25V2ZZ+1960LY-II", 599.52),
        ("SHS20V2ZZ+1960L-II", 637.2),
    ]
    priced, unpriced = ranked("weight.yaml", catalog, series="HGH")
    assert (priced.cost, priced.currency, unpriced.cost) == (4 * 39 + 2 * 62, "EUR", None)


def test_a_correction():
    catalog = company("company/correction.yaml")
    assert errors("SHS20C2UU+2740L", company()) == errors("SHS20C2UU+2500L", catalog) == set()
    assert errors("SHS20C2UU+2740L", catalog) == {"rail-needs-joint"}


def test_a_parts_list_and_its_waivers():
    folder = FILES / "company"
    rows = configurator.check_parts(folder / "parts.csv", waivers=folder / "waivers.yaml").rows
    assert [row.status for row in rows] == ["ok", "skipped", "ok", "error"]
    waived = [(one.rule, one.waived) for row in rows for one in row.findings if one.waived]
    assert waived == [("preload-not-offered", "Special order 17")]


@pytest.mark.parametrize(
    ("series", "key", "row", "code"),
    [
        ("HSR", "8 10 12", [["M"], ["normal"], False, "standard"], "HSR12R2UUM+390LTM"),
        (
            "SRS",
            "7 9M/N/XM/XN/WM/WN 12M/N/WM/WN 15M/N/WM/WN 20M 25M",
            {"joints": True},
            "2SRS20MUU+700LTM",
        ),
    ],
)
def test_a_correction_of_a_row_that_has_since_grown_or_been_split(tmp_path, series, key, row, code):
    correction = {"corrects": series, "source": "a letter", "options": {"rows": {key: row}}}
    (tmp_path / "own.yaml").write_text(yaml.safe_dump(correction))
    catalog = configurator.load_catalog(catalog=tmp_path / "own.yaml")
    assert configurator.check(code, catalog=catalog).valid == (series == "SRS")
    assert configurator.check(code).valid != (series == "SRS")


def test_a_correction_of_a_stroke_needs_no_source_of_its_own(tmp_path):
    (tmp_path / "own.yaml").write_text("{corrects: KR, source: ours, strokes: {20/A: {lost: 80}}}")
    catalog = configurator.load_catalog(catalog=tmp_path / "own.yaml")
    assert configurator.check("KR2001A+200L", catalog=catalog).figures["longest_stroke_mm"] == 120


def test_a_correction_of_krs_estimates_goes_before_the_printed_strokes(tmp_path):
    rows = {"30H/A 33/A": {"lost": 99}, "46/A": [150, 120]}
    correction = {"corrects": "KR", "source": "a letter", "estimates": {"rows": rows}}
    (tmp_path / "own.yaml").write_text(yaml.safe_dump(correction))
    catalog = configurator.load_catalog(catalog=tmp_path / "own.yaml")
    strokes = {"KR3306A+300L": 201, "KR30H06A+300L": 201, "KR4610A+540L": 390}
    for code, stroke_mm in strokes.items():
        verdict = configurator.check(code, catalog=catalog)
        assert verdict.figures["estimated_stroke_mm"] == stroke_mm
        assert any(one.source.startswith("a letter") for one in verdict.findings)
    untouched = configurator.check("KR3306B+300L", catalog=catalog)
    assert untouched.figures["longest_stroke_mm"] == 135.5  # as printed


def test_a_whole_table_in_a_correction_may_lack_the_models_added_since(tmp_path):
    ours = yaml.safe_load((ROOT / "catalog/thk/hsr.yaml").read_text(encoding="utf-8"))
    table, added = ours["ratings"], ours["added"]["0.2.0"][0].split()
    rows = {key: [row[0] / 2, *row[1:]] for key, row in table["rows"].items() if key not in added}
    ratings = {"columns": table["columns"], "rows": rows}
    correction = {"corrects": "HSR", "source": "a letter", "ratings": ratings}
    (tmp_path / "own.yaml").write_text(yaml.safe_dump(correction))
    catalog = configurator.load_catalog(catalog=tmp_path / "own.yaml")
    assert configurator.show("HSR25A", catalog=catalog).dynamic_rating_n == 27_600 / 2
    assert configurator.show("HSR25LC", catalog=catalog).dynamic_rating_n == 35_200

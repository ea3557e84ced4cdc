"""A company's own series, corrections, rules and prices."""

import json
import os

import pytest
import yaml
from fastapi.testclient import TestClient
from hypothesis import given
from hypothesis import strategies as st

from configurator import InputError, check, lint, load_catalog, options, recommend, show
from configurator.catalog import default_catalog
from configurator.catalog.company.price_list import read_price_list
from configurator.cli.main import main
from configurator_api import create_app
from tests.helpers import FOUR_BLOCKS, GANTRY, ROOT, axis, push, rules_of
from tests.products.guided import few
from tests.products.profile_rail import strategies

OWN = ROOT / "examples/company"
SERIES, MAKER = OWN / "catalog/acme-acg.yaml", OWN / "catalog/acme.yaml"
PRICES, RULES = OWN / "prices.csv", OWN / "rules.yaml"


@pytest.fixture(scope="module")
def priced():
    return load_catalog(catalog=OWN / "catalog", prices=PRICES)


@pytest.fixture(scope="module")
def ruled():
    return load_catalog(catalog=[MAKER, SERIES], rules=RULES)


@pytest.fixture
def file(tmp_path, few_series):
    def write(text, name="own.yaml"):
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return tmp_path / name

    return write


def test_a_series_added_by_the_flag_alone_is_recommended_priced_and_checked(capsys, few_series):
    flags = ["--catalog", str(OWN / "catalog"), "--prices", str(PRICES), "--json"]
    assert main(["recommend", str(GANTRY), *flags]) == 0
    best = json.loads(capsys.readouterr().out)["results"][0]
    assert (best["order_code"], best["currency"]) == ("ACG20A2ZZ+1960L-II", "EUR")
    assert best["cost"] == pytest.approx(4 * (39 + 7.80) + 2 * 1.96 * 62)
    assert main(["check", best["order_code"], "--application", str(GANTRY), *flags]) == 0
    assert json.loads(capsys.readouterr().out)["quote"] == best["quote"]
    assert main(["check", best["order_code"]]) == 1


def test_a_makers_own_basis_counts(priced):
    verdict = check("ACG20A1UU+1000L", axis(forces=push(z=-1700)), catalog=priced)
    assert verdict.sizing.life_km == pytest.approx(100 * 10**3)
    assert "rating-basis-assumed" not in rules_of(verdict)


def test_a_maker_without_a_file_is_rated_on_the_safe_basis_with_a_warning(few_series):
    verdict = check(
        "ACG20A1UU+1000L", axis(forces=push(z=-1700)), catalog=load_catalog(catalog=SERIES)
    )
    assert verdict.sizing.life_km == pytest.approx(50 * 10**3)
    assert "rating-basis-assumed" in rules_of(verdict, "warning")


def test_a_code_may_have_another_makers_shape(file):
    layout = "{series}{size}{block} {blocks_per_rail} | R{rail_length_mm} {preload} {seal}"
    data = yaml.safe_load(SERIES.read_text())
    data["order_code"]["layout"] = layout
    catalog = load_catalog(catalog=[MAKER, file(yaml.safe_dump(data))])
    application = axis(layout=FOUR_BLOCKS, choices={"series": "ACG", "preload": "C1"})
    best = recommend(application, catalog=catalog).results[0]
    assert best.order_code == "ACG20A2R1180C1UU"
    verdict = check("acg 20a 2 r1180 c1 uu", application, catalog=catalog)
    assert (verdict.valid, verdict.order_code, verdict.sets) == (True, best.order_code, 2)


def test_a_correction_changes_what_it_names_and_says_so(priced):
    ours, theirs = show("SHS20C"), show("SHS20C", catalog=priced)
    assert (ours.rail.longest_mm, theirs.rail.longest_mm) == (3000, 2500)
    assert theirs.rail.pitch_mm == ours.rail.pitch_mm
    assert theirs.sources["rails"].endswith("corrected from our supplier's letter")
    assert rules_of(check("SHS20C2SS+2800L", catalog=priced), "error") == {"rail-needs-joint"}
    assert priced.version != default_catalog().version


def test_a_whole_file_replaces_our_series(file):
    text = (ROOT / "catalog/thk/gsr.yaml").read_text().replace("[6.51, 6.77,", "[6.4, 6.77,")
    assert show("GSR15V", catalog=load_catalog(catalog=file(text))).dynamic_rating_n == 6400


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        (
            "corrects: SHSS\nsource: x",
            "line 1: corrects: There is no such series. Did you mean 'SHS'",
        ),
        (
            "corrects: SHS\nsource: x\nrails:\n  rows: {22: {F: 1}}",
            "line 4: rails.rows.22: The table has no such row",
        ),
        (
            "corrects: SHS\nsource: x\nrails:\n  rows: {20: {longest: 1}}",
            "Did you mean 'longest_mm'",
        ),
        (
            "corrects: SHS\nsource: x\nrails:\n  rows: {20: {F: -1}}",
            "line 4: rails.rows.20.F: Must be more than 0",
        ),
        ("corrects: SHS\nsource: x\nrailz: {}", "Did you mean 'rails'"),
        ("corrects: SHS\nsource: x\nformat_version: 2", "format_version: Must be 1"),
        ("corrects: SHS", "source: Required"),
        ("maker: Acme\nlike: TKH", "like: There is no such maker"),
        ("maker: Acme", "life: Required"),
        ("title: mine", "needs the key series, corrects, maker or use"),
    ],
)
def test_a_faulty_catalogue_file_is_named(file, text, complaint):
    with pytest.raises(InputError) as caught:
        load_catalog(catalog=file(text))
    assert "own.yaml: " in str(caught.value)
    assert complaint in str(caught.value)


def test_house_rules_shape_recommendations_and_checks(ruled):
    lift = axis(
        layout={"mounting": "vertical"}, forces=push(z=-8000), requirements={"static_safety": 2}
    )
    answer = recommend(lift, limit=1000, catalog=ruled)
    assert {one.configuration.series for one in answer.results} == {"SHS", "SR", "ACG"}
    assert min(one.sizing.static_safety for one in answer.results) >= 4
    assert check("SHS15C1UU", lift).valid  # 24,200 N over 8,000 N
    [finding] = [
        f for f in check("SHS15C1UU", lift, catalog=ruled).findings if f.severity == "error"
    ]
    assert (finding.rule, finding.source) == (
        "house-vertical-safety",
        "Design standard 12, section 3",
    )
    assert rules_of(check("HSR25A1UU", catalog=ruled), "error") == {"house-series"}
    assert "house-series" in rules_of(check("KR3306A+300LP0-0000", catalog=ruled), "error")


def test_a_house_rule_is_named_where_it_blocks(ruled):
    conflict = recommend(axis(choices={"series": "HSR"}), catalog=ruled).conflict
    assert {one.field for one in conflict.obstacles} == {"choices.series", "rules.house-series"}
    assert [one.patch for one in conflict.repairs] == [{"choices": {"series": None}}]
    [hsr] = [one for one in options(catalog=ruled).options["series"] if one.value == "HSR"]
    assert [one.rule for one in hsr.reasons] == ["house-series"]


def test_a_house_rule_may_tie_options_of_two_tables(file):
    text = (
        "- {id: stiff, severity: error, when: {preload: C0}, require: {accuracy: P}, reason: Ours.}"
    )
    catalog = load_catalog(rules=file(text))
    [best] = recommend(axis(choices={"preload": "C0"}), limit=1, catalog=catalog).results
    assert best.configuration.accuracy == "P"
    assert check("SHS25C1UUC0+1000L", catalog=catalog).findings[0].source == "House rules, own.yaml"


@pytest.mark.parametrize(
    ("rule", "complaint"),
    [
        ("id: height, when: {seal: UU}", "line 2: height: Another rule has this id."),
        ("id: mine, when: {sael: UU}", "There is no fact 'sael'. Did you mean 'seal'?"),
        ("id: mine, when: {series: SHSS}", "series is never 'SHSS'"),
    ],
)
def test_a_faulty_house_rule_is_named(file, rule, complaint):
    with pytest.raises(InputError) as caught:
        load_catalog(rules=file(f"rules:\n- {{{rule}, severity: error, reason: Ours.}}"))
    assert complaint in str(caught.value)


def test_what_has_a_price_comes_first_and_the_rest_shows_no_figure(priced):
    results = recommend(GANTRY, limit=1000, catalog=priced).results
    costs = [one.cost for one in results]
    assert costs[:5] == sorted(costs[:5])
    assert set(costs[5:]) == {None}
    assert not any(one.pareto for one in results[5:])
    assert results[5].cost_note.startswith("no price for ")
    assert len({one.model for one in results}) == len(results)
    series = {
        one.value: one.least_cost for one in options(GANTRY, catalog=priced).options["series"]
    }
    assert (series["ACG"], series["HSR"]) == (costs[0], None)


def test_a_quote_has_each_line_with_stock_and_lead_time(priced):
    quote = check("SHS20V2ZZC1+1960L-II", GANTRY, catalog=priced).quote
    assert [(one.item, one.quantity, one.unit_price) for one in quote.lines] == [
        ("SHS20V", 4, 66),
        ("SHS20V", 4, 7.80),
        ("SHS20V", 4, 4),
        ("SHS20", 2, 171),
    ]
    assert (quote.total, quote.lines[0].stock, quote.lead_time_days) == (653.20, 0, 21)
    assert [(one.item, one.quantity, one.amount) for one in quote.accessories] == [("C5", 66, 7.92)]


@pytest.mark.parametrize(
    ("code", "lacking"),
    [("SHS20V2ZZ+1480L", "Rail, 1,480 mm"), ("SHS20V2KK+1960L", "Seal KK, for each block")],
)
def test_no_price_is_made_up(priced, code, lacking):
    quote = check(code, catalog=priced).quote
    assert quote.total is None
    assert [one.description for one in quote.lines if one.amount is None] == [lacking]


@few
@given(strategies.applications, st.sampled_from(["cost", "life"]), st.floats(0, 1))
def test_prices_change_the_order_and_nothing_else(priced, data, rank, place):
    data["choices"] |= {"series": ["SHS", "SR"], "size": ["20", "25"]}
    first = recommend(data, limit=1, catalog=priced)
    offset = int(place**8 * max(first.total - 30, 0))
    page = recommend(data, rank, 30, offset=offset, all_configurations=True, catalog=priced).results
    assert len({one.order_code for one in page}) == len(page) == min(first.total, 30)
    assert all(one.cost == (one.quote.total and pytest.approx(one.quote.total)) for one in page)
    if rank == "cost":
        order = [(one.cost is None, one.cost or 0) for one in page]
        assert order == sorted(order)


CZECH = "Ceník;;\r\n;;\r\nPOLOŽKA;Délka;Cena (Kč)\r\nSHS20C;;1 234,50\r\nSHS20;1000;2 100,-\r\n"
CLEAN = "item,length_mm,price,currency\nSHS20C,,1234.5,CZK\nSHS20,1000,2100,CZK\n"


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-16"),
        CLEAN.replace("\n", "\r").encode("utf-8-sig"),
        CZECH.encode("cp1250"),
        "Artikel;Länge;Preis;Währung\nshs 20 c;;1.234,50;CZK\nSHS20;1.000;2.100;CZK\n".encode(
            "cp1252"
        ),
        'Item\tPrice\nSHS20C\t"CZK 1,234.50"\nSHS20-1000L\t2,100 CZK\n',
        "sep=;\nitem;per;price_czk\nSHS20C;ks;1234,5\nSHS20;m;2100\n",
    ],
)
def test_a_price_list_as_people_save_it(file, content):
    catalog = load_catalog(prices=file(content, "prices.csv"))
    quote = check("SHS20C2UU+1000L", catalog=catalog).quote
    assert (quote.currency, quote.total) == ("CZK", 2 * 1234.5 + 2100)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("item;price;currency\nSHS20C;1.200;EUR", "line 2: price: '1.200' is ambiguous"),
        ("item,price,currency\nSHS20C,12,50,EUR", "line 2: price: The row has more cells"),
        ("item,price,currency\nSHS20C,5,EUR\nSHS25C,5,USD", "line 3: currency: USD here, but EUR"),
        ("item,price\nSHS20C,5", "currency: None is stated"),
        ("item,price (EUR)\nSHS20C,-5", "line 2: price: Must be from 0"),
        ("item,price (EUR)\nSHS20C,cheap", "'cheap' is not a number"),
        ("item,price (EUR)\nSHS20C,5\nshs20c,6", "line 3: item: shs20c is in line 2 too"),
        ("format_version,2\nitem,price (EUR)\nSHS20C,5", "line 1: format_version: Must be 1"),
        ("name,cost\nSHS20C,5", "needs a header with the columns item and price"),
    ],
)
def test_a_faulty_price_list_is_named(file, text, complaint):
    with pytest.raises(InputError) as caught:
        load_catalog(prices=file(text, "prices.csv"))
    assert complaint in str(caught.value)


@pytest.mark.parametrize(
    ("heading", "cell", "days"),
    [
        ("Lieferzeit", "5 Werktage", 5),
        ("Lieferzeit", "2 Wochen", 14),
        ("Lead time (working days)", "5", 5),
        ("Lead time (weeks)", "2", 14),
    ],
)
def test_working_days_are_not_read_as_weeks(tmp_path, heading, cell, days):
    (tmp_path / "prices.csv").write_text(f"item;price (EUR);{heading}\nSHS20C;5;{cell}")
    assert read_price_list(tmp_path / "prices.csv").rows[0].lead_time_days == days


def test_an_erp_list_with_price_units_words_for_stock_and_a_discount(file):
    rows = "Artikel;Preis (EUR);PE;Lager;Rabatt\nSHS20C;4,2E+03;100;ja;10"
    verdict = check("SHS20C1UU", catalog=load_catalog(prices=file(rows, "prices.csv")))
    assert (verdict.quote.total, verdict.quote.lines[0].stock) == (42, None)
    assert "price-column-ignored" in rules_of(verdict, "warning")


@pytest.mark.parametrize(
    ("code", "total"), [("GP6-20A", 50), ("GSR25-2004LR", 300), ("LWAL 6x18", 9)]
)
def test_a_part_alone_is_quoted_alone(file, code, total):
    rows = "item,length_mm,price (EUR)\nGP6-20A,,50\nGSR25-R,2004,300\nLWAL 6x18,,9"
    catalog = load_catalog(prices=file(rows, "prices.csv"))
    assert check(code, catalog=catalog).quote.total == total
    assert not catalog.unknown_prices


def test_a_tilt_counts_as_the_mounting_that_it_comes_to(ruled):
    for layout, refused in [({"incline_deg": 90}, True), ({"incline_deg": 10}, False)]:
        application = axis(layout=layout, forces=push(z=-20_000))
        errors = rules_of(check("SHS20C1UU+1000L", application, catalog=ruled), "error")
        assert ("house-vertical-safety" in errors) == refused


def test_a_slip_in_a_companys_catalogue_is_told_with_each_answer(file, priced):
    maker = yaml.safe_load(MAKER.read_text())
    maker["life"]["distance_km"] = 100_000
    catalog = load_catalog(catalog=[file(yaml.safe_dump(maker)), SERIES])
    for answer in (recommend(GANTRY, catalog=catalog), check("ACG20A1UU", catalog=catalog)):
        assert "catalog-in-doubt" in rules_of(answer, "warning")
    assert not priced.findings


def test_a_series_must_not_take_the_codes_of_another(file):
    copy = (ROOT / "catalog/thk/hcr.yaml").read_text().replace("series: HCR", "series: XCR")
    with pytest.raises(InputError, match="HCR and XCR both have a model"):
        load_catalog(catalog=file(copy))


def test_lint_checks_all_three_kinds(file):
    prices = (
        "item,length_mm,price (EUR)\nSHS22C,,5\nSHS20C,,0\nSHS20,500,9\nSHS20,900,8\nM6 screw,,1"
    )
    catalog = load_catalog(
        catalog=[MAKER, file(SERIES.read_text().replace("[23,   42,", "[2.3,   42,"))],
        rules=file(
            "- {id: idle, severity: error, when: {height_mm: {above: 999}}, reason: Ours.}",
            "r.yaml",
        ),
        prices=file(prices, "prices.csv"),
    )
    report = lint(catalog=catalog)
    assert rules_of(report, "error") >= {"rating-falls", "rule-never-applies"}
    assert [(f.rule, f.source[-6:]) for f in report.findings if f.severity == "warning"] == [
        ("price-of-unknown-item", "line 2"),
        ("price-is-zero", "line 3"),
        ("price-falls", "line 5"),
    ]
    assert "price-of-unknown-item" in rules_of(recommend(GANTRY, catalog=catalog))


def test_settings_reach_the_command_the_library_and_the_service(monkeypatch, capsys):
    monkeypatch.setenv("CONFIGURATOR_CATALOG", os.pathsep.join([str(MAKER), str(SERIES)]))
    monkeypatch.setenv("CONFIGURATOR_PRICES", str(PRICES))
    monkeypatch.setenv("CONFIGURATOR_RULES", str(RULES))
    expected = recommend(GANTRY).model_dump(mode="json")
    assert expected["results"][0]["model"] == "ACG20A"
    assert main(["recommend", str(GANTRY), "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == expected
    assert (
        TestClient(create_app()).post("/v1/recommend", content=GANTRY.read_bytes()).json()
        == expected
    )

"""Wrong, not judged, or no guide. The lists are model-written, after the shape of public ones."""

import html
import json
import random
from pathlib import Path
from xml.etree import ElementTree

import pytest

from configurator import check, check_parts
from configurator.cli.main import main
from tests.helpers import rules_of
from tests.parts_list.test_parts_lists import checked, found, text, workbook

LISTS = Path(__file__).parent / "lists"


def verdicts(report):
    """A letter for each row: Wrong, Not judged, Skipped, or a Guide that passes."""

    def letter(row):
        if row.status in ("error", "skipped"):
            return "W" if row.status == "error" else "S"
        return "N" if any(one.rule == "not-judged" for one in row.findings) else "G"

    return "".join(map(letter, report.rows))


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("rows-above-header.csv", "WGS"),
        ("list-above-table.md", "SW"),
        ("code-in-other-cell.csv", "GN"),
        ("no-space-before-code.csv", "GG"),
        ("guides-skipped.csv", "NGGNNNN"),
        ("length-in-remark.csv", "GW"),
        ("length-in-mm.csv", "GGGGG"),
        ("newer-thk-blocks.csv", "GGGGN"),
        ("not-guides.csv", "GSSSSSSSSS"),
        ("many-makers.csv", "GGGGGGNNGGGWGSSNG"),
    ],
)
def test_the_verdict_of_each_row(name, expected):
    assert verdicts(check_parts(LISTS / name)) == expected


def test_codes_within_text_and_markup():
    rows = check_parts(LISTS / "code-with-text.csv").rows
    assert [row.order_code for row in rows[:2]] == ["KR2001A-0080-P0-01A0", "KR2602A-0110-0-01A0"]
    assert [row.order_code for row in rows[3:]] == ["HSR15A1SS", *["SHS25C2SS+1000L"] * 4]
    assert (rows[2].order_code, rows[2].status) == ("KR2001A-0080-P0", "warning")
    assert [one.rule for one in rows[2].findings] == ["actuator-confirm-order"]


def test_a_length_in_a_remark_is_held_against_the_stroke():
    axis = {"motion": {"stroke_mm": 1500}, "masses": [{"mass_kg": 20}]}
    short, long = check_parts(LISTS / "length-in-remark.csv", application=axis).rows
    assert "rail-too-short" in rules_of(short, "error")
    assert "rail-needs-joint" in rules_of(long, "error")


@pytest.mark.parametrize(
    ("row", "codes"),
    [
        ("HGR20 1.5m;;", ["HGR20R1500"]),
        ("HGR20 L=1000;;", ["HGR20R1000"]),
        ("HGR20 1.200 mm;;", ["HGR20R1200"]),
        ("MGN12H-L400;;", ["MGN12HR400"]),
        ("MGN12H x2;;", ["MGN12H"]),
        ("MGN12H, 300 mm travel;;", ["MGN12H"]),
        ("MGN12 linear rail;370;", ["MGNR12R370"]),
        ("MGN12H;;linear rail 350 mm", ["MGN12HR350"]),
        ("HGH20CA;;block, 77.5 mm", ["HGH20CA"]),
        ("HGH20CA top mount block;;", ["HGH20CA"]),
        ("SHS25C2SS 400 mm;;", ["SHS25C2SS+400L"]),
        ("MGN9 (2*20cm, 1*30cm);;", ["MGNR9R200", "MGNR9R300"]),
        ("HGR15 kit, 2 x 800 mm + 4 HGH15CA blocks;;", ["HGR15R800", "HGH15CA"]),
        ("Направляющая HGR20 1000 мм;;", ["HGR20R1000"]),
    ],
)
def test_lengths_and_several_codes(row, codes):
    [one] = checked("Part;Length;Note", row).rows
    assert [one.order_code, *one.other_codes] == codes


@pytest.mark.parametrize(
    ("row", "verdict"),
    [
        ("Linear rail;400 mm", "N"),
        ("Lineární vedení;osa X", "N"),
        ("HGH 15;square", "N"),
        ("TW-04-12;igus", "N"),
        ("SBR16UU;", "N"),
        ("HHG20CA;HIWIN", "N"),
        ("MGN13H;", "W"),
        ("HGR21;", "N"),
        ("HGH20CA;HGR21", "N"),
        ("МSА25А;", "N"),  # typed on a Russian keyboard
        ("LWRE 7200;", "W"),
        ("KR3307A;", "W"),
        ("SHS4711-A;drawing", "S"),
        ("SHS 25 C 2 SX +1000L;", "W"),
        ("SKR 1.4 Turbo;board", "S"),
        ("ME6211C33M5G;", "S"),
        ("SR04;", "S"),
        ("Axis A 2xSHS25C2SS+1000L;", "G"),
        ("R20-5T3-FSI;HIWIN ball screw", "S"),
        ("HFSB5-2020-440;MISUMI", "S"),
        ("LM8UU;linear bearing", "S"),
        ("MGN12 linear rail alignment tool;", "S"),
        ("DIN rail;35 mm", "S"),
    ],
)
def test_what_the_other_cells_tell(row, verdict):
    assert verdicts(checked("Part;Note", row)) == verdict


@pytest.mark.parametrize(
    ("block", "rail", "fits"),
    [
        ("HGH20CA", "HGR20R1000C", True),
        ("HGH25CA", "HGR20R1000C", False),
        ("QHH20CA", "HGR20R1000C", True),
        ("EGH20CA", "HGR20R1000C", False),
        ("MGN12H", "MGN12 rail 400mm", True),
        ("MGW12H", "MGN12 rail 400mm", False),
        ("ML12C1HS1", "LWL12R200BHS1", True),
        ("ML12C1HS1", "LWL12R200BHS2", False),
        ("ML12", "LWL12R200BHS2", True),
    ],
)
def test_loose_parts_of_every_maker(block, rail, fits):
    report = checked("Code,Axis", f"{block},X", f"{rail},X")
    assert found(report) == ([] if fits else [(2, "parts-mismatch"), (3, "parts-mismatch")])


def test_copies_are_told_of_once():
    report = checked("MGN12H", "MGN9C", "HGH20CA")
    said = [one.rule for holder in (report, *report.rows) for one in holder.findings]
    assert said.count("often-copied") == 1


def test_a_waiver_for_one_code_leaves_the_other_of_its_row():
    waivers = [{"rule": "preload-not-offered", "reason": "Special", "code": "SHS15*"}]
    assert not checked("SHS15C1SSC0 or SSR15XW1UUC0", waivers=waivers).passed


def test_every_format_counts_what_is_not_judged(capsys):
    def written(form):
        assert main(["check-parts", str(LISTS / "guides-skipped.csv"), "--format", form]) == 0
        return capsys.readouterr().out

    assert "Not judged: 5" in written("text")
    assert json.loads(written("json"))["not_judged"] == 5
    assert json.loads(written("sarif"))["runs"][0]["properties"]["notJudged"] == 5
    assert ElementTree.fromstring(written("junit")).find(".//property").get("value") == "5"


@pytest.mark.parametrize(
    ("code", "cause"), [("NAH25ANZ", "NSK"), ("INA KWVE25-B", "Schaeffler"), ("SBR16", "SBR")]
)
def test_check_says_why_it_does_not_judge(code, cause):
    verdict = check(code)
    assert (verdict.valid, rules_of(verdict, "warning")) == (False, {"not-judged"})
    assert cause in verdict.findings[0].message


@pytest.mark.parametrize(("flag", "name"), [("-o", "a.pdf"), ("--marked-up", "a.ods")])
def test_an_ending_that_is_not_written_is_refused(flag, name, tmp_path, capsys):
    assert main(["check-parts", str(LISTS / "not-guides.csv"), flag, str(tmp_path / name)]) == 2
    assert "is written as" in capsys.readouterr().err
    assert not (tmp_path / name).exists()


FAULTY = (
    "SHS15C2SSC0+640L", "SHS25C2SS+1O00L", "SHS26C2SS+1000L", "SSH25C2SS+1000L", "SR25W2SX+1000LY",
    "HSR25A2SS+9500L", "SSR15XW1UUC0", "HGH21CA2R1000ZAC", "HGW25CC2R1600ZQP", "MGN13H1R300Z0C",
    "MSA26A2SSF0+R1000-20/20P", "ML12C1R200T9H", "KR3307A+300LP0-0000",
)  # fmt: skip
WORDS = (
    "bracket", "for", "Führung", "screw", "M6x20", "直线导轨", "рельс", "2", "400 mm", "THK", "NSK",
    "bearing", "6204-2RS", "(left)", "Qty", "MGN12H", "SHS25C2SS+1000L", "relay", "A", "12.50",
    "x", "-",
)  # fmt: skip
AROUND = (
    "{}", "**{}**", "`{}`", "({})", '"{}"', "[{}](https://example.com)", "导轨{}滑块", "2x {}",
    "2x{}", "Part_{}.SLDPRT", "No.:{},", "{}; spare",
)  # fmt: skip
OF_THE_WORDS = dict.fromkeys(("application-unusable", "parts-mismatch"), "They are random")


def _markdown(rows):
    lines = [f"| {' | '.join(row)} |" for row in rows]
    return "\n".join([lines[0], "|-" * len(rows[0]) + "|", *lines[1:]]).encode()


def _page(rows):
    cells = ("".join(f"<td>{html.escape(cell)}</td>" for cell in row) for row in rows)
    return f"<html><table>{''.join(f'<tr>{row}</tr>' for row in cells)}</table></html>".encode()


@pytest.mark.parametrize("seed", range(4))
def test_a_faulty_code_anywhere_is_an_error(seed, monkeypatch):
    monkeypatch.setattr("configurator.operations.check_rows.MAX_SUGGESTED", 0)  # they are slow
    chance = random.Random(seed)

    def words():
        return " ".join(chance.choices(WORDS, k=chance.randint(0, 3)))

    for _ in range(15):
        rows = [[words() for _ in range(4)] for _ in range(chance.randint(1, 4))]
        rows.insert(chance.randint(0, 1), ["Part number", "Description", "Maker", "Application"])
        row, at = chance.choice(rows), chance.randrange(4)
        cell = f"{words()} {chance.choice(AROUND)} {words()}"
        form = chance.choice(
            [_markdown, _page, lambda r: text(r).encode(), lambda r: workbook(A=r)]
        )
        errors = []
        for code in ("SHS25C2SS+1000L", chance.choice(FAULTY)):
            row[at] = cell.format(code)
            report = check_parts(form(rows), waivers=OF_THE_WORDS)
            findings = (one for row in report.rows for one in row.findings if not one.waived)
            errors.append(sum(one.severity == "error" for one in findings))
        assert (report.passed, errors[1] > errors[0]) == (False, True), rows


@pytest.mark.parametrize(
    ("row", "verdict", "code"),
    [
        ("R1622 714 20", "G", "R162271420"),
        ("Bosch Rexroth R 1622 714 20 x 4", "G", "R162271420"),
        ("R1651.214.20", "G", "R165121420"),
        ("1651-214-20", "G", "R165121420"),
        ("R1622 714", "W", None),
        ("R1622 714 200", "W", None),
        ("R1653 294 22", "N", None),  # with a ball chain
        ("R205A 714 20", "N", None),
        ("1634-567-89", "S", None),
        ("MGN09HZ0HM", "G", "MGN9HZ0HM"),
        ("HGR20R", "G", "HGR20R"),
        ("HGR20T 1000mm", "G", "HGR20T1000"),
        ("MGN12R-400", "G", "MGNR12R400"),
        ("MGN12H-300mm-2PCS", "G", "MGN12HR300"),
        ("MGN12H 10 inch", "G", "MGN12HR254"),
        ("HGR20-1000mm+2 HGH20CA", "G", "HGR20R1000"),
        ("two MGN12Hs", "G", "MGN12H"),
        ("MGN12 carriage", "N", None),  # C or H
        ("SS_MGN12-1H-300", "N", None),
        ("RSR9M", "N", None),
        ("ML13C1R200H", "W", None),
        ("ME1HC2R520", "W", None),
        ("HGR201000C", "W", None),
        ("MSB30M", "S", None),  # a rectifier
    ],
)
def test_codes_as_shops_write_them(row, verdict, code):
    report = checked("Part;Qty", f"{row};4")
    assert (verdicts(report), report.rows[0].order_code) == (verdict, code)


@pytest.mark.parametrize(
    "row", ["HGH20CA Z9 C;", "SHS25C1 SS C2;", "HGH20CA_ZB_C;", "MGN12H/C;", "HGH20CA;preload ZB"]
)
def test_a_symbol_that_is_not_checked_is_told(row):
    assert found(checked("Part;Remark", row), "warning") == [(2, "text-not-read")]


def test_check_reads_a_length_and_tells_a_quantity():
    assert check("MGN12H-L400").order_code == "MGN12HR400"
    assert check("HGH20CA x 4").suggestions == ["HGH20CA"]


def test_a_length_that_contradicts_the_code_is_told():
    report = checked("Part;Length", "SHS25C2SS+1000L;1 m", "SHS25C2SS+1000L;1200", "LWR 6250;250")
    assert found(report, "warning") == [(3, "text-not-read")]


def test_a_merged_code_is_checked_with_each_length():
    table = "<table><tr><th>Part<th>Length<tr><td rowspan=2>SHS25<td>1000<tr><td>9000</table>"
    assert verdicts(check_parts(table.encode())) == "GW"


def test_a_series_that_we_lack_counts_beside_its_maker():
    assert verdicts(checked("Maker;Part", "THK;HR1530", "Acme;HR1530")) == "NS"


@pytest.mark.parametrize(
    ("row", "code", "rule"),
    [
        ("HGH;20;CA;4", "HGH20CA", None),
        ("SHS25;C2SSC1+1000L;;2", "SHS25C2SSC1+1000L", None),
        ("HGH20CA;2R1000ZAH;;2", "HGH20CA2R1000ZAH", None),
        ("SHS25C2SS;+1O00L;;2", None, "code-unreadable"),
        ("MGN;13;H;1", None, "model-unknown"),
        ("SHS25C2SS+1000L;P;;2", "SHS25C2SS+1000L", None),  # purchased, and no accuracy class
        ("DIN;912;A;8", None, None),
        ("SSR;25;DA;1", None, None),  # a relay
    ],
)
def test_a_code_may_be_spread_over_cells(row, code, rule):
    [one] = checked("Type;a;b;Qty", row).rows
    errors = [finding.rule for finding in one.findings if finding.severity == "error"]
    assert (one.order_code, errors) == (code, [rule] * bool(rule))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("MNG12H", "MGN12H"), ("MGNN12H", "MGN12H"), ("MGNl2H", "MGN12H"), ("HRS25A", "HSR25A")],
)
def test_a_slip_in_the_name_of_a_series_is_not_skipped(typed, meant):
    [one] = checked("Code;Qty", f"{typed};2").rows
    [finding] = one.findings
    assert (finding.rule, f"Is it {meant}?" in finding.message) == ("not-judged", True)


def test_such_a_slip_in_a_whole_set_is_wrong_and_other_parts_stay_skipped():
    rows = checked("Code", "GHH20CA2R1000ZAH", "LM358N", "MGP12M", "Bracket for MNG12H").rows
    assert [one.status for one in rows] == ["error", "skipped", "skipped", "skipped"]


@pytest.mark.parametrize(
    ("row", "differs"),
    [
        ("THK;HGH20CA", True),
        ("NSK Ltd.;HSR25A2SS+1000L", True),
        ("Hiwin GmbH;HGH20CA", False),
        ("SKF;LWR 3050", False),
        ("Bosch;R1651 214 20", False),
        ("上银;HGH20CA", False),
        ("n/a;HGH20CA", False),
        ("CNA;HGH20CA2R1000ZAC", True),  # a copy, which HIWIN's ratings don't cover
    ],
)
def test_a_maker_that_contradicts_the_code_is_told(row, differs):
    [one] = checked("Hersteller;Typ", row).rows
    assert one.order_code
    assert ("maker-differs" in [finding.rule for finding in one.findings]) == differs


@pytest.mark.parametrize(
    ("heading", "cell", "mm"),
    [
        ("Length (m)", "1,5", 1500),
        ("Length (cm)", "150", 1500),
        ("Length [in]", "50", 1270),
        ("Length", "5 ft", 1524),
        *(("Length", one, 1500) for one in ("1\xa0500", "1'500", "1.500,00", "1500.000")),
        *(("Length", one, 1500) for one in ("1.5E+03", "１５００", "1499.99999")),
        *(("Length", one, None) for one in ("1.5", "#DIV/0!")),
    ],
)
def test_a_column_of_lengths_is_read_in_its_unit_or_told(heading, cell, mm):
    report = checked(f"Part;{heading}", f"HGR20;{cell}")
    assert report.rows[0].order_code == (f"HGR20R{mm}" if mm else "HGR20")
    assert ((2, "text-not-read") in found(report, "warning")) == (mm is None)


def test_the_length_of_a_row_with_a_block_and_a_rail_is_the_rails():
    [row] = checked("Block;Rail;Length", "HGH20CA;HGR20;900").rows
    assert [row.order_code, *row.other_codes] == ["HGH20CA", "HGR20R900"]


@pytest.mark.parametrize(
    ("header", "encoding"),
    [
        ("Référence;Quantité;Longueur", "cp1252"),
        ("Código;Cantidad;Longitud", "utf-8"),
        ("Codice;Q.tà;L (mm)", "utf-8"),
        ("Nazwa;Ilość;Długość", "cp1250"),
        ("Typ;Menge;Länge in mm", "cp1252"),
        ("Обозначение;Кол-во;Длина, мм", "cp1251"),
        ("型号;数量;长度", "gbk"),
        ("型號;數量;長度", "big5"),
        ("型式;数量;長さ", "shift_jis"),
        ("품명;수량;길이", "euc_kr"),
    ],
)
def test_headings_in_other_languages(header, encoding):
    [row] = check_parts(f"{header}\nHGR20;2;900".encode(encoding)).rows
    assert (row.order_code, row.quantity) == ("HGR20R900", 2)


def test_each_table_of_a_sheet_has_its_own_columns():
    rows = checked("Part;Qty", "HGH20CA;4", "", "Part;Length;Qty", "HGR20;900;2").rows
    assert [(row.order_code, row.quantity) for row in rows] == [("HGH20CA", 4), ("HGR20R900", 2)]


@pytest.mark.parametrize(
    ("row", "code", "told"),
    [
        ("SR;20;W;;;", "SR20W", False),
        ("HGH;20;CA;ZZ;ZA;H", "HGH20CAZAH+ZZ", False),
        ("SHS15C2;;;SS;C1;", "SHS15C2SSC1", False),
        ("SHS25C2SSC1+1000L;;;SS;C1;P", "SHS25C2SSC1+1000LP", False),
        ("SHS25C2SSC1+1000L;;;;C0;", "SHS25C2SSC1+1000L", True),
    ],
)
def test_columns_of_sizes_and_options_are_joined_or_told(row, code, told):
    report = checked("Series;Size;Block;Seal;Preload;Accuracy", row)
    assert report.rows[0].order_code == code
    assert ((2, "text-not-read") in found(report, "warning")) == told


def test_another_makers_name_before_a_code_is_told():
    report = checked("NSK HGH20CA", "HIWIN HGH20CA", "HGH20CA in place of the NSK block")
    assert [row for row, rule in found(report, "warning") if rule == "maker-differs"] == [1]


def test_metres_are_not_counted_as_parts():
    report = checked("Part;Qty;Unit", "HGR20;3;m", "HGR20;2,5 m;", "HGR20;3;pcs")
    assert [row.quantity for row in report.rows] == [None, None, 3]
    assert (report.passed, found(report, "warning")[0]) == (True, (2, "quantity-unreadable"))
    [row] = checked("Part;Qty;Length;Unit", "HGR20;3;1,5;m").rows
    assert (row.order_code, row.quantity) == ("HGR20R1500", 3)


@pytest.mark.parametrize(
    ("text", "code", "quantity"),
    [
        ("HGR20 1,5 m", "HGR20R1500", None),
        ("1,5 m HGR20", "HGR20R1500", None),
        ("- 2 x HGR20 1,500 mm", "HGR20R1500", 2),
        ("HGH20CA x 4", "HGH20CA", 4),
        ("MGN12H   2   400", "MGN12H", None),  # and not 2,400 mm
        ("Pos  Part  Qty\n1  HGH20CA  4", "HGH20CA", 4),
        ("HGH20CA (4 pcs)", "HGH20CA", 4),
        ("MGN12H, 400mm, 2 off", "MGN12HR400", 2),
        ("Pos  Part     Length  Qty\n1    HGR20    900     2", "HGR20R900", 2),
        ("Part      Length   Qty\nHGH20CA              4", "HGH20CA", 4),
    ],
)
def test_pasted_text(text, code, quantity):
    [row] = checked(text).rows
    assert (row.order_code, row.quantity) == (code, quantity)

"""Workbooks and pages: a cell means what it shows."""

import io
import random
import zipfile
from contextlib import suppress

import openpyxl
import pytest

from configurator import InputError, check_parts
from configurator.catalog.company.price_list import read_price_list
from configurator.parts_list.marking import marked_up
from configurator.reading.cells import Unsaved, Unusable, cell_text
from configurator.reading.sheets import read_sheets
from configurator.reading.workbook_parts import formatted
from tests.helpers import ROOT

FILES = ROOT / "tests/data/workbooks"


def shown(content, name=None):
    return {
        sheet.name: {row: [*map(cell_text, cells)] for row, cells in sheet.rows.items()}
        for sheet in read_sheets(content, name)
    }


def verdict(report):
    return [(row.text, row.status, row.quantity) for row in report.rows]


def ods(rows):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        archive.writestr("content.xml", f'<doc><table name="A">{rows}</table></doc>')
    return out.getvalue()


@pytest.mark.parametrize(
    ("name", "quantities"),
    [
        ("strict.xlsx", [2, 2]),
        ("list.ods", [2]),
        ("merged-qty.xlsx", [3, 3]),
        ("empty-formula.xlsx", [2]),
        ("list.xls", [2, 2, None]),
    ],
)
def test_every_row_has_its_quantity(name, quantities):
    assert [row.quantity for row in check_parts(FILES / name).rows] == quantities


@pytest.mark.parametrize("name", ["na-cell.xlsx", "zero-placeholder.xlsx", "list.xls"])
def test_a_code_cell_without_a_value_fails(name):
    report = check_parts(FILES / name)
    assert not report.passed
    assert report.rows[-1].findings[0].rule == "cell-not-saved"


@pytest.mark.parametrize("error", ["#N/A", "#NV", "#BEZUG!", "#NAME?", "#DIV/0!", "Err:502"])
def test_an_error_in_an_export_fails(error):
    assert not check_parts(f"Code;Qty\nSHS25C1SS;2\n{error};2".encode()).passed


def test_escapes_are_decoded_and_far_cells_refused():
    row = check_parts(FILES / "x000d.xlsx").rows[0]
    assert (row.text, row.status) == ("SHS25C2SS+1000L", "ok")
    with pytest.raises(InputError, match="Row 3 has more than the limit of 256 columns"):
        check_parts(FILES / "column-513.xlsx")


def test_prices_as_they_are_shown():
    def prices(name):
        return [row.price for row in read_price_list(FILES / name).rows]

    assert prices("merged-price-unit.xlsx") == [96, 57.5, 48, 7.8]
    assert prices("empty-formula-prices.xlsx") == [48, None]
    with pytest.raises(InputError, match="'15 %' is a percentage"):
        prices("percent-surcharge.xlsx")
    with pytest.raises(InputError, match="CZK here, but EUR above"):
        prices("currency-format.xlsx")


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (0.07, "0.0%", "7 %"),
        (48, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\)', "48 $"),
        (48, '#,##0.00\\ "Kč";[Red]-0', "48 Kč"),
        (48, "[$CHF-807] 0.00", "48 CHF"),
        (48, "0.00E+00", "48"),
        (400, '"HSR25-"0"L"', "HSR25-400L"),
        (36526, "[$-409]dd/mm/yyyy", "2000-01-01 00:00:00"),
    ],
)
def test_number_formats(value, number_format, text):
    assert cell_text(formatted(value, number_format)) == text


def test_an_item_that_is_merged_over_two_rows_counts_once(tmp_path):
    page = "<table><tr><td>{}<td>{}<td>Note<tr><td rowspan=2>{}<td rowspan=2>1<td>a<tr><td>b"
    report = check_parts(page.format("Code", "Qty", "SHS25C2SS+1000L-II").encode())
    assert [(one.row, one.rule) for row in report.rows for one in row.findings if one.fix][-1] == (
        1,
        "set-incomplete",
    )
    (tmp_path / "prices.xls").write_text(page.format("item", "price (EUR)", "SR25V"))
    assert len(read_price_list(tmp_path / "prices.xls").rows) == 1


def test_an_xls():
    assert shown((FILES / "list.xls").read_bytes()) == {
        "Parts": {
            1: ["Part number", "Qty", "Price"],
            2: ["SHS25C2SS+1000L", "2", "48 €"],
            3: ["SHS15C2SSC0+640L", "2", "15 %"],
            4: ["#N/A", "1"],
        }
    }


def test_an_ods():
    content = ods(
        '<table-row><table-cell number-rows-spanned="2"><annotation><p>no</p></annotation>'
        '<p>a<s/><span>b</span></p></table-cell><table-cell number-columns-repeated="2"/>'
        '<table-cell value-type="percentage" value="0.15"><p>15%</p></table-cell></table-row>'
        '<table-row><covered-table-cell/><table-cell value="48" currency="EUR"><p>48,00 €</p>'
        '</table-cell><table-cell formula="of:=1"/><table-cell><p>#N/A</p></table-cell>'
        '<table-cell formula="of:=A1"><p/></table-cell></table-row>'
        '<table-row number-rows-repeated="1048570"><table-cell number-columns-repeated="16384"/>'
        "</table-row>"
    )
    assert shown(content) == {"A": {1: ["a b", "", "", "15 %"], 2: ["a b", "48 EUR", "=1", "#N/A"]}}
    assert [*map(type, read_sheets(content, None)[0].rows[2][2:])] == [Unsaved, Unusable]


@pytest.mark.parametrize(("rows", "columns"), [(10**9, 1), (1, 10**9), (50_000, 200)])
def test_repeats_unfold_only_to_the_limits(rows, columns):
    cell = f'<table-cell number-columns-repeated="{columns}"><p>x</p></table-cell>'
    with pytest.raises(InputError, match="limit"):
        shown(ods(f'<table-row number-rows-repeated="{rows}">{cell}</table-row>'))


@pytest.mark.parametrize("row", ["<tr><td>a<td>b", "<p>a"])
def test_a_page_past_the_limit_is_refused_before_its_end(row, monkeypatch):
    monkeypatch.setattr("configurator.reading.cells.MAX_ROWS", 10)
    with pytest.raises(InputError, match="limit of 10 rows"):
        read_sheets(f"<table>{row * 20}<script>".encode(), None)  # its end has another fault


def test_padding_is_no_sign_of_a_binary_file():
    assert shown(b"Part,Qty\nHGR20\0\0,2") == {None: {1: ["Part", "Qty"], 2: ["HGR20", "2"]}}


def test_markdown():
    page = """# Parts

- 2x `SHS15C2SSC0+640L` &amp; [rail](http://example.com/a_b)
2*HSR25*400 <SR15W>

| Code | Qty |
|:--|--:|
| **HSR25A**<br>left | 2 | spare |
| a \\| b | <!-- old --> 1 |

<table><tr><td>SR20W</td></tr></table>
```
<SHS20> *x*
```
"""
    assert shown(page.encode()) == {
        "text": {
            1: ["Parts"],
            3: ["2x SHS15C2SSC0+640L & rail"],
            4: ["2*HSR25*400 <SR15W>"],
            13: ["<SHS20> *x*"],
        },
        "table 1": {6: ["Code", "Qty"], 8: ["HSR25A\nleft", "2", "spare"], 9: ["a | b", "1"]},
        "table 2": {11: ["SR20W"]},
    }


def test_html():
    page = """<!DOCTYPE html><style>td { }</style><script>a = "<td>" < 1</script>
<p>Two <b>SHS</b>25,
 5 < 6<!-- a
comment --></p>
<table><caption>List</caption>
<tr><th colspan=2>Code<th>Qty
<tr><td rowspan=2>X<td><a href="u">HSR25&#43;400L</a><td>2
<tr><td>SR15<table><tr><td>inner</table><td>4
</table>end <!-- open"""
    assert shown(page.encode()) == {
        "text": {2: ["Two SHS25, 5 < 6"], 5: ["List"], 9: ["end <!-- open"]},
        "table 1": {6: ["Code", "", "Qty"], 7: ["X", "HSR25+400L", "2"], 8: ["X", "SR15", "4"]},
        "table 2": {8: ["inner"]},
    }


def test_a_csv_that_only_looks_like_markup_stays_a_csv():
    assert shown(b"a|b\n-|-\nc|d", "x.csv") == {None: {1: ["a", "b"], 2: ["-", "-"], 3: ["c", "d"]}}


def test_reading_can_be_stopped():
    def leave(done, total):
        raise TimeoutError(done, total)

    with pytest.raises(TimeoutError, match="0"):
        check_parts(b'M6,"a\nb"\n' * 20_000, progress=leave)


@pytest.mark.parametrize(
    "name",
    [
        "saved-formula.xlsx",
        "merged-title-row.xlsx",
        "merged-columns.xlsx",
        "na-cell.xlsx",
        "strict.xlsx",
        "list.ods",
        "list.xls",
        "sep-line.csv",
    ],
)
@pytest.mark.parametrize("as_workbook", [True, False])
def test_a_marked_up_copy_gets_the_same_verdict(name, as_workbook):
    report = check_parts(FILES / name)
    copy = marked_up((FILES / name).read_bytes(), report, as_workbook)
    assert [one[1:] for one in verdict(check_parts(copy))] == [one[1:] for one in verdict(report)]
    if as_workbook and name != "strict.xlsx":
        page = openpyxl.load_workbook(io.BytesIO(copy), read_only=True).active
        [head] = [cell for row in page for cell in row if cell.value == "Guide check"]
        assert (head.column < 20, head.fill.fgColor.rgb) == (True, "FFD9D9D9")


def test_a_marked_up_template_is_a_plain_workbook():
    book, out = openpyxl.load_workbook(FILES / "merged-qty.xlsx"), io.BytesIO()
    book.template = True
    book.save(out)
    copy = marked_up(out.getvalue(), check_parts(out.getvalue()), True)
    assert not openpyxl.load_workbook(io.BytesIO(copy)).template


def test_full_width_signs_and_a_fence_from_a_chat(tmp_path):
    (tmp_path / "prices.csv").write_text("```csv\nitem,price （ＥＵＲ）\nSR25V,48\n```", "utf-8")
    prices = read_price_list(tmp_path / "prices.csv")
    assert (prices.currency, [row.price for row in prices.rows]) == ("EUR", [48])


def test_a_marked_up_csv_keeps_its_lines():
    content = (FILES / "sep-line.csv").read_bytes()
    lines = marked_up(content, check_parts(content), False).decode().splitlines()
    assert (len(lines), lines[0], lines[2]) == (6, "sep=;", '="007";SHS25C2SS+1000L;"a')
    assert lines[3].startswith('b";2;ok;')


@pytest.mark.parametrize("name", ["merged-qty.xlsx", "list.ods", "list.xls"])
def test_damage_is_an_input_error_at_worst(name):
    chance, content, refused = random.Random(1), (FILES / name).read_bytes(), 0

    def damaged(part):
        at = chance.randrange(len(part))
        return part[:at] + bytes([chance.choice(b'09Az"< \xff')]) + part[at + 1 :]

    for _ in range(150):
        out = io.BytesIO(damaged(content))
        with suppress(zipfile.BadZipFile), zipfile.ZipFile(io.BytesIO(content)) as source:
            hit, out = chance.choice(source.namelist()), io.BytesIO()
            with zipfile.ZipFile(out, "w") as copy:
                for part in source.namelist():
                    copy.writestr(part, (damaged if part == hit else bytes)(source.read(part)))
        try:
            read_sheets(out.getvalue(), name)
        except InputError:
            refused += 1
    assert 0 < refused < 150

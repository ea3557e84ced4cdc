"""The built-in figures against the printed pages, and the loading of series files."""

import csv
from dataclasses import replace

import pytest
import yaml

from configurator import InputError, UnknownModelError, check, load_catalog, show
from configurator.catalog import DATA as BUILT_IN
from configurator.catalog import default_catalog
from tests.helpers import DATA
from tests.products.profile_rail.strategies import SHEETS

READINGS = ("", "-thk", "-hiwin", "-pmi", "-iko", "-rexroth")
COLUMNS = {
    "pitch_Nm": "MA_Nm",
    "yaw_Nm": "MB_Nm",
    "roll_Nm": "MC_Nm",
    "height": "M",
    "width": "W",
    "length": "L",
    "holes_across": "B",
    "holes_along": "C",
    "rail_width": "W1",
    "rail_height": "M1",
    "rail_pitch": "F",
    "block_kg": "mass_kg",
    "rail_kg_m": "mass_kg_m",
}

# What is printed, and what the series files have settled on under `differences`.
SETTLED = {
    ("SRS20M", "MB_Nm"): (54.3, 62.4),
    ("HSR65LB", "L"): (246.5, 245.5),
    ("HSR15YR", "L"): (56.5, 56.6),
    ("HSR25YR", "L"): (83, 83.1),
    ("HSR30YR", "C"): (440, 40),
    ("NRS35B", "C0_N"): (119_000, 109_000),
    ("NRS100LA", "C0_N"): (923_000, 920_000),
    ("HRW21CR", "L"): (50.8, 58.8),
    ("HSR35YR", "C_N"): (48_900, 53_900),
    ("SRS9XGM", "C_N"): (2070, 2220),
    ("SRS9XGM", "C0_N"): (2320, 3060),
    ("MSA20TE", "MA_Nm"): (160, None),
    ("MSA20TE", "MB_Nm"): (160, None),
    **{(name, "MC_Nm"): (6330, 5830) for name in ("RGH45HA", "RGL45HA", "RGW45HC")},
}


def by_column(*rows):
    return {
        field.validation_alias or name: getattr(row, name)
        for row in rows
        for name, field in type(row).model_fields.items()
    }


def second_readings():
    """Each row, and whether an empty cell is one that its reading left aside."""
    for suffix in READINGS:
        with (DATA / f"second-reading{suffix}.csv").open(encoding="utf-8") as file:
            for row in csv.DictReader(file):
                name = row.pop("model")
                sparse = suffix == "-thk" or name.endswith("GM")
                yield name, {COLUMNS.get(key, key): cell for key, cell in row.items()}, sparse


def test_the_catalogue_equals_an_independent_reading_of_the_source():
    """Both readings are model-made. The second was made without sight of the first."""
    sheets, read, differing = {model.model: model for model in SHEETS}, set(), {}
    for name, cells, sparse in second_readings():
        model = sheets.get(name) or sheets.get(name.removesuffix("SL"))  # made only in stainless
        if model is None:
            continue  # the readings have whole tables, of which we hold part
        read |= {model.model} if cells["C_N"] else set()
        ours = by_column(model.ratings, model.block_dimensions, model.rail)
        for column, cell in cells.items():
            if cell != "?" and (cell or not sparse):  # the first was not read
                theirs = float(cell) if cell else None
                if theirs != ours[column]:
                    differing[model.model, column] = (theirs, ours[column])
    assert read == sheets.keys()
    assert differing == SETTLED


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("SHS15R", (14_200, 24_200, 28, 34, 64.4)),
        ("shs 65 lc", (253_000, 408_000, 90, 170, 272)),
        ("SSR20XTB", (19_600, 23_400, 28, 59, 66.5)),
        ("SSR15XWMY", (14_700, 16_500, 24, 34, 56.9)),
        ("SHW12HRM", (5560, 8680, 12, 30, 50.4)),
        ("SHW50CA", (70_200, 91_400, 50, 162, 141)),
        ("HSR8RM", (1080, 2160, 11, 16, 24)),
        ("SR25WY", (30_900, 44_700, 33, 48, 83)),
        ("NR25XLA", (44_000, 113_000, 31, 72, 102)),
        ("NRS30A", (38_200, 86_100, 38, 90, 98)),
        ("HRW12LRM", (3290, 7160, 12, 30, 37)),
        ("GSR25T", (20_000, 22_000, 30, 50, 88)),
        ("SRS5M", (439, 468, 6, 12, 16.9)),
        ("SRS15WGM", (7430, 8590, 16, 60, 55.5)),
    ],
)
def test_show_gives_the_printed_figures(name, printed):
    m = show(name)
    assert (m.dynamic_rating_n, m.static_rating_n, m.height_mm, m.width_mm, m.length_mm) == printed


def test_known_misprints_are_not_carried_over():
    assert show("SSR20XTB").rail.longest_mm == 3000
    assert show("SHS25C").clearances_um["C0"] == (-20, -14)
    assert show("SRS15WM").block_dimensions.mass_kg == 0.13
    assert show("SHW35CA").block_lengths_mm["QZ"]["KK"] == 139.4
    assert any("0.013" in one.printed.values() for one in show("SRS15WM").differences)


@pytest.mark.parametrize("name", ["SHS25X", "SHS25CM", "SHS25C2SS+1000L", "SR25-1000LY", ""])
def test_show_refuses_what_is_no_model(name):
    with pytest.raises(UnknownModelError, match="not a model"):
        show(name)


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("HGH20CAZAC", "model HGH20CA"),
        ("MGN12", "MGN12C and MGN12H"),
        ("LWH25", "maker's catalogue"),
    ],
)
def test_show_tells_what_a_marking_is(name, hint):
    with pytest.raises(UnknownModelError, match=hint):
        show(name)


def test_changing_a_data_sheet_does_not_change_the_catalogue():
    show("SHS25C").standard_lengths_mm.clear()
    assert 1000 in show("SHS25C").standard_lengths_mm


def test_the_cost_index_knows_every_symbol():
    index = yaml.safe_load((BUILT_IN / "catalog/costs/index.yaml").read_text())["profile_rail"]
    priced = index["surcharges"] | index["per_m_of_stroke"]
    options = default_catalog().offerings.usual["profile_rail"].kind.options
    by_their_parts = {"normal", "JJHH", "TTHH"}  # as every other maker's symbols are
    assert {name: set(values) - by_their_parts for name, values in options.items()} == {
        name: set(values) for name, values in priced.items()
    }


def test_independent_options_have_tables_of_their_own():
    groups = [set(table.options) for table in default_catalog().offerings["profile_rail"].tables]
    assert {"preload"} in groups
    assert {"cover", "rail_fixing"} in groups


def test_a_new_series_takes_only_its_file(example_catalog):
    assert not check("EX25W2UU+1000L").valid
    assert check("EX25W2UU+1000L", catalog=example_catalog).valid
    assert show("EX35LA", catalog=example_catalog).static_rating_n == 81_400


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("50.2, 81.4", "-50.2, 81.4", "line 21: ratings.rows.all.C_N: Must be more than 0"),
        ("50.2, 81.4", "50.2", "ratings.rows.all: Must be a list of 7 cells"),
        ("MC_Nm", "MX_Nm", "ratings.rows.all.MX_Nm: Unknown key"),
        ("all: [50.2", "25: [50.2", "ratings.rows: No row for 35LA"),
        ("all: [50.2", "25 35 45: [50.2", "The blocks table has no 45"),
        ("all: [50.2", "25 25W 35: [50.2", "25W has a row already"),
        ("25W: ", "25: ", "must name its blocks"),
        ("  source: THK's general catalogue, four-block example\n", "", "ratings.source: Required"),
        ("{UU: 80}", "{XX: 80}", "The maker file has no 'XX'"),
        ("{UU: 80}", "{UU: long}", "block_lengths_mm.normal.rows.25.UU"),
        ("G: 20", "G: 90", "G must clear"),
        ("maker: THK", "maker: TKH", "maker: No maker file has it"),
        ("series: EX", "series: SHS", "SHS is loaded already"),
        ("{seal}", "{seals}", "Did you mean 'seal'?"),
        ("materials: [normal]", "materials: [normal, M]", "needs a {material}"),
    ],
)
def test_a_faulty_series_file_is_named_with_its_place(few_series, tmp_path, old, new, message):
    text = (DATA / "example-series.yaml").read_text()
    assert old in text
    (tmp_path / "mine.yaml").write_text(text.replace(old, new))
    with pytest.raises(InputError) as caught:
        load_catalog(extra_series=[tmp_path / "mine.yaml"])
    assert "mine.yaml: " in str(caught.value)
    assert message in str(caught.value)


def test_sparing_the_other_kinds_changes_no_claim():
    catalog = default_catalog()
    asking_all = replace(catalog, initials={})
    names = [one.model for own in catalog.offerings.values() for one in own.kind.summaries()]
    for code in (*names, "thk g s r 25T2UU+1000L-R", "GSR25T2UU+1000L", "LWH25", "GP6-20A"):
        assert catalog.claimant(code) is asking_all.claimant(code), code

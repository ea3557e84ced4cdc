"""Units that have two meanings, figures that look like another unit, and names."""

import sys

import pytest
import yaml

from configurator.application.document import Draft, load_draft, patched
from configurator.operations.plausibility import input_findings
from configurator.parts_list.waivers import load_waivers
from configurator.reading import units
from configurator.reading.documents import read_bytes
from configurator.reading.validation import validate
from tests.helpers import ROOT


def draft(text):
    return validate(Draft, read_bytes(text.encode()))


def warned(one):
    return [(finding.rule, finding.message.partition(":")[0]) for finding in input_findings(one)]


@pytest.mark.parametrize(
    ("unit", "spellings"),
    [
        ("kg", "lbs pounds g kilograms"),
        ("hour", "hrs hr min days"),
        ("N", "kgf daN newton"),
        ("m/s", "mm/min mm/s m/min"),
        ("m/s^2", "mm/s²"),
        ("mm", "millimeters cm µm"),
        ("km", "m miles"),
        ("N*m", "Nmm lbf*ft"),
        ("1/min", "/h rpm"),
    ],
)
def test_thousands_are_ambiguous_in_any_spelling(unit, spellings):
    for given in spellings.split():
        with pytest.raises(ValueError, match="ambiguous"):
            units.read_quantity(f"1.200 {given}", unit)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("2 mt", "kg", "Write t for tonnes"),
        ("90 grad", "degree", "Write deg"),
        ("5 mil", "degree", "isn't taken"),
        ("5 mil", "um", "Write thou"),
        ("500 gr", "kg", "grain"),
        ("5 G", "kg", "write g"),
        ("2 ms", "m/s", "Write m/s"),
        ("400 Mm", "mm", "megameter.*write mm"),
        ("5 pc", "mm", "parsec"),
        ("2 Gal", "m/s^2", "galileo"),
    ],
)
def test_a_reading_that_nobody_means_is_refused(text, unit, cause):
    with pytest.raises(ValueError, match=cause):
        units.read_quantity(text, unit)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("100 gon", "degree", 90),
        ("1.250 in", "mm", 31.75),
        ("2 tonnes", "kg", 2000),
        ("1 short_ton", "kg", 907.18474),
        ("1 tf", "N", 9806.65),
        ("36 km/h", "m/s", 10),
    ],
)
def test_what_is_plain_is_read_without_a_doubt(text, unit, value):
    read = units.read_quantity(text, unit)
    assert (read, type(read)) == (pytest.approx(value), float)


def test_a_ton_keeps_its_reading_and_its_warning_until_it_is_replaced():
    one = draft("masses: [{mass_kg: 1 ton}]\nrequirements: {life_km: 20.000}")
    both = [("unit-ambiguous", "masses[0].mass_kg"), ("unit-ambiguous", "requirements.life_km")]
    assert (one.masses[0].mass_kg, one.requirements.life_km) == (907.18474, 20)
    assert warned(patched(one, {"requirements": {"static_safety": 3}})) == both
    assert warned(patched(one, {"requirements": {"life_km": 20}})) == both[:1]
    assert "mass_kg: 907.18474" in yaml.safe_dump(one.model_dump())


@pytest.mark.parametrize(
    ("text", "fields"),
    [
        ("motion: {speed_m_s: 300, acceleration_m_s2: 10000}", "speed_m_s acceleration_m_s2"),
        ("{motion: {stroke_mm: 0.5}, layout: {rail_spacing_mm: 0.3}}", "stroke_mm rail_spacing_mm"),
        ("requirements: {life_km: 20000000}", "life_km"),
        ("{masses: [{mass_kg: 600}], layout: {rail_spacing_mm: 40, block_spacing_mm: 50}}",
         "mass_kg"),
        ("{masses: [{mass_kg: 6, at_mm: {z: 0.2}}], motion: {stroke_mm: 500}}", "z"),
        ("motion: {stroke_mm: 1000, speed_m_s: 1, cycles_per_min: 600}", "cycles_per_min"),
        ("{use: printer, masses: [{mass_kg: 450}]}", "mass_kg"),
        ("{use: lathe, forces: [{force_n: {x: 2, z: -4}}]}", "z"),
        ("{use: router, forces: [{force_n: {x: 20}}]}", ""),
        ("motion: {stroke_mm: 0.5, speed_m_s: 0.01}", ""),
        ("motion: {stroke_mm: 3000, speed_m_s: 10, acceleration_m_s2: 150}", ""),
    ],
)  # fmt: skip
def test_figures_that_look_like_another_unit(text, fields):
    found = {(rule, path.rpartition(".")[2]) for rule, path in warned(draft(text))}
    assert found == {("unit-suspect", field) for field in fields.split()}


def test_no_example_is_suspected():
    paths = list((ROOT / "examples").glob("*.yaml"))
    assert paths
    assert [found for path in paths for found in warned(load_draft(path))] == []


@pytest.mark.parametrize("name", ["4711E2", "no", "On", "007", "1.10", "+5", "true", ".inf"])
def test_text_stays_as_typed(name, tmp_path):
    one = draft(
        f"name: {name}\nmotion: {{phases: [{{name: {name}, travel_mm: 1}}, {{travel_mm: -1}}]}}"
    )
    assert (one.name, one.motion.phases[0].name) == (name, name)
    (tmp_path / "w.yaml").write_text(f"- {{rule: no-seal, reason: {name}, axis: {name}}}")
    [waiver] = load_waivers(tmp_path / "w.yaml")
    assert (waiver.reason, waiver.axis) == (name, name)


def test_a_number_among_the_choices_counts_by_its_value():
    assert draft("choices: {lead: 06, size: [033]}") == draft("choices: {lead: 6, size: [33]}")


def test_a_broken_pint_is_not_blamed_on_the_unit(monkeypatch):
    monkeypatch.setitem(sys.modules, "pint", None)
    monkeypatch.setattr(units, "_registry", units._registry.__wrapped__)
    with pytest.raises(ImportError, match="pint fails to load"):
        draft("motion: {stroke_mm: 3 yards}")

"""The elastic table, against published examples, a plain solver and its own laws."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.application import Layout
from configurator.mechanics.deflection_limit import (
    deflection_bounds_um,
    worst_deflection_um,
)
from configurator.mechanics.load_sharing import block_loads
from configurator.mechanics.springs import Springs
from configurator.mechanics.stiffness import (
    Guides,
    block_stiffness_n_um,
    displacement,
    load_cases,
    natural_frequency_hz,
    point_motion,
    tangent_stiffness,
)
from configurator.mechanics.table_loads import TableLoads

UNLOADED = np.zeros(5)
TOOL = point_motion((80, -40, 300), (10, -20))


def deflection_um(guides, loads, steady, point):
    """A point's motion along x, y, z: what each load adds to the steady one, and the steady sag."""
    moved = np.einsum("nsj,ij->nsi", displacement(guides, np.vstack([steady, loads])), point)
    return moved[:, 1:] - moved[:, :1], moved[:, 0]


def guide(overlap=5, rails=2, blocks=2, spacing=(400, 600), moments=(344, 307, 250), **springs):
    fields = {"static_rating_n": 36400, "rated_um": 80, "exponent": 1.5, "sideways": 1, "pulled": 1}
    fields |= springs | {"overlap_um": overlap}
    block = Springs(**{name: np.array([value], float) for name, value in fields.items()})
    return Guides(block, np.array([moments], float), rails, blocks, *np.array([spacing], float).T)


def linear(n_um, **layout):
    """Two rows that never lift off, each with half the stiffness."""
    return guide(1e3, exponent=1, rated_um=1, static_rating_n=n_um / 2, **layout)


def plain_contacts(guides):
    """Each contact's levers for y, z, roll, pitch and yaw, and its force for a shift."""
    c0, rated, p, overlap, sideways, pulled = (float(v[0]) for v in vars(guides.springs).values())
    roll, pitch, yaw = (1000 * float(moment) / c0 for moment in guides.permissible_nm[0])

    def block(shift):
        return c0 * (max(overlap + shift, 0) ** p - max(overlap - shift, 0) ** p) / rated**p

    def radial(shift):
        return block(shift) / 4 * (pulled if shift > 0 else 1)

    def lateral(shift):
        return block(shift) / 2 * sideways

    for rail in range(guides.rails):
        y = (rail - (guides.rails - 1) / 2) * float(guides.rail_spacing_mm[0])
        for place in range(guides.blocks_per_rail):
            x = (place - (guides.blocks_per_rail - 1) / 2) * float(guides.block_spacing_mm[0])
            for end in (-(p + 2) / 3**0.5, (p + 2) / 3**0.5):
                yield (1, 0, 0, 0, x + end * yaw), lateral
                yield (0, 1, y - roll, -x - end * pitch, 0), radial
                yield (0, 1, y + roll, -x - end * pitch, 0), radial


def reaction(contacts, displaced, freedom):
    return sum(
        levers[freedom] * force(sum(a * b for a, b in zip(levers, displaced, strict=True)))
        for levers, force in contacts
        if levers[freedom]
    )


def relax(guides, load):
    """Balances one freedom after another by bisection, until none moves."""
    contacts, displaced = list(plain_contacts(guides)), [0.0] * 5
    for _ in range(200):
        before = list(displaced)
        for freedom in range(5):
            low, high = -1e3, 1e3
            while high - low > 1e-10:
                displaced[freedom] = middle = (low + high) / 2
                short = reaction(contacts, displaced, freedom) < load[freedom]
                low, high = (middle, high) if short else (low, middle)
        if math.dist(before, displaced) < 1e-8:
            return displaced
    raise AssertionError("The plain solver did not settle.")


def any_guide():
    return st.builds(
        guide,
        st.sampled_from([0, -5, -0.5, 0.01]) | st.floats(-8, 25),
        st.integers(1, 3),
        st.integers(1, 4),
        st.tuples(st.floats(40, 2000), st.floats(60, 2000)),
        exponent=st.sampled_from([1.5, 1 / 0.9]),
        sideways=st.sampled_from([1, 0.25]),
        pulled=st.sampled_from([1, 0.78]),
    )


UNITS = np.array([1, 1, 200, 200, 200])
any_load = st.builds(
    lambda parts, power: np.array(parts) * UNITS * 10.0**power,
    st.lists(st.just(0) | st.floats(-1, 1), min_size=5, max_size=5),
    st.integers(-3, 5),
)


def test_slocums_carriage_on_four_springs():
    table = linear(1000, spacing=(2000, 2000), moments=(0, 0, 0))
    [[found]] = displacement(table, np.array([[0, 100, 1e5, 1e5, 0]]))
    assert found * [1, 1, 1000, 1000, 1000] == pytest.approx([0, 0.025, 0.025, 0.025, 0])


def test_thks_preload_turns_9_um_into_2():
    """THK General Catalog, 2006, A-14: HSR under 2.45 kN, at clearances of 0 and -30 µm."""
    block = {"rails": 1, "blocks": 1, "static_rating_n": 2450, "rated_um": 9}
    load = np.array([[0, -2450, 0, 0, 0]])
    sunk = [-displacement(guide(overlap, **block), load)[0, 0, 1] for overlap in (0, 15)]
    assert np.round(sunk).tolist() == [9, 2]


def test_a_block_tilts_about_as_a_whole_row_of_balls_does():
    """HSR25A has rows 59.5 mm long, and a permissible pitch moment of 307 N·m."""
    block = guide(rails=1, blocks=1)
    [matrix] = tangent_stiffness(block, UNLOADED[None])
    assert matrix[3, 3] / matrix[1, 1] == pytest.approx(59.5**2 / 12, rel=0.03)


@pytest.mark.parametrize(
    "guides",
    [
        guide(),
        guide(0, exponent=1 / 0.9),
        guide(-3, blocks=3),
        guide(2, sideways=0.25, pulled=0.78),
        guide(rails=1, blocks=1),
        guide(0, rails=1, spacing=(0, 83)),
        guide(12, blocks=1),
    ],
)
def test_a_plain_solver_agrees(guides):
    load = [1500, -6000, 2e5, -3e5, 1e5]
    [[found]] = displacement(guides, np.array([load]))
    assert found == pytest.approx(relax(guides, load), rel=1e-4)


@settings(max_examples=5 * settings().max_examples)
@given(any_guide(), any_load)
def test_forces_and_moments_balance_through_lift_off_and_play(guides, load):
    [[found]] = displacement(guides, load[None])
    contacts = list(plain_contacts(guides))
    held = np.array([reaction(contacts, found, freedom) for freedom in range(5)])
    # A millionth of the roll on one rail, in pitch about levers that are 240 times as long.
    assert np.abs((held - load) / UNITS).max() <= 5e-4 * np.abs(load / UNITS).max() + 1e-7


@given(any_guide())
def test_an_unloaded_table_stays_where_it_is(guides):
    assert not displacement(guides, UNLOADED[None]).any()
    assert worst_deflection_um(guides, UNLOADED[None], UNLOADED, TOOL) == 0


@given(st.integers(1, 3), st.integers(1, 4), any_load)
def test_linear_springs_share_loads_as_the_rigid_method_does(rails, blocks, load):
    spacings = {"rail_spacing_mm": 400} if rails > 1 else {}
    spacings |= {"block_spacing_mm": 600} if blocks > 1 else {}
    table = TableLoads(np.array([[0, *load[:2]]]), load[None, 2:])
    shared = block_loads(Layout(rails=rails, blocks_per_rail=blocks, **spacings), table)
    moments = np.array([rails == 1, blocks == 1, blocks == 1]) * 5e3
    guides = linear(1e4, rails=rails, blocks=blocks, moments=moments)
    [[(y, z, roll, pitch, yaw)]] = displacement(guides, load_cases(table))
    x, close = shared.place * 600, {"abs": 1e-5 * np.abs(load / UNITS).max() + 1e-7}
    assert -1e4 * (z + roll * shared.y_mm - pitch * x) == pytest.approx(shared.radial_n[0], **close)
    assert 1e4 * (y + yaw * x) == pytest.approx(shared.lateral_n[0], **close)


def with_more_preload(guides, um):
    springs = replace(guides.springs, overlap_um=guides.springs.overlap_um + um)
    return replace(guides, springs=springs)


@given(any_guide(), st.floats(0, 10), st.floats(1, 4e4), st.sampled_from([1, -1]))
def test_more_preload_never_softens_a_block_at_the_same_load(guides, more, load, sense):
    before, after = (
        block_stiffness_n_um(each.springs, np.array([sense * load]))
        for each in (guides, with_more_preload(guides, more))
    )
    assert after >= before * (1 - 1e-5)


@given(any_guide(), st.floats(0, 10), any_load)
def test_more_preload_never_lets_the_table_give_further_along_its_load(guides, more, load):
    before, after = (
        displacement(each, load[None])[0, 0] @ load
        for each in (guides, with_more_preload(guides, more))
    )
    assert after <= before * (1 + 1e-5) + 1e-7


def test_a_blocks_stiffness_dips_at_lift_off():
    springs = guide().springs
    at_rest = 3 * springs.preload_n ** (1 / 3) * 36400 ** (2 / 3) / 80
    assert block_stiffness_n_um(springs, np.zeros(1)) == pytest.approx(at_rest)
    lifting = block_stiffness_n_um(springs, 2**1.5 * springs.preload_n)
    assert lifting == pytest.approx(at_rest / 2**0.5, rel=1e-2)


def test_the_tangent_is_the_slope_of_the_reaction():
    guides, load = guide(sideways=0.25, pulled=0.78), np.array([1500, -6000, 2e6, -3e5, 1e5])
    found = displacement(guides, load + np.vstack([UNLOADED, np.diag(UNITS)]))[0]
    [matrix] = tangent_stiffness(guides, found[:1])
    slopes = matrix @ (found[1:] - found[0]).T / UNITS[:, None]
    assert slopes == pytest.approx(np.eye(5), abs=0.01)


def test_a_tool_above_the_table_gives_way_by_shift_and_tilt():
    table, tool = linear(500, moments=(0, 0, 0)), point_motion((0, 0, 300), (0, -50))
    weight = np.array([0, -4000, 0, 0, 0])
    cutting = weight + np.array([[1000, 0, -1000 * 300, 0, 0], [0, 0, 0, 1000 * 350, 0]])
    [working], [sag] = deflection_um(table, cutting, weight, tool)
    assert sag == pytest.approx([0, 0, -2])
    assert working[0] == pytest.approx([0, 0.5 * (1 + (300 / 200) ** 2), 0], abs=1e-5)
    assert working[1] == pytest.approx([0.5 * (350 / 300) ** 2, 0, 0], abs=1e-5)


def test_a_low_mass_bounces_and_a_wide_one_rocks():
    table, mass = linear(500, moments=(0, 0, 0)), [(100, point_motion((0, 0, 0), (0, 0)))]
    bouncing = math.sqrt(4 * 500e6 / 100) / (2 * math.pi)
    rocking = math.sqrt(4 * 500e6 * 0.2**2 / (100 * 1.2**2 / 6)) / (2 * math.pi)
    assert natural_frequency_hz(table, UNLOADED, mass, 100) == pytest.approx([bouncing])
    assert natural_frequency_hz(table, UNLOADED, mass, 1200) == pytest.approx([rocking])


def test_a_high_mass_sways_on_shift_and_tilt_in_series():
    table, mass = linear(500, moments=(0, 0, 0)), [(100, point_motion((0, 0, 300), (0, 0)))]
    swaying = math.sqrt(4 * 500e6 / (1 + (300 / 200) ** 2) / 100) / (2 * math.pi)
    assert natural_frequency_hz(table, UNLOADED, mass, 1) == pytest.approx([swaying], rel=1e-4)


def test_a_table_that_is_loose_sideways_has_no_frequency():
    assert natural_frequency_hz(guide(-3), np.array([0, -980, 0, 0, 0]), [(100, TOOL)], 200) == 0


def test_what_is_missing_is_refused():
    with pytest.raises(ValueError, match="permissible moment"):
        displacement(guide(rails=1, moments=(0, 307, 307)), UNLOADED[None])
    with pytest.raises(ValueError, match="missing"):
        worst_deflection_um(guide(np.nan), UNLOADED[None], UNLOADED, TOOL)
    with pytest.raises(ValueError, match="needs a mass"):
        natural_frequency_hz(guide(), UNLOADED, [], 200)


@settings(max_examples=3 * settings().max_examples)
@given(any_guide(), any_load, any_load)
def test_the_bounds_hold(guides, steady, change):
    loads = np.array([steady + change, steady])
    [working], [sag] = deflection_um(guides, loads, steady, TOOL)
    [least], [most] = deflection_bounds_um(guides, loads, steady, TOOL)
    exact, noise = np.linalg.norm(working, axis=1), 1e-4 * np.linalg.norm(sag) + 1e-6
    assert (least - noise <= exact).all()
    assert (exact <= most + noise).all()


@pytest.mark.parametrize("worth_bounds", [0, np.inf])
def test_a_batch_is_judged_as_its_candidates_are_one_by_one(monkeypatch, worth_bounds):
    monkeypatch.setattr("configurator.mechanics.deflection_limit.WORTH_BOUNDS", worth_bounds)
    rng = np.random.default_rng(0)
    ones = [
        guide(overlap, rated_um=rated, exponent=p, spacing=rng.uniform(100, 900, 2))
        for overlap in (-2, 0, 1, 5, 15)
        for rated in (30, 80, 200)
        for p in (1.5, 1 / 0.9)
    ] * 2
    fields = zip(*(vars(one.springs).values() for one in ones), strict=True)
    arrays = {
        name: np.concatenate([getattr(one, name) for one in ones])
        for name in ("permissible_nm", "rail_spacing_mm", "block_spacing_mm")
    }
    batch = replace(ones[0], springs=Springs(*map(np.concatenate, fields)), **arrays)
    steady = np.array([0, -3000, 1e5, 2e5, 0])
    loads = steady + (rng.normal(size=(4, 5)) * UNITS * 1000)[[0, 1, 2, 3, 0]]
    moved = np.concatenate([deflection_um(one, loads, steady, TOOL)[0] for one in ones])
    exact = np.linalg.norm(moved, axis=-1).max(axis=1)
    assert worst_deflection_um(batch, loads, steady, TOOL) == pytest.approx(exact)

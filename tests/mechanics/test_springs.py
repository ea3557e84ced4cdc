"""Our estimate of a block's stiffness, against the published figures (model-transcribed)."""

import csv

import numpy as np
import pytest

from configurator.mechanics.springs import estimate_range, estimate_springs
from configurator.mechanics.stiffness import Guides, displacement
from tests.helpers import DATA, ROOT

with (DATA / "published-stiffness.csv").open(encoding="utf-8") as file:
    PUBLISHED = list(csv.DictReader(file))
DIRECTIONS = {"radial": (0, -1, 0, 0, 0), "pulled": (0, 1, 0, 0, 0), "sideways": (1, 0, 0, 0, 0)}
NO, YES = np.array([False]), np.array([True])


def estimate(c0=36400, size=25, preload=0, clearance=0, rollers=NO, radial_type=NO):
    figures = np.array([[c0], [size], [preload], [clearance]], dtype=float)
    return estimate_springs(*figures, rollers, radial_type)


def compared(row):
    """The published deflection over ours, and the range that we give for that."""
    figures = (row[name] for name in ("C0_n", "size", "preload_n", "clearance_um"))
    springs = estimate(*figures, radial_type=YES if row["radial_type"] == "1" else NO)
    block = Guides(springs, np.ones((1, 3)), 1, 1, np.zeros(1), np.zeros(1))
    load = float(row["load_n"]) or 1
    ours = np.abs(displacement(block, load * np.array([DIRECTIONS[row["direction"]]]))).max()
    published = load * int(row["blocks"]) / float(row["stiffness_n_um"])
    return published / ours, estimate_range(springs, NO)


def test_the_range_covers_every_published_figure():
    assert len(PUBLISHED) >= 69
    for row in PUBLISHED:
        ratio, (stiff, soft) = compared(row)
        assert stiff <= ratio <= soft, row


@pytest.mark.parametrize(
    "chosen",
    [
        lambda row: row["fitted"] == "1",
        lambda row: row["class"] == "Z0",
        lambda row: row["model"] == "HSR35",
        lambda row: row["radial_type"] == "1",
    ],
)
def test_the_manual_states_the_error(chosen):
    ratios = [compared(row)[0] for row in PUBLISHED if chosen(row)]
    stated = f"| {len(ratios)} | {min(ratios):.2f} to {max(ratios):.2f} |"
    assert stated in (ROOT / "docs/stiffness.md").read_text(encoding="utf-8")


def test_the_range_is_wider_where_less_is_known():
    [stiff], [soft] = estimate_range(estimate(preload=2000), NO)
    for springs, miniature in (
        (estimate(), NO),
        (estimate(preload=2000), YES),
        (estimate(preload=2000, rollers=YES), NO),
    ):
        [stiffer], [softer] = estimate_range(springs, miniature)
        assert stiffer < stiff < 1 < soft < softer


def test_a_class_is_a_force_or_a_clearance():
    assert estimate(preload=2000, rollers=YES).preload_n == pytest.approx([2000])
    assert estimate(clearance=-30).overlap_um == 15
    assert (estimate(clearance=7).overlap_um, estimate(clearance=7).preload_n) == (-3.5, 0)

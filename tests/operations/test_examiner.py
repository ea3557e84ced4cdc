"""Many codes against one application, as a parts list or a replacement checks them."""

import pytest

from configurator import check, load_application
from configurator.catalog import default_catalog
from configurator.mechanics.axis import Axis
from configurator.operations.check import Examiner
from tests.helpers import ROOT

CODES = {
    "profile_rail": ["SHS15C1SSC0+100L", "MGN12H", "HGR20R5000", "SR25V2ZZ+1960LY-II", "QRH35CA"],
    "rack_rail": ["GSR25T2UU+5000LHR", "GSR35T1UU+1500LR"],
    "actuator": ["KR3310A+400L", "KR5520A"],
}


@pytest.mark.parametrize("example", [None, "router", "lift", "machining-centre", "dispenser"])
@pytest.mark.parametrize("kind", CODES)
def test_a_later_code_gets_the_findings_that_it_gets_alone(kind, example):
    catalog = default_catalog()
    application = example and load_application(ROOT / f"examples/{example}.yaml")
    examiner = Examiner(catalog.offerings[kind], application and Axis(application), catalog)
    for code in CODES[kind] * 2:
        examiner.examine(code)
    for code in CODES[kind]:
        alone = check(code, application).findings
        assert sorted(map(repr, examiner.examine(code).findings)) == sorted(map(repr, alone))

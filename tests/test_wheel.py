"""The wheel carries its data, and claims no name that a user's program might have."""

import json
import os
import subprocess
import sys
from zipfile import ZipFile

from hatchling.builders.wheel import WheelBuilder

from configurator import recommend
from tests.helpers import GANTRY, ROOT

SCRIPT = """
import sys, configurator, configurator_api
from configurator.catalog import DATA
from configurator.cli.main import main
assert all(str(p).startswith(sys.argv[1]) for p in (DATA, configurator_api.__file__))
assert list(DATA.glob("examples/*.yaml")) and configurator.report(sys.argv[2])
configurator_api.create_app()
main(["recommend", sys.argv[2], "--json"])
"""


def test_the_wheel_runs_outside_the_checkout(tmp_path):
    [wheel] = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    site = tmp_path.resolve() / "site"
    with ZipFile(wheel) as archive:
        archive.extractall(site)
    installed = {path.name for path in site.iterdir() if path.suffix != ".dist-info"}
    assert installed == {"configurator", "configurator_api"}
    done = subprocess.run(
        [sys.executable, "-c", SCRIPT, str(site), str(GANTRY)],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(site)},
        stdout=subprocess.PIPE,
        check=True,
    )
    assert json.loads(done.stdout) == recommend(GANTRY).model_dump(mode="json")

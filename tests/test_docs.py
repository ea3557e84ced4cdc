"""The manual against the product."""

import json
import re
import shlex
import shutil
import subprocess
import sys
from functools import partial

import pytest
import yaml
from fastapi.testclient import TestClient
from jsonschema import Draft202012Validator

import configurator
from configurator.application import (
    Choices,
    Environment,
    Layout,
    Motion,
    Phase,
    Preferences,
    Requirements,
    layout,
    loads,
    motion,
)
from configurator.cli.main import main
from configurator.operations import recommend as recommending
from configurator.reading import cells, documents, sheets, workbook_parts
from configurator_api import create_app
from docs.generate import pages
from tests.helpers import ROOT

PAGES = {
    path.relative_to(ROOT).as_posix().removeprefix("docs/"): path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]
}


def blocks(page, language):
    found = re.findall(rf"```{language}\n(.*?)```", PAGES[page], re.S)
    assert found
    return found


def test_ci_calls_the_readmes_test_command():
    _, test_command = blocks("README.md", "sh")
    assert test_command in (ROOT / ".ci/run").read_text()


def test_the_readmes_table_is_what_the_command_prints(capsys):
    main(["recommend", str(ROOT / "examples/router.yaml")])
    assert blocks("README.md", "text")[0] in capsys.readouterr().out


def test_the_readmes_commands_succeed(monkeypatch, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    commands = [shlex.split(line)[2:] for line in blocks("README.md", "console")[0].splitlines()]
    statuses = {command[0]: main(command) for command in commands if command != ["serve"]}
    assert statuses == dict.fromkeys(statuses, 0) | {"why": 1, "check-parts": 1}


@pytest.mark.parametrize(
    ("task", "language", "file", "statuses"),
    [
        ("size-an-axis", "yaml", "axis.yaml", [0, 0, 0]),
        ("check-a-parts-list", "csv", "bom.csv", [1]),
    ],
)
def test_a_task_goes_as_the_manual_shows(
    task, language, file, statuses, tmp_path, monkeypatch, capsys
):
    page = f"tasks/{task}.md"
    monkeypatch.chdir(tmp_path)
    (tmp_path / file).write_text(blocks(page, language)[0])
    lines = "".join(blocks(page, "console")).splitlines()
    assert [main(shlex.split(line)[2:]) for line in lines] == statuses
    printed = capsys.readouterr().out
    assert [text for text in blocks(page, "text") if text not in printed] == []


def test_a_site_gets_a_pick_as_the_manual_shows(monkeypatch):
    page = "tasks/put-it-behind-a-site.md"
    setting, key = blocks(page, "sh")[0].split()[0].split("=")
    monkeypatch.setenv(setting, key)
    monkeypatch.setenv("CONFIGURATOR_ROOT_PATH", "/guides")
    monkeypatch.setattr("httpx2.Client", partial(TestClient, create_app()))
    names = {}
    exec(blocks(page, "python")[0], names)
    assert names["pick"]["order_code"].startswith("MGN")


def test_the_windows_commands_are_the_same_two():
    windows = blocks("README.md", "bat")[0].replace("\\", "/").replace("Scripts", "bin")
    assert windows.replace("py -3", "python3") == "".join(blocks("README.md", "sh"))


def test_the_applications_in_the_manual_get_results():
    for block in blocks("application.md", "yaml"):
        assert configurator.recommend(yaml.safe_load(block)).results


def test_the_library_example_runs():
    names = {}
    exec(blocks("interfaces.md", "python")[0], names)
    assert names["verdict"].valid


@pytest.mark.parametrize(
    "part", [Layout, Motion, Phase, Requirements, Environment, Choices, Preferences]
)
def test_every_field_is_documented(part):
    assert [name for name in part.model_fields if f"`{name}`" not in PAGES["application.md"]] == []


def test_the_count_of_models_is_current():
    held = [model.series for model in configurator.models().models]
    listed = re.findall(r"^\| ([A-Z]+)[^|]*\|[^|]*\| (\d+) \|", PAGES["catalogue.md"], re.M)
    assert {name: int(count) for name, count in listed} == {name: held.count(name) for name in held}
    assert f"{configurator.models('all').total} models" in PAGES["README.md"]


def test_generated_pages_are_current():
    for name, content in pages().items():
        assert (ROOT / name).read_text(encoding="utf-8") == content, "Run: python -m docs.generate"


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    folder = ROOT if page == "README.md" else (ROOT / "docs" / page).parent
    targets = re.findall(r"\]\(([^)#]+)", PAGES[page])
    assert [target for target in targets if not (folder / target).exists()] == []


@pytest.mark.parametrize(("page", "shown"), [("guidance.md", ""), ("chatbots.md", "Nothing fits.")])
def test_the_programs_in_the_manual_run(page, shown, tmp_path):
    (path := tmp_path / "program.py").write_text("\n".join(blocks(page, "python")))
    done = subprocess.run([sys.executable, path], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert shown in done.stdout


def test_the_command_for_own_data_runs(monkeypatch):
    monkeypatch.chdir(ROOT)
    assert main(shlex.split(blocks("own-data.md", "console")[0])[2:]) == 0


def test_the_stated_limits_are_those_in_force():
    limits = PAGES["service.md"].split("## Limits")[1]
    for module in (cells, documents, sheets, workbook_parts, layout, loads, motion, recommending):
        figures = [value for name, value in vars(module).items() if name.startswith("MAX_")]
        assert [figure for figure in figures if f"{figure:,}" not in limits] == []


SHIPPED = {
    "application": ["examples/*.yaml"],
    "series": ["catalog/[!clu]*/*.yaml", "examples/company/catalog/acme-acg.yaml"],
    "maker": ["catalog/*/maker.yaml", "examples/company/catalog/acme.yaml"],
    "correction": ["examples/company/catalog/*correction.yaml"],
    "rules": ["rules/*/*.yaml", "examples/company/rules.yaml"],
    "use": ["catalog/uses/*.yaml"],
    "costs": ["catalog/costs/*.yaml"],
}


@pytest.mark.parametrize("name", [*SHIPPED, "waivers"])
def test_a_schema_accepts_our_files_and_no_misspelt_version(name):
    validator = Draft202012Validator(json.loads((ROOT / f"schemas/{name}.json").read_text("utf-8")))
    paths = [path for pattern in SHIPPED.get(name, ()) for path in ROOT.glob(pattern)]
    texts = [path.read_bytes() for path in paths if name == "maker" or path.stem != "maker"]
    for text in texts or [blocks("parts-lists.md", "yaml")[0].encode()]:
        data = json.loads(json.dumps(documents.read_bytes(text).data))
        validator.validate(data)
        assert not validator.is_valid(data | {"format_version": 2})

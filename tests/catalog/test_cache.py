"""The cache on disk never changes an answer."""

import os
import pickle
import shutil
import subprocess
import sys
from importlib import metadata

import pytest

from configurator import check, disk_cache, load_catalog, recommend, show
from configurator.catalog import DATA, files
from configurator.catalog.company.settings import own_files
from tests.helpers import GANTRY, ROOT, axis


@pytest.fixture(scope="module")
def filled(tmp_path_factory, trimmed):
    """A filled cache, and the answer without any."""
    folder = tmp_path_factory.mktemp("cache")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(files, "DATA", trimmed)
        patch.setenv("CONFIGURATOR_CACHE_DIR", "")
        expected = answer()
        patch.setenv("CONFIGURATOR_CACHE_DIR", str(folder))
        assert answer() == expected
    return folder, expected


@pytest.fixture
def cache(filled, tmp_path, monkeypatch, few_series):
    folder = shutil.copytree(filled[0], tmp_path / "cache")
    monkeypatch.setenv("CONFIGURATOR_CACHE_DIR", str(folder))
    return folder


def answer():
    return recommend(GANTRY, catalog=load_catalog()).model_dump_json()


def flipped(content):
    middle = len(content) // 2
    return content[:middle] + bytes([content[middle] ^ 1]) + content[middle + 1 :]


def test_a_sound_cache_is_used(cache, filled, monkeypatch):
    monkeypatch.setattr(disk_cache, "_store", lambda *_: pytest.fail("It was worked out again."))
    assert answer() == filled[1]


def test_a_search_unpacks_only_the_series_that_it_shows(cache):
    catalog = load_catalog()
    found = recommend(GANTRY, catalog=catalog)
    series = catalog.offerings_for(())["profile_rail"].kind.products.series
    unpacked = {one.name for one in series if "_items" in vars(one.models)}
    assert unpacked == {one.configuration.series for one in (*found.picks, *found.results)}


def test_every_maker_and_the_usual_ones_each_come_back_from_it(cache, filled, monkeypatch):
    def answers():
        catalog, application = load_catalog(), axis(choices={"maker": "any"})
        codes = ("MGN15H1R600Z1P+U", "R1651 294 20", "SRG25C")
        checks = [check(code, application, catalog=catalog) for code in codes]
        return recommend(application, limit=100, catalog=catalog), checks

    first = answers()
    assert {one.configuration.maker for one in first[0].results} == {"THK", "HIWIN"}
    monkeypatch.setattr(disk_cache, "_store", lambda *_: pytest.fail("It was worked out again."))
    assert (answers(), answer()) == (first, filled[1])


@pytest.mark.parametrize(
    "damage", [flipped, lambda content: content[: len(content) // 2], lambda _: b""]
)
def test_a_damaged_or_half_written_one_is_mended(cache, filled, damage):
    for entry in cache.iterdir():
        entry.write_bytes(damage(entry.read_bytes()))
    assert answer() == filled[1]
    assert min(entry.stat().st_size for entry in cache.iterdir()) > 0


def test_an_entry_under_anothers_name_is_not_used(cache, filled):
    first, *others = sorted(cache.iterdir())
    for other in others:
        shutil.copy(first, other)
    assert answer() == filled[1]


def test_a_folder_that_cannot_be_written_does_no_harm(filled, tmp_path, monkeypatch, few_series):
    (tmp_path / "file").touch()
    monkeypatch.setenv("CONFIGURATOR_CACHE_DIR", str(tmp_path / "file/below"))
    assert answer() == filled[1]


def test_a_changed_file_is_seen_though_its_size_and_time_are_the_same(cache, tmp_path, monkeypatch):
    for name in ("catalog", "rules"):
        shutil.copytree(files.DATA / name, tmp_path / name)
    path = tmp_path / "catalog/thk/gsr.yaml"
    before = path.stat()
    path.write_bytes(path.read_bytes().replace(b"[6.51,", b"[6.41,"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    monkeypatch.setattr(files, "DATA", tmp_path)
    assert show("GSR15V", catalog=load_catalog()).dynamic_rating_n == 6410


@pytest.mark.parametrize(
    ("setting", "text", "rebuilt"),
    [
        ("catalog", (DATA / "catalog/thk/hcr.yaml").read_text(encoding="utf-8"), set()),
        ("rules", "[{id: a, severity: error, forbid: {size: 15}, reason: r, source: s}]", {1}),
        ("catalog", (DATA / "catalog/thk/gsr.yaml").read_text(encoding="utf-8"), {0, 1}),
    ],
    ids=["another kind", "a house rule", "a series"],
)
def test_only_what_an_own_file_bears_on_is_built_again(tmp_path, setting, text, rebuilt):
    (path := tmp_path / "own.yaml").write_text(text, encoding="utf-8")
    ours, theirs = (
        files.read_catalog_files(own_files(**given)).digests.values()
        for given in ({}, {setting: path})
    )
    assert {
        at for at, pair in enumerate(zip(ours, theirs, strict=True)) if len({*pair}) > 1
    } == rebuilt


def test_another_process_finds_the_entries(tmp_path):
    def entries(seed):
        env = os.environ | {"CONFIGURATOR_CACHE_DIR": str(tmp_path), "PYTHONHASHSEED": seed}
        command = [sys.executable, "-m", "configurator", "recommend", ROOT / "examples/gantry.yaml"]
        subprocess.run(command, env=env, check=True, capture_output=True)
        return {entry.name: entry.stat().st_mtime_ns for entry in tmp_path.iterdir()}

    assert entries("1") == entries("2") != {}


def test_other_code_does_not_use_the_entries(cache, monkeypatch):
    assert disk_cache.remembered("key", lambda: 1) == disk_cache.remembered("key", lambda: 2) == 1
    monkeypatch.setattr(disk_cache, "_code", lambda: "another release")
    assert disk_cache.remembered("key", lambda: 3) == 3


@pytest.mark.parametrize("library", ["numpy", "pint", "pydantic", "python-constraint2", "pyyaml"])
def test_another_version_of_a_library_does_not_use_the_entries(cache, monkeypatch, library):
    monkeypatch.setattr(disk_cache, "_code", disk_cache._code.__wrapped__)
    assert disk_cache.remembered("key", lambda: 1) == disk_cache.remembered("key", lambda: 2) == 1
    installed = metadata.version
    monkeypatch.setattr(
        metadata, "version", lambda name: installed(name) + ".1" * (name == library)
    )
    assert disk_cache.remembered("key", lambda: 3) == 3


def test_an_entry_can_call_no_function(cache):
    class Calling:
        def __reduce__(self):
            return os.getpid, ()

    assert pickle.loads(pickle.dumps(Calling())) == os.getpid()
    disk_cache.remembered("key", Calling)
    assert disk_cache.remembered("key", lambda: "afresh") == "afresh"


def test_the_cache_stays_bounded(cache, monkeypatch):
    monkeypatch.setattr(disk_cache, "MOST_ENTRIES", 5)
    for key in range(9):
        disk_cache.remembered(str(key), list)
    assert len(list(cache.iterdir())) == 5

import json

import pytest

from bearing_cad.spec.model import TYPES
from tests.support import SAMPLES

GATE = SAMPLES / "wicket-gate.toml"


def test_size_json(cli):
    code, output, errors = cli("size", GATE, SAMPLES / "wicket-gate-inch.toml", "--json")
    report = json.loads(output)
    metric, inch = report["parts"]
    assert (code, report["format"], metric["name"], metric["units"]) == (0, 1, "wicket-gate", "mm")
    assert metric["dimensions"]["outer_diameter"].items() >= {"nominal": 175.88, "min": 175.83, "max": 175.93}.items()
    assert (
        metric["results"]["interference"] == {"value": 0.84, "unit": "mm"}
        and inch["results"]["pressure"]["unit"] == "psi"
    )
    assert metric["checks"][0].keys() >= {"id", "status", "message", "source"}
    assert metric["steps"][0].keys() >= {"formula", "inputs", "value", "origin"} and "2 bearings" in errors


def test_size_prints_everything_even_when_a_check_fails(cli):
    code, output, _ = cli("size", GATE, "--set", "load=1 MN", "--set", "name=[red]x[/]")
    assert code == 1
    assert all(text in output for text in ("[red]x[/]", "0.0045 × 175 + 0.05", "175.88 ±0.05", "A CHECK FAILS"))


def test_a_part_needs_no_file(cli, tmp_path):
    keys = (
        "type=rudder",
        "material=orkot-tlm",
        "shaft=499.98..500.03",
        "housing=[550.05, 550.12]",
        "length=600",
        "temp_min=-10 C",
    )
    assert "551.75 / 551.50" in cli("size", *(word for key in keys for word in ("--set", key)))[1]
    code, output, _ = cli("build", "R132052000", "PM 2020 HX", "WC20HX")
    names = {
        f"{part}.{kind}" for part in ("R132052000", "PM2020HX", "WC20HX") for kind in ("step", "dxf", "pdf", "calc.pdf")
    }
    assert code == 0 and set(output.split()) == names == {path.name for path in tmp_path.iterdir()}


def test_a_failed_check_is_built_only_by_force(cli, tmp_path):
    assert cli("build", GATE, "--set", "load=1 MN")[:2] == (1, "") and not list(tmp_path.iterdir())
    assert cli("build", GATE, "--set", "load=1 MN", "--force", "--formats", "step,dxf,svg")[0] == 1
    assert [b"NOT FOR MANUFACTURE" in path.read_bytes() for path in tmp_path.iterdir()] == [True] * 3


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["size"], "Give a spec"),
        (["size", "missing.toml"], "missing.toml: no such file"),
        (["size", GATE, "--set", "shaft"], "KEY=VALUE"),
        (["size", GATE, "--json", "--set", "shaft=1,250 mm"], "--set: shaft: '1,250' is ambiguous"),
        (["size", GATE, "--set", "material=thorplast"], "did you mean 'thorplas'"),
        (["size", GATE, "--set", "type=stern-tube"], "has no stern-tube"),
        (["size", GATE, "--set", "format=2"], "upgrade"),
        (["size", GATE, "--set", "name=a\x1b[2J"], "control character"),
        (["build", GATE, "--formats", "stp"], "did you mean 'step'"),
        (["build", GATE, "-o", GATE / "below"], "cannot be written"),
        (["new", "bushing"], "did you mean 'bush'"),
        (["catalog", "zzz"], "no part matches"),
    ],
)
def test_bad_input(cli, arguments, message):
    code, output, errors = cli(*arguments)
    assert (code, output) == (2, "") and message in errors and "\x1b" not in errors


@pytest.mark.parametrize("kind", TYPES)
def test_a_starter_spec_builds(cli, kind):
    assert cli("new", kind, "-o", "a.toml")[0] == cli("build", "a.toml", "--formats", "dxf")[0] == 0
    assert "exists already" in cli("new", kind, "-o", "a.toml")[2]


def test_catalog(cli):
    def numbers(*words):
        return [part["part"] for part in json.loads(cli("catalog", *words, "--json")[1])["parts"]]

    assert [len(numbers(*words)) for words in ([], ["r1320"], ["washer"], ["strip"])] == [
        17 + 194 + 129 + 14 + 4,
        17,
        14,
        4,
    ]
    assert numbers("pa66", "10") == ["R132051000", "R132071000"]
    assert "PM2020HX" in cli("catalog", "PM 20")[1]

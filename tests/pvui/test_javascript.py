"""Runs each *.test.js beside this file in Node.js."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

import pvui
from pvui.kit.components import bundled

SCRIPTS = sorted(Path(pvui.__file__).parent.rglob("*.js"))
COMPONENTS = [path for path in SCRIPTS if "export default" in path.read_text(encoding="utf-8")]


@pytest.fixture
def node():
    if not shutil.which("node"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs Node.js 18 or later on PATH")
    return lambda *arguments: subprocess.run(["node", *arguments], capture_output=True, encoding="utf-8")


@pytest.mark.parametrize("path", sorted(Path(__file__).parent.rglob("*.test.js")), ids=lambda path: path.name)
def test_the_arithmetic(node, path):
    result = node("--test", path)
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.parametrize("path", COMPONENTS, ids=lambda path: path.name)
def test_a_component_is_one_module_that_needs_no_other_file(node, path, tmp_path):
    (tmp_path / "alone.mjs").write_text(bundled(path) + "console.log(typeof component);", encoding="utf-8")
    result = node(tmp_path / "alone.mjs")
    assert (result.stdout.strip(), result.stderr) == ("function", "")

import ast
import sys
from importlib.metadata import packages_distributions

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import tasks

REQUIREMENTS = [Requirement(line) for line in tasks.requirements()]


def imported_names(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module.partition(".")[0]


def test_what_is_imported_is_what_is_declared():
    own = {"pages", "pvcore", "pvui", "pvcli"}
    names = {
        name
        for folder in own
        for path in (tasks.ROOT / folder).rglob("*.py")
        for name in imported_names(path)
    }
    providers = packages_distributions()
    imported = {providers.get(name, [name])[0] for name in names - own - sys.stdlib_module_names}
    assert set(map(canonicalize_name, imported)) == {canonicalize_name(one.name) for one in REQUIREMENTS}


@pytest.mark.parametrize(
    ("system", "machine", "numba", "torch"),
    [
        ("darwin", "x86_64", ["0.62.1"], []),
        ("darwin", "arm64", ["0.62.1", "0.68.1"], ["2.11.0", "2.13.0"]),
        ("win32", "AMD64", ["0.62.1", "0.68.1"], ["2.13.0"]),
        ("linux", "aarch64", ["0.62.1", "0.68.1"], ["2.13.0"]),
    ],
)
def test_each_laptop_is_offered_versions_that_are_built_for_it(system, machine, numba, torch):
    def allowed(name, versions):
        laptop = {"sys_platform": system, "platform_machine": machine}
        lines = [one for one in REQUIREMENTS if one.name == name and one.marker.evaluate(laptop)]
        return [version for line in lines for version in line.specifier.filter(versions)]

    assert allowed("numba", ["0.62.1", "0.68.1"]) == numba
    assert allowed("torch", ["2.2.2", "2.11.0", "2.13.0"]) == torch

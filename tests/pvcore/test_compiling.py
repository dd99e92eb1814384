import os
import subprocess
import sys

from tests.driver import ROOT

LOOP = """
from pvcore.compiling import compiled

@compiled()
def double(number):
    return 2 * number

print(double(21))
"""
LOOP_OF_ARRAYS = """
import numpy as np
from pvcore.compiling import compiled

@compiled()
def squares(count):
    return np.arange(count) ** 2

# The second type is new in the second run, so it is compiled after a load.
first, is_loaded = squares(4).sum(), bool(squares.stats.cache_hits)
print(first, is_loaded, squares(4.0).sum() if is_loaded else None)
"""


def run_loop(folder, cache, loop=LOOP):
    if not (folder / "loop.py").exists():  # Written again, it would be compiled again.
        (folder / "loop.py").write_text(loop)
    homes = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "LOCALAPPDATA", "NUMBA_CACHE_DIR"), str(cache))
    env = os.environ | homes | {"PYTHONPATH": str(ROOT)}
    return subprocess.check_output([sys.executable, "loop.py"], cwd=folder, env=env, text=True).strip()


def test_with_no_writable_folder(tmp_path):
    """Root ignores permissions, so a file stands where each folder would be made."""
    (tmp_path / "__pycache__").touch()
    assert run_loop(tmp_path, tmp_path / "__pycache__" / "home") == "42"


def test_with_one_the_code_is_kept(tmp_path):
    assert run_loop(tmp_path, tmp_path / "cache") == "42"
    assert list(tmp_path.rglob("*.nbi"))


def test_kept_code_is_loaded_and_more_can_then_be_compiled(tmp_path):
    runs = [run_loop(tmp_path, tmp_path / "cache", LOOP_OF_ARRAYS) for _ in range(2)]
    assert runs == ["14 False None", "14 True 14.0"]

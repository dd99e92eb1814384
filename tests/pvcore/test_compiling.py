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


def run_loop(folder, cache):
    (folder / "loop.py").write_text(LOOP)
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

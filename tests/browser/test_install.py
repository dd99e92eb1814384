"""The wheel, installed away from the checkout, read-only, under a name with spaces and accents."""

import os
import stat
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.driver import ADDRESSES, ROOT, Server, Visitor

CACHE_SETTINGS = ("XDG_CACHE_HOME", "LOCALAPPDATA", "NUMBA_CACHE_DIR", "SHAMS_CACHE_DIR")


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    target = folder / "énergie solaire شمس"
    pip = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check")
    subprocess.run(
        [*pip, "wheel", "--no-deps", "--no-build-isolation", "--wheel-dir", folder, ROOT], check=True
    )
    subprocess.run(
        [*pip, "install", "--no-deps", "--no-index", "--target", target, *folder.glob("*.whl")], check=True
    )
    # Root ignores permissions, so a file in place of each __pycache__ keeps it from writing there too.
    for package in [path.parent for path in target.rglob("__init__.py")]:
        (package / "__pycache__").rename(folder / f"cache-{len(list(folder.iterdir()))}")
        (package / "__pycache__").touch()
    paths = [target, *target.rglob("*")]
    for path in paths:
        path.chmod(path.stat().st_mode & ~0o222)
    yield target, {"PYTHONPATH": str(target), "XDG_CACHE_HOME": str(folder / "cache")}
    assert len(list(target.rglob("*"))) + 1 == len(paths)
    for path in paths:
        path.chmod(path.stat().st_mode | stat.S_IWUSR)


def test_the_installed_copy_sizes_and_serves_every_page(installed, browser, tmp_path):
    target, env = installed
    shams = target / "bin" / ("shams.exe" if os.name == "nt" else "shams")
    run = {"cwd": tmp_path, "env": os.environ | env, "encoding": "utf-8"}
    where = subprocess.check_output(
        [sys.executable, "-X", "utf8", "-c", "import pvui; print(pvui.APP_DIR)"], **run
    )
    assert where.strip() == str(target / "shams_app")
    assert "kWh useful" in subprocess.check_output(
        [shams, "size", "--place", "Adrar"], **run, errors="replace"
    )
    (tmp_path / "file").touch()
    nowhere_to_write = dict.fromkeys(CACHE_SETTINGS, str(tmp_path / "file" / "folder"))
    command = (shams, "app", "--no-browser", "--host", "127.0.0.1", "--port")
    with Server(command, tmp_path, env | nowhere_to_write) as server:
        visitor = Visitor(browser, server)
        for address in ADDRESSES:
            expect(visitor.open(f"{address}?lang=ar").answer).to_be_visible()
            expect(visitor.sees("الموقع").page.get_by_test_id("stApp")).to_have_css(
                "background-color", "rgb(255, 253, 249)"
            )
        visitor.open("data").press("Download", "tab").press("Download the weather")
        expect(visitor.answer).to_contain_text("NASA POWER")
        assert "Traceback" not in server.log()
        assert f"Share this address: http://127.0.0.1:{server.port}" in server.log()
        visitor.context.close()

import socket
import subprocess
import sys
import tomllib
from importlib import metadata

from tests.driver import ROOT


def test_a_port_in_use(shams):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "--port" in shams.refusal("app", "--host", "127.0.0.1", "--port", taken.getsockname()[1])


def test_starting_imports_nothing_heavy():
    probe = "import sys, pvcli.main; print({'numpy', 'streamlit', 'torch', 'pvlib'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", probe], text=True).strip() == "set()"


def test_the_version_installed_or_not(shams, monkeypatch):
    def missing(name):
        raise metadata.PackageNotFoundError(name)

    monkeypatch.setattr(metadata, "version", {"shams-pv": "7.1"}.get)
    assert shams.text("--version") == "shams 7.1\n"
    monkeypatch.setattr(metadata, "version", missing)
    written = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["version"]
    assert shams.text("--version") == f"shams {written}\n"

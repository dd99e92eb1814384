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


def test_sizing_on_the_atlas_imports_no_reader_design_or_validator():
    unused = "{'pvcore.loggers', 'pvcore.design', 'pydantic', 'streamlit', 'torch'}"
    probe = (
        f"import atexit, sys; atexit.register(lambda: print({unused} & set(sys.modules)));"
        "from pvcli.main import main; main()"
    )
    printed = subprocess.check_output([sys.executable, "-c", probe, "size", "--place", "Algiers"], text=True)
    assert "kWh useful" in printed and printed.endswith("set()\n")


def test_the_version_installed_or_not(shams, monkeypatch):
    def missing(name):
        raise metadata.PackageNotFoundError(name)

    monkeypatch.setattr(metadata, "version", {"shams-pv": "7.1"}.get)
    assert shams.text("--version") == "shams 7.1\n"
    monkeypatch.setattr(metadata, "version", missing)
    written = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["version"]
    assert shams.text("--version") == f"shams {written}\n"

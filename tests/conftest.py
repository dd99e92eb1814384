import json
import os
from pathlib import Path

import pytest
from hypothesis import settings

from pvcli.main import main
from tests.services import MockServices

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")

SHARED_DATA = Path(__file__).resolve().parents[2] / "shared" / "data"


def pytest_collection_modifyitems(items):
    """The tests that need no browser run first, so that most faults show within a minute or two."""
    items.sort(key=lambda item: "browser" in item.fixturenames)


@pytest.fixture(scope="session")
def shared():
    if not SHARED_DATA.is_dir():
        if os.environ.get("CI") and SHARED_DATA.parent.is_dir():
            pytest.fail("../shared has no data folder")
        pytest.skip("needs the real records in ../shared/data, which are not part of the project")
    return SHARED_DATA


@pytest.fixture(scope="session", autouse=True)
def services(tmp_path_factory):
    """Every test, and every server that one starts, downloads from this mock and from nowhere else."""
    with MockServices() as mock, pytest.MonkeyPatch.context() as patch:
        patch.setenv("SHAMS_DOWNLOAD_HOST", mock.url)
        patch.setenv("SHAMS_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("no_proxy", "127.0.0.1,localhost")
        yield mock


class Shams:
    """Runs the command in this process."""

    def __init__(self, capsys):
        self.capsys = capsys

    def run(self, *arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return stop.value.code or 0, *self.capsys.readouterr()

    def text(self, *arguments):
        code, out, err = self.run(*arguments)
        assert (code, err) == (0, "")
        return out

    def json(self, *arguments):
        return json.loads(self.text(*arguments, "--json"), parse_constant=pytest.fail)

    def refusal(self, *arguments):
        code, out, err = self.run(*arguments)
        assert (code, out) == (2, "")
        return err


@pytest.fixture
def shams(capsys):
    return Shams(capsys)

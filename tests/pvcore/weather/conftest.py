from types import SimpleNamespace

import pytest

from pvcore.weather import fetching


@pytest.fixture
def waits_s(services, monkeypatch, tmp_path):
    """An empty cache and a fresh mock. Pauses are listed here, and not made."""
    made = []

    def sleep(time_s):
        made.append(time_s)
        if time_s >= 60:
            services.allowance.calls["Minutely"] = 0

    monkeypatch.setenv("SHAMS_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(fetching, "time", SimpleNamespace(sleep=sleep))
    services.reset()
    yield made
    services.reset()

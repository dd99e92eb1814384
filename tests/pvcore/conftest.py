import numpy as np
import pandas as pd
import pytest

from pvcore.loggers import Reading, read_record


@pytest.fixture(scope="session")
def read(tmp_path_factory):
    folder = tmp_path_factory.mktemp("loggers")

    def read(*contents, site=None, **answers):
        paths = [folder / f"log{index}.CSV" for index in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_record(paths, site=site, reading=Reading(**answers))

    return read


@pytest.fixture(scope="session")
def reads_as(read):
    """Assert that files give this series of watts, at these times."""

    def reads_as(expected, *contents, **options):
        record = read(*contents, **options)
        found = pd.Series(record.power_w, record.times)
        assert found.index.equals(expected.index.as_unit("ms")), (found.index, expected.index)
        np.testing.assert_allclose(found, expected, rtol=1e-4, atol=0.02)
        return record

    return reads_as

from dataclasses import replace

import pytest

from pvcore.equipment import Module, Parts
from pvcore.project import Study, Weather
from pvcore.project.cover import Cover
from pvcore.system.presets import preset_load
from tests.pictures import picture
from tests.pvcore.design.appraisers import SITE, first_years


@pytest.fixture(scope="package")
def study():
    """Each of its texts is something that a browser or a spreadsheet might run."""
    home = preset_load("home")
    fridge_first = sorted(home.appliances, key=lambda item: -item.power_w)
    appliances = (replace(fridge_first[0], name="<script>fridge", dc=True), *fridge_first[1:])
    return Study(
        Weather(replace(SITE, name="<b>x</b> **y**"), first_years(2)),
        home.of_appliances(appliances),
        parts=Parts(module=Module(power_wp=300, price=123.45, model="=1+1")),
        cover=Cover(
            project='</style></title><img src=x onerror="run()">',
            client="=HYPERLINK(A1)",
            company="<r><t>&</t></r>",
            logo=picture("JPEG", comment=b"<script>run()</script>"),
        ),
    )


@pytest.fixture(scope="package")
def design(study):
    return study.design()

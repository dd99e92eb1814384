"""Three days of sunlight, and containers to put them in."""

import io
import zipfile

from tests.sunny import csv_text, sunlight

SUN = sunlight()
TEXT = csv_text(SUN)


def zipped(**members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()

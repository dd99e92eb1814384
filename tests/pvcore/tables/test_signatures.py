import io

import pytest
from PIL import Image

from pvcore import ShamsError
from tests.pvcore.series import says
from tests.pvcore.tables.samples import SUN, TEXT, zipped


def saved_as(kind):
    buffer = io.BytesIO()
    Image.new("RGB", (9, 9)).save(buffer, kind)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("content", "named"),
    [
        *((saved_as(kind), "a picture") for kind in ("PNG", "JPEG", "GIF", "BMP", "TIFF", "WEBP")),
        (saved_as("PDF"), "a PDF"),
        (zipped(**{"word/document.xml": "<w/>"}), "a document"),
        (zipped(scan=saved_as("PDF")), "a PDF"),
        ("<!DOCTYPE html>".encode("utf-16"), "XML or a web page"),
        (b'{"format": "shams-project", "version": 1}', "a Shams project"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_table_is_named(read, content, named):
    with pytest.raises(ShamsError, match=f"is {named}"):
        read(content)


def test_a_picture_beside_a_log_is_passed_over(reads_as):
    assert says(reads_as(SUN, zipped(log=TEXT, photo=saved_as("JPEG"))), "photo")

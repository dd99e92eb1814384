import io
import json
import random

import pytest
from PIL import Image, PngImagePlugin

from pvcore import ShamsError
from pvcore.project.cover import Cover
from pvcore.project.file import parse_project
from tests.pictures import picture


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "GIF", "WEBP", "BMP"])
def test_a_logo_is_its_pixels_and_nothing_else(kind):
    comment = PngImagePlugin.PngInfo()
    comment.add_text("note", "<script>")
    logo = Cover(logo=picture(kind, (1800, 600), pnginfo=comment) + b"<script>").logo
    kept = Image.open(io.BytesIO(logo))
    assert (kept.format, kept.size, kept.info) == ("PNG", (600, 200), {}) and b"script" not in logo
    assert Cover(logo=logo).logo == logo


@pytest.mark.parametrize(
    "content", [b"", b'<svg xmlns="http://www.w3.org/2000/svg" onload="x()"/>', b"%PDF-1.7", picture()[:60]]
)
def test_what_is_no_picture_is_refused(content):
    with pytest.raises(ShamsError, match="Save it as PNG or JPEG"):
        Cover(logo=content)


def test_a_small_file_of_too_many_pixels_is_refused():
    Image.new("1", (6000, 6000)).save(file := io.BytesIO(), "PNG")
    with pytest.raises(ShamsError, match="25 million pixels"):
        Cover(logo=file.getvalue())


def test_a_damaged_picture_gives_a_logo_or_a_message():
    chance, outcomes = random.Random(1), set()
    for kind in ("PNG", "JPEG", "GIF", "WEBP", "BMP") * 40:
        content = bytearray(picture(kind, (20, 10)))
        content[chance.randrange(len(content))] = chance.randrange(256)
        try:
            outcomes.add(Cover(logo=bytes(content)).logo[:4])
        except ShamsError as error:
            outcomes.add(error.setting)
    assert outcomes == {b"\x89PNG", "logo"}


def test_a_project_cannot_bring_in_what_an_upload_could_not():
    study = {"weather": {"site": {"latitude_deg": 27, "longitude_deg": 2}}, "cover": {"logo": "PHN2Zy8+"}}
    with pytest.raises(ShamsError, match="not a picture"):
        parse_project("p", json.dumps({"format": "shams-project", "version": 2, "study": study}).encode())


def test_a_name_is_one_line_that_can_be_saved():
    assert Cover(client=" A\nB\udc80\0").client == "A B"
    with pytest.raises(ShamsError, match="this one has 101"):
        Cover(company="x" * 101)


def test_a_logo_in_sixteen_bits_keeps_its_greys():
    Image.new("I;16", (4, 4), 100 * 257).save(file := io.BytesIO(), "PNG")
    assert Image.open(io.BytesIO(Cover(logo=file.getvalue()).logo)).getpixel((0, 0)) == (100, 100, 100, 255)

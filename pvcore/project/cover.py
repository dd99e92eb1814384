"""Whose project it is: the names and the logo at the head of its report."""

import io
import unicodedata
import warnings
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from pvcore.messages import Plural, ShamsError

if TYPE_CHECKING:
    from PIL.Image import Image as Picture

LONGEST_NAME = 100
MOST_LOGO_MB = 5
_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP")
_MOST_PIXELS = 25_000_000
_KEPT_PIXELS = (600, 300)


@dataclass(frozen=True, kw_only=True)
class Cover:
    """``logo`` is a picture's bytes. ``has_methods`` adds the comparison of methods, as an appendix."""

    project: str = ""
    client: str = ""
    company: str = ""
    logo: bytes | None = field(default=None, repr=False)
    has_methods: bool = False

    def __post_init__(self) -> None:
        for name, setting in (("project", "project-name"), ("client", "client"), ("company", "company")):
            object.__setattr__(self, name, _one_line(getattr(self, name), setting))
        if self.logo is not None:
            object.__setattr__(self, "logo", _pixels_alone(self.logo))


def _one_line(name: str, setting: str) -> str:
    line = "".join(" " if unicodedata.category(letter) in ("Cc", "Cs") else letter for letter in name).strip()
    if len(line) > LONGEST_NAME:
        raise ShamsError(
            Plural(
                "A name may have {most} character, and this one has {count:,}. Shorten it.",
                "A name may have {most} characters, and this one has {count:,}. Shorten it.",
                by="most",
            ),
            setting=setting,
            most=LONGEST_NAME,
            count=len(line),
        )
    return line


def _pixels_alone(content: bytes) -> bytes:
    """Drawn again as a small PNG, so that nothing else that the file held goes into a report."""
    from PIL import Image, ImageOps

    too_large = ShamsError(
        "A logo may have {mb} MB and {megapixels} million pixels. Save a smaller copy.",
        setting="logo",
        mb=MOST_LOGO_MB,
        megapixels=_MOST_PIXELS // 10**6,
    )
    if len(content) > MOST_LOGO_MB * 2**20:
        raise too_large
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=_FORMATS) as file,
        ):
            is_too_large = file.width * file.height > _MOST_PIXELS
            picture = None if is_too_large else _in_colour(ImageOps.exif_transpose(file))
    except Image.DecompressionBombError:
        picture = None
    except Exception as error:  # Each of Pillow's decoders fails in a way of its own.
        raise ShamsError(
            "The logo is not a picture that Shams can read. Save it as PNG or JPEG.", setting="logo"
        ) from error
    if picture is None:
        raise too_large
    picture.thumbnail(_KEPT_PIXELS)
    png = io.BytesIO()
    Image.frombytes("RGBA", picture.size, picture.tobytes()).save(png, "PNG")
    return png.getvalue()


def _in_colour(picture: "Picture") -> "Picture":
    if picture.mode.startswith("I"):  # Pillow would clip 16 bits of grey to white.
        picture = picture.point(lambda level: level / 257)
    return picture.convert("RGBA")

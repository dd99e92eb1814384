"""The explorer and the reservoir as they are painted."""

import io

import numpy as np
import pytest
from PIL import Image

from tests.driver import Visitor

TEXTS = ".plot text, .panel :is(button, strong, span, output), .sliders :is(span, output)"
BOXES = "nodes => nodes.map(node => node.getBoundingClientRect().toJSON())"


def contrast(pixels):
    """WCAG's ratio between the ground, which is the commonest colour, and the ink farthest from it."""
    linear = np.where(pixels <= 10, pixels / 255 / 12.92, ((pixels / 255 + 0.055) / 1.055) ** 2.4)
    light = (linear @ [0.2126, 0.7152, 0.0722]).ravel() + 0.05
    return max(light.max() / np.median(light), np.median(light) / light.min())


@pytest.mark.parametrize(
    ("address", "scheme"),
    [("sizing?lang=ar", "dark"), ("sizing?lang=fr", "light"), ("storage?lang=ar", "light")],
)
def test_on_a_phone_text_is_whole_and_legible_and_sliders_fill_from_the_left(
    browser, server, address, scheme
):
    visitor = Visitor(browser, server, 390, 1300, locale="ar-DZ", color_scheme=scheme, device_scale_factor=2)
    page = visitor.open(address).page
    page.locator(".plot text").first.wait_for()
    picture = np.asarray(Image.open(io.BytesIO(page.screenshot())).convert("RGB"), float)

    def pixels(box):
        top, bottom, left, right = (round(2 * box[side]) for side in ("top", "bottom", "left", "right"))
        return picture[top:bottom, left:right]

    assert min(contrast(pixels(box)) for box in page.locator(TEXTS).evaluate_all(BOXES) if box["width"]) > 4.5
    [svg] = page.locator(".plot svg").evaluate_all(BOXES)
    for box in page.locator(".plot text").evaluate_all(BOXES):
        # A text's box is taller than its letters.
        assert svg["left"] - 6 < box["left"] and box["right"] < svg["right"] + 1
        assert svg["top"] - 3 < box["top"] and box["bottom"] < svg["bottom"] + 4
    track = pixels(page.locator(".slider input").evaluate_all(BOXES)[0])
    colourfulness = np.ptp(track[len(track) // 2], axis=1)
    assert colourfulness[40] > 100 > colourfulness[-40]
    visitor.context.close()

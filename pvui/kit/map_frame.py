"""The words around a map. map_frame.js shows them."""

from pvui.kit.i18n import tr

OPENSTREETMAP, GEONAMES = "© OpenStreetMap", "GeoNames, CC BY 4.0"


def words(name: str, hint: str, *sources: str) -> dict[str, str]:
    """``name`` is read aloud. The sources are names alone, so that they fit one line in any language."""
    return {
        "map": name,
        "hint": hint,
        "keys": tr("Arrows move, Enter picks, + and − zoom."),
        "zoomIn": tr("Zoom in"),
        "zoomOut": tr("Zoom out"),
        "credit": " · ".join(sources),
    }

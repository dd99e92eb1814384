"""A stored study as JSON's own nested dictionaries, and paths into them such as ``prices.pv_per_kwp``."""

from collections.abc import Collection
from typing import Any

Entries = dict[str, Any]


def value_at(entries: Any, path: str) -> Any:
    """None where the path leads nowhere."""
    for key in path.split("."):
        entries = entries.get(key) if isinstance(entries, dict) else None
    return entries


def nested(path: str, value: Any) -> Entries:
    """Entries that hold this value alone."""
    key, _, rest = path.partition(".")
    return {key: nested(rest, value) if rest else value}


def merged(entries: Entries, changes: Entries) -> Entries:
    result = dict(entries)
    for key, value in changes.items():
        both_nest = isinstance(value, dict) and isinstance(result.get(key), dict)
        result[key] = merged(result[key], value) if both_nest else value
    return result


def differences(usual: Entries, entries: Entries) -> Entries:
    """The least changes that, merged into ``usual``, give ``entries``."""
    return {
        key: differences(usual[key], value)
        if isinstance(value, dict) and isinstance(usual[key], dict)
        else value
        for key, value in entries.items()
        if value != usual[key]
    }


def without(entries: Entries, paths: Collection[str], prefix: str = "") -> Entries:
    """Less these paths, and less whatever that leaves empty."""
    kept = {
        key: without(value, paths, f"{prefix}{key}.") if isinstance(value, dict) else value
        for key, value in entries.items()
        if prefix + key not in paths
    }
    return {key: value for key, value in kept.items() if value != {}}

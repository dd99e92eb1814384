"""Bring pvcore/project/wordings.json into step with the notes that a record can carry.

A template that has left the source is kept under ``earlier``, since users' files hold it. Write there the one
that took its place, or null if none did.
"""

import ast
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pvcore.messages import fields_of
from pvcore.project.wordings import WORDINGS_FILE

_CORE = Path(__file__).resolve().parents[1] / "pvcore"
_SOURCES = (
    "loggers/*",
    "quality/*",
    "tables/*",
    "weather/companions",
    "weather/download*",
    "weather/services",
)
_OF_OTHER_TABLES = ("village", "pump", "load")


def _templates(path: Path) -> Iterator[Any]:
    tree = ast.parse(path.read_text(encoding="utf-8"))
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call) and node.args]
    refusals = [call.args[0] for call in calls if getattr(call.func, "id", None) == "ShamsError"]
    for call in calls:
        name = getattr(call.func, "id", None)
        if name == "Plural" and call not in refusals:
            one, other = map(ast.literal_eval, call.args)
            by = ast.literal_eval(call.keywords[0].value) if call.keywords else "count"
            yield {"one": one, "other": other, "by": by}
        elif name in ("Note", "Caution") and isinstance(call.args[0], ast.Constant):
            yield call.args[0].value


def _by_words(templates: Any) -> dict[str, Any]:
    return {one if isinstance(one, str) else one["other"]: one for one in templates}


def _in_the_source() -> dict[str, Any]:
    paths = [path for source in _SOURCES for path in _CORE.glob(f"{source}.py")]
    of_records = [path for path in paths if not path.name.startswith(_OF_OTHER_TABLES)]
    return _by_words(template for path in of_records for template in _templates(path))


def _listed() -> dict[str, Any]:
    return json.loads(WORDINGS_FILE.read_text(encoding="utf-8"))


def update() -> None:
    listed, today = _listed(), _in_the_source()
    earlier = dict.fromkeys(_by_words(listed["today"]), "") | listed["earlier"]
    wordings = {
        "today": [today[words] for words in sorted(today)],
        "earlier": {words: earlier[words] for words in sorted(earlier) if words not in today},
    }
    WORDINGS_FILE.write_text(json.dumps(wordings, ensure_ascii=False, indent=2) + "\n", encoding="utf-8")


def problems() -> list[str]:
    listed, today = _listed(), _in_the_source()
    found = [] if _by_words(listed["today"]) == today else ["out of step with the source"]
    for words, now in listed["earlier"].items():
        if now is not None and (now not in today or fields_of(now).keys() != fields_of(words).keys()):
            found.append(f"no successor with the same fields: {words}")
    return found

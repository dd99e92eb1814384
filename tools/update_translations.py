"""Bring pvui/locale/*.po into step with the source, and list what is wrong in them.

``python -m tools.update_translations`` adds each new sentence, untranslated, and drops the old ones.
"""

import ast
import io
import re
import string
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog, pofile

from pvui.kit.i18n import LANGUAGES, LOCALE_DIR

ROOT = Path(__file__).resolve().parents[1]
CODES = [code for code in LANGUAGES if code != "en"]
_HEADER = r"""# Shams. Model-translated, and not reviewed by a native speaker.
msgid ""
msgstr ""
"Language: {code}\n"
"Content-Type: text/plain; charset=utf-8\n"

"""
_CALLS = ("tr", "md", "template", "Note", "Caution", "ShamsError")


def _templates(path: Path) -> Iterator[str]:
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".html":
        yield from re.findall(r'_\("([^"]+)"\)', text)
        return
    calls = [node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.Call) and node.args]
    for call in sorted(calls, key=lambda call: call.lineno):
        if getattr(call.func, "id", None) in _CALLS and isinstance(call.args[0], ast.Constant):
            yield str(call.args[0].value)


def source_messages() -> dict[str, str]:
    """Each sentence, and the first file that uses it."""
    paths = [path for folder in ("pages", "pvui", "pvcore") for path in sorted((ROOT / folder).rglob("*.py"))]
    found: dict[str, str] = {}
    for path in [*paths, *sorted((ROOT / "pvui").rglob("*.html"))]:
        for message in _templates(path):
            if re.search(r"[A-Za-z]", re.sub(r"\{.*?\}", "", message)):
                found.setdefault(message, path.relative_to(ROOT).as_posix())
    return found


def translations(code: str) -> dict[str, str]:
    with (LOCALE_DIR / f"{code}.po").open("rb") as file:
        return {
            str(entry.id): str(entry.string) for entry in pofile.read_po(file) if entry.id and not entry.fuzzy
        }


def _shape(template: str) -> tuple:
    fields = sorted(
        {(name, spec or "") for _, name, spec, _ in string.Formatter().parse(template) if name is not None}
    )
    return fields, template.count("**")


def problems(code: str) -> list[str]:
    known, wanted = translations(code), source_messages()
    found = [f"unused: {message}" for message in known if message not in wanted]
    for message in wanted:
        if not known.get(message):
            found.append(f"missing: {message}")
        elif _shape(known[message]) != _shape(message):
            found.append(f"fields or bold differ: {message}")
    return found


def update(code: str) -> None:
    known, catalogue, entries = translations(code), Catalog(), io.BytesIO()
    for message, path in source_messages().items():
        catalogue.add(message, known.get(message, ""), locations=[(path, 0)]).flags.clear()
    pofile.write_po(entries, catalogue, width=110, omit_header=True, include_lineno=False)
    (LOCALE_DIR / f"{code}.po").write_bytes(
        _HEADER.format(code=code).encode() + entries.getvalue().rstrip() + b"\n"
    )


if __name__ == "__main__":
    for language in CODES:
        update(language)
        print(f"{language}:", *problems(language) or ["complete"], sep="\n  ")

"""Bring pvui/locale/*.po into step with the source, and list what is wrong in them.

``python -m tools.update_translations`` adds each new sentence, untranslated, and drops the old ones.
"""

import ast
import io
import re
import string
from collections.abc import Iterator, Sequence
from pathlib import Path

from babel.messages import Catalog, pofile

from pvui.kit.i18n import LANGUAGES, LOCALE_DIR
from tools import list_wordings

ROOT = Path(__file__).resolve().parents[1]
CODES = [code for code in LANGUAGES if code != "en"]
_HEADER = r"""# Shams. Model-translated, and not reviewed by a native speaker.
msgid ""
msgstr ""
"Language: {code}\n"
"Content-Type: text/plain; charset=utf-8\n"
"Plural-Forms: {rule}\n"

"""
_PLURAL_RULES = {
    "fr": "nplurals=2; plural=(n > 1);",
    "ar": "nplurals=6; plural=(n < 3 ? n : n % 100 < 3 ? 5 : n % 100 <= 10 ? 3 : 4);",
}
_CALLS = ("tr", "md", "template", "Note", "Caution", "ShamsError", "UnknownEntry")
Message = str | tuple[str, ...]
"""A sentence, or each of its plural forms."""


def _templates(path: Path) -> Iterator[Message]:
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".html":
        yield from re.findall(r'_\("([^"]+)"\)', text)
        return
    calls = [node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.Call) and node.args]
    for call in sorted(calls, key=lambda call: call.lineno):
        name = getattr(call.func, "id", None)
        if not isinstance(call.args[0], ast.Constant):
            continue
        if name == "Plural":
            yield tuple(ast.literal_eval(form) for form in call.args[:2])
        elif name in _CALLS:
            yield str(call.args[0].value)


def source_messages() -> dict[Message, str]:
    """Each sentence, and the first file that uses it."""
    paths = [path for folder in ("pages", "pvui", "pvcore") for path in sorted((ROOT / folder).rglob("*.py"))]
    found: dict[Message, str] = {}
    for path in [*paths, *sorted((ROOT / "pvui").rglob("*.html"))]:
        for message in _templates(path):
            if re.search(r"[A-Za-z]", re.sub(r"\{.*?\}", "", "".join(message))):
                found.setdefault(message, path.relative_to(ROOT).as_posix())
    return found


def translations(code: str) -> dict[Message, Message]:
    def frozen(text: str | Sequence[str] | None) -> Message:
        return text if isinstance(text, str) else tuple(text or ())

    with (LOCALE_DIR / f"{code}.po").open("rb") as file:
        entries = [entry for entry in pofile.read_po(file) if entry.id and not entry.fuzzy]
    return {frozen(entry.id): frozen(entry.string) for entry in entries}


def _header(code: str) -> bytes:
    return _HEADER.format(code=code, rule=_PLURAL_RULES[code]).encode()


def _empty_catalogue(code: str) -> Catalog:
    return pofile.read_po(io.BytesIO(_header(code)))


def _shape(template: str) -> tuple:
    parsed = string.Formatter().parse(template)
    return {(name, spec or "") for _, name, spec, _ in parsed if name is not None}, template.count("**")


def _fits(translation: Message, message: Message, code: str) -> bool:
    """Arabic says “one” and “two” by the noun's form, so a form for a small count may leave a field out."""
    if isinstance(message, str):
        return _shape(str(translation)) == _shape(message)
    fields, bold = _shape(message[1])
    *for_few, for_many = shapes = [_shape(form) for form in translation]
    return (
        len(shapes) == _empty_catalogue(code).num_plurals
        and all(translation)
        and for_many == (fields, bold)
        and all(own <= fields and len(fields - own) <= 1 and own_bold == bold for own, own_bold in for_few)
    )


def problems(code: str) -> list[str]:
    known, wanted = translations(code), source_messages()
    found = [f"unused: {message}" for message in known if message not in wanted]
    for message in wanted:
        if not any(known.get(message, "")):
            found.append(f"missing: {message}")
        elif not _fits(known[message], message, code):
            found.append(f"forms, fields or bold differ: {message}")
    return found


def update(code: str) -> None:
    known, catalogue, entries = translations(code), _empty_catalogue(code), io.BytesIO()
    for message, path in source_messages().items():
        catalogue.add(message, known.get(message, ""), locations=[(path, 0)]).flags.clear()
    pofile.write_po(entries, catalogue, width=110, omit_header=True, include_lineno=False)
    (LOCALE_DIR / f"{code}.po").write_bytes(_header(code) + entries.getvalue().rstrip() + b"\n")


if __name__ == "__main__":
    list_wordings.update()
    print("wordings.json:", *list_wordings.problems() or ["complete"], sep="\n  ")
    for language in CODES:
        update(language)
        print(f"{language}:", *problems(language) or ["complete"], sep="\n  ")

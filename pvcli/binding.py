"""From a command's annotations to Typer's flags, and from what was typed to the command's arguments."""

import copy
import functools
import inspect
from collections.abc import Callable
from dataclasses import is_dataclass
from pathlib import Path
from types import UnionType
from typing import Annotated, Any, get_args

from typer import Option

from pvcore.messages import ShamsError
from pvcore.typed import read_number, read_share, read_whole, without_percent, written

_READERS: dict[str, Callable[..., Any]] = {
    "NUMBER": read_number,
    "WHOLE": read_whole,
    "SHARE": read_share,
    "PATH": lambda text, setting: Path(text),
}
_METAVARS = {float: "NUMBER", int: "WHOLE", Path: "PATH", list[Path]: "PATH"}
_HOW_TO_WRITE = "Write a NUMBER as 2500, 2.5 or 2,5, in Latin or Arabic digits, and a SHARE as 1% or 0.01."


def share_option(help: str) -> Any:
    return Option(metavar="SHARE", help=help)


def bound(command: Callable[..., None]) -> Callable[..., None]:
    """Show Typer each dataclass argument as its fields, and hand the command the dataclass."""
    parameters = inspect.signature(command).parameters.values()
    groups: dict[str, Any] = {p.name: p.annotation for p in parameters if is_dataclass(p.annotation)}
    fields = {name: inspect.signature(group).parameters for name, group in groups.items()}
    flat = [
        _with_metavar(field)
        for parameter in parameters
        for field in (fields[parameter.name].values() if parameter.name in groups else [parameter])
    ]
    metavars = {field.name: get_args(field.annotation)[1].metavar for field in flat}

    @functools.wraps(command)
    def run(**typed: Any) -> None:
        values = {name: _read(text, metavars[name], name) for name, text in typed.items()}
        try:
            grouped = {
                name: groups[name](**{field: values.pop(field) for field in fields[name]}) for name in groups
            }
            command(**values, **grouped)
        except ShamsError as error:
            name = (error.setting or "").replace("-", "_")
            if name not in metavars:
                error.setting = None
            elif metavars[name] == "SHARE" and isinstance(typed[name], str):
                _suggest_percent(typed[name], error)
            raise

    run.__signature__ = inspect.Signature(flat)  # type: ignore[attr-defined]
    run.__annotations__ = {field.name: field.annotation for field in flat}
    if "SHARE" in metavars.values():
        run.__doc__ = f"{command.__doc__}\n\n{_HOW_TO_WRITE}"
    return run


def _with_metavar(field: inspect.Parameter) -> inspect.Parameter:
    """It tells the user what to write, and Shams how to read it."""
    annotation, option = get_args(field.annotation)
    kind = get_args(annotation)[0] if isinstance(annotation, UnionType) else annotation
    option = copy.copy(option)
    if kind is not bool:
        option.metavar = option.metavar or _METAVARS.get(kind, "TEXT")
    return field.replace(kind=inspect.Parameter.KEYWORD_ONLY, annotation=Annotated[annotation, option])


def _read(typed: Any, metavar: str | None, name: str) -> Any:
    if isinstance(typed, list):
        return [_read(one, metavar, name) for one in typed]
    if typed is None or metavar not in _READERS:
        return typed
    return _READERS[metavar](str(typed), setting=name.replace("_", "-"))


def _suggest_percent(typed: str, refusal: ShamsError) -> None:
    """A share of 5 that is out of range was most likely meant as 5%."""
    number, (_, is_percent) = read_share(typed), without_percent(typed)
    if not is_percent and 1 <= number <= 100 and refusal.note.values.get("value") == number:
        raise ShamsError(
            "{reason} If you mean {percent}%, write {percent}% or {fraction}.",
            setting=refusal.setting,
            reason=refusal.note,
            percent=written(number),
            fraction=written(number / 100),
        ) from refusal

"""A command line's words to the text of each flag.

Typer declares the flags and lays out the help. Its own parser would word the refusals its own way, and takes
a tenth of a second to import.
"""

from collections.abc import Collection, Iterator
from difflib import get_close_matches
from typing import Any

from typer.core import TyperCommand, TyperGroup

from pvcore.messages import ShamsError

_LEAST_RESEMBLANCE = 0.7


class Commands(TyperGroup):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        flags, first = _flags(self, ctx), next((word for word in args if word != "--"), None)
        if first is None:
            return super().parse_args(ctx, [])
        if first in flags:  # Each prints and exits.
            return super().parse_args(ctx, [first])
        if first not in self.commands:
            known = flags if _is_like_a_flag(first) else self.commands
            hint = _guess(first, known) or f" Start with one of: {', '.join(self.commands)}."
            raise ShamsError("“{word}” is not a command.{hint}", word=first, hint=hint)
        ctx.args = args[args.index(first) :]
        return ctx.args

    def invoke(self, ctx: Any) -> None:
        name, *words = ctx.args
        with self.commands[name].make_context(name, words, parent=ctx) as own:
            own.command.invoke(own)


class Command(TyperCommand):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        given: dict[str, Any] = {}
        for parameter, value in _given(self, ctx, _with_percent_signs(args)):
            is_repeated = parameter.multiple or parameter.nargs == -1
            given[parameter.name] = [*given.get(parameter.name, ()), value] if is_repeated else value
        if "help" in given:
            print(ctx.get_help())
            ctx.exit()
        for one in self.params:
            if one.required and one.name not in given:
                raise ShamsError("This command needs {flag}. {help}", flag=one.opts[0], help=_help(one))
        ctx.params = {one.name: one.default for one in self.params} | given
        return []


def _with_percent_signs(args: list[str]) -> list[str]:
    """The shell makes two words of “0,5 %”."""
    words: list[str] = []
    for word in args:
        if word in ("%", "٪") and words and words[-1][-1:].isdecimal():
            words[-1] += word
        else:
            words.append(word)
    return words


def _flags(command: Any, ctx: Any) -> dict[str, Any]:
    return {
        flag: parameter
        for parameter in command.get_params(ctx)
        for flag in (*parameter.opts, *parameter.secondary_opts)
        if flag.startswith("--")
    }


def _given(command: Command, ctx: Any, args: list[str]) -> Iterator[tuple[Any, str | bool]]:
    """Each parameter that is given, with its text, or whether it is switched on."""
    flags = _flags(command, ctx)
    argument = next((one for one in command.params if one not in flags.values()), None)
    words, are_flags_over = iter(args), False
    last: tuple[str, str] | None = None
    for word in words:
        if word == "--" and not are_flags_over:
            are_flags_over = True
        elif are_flags_over or not _is_like_a_flag(word):
            if argument is None:
                raise _stray(word, last, ctx.command_path)
            yield argument, word
        else:
            flag = word.partition("=")[0]
            if flag not in flags:
                raise _unknown(flag, flags, ctx.command_path)
            value = _value(word, words, flags)
            last = None if value is None else (flag, value)
            yield flags[flag], flag in flags[flag].opts if value is None else value


def _is_like_a_flag(word: str) -> bool:
    return word.startswith("-") and word != "-"


def _value(word: str, rest: Iterator[str], flags: dict[str, Any]) -> str | None:
    flag, has_value, attached = word.partition("=")
    if flags[flag].is_flag:
        if has_value:
            raise ShamsError("This flag takes no value, so give it alone.", setting=flag[2:])
        return None
    value = attached if has_value else next(rest, None)
    if value is None or (not has_value and value.partition("=")[0] in flags):
        raise ShamsError(
            "This flag needs a value after it. {help}", setting=flag[2:], help=_help(flags[flag])
        )
    return value


def _unknown(flag: str, flags: Collection[str], command: str) -> ShamsError:
    return ShamsError(
        "“{flag}” is not a flag of {command}.{hint}",
        flag=flag,
        command=command,
        hint=_guess(flag, flags) or f" “{command} --help” lists them.",
    )


def _stray(word: str, last: tuple[str, str] | None, command: str) -> ShamsError:
    if last is None:
        return ShamsError(
            "“{word}” needs a flag before it. “{command} --help” lists them.",
            word=word,
            command=command,
        )
    flag, value = last
    return ShamsError(
        '“{word}” has no flag of its own. If it goes with “{value}”, use quotes: {flag} "{value} {word}".',
        word=word,
        flag=flag,
        value=value,
    )


def _help(parameter: Any) -> str:
    return parameter.help.partition(" [default")[0]


def _guess(word: str, known: Collection[str]) -> str:
    """Names that start with the word, or else the nearest. Dashes would make all flags look alike."""
    names, bare = {name.lstrip("-"): name for name in known}, word.lstrip("-").lower()
    near = sorted((name for name in names if bare and name.startswith(bare)), key=len)
    near = near or get_close_matches(bare, names, 1, _LEAST_RESEMBLANCE)
    return f" Did you mean {' or '.join(names[name] for name in near[:3])}?" if near else ""

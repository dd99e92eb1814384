"""What the commands that design share: money, the report's cover, and a project's files."""

from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Option

from pvcli.binding import share_option
from pvcore.messages import Note, ShamsError

if TYPE_CHECKING:
    from pvcore.equipment import Economics
    from pvcore.project import Study

Report = Annotated[Path | None, Option(help="Write the report to this HTML file.")]
Lang = Annotated[str, Option(help="The report's language: en, fr or ar.")]
Save = Annotated[Path | None, Option(help="Save the project to this file.")]
_ONCE_DEFAULTS = {
    "module_wp": 200,
    "pv_price": 800,
    "battery_price": 350,
    "charge_eff": 0.95,
    "discharge_eff": 0.95,
}
"""The first release let these pass beside --project, so programs may give them."""


@dataclass
class MoneyFlags:
    currency: Annotated[
        str, Option(help="EUR, USD or DZD. Prices that are not given are restated in it.")
    ] = "EUR"
    project_years: Annotated[int, Option(help="The project's life.")] = 20
    discount_rate: Annotated[float, share_option("A year's, net of inflation.")] = 0.06

    def economics(self) -> "Economics":
        from pvcore.equipment import Economics

        return Economics(
            currency=self.currency.upper(), years=self.project_years, discount_rate=self.discount_rate
        )


@dataclass
class CoverFlags:
    project_name: Annotated[str | None, Option(help="The report's title. [default: the site's name]")] = None
    client: Annotated[str | None, Option(help="The client's name, for the report.")] = None
    company: Annotated[str | None, Option(help="Your company's name, for the report.")] = None
    logo: Annotated[Path | None, Option(help="A PNG or JPEG picture, for the report.")] = None

    def applied(self, study: "Study") -> "Study":
        from pvcore.tables.containers import read_files

        given: dict[str, Any] = {
            "project": self.project_name,
            "client": self.client,
            "company": self.company,
            "logo": read_files([self.logo], setting="logo")[0][1] if self.logo else None,
        }
        changes = {name: value for name, value in given.items() if value is not None}
        return replace(study, cover=replace(study.cover, **changes))


def passed_over(*groups: Any) -> list[Note]:
    """A project holds the whole study, so the flags for one are refused."""
    flags = []
    for group in groups:
        for field in fields(group):
            value, flag = getattr(group, field.name), field.name.replace("_", "-")
            if value not in (field.default, _ONCE_DEFAULTS.get(field.name)):
                raise ShamsError(
                    "A project holds the whole study, so this flag cannot go with --project.", setting=flag
                )
            flags += [f"--{flag}"] if value != field.default else []
    return [Note("The project's own figures stand, in place of: {flags}.", flags=flags)] if flags else []


def require_own_files(outputs: dict[str, Path | None], inputs: list[Path], project: Path | None) -> None:
    """No output is written over an input or over another, though a project may be saved over itself."""
    written: list[Path] = []
    for setting, path in outputs.items():
        if path is None:
            continue
        others = [*inputs, *written, *([project] if project and setting != "save" else [])]
        if any(_is_same(path, other) for other in others):
            raise ShamsError(
                "{name} is one of the inputs, or of the other outputs. Choose another name.",
                setting=setting,
                name=str(path),
            )
        written.append(path)


def _is_same(path: Path, other: Path) -> bool:
    try:
        return path.samefile(other)
    except OSError:
        return path.absolute() == other.absolute()

"""A table of appliances as it is being typed, in which a row may be half filled or wrong."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from pvcore.messages import Note, ShamsError
from pvcore.system import Appliance
from pvui.kit.typed import as_typed, read_number, whole

NUMBERS = {
    "power_w": Note("Power (W)"),
    "count": Note("Number"),
    "hours": Note("Hours a day"),
    "from_h": Note("From (hour)"),
    "to_h": Note("To (hour)"),
    "first_month": Note("First month"),
    "last_month": Note("Last month"),
    "start_multiple": Note("Start (×)"),
}
_WHOLE = ("count", "first_month", "last_month")
_BLANK = Appliance("", 0, 1, 0)


@dataclass
class Row:
    """``counted`` is the last whole appliance that it was. ``typed`` are the cells that differ from that."""

    id: int
    counted: Appliance | None = None
    typed: dict[str, str] = field(default_factory=dict)
    problem: Note | None = None
    at_fault: str | None = None

    @property
    def cells(self) -> dict[str, str]:
        values = asdict(self.counted or _BLANK)
        cells = {name: as_typed(values[name]) for name in NUMBERS}
        cells |= {"name": values["name"], "dc": "dc" if values["dc"] else "ac"}
        return cells | ({} if self.counted else {"power_w": "", "hours": ""}) | self.typed

    def enter(self, name: str, text: str) -> None:
        self.typed[name] = text
        try:
            self.counted = self._appliance()
        except ShamsError as error:
            self.problem = error.note
        else:
            self.typed, self.problem = {}, None

    def _appliance(self) -> Appliance:
        cells, numbers = self.cells, dict[str, Any]()
        for name, label in NUMBERS.items():
            self.at_fault = name
            if (value := read_number(cells[name])) is None:
                raise ShamsError("Fill in “{field}”, and this row will count.", field=label)
            numbers[name] = whole(value) if name in _WHOLE else value
        self.at_fault = None
        return Appliance(cells["name"], **numbers, dc=cells["dc"] == "dc")


@dataclass
class Drafts:
    """``appliances`` are those that the study was last known to hold."""

    rows: list[Row] = field(default_factory=list)
    appliances: tuple[Appliance, ...] = ()
    last_id: int = 0

    @property
    def counted(self) -> tuple[Appliance, ...]:
        return tuple(row.counted for row in self.rows if row.counted)

    def add(self, appliance: Appliance | None = None) -> None:
        self.last_id += 1
        self.rows.append(Row(self.last_id, appliance))

    def remove(self, row_id: int) -> None:
        self.rows = [row for row in self.rows if row.id != row_id]

    def follow(self, appliances: Sequence[Appliance]) -> None:
        """The table was replaced, or translated. A half-filled row is in no study, so it stays."""
        if tuple(appliances) != self.appliances:
            half_filled = [row for row in self.rows if row.typed and not row.counted]
            self.rows, self.appliances = [], tuple(appliances)
            for appliance in appliances:
                self.add(appliance)
            self.rows += half_filled

    def revert(self) -> None:
        """To what the study holds."""
        appliances, self.rows, self.appliances = self.appliances, [], ()
        self.follow(appliances)

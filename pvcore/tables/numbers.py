"""A column of text to numbers, whatever its decimal mark and thousands separator."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from pvcore.arrays import Floats, Ints, Mask
from pvcore.messages import ShamsError
from pvcore.tables.vocabulary import Unit, UnitFinder

NUMBER = re.compile(
    r"""(?P<sign>[-+(]?) [ ]?
    (?P<digits> \d{1,3} (?:[ '’]\d{3})+ (?:[.,]\d*)?   # 1 234,5 or 1'234.5
              | [.,]? \d [\d.,]* )                     # 1,234.5 or .5
    (?P<exponent>[eE][-+]?\d+)?
    (?P<minus>[-)]?)                                   # 12- or (12), as in accounts
    [ ]? (?P<unit> (?:[^\W\d_]|[%°]) [^\d;,:]{0,12} 2? )?
    """,
    re.VERBOSE,
)
BLANK = re.compile(
    r"""[-–—_*./? ]*
    | [-+]? (?: nan | na | n/a | \#n/a | n\.?d\.? | null | none | inf | infinity | missing
             | unknown | unavailable )
    """,
    re.IGNORECASE | re.VERBOSE,
)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_OTHER_MARK = {".": ",", ",": "."}
_LARGEST = 1e30
DECIMAL_MARKS = {"point": ".", "comma": ","}


@dataclass(frozen=True)
class Numbers:
    values: Floats
    unreadable: Mask
    """Cells that hold something other than a number or a usual word for none."""
    unit_name: str | None = None
    """Of the unit written in the cells themselves."""


def decimal_mark(digits: str) -> str | None:
    """The decimal mark that this number proves, if it proves one."""
    last = max(digits.rfind("."), digits.rfind(","))
    if last < 0 or _EITHER_WAY.fullmatch(digits):
        return None
    mark = digits[last]
    return mark if digits.count(mark) == 1 else _OTHER_MARK[mark]


def usual_mark(texts: list[str]) -> str | None:
    """The decimal mark that most of these prove."""
    proofs = Counter(decimal_mark(match["digits"]) for text in texts if (match := NUMBER.fullmatch(text)))
    del proofs[None]
    return proofs.most_common(1)[0][0] if proofs else None


def unmistakable(number: str) -> str:
    """A program's number, with a fourth decimal that keeps 1.234 from being taken for a thousand."""
    return number + "0" if number[-4:-3] == "." and number[-3:].isdecimal() else number


def parse_cell(text: str, mark: str | None = None) -> float | None:
    """None if it is no number, or its comma could be either mark and the decimal ``mark`` is not known."""
    match = NUMBER.fullmatch(text)
    if match and match["exponent"] and (own := re.search("[.,]", match["digits"])):
        mark = own[0]
    if not match or (not mark and "," in text and _EITHER_WAY.fullmatch(match["digits"])):
        return None
    return _value(match, mark or ".")


def plain_numbers(blocks: Iterable[pa.StringArray], count: int) -> Numbers | None:
    """The quick way, for a column with decimal points. None if any cell is more than a number or empty."""
    values, filled = np.empty(count), 0
    for block in blocks:
        is_empty = pc.equal(block, "")
        try:
            floats = pc.cast(
                pc.if_else(is_empty, "nan", block) if is_empty.true_count else block, pa.float64()
            )
        except pa.ArrowInvalid:
            return None
        own = floats.to_numpy()
        values[filled : filled + len(own)] = np.where(np.abs(own) < _LARGEST, own, np.nan)
        filled += len(own)
    return Numbers(values, np.zeros(count, bool))


def parse_numbers(
    texts: list[str], rows: Ints, file_mark: str | None, decimal: str | None, unit_in: UnitFinder
) -> Numbers:
    """``rows`` are places among the different ``texts``. ``file_mark`` is what the other columns suggest."""
    matches = [NUMBER.fullmatch(text) for text in texts]
    mark = (
        DECIMAL_MARKS.get(decimal or "")
        or usual_mark(texts)
        or _mark_by_size([m["digits"] for m in matches if m], file_mark)
    )
    suffixes = {match["unit"] for match in matches if match and match["unit"]}
    units = {suffix: unit_in(suffix) for suffix in suffixes}
    named = Counter(units[m["unit"]] for m in matches if m and m["unit"] and units[m["unit"]])
    unit = named.most_common(1)[0][0] if 2 * named.total() > sum(map(bool, matches)) else None
    values = np.array(
        [_value(match, mark) * _factor(match, units, unit) if match else np.nan for match in matches]
    )
    values[~(np.abs(values) < _LARGEST)] = np.nan
    unreadable = np.isnan(values) & ~np.array([bool(BLANK.fullmatch(text)) for text in texts])
    return Numbers(values[rows], unreadable[rows], unit.name if unit else None)


def _mark_by_size(all_digits: list[str], file_mark: str | None) -> str:
    """Every marked number reads either way, as 1,234 does. Hundreds beside it show that it is a thousand."""
    marked = [digits for digits in all_digits if _EITHER_WAY.fullmatch(digits)]
    if not marked:
        return "."
    mark, largest = marked[0][-4], max(int(digits[:-4]) for digits in marked)
    plain = [
        int(digits) for digits in all_digits if digits.isdigit() and len(digits) == 3 and digits != "999"
    ]
    if len(plain) > 1 and min(plain) > largest + 1:
        return _OTHER_MARK[mark]
    if file_mark or mark == ".":
        return file_mark or "."
    raise ShamsError(
        "In “{example}”, is the comma a decimal mark? Answer comma if it is, and point if it marks "
        "thousands.",
        setting="decimal",
        choices=("comma", "point"),
        example=marked[0],
    )


def _value(match: re.Match[str], mark: str) -> float:
    """``mark`` is the decimal mark, unless the number proves otherwise. NaN if its groups are not threes."""
    digits = re.sub("[ '’]", "", match["digits"])
    mark = decimal_mark(match["digits"]) or mark
    whole, _, fraction = digits.partition(mark)
    if not re.fullmatch(r"\d*|\d{1,3}(?:[.,]\d{3})+", whole) or not re.fullmatch(r"\d*", fraction):
        return np.nan
    value = float(f"0{re.sub('[.,]', '', whole)}.{fraction}0{match['exponent'] or ''}")
    return -value if match["sign"] in ("-", "(") or match["minus"] == "-" else value


def _factor(match: re.Match[str], units: dict[str, Unit | None], common: Unit | None) -> float:
    """An export may write 950 W on one row and 1.2 kW on the next. Any other word spoils its cell."""
    if not match["unit"]:
        return 1.0
    unit = units[match["unit"]]
    if unit and common and unit.kind == common.kind:
        return unit.si / common.si
    return 1.0 if unit and not common else np.nan

"""How large a file may be."""

from pvcore.messages import Note, Plural, ShamsError

MOST_BYTES = 500_000_000
MOST_ROWS = 20_000_000
MOST_COLUMNS = 2_000
MOST_JSON_BYTES, MOST_JSON_VALUES, DEEPEST_JSON = 50_000_000, 3_000_000, 20


def too_large(name: str) -> ShamsError:
    return ShamsError(
        Plural(
            "{name} is too large. Shams reads up to {megabytes} MB once unpacked, {rows:,} row and "
            "{columns}. Keep only the columns that are needed, or average to a longer step.",
            "{name} is too large. Shams reads up to {megabytes} MB once unpacked, {rows:,} rows and "
            "{columns}. Keep only the columns that are needed, or average to a longer step.",
            by="rows",
        ),
        setting="file",
        name=name,
        megabytes=MOST_BYTES // 10**6,
        rows=MOST_ROWS,
        columns=Note(Plural("{count:,} column", "{count:,} columns"), count=MOST_COLUMNS),
    )

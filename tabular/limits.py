"""How much one file may hold. docs/limits.md lists these figures."""

from tabular.errors import TableError

MB = 1024 * 1024

FILE_BYTES = 200 * MB
UNPACKED_BYTES = 500 * MB
# Real tables pack to a tenth or a thirtieth of their size. Small files may pack as they like.
SWELLING = 200
SWELLING_FROM_BYTES = 10 * MB
ZIP_MEMBERS = 1_000
ROWS = 2_000_000
COLUMNS = 2_000
CELLS = 30_000_000
WORKBOOK_SECONDS = 120
WORKBOOK_MEMORY_BYTES = 2_048 * MB
# A heading row must be among this many first rows.
HEAD_ROWS = 100


def too_large() -> str:
    return f"The file is over {FILE_BYTES // MB} MB. Split it up."


def check_size(rows: int, cells: int) -> None:
    if rows > ROWS or cells > CELLS:
        raise TableError(
            f"The file has more than {ROWS:,} rows or {CELLS:,} cells. Split it into smaller files."
        )

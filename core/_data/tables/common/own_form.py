"""What the writer and the reader of Ostan's weekly form agree on. Forms are kept, so these cannot change."""

from .cell import Cell

WEEK_HEADER = "تاریخ پایان هفته"
DEFINITION = "تعریف:"  # in a header, it starts the line that says what to count


def without_definitions(row: tuple[Cell, ...]) -> tuple[Cell, ...]:
    """Return the form's header with only the names of its columns. Any other row stays as it is."""
    if WEEK_HEADER not in row:
        return row
    return tuple(cell.partition(f" {DEFINITION} ")[0] if isinstance(cell, str) else cell for cell in row)

"""The columns of a table that was taken in, and what each was found to mean."""

from .parameter import Record


class FormColumn(Record):
    name: str  # its header, in one spelling
    kind: str = ""  # the role that its header and cells suggest, "numbers" for other numbers, empty for notes
    meaning: str = ""  # the role that the reader settled on, if the numbers could have given another
    is_used: bool | None = None  # whether it was chosen among the columns of its measure
    is_cumulative: bool | None = None  # None if its places differed, or if it gave no counts


class Form(Record):
    table: str  # as it is named in answers
    columns: tuple[FormColumn, ...]

"""What the reader doubts in a table. It holds no words: `_data/tables/common/issues.py` has them."""

from enum import StrEnum, auto

from .parameter import Day, Record


class Code(StrEnum):
    """Projects save these values, so none may change."""

    NOT_COME_YET = auto()
    NOT_A_NUMBER = auto()
    NOTE_ON_NEWEST = auto()
    FEWER_REPORTS = auto()
    RISE_LEFT_OUT = auto()
    OPEN_STAYS = auto()
    ONE_GROUP = auto()
    SOME_AGES = auto()
    SAYS_RATES = auto()
    NO_MEASURE = auto()
    DAILY_FIGURE = auto()
    MOVING_MEAN = auto()
    # These are about the header of a column that was used.
    HEADER_OF_RATES = auto()
    HEADER_INCLUDES_ICU = auto()
    HEADER_OF_SOME = auto()
    HEADER_OF_ALL_DOSES = auto()
    HEADER_UNKNOWN = auto()
    HEADER_OF_ICU_ENTRIES = auto()
    # These say why a column was not used.
    UNUSED_PART = auto()
    UNUSED_NOT_PREFERRED = auto()
    UNUSED_INCLUDED = auto()
    UNUSED_ALL_CAUSES = auto()
    UNUSED_OTHER_DISEASE = auto()
    UNUSED_NO_DISEASE = auto()
    # Formats 3 and 4 saved finished sentences.
    SAVED_TEXT = auto()


class Issue(Record):
    """A code with the facts that it needs. Every text is the user's own, as the table has it."""

    code: Code
    measure: str = ""  # whose counts are in doubt; empty for all
    place: str = ""  # whose counts are in doubt; empty for all
    sheet: str = ""
    row: int = 0  # as a spreadsheet shows it
    column: str = ""  # its header
    other: str = ""  # the header of the column that was used instead
    text: str = ""  # of a cell or a title
    items: tuple[str, ...] = ()  # words of a header, or age groups
    day: Day | None = None
    count: float = 0
    limit: float = 0  # with which the count was compared

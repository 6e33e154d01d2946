"""Opening a project of format 3 or 4, which saved a table's doubts as finished sentences."""

import re
from typing import Any

from core._basics.issue import Code, Issue
from core._basics.text import visible

from .stored import StoredDataset, dataset_from

# These are the released wordings. They must not follow later changes to the sentence or its translation.
_NOT_COME_YET = re.compile(
    r"As read, the counts run until .+, which has not come yet\."
    r"|با این خوانش، آمار تا .+ ادامه دارد که هنوز نرسیده است\."
)


def _table(old: dict[str, Any]) -> dict[str, Any]:
    table = dict(old)
    sentences, unread = table.pop("doubts", ()), dict(table.pop("unread", {}))
    if not isinstance(sentences, list | tuple):
        raise TypeError("doubts")

    def issue(sentence: str) -> Issue:
        # The day in the sentence was the table's last, so no date is read from the words.
        if _NOT_COME_YET.fullmatch(visible(sentence)) and (
            span := dataset_from(StoredDataset.model_validate(table)).span
        ):
            return Issue(code=Code.NOT_COME_YET, day=span[1])
        return Issue(code=Code.SAVED_TEXT, text=sentence)

    return table | {
        "doubts": [issue(sentence) for sentence in sentences],
        "unread": {place: Issue(code=Code.SAVED_TEXT, text=text) for place, text in unread.items()},
    }


def as_format_5(old: dict[str, Any]) -> dict[str, Any]:
    outbreaks = [each | {"datasets": list(map(_table, each["datasets"]))} for each in old["outbreaks"]]
    return old | {"format": 5, "outbreaks": outbreaks}

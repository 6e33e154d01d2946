"""A time with an offset from UTC belongs to the day that it was in Tehran."""

import re
from datetime import date, datetime, time, timedelta

from core._basics.calendar import split_date
from core._basics.text import latin_digits

_ZONED_TIME = re.compile(
    r"(?P<lead>[t ,])(?P<hour>\d\d?):(?P<minute>\d\d)(?P<seconds>:\d\d(?:[.,]\d+)?)? ?(?P<half>[ap]m)? ?"
    r"(?P<utc>z|utc|gmt)?(?:(?P<sign>[-+])(?P<hours>\d\d?):?(?P<minutes>\d\d)?)?(?: \(.*\))?$"
)
_STANDARD_TIME = timedelta(hours=3, minutes=30)
# Iran's clocks were an hour ahead from 2 Farvardin to 30 Shahrivar, in these Solar Hijri years.
_SUMMER_TIME_YEARS = {*range(1370, 1385), *range(1387, 1402)}
_SUMMER_BEGINS, _SUMMER_ENDS = (1, 2), (6, 30)
_LARGEST_OFFSET = timedelta(hours=14)


def day_in_tehran(day: date, text: str) -> date:
    """`day` is the date that is written in `text`. It stands if the text gives no time with an offset."""
    found = _ZONED_TIME.search(latin_digits(text).lower()) if ":" in text else None
    if not found or not (found["utc"] or found["sign"]):
        return day
    if found["sign"] == "-" and not (found["utc"] or found["seconds"] or found["lead"] == "t"):
        return day  # 08:00-14:00 is a shift
    offset = timedelta(hours=int(found["hours"] or 0), minutes=int(found["minutes"] or 0))
    if offset > _LARGEST_OFFSET:
        return day
    hour = int(found["hour"])
    if found["half"]:
        hour = hour % 12 + (12 if found["half"] == "pm" else 0)
    written = datetime.combine(day, time()) + timedelta(hours=hour, minutes=int(found["minute"]))
    local = written + (offset if found["sign"] == "-" else -offset) + _STANDARD_TIME
    year, month, day_of_month = split_date(local.date(), "solar")
    if year in _SUMMER_TIME_YEARS and _SUMMER_BEGINS <= (month, day_of_month) <= _SUMMER_ENDS:
        local += timedelta(hours=1)
    return local.date()

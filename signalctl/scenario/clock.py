"""Times of day as people write them."""

import re

DAY_S = 86_400
HOUR_S = 3_600
_CLOCK = re.compile(
    r"(?P<hour>\d{1,3})(?:[:.h](?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d)(?:[.,]0+)?)?)?"
    r"\s*(?:(?P<half>[ap])\.?\s?(?:m\.?)?)?",
    re.IGNORECASE,
)


def parse_clock(text: str) -> int:
    """Seconds after midnight of "07:00", "7:00:30", "7:00 AM" or "7 pm"."""
    match = _CLOCK.fullmatch(text.strip())
    if match is None or not (match["minute"] or match["half"]):
        raise ValueError(f"'{text}' is not a time of day such as 07:00 or 7:00 AM")
    hour = int(match["hour"])
    if match["half"]:
        if hour > 12:
            raise ValueError(f"'{text}' mixes the 24-hour clock with AM or PM")
        hour = hour % 12 + (12 if match["half"].lower() == "p" else 0)
    return hour * HOUR_S + int(match["minute"] or 0) * 60 + int(match["second"] or 0)


def format_clock(time_s: int) -> str:
    """As "07:00", with seconds only where there are some."""
    hours, minutes, seconds = time_s // HOUR_S, time_s // 60 % 60, time_s % 60
    return f"{hours:02}:{minutes:02}" + (f":{seconds:02}" if seconds else "")

"""Tells which strings spell a temporal or a point, as Neo4j's exports write them."""

import re

from .._temporal import DURATION, Instant

# 29 February is left to the calendar.
_DATE = r"""(?:\d{4}|[-+]\d{4,9})-(?: (?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])
                                    | (?:0[13-9]|1[0-2])-(?:29|30) | (?:0[13578]|1[02])-31 )"""
_TIME = r"(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?"
_OFFSET = r"(?:Z|[-+](?:0\d|1[0-7]):[0-5]\d(?::[0-5]\d)?|[-+]18:00)"

WKT = re.compile(r"SRID=(\d+);\s*POINT\s*(?:Z\s*)?\(\s*(\S+)\s+(\S+?)(?:\s+(\S+?))?\s*\)")
# One match tells a kind, which matters when every row has a date.
PATTERNS = {
    kind: re.compile(pattern, re.VERBOSE | re.ASCII)
    for kind, pattern in {
        "date": _DATE,
        "datetime": rf"{_DATE}T{_TIME}{_OFFSET}(?:\[[-+\w/]+\])?",
        "localdatetime": f"{_DATE}T{_TIME}",
        "time": _TIME + _OFFSET,
        "localtime": _TIME,
    }.items()
} | {"duration": DURATION, "point": WKT}


def apparent_kind(text: str) -> str | None:
    for kind, pattern in PATTERNS.items():
        if pattern.fullmatch(text):
            return kind
    try:
        return Instant.parse(text).kind if "-02-29" in text else None
    except ValueError:
        return None

"""Instants and durations: their ISO 8601 text, and the Python classes that hold them exactly."""

import contextlib
import datetime as dt
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any
from zoneinfo import ZoneInfo

import neo4j.time
import pytz

BILLION = 10**9
SECONDS_PER_DAY = 86_400
INSTANT_KINDS = ("date", "localtime", "time", "localdatetime", "datetime")
NATIVE_INSTANTS = (dt.date, dt.time, neo4j.time.Date, neo4j.time.Time, neo4j.time.DateTime)

_EPOCH = dt.date(1970, 1, 1).toordinal()
# The calendar repeats after this many days, which lets `date` serve for any year.
_DAYS_PER_400_YEARS = 146_097

_INSTANT = re.compile(
    r"""(?: (\d{4}|[-+]\d{4,9}) - (\d\d) - (\d\d) (?: T(?=.) | \Z) )?
        (?: ([01]\d|2[0-3]) : ([0-5]\d) (?: : ([0-5]\d) (?: \. (\d{1,9}) )? )?
            (?: (Z | [-+](?:0\d|1[0-8]):[0-5]\d(?::[0-5]\d)?) (?: \[ ([-+\w/]+) \] )? )? )?""",
    re.VERBOSE | re.ASCII,
)
DURATION = re.compile(
    r"""P(?=.) (?:(-?\d+)Y)? (?:(-?\d+)M)? (?:(-?\d+)W)? (?:(-?\d+)D)?
        (?: T(?=.) (?:(-?\d+)H)? (?:(-?\d+)M)? (?: (-?)(\d+) (?:\.(\d{1,9}))? S )? )?""",
    re.VERBOSE | re.ASCII,
)


class _PinnedZone(dt.tzinfo):
    """A zone's name with a stored offset, for where Python's rules give another or have none."""

    def __init__(self, key: str, offset: dt.timedelta) -> None:
        self.key = key
        self._offset = offset

    def __getinitargs__(self) -> tuple[str, dt.timedelta]:
        return self.key, self._offset

    def __repr__(self) -> str:
        return f"<{self.key} at {dt.timezone(self._offset)}>"

    def utcoffset(self, _: dt.datetime | None) -> dt.timedelta:
        return self._offset

    def dst(self, _: dt.datetime | None) -> dt.timedelta:
        return dt.timedelta(0)

    def tzname(self, _: dt.datetime | None) -> str:
        return self.key


@dataclass(frozen=True)
class Instant:
    """Any date, time or datetime, by its wall clock.

    Reading gives one only for a year outside 1 to 9999, which no other class holds.
    """

    days: int | None  # since 1970
    nanoseconds: int | None = None  # since midnight
    offset: int | None = None  # seconds east
    zone: str | None = None

    @property
    def kind(self) -> str:
        if self.nanoseconds is None:
            return "date"
        local = "local" if self.offset is None else ""
        return local + ("time" if self.days is None else "datetime")

    @classmethod
    def parse(cls, text: str) -> "Instant":
        """Reads ISO 8601's extended format."""
        match = _INSTANT.fullmatch(text)
        if not match or not text or (match[9] and not match[1]):
            raise ValueError(f"not a date or a time: {text!r}")
        year, month, day, hour, minute, second, fraction, offset, zone = match.groups()
        days = nanoseconds = None
        if year:
            cycles, rest = divmod(int(year) - 1, 400)
            ordinal = dt.date(rest + 1, int(month), int(day)).toordinal()
            days = ordinal + cycles * _DAYS_PER_400_YEARS - _EPOCH
        if hour:
            nanoseconds = _seconds(hour, minute, second or "0") * BILLION + _nanos(fraction)
        east = None
        if offset:
            east = 0 if offset == "Z" else _seconds(*offset[1:].split(":")) * int(f"{offset[0]}1")
        return cls(days, nanoseconds, east, zone)

    @classmethod
    def of(cls, value: Any) -> "Instant":
        """Takes any of NATIVE_INSTANTS."""
        days = value.toordinal() - _EPOCH if hasattr(value, "year") else None
        if not hasattr(value, "hour"):
            return cls(days)
        if isinstance(value, dt.datetime | dt.time):
            # pandas' Timestamp counts nanoseconds past the microsecond.
            fraction = value.microsecond * 1000 + getattr(value, "nanosecond", 0)
            offset = value.utcoffset()
        else:
            fraction, offset = value.nanosecond, value.to_native().utcoffset()
        nanoseconds = _seconds(value.hour, value.minute, value.second) * BILLION + fraction
        if value.tzinfo is None:
            return cls(days, nanoseconds)
        if offset is None or offset.microseconds:
            raise ValueError(f"{value!r} has no offset of whole seconds")
        zone = None if days is None else _name_of(value.tzinfo)
        return cls(days, nanoseconds, int(offset.total_seconds()), zone)

    def to_python(self) -> Any:
        """The standard library's class if that is exact, else the Neo4j driver's, else itself."""
        date = None
        if self.days is not None:
            if not 1 <= self.days + _EPOCH <= dt.date.max.toordinal():
                return self
            date = dt.date.fromordinal(self.days + _EPOCH)
        if self.nanoseconds is None:
            return date

        seconds, fraction = divmod(self.nanoseconds, BILLION)
        clock, (micros, rest) = _clock(seconds), divmod(fraction, 1000)
        zone = None if self.offset is None else dt.timezone(dt.timedelta(seconds=self.offset))
        if date is None:
            return (
                neo4j.time.Time(*clock, fraction, zone) if rest else dt.time(*clock, micros, zone)
            )
        moment = dt.datetime.combine(date, dt.time(*clock, micros, zone))
        if self.zone:
            # The driver's classes go with pytz; ZoneInfo's C code can crash on them.
            moment = _in_zone(moment, self.zone, pytz.timezone if rest else ZoneInfo)
        if rest:
            return neo4j.time.DateTime(
                date.year, date.month, date.day, *clock, fraction, moment.tzinfo
            )
        return moment

    def __str__(self) -> str:
        parts = []
        if self.days is not None:
            cycles, rest = divmod(self.days + _EPOCH - 1, _DAYS_PER_400_YEARS)
            date = dt.date.fromordinal(rest + 1)
            year = date.year + 400 * cycles
            digits = f"{year:04}" if 0 <= year <= 9999 else f"{year:+05}"
            parts.append(f"{digits}-{date.month:02}-{date.day:02}")
        if self.nanoseconds is not None:
            seconds, fraction = divmod(self.nanoseconds, BILLION)
            time = _clock_text(seconds, with_seconds=bool(fraction))
            if fraction:
                time += f".{fraction:09}".removesuffix("000").removesuffix("000")
            if self.offset == 0:
                time += "Z"
            elif self.offset is not None:
                time += ("-" if self.offset < 0 else "+") + _clock_text(abs(self.offset))
            parts.append(f"{time}[{self.zone}]" if self.zone else time)
        return "T".join(parts)


def _in_zone(moment: dt.datetime, name: str, find: Callable[[str], dt.tzinfo]) -> dt.datetime:
    """The same wall clock and offset, under the zone's name."""
    offset = moment.utcoffset() or dt.timedelta(0)
    with contextlib.suppress(KeyError, ValueError, OSError, OverflowError):
        ruled = moment.astimezone(find(name))
        if ruled.utcoffset() == offset and _name_of(ruled.tzinfo) == name:
            return ruled
    return moment.replace(tzinfo=_PinnedZone(name, offset))


def _name_of(zone: dt.tzinfo | None) -> str | None:
    """zoneinfo and pytz have a word each for it."""
    return getattr(zone, "key", None) or getattr(zone, "zone", None)


def _seconds(hour: str | int, minute: str | int, second: str | int = 0) -> int:
    return int(hour) * 3600 + int(minute) * 60 + int(second)


def _nanos(fraction: str | None) -> int:
    return int(fraction.ljust(9, "0")) if fraction else 0


def _clock(seconds: int) -> tuple[int, int, int]:
    return seconds // 3600, seconds // 60 % 60, seconds % 60


def _clock_text(seconds: int, *, with_seconds: bool = False) -> str:
    hour, minute, second = _clock(seconds)
    return f"{hour:02}:{minute:02}" + (f":{second:02}" if second or with_seconds else "")


class Duration(neo4j.time.Duration):
    """The Neo4j driver's duration.  `timedelta` has no months, and takes 24 hours for a day."""

    def __new__(cls, *parts: Any, **named: Any) -> "Duration":
        # Django copies each tuple in a filter by calling its class with an iterator.
        if parts and isinstance(parts[0], Iterator):
            return tuple.__new__(cls, parts[0])
        return tuple.__new__(cls, neo4j.time.Duration(*parts, **named))


def duration_parts(duration: neo4j.time.Duration | dt.timedelta) -> tuple[int, int, int]:
    """Months, days and nanoseconds."""
    if isinstance(duration, neo4j.time.Duration):
        return duration.months, duration.days, duration.seconds * BILLION + duration.nanoseconds
    return 0, duration.days, duration.seconds * BILLION + duration.microseconds * 1000


def parse_duration(text: str) -> Duration:
    match = DURATION.fullmatch(text)
    if not match:
        raise ValueError(f"not a duration: {text!r}")
    years, months, weeks, days, hours, minutes = (int(part or 0) for part in match.groups()[:6])
    nanoseconds = int(match[8] or 0) * BILLION + _nanos(match[9])
    nanoseconds *= -1 if match[7] else 1
    return Duration(years, months, weeks, days, hours, minutes, nanoseconds=nanoseconds)


def duration_text(duration: neo4j.time.Duration | dt.timedelta) -> str:
    def counts(total: int, units: str, amounts: tuple[int, ...]) -> str:
        sign = "-" if total < 0 else ""
        return "".join(f"{sign}{n}{unit}" for n, unit in zip(amounts, units, strict=True) if n)

    months, days, nanoseconds = duration_parts(duration)
    seconds, fraction = divmod(abs(nanoseconds), BILLION)
    *hours_and_minutes, second = _clock(seconds)
    date = counts(months, "YM", divmod(abs(months), 12)) + counts(days, "D", (abs(days),))
    time = counts(nanoseconds, "HM", tuple(hours_and_minutes))
    if second or fraction or not date + time:
        digits = f"{second}.{fraction:09}".rstrip("0").removesuffix(".")
        time += f"{'-' if nanoseconds < 0 else ''}{digits}S"
    return f"P{date}T{time}" if time else f"P{date}"


def parse_temporal(text: str) -> Instant | Duration:
    return parse_duration(text) if text.startswith("P") else Instant.parse(text)

from __future__ import annotations

import re
from calendar import monthrange
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from typing import Self, overload

from .date_time import DateTime

_TEXT = re.compile(
    r"P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d{1,9}))?S)?)?",
    re.ASCII,
)
_SECOND = 10**9


@dataclass(frozen=True, kw_only=True)
class Duration:
    """A calendar duration. TypeDB keeps its parts apart: a month is not 30 days, nor a day 24 hours."""

    months: int = 0
    days: int = 0
    nanoseconds: int = 0

    def __post_init__(self) -> None:
        parts = (self.months, self.days, self.nanoseconds)
        if any(type(part) is not int or part < 0 for part in parts):
            raise ValueError("the parts of a duration are whole numbers, and cannot be negative")
        if max(self.months, self.days) >= 2**32 or self.nanoseconds >= 2**64:
            raise ValueError("the duration is too long for TypeDB")

    @classmethod
    def parse(cls, text: str) -> Self:
        """Reads ISO 8601 text, such as `P1Y2M3DT4H`."""
        parts = _TEXT.fullmatch(text)
        if not parts:
            raise ValueError(f'expected a duration such as "P1M2DT3H", which cannot be negative, got {text!r}')
        *whole, fraction = parts.groups("0")
        years, months, weeks, days, hours, minutes, seconds = map(int, whole)
        nanoseconds = (hours * 3600 + minutes * 60 + seconds) * _SECOND + int(fraction.ljust(9, "0"))
        return cls(months=years * 12 + months, days=weeks * 7 + days, nanoseconds=nanoseconds)

    @classmethod
    def of(cls, delta: timedelta) -> Self:
        return cls(days=delta.days, nanoseconds=delta.seconds * _SECOND + delta.microseconds * 1000)

    def to_timedelta(self) -> timedelta:
        """Raises a ValueError when a `timedelta` could not hold it exactly."""
        if self.months or self.nanoseconds % 1000:
            raise ValueError(f"a timedelta holds neither months nor nanoseconds, so it cannot hold {self}")
        return timedelta(days=self.days, microseconds=self.nanoseconds // 1000)

    @overload
    def __add__(self, other: Duration) -> Duration: ...
    @overload
    def __add__(self, other: datetime) -> DateTime: ...
    @overload
    def __add__(self, other: date) -> date: ...
    def __add__(self, other: object) -> Duration | date:
        """Adds part by part, or moves a date or a time on: by the months, then the days, then the rest."""
        if isinstance(other, Duration):
            months, days = self.months + other.months, self.days + other.days
            return Duration(months=months, days=days, nanoseconds=self.nanoseconds + other.nanoseconds)
        return self._move(other, 1) if isinstance(other, date) else NotImplemented

    __radd__ = __add__

    @overload
    def __rsub__(self, other: datetime) -> DateTime: ...
    @overload
    def __rsub__(self, other: date) -> date: ...
    def __rsub__(self, other: object) -> date:
        return self._move(other, -1) if isinstance(other, date) else NotImplemented

    def _move(self, start: date, sign: int) -> date:
        year, month = divmod(start.year * 12 + start.month - 1 + sign * self.months, 12)
        # A day that the month lacks becomes its last.
        day = date(year, month + 1, min(start.day, monthrange(year, month + 1)[1])) + timedelta(days=sign * self.days)
        if not isinstance(start, datetime):
            if self.nanoseconds:
                raise ValueError(f"a date has no time of day, so it cannot be moved by {self}")
            return day
        microseconds, nanosecond = divmod(DateTime.of(start).nanosecond + sign * self.nanoseconds, 1000)
        time, elapsed = datetime.combine(day, start.timetz()), timedelta(microseconds=microseconds)
        # Days keep the time on the wall across a clock change, and hours do not.
        moved = (time.astimezone(UTC) + elapsed).astimezone(time.tzinfo) if time.tzinfo else time + elapsed
        return DateTime.of(moved, nanosecond)

    def __str__(self) -> str:
        seconds, fraction = divmod(self.nanoseconds, _SECOND)
        calendar = _units(Y=self.months // 12, M=self.months % 12, D=self.days)
        clock = _units(H=seconds // 3600, M=seconds // 60 % 60)
        if seconds % 60 or fraction or not (calendar or clock):
            clock += f"{seconds % 60}.{fraction:09}".rstrip("0").removesuffix(".") + "S"
        return f"P{calendar}T{clock}" if clock else f"P{calendar}"


def _units(**amounts: int) -> str:
    return "".join(f"{amount}{unit}" for unit, amount in amounts.items() if amount)

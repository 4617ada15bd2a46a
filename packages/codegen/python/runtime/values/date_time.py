import re
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from typing import Any, Self, SupportsIndex, overload
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

_TEXT = re.compile(
    r"(?P<whole>\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d)?)?)(?:(?<=:\d\d:\d\d)\.(?P<fraction>\d{1,9}))?"
    r"(?P<offset>Z|[+-]\d\d(?::?\d\d)?)?(?: (?P<name>\S+)|\[(?P<bracketed>[^\]]+)\])?",
    re.ASCII,
)
_SECONDS_END = len("2000-01-01T00:00:00")


class DateTime(datetime):
    """A `datetime` that also keeps the `nanosecond` within its microsecond, from 0 to 999."""

    _nanosecond = 0

    @property
    def nanosecond(self) -> int:
        return self._nanosecond

    @classmethod
    def of(cls, time: datetime, nanosecond: int | None = None) -> Self:
        """A copy of any `datetime`. It has the original's nanosecond, as of a pandas `Timestamp`, unless given one."""
        # `combine` drops the fold when it makes a subclass.
        clock = (time.hour, time.minute, time.second, time.microsecond)
        copy = cls(time.year, time.month, time.day, *clock, time.tzinfo, fold=time.fold)
        copy._nanosecond = _nanosecond_of(time) if nanosecond is None else nanosecond
        if not 0 <= copy._nanosecond < 1000:
            raise ValueError("nanosecond must be in 0..999")
        return copy

    @classmethod
    def parse(cls, text: str) -> Self:
        """Reads ISO 8601 text, which may end in a zone as ` Europe/London` or as `+01:00[Europe/London]`."""
        parts = _TEXT.fullmatch(text)
        if not parts:
            raise ValueError(f"expected an ISO 8601 time in the years 1 to 9999, got {text!r}")
        whole, fraction, offset, name, bracketed = parts.groups("")
        digits = fraction.ljust(9, "0")
        time = cls.fromisoformat(f"{whole}.{digits[:6]}" if fraction else whole)
        time._nanosecond = int(digits[6:])
        zone = name or bracketed or offset
        if not zone:
            return time
        zoned = time.replace(tzinfo=_zone(zone))
        if not offset or zone == offset:
            return zoned
        for candidate in (zoned, zoned.replace(fold=1)):
            if candidate.utcoffset() == _zone(offset).utcoffset(None):
                return candidate
        raise ValueError(f"{whole} is not at {offset} in {zone}")

    @property
    def zone_name(self) -> str | None:
        """The IANA name of the zone. None for a fixed offset."""
        return self.tzinfo.key if isinstance(self.tzinfo, ZoneInfo) else None

    def isoformat(self, sep: str = "T", timespec: str = "auto") -> str:
        if timespec != "auto" or not self._nanosecond:
            return super().isoformat(sep, timespec)
        text = super().isoformat(sep, "seconds")
        return f"{text[:_SECONDS_END]}.{self.microsecond:06}{self._nanosecond:03}{text[_SECONDS_END:]}"

    def __str__(self) -> str:
        """The text that `parse` reads back exactly."""
        text = re.sub(r"(\.\d*[1-9])0*", r"\1", self.isoformat())
        return f"{text}[{self.zone_name}]" if self.zone_name else text

    def __repr__(self) -> str:
        return f"DateTime.parse({str(self)!r})"

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[Any, ...]:
        return self.of, (self._plain(), self._nanosecond)

    def replace(self, *args: Any, **kwargs: Any) -> Self:
        return self.of(self._plain().replace(*args, **kwargs), self._nanosecond)

    def astimezone(self, tz: tzinfo | None = None) -> Self:
        return self.of(self._plain().astimezone(tz), self._nanosecond)

    def __add__(self, other: object) -> Self:
        # Anything else, such as a `Duration`, gets its own turn at the operator.
        if not isinstance(other, timedelta):
            return NotImplemented
        return self.of(self._plain() + other, self._nanosecond)

    __radd__ = __add__

    @overload
    def __sub__(self, other: datetime) -> timedelta: ...
    @overload
    def __sub__(self, other: timedelta) -> Self: ...
    def __sub__(self, other: object) -> Any:
        if isinstance(other, datetime):
            return self._plain() - other
        return self + -other if isinstance(other, timedelta) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._plain())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, datetime) and _rank(self) == _rank(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __lt__(self, other: datetime) -> bool:
        return _rank(self) < _rank(other)

    def __le__(self, other: datetime) -> bool:
        return _rank(self) <= _rank(other)

    def __gt__(self, other: datetime) -> bool:
        return _rank(self) > _rank(other)

    def __ge__(self, other: datetime) -> bool:
        return _rank(self) >= _rank(other)

    def _plain(self) -> datetime:
        return _rank(self)[0]


def _nanosecond_of(time: datetime) -> int:
    return getattr(time, "nanosecond", 0)


def _rank(time: datetime) -> tuple[datetime, int]:
    return datetime.combine(time.date(), time.timetz()), _nanosecond_of(time)


def _zone(text: str) -> tzinfo:
    if text == "Z":
        return UTC
    if text[0] in "+-":
        return datetime.fromisoformat(f"2000-01-01T00:00{text}").tzinfo or UTC
    try:
        return ZoneInfo(text)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise ValueError(f"there is no time zone {text!r}") from None


def writable(time: DateTime) -> DateTime:
    """TypeQL writes a wall-clock time and a zone, so it cannot say which side of a clock change is meant."""
    offset = time.utcoffset()
    if offset is None:
        raise ValueError(f"expected a time with a zone or an offset, got {time}")
    if time.zone_name is None:
        if offset % timedelta(minutes=1):
            raise ValueError("an offset must be a whole number of minutes")
        return time.replace(tzinfo=timezone(offset))
    if not re.fullmatch(r"[A-Za-z][\w/+-]*", time.zone_name, re.ASCII):
        raise ValueError(f"{time.zone_name!r} is not the name of a time zone")
    if time.replace(fold=0).utcoffset() != time.replace(fold=1).utcoffset():
        local = time.replace(tzinfo=None)
        raise ValueError(f"{local} happens twice or never in {time.zone_name}: use a fixed offset")
    return time

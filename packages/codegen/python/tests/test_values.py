import copy
import pickle
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from enum import Enum
from zoneinfo import ZoneInfo

import pytest

from studio_client import DateTime, Duration, SchemaMismatchError
from studio_client.runtime.values.parse import parse_value
from studio_client.runtime.values.wire import DECODERS

TIME = DateTime.parse("2024-06-01T00:00:00.000001002 Europe/London")


@pytest.mark.parametrize(
    ("start", "duration", "end"),
    [
        ("2024-01-31T14:00:00", "P1M", "2024-02-29T14:00:00"),
        ("2024-01-31T14:00:00", "P1M1D", "2024-03-01T14:00:00"),
        ("2024-12-31T23:59:59.999999999", "PT0.000000002S", "2025-01-01T00:00:00.000000001"),
        ("2024-03-30T12:00:00 Europe/London", "P1D", "2024-03-31T12:00:00 Europe/London"),
        ("2024-03-30T12:00:00 Europe/London", "PT24H", "2024-03-31T13:00:00 Europe/London"),
    ],
)
def test_a_duration_moves_a_time_as_the_database_does(shared_studio, start, duration, end):
    time, length = DateTime.parse(start), Duration.parse(duration)
    assert time + length == length + time == DateTime.parse(end)
    (answer,) = shared_studio.read(f"match let $later = {start} + {duration}; let $earlier = {start} - {duration};")
    assert answer == {"later": time + length, "earlier": time - length}


def test_a_duration_moves_a_date_and_adds_to_another():
    assert date(2024, 3, 31) - Duration(months=1) == date(2024, 2, 29)
    assert Duration(months=1) + Duration.parse("P15DT1H") == Duration.parse("P1M15DT1H")
    with pytest.raises(ValueError, match="no time of day"):
        date(2024, 3, 31) + Duration(nanoseconds=1)


def test_a_time_keeps_its_nanosecond():
    day = timedelta(days=1)
    copies = [pickle.loads(pickle.dumps(TIME)), copy.deepcopy(TIME), TIME + day - day, TIME.astimezone(UTC)]
    assert [(each, each.nanosecond) for each in copies] == [(TIME, 2)] * 4
    assert str(TIME.replace(year=2025)) == "2025-06-01T00:00:00.000001002+01:00[Europe/London]"


def test_a_time_compares_with_any_datetime():
    plain = datetime(2024, 6, 1, 0, 0, 0, 1, ZoneInfo("Europe/London"))
    assert plain < TIME
    assert plain != TIME
    assert {DateTime.of(plain)} == {plain}


def test_a_duration_converts_only_when_that_is_exact():
    assert Duration.of(timedelta(days=1, seconds=90)) == Duration.parse("P1DT1M30S")
    assert Duration.parse("P1WT0.5S").to_timedelta() == timedelta(days=7, seconds=0.5)
    with pytest.raises(ValueError, match="months"):
        Duration(months=1).to_timedelta()


def test_text_is_taken_from_an_enum():
    status = Enum("Status", {"DRAFT": "draft"}, type=str)
    assert f"{parse_value('string', status.DRAFT)}" == "draft"


@pytest.mark.parametrize(
    ("value_type", "given", "reason"),
    [
        ("integer", True, "an integer"),
        ("double", float("nan"), "finite"),
        ("double", 2**53 + 1, "round"),
        ("decimal", Decimal("Infinity"), "a decimal"),
        ("decimal", Decimal("1e19"), "64 bits"),
        ("string", "\ud800", "surrogate"),
        ("date", datetime(2024, 1, 1), "a date"),
        ("datetime", TIME, "no zone"),
        ("datetime-tz", "2024-06-01T00:00+02:00[Europe/London]", "not at"),
        ("datetime-tz", "2024-06-01T00:00 Nowhere/Special", "no time zone"),
        ("datetime-tz", datetime(2024, 10, 27, 1, 30, tzinfo=ZoneInfo("Europe/London"), fold=1), "twice"),
        ("duration", timedelta(seconds=-1), "negative"),
    ],
)
def test_refuses_what_typedb_could_not_hold_exactly(value_type, given, reason):
    with pytest.raises(ValueError, match=reason):
        parse_value(value_type, given)


def test_a_stored_year_that_python_lacks_is_named():
    with pytest.raises(SchemaMismatchError, match="10000"):
        DECODERS["date"]("+10000-01-01")

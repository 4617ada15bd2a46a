import type { ir } from "@typeloom/model";
import {
  civilFromDays,
  daysFromCivil,
  daysInMonth,
  floorDivide,
  instantsAt,
  MAX_YEAR,
  MIN_YEAR,
  NANOS_PER_DAY,
  NANOS_PER_SECOND,
  offsetSecondsAt,
  type TimeZone,
  toWire,
  type Value,
  type ValueOf,
} from "@typeloom/typeql";
import { SandboxError } from "../errors.ts";
import { mistyped, overflow } from "./numbers.ts";

type Duration = ValueOf<"duration">;

// The ends of TypeDB's calendar, and of the fields of its durations.
const FIRST_DAY = daysFromCivil(MIN_YEAR, 1, 1);
const LAST_DAY = daysFromCivil(MAX_YEAR, 12, 31);
const MOST_MONTHS = (MAX_YEAR - MIN_YEAR + 1) * 12;
const MOST_DAYS = 2 ** 32 - 1;
const MOST_NANOS = 2n ** 64n - 1n;

const UTC: TimeZone = { kind: "offset", minutes: 0 };

export function calendarOperation(operator: ir.Operator, left: Value, right: Value): Value {
  const sign = operator === "-" ? -1 : 1;
  if (right.type === "duration") {
    if (left.type === "duration") return combine(left, right, sign);
    if (left.type === "datetime") return { type: "datetime", nanos: shift(left.nanos, UTC, right, sign) };
    if (left.type === "datetime-tz") return { ...left, nanos: shift(left.nanos, left.zone, right, sign) };
  }
  const [later, earlier] = [instantOf(left), instantOf(right)];
  if (operator !== "-" || later === undefined || earlier === undefined) return mistyped(operator, left, right);
  if (later < earlier) {
    throw new SandboxError("EEV9", `${toWire(left)} is before ${toWire(right)}, and a duration cannot be negative.`);
  }
  return between(earlier, later, right.type === "datetime-tz" ? right.zone : UTC);
}

function instantOf(value: Value): bigint | undefined {
  if (value.type === "date") return BigInt(value.days) * NANOS_PER_DAY;
  return value.type === "datetime" || value.type === "datetime-tz" ? value.nanos : undefined;
}

/** Months, days and time are added apart, as none of them is a fixed number of another. */
function combine(left: Duration, right: Duration, sign: 1 | -1): Duration {
  const months = left.months + sign * right.months;
  const days = left.days + sign * right.days;
  const nanos = left.nanos + BigInt(sign) * right.nanos;
  if (months < 0 || days < 0 || nanos < 0n || months > MOST_MONTHS || days > MOST_DAYS || nanos > MOST_NANOS) {
    throw overflow("a duration, whose months, days and time must each be zero or more");
  }
  return { type: "duration", months, days, nanos };
}

const offsetAt = (zone: TimeZone, instant: bigint) => BigInt(offsetSecondsAt(zone, instant)) * NANOS_PER_SECOND;
const dayOf = (nanos: bigint) => Number(floorDivide(nanos, NANOS_PER_DAY));

function checkDay(day: number): number {
  if (day >= FIRST_DAY && day <= LAST_DAY) return day;
  throw overflow("the calendar");
}

/** The 31st plus a month is the last day of the next month. */
function addMonths(days: number, months: number): number {
  const date = civilFromDays(days);
  const count = date.year * 12 + date.month - 1 + months;
  const year = Math.floor(count / 12);
  const month = count - year * 12 + 1;
  return checkDay(daysFromCivil(year, month, Math.min(date.day, daysInMonth(year, month))));
}

/** Months and days move the wall clock, and the rest is time that passes. */
function shift(instant: bigint, zone: TimeZone, { months, days, nanos }: Duration, sign: 1 | -1): bigint {
  const wall = instant + offsetAt(zone, instant);
  const day = checkDay(addMonths(dayOf(wall), sign * months) + sign * days);
  const moved = wall + BigInt(day - dayOf(wall)) * NANOS_PER_DAY;
  // A time that occurs twice is the first; one that the clocks skip moves on by the length of the gap.
  const resolved = instantsAt(zone, moved)[0] ?? moved - offsetAt(zone, moved - 3n * NANOS_PER_DAY);
  const result = resolved + BigInt(sign) * nanos;
  checkDay(dayOf(result));
  return result;
}

/** As many months as fit, then days, then time, all on the calendar of `zone`. */
function between(earlier: bigint, later: bigint, zone: TimeZone): Duration {
  const firstDay = dayOf(earlier + offsetAt(zone, earlier));
  for (let lastDay = dayOf(later + offsetAt(zone, later)); lastDay > firstDay; lastDay--) {
    const whole = betweenDays(firstDay, lastDay);
    const reached = shift(earlier, zone, whole, 1);
    if (reached <= later) return { ...whole, nanos: later - reached };
  }
  return { type: "duration", months: 0, days: 0, nanos: later - earlier };
}

function betweenDays(first: number, last: number): Duration {
  const [from, to] = [civilFromDays(first), civilFromDays(last)];
  const most = (to.year - from.year) * 12 + to.month - from.month;
  const months = addMonths(first, most) > last ? most - 1 : most;
  return { type: "duration", months, days: last - addMonths(first, months), nanos: 0n };
}

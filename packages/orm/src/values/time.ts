import { Temporal } from "temporal-polyfill";

const NANOS_PER_SECOND = 1_000_000_000n;
const MAX_DURATION_PART = 2 ** 32 - 1;

/** TypeDB writes a year past 9999 or before 0 with a sign, and Temporal wants six digits after one. */
export function withIsoYear(text: string): string {
  return text.replace(/^([+-])(\d{1,5})-/, (_, sign: string, year: string) => `${sign}${year.padStart(6, "0")}-`);
}

/** Reads TypeDB's `… Europe/London` and `…+01:00`, as well as Temporal's `…+01:00[Europe/London]`. */
export function parseZonedDateTime(text: string, disambiguation: "reject" | "compatible"): Temporal.ZonedDateTime {
  if (text.endsWith("]")) return Temporal.ZonedDateTime.from(text, { disambiguation });
  const [, local, name, offset] = /^(\S+T[\d:.]+)(?: (\S+)|(Z|[+-]\d\d(?::?\d\d)?))$/.exec(text) ?? [];
  const zone = name ?? (offset === "Z" ? "+00:00" : offset);
  if (local === undefined || zone === undefined) {
    throw new RangeError(`expected a time with a zone or an offset, got ${JSON.stringify(text)}`);
  }
  return Temporal.PlainDateTime.from(withIsoYear(local)).toZonedDateTime(zone, { disambiguation });
}

export function hasNamedZone(time: Temporal.ZonedDateTime): boolean {
  return !/^[+-]/.test(time.timeZoneId);
}

/** TypeQL writes a wall-clock time and a zone, so it cannot say which side of a clock change is meant. */
export function requireUnambiguous(time: Temporal.ZonedDateTime): Temporal.ZonedDateTime {
  if (!hasNamedZone(time)) return time;
  try {
    time.toPlainDateTime().toZonedDateTime(time.timeZoneId, { disambiguation: "reject" });
    return time;
  } catch {
    throw new RangeError(`${time.toPlainDateTime()} happens twice in ${time.timeZoneId}: use a fixed offset`);
  }
}

/** TypeDB keeps months, days and nanoseconds apart, and balances within each. */
export function durationText(duration: Temporal.Duration): string {
  if (duration.sign < 0) throw new RangeError("a duration cannot be negative");
  const months = duration.years * 12 + duration.months;
  const days = duration.weeks * 7 + duration.days;
  const nanos =
    (BigInt(duration.hours) * 3600n + BigInt(duration.minutes) * 60n + BigInt(duration.seconds)) * NANOS_PER_SECOND +
    BigInt(duration.milliseconds) * 1_000_000n +
    BigInt(duration.microseconds) * 1000n +
    BigInt(duration.nanoseconds);
  if (months > MAX_DURATION_PART || days > MAX_DURATION_PART || nanos >= 2n ** 64n) {
    throw new RangeError("the duration is too long for TypeDB");
  }
  const seconds = nanos / NANOS_PER_SECOND;
  const fraction = Number(nanos % NANOS_PER_SECOND);
  return Temporal.Duration.from({
    years: Math.floor(months / 12),
    months: months % 12,
    days,
    hours: Number(seconds / 3600n),
    minutes: Number((seconds / 60n) % 60n),
    seconds: Number(seconds % 60n),
    nanoseconds: fraction,
  }).toString();
}

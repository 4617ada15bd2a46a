import { MAX_YEAR, MIN_YEAR } from "./calendar.ts";
import { type Places, printFraction } from "./temporal.ts";
import { NANOS_PER_SECOND, type ValueOf, type ValueResult } from "./value.ts";

const MAX_MONTHS = (MAX_YEAR - MIN_YEAR + 1) * 12;
const MAX_DAYS = 2 ** 32 - 1;
const MAX_NANOS = 2n ** 64n - 1n;

const parts = /^P(?:(\d+)W)?(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d+))?S)?)?$/;

/** Reads a well-formed duration literal. Places past the ninth are dropped, as TypeDB drops them. */
export function readDuration(text: string): ValueResult {
  const match = parts.exec(text);
  if (!match) return { error: "The seconds of a duration cannot have an exponent." };
  const [weeks = 0, years = 0, months = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = match
    .slice(1, 8)
    .map((field) => Number(field ?? 0));
  const fraction = match[8] ?? "";
  if (fraction.length > 19) return { error: "The seconds of a duration have too many decimal places." };
  const whole = Math.min(hours * 3600 + minutes * 60 + seconds, Number.MAX_SAFE_INTEGER);
  const nanos = BigInt(whole) * NANOS_PER_SECOND + BigInt(fraction.slice(0, 9).padEnd(9, "0"));
  const value = { type: "duration", months: years * 12 + months, days: weeks * 7 + days, nanos } as const;
  const fits = value.months <= MAX_MONTHS && value.days <= MAX_DAYS && nanos <= MAX_NANOS;
  return fits ? { value } : { error: "This duration is longer than TypeDB can hold." };
}

export function printDuration({ months, days, nanos }: ValueOf<"duration">, places: Places): string {
  const unit = (count: number | bigint, letter: string) => (count > 0 ? `${count}${letter}` : "");
  const [seconds, fraction] = [nanos / NANOS_PER_SECOND, nanos % NANOS_PER_SECOND];
  const period = unit(Math.floor(months / 12), "Y") + unit(months % 12, "M") + unit(days, "D");
  const lastUnit = fraction > 0n ? `${seconds % 60n}${printFraction(fraction, places)}S` : unit(seconds % 60n, "S");
  const clock = unit(seconds / 3600n, "H") + unit((seconds / 60n) % 60n, "M") + lastUnit;
  return period === "" && clock === "" ? "PT0S" : `P${period}${clock === "" ? "" : `T${clock}`}`;
}
